package org.plumbline.model.formula.internal.overlay;

import org.plumbline.model.definition.Terms;

/**
 * One day of the overlay formula: I = I′ × (1 + e′ × (U/U′ − 1) + i × d/K − fee × d/N) − fee_points × d/N.
 *
 * @param from the position of U′ among the underlying's days, and {@code to} that of U
 * @param previous U′, times P′/P of the events since
 * @param days d, in calendar days
 */
record Move(
        Terms.Overlay terms,
        double previousLevel,
        double exposure,
        int from,
        int to,
        double previous,
        double value,
        double ratePercent,
        int days) {
    double level() {
        return previousLevel
                        * (1
                                + performance()
                                + (interest() - financing())
                                        * days
                                        / terms.funding().days()
                                - terms.fee() * days / terms.feeDays())
                - terms.feePoints() * days / terms.feeDays();
    }

    /** e′ × (U/U′ − 1): the underlying's return, times the exposure that was held. */
    double performance() {
        return exposure * (value / previous - 1);
    }

    /** The index points that are in the underlying at the close, before the exposure is set anew. */
    double drifted() {
        return exposure * previousLevel * value / previous;
    }

    /** c: 1 where the index is funded, and 0 for an excess return. */
    int cash() {
        return terms.funding().funded() ? 1 : 0;
    }

    /** (c − e′) × r: what the cash earns in a year, or the borrowing costs. */
    double interest() {
        return (cash() - exposure) * ratePercent / 100;
    }

    /** max(e′ − c, 0) × spread + max(−e′, 0) × borrow_cost: the yearly cost of borrowing money or the underlying. */
    double financing() {
        return Math.max(exposure - cash(), 0) * terms.funding().spread()
                + Math.max(-exposure, 0) * terms.funding().borrowCost();
    }
}
