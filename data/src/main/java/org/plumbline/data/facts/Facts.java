package org.plumbline.data.facts;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.plumbline.model.Decimals;
import org.plumbline.model.market.Series;
import org.plumbline.model.market.Source;

/**
 * The values of one series as they are gathered, each with its file and row. A value that is neither a number nor a
 * text withdraws the earlier value of its day.
 *
 * @deprecated For Plumbline's own use. See the supported API in the manual.
 */
@Deprecated
public final class Facts {
    private int[] days;
    private double[] values;
    private long[] places;
    private @Nullable String @Nullable [] texts;
    private int size;

    public Facts() {
        this(4);
    }

    public Facts(int capacity) {
        days = new int[capacity];
        values = new double[capacity];
        places = new long[capacity];
    }

    /** A file's position among those of its import, and a row of it. */
    public static long place(int file, int row) {
        return (long) file << 32 | row;
    }

    public void add(int day, double value, @Nullable String text, long place) {
        if (size == days.length) {
            int capacity = size + size / 2 + 4;
            days = Arrays.copyOf(days, capacity);
            values = Arrays.copyOf(values, capacity);
            places = Arrays.copyOf(places, capacity);
            if (texts != null) texts = Arrays.copyOf(texts, capacity);
        }
        if (text != null) {
            if (texts == null) texts = new String[days.length];
            texts[size] = text;
        }
        days[size] = day;
        values[size] = value;
        places[size++] = place;
    }

    public void add(Facts other, int at) {
        add(other.days[at], other.values[at], other.text(at), other.places[at]);
    }

    public void addAll(Facts other) {
        for (int at = 0; at < other.size; at++) add(other, at);
    }

    public int size() {
        return size;
    }

    public int day(int at) {
        return days[at];
    }

    public double value(int at) {
        return values[at];
    }

    public @Nullable String text(int at) {
        return texts == null ? null : texts[at];
    }

    public int file(int at) {
        return (int) (places[at] >> 32);
    }

    public int row(int at) {
        return (int) places[at];
    }

    public boolean hasTexts() {
        return texts != null;
    }

    public boolean isWithdrawal(int at) {
        return Double.isNaN(values[at]) && text(at) == null;
    }

    /** Whether it says the same as a stored value. Spreadsheets keep 15 digits, so a 16th is no correction. */
    public boolean says(int at, double value, String text) {
        boolean sameNumber = Double.isNaN(value)
                ? Double.isNaN(values[at])
                : Math.abs(values[at] - value) <= 5e-15 * Math.abs(value);
        return sameNumber && text.equals(Objects.requireNonNullElse(text(at), ""));
    }

    /** A value as a message shows it. */
    public String shown(int at) {
        return isWithdrawal(at) ? "withdrawn" : shown(values[at], Objects.requireNonNullElse(text(at), ""));
    }

    public static String shown(double value, String text) {
        return text.equals("true") || text.equals("false")
                ? text
                : (Decimals.plain(value) + " " + text.replace('\t', ' ')).strip();
    }

    /** Whether each day is later than the one before. */
    public boolean isAscending() {
        for (int at = 1; at < size; at++) {
            if (days[at - 1] >= days[at]) return false;
        }
        return true;
    }

    /** The same facts, sorted by day. Values of one day stay in the order in which they were added. */
    public Facts sorted() {
        if (isAscending()) return this;
        long[] order = new long[size];
        Arrays.setAll(order, at -> (long) days[at] << 32 | at);
        Arrays.sort(order);
        Facts sorted = new Facts(size);
        for (long entry : order) sorted.add(this, (int) entry);
        return sorted;
    }

    /** Those at the positions that pass; this very object if all do. */
    public Facts filter(IntPredicate keeps) {
        Facts kept = null;
        for (int at = 0; at < size; at++) {
            boolean keep = keeps.test(at);
            if (kept != null && keep) kept.add(this, at);
            if (kept == null && !keep) {
                kept = new Facts();
                for (int earlier = 0; earlier < at; earlier++) kept.add(this, earlier);
            }
        }
        return kept == null ? this : kept;
    }

    /** By day, with only the last word on each day, and without what was withdrawn. */
    public Facts current() {
        Facts all = sorted();
        return all.filter(at -> !all.isWithdrawal(at) && (at + 1 == all.size || all.days[at + 1] != all.days[at]));
    }

    public Series toSeries(IntFunction<Source> sources) {
        return new Series(Arrays.copyOf(days, size), Arrays.copyOf(values, size), texts, sources);
    }
}
