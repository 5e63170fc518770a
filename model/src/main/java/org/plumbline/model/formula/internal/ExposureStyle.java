package org.plumbline.model.formula.internal;

import org.plumbline.model.definition.Terms;
import org.plumbline.model.working.Day;

/** How a formula that holds one underlying and cash reports its daily decision, and what its guideline calls the figures. */
public interface ExposureStyle {
    Names names();

    /** Takes the terms in force on the day. */
    ExposureDecision decision(Day day, Terms terms);

    Bounds bounds(Terms terms);

    /**
     * What the rules allow of an exposure. Of the first two, one is NaN.
     *
     * @param cap the most that a rebalance may aim at
     * @param constant the exposure that is restored at each close
     * @param toleranceIsRatio whether the tolerance is a share of the exposure called for, and not a distance from it
     */
    record Bounds(double cap, double constant, boolean toleranceIsRatio) {}

    /** Whether the old underlying is still valued on the day that a new one takes over, so that the two can be chained. */
    boolean valuesOldUnderlyingOnChange();

    /**
     * The guideline's words, each with a capital.
     *
     * @param wanted for the exposure that the rules call for
     * @param held for the exposure after the day's decision
     * @param tolerance for the range in which the exposure is left alone
     */
    record Names(String underlying, String wanted, String held, String tolerance) {}
}
