package org.plumbline.model.calendar;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;

/** The months of the Chinese calendar that begin in one Gregorian year, for the holidays of Hong Kong and Singapore. */
final class LunarYear {
    private static final int UTC_OFFSET = 8;

    private final int year;
    private final List<LocalDate> monthStarts = new ArrayList<>();

    LunarYear(int year) {
        this.year = year;
        int first = moonOfWinterSolstice(year - 1);
        int last = moonOfWinterSolstice(year);
        // With thirteen moons between solstices, the first in which the sun enters no new sign is a leap month.
        boolean leapToCome = last - first == 13;
        for (int moon = first; moon < last; moon++) {
            if (leapToCome && sign(moon) == sign(moon + 1)) leapToCome = false;
            else monthStarts.add(Sky.newMoon(moon, UTC_OFFSET));
        }
    }

    /** A day of months 1 to 10. The list begins with months 11 and 12 of the year before. */
    LocalDate on(int month, int day) {
        return monthStarts.get(month + 1).plusDays(day - 1L);
    }

    LocalDate chingMing() {
        return Sky.dayOfSun(LocalDate.of(year, 4, 5), 15, UTC_OFFSET);
    }

    private static int sign(int moon) {
        return (int) (Sky.sun(Sky.newMoon(moon, UTC_OFFSET), UTC_OFFSET) / 30);
    }

    private static int moonOfWinterSolstice(int year) {
        LocalDate solstice = Sky.dayOfSun(LocalDate.of(year, 12, 21), 270, UTC_OFFSET);
        int moon = (int) ((year + 1 - 2000) * 12.3685) + 2;
        while (Sky.newMoon(moon, UTC_OFFSET).isAfter(solstice)) moon--;
        return moon;
    }
}
