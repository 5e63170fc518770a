package org.plumbline.data.read.internal.weights;

import java.util.List;
import java.util.stream.Collectors;
import org.plumbline.data.read.internal.cells.Cells;
import org.plumbline.data.read.internal.cells.Line;
import org.plumbline.data.read.internal.layout.Table;

/**
 * One table on a sheet. There may be others above it, below it or beside it.
 *
 * @param table its header has the words of all the header's lines
 * @param headers the lines that head it, and that head its later sections
 * @param titles the lines between the table above, or the top of the sheet, and the header
 * @param lines those below the header
 */
record Block(Sheet sheet, Table table, NameColumns naming, List<Line> headers, List<Line> titles, List<Line> lines) {
    /** The row of its header; 0 if it has none. */
    int row() {
        return table.header().number;
    }

    /** Its header for a column; empty if it has none. */
    String title(int column) {
        return table.header().cell(column).isEmpty() ? "" : table.title(column);
    }

    /** A cell of a text file that lies beyond the header is a fault of its row, and makes no column. */
    int width() {
        return sheet.grid().separator() != 0
                ? table.header().width()
                : Math.max(
                        table.header().width(),
                        lines.stream().mapToInt(Line::width).max().orElse(0));
    }

    boolean hasNumbers(int column) {
        return lines.stream().anyMatch(line -> WeightRows.isNumber(line.cell(column)));
    }

    /** Each line above the header as one text. */
    List<String> titleTexts() {
        return texts(titles);
    }

    static List<String> texts(List<Line> lines) {
        return lines.stream()
                .map(line -> line.filled().stream().map(Cells::text).collect(Collectors.joining(" ")))
                .toList();
    }
}
