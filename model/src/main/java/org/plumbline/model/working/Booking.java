package org.plumbline.model.working;

import org.jspecify.annotations.Nullable;
import org.plumbline.model.market.Effect;

/**
 * One change of shares or of the market value in the shares and divisor formulas, with its inputs, so that a workbook
 * can derive it again. Figures that do not apply are NaN.
 *
 * @param effect the dividend or action; null for other kinds
 * @param price in the listing unit, before it
 * @param amount an exit price, a weight, or a dividend's correction factor
 * @param ratio shares for each of {@code other}, or the part of the freed value that is spent
 * @param shares after it
 * @deprecated For Plumbline's own use. See the supported API in the manual.
 */
@Deprecated
public record Booking(
        Kind kind,
        String id,
        String text,
        @Nullable Effect effect,
        double price,
        double fx,
        double amount,
        double ratio,
        String other,
        double shares) {
    /** The first divisor of an index that is given weights, not shares: large enough for six places not to show. */
    public static final double FIRST_DIVISOR = 1e6;

    /** What a booking does. */
    public enum Kind {
        /** A dividend or action, by the formula's table. */
        EVENT,
        /** An action under one share each: the market value changes by P′ − P. */
        EVENT_ON_ONE_SHARE,
        /** A dividend that is reinvested at the close, at that day's FX. */
        INCOME,
        /** An event that changes no shares, such as the parent's side of a spin-off that joins. */
        NO_CHANGE,
        SPUN_OFF,
        ACQUIRES,
        /** Leaves, and frees its value. */
        EXIT,
        /** Buys with freed value. */
        BUYS,
        /** Enters with shares of its own. */
        ENTERS,
        /** Ends some comings and goings, and keeps the level by the divisor or by all shares. */
        RESCALE,
        /** Ends some that kept the level by themselves. */
        SETTLED,
        /** A rebalance's weight. */
        WEIGHT,
        /** A rebalance's number of shares. */
        SHARES,
        /** Ends a rebalance. */
        REBALANCED,
        /** The close: what follows happens after it. */
        CLOSE
    }

    public static Booking mark(Kind kind) {
        return new Booking(kind, "", "", null, Double.NaN, Double.NaN, Double.NaN, Double.NaN, "", Double.NaN);
    }
}
