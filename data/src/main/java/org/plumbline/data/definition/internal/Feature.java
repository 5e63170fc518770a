package org.plumbline.data.definition.internal;

import org.plumbline.model.internal.formula.Formula;

/** Something that several formulas have, and that brings keys with it. {@link Formulas} says which has which. */
enum Feature implements Scope {
    /** Every formula has a level. */
    LEVEL,
    /** A yearly fee is taken from the level. */
    FEE,
    /** One holding and cash, which earns interest. */
    CASH,
    /** Weighted components, which are rebalanced on a schedule. */
    COMPONENTS,
    /** Shares that are selected from a universe, and that follow corporate actions. */
    SELECTION;

    @Override
    public boolean covers(Formula formula) {
        return this == LEVEL || Formulas.features(formula).contains(this);
    }
}
