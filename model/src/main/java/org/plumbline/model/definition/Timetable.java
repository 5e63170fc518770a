package org.plumbline.model.definition;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.plumbline.model.Days;
import org.plumbline.model.calendar.Adjustment;
import org.plumbline.model.calendar.BusinessDays;
import org.plumbline.model.calendar.CalendarRule;
import org.plumbline.model.calendar.Calendars;
import org.plumbline.model.calendar.Schedule;
import org.plumbline.model.market.Decision;
import org.plumbline.model.market.Rulings;

/**
 * An index's calculation days and adjustments, across its amendments and market disruptions.
 *
 * @deprecated For Plumbline's own use. See the supported API in the manual.
 */
@Deprecated
public final class Timetable {
    private final Definition definition;
    private final Calendars calendars;
    private final BusinessDays days;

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
