package org.plumbline.model.review.internal;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plumbline.model.Days;
import org.plumbline.model.Refusal;
import org.plumbline.model.Words;
import org.plumbline.model.calendar.Adjustment;
import org.plumbline.model.definition.Definition;
import org.plumbline.model.definition.SelectionRules;
import org.plumbline.model.definition.SelectionRules.Screen;
import org.plumbline.model.definition.Timetable;
import org.plumbline.model.definition.WeightLimits;
import org.plumbline.model.definition.Weighting;
import org.plumbline.model.definition.internal.Fallback;
import org.plumbline.model.definition.internal.SelectionParty;
import org.plumbline.model.formula.Run;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.internal.problem.Term;
import org.plumbline.model.market.Histories;
import org.plumbline.model.market.History;
import org.plumbline.model.market.Instrument;
import org.plumbline.model.market.Market;
import org.plumbline.model.market.Rulings;
import org.plumbline.model.selection.Figures;
import org.plumbline.model.selection.internal.PartyUniverse;
import org.plumbline.model.selection.internal.Screened;
import org.plumbline.model.working.Day;
import org.plumbline.model.working.Holding;

/**
 * What an index allows its selection party for one rebalance: the universe, the screens and the limits of the selection day.
 * They test a file and never change it. The review and the close both ask this class, so they cannot disagree.
 */
public final class Mandate {
    /** How far a file's sum may be from 1, and still be scaled to it: 0.05 percentage points. */
    public static final double SUM_TOLERANCE = 0.0005;

    /** A basket has no selection rules, but its groups are named by figures too. */
    private static final SelectionRules NO_RULES =
            new SelectionRules("", "", false, List.of(), List.of(), Map.of(), "", null);

    private final Definition rules;
    private final SelectionParty party;
    private final SelectionRules selection;
    private final Histories histories;
    private final @Nullable Adjustment adjustment;
    private final int selectionDay;
    private final Set<String> members;

    /**
     * How a file fared.
     *
     * @param limits one for each screen and each limit that is set
     * @param breaches each with its instrument as the subject of its place, if it has one
     */
    public record Result(List<LimitTest> limits, List<Problem> breaches, List<Problem> notes) {}

    private Mandate(
            Definition rules,
            Histories histories,
            @Nullable Adjustment adjustment,
            int selectionDay,
            Set<String> members) {
        this.rules = rules;
        this.party = SelectionParty.of(rules).orElseThrow(() -> takesNoFiles(rules.id()));
        this.selection = rules.terms().findSelection().orElse(NO_RULES);
        this.histories = histories;
        this.adjustment = adjustment;
        this.selectionDay = selectionDay;
        this.members = Set.copyOf(members);
    }

    /**
     * Refuses an index that takes no weight files for the day.
     *
     * @param rebalanceDay null for the latest rules and data
     * @param members the ids of the components at the selection day's close
     */
    public static Mandate of(
            Definition definition,
            Market market,
            Rulings rulings,
            @Nullable LocalDate rebalanceDay,
            Set<String> members) {
        Histories histories = market.histories(definition.prices(), rulings);
        if (rebalanceDay == null) {
            int latest = Math.max(Days.of(definition.start()), market.data().lastClose());
            return new Mandate(definition.on(LocalDate.MAX), histories, null, latest, members);
        }
        return new Timetable(definition, market.data().calendars(), rulings)
                .adjustmentFor(rebalanceDay)
                .map(due -> new Mandate(definition.rulesOf(due), histories, due, Days.of(due.selectionDay()), members))
                .orElseGet(() ->
                        new Mandate(definition.on(rebalanceDay), histories, null, Days.of(rebalanceDay), members));
    }

    /** For an adjustment of a run, with the members that the run gives. */
    public static Mandate of(Run run, Adjustment adjustment) {
        return new Mandate(
                run.definition().rulesOf(adjustment),
                run.histories(),
                adjustment,
                Days.of(adjustment.selectionDay()),
                members(run, adjustment));
    }

    /** The components at the selection day's close, or at the run's last close before it. The first selection has none. */
    public static Set<String> members(Run run, Adjustment adjustment) {
        int position = run.floor(adjustment.selectionDay());
        if (position < 0 || adjustment.adjustmentDay().equals(run.date(0))) return Set.of();
        Day day = run.day(position);
        // A rebalance that is selected on its own day does not make its own entrants members.
        List<Holding> held = day.date().equals(adjustment.adjustmentDay()) ? day.valued() : day.holdings();
        return held.stream()
                .filter(holding -> holding.shares() != 0)
                .map(Holding::id)
                .collect(Collectors.toSet());
    }

    public static Refusal takesNoFiles(String index) {
        return Problem.of(Fault.NOT_ALLOWED, "{index} takes no weight files.", index)
                .advise("Name an index whose weighting is \"submitted\", such as SOLTARES.")
                .refusal();
    }

    public Weighting weighting() {
        return party.weighting();
    }

    /** Whether the definition names no components. */
    public boolean isOpen() {
        return weighting().components().isEmpty();
    }

    public Fallback fallback() {
        return party.fallback();
    }

    /** Whether a file may be approved for any calculation day. */
    public boolean takesExtraordinary() {
        return party.takesExtraordinary();
    }

    /** The adjustment that a file for the day is implemented in. Empty if none can be approved for that day. */
    public Optional<Adjustment> adjustment() {
        return Optional.ofNullable(adjustment);
    }

    /**
     * Named components and a list's members are in it even if they are removed.
     *
     * @throws Refusal if it is a list that has no members by the selection day
     */
    public List<Instrument> universe() {
        return partyUniverse().members().stream().map(History::instrument).toList();
    }

    /** Those of the universe that pass every screen. */
    public List<Instrument> passingScreens() {
        List<History> all = partyUniverse().members();
        int latest = latestFigures(all);
        return all.stream()
                .filter(history -> selection.screens().stream().allMatch(screen -> passes(screen, history, latest)))
                .map(History::instrument)
                .toList();
    }

    /** Takes fractions by instrument id. A weight of 0 is no weight, and an unknown id counts in the limits but not in the screens. */
    public Result test(Map<String, Double> weightsById) {
        return test(weightsById, 0);
    }

    /**
     * The same for weights that were scaled to 100% when they were approved. The limits held for them as sent, so scaling may
     * have taken a weight past its limit by as much as a file's sum may be off.
     */
    public Result testApproved(Map<String, Double> weightsById) {
        return test(weightsById, SUM_TOLERANCE);
    }

    private Result test(Map<String, Double> weightsById, double slack) {
        SortedMap<String, Double> weights = new TreeMap<>(weightsById);
        weights.values().removeIf(weight -> weight == 0 || !Double.isFinite(weight));
        List<History> known = weights.keySet().stream()
                .flatMap(id -> Stream.ofNullable(histories.find(id)))
                .toList();
        int latest = latestFigures(known);

        Scorecard card = new Scorecard(histories.market().data().instruments(), Days.date(selectionDay), slack);
        card.count(weights.size(), party);
        WeightLimits limits = weighting().rules().limits();
        card.capAndFloor(weights, limits);
        card.concentration(weights, limits);
        if (!limits.groupBy().isEmpty())
            card.groups(
                    weights,
                    known,
                    limits,
                    history -> figures(history, limits.groupBy(), latest).text(limits.groupBy()));
        for (Screen screen : selection.screens())
            card.screen(screen, known, history -> screened(screen, history, latest));
        if (adjustment != null && weighting().rules().fixed()) card.fixingPrices(known, adjustment);

        List<Problem> notes = latest == selectionDay || selection.screens().isEmpty()
                ? List.of()
                : List.of(Problem.of(
                        Fault.ASSUMED,
                        "the closes of the selection day, {selection}, are not in yet, so the screens used the latest figures, of {latest}. The close tests the file again.",
                        Days.date(selectionDay),
                        Days.date(latest)));
        return new Result(card.limits(), card.breaches(), notes);
    }

    /** A breach for each instrument that has a weight and is not in the universe. */
    public List<Problem> outsiders(Map<String, Double> weightsById) {
        PartyUniverse universe = partyUniverse();
        SortedSet<String> outside = new TreeSet<>(weightsById.keySet());
        outside.removeIf(id -> weightsById.getOrDefault(id, 0.0) == 0);
        universe.members().forEach(member -> outside.remove(member.id()));
        return outside.stream()
                .map(id -> Problem.of(
                                MandateFault.OUTSIDE_UNIVERSE,
                                "{instrument} is outside the universe of {date}, which is those {universe}.",
                                Term.instrument(id),
                                Days.date(selectionDay),
                                universe.name())
                        .at(place -> place.subject(id)))
                .toList();
    }

    /** All that an approved file breaks on today's data: the universe, the screens and the limits. */
    public List<Problem> breachesOfApproved(Map<String, Double> weightsById) {
        List<Problem> breaches = new ArrayList<>();
        try {
            breaches.addAll(outsiders(weightsById));
        } catch (Refusal noUniverse) {
            breaches.addAll(Problem.behind(noUniverse));
        }
        breaches.addAll(testApproved(weightsById).breaches());
        return breaches.isEmpty() ? afterRemovals(weightsById) : breaches;
    }

    /** What is removed by the adjustment day is dropped, and scaling up the rest may take them over a limit. */
    private List<Problem> afterRemovals(Map<String, Double> weightsById) {
        int day = adjustment == null ? selectionDay : Days.of(adjustment.adjustmentDay());
        List<String> removed = weightsById.keySet().stream()
                .flatMap(id -> Stream.ofNullable(histories.find(id)))
                .filter(history ->
                        weightsById.getOrDefault(history.id(), 0.0) != 0 && histories.isRemoved(history, day))
                .map(History::id)
                .sorted()
                .toList();
        Map<String, Double> rest = new HashMap<>(weightsById);
        removed.forEach(rest::remove);
        double sum = rest.values().stream().mapToDouble(weight -> weight).sum();
        if (removed.isEmpty() || sum <= 0) return List.of();
        rest.replaceAll((id, weight) -> weight / sum);
        return testApproved(rest).breaches().stream()
                .map(breach -> breach.after("after the removal of {removed}, ", Words.some(removed, 3)))
                .toList();
    }

    private PartyUniverse partyUniverse() {
        return PartyUniverse.of(rules, histories, selectionDay);
    }

    /** The selection day; or, until its closes are in, the last day on which one of these instruments has a close. */
    private int latestFigures(List<History> instruments) {
        if (histories.market().data().lastClose() > selectionDay) return selectionDay;
        return instruments.stream()
                .filter(history -> !history.closes().isEmpty())
                .mapToInt(history -> Math.min(history.closes().lastDay(), selectionDay))
                .max()
                .orElse(selectionDay);
    }

    /** Only what is derived from closes needs an earlier day. Attributes and supplied figures are the selection day's. */
    private Figures figures(History history, String figure, int latest) {
        boolean derived =
                Figures.DERIVED.contains(figure) && history.fundamental(figure).indexOf(selectionDay) < 0;
        return new Figures(histories.market(), selection, history, derived ? latest : selectionDay);
    }

    private Screened screened(Screen screen, History history, int latest) {
        return figures(history, screen.figure(), latest).test(screen, members.contains(history.id()));
    }

    private boolean passes(Screen screen, History history, int latest) {
        try {
            return screened(screen, history, latest).passes();
        } catch (Refusal noFigure) {
            // As with a missing figure. The test of a file that names it says why.
            return false;
        }
    }
}
