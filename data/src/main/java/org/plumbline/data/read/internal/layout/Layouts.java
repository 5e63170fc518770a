package org.plumbline.data.read.internal.layout;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.data.facts.Kind;
import org.plumbline.data.read.ReadOptions;
import org.plumbline.data.read.ReadOptions.Option;
import org.plumbline.data.read.internal.cells.Cells;
import org.plumbline.data.read.internal.cells.Grid;
import org.plumbline.data.read.internal.cells.HeldGrid;
import org.plumbline.data.read.internal.cells.Line;
import org.plumbline.data.read.internal.outcome.Flags;
import org.plumbline.data.read.internal.outcome.ReadFault;
import org.plumbline.data.read.internal.text.DateText;
import org.plumbline.model.Refusal;
import org.plumbline.model.Words;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Place;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.internal.problem.Remedy;
import org.plumbline.model.internal.problem.Term;

/** Finds the table in a grid, below any titles, and how it holds its data. */
public final class Layouts {
    private static final int ROWS_ABOVE_DATA = 4;

    private Layouts() {}

    /** Refuses with what would settle it when the grid cannot be understood. */
    public static Layout find(Grid grid, String where, String fileName, ReadOptions options, Known known) {
        List<Line> head = grid.head();
        if (head.isEmpty())
            throw Problem.of(Fault.INVALID, "{file} is empty.", Place.inFile(where))
                    .advise("Check that it is the right file.")
                    .refusal();
        try {
            Layout layout = RateTables.find(grid, head, where, options)
                    .orElseGet(() -> find(grid, head, where, options, known));
            return RateUnits.checked(EventHeaders.checked(layout, known), grid);
        } catch (Refusal refusal) {
            Naming naming = (options.get(ReadOptions.Option.ID).isEmpty()
                            ? Naming.of(head, fileName, known)
                            : Optional.<Naming>empty())
                    .orElseThrow(() -> refusal);
            Layout layout = EventHeaders.checked(find(grid, head, where, naming.addTo(options), known), known);
            // A file's name cannot name several series, and almost any table would pass for fundamentals.
            if (layout.bindings().size() > 1 || layout.kind() == Kind.FUNDAMENTALS) throw refusal;
            return RateUnits.checked(layout, grid)
                    .noting(Problem.of(
                                    ReadFault.GUESSED_SERIES,
                                    "{file} was read as the {kind} of {id}, {evidence}.",
                                    Place.inFile(where),
                                    layout.kind(),
                                    Term.instrument(naming.id()),
                                    naming.evidence())
                            .advise("If they are another's, give {flag}.", Flags.of(Option.ID)));
        }
    }

    /** Tries headers of several rows, then columns with known names, then dates that run across, then dates that run down. */
    private static Layout find(Grid grid, List<Line> head, String where, ReadOptions options, Known known) {
        Optional<DatedRows> dated = datedRows(head);
        HeaderStack stack = dated.filter(rows -> !namesEachRow(rows)
                        && options.mapping().getOrDefault("id", "").isEmpty())
                .map(rows -> headerStack(rows, where, known))
                .orElse(HeaderStack.PLAIN);
        if (!stack.columns().isEmpty())
            return new StackedColumns(grid, where, options, dated.orElseThrow(), stack).layout(known);
        // The first header that fits a kind, though no data stands right below it. It is taken if nothing else fits.
        Layout unconfirmed = null;
        for (int at = 0; at < head.size(); at++) {
            Line line = head.get(at);
            if (!couldBeHeader(line)) continue;
            NamedColumns columns = new NamedColumns(new Table(grid, where, line, options));
            Layout layout = columns.layout().orElse(null);
            if (layout == null && columns.isWeightFile())
                throw Problem.of(
                                ReadFault.WEIGHT_FILE,
                                "{file} is a weight file, which is never imported directly.",
                                Place.inFile(where))
                        .instruct(
                                Remedy.Action.REVIEW_WEIGHTS,
                                "Review it with weights check and weights approve, or on the Weights screen.")
                        .refusal();
            if (layout != null && hasDataBelow(layout, head.subList(at + 1, head.size()))) return layout;
            if (unconfirmed == null) unconfirmed = layout;
        }
        Optional<Layout> transposed = transposed(grid, head, where, options, known);
        if (transposed.isPresent()) return transposed.get();
        if (dated.isPresent()) return new DatedColumns(grid, where, options, dated.get()).layout(Shape.WIDE, known);
        if (unconfirmed != null) return unconfirmed;
        throw unrecognised(new Table(grid, where, likelyHeader(head), options));
    }

    private static Optional<DatedRows> datedRows(List<Line> head) {
        return DatedRows.find(head).filter(rows -> !rows.datesOf().isEmpty());
    }

    private static HeaderStack headerStack(DatedRows rows, String where, Known known) {
        if (rows.hasValuesBeforeItsDates())
            throw Problem.of(
                            Fault.AMBIGUOUS,
                            "{file} has several columns of dates, and numbers to the left of the first, so it is unclear whose dates are whose.",
                            Place.inFile(where))
                    .advise("Put each block's dates first.")
                    .refusal();
        return HeaderStack.of(rows, known);
    }

    /** Empty unless exactly one row holds dates, with numbers below them. */
    private static Optional<Layout> transposed(
            Grid grid, List<Line> head, String where, ReadOptions options, Known known) {
        List<Line> dates = head.stream().filter(Layouts::isRowOfDates).toList();
        if (dates.size() != 1) return Optional.empty();
        Grid turned = HeldGrid.transposed(grid, dates.get(0).number, where);
        return datedRows(turned.head())
                .map(rows -> new DatedColumns(turned, where, options, rows).layout(Shape.TRANSPOSED, known));
    }

    /** Whether a column beside the dates says whose each row is, as in a long table. */
    private static boolean namesEachRow(DatedRows shape) {
        int dates = shape.dateColumns().get(0);
        // The heading of a section may stand between the header and its first row.
        List<Line> stack = shape.stack().stream()
                .dropWhile(line -> line.filled().size() == 1 && line.cell(dates).isEmpty())
                .toList();
        return stack.stream()
                .anyMatch(line -> IntStream.range(line == stack.get(0) ? 0 : dates, line.width())
                        .anyMatch(column -> !shape.dateColumns().contains(column)
                                && Stream.of("id", "index", "pair", "base", "country", "list", "calendar")
                                        .anyMatch(field -> Headers.is(field, line.cell(column)))));
    }

    /** Whether a grid is an instruments file, which can be told with nothing else known. */
    public static boolean listsInstruments(Grid grid, ReadOptions options) {
        return grid.head().stream()
                .filter(Layouts::couldBeHeader)
                .limit(20)
                .flatMap(line -> new NamedColumns(new Table(grid, "", line, options.with(ReadOptions.Option.ID, "")))
                        .layout().stream())
                .findFirst()
                .filter(layout -> layout.kind() == Kind.INSTRUMENTS)
                .isPresent();
    }

    /** The row that is most likely the header: the first of those with the most cells. */
    public static Line likelyHeader(List<Line> head) {
        return head.stream()
                .reduce((best, line) -> line.filled().size() > best.filled().size() + 1 ? line : best)
                .orElseThrow();
    }

    static Refusal unrecognised(Table table) {
        Optional<Refusal> undated = EventHeaders.withoutExDate(table);
        if (undated.isPresent()) return undated.get();
        Place header = table.place(table.header());
        String found =
                Words.some(table.header().filled().stream().map(Cells::quoted).toList(), 8);
        String kind = table.options().get(ReadOptions.Option.KIND);
        Headers.Names names = new Headers.Names(table);
        boolean ofValues = (names.has("id") && names.has("close"))
                || (names.has("rate") && (names.has("pair") || names.has("quote")));
        if (kind.isEmpty() && ofValues && !names.has("date"))
            return Problem.of(
                            ReadFault.UNKNOWN_COLUMNS,
                            "none of the columns {columns} says which day the values are for.",
                            found)
                    .at(header)
                    .advise(
                            "Give the day with {fill}, or name its column with {map}.",
                            Flags.of(Option.FILL, "date=YYYY-MM-DD"),
                            Flags.map("date", "HEADER"))
                    .refusal();
        if (kind.isEmpty())
            return Problem.of(ReadFault.UNKNOWN_COLUMNS, "the columns {columns} are those of no kind of file.", found)
                    .at(header)
                    .advise(
                            "Say which it is with {kind}, and name its columns with {map}, as in {example}.",
                            Flags.of(Option.KIND),
                            Flags.MAP,
                            Flags.map("close", "Last"))
                    .refusal();
        List<String> required = Kind.parse(kind).required();
        String missing =
                required.stream().filter(field -> !names.has(field)).findFirst().orElse(required.get(0));
        return Problem.of(
                        ReadFault.MISSING_COLUMN,
                        "the columns {columns} are not those of {kind}, which needs {required}.",
                        found,
                        kind,
                        String.join(", ", required))
                .at(header)
                .advise(
                        "Name a column with {map}, or give every row the same value with {fill}.",
                        Flags.map(missing, "HEADER"),
                        Flags.of(Option.FILL, missing + "=VALUE"))
                .refusal();
    }

    static Refusal askForColumn(Problem problem, List<String> choices) {
        return problem.advise("Choose with {flag} from: {choices}.", Flags.of(Option.COLUMN), Words.some(choices, 12))
                .refusal();
    }

    public static boolean couldBeHeader(Line line) {
        List<String> cells = line.filled();
        return cells.size() > 1
                && cells.stream().limit(3).noneMatch(cell -> Cells.isNumber(cell) || Character.isDigit(cell.charAt(0)));
    }

    /** A title that happens to name the columns has the real header below it, before any data. */
    private static boolean hasDataBelow(Layout layout, List<Line> below) {
        if (layout.kind() == Kind.INSTRUMENTS) return true;
        int dates = requireNonNull(
                layout.bindings().get(0).columns().get(layout.kind().required().get(0)));
        Line header = layout.table().header();
        for (Line line : below.stream()
                .filter(row -> !DatedRows.isUndated(row, dates))
                .limit(ROWS_ABOVE_DATA)
                .toList()) {
            if (DateText.isDateOrSerial(line.supplying(layout.table().fills()).cell(dates))) return true;
            boolean realHeader = couldBeHeader(line)
                    && !line.filled().equals(header.filled())
                    && line.filled().stream().anyMatch(cell -> Headers.is("ex_date", cell));
            if (realHeader) return false;
        }
        return false;
    }

    private static boolean isRowOfDates(Line line) {
        List<String> cells = line.filled();
        return cells.size() > 1
                && cells.stream().skip(1).limit(50).allMatch(DateText::isDate)
                && (cells.size() > 2 || DateText.isDate(cells.get(0)));
    }
}
