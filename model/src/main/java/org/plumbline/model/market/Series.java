package org.plumbline.model.market;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.plumbline.model.Decimals;

/**
 * Dated values in ascending order, each with its source. Days are as in {@link org.plumbline.model.Days}.
 *
 * @deprecated For Plumbline's own use. See the supported API in the manual.
 */
@Deprecated
public final class Series {
    public static final Series EMPTY = new Series(new int[0], new double[0], null, at -> Source.BUILT_IN);

    private final int[] days;
    private final double[] values;
    private final @Nullable String @Nullable [] texts;
    private final IntFunction<Source> sources;

    /** Takes the arrays as they are, for speed: the caller must not change them afterwards. */
    public Series(int[] days, double[] values, @Nullable String @Nullable [] texts, IntFunction<Source> sources) {
        this.days = days;
        this.values = values;
        this.texts = texts;
        this.sources = sources;
    }

    /** One value, for building or amending a series. */
    public record Point(int day, double value, Source source) {}

    public int size() {
        return days.length;
    }

    public boolean isEmpty() {
        return days.length == 0;
    }

    public int day(int at) {
        return days[at];
    }

    /** NaN where the value is text. */
    public double value(int at) {
        return values[at];
    }

    /** Empty where the value is a number. */
    public String text(int at) {
        String text = texts == null ? null : texts[at];
        return text == null ? "" : text;
    }

    public boolean hasTexts() {
        return texts != null;
    }

    public Source source(int at) {
        return sources.apply(at);
    }

    /** Before every real day when the series is empty. */
    public int lastDay() {
        return isEmpty() ? Integer.MIN_VALUE : days[days.length - 1];
    }

    /** The position of the last value on or before the day, or -1. */
    public int floor(int day) {
        int last = days.length - 1;
        if (last < 0 || day < days[0]) return -1;
        if (day >= days[last]) return last;
        // Dates are nearly evenly spread, so a guess in proportion is seldom more than a few places out.
        int at = (int) ((long) (day - days[0]) * last / (days[last] - days[0]));
        for (int step = 0; step < 8; step++) {
            if (days[at] > day) at--;
            else if (days[at + 1] <= day) at++;
            else return at;
        }
        int found = Arrays.binarySearch(days, day);
        return found >= 0 ? found : -found - 2;
    }

    /** The position of the value of that very day, or -1. */
    public int indexOf(int day) {
        int at = floor(day);
        return at >= 0 && days[at] == day ? at : -1;
    }

    /** The last value on or before the day, or NaN. */
    public double valueOn(int day) {
        int at = floor(day);
        return at < 0 ? Double.NaN : values[at];
    }

    /**
     * Adds a multiple of the last value on or before each wanted day to that day's sum, from a position on. The series
     * must have begun by then. This is the hot loop.
     *
     * @return the most calendar days by which a value was carried
     */
    int addMultiple(double multiple, int[] wanted, int from, double[] sums) {
        int at = floor(wanted[from]);
        int shift = at - from;
        if (wanted.length + shift <= days.length
                && Arrays.equals(days, at, wanted.length + shift, wanted, from, wanted.length)) {
            for (int day = from; day < wanted.length; day++) sums[day] += multiple * values[day + shift];
            return 0;
        }
        int longest = 0;
        for (int day = from; day < wanted.length; day++) {
            while (at + 1 < days.length && days[at + 1] <= wanted[day]) at++;
            sums[day] += multiple * values[at];
            longest = Math.max(longest, wanted[day] - days[at]);
        }
        return longest;
    }

    public Series until(int day) {
        int count = floor(day) + 1;
        return count == size()
                ? this
                : new Series(Arrays.copyOf(days, count), Arrays.copyOf(values, count), texts, sources);
    }

    /** Each value at the places that hold on its day. */
    Series rounded(IntUnaryOperator placesOn) {
        double[] rounded = new double[values.length];
        Arrays.setAll(rounded, at -> Decimals.round(values[at], placesOn.applyAsInt(days[at])));
        return new Series(days, rounded, texts, sources);
    }

    /** These numbers with the points added. A point replaces the value of its day, and a later point an earlier one. */
    public Series with(List<Point> points) {
        if (points.isEmpty()) return this;
        TreeMap<Integer, Point> added = new TreeMap<>();
        points.forEach(point -> added.put(point.day(), point));
        int[] newDays = new int[size() + added.size()];
        double[] newValues = new double[newDays.length];
        int count = 0;
        int at = 0;
        for (Point point : added.values()) {
            for (; at < size() && days[at] <= point.day(); at++) {
                if (days[at] == point.day()) continue;
                newDays[count] = days[at];
                newValues[count++] = values[at];
            }
            newDays[count] = point.day();
            newValues[count++] = point.value();
        }
        System.arraycopy(days, at, newDays, count, size() - at);
        System.arraycopy(values, at, newValues, count, size() - at);
        count += size() - at;
        return new Series(Arrays.copyOf(newDays, count), Arrays.copyOf(newValues, count), null, position -> {
            Point point = added.get(newDays[position]);
            return point != null ? point.source() : source(indexOf(newDays[position]));
        });
    }

    /** These numbers without the days named. */
    public Series without(Set<Integer> unwanted) {
        int[] kept = IntStream.range(0, size())
                .filter(at -> !unwanted.contains(days[at]))
                .toArray();
        return new Series(
                Arrays.stream(kept).map(this::day).toArray(),
                Arrays.stream(kept).mapToDouble(this::value).toArray(),
                null,
                at -> source(kept[at]));
    }
}
