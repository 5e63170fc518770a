package org.plumbline.views;

import java.util.EnumSet;
import java.util.List;
import org.plumbline.model.Words;

/** The screens. Today is about all indices; the others are the chosen index's tabs, in their order. */
public enum View {
    TODAY,
    OVERVIEW,
    DAY,
    CONSTITUENTS,
    REBALANCES,
    WHAT_IF,
    DECISIONS,
    WEIGHTS,
    DATA,
    OVERSIGHT,
    HISTORY;

    public static List<View> tabs() {
        return List.copyOf(EnumSet.complementOf(EnumSet.of(TODAY)));
    }

    public String title() {
        return this == WHAT_IF ? "What-if" : Words.capital(Words.key(this));
    }
}
