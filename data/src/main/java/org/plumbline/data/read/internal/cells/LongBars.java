package org.plumbline.data.read.internal.cells;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.stream.IntStream;

/** Tells by their dates the weekly and monthly bars that are dated by their first day, in replies that do not say so. */
final class LongBars {
    private LongBars() {}

    /** "a week", "a month or more", or empty. */
    static String span(Records table) {
        if (!table.has("date", "open", "close")) return "";
        List<LocalDate> days;
        try {
            days = table.entries().stream()
                    .map(entry -> Cells.text(entry.get("date")).split("[T ]", 2)[0])
                    .distinct()
                    .map(LocalDate::parse)
                    .sorted()
                    .toList();
        } catch (DateTimeParseException otherForm) {
            return "";
        }
        if (days.size() < 2) return "";
        boolean sundays = days.stream().allMatch(day -> day.getDayOfWeek() == DayOfWeek.SUNDAY);
        if (sundays || (days.size() > 2 && areApart(days, 4, 10) && mostlyMondays(days))) return "a week";
        // Weekends and holidays put off a month's first trading day.
        int latest = days.size() > 2 ? 4 : 1;
        return areApart(days, 25, 370) && days.stream().allMatch(day -> day.getDayOfMonth() <= latest)
                ? "a month or more"
                : "";
    }

    private static boolean mostlyMondays(List<LocalDate> days) {
        return 2
                        * days.stream()
                                .filter(day -> day.getDayOfWeek() == DayOfWeek.MONDAY)
                                .count()
                > days.size();
    }

    private static boolean areApart(List<LocalDate> days, int least, int most) {
        return IntStream.range(1, days.size())
                .mapToLong(at -> ChronoUnit.DAYS.between(days.get(at - 1), days.get(at)))
                .allMatch(gap -> gap >= least && gap <= most);
    }
}
