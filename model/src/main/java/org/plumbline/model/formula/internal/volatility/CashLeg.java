package org.plumbline.model.formula.internal.volatility;

import java.util.function.Consumer;
import org.plumbline.model.Days;
import org.plumbline.model.formula.internal.Context;
import org.plumbline.model.market.RateSeries;
import org.plumbline.model.market.Series;

/** Target Volatility §2.4: RF, 100 on the start date, compounded on every date with a fixing. */
final class CashLeg {
    private final Context context;
    private final RateSeries rate;
    private int compoundedOn;
    private double compounded = 100;

    /** Interest from one fixing date to the next date. */
    record Accrual(int from, int to, double before, double ratePercent, double after) {}

    CashLeg(Context context, RateSeries rate) {
        this.context = context;
        this.rate = rate;
        this.compoundedOn = context.start();
    }

    CashLeg copy() {
        return at(rate);
    }

    /** The same cash, earning a rate from its last compounding on. */
    CashLeg at(RateSeries other) {
        CashLeg copy = new CashLeg(context, other);
        copy.compoundedOn = compoundedOn;
        copy.compounded = compounded;
        return copy;
    }

    RateSeries rate() {
        return rate;
    }

    /** RF on a day that is not before the last one asked for. */
    double advanceTo(int day, Consumer<Accrual> recorder) {
        Series fixings = rate.percent();
        double level = compounded;
        while (compoundedOn < day) {
            int fixing = rate.require(compoundedOn);
            int nextFixing = fixing + 1 < fixings.size() ? fixings.day(fixing + 1) : Days.NEVER;
            int until = Math.min(day, nextFixing);
            context.fixing(rate, until - 1);
            level = compounded * (1 + fixings.value(fixing) / 100 * (until - compoundedOn) / 360);
            recorder.accept(new Accrual(compoundedOn, until, compounded, fixings.value(fixing), level));
            if (until < nextFixing) break;
            compoundedOn = until;
            compounded = level;
        }
        return level;
    }
}
