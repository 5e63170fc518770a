package org.plumbline.model.control.internal;

import java.util.function.DoubleBinaryOperator;
import org.plumbline.model.market.Series;

/** The yardstick for a fixing's change: the mean size of its changes over the year before. */
final class UsualChange {
    static final Limit TIMES = new Limit(
            "controls.fixing_times",
            Limit.Unit.MULTIPLE,
            3,
            1000,
            "Unusual change of a fixing",
            "A change of an FX rate or an interest rate is unusual when it is more than this multiple of the rate's usual change.");

    private static final int WINDOW = 250;
    private static final int LEAST_HISTORY = 20;

    private UsualChange() {}

    /**
     * NaN with little history.
     *
     * @param last the position of the fixing before the one that is judged
     * @param change from one value to the next
     */
    static double of(Series series, int last, DoubleBinaryOperator change) {
        int count = Math.min(WINDOW, last);
        if (count < LEAST_HISTORY) return Double.NaN;
        double sum = 0;
        for (int at = last; at > last - count; at--)
            sum += Math.abs(change.applyAsDouble(series.value(at - 1), series.value(at)));
        return sum / count;
    }
}
