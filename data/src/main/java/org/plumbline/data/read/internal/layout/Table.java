package org.plumbline.data.read.internal.layout;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.poi.ss.util.CellReference;
import org.plumbline.data.read.ReadOptions;
import org.plumbline.data.read.ReadOptions.Option;
import org.plumbline.data.read.internal.cells.CellFault;
import org.plumbline.data.read.internal.cells.Cells;
import org.plumbline.data.read.internal.cells.Grid;
import org.plumbline.data.read.internal.cells.Line;
import org.plumbline.data.read.internal.outcome.Flags;
import org.plumbline.data.read.internal.outcome.ReadFault;
import org.plumbline.model.Words;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Place;
import org.plumbline.model.internal.problem.Problem;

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

    /** Visits the rows below the header that --where keeps, with the cells that --fill supplies. */
    public void scan(Predicate<Line> visitor) {
        scan(grid, visitor, line -> {});
    }

    /** The same for a part of the grid. */
    public void scan(Grid part, Predicate<Line> visitor, Consumer<Line> leftOut) {
        String[] fills = fills();
        Map<Integer, Set<String>> wanted = filters();
        int headerRow = header.number;
        part.scan(line -> {
            if (line.number <= headerRow) return true;
            if (wanted.isEmpty()
                    || wanted.entrySet().stream()
                            .allMatch(filter ->
                                    filter.getValue().contains(Cells.folded(Cells.text(line.cell(filter.getKey()))))))
                return visitor.test(line.supplying(fills));
            leftOut.accept(line);
            return true;
        });
    }

    /** The values that --where keeps, by column. */
    public Map<Integer, Set<String>> filters() {
        Map<Integer, Set<String>> wanted = new HashMap<>();
        for (Map.Entry<String, String> filter : options.pairs(ReadOptions.Option.WHERE)) {
            int column = find(filter.getKey());
            if (column < 0)
                throw Problem.of(
                                Fault.NOT_FOUND,
                                "{file} has no column {column} for {flag}. Its columns are {columns}.",
                                place(),
                                filter.getKey(),
                                Flags.of(Option.WHERE),
                                Words.some(titles(), 15))
                        .refusal();
            wanted.computeIfAbsent(column, key -> new HashSet<>()).add(Cells.folded(filter.getValue()));
        }
        return wanted;
    }

    String[] fills() {
        return options.pairs(ReadOptions.Option.FILL).stream()
                .map(Map.Entry::getValue)
                .toArray(String[]::new);
    }

    /** The position of a column that --fill supplies; -1 if it does not. */
    public int supplied(String field) {
        int at = options.pairs(ReadOptions.Option.FILL).stream()
                .map(fill -> Headers.bare(fill.getKey()))
                .toList()
                .indexOf(Headers.bare(field));
        return at < 0 ? -1 : Line.SUPPLIED + at;
    }

    /** The header's text, or the column's letter where it has none. */
    public String title(int column) {
        if (column == Line.ABSENT) return "";
        if (column >= Line.SUPPLIED)
            return options.pairs(ReadOptions.Option.FILL)
                    .get(column - Line.SUPPLIED)
                    .getKey();
        return header.cell(column).isEmpty()
                ? CellReference.convertNumToColString(column)
                : Cells.text(header.cell(column)).replaceAll("\\s+", " ");
    }

    public List<String> titles() {
        return IntStream.range(0, header.width()).mapToObj(this::title).toList();
    }

    /** The column that a user names, by its header or by words that no other header has; -1 if there is none. */
    public int find(String title) {
        int whole = findWhole(title);
        if (whole >= 0) return whole;
        Pattern words =
                Pattern.compile("(?<![\\p{L}\\p{N}])" + Pattern.quote(Cells.folded(title)) + "(?![\\p{L}\\p{N}])");
        return only(title, text -> words.matcher(Cells.folded(text)).find());
    }

    int findWhole(String title) {
        int exact = only(title, title::equals);
        return exact >= 0 ? exact : only(title, text -> Cells.folded(text).equals(Cells.folded(title)));
    }

    /** The one column whose header matches, or -1. Several are refused, and the first is never taken for granted. */
    private int only(String title, Predicate<String> matches) {
        List<Integer> found = IntStream.range(0, header.width())
                .filter(column -> matches.test(title(column)))
                .boxed()
                .toList();
        if (found.size() > 1) {
            List<String> named = found.stream()
                    .map(column -> CellReference.convertNumToColString(column) + " (" + title(column) + ")")
                    .toList();
            throw Problem.of(
                            Fault.AMBIGUOUS,
                            "{column} could be any of the columns {columns}.",
                            title,
                            Words.some(named, 6))
                    .at(place(header))
                    .advise("Give the whole header of one, or rename them so that they differ.")
                    .refusal();
        }
        return found.isEmpty() ? -1 : found.get(0);
    }

    public Place place() {
        return Place.inFile(where);
    }

    public Place place(Line line) {
        return place().row(line.number);
    }

    /** A cell's fault with its place and its text. */
    public Problem describe(Line line, CellFault fault) {
        Place place = place().row(grid.rowOf(line, fault.column)).column(title(fault.column));
        Problem problem = withCell(line, fault);
        return (isSupplied(fault.column) ? problem.after("{place} ({flag}): ", place, Flags.of(Option.FILL)) : problem)
                .at(place);
    }

    /** The same for a list in which the file and the row stand beside it. */
    public Problem describeInRow(Line line, CellFault fault) {
        String column = title(fault.column);
        Problem problem = withCell(line, fault);
        return isSupplied(fault.column)
                ? problem.after("column {column} ({flag}): ", column, Flags.of(Option.FILL))
                : problem.after("column {column}: ", column);
    }

    private static Problem withCell(Line line, CellFault fault) {
        String cell = line.cell(fault.column);
        return cell.isEmpty()
                ? fault.problem.after("the empty cell ")
                : fault.problem.after("{cell} ", Cells.quoted(cell));
    }

    private static boolean isSupplied(int column) {
        return column >= Line.SUPPLIED && column != Line.ABSENT;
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
                        Problem.of(Fault.INVALID, "is beyond the header's {width} columns.", header.width())
                                .advise("Put quotes around a value that holds the separator."));
            }
        }
    }

    /** Refuses a cell in which an unclosed quote has swallowed the rows after it. */
    public void requireClosedQuotes(Line line) {
        for (int column = 0; column < line.width() && grid.separator() != 0; column++) {
            String cell = line.cell(column);
            if (cell.indexOf('\n') >= 0 && cell.lines().skip(1).anyMatch(this::looksLikeRow)) {
                throw new CellFault(
                        column,
                        Problem.of(ReadFault.UNCLOSED_QUOTE, "runs on over the rows below it.")
                                .advise("Close or remove its quote."));
            }
        }
    }

    private boolean looksLikeRow(String text) {
        return text.length() < 40 * header.width()
                && !text.contains(grid.separator() + " ")
                && text.chars().filter(c -> c == grid.separator()).count() == header.width() - 1;
    }
}
