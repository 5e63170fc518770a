package org.plumbline.model.formula.internal.equity;

import java.util.List;
import org.plumbline.model.internal.problem.Phrase;
import org.plumbline.model.selection.Target;

/**
 * One close of a rebalance.
 *
 * @param from the weights before its first day
 * @param notes on changes of members that bear on this close
 * @param today the weights, or with {@code inShares} the numbers of shares, that this close sets
 * @param invested the value that those weights share out; NaN for numbers of shares
 * @param marketValue of the portfolio after the trades
 */
record Traded(
        Target target,
        List<Target.Part> from,
        List<Phrase> notes,
        List<Target.Part> today,
        boolean inShares,
        int dayNumber,
        int dayCount,
        double invested,
        double marketValue) {}
