package org.plumbline.views.needs;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import javafx.beans.property.SimpleObjectProperty;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import org.plumbline.data.facts.Kind;
import org.plumbline.data.internal.needs.Checklist;
import org.plumbline.data.internal.needs.Need;
import org.plumbline.model.Words;
import org.plumbline.model.selection.internal.Funnel;
import org.plumbline.views.importing.ImportDialog;
import org.plumbline.views.parts.Bars;
import org.plumbline.views.parts.ProblemBox;
import org.plumbline.views.parts.Ui;
import org.plumbline.views.session.Desk;
import org.plumbline.views.session.WindowVoice;
import org.plumbline.views.starting.RegisterDialog;

/** A row for each input of an index, with a button that imports it and one that saves a blank file of its form. */
public final class NeedsPane {
    private static final double STATE_WIDTH = 92;
    private static final double TITLE_WIDTH = 170;
    private static final double FUNNEL_WIDTH = 720;

    private final Desk desk;
    private final NeedsModel model;
    private final Stage stage;

    private NeedsPane(Desk desk, NeedsModel model, Stage stage) {
        this.desk = desk;
        this.model = model;
        this.stage = stage;
    }

    /** Its dialogs open over the stage. */
    public static VBox create(Desk desk, NeedsModel model, Stage stage) {
        NeedsPane pane = new NeedsPane(desk, model, stage);
        VBox content = new VBox(10);
        Ui.watch(
                model.checklist,
                checklist ->
                        content.getChildren().setAll(checklist.map(pane::parts).orElse(List.of())));
        return Ui.id("needs", new VBox(8, ProblemBox.of("needs-problem", model.problem), content));
    }

    private List<Node> parts(Checklist checklist) {
        List<Node> parts = new ArrayList<>();
        VBox rows = new VBox();
        checklist.needs().forEach(need -> rows.getChildren().add(row(checklist.index(), need)));
        checklist.funnel().filter(Funnel::hadCandidates).ifPresent(funnel -> {
            Bars bars = new Bars("needs-funnel", new SimpleObjectProperty<>(NeedsModel.bars(funnel)), 420);
            bars.setMaxWidth(FUNNEL_WIDTH);
            parts.add(Ui.heading("The selection of " + funnel.selectionDay() + ", rule by rule"));
            parts.add(bars);
        });
        parts.add(Ui.heading("What " + checklist.index() + " needs"));
        parts.add(Ui.id("needs-summary", Ui.paragraph(WindowVoice.sentence(checklist.summary()), "muted")));
        checklist.doubts().forEach(doubt -> parts.add(Ui.paragraph(WindowVoice.sentence(doubt), "warning-box")));
        parts.add(rows);
        return parts;
    }

    private Node row(String index, Need need) {
        Label state = Ui.label(NeedsModel.state(need), "chip", "need-" + Words.key(need.status()));
        state.setAlignment(Pos.CENTER);
        Label title = Ui.paragraph(need.title(), "strong");
        LocalDate from = need.neededFrom();
        VBox name = new VBox(1, title);
        if (from != null) name.getChildren().add(Ui.label("Needed from " + from, "muted"));
        VBox words = new VBox(
                1,
                Ui.paragraph(WindowVoice.sentence(need.found())),
                Ui.paragraph(WindowVoice.sentence(need.purpose()), "muted"));
        HBox buttons = new HBox(6);
        // Events count as there once some are, and more may be lacking.
        if (need.status() != Need.Status.THERE || need.kind() == Kind.DIVIDENDS || need.kind() == Kind.ACTIONS)
            buttons.getChildren().setAll(buttons(index, need));
        buttons.getChildren().forEach(button -> button.getStyleClass().add("small"));
        buttons.setMinWidth(Region.USE_PREF_SIZE);
        for (Region fixed : List.of(state, name)) {
            double width = fixed.equals(state) ? STATE_WIDTH : TITLE_WIDTH;
            fixed.setMinWidth(width);
            fixed.setPrefWidth(width);
        }
        words.setPrefWidth(0);
        return Ui.id(id("need", need), Ui.styled(new HBox(12, state, name, Ui.grow(words), buttons), "need"));
    }

    private List<Button> buttons(String index, Need need) {
        Button bring = need.kind() == null
                ? Ui.button(
                        id("review", need), "Review a file", () -> desk.places.reviewWeights(index, need.neededFrom()))
                : Ui.button(id("import", need), "Import…", () -> ImportDialog.show(desk, stage, List.of()));
        Button blank = Ui.button(id("blank", need), "Save a blank file…", () -> model.saveBlank(need));
        if (!need.isOfCurrencies()) return List.of(bring, blank);
        return List.of(Ui.button("needs-register", "Register…", () -> RegisterDialog.show(desk, stage)), bring, blank);
    }

    private static String id(String part, Need need) {
        return (part + "-" + need.kindKey() + "-" + need.name()).replaceAll("[^\\w-]", "-");
    }
}
