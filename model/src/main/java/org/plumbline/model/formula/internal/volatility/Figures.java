package org.plumbline.model.formula.internal.volatility;

import org.plumbline.model.working.VolatilityDecision.Verdict;

/**
 * The figures of Target Volatility §2.3 and §2.5 on one date. The volatility and the weight are fractions.
 *
 * @param laggedLevel the level of L + D calculation dates earlier, which sizes the trade
 * @param newShares those that are bought, or if negative sold
 * @param lastRebalanceDay the last day that is far enough from the final date for a rebalance
 */
record Figures(
        Verdict verdict,
        double volatility,
        double optimalWeight,
        double laggedLevel,
        double oldShares,
        double newShares,
        boolean outsideBand,
        int datesSinceRebalance,
        int lastRebalanceDay) {}
