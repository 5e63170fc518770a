package org.plumbline.data.internal.starting;

import java.util.Arrays;
import java.util.stream.Collectors;

/** How often a plain basket goes back to its weights, on the last business day of a month. */
public enum Rebalancing {
    NEVER(),
    MONTHLY(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12),
    QUARTERLY(3, 6, 9, 12),
    HALF_YEARLY(6, 12),
    YEARLY(12);

    /** As the definition's key is typed. */
    final String months;

    Rebalancing(int... months) {
        this.months = Arrays.stream(months).mapToObj(String::valueOf).collect(Collectors.joining(", "));
    }
}
