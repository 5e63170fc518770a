package org.plumbline.model.calendar;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plumbline.model.Days;

/**
 * An index's business days and trading days.
 *
 * @deprecated For Plumbline's own use. See the supported API in the manual.
 */
@Deprecated
public final class BusinessDays {
    private final NavigableMap<LocalDate, Era> eras = new TreeMap<>();
    private final Set<LocalDate> disrupted;
    private final Map<Integer, Integer> following = new ConcurrentHashMap<>();

    private record Era(
            CalendarRule rule, List<MarketCalendar> open, List<MarketCalendar> trading, boolean mayOpenAtWeekends) {
        Era(CalendarRule rule, List<MarketCalendar> open, List<MarketCalendar> trading) {
            this(rule, open, trading, open.stream().anyMatch(MarketCalendar::isOwn));
        }

        boolean ignoresHolidays(LocalDate date) {
            return rule.from() != null && date.isBefore(rule.from());
        }
    }

    public BusinessDays(CalendarRule rule, Calendars calendars) {
        this(Map.of(LocalDate.MIN, rule), Set.of(), calendars);
    }

    /** Takes each rule by the day that it holds from, the first by {@link LocalDate#MIN}, and the days of market disruptions. */
    public BusinessDays(Map<LocalDate, CalendarRule> rules, Set<LocalDate> disrupted, Calendars calendars) {
        this.disrupted = Set.copyOf(disrupted);
        rules.forEach((from, rule) -> eras.put(
                from,
                new Era(
                        rule,
                        rule.open().stream().map(calendars::get).toList(),
                        rule.trading().stream().map(calendars::get).toList())));
    }

    private BusinessDays(BusinessDays other, Set<LocalDate> more) {
        eras.putAll(other.eras);
        disrupted = Stream.concat(other.disrupted.stream(), more.stream()).collect(Collectors.toUnmodifiableSet());
    }

    /** With further days of market disruptions. */
    public BusinessDays without(Set<LocalDate> dates) {
        return new BusinessDays(this, dates);
    }

    public boolean isBusinessDay(LocalDate date) {
        if (disrupted.contains(date)) return false;
        Era era = era(date);
        boolean weekday = Days.isWeekday(Days.of(date));
        if (era.ignoresHolidays(date)) return weekday;
        if (!weekday && !era.mayOpenAtWeekends()) return false;
        for (MarketCalendar calendar : era.open()) {
            if (!calendar.isOpen(date)) return false;
        }
        return true;
    }

    public boolean isTradingDay(LocalDate date) {
        if (!isBusinessDay(date)) return false;
        Era era = era(date);
        return era.ignoresHolidays(date)
                || era.trading().stream()
                        .map(calendar -> calendar.session(date))
                        .allMatch(session ->
                                era.rule().fullSessions() ? session == Session.OPEN : session != Session.CLOSED);
    }

    /** A close of the adjustment that is no business day moves to the next trading day, and pushes the later ones on. */
    public Adjustment postponed(Adjustment adjustment) {
        List<LocalDate> closes = new ArrayList<>();
        LocalDate last = adjustment.adjustmentDay().minusDays(1);
        for (LocalDate day : adjustment.days()) {
            last = !day.isAfter(last) ? plusTradingDays(last, 1) : isBusinessDay(day) ? day : plusTradingDays(day, 1);
            closes.add(last);
        }
        return adjustment.on(closes);
    }

    /** The n-th business day after the date, or before it for a negative n. */
    public LocalDate plus(LocalDate date, int n) {
        return step(date, n, this::isBusinessDay);
    }

    /** The next business day, for the daily loops. Days are as in {@link Days}. */
    public int after(int day) {
        Integer known = following.get(day);
        return known != null ? known : following.computeIfAbsent(day, from -> Days.of(plus(Days.date(from), 1)));
    }

    public LocalDate onOrAfter(LocalDate date) {
        return plus(date.minusDays(1), 1);
    }

    public LocalDate plusTradingDays(LocalDate date, int n) {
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

    private Era era(LocalDate date) {
        return requireNonNull(eras.floorEntry(date)).getValue();
    }
}
