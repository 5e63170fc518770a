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
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.plumbline.model.Progress;
import org.plumbline.model.Words;
import org.plumbline.model.calendar.Adjustment;
import org.plumbline.model.formula.Run;
import org.plumbline.model.internal.formula.Formula;
import org.plumbline.model.internal.problem.Phrase;
import org.plumbline.model.internal.problem.Term;
import org.plumbline.model.selection.internal.ExplainedSelection;
import org.plumbline.model.working.Day;
import org.plumbline.model.working.Rebalance;
import org.plumbline.model.working.Selection;
import org.plumbline.model.working.WorkingText;
import org.plumbline.views.View;
import org.plumbline.views.parts.Bar;
import org.plumbline.views.parts.Formats;
import org.plumbline.views.session.Desk;
import org.plumbline.views.session.WindowVoice;

/** The timeline of a scheduled index's rebalances, and the last one on or before the selected day. */
public final class RebalancesModel {
    /** One close after which the index traded. */
    public record Entry(LocalDate date, String kind, double turnover) {}

    /** How a rebalance changes the membership of an instrument. */
    public enum Move {
        ENTERS,
        LEAVES
    }

    /**
     * A rebalance with what led to it.
     *
     * @param basis where its weights came from
     * @param selection empty for an index that selects nothing
     * @param moves who enters or leaves over all its days, by id
     */
    public record Shown(
            LocalDate date,
            Rebalance rebalance,
            Phrase basis,
            Adjustment adjustment,
            Optional<ExplainedSelection> selection,
            Map<String, Move> moves) {}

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
            String kind = kind(run, day);
            entries.add(new Entry(
                    day.date(),
                    kind + (rebalance.dayCount() > 1 ? " " + rebalance.dayNumber() + "/" + rebalance.dayCount() : ""),
                    rebalance.turnover()));
        });
        Collections.reverse(entries);
        return entries;
    }

    private static String kind(Run run, Day day) {
        if (Double.isNaN(day.previousLevel())) return "Start";
        Adjustment adjustment = adjustment(run, day.date());
        if (!adjustment.isFull()) return adjustment.title();
        if (day.facts().usesDefaultWeights()) return "Default";
        return run.rulings().weights().containsKey(day.date()) ? "Approved" : "Full";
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
                    Day day = run.day(position);
                    return new Shown(
                            day.date(),
                            requireNonNull(day.rebalance()),
                            day.facts().basis().orElseThrow().words(),
                            adjustment,
                            run.selectionInPhrases(adjustment),
                            moves(run, adjustment));
                },
                result -> show(run, result),
                problems -> facts.set(problems.text()));
    }

    public String move(Rebalance.Trade trade) {
        return shown.get()
                .map(known -> known.moves().get(trade.instrument().id()))
                .map(move -> Words.capital(Words.label(move)))
                .orElse("");
    }

    /** Why a candidate is in or out, to follow its name. */
    public String reason(Selection.Candidate candidate) {
        return shown.get()
                .flatMap(Shown::selection)
                .map(selection -> WindowVoice.words(selection.reason(candidate)))
                .orElse("");
    }

    /** A candidate's reason, with the figures and ranks that the rules looked at. */
    public String details(Selection.Candidate candidate) {
        return candidate.id() + " " + reason(candidate) + "."
                + (candidate.figures().isEmpty() ? "" : "\nFigures: " + named(candidate.figures(), ": ", "; "))
                + (candidate.ranks().isEmpty() ? "" : "\nRanks: " + named(candidate.ranks(), " ", ", "));
    }

    private static String named(Map<String, ?> values, String afterName, String separator) {
        return values.entrySet().stream()
                .map(value -> WindowVoice.USUAL.term(Term.figure(value.getKey())) + afterName + value.getValue())
                .collect(Collectors.joining(separator));
    }

    /** The first day knows them all: a leaver that fades out has a target of 0. */
    private static Map<String, Move> moves(Run run, Adjustment adjustment) {
        Day first = run.day(run.indexOf(adjustment.adjustmentDay()));
        Map<String, Move> moves = new HashMap<>();
        requireNonNull(first.rebalance()).entrants().forEach(id -> moves.put(id, Move.ENTERS));
        requireNonNull(first.rebalance()).leavers().forEach(id -> moves.put(id, Move.LEAVES));
        first.holdings().stream()
                .filter(held -> held.target() == 0 && held.shares() != 0)
                .forEach(held -> moves.put(held.id(), Move.LEAVES));
        return moves;
    }

    private void show(Run run, Shown result) {
        shown.set(Optional.of(result));
        Rebalance rebalance = result.rebalance();
        title.set(result.date() + ": to " + WindowVoice.words(result.basis()));
        List<String> parts = new ArrayList<>(List.of(
                "Turnover " + Formats.percent(rebalance.turnover()),
                Collections.frequency(result.moves().values(), Move.ENTERS) + " in, "
                        + Collections.frequency(result.moves().values(), Move.LEAVES) + " out"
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
        Optional<Selection> selection = result.selection().map(ExplainedSelection::selection);
        selectionTitle.set(selection.map(WorkingText::title).orElse(""));
        funnel.set(result.selection().map(RebalancesModel::funnel).orElse(List.of()));
        candidates.set(selection.map(Selection::candidates).orElse(List.of()));
    }

    private static List<Bar> funnel(ExplainedSelection explained) {
        List<Selection.Stage> stages = explained.selection().funnel();
        return IntStream.range(0, stages.size())
                .mapToObj(at -> Bar.of(
                        WindowVoice.words(explained.rules().get(at)),
                        stages.get(at).left(),
                        Formats.number(stages.get(at).left(), 0)))
                .toList();
    }
}
