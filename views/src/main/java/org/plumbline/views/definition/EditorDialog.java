package org.plumbline.views.definition;

import java.util.Map;
import java.util.Set;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.SplitPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.internal.problem.Remedy;
import org.plumbline.model.working.Holding;
import org.plumbline.views.needs.NeedsDialog;
import org.plumbline.views.parts.DataTable;
import org.plumbline.views.parts.Formats;
import org.plumbline.views.parts.Plot;
import org.plumbline.views.parts.ProblemBox;
import org.plumbline.views.parts.TimeChart;
import org.plumbline.views.parts.Ui;
import org.plumbline.views.session.Desk;
import org.plumbline.views.starting.BasketDialog;

/** The form, its TOML and its back-test side by side. */
public final class EditorDialog {
    private EditorDialog() {}

    /** With {@code editing} it begins at the chosen index, and else at the first template. */
    public static void show(Desk desk, Stage owner, boolean editing) {
        EditorModel model = new EditorModel(desk, editing);
        VBox page = new VBox();
        page.setPrefSize(
                Math.min(1500, owner.getScene().getWidth() - 30),
                owner.getScene().getHeight() - 40);
        Stage stage = Ui.dialog(owner, "Define an index", page);
        stage.setOnHidden(event -> model.close());
        ProblemBox.handleOffersOf(
                stage,
                Remedy.Action.SHOW_NEEDS,
                offer ->
                        NeedsDialog.show(desk, stage, offer.problem().place().index(), Map.of(), model::withThisIndex));

        SplitPane columns = Ui.grow(new SplitPane(
                FormPane.create(model.form),
                Ui.page(Ui.heading("As a file"), Ui.sheet("definition-toml", model.toml)),
                backTest(desk, model)));
        columns.setDividerPositions(0.38, 0.63);
        Button save = Ui.button("save-definition", "Save", () -> model.save(stage::close));
        save.disableProperty().bind(model.outcome.working);
        Button amend = Ui.shownIf(
                model.published,
                Ui.styled(
                        Ui.button("amend-definition", "Amend from a day…", () -> {
                            if (model.changes().isEmpty())
                                model.problem.set(Problem.of(
                                        Fault.NO_CHANGE,
                                        "change a field first: an amendment is made of those that differ."));
                            else
                                AmendDialog.show(
                                        desk, stage, model.start.get().edited(), null, model.changes(), stage::close);
                        }),
                        "accent"));
        Ui.watch(model.published, published -> {
            save.setText(published ? "Replace it from the start" : "Save");
            save.getStyleClass().remove("accent");
            if (!published) save.getStyleClass().add("accent");
        });
        page.getChildren()
                .addAll(
                        Ui.styled(
                                Ui.row(
                                        Ui.label("Define an index", "title"),
                                        Ui.label("Start from", "muted"),
                                        starts(model),
                                        Ui.shownIf(
                                                model.published,
                                                Ui.label("It has published levels", "chip", "caution")),
                                        Ui.spacer(),
                                        amend,
                                        save,
                                        Ui.button("cancel-definition", "Cancel", stage::close)),
                                "header"),
                        Ui.shownIf(
                                model.needs.isNotEmpty(),
                                Ui.styled(
                                        Ui.row(
                                                Ui.grow(Ui.id("template-needs", Ui.paragraph(model.needs, "callout"))),
                                                Ui.button(
                                                        "plain-basket",
                                                        "Tick instruments for a plain basket…",
                                                        () -> Ui.closeSoon(
                                                                stage,
                                                                () -> BasketDialog.show(desk, owner, Set.of())))),
                                        "header")),
                        columns);
        stage.show();
    }

    /** In the list, each template says what it needs. */
    private static Node starts(EditorModel model) {
        ComboBox<EditorModel.Start> box =
                Ui.wide(280, Ui.choice("definition-start", model.starts, model.start, EditorModel.Start::title));
        box.setCellFactory(list -> new ListCell<>() {
            @Override
            protected void updateItem(EditorModel.@Nullable Start start, boolean empty) {
                super.updateItem(start, empty);
                setGraphic(
                        start == null
                                ? null
                                : Ui.row(
                                        Ui.wide(220, new Label(start.title())),
                                        Ui.label(start.needsInWords(), "muted")));
            }
        });
        box.setButtonCell(new ListCell<>() {
            @Override
            protected void updateItem(EditorModel.@Nullable Start start, boolean empty) {
                super.updateItem(start, empty);
                setText(start == null ? null : start.title());
            }
        });
        return box;
    }

    private static Node backTest(Desk desk, EditorModel model) {
        HBox figures = Ui.id("back-test-figures", new HBox(18));
        Ui.watch(
                model.statistics,
                all -> figures.getChildren()
                        .setAll(all.stream()
                                .map(figure -> new VBox(
                                        Ui.label(figure.name(), "caption"), Ui.label(figure.value(), "heading")))
                                .toList()));
        DataTable<Holding> holdings = new DataTable<Holding>("back-test-holdings", desk, "")
                .text("Id", 110, Holding::id)
                .growing("Name", 140, held -> held.instrument().name())
                .text("Country", 70, held -> held.instrument().country())
                .number("Weight", 76, Holding::weight, Formats::percent)
                .showing(model.holdings);
        holdings.setPrefHeight(240);
        return Ui.page(
                Ui.heading("Back-test"),
                ProblemBox.of("definition-problem", model.problem),
                Ui.paragraph(model.cautions, "warning-box"),
                Ui.shownIf(
                        model.plot.isNotEqualTo(Plot.EMPTY),
                        Ui.grow(Ui.column(
                                figures,
                                new TimeChart("back-test", desk, model.plot),
                                Ui.paragraph(model.caption, "strong"),
                                holdings))));
    }
}
