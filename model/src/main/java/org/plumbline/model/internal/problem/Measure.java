package org.plumbline.model.internal.problem;

import org.plumbline.model.Decimals;
import org.plumbline.model.Words;

/** A number of a problem: its value for logic, and how it is shown, with its unit and its decimals. */
public record Measure(double value, String shown) {
    /** "1 row", "2 rows". */
    public static Measure count(long number, String noun) {
        return new Measure((double) number, Words.count(number, noun));
    }

    /** 0.051 is "5.10%". */
    public static Measure percent(double fraction, int places) {
        return new Measure(fraction, Decimals.percent(fraction, places));
    }

    /** 0.05 is "5%". */
    public static Measure briefPercent(double fraction) {
        return new Measure(fraction, Decimals.briefPercent(fraction));
    }

    /** 0.05 is "+5.00%". */
    public static Measure signedPercent(double fraction) {
        return new Measure(fraction, Decimals.signedPercent(fraction));
    }

    public static Measure signed(double value, int places) {
        return new Measure(value, Decimals.signed(value, places));
    }

    public static Measure plain(double value) {
        return new Measure(value, Decimals.plain(value));
    }

    public static Measure brief(double value) {
        return new Measure(value, Decimals.brief(value));
    }

    @Override
    public String toString() {
        return shown;
    }
}
