package org.plumbline.model;

import java.time.LocalDate;

/**
 * Dates as days since 1970-01-01, which is how series and the daily loops hold them.
 *
 * @deprecated For Plumbline's own use. See the supported API in the manual.
 */
@Deprecated
public final class Days {
    /** After every real day. */
    public static final int NEVER = Integer.MAX_VALUE;

    private Days() {}

    public static int of(LocalDate date) {
        return Math.toIntExact(date.toEpochDay());
    }

    public static LocalDate date(int day) {
        return LocalDate.ofEpochDay(day);
    }

    public static String text(int day) {
        return date(day).toString();
    }

    public static boolean isWeekday(int day) {
        return Math.floorMod(day + 3, 7) < 5;
    }

    public static int minusMonths(int day, int months) {
        return of(date(day).minusMonths(months));
    }
}
