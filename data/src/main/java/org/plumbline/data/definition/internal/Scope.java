package org.plumbline.data.definition.internal;

import org.plumbline.model.internal.formula.Formula;

/** The formulas that take a key: one formula, or all that have a {@link Feature}. */
interface Scope {
    boolean covers(Formula formula);

    static Scope of(Formula formula) {
        return new OneFormula(formula);
    }

    record OneFormula(Formula only) implements Scope {
        @Override
        public boolean covers(Formula formula) {
            return formula == only;
        }
    }
}
