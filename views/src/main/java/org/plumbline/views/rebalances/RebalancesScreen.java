package org.plumbline.views.rebalances;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.Map;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.plumbline.model.Words;
import org.plumbline.model.calendar.Adjustment;
import org.plumbline.model.internal.formula.Formula;
import org.plumbline.model.working.Rebalance;
import org.plumbline.model.working.Selection;
import org.plumbline.views.View;
import org.plumbline.views.parts.Bars;
import org.plumbline.views.parts.DataTable;
import org.plumbline.views.parts.Formats;
import org.plumbline.views.parts.Ui;
import org.plumbline.views.session.Desk;

/** The timeline and one rebalance, or for an index with one underlying its decisions on exposure. */
public final class RebalancesScreen {
    private RebalancesScreen() {}

    public static Node create(Desk desk) {
        StackPane holder = new StackPane();
        Map<Boolean, Node> panes = new HashMap<>();
        desk.follow(
                View.REBALANCES,
                () -> desk.run()
                        .ifPresent(run -> holder.getChildren()
                                .setAll(panes.computeIfAbsent(
                                        Formula.describe(run.definition())
                                                .exposure()
                                                .isPresent(),
                                        exposed -> exposed ? VolatilityPane.create(desk) : scheduled(desk)))),
                desk.calculation());
        return holder;
    }

    private static Node scheduled(Desk desk) {
        RebalancesModel model = new RebalancesModel(desk);
        DataTable<RebalancesModel.Entry> timeline = new DataTable<RebalancesModel.Entry>(
                        "timeline", desk, "Listing the rebalances…")
                .text("Day", 90, RebalancesModel.Entry::date)
                .growing("Kind", 80, RebalancesModel.Entry::kind)
                .number("Turnover", 78, RebalancesModel.Entry::turnover, Formats::percent)
                .showing(model.timeline)
                .onSelect(entry -> desk.select(entry.date()));
        Runnable highlight = () -> model.shown
                .get()
                .ifPresent(shown -> timeline.highlight(entry -> entry.date().equals(shown.date())));
        Ui.watch(model.shown, shown -> highlight.run());
        Ui.watch(model.timeline, entries -> highlight.run());
        DataTable<Adjustment> coming = new DataTable<Adjustment>("coming", desk, "None is scheduled.")
                .day("Selection", 90, Adjustment::selectionDay)
                .day("Adjustment", 94, Adjustment::adjustmentDay)
                .growing("Kind", 56, model::kindOfComing)
                .showing(model.coming);
        coming.setMinHeight(132);
        coming.setMaxHeight(132);

        DataTable<Rebalance.Trade> trades = new DataTable<Rebalance.Trade>("trades", desk, "Nothing was traded.")
                .subject("Id", 122, trade -> trade.instrument().id())
                .growing("Name", 90, trade -> trade.instrument().name())
                .text("Move", 60, model::move)
                .number("Shares before", 100, Rebalance.Trade::sharesBefore, Formats::shares)
                .number("Shares after", 100, Rebalance.Trade::sharesAfter, Formats::shares)
                .number("Before", 72, Rebalance.Trade::weightBefore, Formats::percent)
                .number("After", 72, Rebalance.Trade::weightAfter, Formats::percent)
                .number("Change", 74, trade -> trade.weightAfter() - trade.weightBefore(), Formats::signedPercent)
                .showing(model.trades);
        Tab selection = Ui.tab("tab-selection", "Selection", selection(desk, model));
        TabPane tabs =
                Ui.tabs(Ui.tab("tab-trades", "Before and after", Ui.styled(Ui.column(trades), "tab-page")), selection);
        Ui.watch(model.selectionTitle, text -> {
            selection.setDisable(text.isEmpty());
            if (text.isEmpty()) tabs.getSelectionModel().selectFirst();
        });
        VBox detail = Ui.page(
                Ui.id("rebalance-title", Ui.paragraph(model.title, "heading")),
                Ui.row(Ui.grow(Ui.id("rebalance-facts", Ui.paragraph(model.facts))), days(desk, model)),
                Ui.shownIf(
                        model.postponement.isNotEmpty(),
                        Ui.id("rebalance-postponement", Ui.paragraph(model.postponement))),
                Ui.shownIf(
                        model.lacksFile,
                        Ui.row(
                                Ui.label("No weight file is approved for this rebalance.", "caution-text"),
                                Ui.styled(Ui.button("review-file", "Review a file", model::reviewFile), "small"))),
                tabs);
        return new HBox(
                Ui.wide(
                        336,
                        Ui.page(
                                Ui.heading("Timeline"),
                                timeline,
                                Ui.heading("Coming after this day"),
                                coming,
                                Ui.shownIf(
                                        model.mayBePostponed,
                                        Ui.paragraph(
                                                new SimpleStringProperty(
                                                        "Until its selection is known, a day is as scheduled. A component's exchange may postpone it."),
                                                "muted")))),
                Ui.grow(detail));
    }

    /** A button for each close of a rebalance that is phased in. */
    private static Node days(Desk desk, RebalancesModel model) {
        HBox days = new HBox(2);
        Ui.watch(model.shown, current -> {
            days.getChildren().clear();
            current.filter(shown -> shown.rebalance().dayCount() > 1).ifPresent(shown -> {
                for (LocalDate date : shown.adjustment().days()) {
                    int number = days.getChildren().size() + 1;
                    Button day = Ui.styled(
                            Ui.button("phase-" + number, "Day " + number, () -> desk.select(date)),
                            "small",
                            date.equals(shown.date()) ? "accent" : "plain");
                    day.setDisable(
                            desk.run().filter(run -> run.indexOf(date) >= 0).isEmpty());
                    days.getChildren().add(day);
                }
            });
        });
        return days;
    }

    private static Node selection(Desk desk, RebalancesModel model) {
        StringProperty figures = new SimpleStringProperty("");
        DataTable<Selection.Candidate> candidates = new DataTable<Selection.Candidate>(
                        "candidates", desk, "No candidate matches.")
                .subject("Id", 84, Selection.Candidate::id)
                .text("Name", 160, Selection.Candidate::name)
                .text("Result", 58, candidate -> candidate.chosen() ? "In" : "Out")
                .growing("Why", 300, candidate -> Words.capital(model.reason(candidate)))
                .rowStyle(candidate -> candidate.chosen() ? "" : "muted")
                .showing(model.candidates)
                .onSelect(candidate -> figures.set(model.details(candidate)));
        Ui.watch(model.candidates, all -> figures.set("Select a candidate to see its figures and ranks."));
        return Ui.styled(
                Ui.column(
                        Ui.row(
                                Ui.grow(Ui.paragraph(model.selectionTitle, "strong")),
                                Ui.wide(190, Ui.search("candidate-search", candidates.search))),
                        Ui.styled(new Bars("funnel", model.funnel, 380), "tight"),
                        candidates,
                        Ui.id("candidate-figures", Ui.paragraph(figures, "caption"))),
                "tab-page");
    }
}
