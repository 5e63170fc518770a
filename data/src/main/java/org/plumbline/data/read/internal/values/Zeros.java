package org.plumbline.data.read.internal.values;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.plumbline.data.read.internal.cells.CellFault;
import org.plumbline.data.read.internal.cells.Line;
import org.plumbline.data.read.internal.cells.RowList;
import org.plumbline.model.internal.problem.Problem;

/**
 * The closes, exchange rates or levels of 0 in a table. A market's file writes 0 for what did not trade or was wound up,
 * so they are dropped. Where they outnumber the other values, the file itself has failed, and they are its faults.
 */
final class Zeros {
    private static final int KEPT = 50;

    final RowList rows = new RowList();
    final Set<String> names = new LinkedHashSet<>();

    /** The first few, as the faults that they are in a file that has failed. */
    final List<TablePass.BadCell> cells = new ArrayList<>();

    long count;

    /** How many values above 0 stand beside them. */
    long others;

    private int lastRow = -1;

    void add(String name, int row, Line line, int column, Problem problem) {
        count++;
        names.add(name);
        if (row != lastRow) rows.add(row);
        lastRow = row;
        if (cells.size() < KEPT) cells.add(new TablePass.BadCell(line, new CellFault(column, problem)));
    }

    void addAll(Zeros later) {
        count += later.count;
        others += later.others;
        names.addAll(later.names);
        rows.addAll(later.rows);
        cells.addAll(later.cells);
    }

    boolean areMost() {
        return count > others;
    }
}
