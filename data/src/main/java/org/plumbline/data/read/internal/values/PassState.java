package org.plumbline.data.read.internal.values;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.plumbline.data.facts.Batch;
import org.plumbline.data.facts.Kind;
import org.plumbline.data.read.internal.layout.Known;
import org.plumbline.data.read.internal.layout.Layout;

/** What the readers of one pass over a table share. */
final class PassState {
    final Layout layout;
    final Known known;
    final Remarks remarks;
    final int file;
    final DateOrder dateOrder;
    final Zeros zeros = new Zeros();
    final Batch batch = new Batch();
    final Map<Integer, DateColumn> dates = new HashMap<>();
    final List<NumberColumn> numbers = new ArrayList<>();

    /** The columns that no field is read from, and whose cells were used all the same. */
    final Set<Integer> consulted = new HashSet<>();

    /** What is left to do after the last row. */
    final List<Runnable> atTheEnd = new ArrayList<>();

    /** How many values were taken so far. A row that adds none was dropped. */
    long values;

    /** The number of the row that is being read. */
    int row;
    /** The latest row that its reader dropped with a note of its own. */
    int explainedRow = -1;

    PassState(Layout layout, Known known, Remarks remarks, int file, DateOrder dateOrder) {
        this.dateOrder = dateOrder;
        this.layout = layout;
        this.known = known;
        this.remarks = remarks;
        this.file = file;
    }

    void add(Kind kind, String name, String field, int day, double value, @Nullable String text, long place) {
        batch.facts(kind, name, field).add(day, value, text, place);
        values++;
    }
}
