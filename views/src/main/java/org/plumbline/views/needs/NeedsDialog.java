package org.plumbline.views.needs;

import java.util.Map;
import java.util.function.UnaryOperator;
import javafx.beans.value.ChangeListener;
import javafx.scene.control.Label;
import javafx.scene.layout.BorderPane;
import javafx.stage.Stage;
import org.plumbline.data.State;
import org.plumbline.views.View;
import org.plumbline.views.parts.Ui;
import org.plumbline.views.session.Desk;

/** The checklist in a dialog, for an index that stops part of the way or is not saved yet. */
public final class NeedsDialog {
    private NeedsDialog() {}

    /** Of a stored index. The what-if counts if it is the chosen one. */
    public static void show(Desk desk, Stage owner, String index) {
        boolean chosen = index.equals(desk.index().get()) && desk.view.get().isTab();
        show(desk, owner, index, chosen ? desk.whatIf().get() : Map.of(), UnaryOperator.identity());
    }

    /** {@code preview} gives the state that has the index, from the workspace's. The list follows each import. */
    public static void show(
            Desk desk, Stage owner, String index, Map<String, String> whatIf, UnaryOperator<State> preview) {
        NeedsModel model = new NeedsModel(desk);
        BorderPane content = Ui.id("needs-dialog", new BorderPane());
        content.setPrefSize(1000, 600);
        Stage stage = Ui.dialog(owner, "What " + index + " needs", content);
        Label stop = Ui.paragraph(
                model.checklist.map(made -> made.map(NeedsModel::stop).orElse("")));
        content.setCenter(Ui.scrolling(Ui.page(
                Ui.shownIf(stop.textProperty().isNotEmpty(), Ui.id("needs-stop", stop)),
                NeedsPane.create(desk, model, stage))));
        content.setBottom(Ui.page(
                Ui.row(Ui.spacer(), Ui.button("needs-close", "Close", () -> Ui.closeSoon(stage, () -> {})))));
        ChangeListener<State> again = (property, before, now) -> model.show(preview.apply(now), index, whatIf);
        ChangeListener<View> leave = (property, before, now) -> Ui.closeSoon(stage, () -> {});
        desk.state().addListener(again);
        desk.view.addListener(leave);
        stage.setOnHidden(event -> {
            desk.state().removeListener(again);
            desk.view.removeListener(leave);
            desk.tasks.drop(model);
        });
        model.show(preview.apply(desk.state().get()), index, whatIf);
        stage.show();
    }
}
