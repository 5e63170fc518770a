package org.plumbline.views.parts;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.plumbline.model.Days;

/** Round numbers and dates for a chart's axes. They do not shift as the chart is dragged. */
final class Ticks {
    private static final DateTimeFormatter MONTH = DateTimeFormatter.ofPattern("MMM uuuu", Locale.ENGLISH);

    private Ticks() {}

    static double[] values(double least, double most, int about) {
        double rough = (most - least) / Math.max(2, about);
        double power = Math.pow(10, Math.floor(Math.log10(rough)));
        double step = power * (rough / power > 5 ? 10 : rough / power > 2 ? 5 : rough / power > 1 ? 2 : 1);
        return LongStream.rangeClosed((long) Math.ceil(least / step), (long) Math.floor(most / step))
                .mapToDouble(count -> count * step)
                .toArray();
    }

    /** Labels by day. */
    static Map<Integer, String> dates(Span span, int about) {
        Map<Integer, String> ticks = new TreeMap<>();
        double days = (double) span.length() / Math.max(1, about);
        int months = IntStream.of(1, 2, 3, 6, 12, 24, 60, 120, 600)
                .filter(count -> count * 30.5 >= days)
                .findFirst()
                .orElse(1200);
        int step = days <= 1 ? 1 : days <= 7 ? 7 : 14;
        for (int day = span.from(); day <= span.to(); day++) {
            LocalDate date = Days.date(day);
            // Day 4 was a Monday.
            if (days <= 14 && Math.floorMod(day - 4, step) == 0) ticks.put(day, date.toString());
            if (days > 14
                    && date.getDayOfMonth() == 1
                    && (date.getYear() * 12 + date.getMonthValue() - 1) % months == 0) {
                ticks.put(day, months >= 12 ? String.valueOf(date.getYear()) : MONTH.format(date));
            }
        }
        return ticks;
    }
}
