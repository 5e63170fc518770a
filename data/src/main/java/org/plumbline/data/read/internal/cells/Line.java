package org.plumbline.data.read.internal.cells;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** One row of a sheet, numbered as a spreadsheet would show it. */
public final class Line {
    public final int number;
    /** The position of the first column that the user supplies. */
    public static final int SUPPLIED = 1_000_000;

    /** The position of a column that a table does not have. Its cells are all empty. */
    public static final int ABSENT = Integer.MAX_VALUE;

    private static final String[] NONE = {};

    private final String[] cells;
    private final String[] supplied;

    public Line(int number, String[] cells) {
        this(number, cells, NONE);
    }

    private Line(int number, String[] cells, String[] supplied) {
        this.number = number;
        this.cells = cells;
        this.supplied = supplied;
    }

    /** With cells that are not in the file. They do not count in its width. */
    public Line supplying(String[] more) {
        return more.length == 0 ? this : new Line(number, cells, more);
    }

    /** A copy with other content in one of its cells. */
    public Line with(int column, String cell) {
        String[] changed = cells.clone();
        changed[column] = cell;
        return new Line(number, changed, supplied);
    }

    /** Empty beyond the row's end. */
    public String cell(int column) {
        if (column < cells.length) return cells[column];
        return column >= SUPPLIED && column - SUPPLIED < supplied.length ? supplied[column - SUPPLIED] : "";
    }

    public int width() {
        return cells.length;
    }

    public List<String> filled() {
        return Arrays.stream(cells).filter(cell -> !cell.isEmpty()).toList();
    }

    public boolean isBlank() {
        for (String cell : cells) {
            if (!cell.isEmpty()) return false;
        }
        return true;
    }

    public List<String> texts(int width) {
        return IntStream.range(0, width)
                .mapToObj(column -> Cells.text(cell(column)))
                .toList();
    }
}
