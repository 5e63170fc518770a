package org.plumbline.data.internal.weights;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plumbline.data.State;
import org.plumbline.data.definition.Catalog;
import org.plumbline.data.read.internal.weights.Expectation;
import org.plumbline.model.Days;
import org.plumbline.model.Refusal;
import org.plumbline.model.calendar.Adjustment;
import org.plumbline.model.definition.Definition;
import org.plumbline.model.definition.Timetable;
import org.plumbline.model.formula.Run;
import org.plumbline.model.market.Instrument;
import org.plumbline.model.market.Rulings;
import org.plumbline.model.review.WeightRow;
import org.plumbline.model.review.internal.Mandate;
import org.plumbline.model.review.internal.inspection.WeightInspection;
import org.plumbline.model.selection.internal.ComponentSessions;
import org.plumbline.model.working.Holding;

/** An index as the review of a file sees it: its rebalance days, its universe and the weights that it has before each. */
public final class IndexInReview implements Expectation {
    /** In calendar days: a lunar new year with its weekends. */
    private static final int LONGEST_CLOSURE = 12;

    /** Weights that have drifted for longer than this, in days, say little about those on the rebalance day. */
    private static final int DAYS_OF_DRIFT = 31;
    /** No schedule selects further ahead of its rebalance than this. */
    private static final int MONTHS_OF_LEAD = 6;
    /** Weights that are printed to a tenth of a point are still the same weights. */
    private static final double ROUNDING = 0.00051;

    private final State state;
    private final Definition definition;
    private final Rulings rulings;
    private final Timetable timetable;
    private final @Nullable LocalDate asked;
    private final Map<String, String> matches;
    private final Map<Optional<LocalDate>, WeightInspection> inspections = new HashMap<>();
    private final Map<LocalDate, Optional<Run>> runs = new HashMap<>();

    /** Takes null if the reviewer names no day. The matches give the id that each unknown name stands for. */
    public IndexInReview(State state, String index, @Nullable LocalDate asked, Map<String, String> matches) {
        this.state = state;
        this.definition = state.definition(index, Map.of());
        this.rulings = state.rulings(index);
        this.timetable = new Timetable(definition, state.data().calendars(), rulings);
        this.asked = asked;
        this.matches = matches;
    }

    /** Takes null for the latest rules. Refuses an index that takes no weight files then. */
    WeightInspection inspection(@Nullable LocalDate day) {
        return inspections.computeIfAbsent(
                Optional.ofNullable(day),
                key -> new WeightInspection(definition, state.market(), rulings, day, matches));
    }

    /** The instruments that may be given a weight: those of the universe that are not removed and pass the screens. */
    public List<Instrument> allowed(LocalDate day) {
        Set<Instrument> passing = Set.copyOf(Mandate.of(
                        definition,
                        state.market(),
                        rulings,
                        day,
                        before(day, approved(), true).members())
                .passingScreens());
        return inspection(day).eligible().stream().filter(passing::contains).toList();
    }

    /** The weights in force for each day that has an approved file. */
    NavigableMap<LocalDate, Map<String, Double>> approved() {
        NavigableMap<LocalDate, Map<String, Double>> approved = new TreeMap<>();
        rulings.weights().forEach((day, weights) -> approved.put(day, weights.weights()));
        return approved;
    }

    /**
     * What the index has before a rebalance.
     *
     * @param approved with the earlier days of the file under review
     * @param isFirstOfFile after the first day of a file, the current weights would depend on the file itself
     */
    WeightInspection.Before before(
            @Nullable LocalDate day, NavigableMap<LocalDate, Map<String, Double>> approved, boolean isFirstOfFile) {
        Map.Entry<LocalDate, Map<String, Double>> last = approved.lowerEntry(day == null ? LocalDate.MAX : day);
        Map<String, Double> lastWeights = last == null ? Map.of() : last.getValue();
        // An approved rebalance that the closes have not reached will replace what the index holds now.
        Run run = day == null || !isFirstOfFile
                ? null
                : runUpTo(day)
                        .filter(found -> last == null || !last.getKey().isAfter(found.date(found.size() - 1)))
                        .orElse(null);
        if (run == null) return new WeightInspection.Before(Map.of(), lastWeights, held(lastWeights));
        Map<String, Double> current =
                run.day(run.size() - 1).holdings().stream().collect(Collectors.toMap(Holding::id, Holding::weight));
        Set<String> members = inspection(day)
                .mandate()
                .adjustment()
                .map(adjustment -> Mandate.members(run, adjustment))
                .orElseGet(() -> held(current));
        return new WeightInspection.Before(current, lastWeights, members);
    }

    /** The scheduled adjustment day, shortly before a day, that a component's exchange could postpone onto it. */
    Optional<LocalDate> postponableTo(LocalDate day) {
        return timetable.between(day.minusDays(LONGEST_CLOSURE), day.minusDays(1)).stream()
                .filter(due -> !timetable.isExtraordinary(due) && ComponentSessions.governs(definition, due))
                .map(Adjustment::adjustmentDay)
                .reduce((earlier, later) -> later);
    }

    /** Whether the day is the start or on the schedule, and not only one that an extraordinary rebalance could have. */
    boolean isScheduled(LocalDate day) {
        return day.equals(definition.start())
                || timetable
                        .adjustmentFor(day)
                        .filter(due -> !timetable.isExtraordinary(due))
                        .isPresent();
    }

    @Override
    public String index() {
        return definition.id();
    }

    @Override
    public List<String> ownTitles() {
        return family().stream()
                .flatMap(id -> Stream.of(id, name(id)))
                .distinct()
                .toList();
    }

    @Override
    public Map<String, String> otherIndices() {
        Set<String> family = family();
        return state.catalog().ids().stream()
                .filter(id -> !family.contains(id))
                .collect(Collectors.toMap(id -> id, this::name));
    }

    @Override
    public Optional<LocalDate> rebalanceDay() {
        return Optional.ofNullable(asked);
    }

    @Override
    public Optional<LocalDate> rebalanceOf(LocalDate date) {
        if (date.equals(asked)) return Optional.of(date);
        List<Adjustment> ahead = adjustments(date, date.plusMonths(MONTHS_OF_LEAD));
        return Stream.concat(
                        ahead.stream().filter(due -> due.adjustmentDay().equals(date)),
                        ahead.stream().filter(due -> due.selectionDay().equals(date)))
                .map(Adjustment::adjustmentDay)
                .findFirst();
    }

    @Override
    public List<LocalDate> rebalancesBetween(LocalDate from, LocalDate to) {
        return Stream.concat(adjustments(from, to).stream().map(Adjustment::adjustmentDay), Stream.ofNullable(asked))
                .filter(day -> !day.isBefore(from) && !day.isAfter(to))
                .distinct()
                .sorted()
                .toList();
    }

    @Override
    public boolean isInstrument(String text) {
        return inspection(asked).matcher().find(text).isPresent();
    }

    @Override
    public boolean repeatsWeightsInForce(List<WeightRow> rows) {
        List<LocalDate> named = RowsByDay.datesOf(rows);
        LocalDate day =
                asked == null && named.size() == 1 ? rebalanceOf(named.get(0)).orElse(null) : asked;
        WeightInspection inspection = inspection(day);
        Map<String, Double> weights = new HashMap<>();
        for (WeightRow row : rows) {
            if (!Double.isFinite(row.weight())) continue;
            Instrument component = inspection.matcher().match(row.naming()).component();
            weights.merge(component == null ? row.written() : component.id(), row.weight(), Double::sum);
        }
        NavigableMap<LocalDate, Map<String, Double>> approved = approved();
        WeightInspection.Before before = before(day, approved, true);
        Map<String, Double> standard = new HashMap<>();
        inspection
                .mandate()
                .weighting()
                .components()
                .forEach(
                        component -> standard.put(state.data().instruments().idOf(component.id()), component.weight()));
        return Stream.of(
                        before.current(),
                        before.lastApproved(),
                        standard,
                        day == null ? Map.<String, Double>of() : approved.getOrDefault(day, Map.of()))
                .anyMatch(inForce -> areSame(weights, inForce, ROUNDING));
    }

    /** Whether two sets of weights differ by no more than a tolerance anywhere. No weights at all are the same as nothing. */
    static boolean areSame(Map<String, Double> some, Map<String, Double> others, double tolerance) {
        return !held(some).isEmpty()
                && Stream.concat(some.keySet().stream(), others.keySet().stream())
                        .allMatch(
                                id -> Math.abs(some.getOrDefault(id, 0.0) - others.getOrDefault(id, 0.0)) <= tolerance);
    }

    static Set<String> held(Map<String, Double> weights) {
        return weights.entrySet().stream()
                .filter(weight -> weight.getValue() != 0)
                .map(Map.Entry::getKey)
                .collect(Collectors.toSet());
    }

    /** A date in a file may be anything, and one that no calendar reaches is no rebalance. */
    private List<Adjustment> adjustments(LocalDate from, LocalDate to) {
        try {
            return timetable.upTo(to).stream()
                    .filter(due -> !due.adjustmentDay().isBefore(from))
                    .toList();
        } catch (Refusal beyondTheCalendars) {
            return List.of();
        }
    }

    /** To the last close before the day. Empty when the index cannot be calculated that far. */
    private Optional<Run> runUpTo(LocalDate day) {
        return runs.computeIfAbsent(day, key -> {
            int lastClose = state.data().lastClose();
            if (lastClose < Days.of(day) - DAYS_OF_DRIFT) return Optional.empty();
            try {
                return Optional.of(
                        state.run(definition.id(), Map.of(), Days.date(Math.min(lastClose, Days.of(day) - 1))));
            } catch (Refusal notYet) {
                return Optional.empty();
            }
        });
    }

    /** The index, those that it extends, and its variants. */
    private Set<String> family() {
        Catalog catalog = state.catalog();
        Set<String> family = new LinkedHashSet<>(catalog.lineage(definition.id()));
        family.addAll(catalog.relatives(definition.id()));
        family.retainAll(catalog.ids());
        return family;
    }

    private String name(String id) {
        return state.catalog().settings(id).text("name");
    }
}
