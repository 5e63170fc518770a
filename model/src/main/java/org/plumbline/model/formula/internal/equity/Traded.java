package org.plumbline.model.formula.internal.equity;

import java.util.List;
import org.plumbline.model.selection.Target;

/** One close of a rebalance: from which weights, towards which target, and today's weights or shares. */
record Traded(
        Target target,
        List<Target.Part> from,
        List<Target.Part> today,
        boolean inShares,
        int dayNumber,
        int dayCount,
        double invested,
        double marketValue) {}
