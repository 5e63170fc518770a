package org.plumbline.data.read.internal.cells;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Counts rows, and keeps the numbers of the first few for a message. */
public final class RowList {
    private static final int NAMED = 6;

    private final List<Integer> first = new ArrayList<>();
    private long count;

    public static RowList of(Collection<Integer> rows) {
        RowList list = new RowList();
        rows.forEach(list::add);
        return list;
    }

    public void add(int row) {
        if (count++ < NAMED) first.add(row);
    }

    public void addAll(RowList later) {
        later.first.forEach(this::add);
        count += later.count - later.first.size();
    }

    public long count() {
        return count;
    }

    /** "row 3", or "rows 3, 4, 5, 6, 7, 8 and 20 more". */
    @Override
    public String toString() {
        return (count == 1 ? "row " : "rows ")
                + first.stream().sorted().map(String::valueOf).collect(Collectors.joining(", "))
                + (count > first.size() ? String.format(Locale.ROOT, " and %,d more", count - first.size()) : "");
    }
}
