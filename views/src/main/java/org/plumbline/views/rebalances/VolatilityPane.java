package org.plumbline.views.rebalances;

import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.plumbline.model.formula.Run;
import org.plumbline.model.working.VolatilityDecision;
import org.plumbline.views.View;
import org.plumbline.views.parts.DataTable;
import org.plumbline.views.parts.Formats;
import org.plumbline.views.parts.Plot;
import org.plumbline.views.parts.TimeChart;
import org.plumbline.views.parts.Ui;
import org.plumbline.views.session.Desk;

/** Three linked charts beside the selected day's decision. */
final class VolatilityPane {
    private VolatilityPane() {}

    static Node create(Desk desk) {
        VolatilityModel model = new VolatilityModel(desk);
        TimeChart weights = new TimeChart("weight-chart", desk, model.weights, model.span);
        weights.setPrefHeight(260);
        VBox charts = Ui.page(
                new TimeChart("fund-chart", desk, model.levels, model.span),
                Ui.shownIf(
                        model.volatility.isNotEqualTo(Plot.EMPTY),
                        new TimeChart("volatility-chart", desk, model.volatility, model.span)),
                Ui.shownIf(model.weights.isNotEqualTo(Plot.EMPTY), weights));

        VBox conditions = Ui.id("conditions", new VBox(4));
        Ui.watch(
                model.conditions,
                all -> conditions
                        .getChildren()
                        .setAll(all.stream()
                                .map(condition -> {
                                    Label line = Ui.paragraph(condition.text(), condition.met() ? "met" : "unmet");
                                    line.setGraphic(new FontIcon(condition.met() ? Feather.CHECK : Feather.X));
                                    line.setAccessibleText(
                                            (condition.met() ? "Met: " : "Not met: ") + condition.text());
                                    return line;
                                })
                                .toList()));
        DataTable<VolatilityDecision.FundReturn> returns = new DataTable<VolatilityDecision.FundReturn>(
                        "fund-returns", desk, "")
                .day("To", 88, VolatilityDecision.FundReturn::date)
                .number("Before", 96, VolatilityDecision.FundReturn::previousNav, nav -> Formats.number(nav, 4))
                .number("After", 90, VolatilityDecision.FundReturn::nav, nav -> Formats.number(nav, 4))
                .number("Log return", 92, VolatilityDecision.FundReturn::logReturn, value -> Formats.signed(value, 6))
                .showing(model.returns);
        Button earlier = Ui.iconButton(
                "held-back-previous",
                Feather.CHEVRON_LEFT,
                "The last day on which a rebalance was held back",
                () -> model.stepToHeldBack(-1));
        Button later = Ui.iconButton(
                "held-back-next",
                Feather.CHEVRON_RIGHT,
                "The next day on which a rebalance was held back",
                () -> model.stepToHeldBack(1));
        desk.follow(
                View.REBALANCES,
                () -> {
                    earlier.setDisable(desk.find(-1, Run::isHeldBack).isEmpty());
                    later.setDisable(desk.find(1, Run::isHeldBack).isEmpty());
                },
                desk.day());
        VBox decision = Ui.page(
                Ui.row(
                        Ui.heading("The decision"),
                        Ui.spacer(),
                        Ui.shownIf(
                                earlier.disabledProperty()
                                        .and(later.disabledProperty())
                                        .not(),
                                Ui.row(Ui.label("Step to a delayed rebalance", "caption"), earlier, later))),
                Ui.id("verdict", Ui.paragraph(model.verdict, "callout")),
                conditions,
                Ui.id("shares", Ui.paragraph(model.shares, "strong")),
                Ui.paragraph(model.returnsTitle, "caption"),
                Ui.shownIf(model.returnsTitle.isNotEmpty(), returns));
        return Ui.split(0.61, charts, decision);
    }
}
