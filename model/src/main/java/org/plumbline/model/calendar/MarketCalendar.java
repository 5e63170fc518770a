package org.plumbline.model.calendar;

import java.time.LocalDate;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.plumbline.model.Days;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Problem;

/**
 * The sessions of one exchange or payment system: its rules, then its one-off days, then the user's changes.
 *
 * @deprecated For Plumbline's own use. See the supported API in the manual.
 */
@Deprecated
public final class MarketCalendar {
    private final String id;
    private final boolean isOwn;
    private final Consumer<HolidayYear> rules;
    private final Map<LocalDate, Session> changes;
    private final Map<Integer, Map<LocalDate, Session>> years = new ConcurrentHashMap<>();

    MarketCalendar(String id, Consumer<HolidayYear> rules, Map<LocalDate, Session> changes, boolean isOwn) {
        this.id = id;
        this.rules = rules;
        this.changes = changes;
        this.isOwn = isOwn;
    }

    public Session session(LocalDate date) {
        if (date.isBefore(Calendars.FIRST_DAY) || date.isAfter(Calendars.LAST_DAY)) {
            throw Problem.of(
                            Fault.INVALID,
                            "the {calendar} calendar runs from {first} to {last}, and {date} is outside it.",
                            id,
                            Calendars.FIRST_DAY,
                            Calendars.LAST_DAY,
                            date)
                    .advise("Choose dates within that span.")
                    .refusal();
        }
        Session changed = changes.get(date);
        if (changed != null) return changed;
        if (!Days.isWeekday(Days.of(date))) return Session.CLOSED;
        Map<LocalDate, Session> year = years.get(date.getYear());
        return (year != null ? year : years.computeIfAbsent(date.getYear(), this::byRule))
                .getOrDefault(date, Session.OPEN);
    }

    /** Whether it is one of a workspace's own, which may have sessions at weekends. */
    boolean isOwn() {
        return isOwn;
    }

    /** The days of a year that are no plain weekday sessions or weekends. */
    public SortedMap<LocalDate, Session> exceptions(int year) {
        SortedMap<LocalDate, Session> days = new TreeMap<>(years.computeIfAbsent(year, this::byRule));
        days.keySet().removeIf(date -> date.getYear() != year || !Days.isWeekday(Days.of(date)));
        changes.forEach((date, session) -> {
            if (date.getYear() == year) days.put(date, session);
        });
        days.entrySet()
                .removeIf(day ->
                        day.getValue() == (Days.isWeekday(Days.of(day.getKey())) ? Session.OPEN : Session.CLOSED));
        return days;
    }

    /** A half day counts as open. */
    public boolean isOpen(LocalDate date) {
        return session(date) != Session.CLOSED;
    }

    private Map<LocalDate, Session> byRule(int year) {
        HolidayYear holidays = new HolidayYear(year);
        rules.accept(holidays);
        return holidays.exceptions();
    }
}
