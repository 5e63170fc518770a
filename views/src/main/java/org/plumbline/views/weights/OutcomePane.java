package org.plumbline.views.weights;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.SplitPane;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.layout.VBox;
import org.plumbline.model.review.WeightReview;
import org.plumbline.model.review.internal.LimitTest;
import org.plumbline.model.review.internal.Trade;
import org.plumbline.views.parts.Bar;
import org.plumbline.views.parts.Bars;
import org.plumbline.views.parts.DataTable;
import org.plumbline.views.parts.Formats;
import org.plumbline.views.parts.Ui;
import org.plumbline.views.session.Desk;

/** What the file comes to for one rebalance: every limit, and the trades. */
final class OutcomePane {
    private static final int MOST_BARS = 14;

    private OutcomePane() {}

    static Node create(Desk desk, ReviewModel model) {
        DataTable<LimitTest> limits = new DataTable<LimitTest>(
                        "weight-limits", desk, "No limit can be tested until the weights are read.")
                .wrapping("Rule", 160, LimitTest::rule)
                .wrapping("Limit", 125, LimitTest::limit)
                .wrapping("Actual", 150, LimitTest::actual)
                .text("Result", 74, ReviewWords::outcome)
                .rowStyle(test -> switch (test.outcome()) {
                    case PASS -> "";
                    case WARNING -> "warning";
                    case FAIL -> "error";
                    case NOT_TESTED -> "muted";
                });
        DataTable<Trade> trades = new DataTable<Trade>(
                        "weight-trades", desk, "The trades are shown once every row can be read.")
                .text("Trade", 68, ReviewWords::kind)
                .growing("Name", 100, Trade::name)
                .subject("Id", 112, Trade::id)
                .number("Before", 64, Trade::before, Formats::percent)
                .number("After", 64, Trade::after, Formats::percent)
                .number("Change", 70, Trade::change, Formats::signedPercent);
        DataTable<WeightReview.Line> lines = new DataTable<WeightReview.Line>("weight-rows", desk, "No row was read.")
                .number("Row", 44, line -> line.row() == 0 ? Double.NaN : line.row(), row -> Formats.number(row, 0))
                .growing("Read as", 115, line -> line.name().isEmpty() ? line.id() : line.name())
                .number("File", 66, WeightReview.Line::weight, Formats::percent)
                .number("Current", 68, WeightReview.Line::current, Formats::percent)
                .number("Last approved", 104, WeightReview.Line::lastApproved, Formats::percent)
                .number("Default", 66, WeightReview.Line::standard, Formats::percent)
                .rowStyle(line -> !line.known() ? "error" : line.row() == 0 ? "muted" : "");
        ObjectProperty<List<Bar>> bars = new SimpleObjectProperty<>(List.of());
        StringProperty figures = new SimpleStringProperty("");
        Tab tradesTab = Ui.tab("tab-weight-trades", "Trades", trades);
        Ui.watch(model.day, day -> {
            List<Trade> all = day == null ? List.of() : day.outcome().trades();
            limits.setRows(day == null ? List.of() : worstFirst(day.outcome().limits()));
            trades.setRows(all);
            lines.setRows(day == null ? List.of() : day.review().lines());
            bars.set(largest(all));
            figures.set(day == null ? "" : ReviewWords.figures(day));
            tradesTab.setText(ReviewWords.trades(all));
        });
        TabPane below = Ui.tabs(
                tradesTab,
                Ui.tab(
                        "tab-weight-chart",
                        "Largest changes",
                        Ui.scrolling(Ui.page(Ui.styled(new Bars("weight-changes", bars, 190), "tight")))),
                Ui.tab("tab-weight-rows", "Beside earlier weights", lines));
        VBox above = new VBox(
                5,
                Ui.row(
                        Ui.heading("Limits"),
                        Ui.shownIf(
                                Bindings.size(model.days).greaterThan(1),
                                Ui.choice(
                                        "day-shown",
                                        model.days,
                                        model.day,
                                        day -> Objects.toString(day.outcome().rebalanceDay(), "No day"))),
                        Ui.grow(Ui.id("weight-figures", Ui.paragraph(figures, "caption")))),
                limits);
        SplitPane both = new SplitPane(above, below);
        both.setOrientation(Orientation.VERTICAL);
        both.setDividerPositions(0.58);
        return both;
    }

    /** A failure must not lie below the edge of the table. */
    private static List<LimitTest> worstFirst(List<LimitTest> limits) {
        return limits.stream()
                .sorted(Comparator.comparingInt(test -> switch (test.outcome()) {
                    case FAIL -> 0;
                    case WARNING -> 1;
                    case PASS, NOT_TESTED -> 2;
                }))
                .toList();
    }

    private static List<Bar> largest(List<Trade> trades) {
        return trades.stream()
                .sorted(Comparator.comparingDouble(trade -> -Math.abs(trade.change())))
                .limit(MOST_BARS)
                .map(trade -> Bar.of(
                        trade.name().isEmpty() ? trade.id() : trade.name(),
                        trade.change(),
                        Formats.signedPercent(trade.change())))
                .toList();
    }
}
