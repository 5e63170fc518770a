package org.plumbline.model.market.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.OptionalDouble;

/** The jumps in a price that a split would explain. Moves are log returns. */
public final class SplitRatios {
    private static final double[] USUAL = {1.5, 2, 3, 4, 5, 6, 7, 8, 10, 15, 20, 25, 50};

    private SplitRatios() {}

    /** Whether a move, up or down, is near the ratio of a usual split. */
    public static boolean fit(double move) {
        return fit(move, 0.02, 0.06);
    }

    /** The same with room for a lively day on top of the split, for where a split that is overlooked would be published. */
    public static boolean mayFit(double move) {
        return fit(move, 0.04, 0.1);
    }

    /** The usual split or reverse split, as new shares for one, that is nearest to this, if any may fit. */
    public static OptionalDouble nearest(double ratio) {
        double move = Math.log(ratio);
        if (!mayFit(move)) return OptionalDouble.empty();
        double usual = Arrays.stream(USUAL)
                .boxed()
                .min(Comparator.comparingDouble(each -> Math.abs(Math.abs(move) - Math.log(each))))
                .orElseThrow();
        return OptionalDouble.of(move > 0 ? usual : 1 / usual);
    }

    /** Shares do fall by a third, so three for two has less room than the larger ratios. */
    private static boolean fit(double move, double roomOfSmallest, double room) {
        return Arrays.stream(USUAL)
                .anyMatch(ratio -> Math.abs(Math.abs(move) - Math.log(ratio)) < (ratio < 2 ? roomOfSmallest : room));
    }
}
