package org.plumbline.model.definition;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.plumbline.model.Days;
import org.plumbline.model.calendar.Adjustment;
import org.plumbline.model.calendar.BusinessDays;
import org.plumbline.model.calendar.CalendarRule;
import org.plumbline.model.calendar.Calendars;
import org.plumbline.model.calendar.Schedule;
import org.plumbline.model.internal.parameter.TypedValues;
import org.plumbline.model.market.Decision;
import org.plumbline.model.market.Rulings;

/**
 * An index's calculation days and adjustments, across its amendments, market disruptions and extraordinary
 * rebalances.
 *
 * @deprecated For Plumbline's own use. See the supported API in the manual.
 */
@Deprecated
public final class Timetable {
    private final Definition definition;
    private final Calendars calendars;
    private final BusinessDays days;
    /** The calculation days as they would be without market disruptions. */
    private final BusinessDays undisrupted;
    /** The days that a weight file is approved for. */
    private final NavigableSet<LocalDate> approved;

    /** The rules that hold from each day. Of several amendments of one day the last has them all. */
    private final NavigableMap<LocalDate, Definition> eras = new TreeMap<>();

    public Timetable(Definition definition, Calendars calendars, Rulings rulings) {
        this.definition = definition;
        this.calendars = calendars;
        eras.put(LocalDate.MIN, definition);
        definition.life().amendments().forEach(amendment -> eras.put(amendment.from(), amendment.rules()));
        Map<LocalDate, CalendarRule> rules = new HashMap<>();
        eras.forEach((from, version) -> rules.put(from, version.calendar()));
        Set<LocalDate> disrupted = rulings.of(Decision.Type.MARKET_DISRUPTION).stream()
                .filter(decision -> definition.terms().decisionTypes().contains(decision.type()))
                .map(decision -> Days.date(decision.day()))
                .collect(Collectors.toSet());
        days = new BusinessDays(rules, disrupted, calendars);
        undisrupted = new BusinessDays(rules, Set.of(), calendars);
        approved = new TreeSet<>(rulings.weights().keySet());
    }

    public BusinessDays days() {
        return days;
    }

    /** What the index implements from its start up to a day, or to its end. Empty if it has no schedule. */
    public List<Adjustment> upTo(LocalDate to) {
        if (definition.schedule().isEmpty()) return List.of();
        LocalDate end = definition.life().end();
        return Schedule.fromStart(
                definition.start(), between(definition.start(), end != null && end.isBefore(to) ? end : to));
    }

    /** The adjustments that are due in a span, whether the index has started or not. */
    public List<Adjustment> between(LocalDate from, LocalDate to) {
        List<Adjustment> scheduled = scheduled(from, to);
        if (from.isAfter(to)) return scheduled;
        NavigableMap<LocalDate, Adjustment> plan = new TreeMap<>();
        // One that is postponed onto a later or a scheduled one gives way to it.
        for (LocalDate day : approved.subSet(from, true, to, true)) {
            if (!takesExtraordinary(day) || scheduledFor(day).isPresent()) continue;
            Adjustment extraordinary = extraordinary(day);
            plan.put(extraordinary.adjustmentDay(), extraordinary);
        }
        scheduled.forEach(due -> plan.put(due.adjustmentDay(), due));
        return List.copyOf(plan.values());
    }

    /**
     * The adjustment that a weight file for a day is implemented in: the start, a scheduled one or an extraordinary one.
     * Empty if the day can have none. After a market disruption, both the day as it was due and the day that it is postponed to
     * name it.
     */
    public Optional<Adjustment> adjustmentFor(LocalDate day) {
        if (day.equals(definition.start())) return upTo(day).stream().findFirst();
        boolean open = days.isBusinessDay(day) || approved.contains(day);
        return scheduledFor(day)
                .or(() -> open && takesExtraordinary(day) ? Optional.of(extraordinary(day)) : Optional.empty());
    }

    /** Whether an adjustment is off the schedule, and takes place only because a weight file is approved for its day. */
    public boolean isExtraordinary(Adjustment adjustment) {
        LocalDate day = adjustment.selectionDay();
        return takesExtraordinary(day)
                && scheduledFor(adjustment.adjustmentDay()).isEmpty();
    }

    private boolean takesExtraordinary(LocalDate day) {
        LocalDate end = definition.life().end();
        return day.isAfter(definition.start())
                && (end == null || !day.isAfter(end))
                && takesExtraordinary(definition.on(day))
                && undisrupted.isBusinessDay(day);
    }

    private static boolean takesExtraordinary(Definition rules) {
        return rules.weighting().map(Weighting::scheme).equals(Optional.of(Weighting.Scheme.SUBMITTED))
                && TypedValues.of(TypedValues.EXTRAORDINARY, rules.sections())
                        .map(Boolean::valueOf)
                        .orElse(false);
    }

    /** It is its own selection and fixing day, and is phased in like any other. */
    private Adjustment extraordinary(LocalDate day) {
        List<LocalDate> closes = IntStream.range(
                        0, definition.on(day).schedule().orElseThrow().rebalanceDays())
                .mapToObj(n -> undisrupted.plusTradingDays(day, n))
                .toList();
        return days.postponed(new Adjustment(day, closes, false));
    }

    /** The scheduled adjustment that was due on a day, or is postponed to it. */
    private Optional<Adjustment> scheduledFor(LocalDate day) {
        LocalDate monthBefore = Collections.max(List.of(day.minusMonths(1), Calendars.FIRST_DAY));
        return scheduled(day, day).stream()
                .findFirst()
                .or(() -> scheduled(monthBefore, day).stream()
                        .filter(due -> due.adjustmentDay().equals(day))
                        .findFirst());
    }

    private List<Adjustment> scheduled(LocalDate from, LocalDate to) {
        NavigableMap<LocalDate, NavigableMap<LocalDate, Adjustment>> byDay = new TreeMap<>();
        eras.forEach((since, rules) -> rules.schedule()
                .ifPresent(schedule -> schedule.between(from, to, new BusinessDays(rules.calendar(), calendars))
                        .forEach(due -> byDay.computeIfAbsent(due.adjustmentDay(), day -> new TreeMap<>())
                                .put(since, due))));
        List<Adjustment> plan = new ArrayList<>();
        for (NavigableMap<LocalDate, Adjustment> byEra : byDay.values()) {
            Adjustment next = counting(byEra).map(days::postponed).orElse(null);
            if (next == null) continue;
            // One that is postponed onto the next gives way to it.
            if (!plan.isEmpty() && !plan.get(plan.size() - 1).adjustmentDay().isBefore(next.adjustmentDay())) {
                if (!next.isFull() && plan.get(plan.size() - 1).isFull()) continue;
                plan.remove(plan.size() - 1);
            }
            plan.add(next);
        }
        return plan;
    }

    /** Of the adjustments that different rules put on one day, the one that takes place. */
    private Optional<Adjustment> counting(NavigableMap<LocalDate, Adjustment> byEra) {
        Optional<Adjustment> inForce = byEra.entrySet().stream()
                .filter(due -> due.getKey().equals(eraOf(due.getValue())))
                .map(Map.Entry::getValue)
                .max(Comparator.comparing(Adjustment::selectionDay));
        // The old rules select after the amendment and the new ones before it: the old apply.
        return inForce.or(() -> byEra.descendingMap().entrySet().stream()
                .filter(due -> due.getKey().isBefore(eraOf(due.getValue())) && byEra.containsKey(eraOf(due.getValue())))
                .findFirst()
                .map(due -> due.getValue()
                        .underRulesOf(
                                requireNonNull(eras.higherKey(due.getKey())).minusDays(1))));
    }

    private LocalDate eraOf(Adjustment adjustment) {
        return requireNonNull(eras.floorKey(adjustment.selectionDay()));
    }
}
