package org.plumbline.data.read.internal.cells;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apache.poi.ss.util.CellAddress;
import org.apache.poi.ss.util.CellReference;
import org.jspecify.annotations.Nullable;
import org.plumbline.model.Words;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Problem;

/** A grid in memory. */
public final class HeldGrid implements Grid {
    private final String name;
    private final String where;
    private final List<Line> lines = new ArrayList<>();
    private final List<String> current = new ArrayList<>();
    private final Set<Integer> hiddenRows = new TreeSet<>();
    private final NavigableSet<Integer> hiddenColumns = new TreeSet<>();
    private final Set<Problem> remarks = new LinkedHashSet<>();
    private final Set<CellAddress> struck = new HashSet<>();
    private boolean hidden;
    private long cells;
    private char separator;
    private int @Nullable [] originalRows;

    HeldGrid(String name, String where) {
        this.name = name;
        this.where = where;
    }

    /** The grid on its side, from the row that holds its dates on. */
    public static HeldGrid transposed(Grid grid, int fromRow, String where) {
        List<Line> rows = new ArrayList<>();
        grid.scan(line -> {
            if (line.number == fromRow
                    || (line.number > fromRow && line.filled().size() > 1)) rows.add(line);
            Limits.require(rows.size(), Limits.COLUMNS, where, "series");
            return true;
        });
        HeldGrid turned = new HeldGrid(grid.name(), where);
        int width = rows.stream().mapToInt(Line::width).max().orElse(0);
        for (int column = 0; column < width; column++) {
            for (int row = 0; row < rows.size(); row++)
                turned.put(row, rows.get(row).cell(column));
            turned.endRow(column + 1);
        }
        turned.separator = grid.separator();
        turned.remarks.addAll(grid.remarks());
        turned.originalRows = rows.stream().mapToInt(line -> line.number).toArray();
        return turned;
    }

    /** Sets a cell of the row that is being built. */
    public void put(int column, String cell) {
        if (cell.isEmpty() || column < 0) return;
        Limits.require(column, Limits.COLUMNS, where, "columns");
        while (current.size() <= column) current.add("");
        current.set(column, cell);
    }

    void endRow(int number, boolean isHidden) {
        if (isHidden && !current.isEmpty()) hiddenRows.add(number);
        endRow(number);
    }

    void hide() {
        hidden = true;
    }

    /** Both ends count from 0. */
    void hideColumns(int from, int to) {
        IntStream.rangeClosed(from, Math.min(to, Limits.COLUMNS)).forEach(hiddenColumns::add);
    }

    void strike(int row, int column) {
        struck.add(new CellAddress(row, column));
        Limits.require(struck.size(), Limits.CELLS, where, "cells");
    }

    @Override
    public boolean isStruck(int row, int column) {
        return struck.contains(new CellAddress(row, column));
    }

    void remark(Problem warning) {
        remarks.add(warning);
    }

    @Override
    public boolean isHidden() {
        return hidden;
    }

    @Override
    public Set<Integer> hiddenColumns() {
        return Collections.unmodifiableSet(hiddenColumns);
    }

    @Override
    public Set<Integer> hiddenRows() {
        return Collections.unmodifiableSet(hiddenRows);
    }

    @Override
    public List<Problem> formulaRemarks() {
        return List.copyOf(remarks);
    }

    @Override
    public List<Problem> remarks() {
        List<Problem> all = new ArrayList<>(remarks);
        if (!hiddenRows.isEmpty())
            all.add(Problem.of(
                            Fault.ASSUMED,
                            "hidden rows were read like the others: {rows}.",
                            RowList.of(hiddenRows).toString())
                    .advise("Delete those that should not count."));
        List<String> columns = hiddenColumns
                .headSet(lines.stream().mapToInt(Line::width).max().orElse(0))
                .stream()
                .map(CellReference::convertNumToColString)
                .toList();
        if (!columns.isEmpty())
            all.add(Problem.of(
                    Fault.ASSUMED, "hidden columns were read like the others: {columns}.", Words.some(columns, 6)));
        return all;
    }

    void endRow(int number) {
        cells += current.size();
        Limits.require(cells, Limits.CELLS, where, "cells");
        if (!current.isEmpty()) lines.add(new Line(number, current.toArray(String[]::new)));
        current.clear();
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public char separator() {
        return separator;
    }

    @Override
    public int rowOf(Line line, int column) {
        return originalRows == null
                ? line.number
                : originalRows[Math.max(0, Math.min(column, originalRows.length - 1))];
    }

    @Override
    public void scan(Predicate<Line> visitor) {
        for (Line line : lines) {
            if (!visitor.test(line)) return;
        }
    }
}
