package org.plumbline.data.read;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** One row of a sheet, numbered as a spreadsheet would show it. */
final class Line {
    final int number;
    private final String[] cells;

    Line(int number, String[] cells) {
        this.number = number;
        this.cells = cells;
    }

    /** Empty beyond the row's end. */
    String cell(int column) {
        return column < cells.length ? cells[column] : "";
    }

    int width() {
        return cells.length;
    }

    List<String> filled() {
        return Arrays.stream(cells).filter(cell -> !cell.isEmpty()).toList();
    }

    boolean isBlank() {
        for (String cell : cells) {
            if (!cell.isEmpty()) return false;
        }
        return true;
    }

    List<String> texts(int width) {
        return IntStream.range(0, width)
                .mapToObj(column -> Cells.text(cell(column)))
                .toList();
    }
}
