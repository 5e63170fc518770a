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
        return new Terms.Basket(new ScheduleAssembly(keys).schedule(), weighting, keys.number(FeeKeys.FEE));
    }
}
