package org.plumbline.model.selection.internal;

import java.time.LocalDate;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plumbline.model.Days;
import org.plumbline.model.Refusal;
import org.plumbline.model.calendar.Adjustment;
import org.plumbline.model.calendar.Calendars;
import org.plumbline.model.definition.Definition;
import org.plumbline.model.definition.Timetable;
import org.plumbline.model.definition.internal.Fallback;
import org.plumbline.model.definition.internal.SelectionParty;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.market.ApprovedWeights;
import org.plumbline.model.market.Histories;
import org.plumbline.model.market.History;
import org.plumbline.model.market.Rulings;
import org.plumbline.model.selection.internal.ComponentSessions.Closure;
import org.plumbline.model.working.Warnings;

/**
 * The adjustments of one run, in order, and the weight files by the days that they are implemented on.
 *
 * <p>Under {@code calendar.components} an adjustment's days depend on who is held and selected, which only the walk knows.
 * So the first walk settles each one as it passes its selection day. That changes nothing before the day being calculated,
 * so a replay reads the same plan, and has nothing left to settle.
 */
public final class Plan extends AbstractList<Adjustment> {
    private final Definition definition;
    private final Calendars calendars;
    private final Timetable timetable;
    private final Warnings warnings;

    /** The weight files by the adjustment days of the timetable. */
    private final NavigableMap<LocalDate, ApprovedWeights> approved;

    /** As scheduled, in the order of their selection days. */
    private final List<Adjustment> waiting;

    /** By the adjustment as scheduled. */
    private final Map<Adjustment, ComponentSessions.Outcome> settled = new HashMap<>();

    /** Settled for the members alone, because the selection could not be made. */
    private final Set<Adjustment> unselected = new HashSet<>();

    /** As scheduled, less those that gave way. */
    private final List<Adjustment> standing;

    private final Set<Adjustment> dropped = new HashSet<>();

    private Rulings rulings;

    /** Takes the rulings with each weight file under the adjustment day that the timetable gives it. */
    public Plan(
            Definition definition,
            Calendars calendars,
            Timetable timetable,
            LocalDate horizon,
            Rulings rulings,
            Warnings warnings) {
        this.definition = definition;
        this.calendars = calendars;
        this.timetable = timetable;
        this.rulings = rulings;
        this.warnings = warnings;
        approved = new TreeMap<>(rulings.weights());
        standing = new ArrayList<>(timetable.upTo(horizon));
        waiting = standing.stream()
                .filter(due -> ComponentSessions.governs(definition, due))
                .sorted(Comparator.comparing(Adjustment::selectionDay))
                .collect(Collectors.toCollection(ArrayList::new));
    }

    @Override
    public Adjustment get(int index) {
        return real(standing.get(index));
    }

    @Override
    public int size() {
        return standing.size();
    }

    public Rulings rulings() {
        return rulings;
    }

    /** An adjustment of the timetable on the days that it has now. */
    public Adjustment real(Adjustment due) {
        ComponentSessions.Outcome outcome = settled.isEmpty() ? null : settled.get(due);
        return outcome == null ? due : outcome.adjustment();
    }

    /** One of this plan's adjustments as the timetable has it. A weight file names that day. */
    public Adjustment asScheduled(Adjustment real) {
        return standing.stream()
                .filter(due -> real(due).equals(real))
                .findFirst()
                .orElse(real);
    }

    /** Whether a component's exchange may yet postpone it, because its selection is not known. */
    public boolean isProvisional(Adjustment adjustment) {
        return waiting.contains(adjustment) || unselected.contains(adjustment);
    }

    /** Whether an adjustment of the timetable has its real days. */
    public boolean isSettled(Adjustment due) {
        return settled.containsKey(due) && !unselected.contains(real(due));
    }

    /** Whether an adjustment of the timetable gave way to another, or is postponed past the index's end. */
    public boolean isDropped(Adjustment due) {
        return dropped.contains(due);
    }

    /** What postponed the steps of one of this plan's adjustments, by date. */
    public List<Closure> closures(Adjustment real) {
        ComponentSessions.Outcome outcome = settled.isEmpty() ? null : settled.get(asScheduled(real));
        return outcome == null ? List.of() : outcome.closures();
    }

    /** The exchanges without a calendar among those that one of this plan's adjustments waits for. They count as open. */
    public List<String> assumedOpen(Adjustment real) {
        ComponentSessions.Outcome outcome = settled.get(asScheduled(real));
        return outcome == null ? List.of() : outcome.assumedOpen();
    }

    /** The market disruptions that postponed the steps of one of this plan's adjustments, by date. */
    public List<LocalDate> disruptions(Adjustment real) {
        Timetable undisrupted = new Timetable(definition, calendars, new Rulings(List.of(), approved));
        List<LocalDate> scheduled = asScheduled(real).days();
        LocalDate first = undisrupted.upTo(real.lastDay()).stream()
                .filter(due -> timetable.days().postponed(due).days().equals(scheduled))
                .map(Adjustment::adjustmentDay)
                .findFirst()
                .orElse(scheduled.get(0));
        return first.datesUntil(real.lastDay())
                .filter(date -> undisrupted.days().isBusinessDay(date)
                        && !timetable.days().isBusinessDay(date))
                .toList();
    }

    /** The adjustments that would be or are under way on a date and have a postponed step, with their closures. */
    public Map<Adjustment, List<Closure>> postponedAround(LocalDate date) {
        if (settled.isEmpty()) return Map.of();
        Map<Adjustment, List<Closure>> found = new LinkedHashMap<>();
        for (Adjustment due : standing) {
            if (due.adjustmentDay().isAfter(date)) break;
            ComponentSessions.Outcome outcome = settled.get(due);
            if (outcome != null
                    && !outcome.closures().isEmpty()
                    && !outcome.adjustment().lastDay().isBefore(date))
                found.put(outcome.adjustment(), outcome.closures());
        }
        return found;
    }

    /** The adjustments that are still to be settled and whose selection day is on or before a day. */
    public List<Adjustment> selectedBy(int day) {
        int count = 0;
        while (count < waiting.size() && Days.of(waiting.get(count).selectionDay()) <= day) count++;
        return count == 0 ? List.of() : List.copyOf(waiting.subList(0, count));
    }

    /**
     * Gives an adjustment its real days, and returns it with them.
     *
     * @param members the components at the close of its selection day
     * @param selection may refuse. The index then stops on the adjustment day, as it does without the rule, and no earlier.
     */
    public Adjustment settle(Adjustment due, List<History> members, Supplier<List<History>> selection) {
        List<History> instruments = new ArrayList<>();
        if (!due.selectionDay().isBefore(definition.start())) instruments.addAll(members);
        boolean isSelected = true;
        try {
            instruments.addAll(selection.get());
        } catch (Refusal unselectable) {
            isSelected = false;
        }
        ComponentSessions sessions = new ComponentSessions(definition, calendars, due, instruments);
        sessions.warnOfUnknownExchanges(warnings);
        waiting.remove(due);
        settled.put(due, sessions.apply(timetable.days(), timetable.isExtraordinary(due)));
        Adjustment real = real(due);
        if (!isSelected) unselected.add(real);
        LocalDate end = definition.life().end();
        if (end != null && real.adjustmentDay().isAfter(end)) drop(due);
        dropOvertaken(Days.of(due.selectionDay()));
        moveFiles();
        return real;
    }

    /** One that is postponed onto or past the next gives way to it, unless it alone has a full selection. An extraordinary rebalance keeps its first day, so that is known before it is settled. */
    private void dropOvertaken(int today) {
        for (int at = 1; at < standing.size(); at++) {
            Adjustment earlier = get(at - 1);
            Adjustment later = get(at);
            if (earlier.adjustmentDay().isBefore(later.adjustmentDay())
                    || waiting.contains(earlier)
                    || (waiting.contains(later) && !timetable.isExtraordinary(later))) continue;
            boolean keepsEarlier = earlier.isFull() && !later.isFull();
            Adjustment loser = standing.get(keepsEarlier ? at : at - 1);
            drop(loser);
            warnings.warn(
                    today,
                    Problem.of(
                            Fault.PASSED_OVER,
                            "the adjustment scheduled for {day} does not take place: closed exchanges make it meet that of {other}.",
                            loser.adjustmentDay(),
                            (keepsEarlier ? earlier : later).adjustmentDay()));
            at = 0;
        }
    }

    private void drop(Adjustment due) {
        standing.remove(due);
        dropped.add(due);
    }

    /** A file goes with its rebalance, and a postponed rebalance takes no other. */
    private void moveFiles() {
        if (approved.isEmpty()) return;
        Map<LocalDate, ApprovedWeights> files = new HashMap<>(approved);
        for (Adjustment due : standing) {
            LocalDate day = real(due).adjustmentDay();
            // An adjustment that is still to be settled keeps its own file until then.
            if (day.equals(due.adjustmentDay())
                    || waiting.stream().anyMatch(other -> other.adjustmentDay().equals(day))) continue;
            files.compute(day, (key, other) -> approved.get(due.adjustmentDay()));
        }
        rulings = new Rulings(rulings.decisions(), files);
    }

    /** Who has a weight in an adjustment whose weights are stated or submitted, as it stands on the selection day. */
    public List<History> stated(Adjustment due, Histories histories) {
        Definition rules = definition.rulesOf(due);
        Optional<SelectionParty> party = SelectionParty.of(rules);
        Optional<Fallback> fallback = party.isEmpty()
                ? Optional.of(Fallback.DEFAULT)
                : party.get().fallbackOn(due.adjustmentDay(), rules.start(), approved.keySet());
        Map<String, Double> weights = new HashMap<>();
        switch (fallback.orElse(Fallback.LAST)) {
            case DEFAULT ->
                rules.weighting().orElseThrow().components().forEach(named -> weights.put(named.id(), named.weight()));
            case LAST ->
                Optional.ofNullable(approved.floorEntry(due.adjustmentDay()))
                        .ifPresent(file -> weights.putAll(file.getValue().weights()));
            case KEEP -> {}
        }
        return weights.entrySet().stream()
                .filter(weight -> weight.getValue() != 0)
                .flatMap(weight -> Stream.ofNullable(histories.find(weight.getKey())))
                .filter(history -> !histories.isRemoved(history, Days.of(due.selectionDay())))
                .toList();
    }
}
