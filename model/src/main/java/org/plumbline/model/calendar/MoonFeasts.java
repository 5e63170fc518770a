package org.plumbline.model.calendar;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.TemporalAdjusters;
import java.util.ArrayList;
import java.util.List;

/** Feasts that follow the moon. A government fixes each date, so {@link OneOffDays} has those that it fixed otherwise. */
final class MoonFeasts {
    private static final double MOONS_PER_YEAR = 12.3685;
    private static final int SINGAPORE = 8;
    private static final int NEW_ZEALAND = 12;

    /** Moon 0, of January 2000, began Shawwal, and a Muslim year has twelve. */
    private static final int SHAWWAL = 0;

    private static final int DHU_AL_HIJJAH = 2;

    static final int FIRST_MATARIKI = 2022;

    /** Month and day, for each year up to 2052. */
    private static final List<String> MATARIKI = List.of("""
            06-24 07-14 06-28 06-20 07-10 06-25 07-14 07-06 06-21 07-11 07-02 06-24 07-07 06-29 07-18 07-10
            06-25 07-15 07-06 07-19 07-11 07-03 06-24 07-07 06-29 07-19 07-03 06-25 07-15 06-30 06-21
            """.split("\\s+"));

    private MoonFeasts() {}

    /** Hari Raya Puasa and Hari Raya Haji. A year may have one of them twice. */
    static List<LocalDate> hariRaya(int year) {
        // A month begins after the first sunset, five hours before midnight, at which the moon is old enough to be
        // seen.
        int hoursOld = year < 2022 ? 8 : 14;
        List<LocalDate> feasts = new ArrayList<>();
        for (int moon = moonBefore(year); moon < moonBefore(year) + 16; moon++) {
            LocalDate first = Sky.newMoon(moon, SINGAPORE + 5 + hoursOld).plusDays(1);
            if (moon % 12 == SHAWWAL) feasts.add(first);
            if (moon % 12 == DHU_AL_HIJJAH) feasts.add(first.plusDays(9));
        }
        return feasts.stream().filter(feast -> feast.getYear() == year).toList();
    }

    /** The fifteenth day of the fourth Chinese month. */
    static LocalDate vesak(int year) {
        return new LunarYear(year).on(4, 15);
    }

    /** The eve of the first new moon from 18 October on. The offset is the one that fits the proclaimed dates best. */
    static LocalDate deepavali(int year) {
        return newMoonFrom(LocalDate.of(year, 10, 18), 3).minusDays(1);
    }

    /** As the law lists it. After that, the Friday nearest to the moon's last quarter at midwinter. */
    static LocalDate matariki(int year) {
        int listed = year - FIRST_MATARIKI;
        if (listed < MATARIKI.size()) return LocalDate.parse(year + "-" + MATARIKI.get(listed));
        LocalDate lastQuarter =
                newMoonFrom(LocalDate.of(year, 5, 26), NEW_ZEALAND).plusDays(23);
        return lastQuarter.minusDays(3).with(TemporalAdjusters.nextOrSame(DayOfWeek.FRIDAY));
    }

    private static LocalDate newMoonFrom(LocalDate date, int utcOffsetHours) {
        int moon = moonBefore(date.getYear());
        while (Sky.newMoon(moon, utcOffsetHours).isBefore(date)) moon++;
        return Sky.newMoon(moon, utcOffsetHours);
    }

    /** The number of a new moon shortly before the year begins. */
    private static int moonBefore(int year) {
        return (int) ((year - 2000) * MOONS_PER_YEAR) - 1;
    }
}
