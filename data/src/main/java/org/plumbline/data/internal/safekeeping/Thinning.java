package org.plumbline.data.internal.safekeeping;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Says which backups can go. The five newest stay, and the last of each day for two weeks, of each week for three months, and of every month. */
final class Thinning {
    private static final int NEWEST = 5;
    private static final int DAYS = 14;
    private static final int MONTHS_OF_WEEKS = 3;

    private Thinning() {}

    static List<KeptBackup> spare(List<KeptBackup> newestFirst, LocalDate today, ZoneId zone) {
        Set<LocalDate> days = new HashSet<>();
        Set<LocalDate> weeks = new HashSet<>();
        Set<LocalDate> months = new HashSet<>();
        List<KeptBackup> spare = new ArrayList<>();
        for (int at = 0; at < newestFirst.size(); at++) {
            LocalDate day = LocalDate.ofInstant(newestFirst.get(at).at(), zone);
            boolean endsDay = days.add(day) && day.isAfter(today.minusDays(DAYS));
            boolean endsWeek = weeks.add(day.with(DayOfWeek.MONDAY)) && day.isAfter(today.minusMonths(MONTHS_OF_WEEKS));
            boolean endsMonth = months.add(day.withDayOfMonth(1));
            if (at >= NEWEST && !endsDay && !endsWeek && !endsMonth) spare.add(newestFirst.get(at));
        }
        return spare;
    }
}
