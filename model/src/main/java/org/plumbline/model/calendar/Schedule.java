package org.plumbline.model.calendar;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.TemporalAdjusters;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.plumbline.model.Days;

/**
 * When an index selects and adjusts. A scheduled day that is no trading day is postponed to the next one.
 *
 * @param months months (1 to 12) of a full selection
 * @param reviewMonths months of a dividend-cut review
 * @param lead how long before the adjustment the selection day is, in {@code leadUnit}
 * @param leadFromPostponed whether the lead counts from the adjustment day as postponed, not as scheduled
 * @param rebalanceDays trading days over which new weights are phased in
 */
public record Schedule(
        Set<Integer> months,
        Set<Integer> reviewMonths,
        DayRule day,
        int lead,
        LeadUnit leadUnit,
        boolean leadFromPostponed,
        int rebalanceDays) {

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
    }

    /** The adjustments whose adjustment day lies in the span, both ends included. */
    public List<Adjustment> between(LocalDate from, LocalDate to, BusinessDays days) {
        List<Adjustment> found = new ArrayList<>();
        // The month before may have been postponed into the span.
        YearMonth first = YearMonth.from(from);
        if (!first.equals(YearMonth.from(Calendars.FIRST_DAY))) first = first.minusMonths(1);
        for (YearMonth month = first; !month.isAfter(YearMonth.from(to)); month = month.plusMonths(1)) {
            boolean full = months.contains(month.getMonthValue());
            if (!full && !reviewMonths.contains(month.getMonthValue())) continue;
            LocalDate scheduled = day.in(month, days);
            LocalDate adjustmentDay = days.plusTradingDays(scheduled.minusDays(1), 1);
            if (adjustmentDay.isBefore(from) || adjustmentDay.isAfter(to)) continue;
            List<LocalDate> closes = IntStream.range(0, rebalanceDays)
                    .mapToObj(n -> days.plusTradingDays(adjustmentDay, n))
                    .toList();
            found.add(new Adjustment(selectionDay(leadFromPostponed ? adjustmentDay : scheduled, days), closes, !full));
        }
        return found;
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
                if (!next.review()) plan.set(0, next.on(List.of(start)));
            } else if (!next.review() || !next.selectionDay().isBefore(start)) {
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
