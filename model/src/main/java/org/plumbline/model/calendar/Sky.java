package org.plumbline.model.calendar;

import java.time.LocalDate;
import org.plumbline.model.Days;

/** New moons and the sun's longitude from the standard short series: good to about a minute and ten minutes. */
final class Sky {
    private static final double JULIAN_1970 = 2_440_587.5;
    /** Days by which terrestrial time runs ahead of the clock in these decades. */
    private static final double CLOCK_LAG = 70 / 86_400.0;

    private Sky() {}

    /** The local date of new moon number k, counted from that of January 2000. */
    static LocalDate newMoon(int k, int utcOffsetHours) {
        double centuries = k / 1236.85;
        double sun = Math.toRadians(2.5534 + 29.1053567 * k);
        double moon = Math.toRadians(201.5643 + 385.81693528 * k + 0.0107582 * centuries * centuries);
        double latitude = Math.toRadians(160.7108 + 390.67050284 * k);
        double julian = 2_451_550.09766
                + 29.530588861 * k
                + 0.00015437 * centuries * centuries
                - 0.40720 * Math.sin(moon)
                + 0.17241 * Math.sin(sun)
                + 0.01608 * Math.sin(2 * moon)
                + 0.01039 * Math.sin(2 * latitude)
                + 0.00739 * Math.sin(moon - sun)
                - 0.00514 * Math.sin(moon + sun)
                + 0.00208 * Math.sin(2 * sun)
                - 0.00111 * Math.sin(moon - 2 * latitude)
                - 0.00057 * Math.sin(moon + 2 * latitude)
                + 0.00056 * Math.sin(2 * moon + sun)
                - 0.00042 * Math.sin(3 * moon)
                + 0.00042 * Math.sin(sun + 2 * latitude)
                + 0.00038 * Math.sin(sun - 2 * latitude)
                - 0.00024 * Math.sin(2 * moon - sun);
        return LocalDate.ofEpochDay((long) Math.floor(julian - CLOCK_LAG - JULIAN_1970 + utcOffsetHours / 24.0));
    }

    /** The sun's apparent longitude in degrees, at the start of a local date. */
    static double sun(LocalDate date, int utcOffsetHours) {
        double t = (Days.of(date) - utcOffsetHours / 24.0 + CLOCK_LAG + JULIAN_1970 - 2_451_545) / 36_525;
        double anomaly = Math.toRadians(357.52911 + 35_999.05029 * t);
        double longitude = 280.46646
                + 36_000.76983 * t
                + (1.914602 - 0.004817 * t) * Math.sin(anomaly)
                + 0.019993 * Math.sin(2 * anomaly)
                + 0.000289 * Math.sin(3 * anomaly)
                - 0.00569
                - 0.00478 * Math.sin(Math.toRadians(125.04 - 1934.136 * t));
        return longitude - 360 * Math.floor(longitude / 360);
    }

    /** The local date, within three days of {@code near}, on which the sun passes a longitude. */
    static LocalDate dayOfSun(LocalDate near, int degrees, int utcOffsetHours) {
        LocalDate date = near.minusDays(3);
        while (Math.IEEEremainder(sun(date.plusDays(1), utcOffsetHours) - degrees, 360) < 0) date = date.plusDays(1);
        return date;
    }
}
