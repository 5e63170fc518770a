package org.plumbline.model.calendar;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import org.plumbline.model.Days;

/** An index's business days and trading days. */
public final class BusinessDays {
    private final CalendarRule rule;
    private final Map<Integer, Integer> following = new ConcurrentHashMap<>();
    private final List<MarketCalendar> open;
    private final List<MarketCalendar> trading;

    public BusinessDays(CalendarRule rule, Calendars calendars) {
        this.rule = rule;
        this.open = rule.open().stream().map(calendars::get).toList();
        this.trading = rule.trading().stream().map(calendars::get).toList();
    }

    public boolean isBusinessDay(LocalDate date) {
        boolean weekday = Days.isWeekday(Days.of(date));
        if (ignoresHolidays(date)) return weekday;
        if (!weekday && open.stream().noneMatch(MarketCalendar::isOwn)) return false;
        for (MarketCalendar calendar : open) {
            if (!calendar.isOpen(date)) return false;
        }
        return true;
    }

    public boolean isTradingDay(LocalDate date) {
        if (!isBusinessDay(date)) return false;
        if (ignoresHolidays(date)) return true;
        return trading.stream()
                .map(calendar -> calendar.session(date))
                .allMatch(session -> rule.fullSessions() ? session == Session.OPEN : session != Session.CLOSED);
    }

    /** The n-th business day after the date, or before it for a negative n. */
    public LocalDate plus(LocalDate date, int n) {
        return step(date, n, this::isBusinessDay);
    }

    /** The next business day, for the daily loops. Days are as in {@link Days}. */
    public int after(int day) {
        return following.computeIfAbsent(day, from -> Days.of(plus(Days.date(from), 1)));
    }

    public LocalDate onOrAfter(LocalDate date) {
        return plus(date.minusDays(1), 1);
    }

    LocalDate plusTradingDays(LocalDate date, int n) {
        return step(date, n, this::isTradingDay);
    }

    static LocalDate step(LocalDate from, int n, Predicate<LocalDate> counts) {
        LocalDate date = from;
        int left = Math.abs(n);
        while (left > 0) {
            date = date.plusDays(Integer.signum(n));
            if (counts.test(date)) left--;
        }
        return date;
    }

    private boolean ignoresHolidays(LocalDate date) {
        return rule.from() != null && date.isBefore(rule.from());
    }
}
