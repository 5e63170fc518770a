package org.plumbline.model.formula.internal.equity;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.plumbline.model.definition.Terms;
import org.plumbline.model.market.Conversion;
import org.plumbline.model.market.Effect;

/** What the shares formula and the divisor formula do differently. Market values are in the index currency. */
interface EquityFormula {
    double level(int variant, double marketValue);

    /** The divisor of a return variant; NaN for the shares formula, which has none. */
    double divisor(int variant);

    /** Takes a dividend or action into the position's shares, or notes it for the divisor. */
    void apply(Position position, Effect effect, boolean oneShare);

    /** The day's dividends that are reinvested at the close, at these FX rates. */
    default double income(int variant, ToDoubleFunction<Conversion> fx) {
        return 0;
    }

    /** Reinvests the dividends that waited for the close, so that the market value alone gives the levels. */
    default void afterClose(double marketValue, double[] levels) {}

    /** Ends a day's events, given the market value at the previous close. */
    void afterEvents(double marketValue);

    /** Keeps the level when a component has left, and the market value went from one figure to another. */
    void afterRemoval(Portfolio portfolio, double before, double after);

    /** The market value that a rebalance shares out. */
    double valueToInvest(Portfolio portfolio, double level);

    /** Keeps the levels when a rebalance has changed the market value. */
    void afterRebalance(double marketValue, double[] levels);

    double roundShares(double shares);

    EquityFormula copy();

    /** A copy that keeps its divisors and follows amended terms. */
    EquityFormula amended(List<DividendFactor> dividendFactors, Terms.Equity terms);
}
