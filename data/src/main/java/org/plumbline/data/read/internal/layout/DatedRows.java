package org.plumbline.data.read.internal.layout;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.data.read.internal.cells.Cells;
import org.plumbline.data.read.internal.cells.Line;
import org.plumbline.data.read.internal.text.DateText;
import org.plumbline.data.read.internal.text.NumberText;

/**
 * The shape of a table that is told by its dates: columns of dates, columns of numbers beside each, and the rows above them.
 *
 * @param above every row of the file before the data, the nearest first
 * @param datesOf for each column of numbers, the column of its dates
 */
record DatedRows(List<Line> above, SortedMap<Integer, Integer> datesOf) {
    private static final int MOST_HEADER_ROWS = 6;

    /** Finds the longest run of dated rows at the top of a grid, and takes the table around it. */
    static Optional<DatedRows> find(List<Line> head) {
        int bestStart = 0;
        int bestLength = 0;
        int bestColumn = -1;
        for (int column = 0; column < 8; column++) {
            for (int start = 0, end = 0; start < head.size(); start = end + 1) {
                end = start;
                while (end < head.size() && DateText.isDate(head.get(end).cell(column))) end++;
                int dates = column;
                if (end - start > bestLength
                        && head.subList(start, end).stream()
                                .anyMatch(line -> IntStream.range(0, line.width())
                                        .anyMatch(at -> at != dates && NumberText.isNumber(line.cell(at))))) {
                    bestStart = start;
                    bestLength = end - start;
                    bestColumn = column;
                }
            }
        }
        if (bestColumn < 0) return Optional.empty();
        int first = bestStart;
        while (first > 0 && isData(head.get(first - 1), bestColumn)) first--;
        List<Line> above = new ArrayList<>();
        for (int at = first - 1; at >= 0; at--) {
            if (!isData(head.get(at), bestColumn) && !isUndated(head.get(at), bestColumn)) above.add(head.get(at));
        }
        return Optional.of(
                new DatedRows(above, columns(head.subList(first, bestStart + bestLength), above, bestColumn)));
    }

    /** Whether headed numbers stand left of the first of several date columns. Row numbers have no header, and do not count. */
    boolean hasValuesBeforeItsDates() {
        if (above.isEmpty()) return false;
        Line header = above.get(0);
        int first = dateColumns().get(0);
        return datesOf.headMap(first).keySet().stream()
                        .anyMatch(column -> !header.cell(column).isEmpty())
                && (dateColumns().size() > 1 || Collections.frequency(header.filled(), header.cell(first)) > 1);
    }

    List<Integer> dateColumns() {
        return datesOf.values().stream().distinct().toList();
    }

    /** The header rows, the nearest to the data first. They end at a "label: value" row, or at a gap with no full row above it. */
    List<Line> stack() {
        List<Line> stack = new ArrayList<>();
        for (Line line : above) {
            boolean gap = !stack.isEmpty()
                    && stack.get(stack.size() - 1).number != line.number + 1
                    && (datesOf.size() < 2
                            || datesOf.keySet().stream()
                                    .anyMatch(column -> line.cell(column).isEmpty()));
            if (gap
                    || stack.size() == MOST_HEADER_ROWS
                    || (!stack.isEmpty() && line.filled().get(0).endsWith(":"))) break;
            stack.add(line);
        }
        return stack;
    }

    /** A row of data that has a dash or the like for its date, as a share has that never traded. */
    static boolean isUndated(Line line, int dates) {
        return !line.cell(dates).isEmpty()
                && (Cells.isNoValue(line.cell(dates)) || DateText.isZeros(line.cell(dates)))
                && line.filled().stream()
                                .filter(cell -> Cells.isNoValue(cell) || NumberText.isNumber(cell))
                                .count()
                        > 1;
    }

    /** A row whose date is mistyped, or an error, is still no header. Nor is one in which only another block has begun. */
    private static boolean isData(Line line, int dates) {
        String date = Cells.text(line.cell(dates));
        boolean dated = date.matches(".*\\d.*")
                || Cells.isError(date)
                || (date.isEmpty() && line.filled().stream().anyMatch(DateText::isDate));
        return dated
                && (line.filled().stream().anyMatch(NumberText::isNumber)
                        || (DateText.isDate(date)
                                && line.filled().stream()
                                                .filter(cell -> !Cells.isNoValue(cell))
                                                .count()
                                        == 1
                                && line.width() > 1
                                && line.filled().size() > 1));
    }

    /** A column that is empty so far may be a series that begins later. Of two date columns side by side, the first counts. */
    private static SortedMap<Integer, Integer> columns(List<Line> rows, List<Line> above, int found) {
        int width = Stream.concat(rows.stream(), above.stream().limit(MOST_HEADER_ROWS))
                .mapToInt(Line::width)
                .max()
                .orElse(0);
        Line nearest = above.isEmpty() ? new Line(0, new String[0]) : above.get(0);
        SortedMap<Integer, Integer> datesOf = new TreeMap<>();
        int dates = -1;
        boolean used = false;
        for (int column = 0; column < width; column++) {
            int at = column;
            List<String> cells = rows.stream()
                    .map(line -> line.cell(at))
                    .filter(cell -> !Cells.isNoValue(cell) && !Cells.isError(cell))
                    .limit(20)
                    .toList();
            boolean likeFirst =
                    !nearest.cell(column).isEmpty() && nearest.cell(column).equals(nearest.cell(found));
            // Eight digits are a volume as well as a date, unless the header says so.
            boolean isDates = column == found
                    || (cells.isEmpty()
                            ? likeFirst
                            : cells.stream()
                                    .allMatch(cell ->
                                            DateText.isDate(cell) && (likeFirst || !NumberText.isNumber(cell))));
            if (isDates) {
                if (dates < 0 || used || (column == found && !likeFirst) || likeFirst) dates = column;
                used = false;
            } else if (cells.isEmpty()
                    ? !nearest.cell(column).isEmpty()
                            || (above.size() > 1
                                    && nearest.filled().size() == 1
                                    && !above.get(1).cell(column).isEmpty())
                    : 2 * cells.stream().filter(NumberText::isNumber).count() >= cells.size()) {
                datesOf.put(column, dates < 0 ? found : dates);
                used = dates >= 0;
            }
        }
        return datesOf;
    }
}
