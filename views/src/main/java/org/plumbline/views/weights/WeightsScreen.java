package org.plumbline.views.weights;

import javafx.scene.Node;
import javafx.scene.control.TabPane;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.plumbline.data.definition.BuiltIns;
import org.plumbline.views.parts.Ui;
import org.plumbline.views.session.Desk;

/** The review of a selection party's file, where each rebalance stands, and the verdicts on record. */
public final class WeightsScreen {
    private WeightsScreen() {}

    public static Node create(Desk desk, javafx.stage.Window owner) {
        AgendaModel agenda = new AgendaModel(desk);
        ReviewModel review = new ReviewModel(desk, agenda);
        WeightForms forms = new WeightForms(desk, agenda, owner);
        TabPane tabs = Ui.tabs(
                Ui.tab("tab-review", "Review a file", new ReviewPane(desk, agenda, review, forms).create()),
                Ui.tab("tab-standings", "All rebalances", AgendaPane.create(desk, agenda, forms)),
                Ui.tab("tab-submissions", "On record", RecordPane.create(desk, new RecordModel(desk), forms)));
        Ui.acceptDrops(tabs, files -> {
            tabs.getSelectionModel().selectFirst();
            review.open(files.get(0));
        });
        VBox elsewhere = Ui.styled(
                Ui.column(
                        Ui.heading("This index takes no weight files"),
                        Ui.paragraph(
                                "Its weights follow from its own rules. Files of a selection party are reviewed for an index with submitted weights.",
                                "muted"),
                        Ui.button(
                                "go-to-submitted",
                                "Go to " + BuiltIns.IDS.get(0),
                                () -> desk.select(BuiltIns.IDS.get(0)))),
                "notice");
        return new StackPane(Ui.shownIf(agenda.takesWeights, tabs), Ui.shownIf(agenda.takesWeights.not(), elsewhere));
    }
}
