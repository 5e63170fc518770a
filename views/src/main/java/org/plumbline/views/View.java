package org.plumbline.views;

import java.util.Arrays;
import java.util.List;
import org.plumbline.model.Words;

/** The screens. The tabs concern the chosen index, and stand here in their order. The others concern the whole workspace. */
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
    EVENTS,
    AUDIT,
    /** What to do first, in a workspace where no index has data. */
    START;

    public boolean isTab() {
        return switch (this) {
            case TODAY, EVENTS, DATA, AUDIT, INSTRUMENT, START -> false;
            case OVERVIEW,
                    DAY,
                    CONSTITUENTS,
                    REBALANCES,
                    PERFORMANCE,
                    WHAT_IF,
                    DECISIONS,
                    WEIGHTS,
                    OVERSIGHT,
                    HISTORY -> true;
        };
    }

    public static List<View> tabs() {
        return Arrays.stream(values()).filter(View::isTab).toList();
    }

    /** Those that stand above the indices, in their order. */
    public static List<View> ofWorkspace() {
        return List.of(TODAY, EVENTS, DATA, AUDIT);
    }

    public String title() {
        return switch (this) {
            case WHAT_IF -> "What-if";
            case AUDIT -> "Audit trail";
            case START -> "Get started";
            default -> Words.capital(Words.key(this));
        };
    }
}
