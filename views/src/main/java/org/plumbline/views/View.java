package org.plumbline.views;

import org.plumbline.model.Words;

/** The screens, in the order of their tabs. */
public enum View {
    OVERVIEW,
    DAY,
    CONSTITUENTS,
    REBALANCES,
    WHAT_IF,
    DECISIONS,
    WEIGHTS,
    DATA,
    OVERSIGHT;

    public String title() {
        return this == WHAT_IF ? "What-if" : Words.capital(Words.key(this));
    }
}
