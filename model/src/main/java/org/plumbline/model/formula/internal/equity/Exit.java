package org.plumbline.model.formula.internal.equity;

import org.plumbline.model.market.CorporateEvent;
import org.plumbline.model.market.Decision;
import org.plumbline.model.market.Source;

/**
 * Why and how a component leaves between rebalances.
 *
 * @param price in the unit of its day; NaN for the previous price
 * @param ratio the acquirer's shares for each of its own; NaN for none
 * @param cause such as "merger into X, ratio 2"
 */
record Exit(int day, double price, double ratio, String acquirer, String cause, Source source) {
    static Exit of(CorporateEvent removal) {
        return new Exit(
                removal.day(), removal.amount(), removal.ratio(), removal.otherId(), removal.terms(), removal.source());
    }

    static Exit of(Decision removal) {
        return new Exit(
                removal.day(),
                removal.value(),
                Double.NaN,
                "",
                "removed by the committee: " + removal.reason(),
                removal.source());
    }
}
