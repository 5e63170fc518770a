package org.plumbline.data.store.internal;

import org.jspecify.annotations.Nullable;
import org.plumbline.data.facts.Facts;

/**
 * The stored form of one series of one import: count, scale, whether it has texts; days as differences; values as
 * differences of scaled whole numbers, or else as their bits; texts; then files and rows as runs. It loses nothing.
 */
public final class Packing {
    private static final double[] TEN = {1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10};
    private static final int BITS = -1;

    private Packing() {}

    public static byte[] pack(Facts facts) {
        Bytes out = new Bytes();
        int size = facts.size();
        int scale = scale(facts);
        out.write(size);
        out.write(scale);
        out.write(facts.hasTexts() ? 1 : 0);
        for (int at = 0; at < size; at++) out.write((long) facts.day(at) - (at == 0 ? 0 : facts.day(at - 1)));
        long previous = 0;
        for (int at = 0; at < size; at++) {
            long whole =
                    scale == BITS ? Double.doubleToLongBits(facts.value(at)) : Math.round(facts.value(at) * TEN[scale]);
            out.write(whole - previous);
            previous = whole;
        }
        for (int at = 0; at < size && facts.hasTexts(); at++) out.write(facts.text(at));
        for (int at = 0; at < size; ) {
            int stride = facts.row(at) - (at == 0 ? 0 : facts.row(at - 1));
            int end = at + 1;
            while (end < size && facts.file(end) == facts.file(at) && facts.row(end) - facts.row(end - 1) == stride)
                end++;
            out.write(end - at);
            out.write(facts.file(at));
            out.write(stride);
            at = end;
        }
        return out.toArray();
    }

    public static int count(byte[] data, int offset) {
        return new Bytes(data, offset).readInt();
    }

    /** After the count, reads the days and values into arrays from a position on, and returns whether texts follow. */
    public static boolean unpackNumbers(Bytes in, int count, int[] days, double[] values, int from) {
        int end = from + count;
        int scale = in.readInt();
        boolean texts = in.readInt() == 1;
        int day = 0;
        for (int at = from; at < end; at++) {
            day += in.readInt();
            days[at] = day;
        }
        long whole = 0;
        for (int at = from; at < end; at++) {
            whole += in.read();
            values[at] = scale == BITS ? Double.longBitsToDouble(whole) : whole / TEN[scale];
        }
        return texts;
    }

    /** Adds everything to {@code into}, with each file's position shifted. */
    public static void unpack(byte[] data, int offset, int fileShift, Facts into) {
        Bytes in = new Bytes(data, offset);
        int size = in.readInt();
        int[] days = new int[size];
        double[] values = new double[size];
        boolean hasTexts = unpackNumbers(in, size, days, values, 0);
        @Nullable String[] texts = new String[hasTexts ? size : 0];
        for (int at = 0; at < texts.length; at++) texts[at] = in.readText();
        int row = 0;
        for (int at = 0; at < size; ) {
            int end = at + in.readInt();
            int file = in.readInt() + fileShift;
            int stride = in.readInt();
            for (; at < end; at++) {
                row += stride;
                into.add(days[at], values[at], hasTexts ? texts[at] : null, Facts.place(file, row));
            }
        }
    }

    /** The fewest decimal places that give every value back exactly. */
    private static int scale(Facts facts) {
        int scale = 0;
        for (int at = 0; at < facts.size(); at++) {
            double value = facts.value(at);
            if (Math.abs(value * TEN[scale]) < 1e15 && Math.round(value * TEN[scale]) / TEN[scale] == value) continue;
            if (++scale == TEN.length) return BITS;
            at = -1;
        }
        return scale;
    }
}
