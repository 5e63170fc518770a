package org.plumbline.views.parts;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import org.plumbline.model.Decimals;

/** Figures as the window shows them. NaN is blank. */
public final class Formats {
    private static final DateTimeFormatter MOMENT = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm", Locale.ROOT);

    private Formats() {}

    /** With separators for thousands. */
    public static String number(double value, int places) {
        StringBuilder text = new StringBuilder(Decimals.fixed(value, places));
        int first = value < 0 && text.indexOf("-") == 0 ? 1 : 0;
        for (int at = text.length() - (places == 0 ? 3 : places + 4); at > first; at -= 3) text.insert(at, ',');
        return text.toString();
    }

    /** A published level whose index is not at hand: two places, or as many more as it has. */
    public static String level(double level) {
        return Double.isNaN(level)
                ? ""
                : number(level, Math.max(2, BigDecimal.valueOf(level).scale()));
    }

    public static String signed(double value, int places) {
        return (Decimals.round(value, places) > 0 ? "+" : "") + number(value, places);
    }

    public static String percent(double fraction) {
        return Decimals.percent(fraction, 2);
    }

    public static String signedPercent(double fraction) {
        return Double.isNaN(fraction) ? "" : signed(fraction * 100, 2) + "%";
    }

    /** Six places for index shares, and none for a company's float. */
    public static String shares(double shares) {
        return number(shares, Math.abs(shares) >= 1e5 ? 0 : 6);
    }

    /** In the computer's time zone. */
    public static String moment(Instant at) {
        return MOMENT.format(at.atZone(ZoneId.systemDefault()));
    }
}
