package org.plumbline.data.read.internal.cells;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** One row of a sheet, numbered as a spreadsheet would show it. */
public final class Line {
    public final int number;
    private final String[] cells;

    public Line(int number, String[] cells) {
        this.number = number;
        this.cells = cells;
    }

    /** Empty beyond the row's end. */
    public String cell(int column) {
        return column < cells.length ? cells[column] : "";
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
