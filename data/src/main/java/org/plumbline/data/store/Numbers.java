package org.plumbline.data.store;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.plumbline.data.store.internal.Bytes;
import org.plumbline.data.store.internal.Packing;

/** Joins the pieces of a series as if it were the usual kind: numbers in ascending order, with no corrections. */
final class Numbers implements Pieces.Reader {
    private int[] days = {};
    private double[] values = {};
    private int size;
    private boolean plain = true;

    @Override
    public void accept(int entry, byte[] data, int offset, @Nullable IntPredicate own) {
        plain &= own == null;
        if (!plain) return;
        Bytes in = new Bytes(data, offset);
        int count = in.readInt();
        if (size + count > days.length) {
            int capacity = Math.max(size + count, 2 * size);
            days = Arrays.copyOf(days, capacity);
            values = Arrays.copyOf(values, capacity);
        }
        plain = !Packing.unpackNumbers(in, count, days, values, size) && (size == 0 || days[size] > days[size - 1]);
        size += count;
    }

    boolean arePlain() {
        for (int at = 0; at < size; at++) plain &= !Double.isNaN(values[at]);
        return plain;
    }

    int[] days() {
        return size == days.length ? days : Arrays.copyOf(days, size);
    }

    double[] values() {
        return size == values.length ? values : Arrays.copyOf(values, size);
    }
}
