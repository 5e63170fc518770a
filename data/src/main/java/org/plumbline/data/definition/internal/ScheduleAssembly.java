package org.plumbline.data.definition.internal;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.plumbline.model.Words;
import org.plumbline.model.calendar.Calendars;
import org.plumbline.model.calendar.Schedule;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Problem;

/** Puts a schedule together. */
record ScheduleAssembly(Checked keys) {
    /** As a day rule counts them. */
    private static final Map<String, Integer> ORDINALS =
            Map.of("first", 1, "second", 2, "third", 3, "fourth", 4, "last", -1);

    /** What a schedule takes for weights that are not fixed by a lead. */
    private static final int NO_FIXING_LEAD = -1;

    Schedule schedule() {
        boolean ownRule = keys.has(ScheduleKeys.SELECTION_DAY);
        int monthsBefore = keys.whole(ScheduleKeys.SELECTION_MONTHS_BEFORE);
        if (!ownRule && monthsBefore != 0)
            keys.reject(
                    ScheduleKeys.SELECTION_MONTHS_BEFORE,
                    Problem.of(Fault.CONFLICT, "it needs a rule for the selection day.")
                            .advise("Add {key}.", ScheduleKeys.SELECTION_DAY.term()));
        Set<LocalDate> dates = furtherDates();
        Schedule schedule = new Schedule(
                months(ScheduleKeys.MONTHS),
                months(ScheduleKeys.REVIEW_MONTHS),
                dayRule(ScheduleKeys.DAY),
                keys.whole(ScheduleKeys.SELECTION_LEAD),
                keys.choice(ScheduleKeys.LEAD_UNIT),
                keys.is(ScheduleKeys.LEAD_FROM, ScheduleKeys.LeadFrom.POSTPONED),
                keys.whole(ScheduleKeys.REBALANCE_DAYS),
                months(ScheduleKeys.REWEIGHT_MONTHS),
                dates,
                ownRule ? new Schedule.SelectionRule(dayRule(ScheduleKeys.SELECTION_DAY), monthsBefore) : null,
                keys.wholeOr(WeightKeys.FIXING_LEAD, NO_FIXING_LEAD));
        if (!ownRule && schedule.fixingLead() > schedule.lead())
            keys.reject(
                    WeightKeys.FIXING_LEAD,
                    Problem.of(
                                    Fault.CONFLICT,
                                    "the fixing day would be before the selection day, whose lead is {lead}.",
                                    schedule.lead())
                            .advise("Shorten it, or select earlier."));
        if (!ownRule && schedule.leadFromPostponed() && keys.flag(CalendarKeys.COMPONENTS))
            keys.reject(
                    CalendarKeys.COMPONENTS,
                    Problem.of(
                                    Fault.CONFLICT,
                                    "the selection decides how far the adjustment is postponed, so its own day cannot count from the postponed one.")
                            .advise(
                                    "Set {lead} to \"scheduled\", or switch {components} off.",
                                    ScheduleKeys.LEAD_FROM.term(),
                                    CalendarKeys.COMPONENTS.term()));
        return schedule;
    }

    private Set<LocalDate> furtherDates() {
        Set<LocalDate> dates = new HashSet<>(keys.dates(ScheduleKeys.DATES));
        if (!dates.stream().allMatch(date -> Checked.isInCalendars(date) && date.isAfter(Calendars.FIRST_DAY)))
            keys.reject(
                    ScheduleKeys.DATES,
                    Problem.of(Fault.INVALID, "a date is outside the calendars.")
                            .advise("Check its year."));
        return dates;
    }

    private Set<Integer> months(Declared<List<Integer>> key) {
        return new HashSet<>(keys.wholes(key));
    }

    /** Reads an ordinal, and then "business day" or a weekday. */
    private Schedule.DayRule dayRule(Declared<String> key) {
        String[] words = (keys.text(key).toLowerCase(Locale.ROOT).strip() + " ").split(" ", 2);
        DayOfWeek weekday = Words.constant(DayOfWeek.class, words[1]).orElse(null);
        if (!ORDINALS.containsKey(words[0])
                || (weekday == null && !words[1].strip().equals("business day")))
            keys.reject(
                    key,
                    Problem.of(
                            Fault.INVALID,
                            "write it like \"first business day\", \"last business day\" or \"third friday\"."));
        return new Schedule.DayRule(ORDINALS.getOrDefault(words[0], 1), weekday);
    }
}
