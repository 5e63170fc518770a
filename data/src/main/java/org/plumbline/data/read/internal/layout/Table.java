package org.plumbline.data.read.internal.layout;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.poi.ss.util.CellReference;
import org.plumbline.data.read.ReadOptions;
import org.plumbline.data.read.internal.cells.CellFault;
import org.plumbline.data.read.internal.cells.Cells;
import org.plumbline.data.read.internal.cells.Grid;
import org.plumbline.data.read.internal.cells.Line;

/**
 * A grid whose header row is known.
 *
 * @param where the file and sheet, for messages
 * @param header numbered 0 when the file has none
 * @param numberColumns those that are read as numbers; filled as their readers are made
 */
public record Table(Grid grid, String where, Line header, ReadOptions options, List<Integer> numberColumns) {
    private static final Pattern TOTAL = Pattern.compile(
            "(grand |sub-?|zwischen)?(totals?|totale|totaux|sum|summe|somme|somma|gesamt(summe)?|insgesamt|average|mean|durchschnitt|mittelwert|moyenne|media|min(imum)?|max(imum)?)"
                    + "( (weights?|portfolio|index|general|generale|\\(.*\\)))? ?:?");

    public Table(Grid grid, String where, Line header, ReadOptions options) {
        this(grid, where, header, options, new CopyOnWriteArrayList<>());
    }

    /** The rows below the header. */
    public void scan(Predicate<Line> visitor) {
        grid.scan(line -> line.number <= header.number || visitor.test(line));
    }

    /** The header's text, or the column's letter where it has none. */
    public String title(int column) {
        return header.cell(column).isEmpty()
                ? CellReference.convertNumToColString(column)
                : Cells.text(header.cell(column)).replaceAll("\\s+", " ");
    }

    public List<String> titles() {
        return IntStream.range(0, header.width()).mapToObj(this::title).toList();
    }

    /** The column that a user names; -1 if there is none. */
    public int find(String title) {
        List<String> titles = titles();
        int exact = titles.indexOf(title);
        return exact >= 0 ? exact : titles.stream().map(Cells::folded).toList().indexOf(Cells.folded(title));
    }

    public String where(Line line) {
        return where + ", row " + line.number;
    }

    /** Where, what and what to do. */
    public String describe(Line line, CellFault fault) {
        String cell = line.cell(fault.column);
        return where + ", row " + grid.rowOf(line, fault.column) + ", column " + title(fault.column) + ": "
                + (cell.isEmpty() ? "the empty cell" : Cells.quoted(cell)) + " " + fault.fault;
    }

    public boolean isTotal(Line line) {
        return TOTAL.matcher(Cells.folded(line.filled().get(0))).matches();
    }

    public boolean repeatsHeader(Line line) {
        return line.filled().equals(header.filled());
    }

    /** Refuses a text row that its separators or quotes have put out of step with the header. */
    public void requireAligned(Line line) {
        if (grid.separator() == 0) return;
        for (int column = header.width(); column < line.width(); column++) {
            if (!line.cell(column).isEmpty()) {
                throw new CellFault(
                        column,
                        "is beyond the header's " + header.width()
                                + " columns. Put quotes around a value that holds the separator.");
            }
        }
    }

    /** Refuses a cell in which an unclosed quote has swallowed the rows after it. */
    public void requireClosedQuotes(Line line) {
        for (int column = 0; column < line.width() && grid.separator() != 0; column++) {
            String cell = line.cell(column);
            if (cell.indexOf('\n') >= 0 && cell.lines().skip(1).anyMatch(this::looksLikeRow)) {
                throw new CellFault(column, "runs on over the rows below it. Close or remove its quote.");
            }
        }
    }

    private boolean looksLikeRow(String text) {
        return text.length() < 40 * header.width()
                && !text.contains(grid.separator() + " ")
                && text.chars().filter(c -> c == grid.separator()).count() == header.width() - 1;
    }
}
