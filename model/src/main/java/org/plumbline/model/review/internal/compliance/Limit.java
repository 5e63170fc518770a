package org.plumbline.model.review.internal.compliance;

import java.util.SortedMap;
import java.util.function.Function;
import org.plumbline.model.review.internal.LimitTest;

/**
 * One limit of a rebalance's rules.
 *
 * @param excuse what it comes to when these weights miss it
 */
record Limit(Kind kind, Test test, Function<SortedMap<String, Double>, LimitLine.Result> excuse) {
    /** What moves its value once it is set. */
    enum Kind {
        /** Prices do. */
        WEIGHT,
        /** Changes of members do. */
        COUNT,
        /** Who may be chosen. It binds on the selection day alone. */
        ELIGIBILITY
    }

    @FunctionalInterface
    interface Test {
        /** Takes fractions by id, and the day whose figures say which group each is in. */
        LimitTest of(SortedMap<String, Double> weights, int day);
    }

    /** One that can always be met. */
    Limit(Kind kind, Test test) {
        this(kind, test, weights -> LimitLine.Result.BREACHED);
    }
}
