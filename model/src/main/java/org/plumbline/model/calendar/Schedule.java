package org.plumbline.model.calendar;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.TemporalAdjusters;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.plumbline.model.Days;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.internal.problem.Term;

/**
 * When an index selects and adjusts. A scheduled day that is no trading day is postponed to the next one.
 *
 * @param months months (1 to 12) of a full selection
 * @param reviewMonths months of a dividend-cut review
 * @param lead how long before the adjustment the selection day is, in {@code leadUnit}
 * @param leadFromPostponed whether the lead counts from the adjustment day as postponed, not as scheduled
 * @param rebalanceDays trading days over which new weights are phased in
 * @param reweightMonths months in which the members are weighted anew
 * @param dates further days of a full selection's adjustment
 * @param selection the selection day's own rule, in place of the lead
 * @param fixingLead business days from the fixing day to the adjustment day as scheduled; negative for the selection day
 * @deprecated For Plumbline's own use. See the supported API in the manual.
 */
@Deprecated
public record Schedule(
        Set<Integer> months,
        Set<Integer> reviewMonths,
        DayRule day,
        int lead,
        LeadUnit leadUnit,
        boolean leadFromPostponed,
        int rebalanceDays,
        Set<Integer> reweightMonths,
        Set<LocalDate> dates,
        @Nullable SelectionRule selection,
        int fixingLead) {
    /** A day of the adjustment's month, or of an earlier one. It is never postponed. */
    public record SelectionRule(DayRule day, int monthsBefore) {}

    /** What a selection day's lead is counted in. */
    public enum LeadUnit {
        WEEKDAYS,
        BUSINESS_DAYS,
        CALENDAR_DAYS
    }

    /**
     * A day of the month.
     *
     * @param ordinal 1 for the first, -1 for the last
     * @param weekday the weekday that is counted, or null to count business days
     */
    public record DayRule(int ordinal, @Nullable DayOfWeek weekday) {
        LocalDate in(YearMonth month, BusinessDays days) {
            if (weekday != null) return month.atDay(1).with(TemporalAdjusters.dayOfWeekInMonth(ordinal, weekday));
            return days.plus(
                    ordinal > 0
                            ? month.atDay(1).minusDays(1)
                            : month.atEndOfMonth().plusDays(1),
                    ordinal);
        }
    }

    public Schedule {
        months = Set.copyOf(months);
        reviewMonths = Set.copyOf(reviewMonths);
        reweightMonths = Set.copyOf(reweightMonths);
        dates = Set.copyOf(dates);
    }

    public Schedule(
            Set<Integer> months,
            Set<Integer> reviewMonths,
            DayRule day,
            int lead,
            LeadUnit leadUnit,
            boolean leadFromPostponed,
            int rebalanceDays) {
        this(months, reviewMonths, day, lead, leadUnit, leadFromPostponed, rebalanceDays, Set.of(), Set.of(), null, -1);
    }

    /** The adjustments whose adjustment day lies in the span, both ends included. */
    public List<Adjustment> between(LocalDate from, LocalDate to, BusinessDays days) {
        SortedMap<LocalDate, Adjustment> found = new TreeMap<>();
        // The month before may have been postponed into the span.
        YearMonth first = YearMonth.from(from);
        if (!first.equals(YearMonth.from(Calendars.FIRST_DAY))) first = first.minusMonths(1);
        for (YearMonth month = first; !month.isAfter(YearMonth.from(to)); month = month.plusMonths(1)) {
            int number = month.getMonthValue();
            boolean full = months.contains(number);
            boolean review = !full && reviewMonths.contains(number);
            if (!full && !review && !reweightMonths.contains(number)) continue;
            Adjustment next = adjustment(month, day.in(month, days), review, !full && !review, days);
            found.put(next.adjustmentDay(), next);
        }
        for (LocalDate stated : new TreeSet<>(dates)) {
            if (stated.isBefore(first.atDay(1)) || stated.isAfter(to)) continue;
            Adjustment next = adjustment(YearMonth.from(stated), stated, false, false, days);
            found.put(next.adjustmentDay(), next);
        }
        return found.values().stream()
                .filter(next -> !next.adjustmentDay().isBefore(from)
                        && !next.adjustmentDay().isAfter(to))
                .toList();
    }

    private Adjustment adjustment(
            YearMonth month, LocalDate scheduled, boolean review, boolean reweighting, BusinessDays days) {
        LocalDate adjustmentDay = days.plusTradingDays(scheduled.minusDays(1), 1);
        List<LocalDate> closes = IntStream.range(0, rebalanceDays)
                .mapToObj(n -> days.plusTradingDays(adjustmentDay, n))
                .toList();
        LocalDate selectionDay = selection != null
                ? selection.day().in(month.minusMonths(selection.monthsBefore()), days)
                : selectionDay(leadFromPostponed ? adjustmentDay : scheduled, days);
        LocalDate fixingDay = fixingLead < 0 ? selectionDay : days.plus(scheduled, -fixingLead);
        if (selectionDay.isAfter(adjustmentDay))
            throw Problem.of(
                            Fault.CONFLICT,
                            "the adjustment of {adjustment} would be selected after it, on {selection}.",
                            adjustmentDay,
                            selectionDay)
                    .advise(
                            "Choose an earlier {day}, or more {months}.",
                            Term.key("schedule.selection_day"),
                            Term.key("schedule.selection_months_before"))
                    .refusal();
        if (fixingDay.isBefore(selectionDay))
            throw Problem.of(
                            Fault.CONFLICT,
                            "the adjustment of {adjustment} would be fixed on {fixing}, before its selection day, {selection}.",
                            adjustmentDay,
                            fixingDay,
                            selectionDay)
                    .advise("Shorten {lead}, or select earlier.", Term.key("weights.fixing_lead"))
                    .refusal();
        return new Adjustment(selectionDay, closes, review, selectionDay, reweighting, fixingDay);
    }

    /**
     * What an index that starts on a day implements up to another. The first composition is implemented at once, and a
     * start that is no scheduled full adjustment day is its own selection day.
     */
    public List<Adjustment> fromStart(LocalDate start, LocalDate to, BusinessDays days) {
        return fromStart(start, between(start, to, days));
    }

    /** The same, from the adjustments that are due on or after the start. */
    public static List<Adjustment> fromStart(LocalDate start, List<Adjustment> due) {
        List<Adjustment> plan = new ArrayList<>(List.of(new Adjustment(start, List.of(start), false)));
        for (Adjustment next : due) {
            if (next.adjustmentDay().equals(start)) {
                if (next.isFull()) plan.set(0, next.on(List.of(start)));
            } else if (next.isFull() || !next.selectionDay().isBefore(start)) {
                plan.add(next);
            }
        }
        return plan;
    }

    private LocalDate selectionDay(LocalDate from, BusinessDays days) {
        return switch (leadUnit) {
            case CALENDAR_DAYS -> from.minusDays(lead);
            case BUSINESS_DAYS -> days.plus(from, -lead);
            case WEEKDAYS -> BusinessDays.step(from, -lead, date -> Days.isWeekday(Days.of(date)));
        };
    }
}
