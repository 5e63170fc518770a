package org.plumbline.data.definition.internal;

import org.plumbline.model.definition.Terms;
import org.plumbline.model.definition.Weighting;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Problem;

/** Puts the terms of a basket together. */
record BasketAssembly(Checked keys) {
    Terms terms() {
        Weighting weighting = new WeightingAssembly(keys).weighting(false);
        if (!weighting.isStated())
            keys.reject(WeightKeys.WEIGHTING, Problem.of(Fault.CONFLICT, "a basket takes fixed or submitted weights."));
        if (keys.is(EventKeys.REMOVALS, EventKeys.Removals.REPLACE))
            keys.reject(
                    EventKeys.REMOVALS,
                    Problem.of(Fault.CONFLICT, "a basket has no ranking to take a replacement from.")
                            .advise("Set it to exit or stay."));
        return new Terms.Basket(
                new ScheduleAssembly(keys).schedule(),
                weighting,
                keys.number(FeeKeys.FEE),
                keys.is(EventKeys.REMOVALS, EventKeys.Removals.EXIT));
    }
}
