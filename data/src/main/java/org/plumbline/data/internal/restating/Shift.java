package org.plumbline.data.internal.restating;

import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** The index points that something adds on each of the days that differ. NaN says that it gives the day a level, or takes it away. */
final class Shift {
    private final double[] points;

    private Shift(double[] points) {
        this.points = points;
    }

    static Shift of(int days, IntToDoubleFunction points) {
        return new Shift(IntStream.range(0, days).mapToDouble(points).toArray());
    }

    double on(int day) {
        return points[day];
    }

    boolean moves(int day) {
        return points[day] != 0;
    }

    boolean isNone() {
        return movedDays().findAny().isEmpty();
    }

    IntStream movedDays() {
        return IntStream.range(0, points.length).filter(this::moves);
    }

    /** Without its sign. A level that comes or goes counts for more than any move. */
    double size(int day) {
        return Double.isNaN(points[day]) ? Double.POSITIVE_INFINITY : Math.abs(points[day]);
    }

    /** The first day on which it is largest. */
    int largestDay() {
        return movedDays()
                .reduce((one, other) -> size(other) > size(one) ? other : one)
                .orElse(0);
    }

    double largest() {
        return size(largestDay());
    }

    Shift only(IntPredicate days) {
        return of(points.length, day -> days.test(day) ? points[day] : 0);
    }
}
