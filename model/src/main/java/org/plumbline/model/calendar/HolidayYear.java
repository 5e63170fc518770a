package org.plumbline.model.calendar;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.TemporalAdjusters;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Predicate;
import org.plumbline.model.Days;

/** One year of one calendar while its rules are applied, and the words that those rules are written in. */
final class HolidayYear {
    final int year;
    private final Map<LocalDate, Session> exceptions = new HashMap<>();

    HolidayYear(int year) {
        this.year = year;
    }

    Map<LocalDate, Session> exceptions() {
        return exceptions;
    }

    LocalDate on(int month, int day) {
        return LocalDate.of(year, month, day);
    }

    /** The n-th such weekday of the month; -1 is the last. */
    LocalDate nth(int n, DayOfWeek weekday, int month) {
        return on(month, 1).with(TemporalAdjusters.dayOfWeekInMonth(n, weekday));
    }

    /** Days from Easter Sunday, by the Gregorian computus. */
    LocalDate easter(int offset) {
        int golden = year % 19;
        int century = year / 100;
        int epact = (century - century / 4 - (8 * century + 13) / 25 + 19 * golden + 15) % 30;
        int fullMoon = epact - (epact == 29 || (epact == 28 && golden > 10) ? 1 : 0);
        return on(3, 21)
                .plusDays(fullMoon)
                .with(TemporalAdjusters.next(DayOfWeek.SUNDAY))
                .plusDays(offset);
    }

    void close(LocalDate... dates) {
        for (LocalDate date : dates) exceptions.put(date, Session.CLOSED);
    }

    boolean isHoliday(LocalDate date) {
        return exceptions.get(date) == Session.CLOSED;
    }

    /** Closes each date, or the next free weekday when it is a weekend or a holiday already. */
    void closeOrNextWeekday(LocalDate... dates) {
        for (LocalDate date : dates) close(first(date, 1, this::isOpen));
    }

    /** Closes each date, or the next free day when it is a Sunday or a holiday already. A Saturday is not made up. */
    void closeOrAfterSunday(LocalDate... dates) {
        for (LocalDate date : dates) {
            close(first(date, 1, day -> day.getDayOfWeek() != DayOfWeek.SUNDAY && !isHoliday(day)));
        }
    }

    void closeEarly(LocalDate... dates) {
        for (LocalDate date : dates) {
            if (isOpen(date)) exceptions.put(date, Session.EARLY_CLOSE);
        }
    }

    /** The last sessions before Christmas and before New Year are half days. */
    void closeEarlyBeforeChristmasAndNewYear() {
        closeEarly(first(on(12, 24), -1, this::isOpen));
        closeEarlyBeforeNewYear();
    }

    void closeEarlyBeforeNewYear() {
        closeEarly(first(on(12, 31), -1, this::isOpen));
    }

    private boolean isOpen(LocalDate date) {
        return Days.isWeekday(Days.of(date)) && !isHoliday(date);
    }

    private static LocalDate first(LocalDate from, int step, Predicate<LocalDate> wanted) {
        LocalDate date = from;
        while (!wanted.test(date)) date = date.plusDays(step);
        return date;
    }
}
