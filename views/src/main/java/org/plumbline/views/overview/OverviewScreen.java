package org.plumbline.views.overview;

import java.time.Month;
import java.time.format.TextStyle;
import java.util.Locale;
import javafx.beans.binding.Bindings;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.controlsfx.control.SearchableComboBox;
import org.kordamp.ikonli.feather.Feather;
import org.plumbline.views.parts.DataTable;
import org.plumbline.views.parts.Formats;
import org.plumbline.views.parts.Span;
import org.plumbline.views.parts.TimeChart;
import org.plumbline.views.parts.Ui;
import org.plumbline.views.session.Desk;

/** Tiles, the level chart, the day in a sentence, and returns by month and year. */
public final class OverviewScreen {
    private OverviewScreen() {}

    public static Node create(Desk desk) {
        OverviewModel model = new OverviewModel(desk);
        TimeChart chart = new TimeChart("level-chart", desk, model.plot, model.span);
        DataTable<OverviewModel.YearReturns> returns = new DataTable<OverviewModel.YearReturns>(
                        "returns", desk, "No return yet: the index has one level.")
                .growing("Year", 56, OverviewModel.YearReturns::year);
        for (Month month : Month.values()) {
            returns.number(
                    month.getDisplayName(TextStyle.SHORT, Locale.ENGLISH),
                    72,
                    year -> year.months().getOrDefault(month.getValue(), Double.NaN),
                    Formats::signedPercent);
        }
        returns.number("Whole year", 96, OverviewModel.YearReturns::total, Formats::signedPercent)
                .showing(model.returns);
        returns.setMinHeight(106);
        returns.setPrefHeight(106);
        VBox.setVgrow(returns, Priority.NEVER);
        Label sentence = Ui.id("sentence", Ui.paragraph(model.sentence, "callout"));
        VBox page = Ui.page(
                new Tiles(model.figures, desk.places::toFindingsOfIndex),
                toolbar(desk, model, chart),
                chart,
                Ui.id("against-published", Ui.paragraph(model.againstPublished, "warning-box")),
                sentence,
                Ui.paragraph(model.returnsCaption, "caption"),
                returns);
        // A tall window shows more years.
        returns.prefHeightProperty().bind(page.heightProperty().multiply(0.45).subtract(170));
        return page;
    }

    private static Node toolbar(Desk desk, OverviewModel model, TimeChart chart) {
        HBox ranges = new HBox(2);
        for (int months : new int[] {1, 6, 12, 60}) {
            ranges.getChildren()
                    .add(Ui.styled(
                            Ui.button(
                                    "range-" + months,
                                    months < 12 ? months + "M" : months / 12 + "Y",
                                    () -> model.showMonths(months)),
                            "small"));
        }
        ranges.getChildren().add(Ui.styled(Ui.button("range-all", "All", () -> model.span.set(Span.ALL)), "small"));
        ranges.setAlignment(Pos.CENTER_LEFT);

        SearchableComboBox<String> compare = Ui.id("compare", Ui.wide(170, new SearchableComboBox<>()));
        compare.setPromptText("Compare with…");
        Ui.watch(
                desk.state(), state -> compare.getItems().setAll(state.catalog().ids()));
        compare.valueProperty().addListener((property, before, index) -> {
            if (index != null) model.compare(index);
        });
        Button clear = Ui.shownIf(
                Bindings.isNotEmpty(model.compared),
                Ui.iconButton("compare-clear", Feather.X, "Remove the other indices", () -> {
                    compare.setValue(null);
                    model.compared.clear();
                }));
        Button save = Ui.button(
                "save-png",
                "Save as PNG",
                Feather.IMAGE,
                () -> desk.dialogs
                        .saveAs("Save the chart", desk.index().get() + ".png")
                        .ifPresent(chart::saveAsPng));
        HBox bar = Ui.row(
                ranges,
                Ui.check("log-scale", "Log scale", model.logarithmic),
                Ui.check("drawdown", "Drawdown", model.drawdown),
                compare,
                clear,
                Ui.spacer(),
                save);
        bar.setSpacing(14);
        return bar;
    }
}
