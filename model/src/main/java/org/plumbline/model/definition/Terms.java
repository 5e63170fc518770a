package org.plumbline.model.definition;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.plumbline.model.calendar.Schedule;
import org.plumbline.model.market.History;

/** The formula of an index, with the terms that it needs. Rates are fractions a year. */
public sealed interface Terms {

    /** Target Real Estate §4.1: a basket of total-return levels, less costs and a fee. */
    record Basket(Schedule schedule, Weighting weighting, double fee) implements Terms {}

    /**
     * Target Volatility §2: a fund and cash.
     *
     * @param returns how many daily returns the volatility is taken over
     * @param cutOffDays business days in which the final date may be postponed
     * @param levelDecimals places that levels are carried at
     */
    record VolatilityTarget(
            Fund fund,
            @Nullable Fund substitute,
            String rate,
            double target,
            double maximumWeight,
            double lowerBound,
            double upperBound,
            int returns,
            double fee,
            @Nullable LocalDate expectedFinal,
            int cutOffDays,
            int levelDecimals)
            implements Terms {}

    /** A fund, with its NAV lag L and execution delay D in days. */
    record Fund(String id, int navLag, int executionDelay) {
        public int lag() {
            return navLag + executionDelay;
        }
    }

    /**
     * The shares formula or the divisor formula.
     *
     * @param specialDividends what a price index reinvests of a special dividend: PRICE for nothing
     * @param spinOffsJoin whether a spun-off company joins, or is reinvested in its parent
     * @param removalsExit whether a removed component leaves at once, or stays at its last price until a rebalance
     */
    record Equity(
            boolean divisor,
            Schedule schedule,
            SelectionRules selection,
            Weighting weighting,
            History.Rules prices,
            int shareDecimals,
            int divisorDecimals,
            ReturnType specialDividends,
            boolean spinOffsJoin,
            boolean removalsExit)
            implements Terms {}
}
