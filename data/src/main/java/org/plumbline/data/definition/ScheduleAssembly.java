package org.plumbline.data.definition;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.plumbline.model.Words;
import org.plumbline.model.calendar.Calendars;
import org.plumbline.model.calendar.Schedule;

/** Puts a schedule together from settings. */
record ScheduleAssembly(Checked keys) {
    private static final List<String> ORDINALS = List.of("last", "", "first", "second", "third", "fourth");

    Schedule schedule() {
        boolean ownRule = keys.settings.has("schedule.selection_day");
        int monthsBefore = keys.whole("schedule.selection_months_before", 0, 12);
        keys.require(
                ownRule || monthsBefore == 0,
                "schedule.selection_months_before",
                "it needs a rule for the selection day. Add schedule.selection_day.");
        Set<LocalDate> dates =
                keys.texts("schedule.dates").stream().map(LocalDate::parse).collect(Collectors.toSet());
        keys.require(
                dates.stream()
                        .allMatch(date ->
                                date.getYear() < Calendars.LAST_DAY.getYear() && date.isAfter(Calendars.FIRST_DAY)),
                "schedule.dates",
                "a date is outside the calendars. Check its year.");
        Schedule schedule = new Schedule(
                months("schedule.months"),
                months("schedule.review_months"),
                dayRule("schedule.day"),
                keys.whole("schedule.selection_lead", 0, 60),
                keys.choice("schedule.lead_unit", Schedule.LeadUnit.class),
                keys.text("schedule.lead_from").equals("postponed"),
                keys.whole("schedule.rebalance_days", 1, 15),
                months("schedule.reweight_months"),
                dates,
                ownRule ? new Schedule.SelectionRule(dayRule("schedule.selection_day"), monthsBefore) : null,
                (int) keys.number("weights.fixing_lead", 0, 60, -1));
        keys.require(
                ownRule || schedule.fixingLead() <= schedule.lead(),
                "weights.fixing_lead",
                "the fixing day would be before the selection day, whose lead is " + schedule.lead()
                        + ". Shorten it, or select earlier.");
        return schedule;
    }

    private Set<Integer> months(String key) {
        List<Long> months = keys.texts(key).stream().map(Long::valueOf).toList();
        keys.require(months.stream().allMatch(month -> month >= 1 && month <= 12), key, "months are numbered 1 to 12.");
        return months.stream().map(Long::intValue).collect(Collectors.toSet());
    }

    private Schedule.DayRule dayRule(String key) {
        String[] words = (keys.text(key).toLowerCase(Locale.ROOT).strip() + " ").split(" ", 2);
        int ordinal = ORDINALS.indexOf(words[0]) - 1;
        DayOfWeek weekday = Words.constant(DayOfWeek.class, words[1]).orElse(null);
        keys.require(
                ordinal != -2
                        && ordinal != 0
                        && (weekday != null || words[1].strip().equals("business day")),
                key,
                "write it like \"first business day\", \"last business day\" or \"third friday\".");
        return new Schedule.DayRule(ordinal, weekday);
    }
}
