package org.plumbline.model;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/**
 * Rounding, comparing and printing of doubles by their decimal value, the same in every locale.
 *
 * @deprecated For Plumbline's own use. See the supported API in the manual.
 */
@Deprecated
public final class Decimals {
    /** For a number of places: no rounding. */
    public static final int UNROUNDED = -1;

    private static final double[] TEN = {1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12};
    private static final MathContext TWELVE_DIGITS = new MathContext(12, RoundingMode.HALF_UP);

    private Decimals() {}

    /** Rounds half away from zero. A value that binary arithmetic left a few ulps short of a tie counts as the tie. */
    public static double round(double value, int places) {
        if (places == UNROUNDED) return value;
        double scaled = Math.abs(value) * TEN[places];
        if (!(scaled < 0x1p52)) return value;
        double whole = Math.floor(scaled);
        double slack = Math.min(4 * Math.ulp(scaled), 1e-3);
        double rounded = (scaled - whole >= 0.5 - slack ? whole + 1 : whole) / TEN[places];
        return value < 0 && rounded != 0 ? -rounded : rounded;
    }

    /** The value at twelve significant digits, so that figures which are equal on paper compare as equal. */
    public static double significant(double value) {
        if (!Double.isFinite(value)) return value;
        // Away from a tie, doubles give the same, at a tenth of the cost. Powers of ten are exact up to 1e22.
        double power = 1;
        while (power < 1e22 && Math.abs(value) * power < 1e11) power *= 10;
        double scaled = Math.abs(value) * power;
        if (scaled >= 1e11 && scaled < 1e12 && Math.abs(scaled - Math.rint(scaled)) < 0.499)
            return Math.copySign(Math.rint(scaled) / power, value);
        return new BigDecimal(value, TWELVE_DIGITS).doubleValue();
    }

    /** Like {@link Double#compare}, but 0 for values that differ by binary noise only. */
    public static int compare(double a, double b) {
        return Math.abs(a - b) <= 1e-13 * Math.abs(b) ? 0 : Double.compare(a, b);
    }

    /** Exactly this many places; empty for NaN. */
    public static String fixed(double value, int places) {
        if (!Double.isFinite(value)) return "";
        double scaled = Math.abs(round(value, places)) * TEN[places];
        if (scaled >= 1e15)
            return BigDecimal.valueOf(value)
                    .setScale(places, RoundingMode.HALF_UP)
                    .toPlainString();
        long digits = Math.round(scaled);
        StringBuilder text = new StringBuilder(24).append(digits);
        while (text.length() <= places) text.insert(0, '0');
        if (places > 0) text.insert(text.length() - places, '.');
        return (value < 0 && digits != 0 ? text.insert(0, '-') : text).toString();
    }

    /** Like {@link #fixed}, with a plus before a gain. */
    public static String signed(double value, int places) {
        return (round(value, places) > 0 ? "+" : "") + fixed(value, places);
    }

    /** The shortest text that reads back as the same double, without an exponent; empty for NaN. */
    public static String plain(double value) {
        return Double.isFinite(value)
                ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
                : "";
    }

    /** For a reader: about ten significant digits, without trailing zeros. */
    public static String brief(double value) {
        if (!Double.isFinite(value)) return "missing";
        if (value == 0) return "0";
        int places = Math.max(2, Math.min(12, 9 - (int) Math.floor(Math.log10(Math.abs(value)))));
        String text = fixed(value, places);
        int end = text.length();
        while (text.charAt(end - 1) == '0') end--;
        return text.substring(0, text.charAt(end - 1) == '.' ? end - 1 : end);
    }

    /** A gain or a loss as a percentage with two places. */
    public static String signedPercent(double fraction) {
        return Double.isFinite(fraction) ? signed(fraction * 100, 2) + "%" : "";
    }

    /** A limit or a target as a percentage, with as many places as it has. */
    public static String briefPercent(double fraction) {
        return brief(fraction * 100) + "%";
    }

    /** A fraction as a percentage with its sign; empty for NaN. */
    public static String percent(double fraction, int places) {
        return Double.isFinite(fraction) ? fixed(fraction * 100, places) + "%" : "";
    }
}
