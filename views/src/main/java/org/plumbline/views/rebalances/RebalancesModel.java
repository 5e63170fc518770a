package org.plumbline.views.rebalances;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.plumbline.model.Progress;
import org.plumbline.model.Words;
import org.plumbline.model.analysis.internal.PartyRebalances;
import org.plumbline.model.analysis.internal.Turnover;
import org.plumbline.model.calendar.Adjustment;
import org.plumbline.model.definition.internal.Fallback;
import org.plumbline.model.definition.internal.SelectionParty;
import org.plumbline.model.formula.Run;
import org.plumbline.model.internal.formula.Formula;
import org.plumbline.model.internal.problem.Phrase;
import org.plumbline.model.internal.problem.Term;
import org.plumbline.model.selection.internal.ComponentSessions.Closure;
import org.plumbline.model.selection.internal.ExplainedSelection;
import org.plumbline.model.working.Day;
import org.plumbline.model.working.Rebalance;
import org.plumbline.model.working.Selection;
import org.plumbline.model.working.WorkingText;
import org.plumbline.model.working.internal.Basis;
import org.plumbline.views.View;
import org.plumbline.views.parts.Bar;
import org.plumbline.views.parts.Formats;
import org.plumbline.views.session.Desk;
import org.plumbline.views.session.WindowVoice;

/** The timeline of a scheduled index's rebalances, and the last one on or before the selected day. */
public final class RebalancesModel {
    /** One close after which the index traded or kept its holdings for want of a weight file, or another change of members. */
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
     * @param fallback empty unless it lacks the weight file that it should have
     * @param swap a later change of members, which {@code rebalance} and {@code moves} are then about
     */
    public record Shown(
            LocalDate date,
            Rebalance rebalance,
            Phrase basis,
            Adjustment adjustment,
            Optional<ExplainedSelection> selection,
            Map<String, Move> moves,
            Optional<Fallback> fallback,
            boolean isExtraordinary,
            Optional<Turnover.Swap> swap) {
        boolean keepsHoldings() {
            return fallback.equals(Optional.of(Fallback.KEEP));
        }
    }

    public final ObjectProperty<List<Entry>> timeline = new SimpleObjectProperty<>(List.of());
    public final ObjectProperty<List<Adjustment>> coming = new SimpleObjectProperty<>(List.of());
    public final ObjectProperty<Optional<Shown>> shown = new SimpleObjectProperty<>(Optional.empty());
    public final StringProperty title = new SimpleStringProperty("");
    public final StringProperty facts = new SimpleStringProperty("");
    /** Which exchanges postponed a step of the rebalance that is shown; empty if none did. */
    public final StringProperty postponement = new SimpleStringProperty("");
    /** Whether a coming adjustment has its day as scheduled only because its selection is not known. */
    public final BooleanProperty mayBePostponed = new SimpleBooleanProperty();

    public final BooleanProperty lacksFile = new SimpleBooleanProperty();
    public final ObjectProperty<List<Rebalance.Trade>> trades = new SimpleObjectProperty<>(List.of());
    public final StringProperty selectionTitle = new SimpleStringProperty("");
    public final ObjectProperty<List<Bar>> funnel = new SimpleObjectProperty<>(List.of());
    public final ObjectProperty<List<Selection.Candidate>> candidates = new SimpleObjectProperty<>(List.of());

    private final Desk desk;

    public RebalancesModel(Desk desk) {
        this.desk = desk;
        desk.forgetWithIndex(
                this,
                timeline,
                coming,
                shown,
                title,
                facts,
                postponement,
                mayBePostponed,
                lacksFile,
                trades,
                selectionTitle,
                funnel,
                candidates);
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
        PartyRebalances party = new PartyRebalances(run);
        run.replay(0, run.size() - 1, listed(run, party), day -> {
            progress.report("Listing the rebalances", (double) run.indexOf(day.date()) / run.size());
            Rebalance rebalance = rebalance(day);
            entries.add(new Entry(
                    day.date(),
                    kind(run, party, day)
                            + (rebalance.dayCount() > 1
                                    ? " " + rebalance.dayNumber() + "/" + rebalance.dayCount()
                                    : ""),
                    rebalance.turnover()));
        });
        for (Turnover.Swap swap : Turnover.swaps(run, 0, run.size() - 1))
            entries.add(new Entry(swap.date(), "Members", swap.turnover()));
        entries.sort(Comparator.comparing(Entry::date));
        Collections.reverse(entries);
        return entries;
    }

    /** The positions that the timeline has. */
    private static IntPredicate listed(Run run, PartyRebalances party) {
        Set<LocalDate> kept =
                Set.copyOf(party.fallbacks(run.date(0), run.lastDate()).getOrDefault(Fallback.KEEP, List.of()));
        return position -> run.rebalances(position) || kept.contains(run.date(position));
    }

    /** Holdings that are kept show as a rebalance that changes nothing. */
    private static Rebalance rebalance(Day day) {
        return Objects.requireNonNullElseGet(
                day.rebalance(),
                () -> new Rebalance("", 1, 1, Rebalance.trades(day.valued(), day.valued()), 0, Double.NaN, Double.NaN));
    }

    private static Adjustment adjustment(PartyRebalances party, Day day) {
        return party.tradedOn(day.date(), rebalance(day).dayNumber()).orElseThrow();
    }

    private static String kind(Run run, PartyRebalances party, Day day) {
        if (Double.isNaN(day.previousLevel())) return "Start";
        Adjustment adjustment = adjustment(party, day);
        if (party.isExtraordinary(adjustment)) return "Extraordinary";
        if (!adjustment.isFull() && day.rebalance() != null) return adjustment.title();
        return party.fallback(adjustment)
                .map(fallback -> switch (fallback) {
                    case DEFAULT -> "Default";
                    case LAST -> "Last file";
                    case KEEP -> "Kept";
                })
                .orElse(hasFile(run, adjustment) ? "Approved" : "Full");
    }

    private static boolean hasFile(Run run, Adjustment adjustment) {
        return SelectionParty.of(run.definition().rulesOf(adjustment)).isPresent()
                && run.rulings().weights().containsKey(adjustment.adjustmentDay());
    }

    /** What an adjustment that is still to come will be. */
    public String kindOfComing(Adjustment next) {
        return desk.run()
                .filter(run -> SelectionParty.of(run.definition().rulesOf(next)).isPresent())
                .map(run -> !hasFile(run, next)
                        ? "No file"
                        : new PartyRebalances(run).isExtraordinary(next) ? "Extraordinary" : "Approved")
                .orElse(Words.capital(next.kind()));
    }

    /** Leads to the review of a file for the rebalance that is shown. */
    public void reviewFile() {
        desk.run()
                .flatMap(run -> shown.get().map(known -> run.plan().asScheduled(known.adjustment())))
                .ifPresent(due -> desk.places.reviewWeights(desk.index().get(), due.adjustmentDay()));
    }

    private void select(Run run) {
        LocalDate today = run.date(desk.position());
        coming.set(run.adjustments().stream()
                .filter(planned -> planned.adjustmentDay().isAfter(today))
                .limit(4)
                .toList());
        mayBePostponed.set(coming.get().stream().anyMatch(run.plan()::isProvisional));
        int chosen = desk.position();
        desk.tasks.run(
                shown,
                "Working out the rebalance",
                progress -> {
                    PartyRebalances party = new PartyRebalances(run);
                    Day day = run.day(IntStream.iterate(chosen, at -> at - 1)
                            .filter(listed(run, party))
                            .findFirst()
                            .orElseThrow());
                    Adjustment adjustment = adjustment(party, day);
                    int since = run.indexOf(day.date()) + 1;
                    List<Turnover.Swap> later = since > chosen ? List.of() : Turnover.swaps(run, since, chosen);
                    if (!later.isEmpty()) return shown(run, later.get(later.size() - 1), adjustment);
                    return new Shown(
                            day.date(),
                            rebalance(day),
                            day.facts().basis().map(Basis::words).orElse(Phrase.EMPTY),
                            adjustment,
                            run.selectionInPhrases(adjustment),
                            day.rebalance() == null ? Map.of() : moves(run, adjustment),
                            party.fallback(adjustment),
                            party.isExtraordinary(adjustment),
                            Optional.empty());
                },
                result -> show(run, result),
                problems -> facts.set(problems.text()));
    }

    /** A change of members shows as the trades between the compositions on either side of it. */
    private static Shown shown(Run run, Turnover.Swap swap, Adjustment lastAdjustment) {
        int position = run.indexOf(swap.date());
        List<Rebalance.Trade> trades = swap.isAfterClose()
                ? Rebalance.trades(run.day(position).valued(), run.day(position).holdings())
                : Rebalance.trades(
                        run.day(position - 1).holdings(),
                        run.opening(position - 1).valued());
        Map<String, Move> moves = new HashMap<>();
        swap.changes().forEach(change -> moves.put(change.id(), change.enters() ? Move.ENTERS : Move.LEAVES));
        return new Shown(
                swap.date(),
                new Rebalance("", 1, 1, trades, 0, Double.NaN, Double.NaN),
                Phrase.EMPTY,
                lastAdjustment,
                Optional.empty(),
                moves,
                Optional.empty(),
                false,
                Optional.of(swap));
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
        title.set(result.date() + ": " + heading(result));
        lacksFile.set(result.fallback().isPresent());
        postponement.set(result.swap().isPresent() ? "" : postponement(run, result.adjustment()));
        List<String> parts = new ArrayList<>(List.of(
                "Turnover "
                        + Formats.percent(
                                result.swap().map(Turnover.Swap::turnover).orElseGet(rebalance::turnover)),
                Collections.frequency(result.moves().values(), Move.ENTERS) + " in, "
                        + Collections.frequency(result.moves().values(), Move.LEAVES) + " out"
                        + (rebalance.dayCount() > 1 ? " over its " + rebalance.dayCount() + " days" : "")));
        if (result.swap().isEmpty() && Formula.describe(run.definition()).chargesForTrading())
            parts.add("cost " + Formats.number(rebalance.cost(), 6) + " points, charged the next day");
        if (!Double.isNaN(rebalance.divisorAfter())) {
            parts.add("divisor "
                    + (Double.isNaN(rebalance.divisorBefore())
                            ? ""
                            : Formats.number(rebalance.divisorBefore(), 6) + " → ")
                    + Formats.number(rebalance.divisorAfter(), 6));
        }
        facts.set(result.keepsHoldings() ? "Nothing is traded" : String.join("  ·  ", parts));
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

    private static String heading(Shown result) {
        if (result.swap().isPresent())
            return "a change of members "
                    + (result.swap().get().isAfterClose() ? "after the close" : "before the open");
        if (result.keepsHoldings()) return "the holdings are kept";
        return (result.isExtraordinary() ? "an extraordinary rebalance to " : "to ")
                + WindowVoice.words(result.basis());
    }

    /** A sentence for each step that had to wait. */
    private static String postponement(Run run, Adjustment adjustment) {
        return run.plan().closures(adjustment).stream()
                .collect(Collectors.groupingBy(Closure::step, TreeMap::new, Collectors.toList()))
                .entrySet()
                .stream()
                .map(step -> (adjustment.days().size() > 1 ? "Day " + step.getKey() : "It") + " is postponed: "
                        + WindowVoice.words(Closure.words(step.getValue())) + ".")
                .collect(Collectors.joining(" "));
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
