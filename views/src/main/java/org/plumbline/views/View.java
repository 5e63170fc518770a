package org.plumbline.views;

import java.util.Arrays;
import java.util.List;
import org.plumbline.model.Words;

/** The screens. Today, Events and an instrument's page are about all indices; the others are the chosen index's tabs, in their order. */
public enum View {
    TODAY,
    OVERVIEW,
    DAY,
    CONSTITUENTS,
    REBALANCES,
    PERFORMANCE,
    WHAT_IF,
    DECISIONS,
    WEIGHTS,
    DATA,
    OVERSIGHT,
    HISTORY,
    INSTRUMENT,
    EVENTS;

    public boolean isTab() {
        return this != TODAY && this != INSTRUMENT && this != EVENTS;
    }

    public static List<View> tabs() {
        return Arrays.stream(values()).filter(View::isTab).toList();
    }

    public String title() {
        return this == WHAT_IF ? "What-if" : Words.capital(Words.key(this));
    }
}
