package org.plumbline.data.demo;

import java.time.LocalDate;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.plumbline.model.Days;
import org.plumbline.model.calendar.Calendars;

/** What the demo's instruments share: weekdays, a market factor with calm and stormy spells, and one seeded generator. */
final class DemoWorld {
    static final LocalDate END = LocalDate.of(2026, 6, 30);

    final Random random = new Random(20_080_902);
    final DemoFiles files = new DemoFiles();
    final List<LocalDate> dates = LocalDate.of(2005, 3, 1)
            .datesUntil(END.plusDays(1))
            .filter(date -> Days.isWeekday(Days.of(date)))
            .toList();
    final List<String> texts = dates.stream().map(LocalDate::toString).toList();
    /** The market's daily log return. */
    final double[] market = new double[dates.size()];
    /** Volatility as a multiple of the usual. */
    final double[] storm = new double[dates.size()];

    private final Calendars calendars = new Calendars(Map.of());
    private final Map<String, BitSet> sessions = new HashMap<>();

    DemoWorld() {
        double spell = 0;
        for (int day = 0; day < market.length; day++) {
            spell = 0.985 * spell + 0.05 * random.nextGaussian();
            double crisis = 2.2 * bell(day, "2008-10-15", 70)
                    + 3.2 * bell(day, "2020-03-18", 16)
                    + 0.8 * bell(day, "2022-06-15", 50);
            storm[day] = Math.exp(spell) + crisis;
            market[day] = 0.0005 - 0.002 * crisis + 0.0062 * storm[day] * random.nextGaussian();
        }
    }

    /** The position of the first weekday on or after a date. */
    int day(String date) {
        int found = Collections.binarySearch(texts, date);
        return found >= 0 ? found : -found - 1;
    }

    BitSet sessions(String calendar) {
        return sessions.computeIfAbsent(calendar, id -> {
            BitSet open = new BitSet();
            for (int day = 0; day < dates.size(); day++)
                open.set(day, calendars.get(id).isOpen(dates.get(day)));
            return open;
        });
    }

    double between(double least, double most) {
        return least + (most - least) * random.nextDouble();
    }

    private double bell(int day, String peak, double width) {
        return Math.exp(-0.5 * Math.pow((day - day(peak)) / width, 2));
    }
}
