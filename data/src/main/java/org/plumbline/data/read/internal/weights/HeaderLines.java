package org.plumbline.data.read.internal.weights;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.plumbline.data.read.internal.cells.Cells;
import org.plumbline.data.read.internal.cells.Line;
import org.plumbline.data.read.internal.text.DateText;

/**
 * The header of a table, which may take up to three lines, as where "Weight" stands over "Old" and "New".
 *
 * @param lines from the top; none if the table has no header
 * @param joined each column's words, on the row of the main line
 */
record HeaderLines(List<Line> lines, Line joined) {
    static HeaderLines none(Line firstRow) {
        String[] cells = new String[firstRow.width()];
        Arrays.fill(cells, "");
        return new HeaderLines(List.of(), new Line(0, cells));
    }

    /** The header whose main line is at that place among the lines of a sheet. */
    static HeaderLines at(List<Line> sheet, int at, Predicate<String> isInstrument) {
        Line main = sheet.get(at);
        List<Line> lines = new ArrayList<>(List.of(main));
        if (at > 0 && isUpperLine(sheet.get(at - 1), main, isInstrument)) lines.add(0, sheet.get(at - 1));
        if (at + 2 < sheet.size() && isLowerLine(sheet.get(at + 1), main, isInstrument)) lines.add(sheet.get(at + 1));
        if (lines.size() == 1) return new HeaderLines(lines, main);
        String[] cells = new String[lines.stream().mapToInt(Line::width).max().orElseThrow()];
        Arrays.setAll(
                cells, column -> NameColumns.isHeader(main.cell(column)) ? main.cell(column) : join(lines, column));
        return new HeaderLines(lines, new Line(main.number, cells));
    }

    /** Whether a line has nothing that a row of weights has. A date or a year may head a column. */
    static boolean isAllWords(Line line, Predicate<String> isInstrument) {
        return line.filled().stream()
                .noneMatch(
                        cell -> (isInstrument.test(cell) && !NameColumns.isHeader(cell) && !Vocabulary.WEIGHT.is(cell))
                                || Cells.isNoValue(cell)
                                || (WeightRows.isNumber(cell)
                                        && !DateText.isDateOrSerial(cell)
                                        && !Cells.text(cell).matches("20\\d\\d")));
    }

    /** A label with its value, such as "Rebalance day:" and a date, is a title, though it may stand over a column. */
    private static boolean isUpperLine(Line line, Line main, Predicate<String> isInstrument) {
        List<String> cells = line.filled();
        if (line.number != main.number - 1 || !isAllWords(line, isInstrument)) return false;
        if (cells.stream().anyMatch(cell -> cell.endsWith(":"))) return false;
        long dates = cells.stream().filter(DateText::isDate).count();
        return startsRightOf(line, main) ? dates == 0 || dates == cells.size() : dates == 0 && cells.size() > 2;
    }

    private static boolean isLowerLine(Line line, Line main, Predicate<String> isInstrument) {
        return line.number == main.number + 1
                && isAllWords(line, isInstrument)
                && startsRightOf(line, main)
                && IntStream.range(0, line.width())
                        .noneMatch(column -> !line.cell(column).isEmpty() && NameColumns.isHeader(main.cell(column)));
    }

    private static boolean startsRightOf(Line line, Line main) {
        return firstFilled(line) > firstFilled(main);
    }

    static int firstFilled(Line line) {
        return IntStream.range(0, line.width())
                .filter(column -> !line.cell(column).isEmpty())
                .findFirst()
                .orElse(0);
    }

    private static String join(List<Line> lines, int column) {
        List<String> parts = new ArrayList<>();
        for (int at = 0; at < lines.size(); at++) {
            Line line = lines.get(at);
            int from = column;
            // A merged cell has its text in its first column, and stands over several headers of the line below.
            if (at + 1 < lines.size()) {
                Line below = lines.get(at + 1);
                while (from > 0
                        && line.cell(from).isEmpty()
                        && !below.cell(from).isEmpty()) from--;
                if (from < column && (below.cell(from).isEmpty() || NameColumns.isHeader(below.cell(from)))) continue;
            }
            if (!line.cell(from).isEmpty()) parts.add(Cells.text(line.cell(from)));
        }
        return String.join(" ", parts);
    }
}
