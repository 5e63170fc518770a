package org.plumbline.model.working;

import org.plumbline.model.market.Instrument;
import org.plumbline.model.market.Source;

/**
 * A position of an index. Shares × price × fx is its value in the index currency. In the basket formula, shares are
 * NOSH and the price is the total-return level.
 *
 * @param fx index currency per unit of price, so a hundredth of the rate for pence
 * @param weight a fraction of the index
 * @param target the weight that the last rebalance aimed at; NaN when it had none
 * @param contribution index points that it added on the day
 * @param note why its price is not the day's close; empty when it is
 * @deprecated For Plumbline's own use. See the supported API in the manual.
 */
@Deprecated
public record Holding(
        Instrument instrument,
        double shares,
        double price,
        double fx,
        double weight,
        double target,
        double contribution,
        String note) {
    public String id() {
        return instrument.id();
    }

    /** Whether it is the cash leg of a formula that has one. */
    public boolean isCash() {
        return id().equals("CASH") && instrument.source().equals(Source.BUILT_IN);
    }

    /** Whether it is another index, as an overlay holds. */
    public boolean isIndex() {
        return instrument.source().equals(Source.CALCULATED);
    }

    public double drift() {
        return weight - target;
    }
}
