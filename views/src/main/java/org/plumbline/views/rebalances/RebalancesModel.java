package org.plumbline.views.rebalances;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.plumbline.model.Progress;
import org.plumbline.model.calendar.Adjustment;
import org.plumbline.model.formula.Run;
import org.plumbline.model.internal.formula.Formula;
import org.plumbline.model.selection.StatedWeights;
import org.plumbline.model.working.Day;
import org.plumbline.model.working.Rebalance;
import org.plumbline.model.working.Selection;
import org.plumbline.model.working.WorkingText;
import org.plumbline.views.View;
import org.plumbline.views.parts.Bar;
import org.plumbline.views.parts.Formats;
import org.plumbline.views.session.Desk;
import org.plumbline.views.session.PlainWords;

/** The timeline of a scheduled index's rebalances, and the last one on or before the selected day. */
public final class RebalancesModel {
    /** One close after which the index traded. */
    public record Entry(LocalDate date, String kind, double turnover) {}

    /** A rebalance with what led to it; {@code selection} is empty for a basket. {@code moves} says who enters or leaves over all its days. */
    public record Shown(
            LocalDate date,
            Rebalance rebalance,
            Adjustment adjustment,
            Optional<Selection> selection,
            Map<String, String> moves) {}

    public final ObjectProperty<List<Entry>> timeline = new SimpleObjectProperty<>(List.of());
    public final ObjectProperty<List<Adjustment>> coming = new SimpleObjectProperty<>(List.of());
    public final ObjectProperty<Optional<Shown>> shown = new SimpleObjectProperty<>(Optional.empty());
    public final StringProperty title = new SimpleStringProperty("");
    public final StringProperty facts = new SimpleStringProperty("");
    public final ObjectProperty<List<Rebalance.Trade>> trades = new SimpleObjectProperty<>(List.of());
    public final StringProperty selectionTitle = new SimpleStringProperty("");
    public final ObjectProperty<List<Bar>> funnel = new SimpleObjectProperty<>(List.of());
    public final ObjectProperty<List<Selection.Candidate>> candidates = new SimpleObjectProperty<>(List.of());

    private final Desk desk;

    public RebalancesModel(Desk desk) {
        this.desk = desk;
        desk.follow(
                View.REBALANCES,
                () -> {
                    timeline.set(List.of());
                    scheduled()
                            .ifPresent(run -> desk.tasks.run(
                                    timeline,
                                    "Listing the rebalances",
                                    progress -> timeline(run, progress),
                                    timeline::set,
                                    problem -> {}));
                },
                desk.calculation());
        desk.follow(View.REBALANCES, () -> scheduled().ifPresent(this::select), desk.calculation(), desk.date());
    }

    private Optional<Run> scheduled() {
        return desk.run().filter(run -> run.definition().schedule().isPresent() && desk.position() >= 0);
    }

    private static List<Entry> timeline(Run run, Progress progress) {
        List<Entry> entries = new ArrayList<>();
        run.replay(0, run.size() - 1, run::rebalances, day -> {
            progress.report("Listing the rebalances", (double) run.indexOf(day.date()) / run.size());
            Rebalance rebalance = requireNonNull(day.rebalance());
            String kind = Double.isNaN(day.previousLevel())
                    ? "Start"
                    : !adjustment(run, day.date()).isFull()
                            ? adjustment(run, day.date()).title()
                            : rebalance.basis().equals(StatedWeights.DEFAULT)
                                    ? "Default"
                                    : run.rulings().weights().containsKey(day.date()) ? "Approved" : "Full";
            entries.add(new Entry(
                    day.date(),
                    kind + (rebalance.dayCount() > 1 ? " " + rebalance.dayNumber() + "/" + rebalance.dayCount() : ""),
                    rebalance.turnover()));
        });
        Collections.reverse(entries);
        return entries;
    }

    private static Adjustment adjustment(Run run, LocalDate date) {
        return run.adjustments().stream()
                .filter(planned -> planned.days().contains(date))
                .reduce((earlier, later) -> later)
                .orElseThrow();
    }

    private void select(Run run) {
        LocalDate today = run.date(desk.position());
        coming.set(run.adjustments().stream()
                .filter(planned -> planned.adjustmentDay().isAfter(today))
                .limit(4)
                .toList());
        int position = IntStream.iterate(desk.position(), at -> at - 1)
                .filter(run::rebalances)
                .findFirst()
                .orElseThrow();
        desk.tasks.run(
                shown,
                "Working out the rebalance",
                progress -> {
                    Adjustment adjustment = adjustment(run, run.date(position));
                    return new Shown(
                            run.date(position),
                            requireNonNull(run.day(position).rebalance()),
                            adjustment,
                            run.selection(adjustment),
                            moves(run, adjustment));
                },
                result -> show(run, result),
                problems -> facts.set(problems.text()));
    }

    public String move(Rebalance.Trade trade) {
        return shown.get()
                .map(known -> known.moves().get(trade.instrument().id()))
                .orElse("");
    }

    /** The first day knows them all: a leaver that fades out has a target of 0. */
    private static Map<String, String> moves(Run run, Adjustment adjustment) {
        Day first = run.day(run.indexOf(adjustment.adjustmentDay()));
        Map<String, String> moves = new HashMap<>();
        requireNonNull(first.rebalance()).entrants().forEach(id -> moves.put(id, "Enters"));
        requireNonNull(first.rebalance()).leavers().forEach(id -> moves.put(id, "Leaves"));
        first.holdings().stream()
                .filter(held -> held.target() == 0 && held.shares() != 0)
                .forEach(held -> moves.put(held.id(), "Leaves"));
        return moves;
    }

    private void show(Run run, Shown result) {
        shown.set(Optional.of(result));
        Rebalance rebalance = result.rebalance();
        title.set(result.date() + ": to " + PlainWords.of(rebalance.basis()));
        List<String> parts = new ArrayList<>(List.of(
                "Turnover " + Formats.percent(rebalance.turnover()),
                Collections.frequency(result.moves().values(), "Enters") + " in, "
                        + Collections.frequency(result.moves().values(), "Leaves") + " out"
                        + (rebalance.dayCount() > 1 ? " over its " + rebalance.dayCount() + " days" : "")));
        if (Formula.describe(run.definition()).chargesForTrading())
            parts.add("cost " + Formats.number(rebalance.cost(), 6) + " points, charged the next day");
        if (!Double.isNaN(rebalance.divisorAfter())) {
            parts.add("divisor "
                    + (Double.isNaN(rebalance.divisorBefore())
                            ? ""
                            : Formats.number(rebalance.divisorBefore(), 6) + " → ")
                    + Formats.number(rebalance.divisorAfter(), 6));
        }
        facts.set(String.join("  ·  ", parts));
        trades.set(rebalance.trades().stream()
                .sorted(Comparator.comparing(
                                (Rebalance.Trade trade) -> move(trade).isEmpty())
                        .thenComparingDouble(trade -> -Math.abs(trade.weightAfter() - trade.weightBefore())))
                .toList());
        selectionTitle.set(result.selection().map(WorkingText::title).orElse(""));
        funnel.set(result.selection().stream()
                .flatMap(selection -> selection.funnel().stream())
                .map(stage -> Bar.of(PlainWords.of(stage.rule()), stage.left(), Formats.number(stage.left(), 0)))
                .toList());
        candidates.set(result.selection().map(Selection::candidates).orElse(List.of()));
    }
}
