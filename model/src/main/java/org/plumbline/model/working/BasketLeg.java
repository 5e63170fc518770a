package org.plumbline.model.working;

import org.plumbline.model.definition.Weighting;
import org.plumbline.model.market.Instrument;

/**
 * One component's part of Target Real Estate §4.1 on one day. Costs are in the component's currency.
 *
 * @param close in the listing unit; NaN before the first; the exit price of one that leaves before the open
 * @param dividends since the last calculation day, per share held then
 * @param factor P/P′ of the day's other events
 * @param level TRICCL
 * @param fx index currency per unit of the component's currency; NaN while none is known or needed
 * @param shares NOSH, as held during the day, or up to its exit
 * @param ratePercent the funding rate of the day before, without the spread; NaN while nothing is held
 * @param transactionCost of the day before, charged today
 * @param newWeight the weight set after the close; NaN when the day is no rebalance day
 * @param costOfTrading of that rebalance, to be charged tomorrow
 * @deprecated For Plumbline's own use. See the supported API in the manual.
 */
@Deprecated
public record BasketLeg(
        Instrument instrument,
        Weighting.Component terms,
        double previousClose,
        double close,
        double dividends,
        double factor,
        double previousLevel,
        double level,
        double fx,
        double shares,
        double ratePercent,
        double replicationCost,
        double transactionCost,
        double newWeight,
        double costOfTrading) {

    /** In index points. */
    public double profit() {
        return shares == 0 ? 0 : shares * (level - previousLevel) * fx;
    }

    /** A cost in index points. */
    public double points(double cost) {
        return cost == 0 ? 0 : cost * fx;
    }

    public BasketLeg rebalanced(double weight, double cost) {
        return new BasketLeg(
                instrument,
                terms,
                previousClose,
                close,
                dividends,
                factor,
                previousLevel,
                level,
                fx,
                shares,
                ratePercent,
                replicationCost,
                transactionCost,
                weight,
                cost);
    }
}
