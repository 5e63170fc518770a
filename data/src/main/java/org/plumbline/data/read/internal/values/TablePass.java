package org.plumbline.data.read.internal.values;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.plumbline.data.facts.Kind;
import org.plumbline.data.read.internal.cells.CellFault;
import org.plumbline.data.read.internal.cells.Cells;
import org.plumbline.data.read.internal.cells.Grid;
import org.plumbline.data.read.internal.cells.Limits;
import org.plumbline.data.read.internal.cells.Line;
import org.plumbline.data.read.internal.cells.RowList;
import org.plumbline.data.read.internal.layout.Headers;
import org.plumbline.data.read.internal.layout.Layout;
import org.plumbline.data.read.internal.layout.Shape;
import org.plumbline.data.read.internal.layout.Table;
import org.plumbline.data.read.internal.text.DateText;
import org.plumbline.data.read.internal.text.NumberText;
import org.plumbline.model.Progress;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Problem;

/** One pass over the rows of a table, or of a part of it: facts for the good rows, and a fault for each bad cell. */
final class TablePass {
    private static final int FAULTS_KEPT = 50;

    /** After this many, the rest of a file says nothing new. */
    static final int MOST_FAULTS = 10_000;

    private static final int LONGEST_FOOTER = 1000;

    /** What a row under the header says of its columns: a sign, a date's pattern, a type or anything in brackets. */
    private static final Pattern UNIT = Pattern.compile(
            "[^\\p{L}\\p{N}]+|[(\\[].*[)\\]]|[ymdjta]{1,4}([-./ ]?[ymdjta]{1,4}){2}|iso[ -]?\\d*|x|(in |per )?(units?|shares?|percent|pct|days?)|.*\\bper (share|old)|.+/(share|old)"
                    + "|date|datum|text|string|char|code|id|ticker|symbol|name|type|number|numeric|decimal|float|integer|boolean|ratio|factor|amount|price|currency|ccy|local");

    final PassState state;
    final List<BadCell> faults = new ArrayList<>();
    long faultCount;
    long rows;

    /** Rows that are no data: totals, footers and repeated headers. */
    final RowList passedOver = new RowList();

    /** Rows of data that hold no value. */
    final RowList empty = new RowList();

    /** Rows that --where leaves out. */
    final RowList leftOut = new RowList();

    private final Layout layout;
    private final Table table;
    private final List<Consumer<Line>> readers = new ArrayList<>();
    private final int[] keyColumns;
    private final boolean hasBlocks;
    private final boolean mayHaveQuotes;
    private final Set<Integer> mapped = new HashSet<>();

    /** Columns whose fault holds for all their cells, and has been reported once. */
    private final Set<Integer> badColumns = new HashSet<>();

    /** Rows that are a footer if nothing follows them, and else faults. */
    private final List<BadCell> possibleFooter = new ArrayList<>();

    /** The latest row, which waits for the next: the last of a file may be a count. */
    private @Nullable Line waiting;

    private @Nullable Line lastLeftOut;
    private long seen;
    private long valuesReported;

    /** A cell that cannot be used, with its row. It becomes a problem only if it is among those shown. */
    record BadCell(Line line, CellFault fault) {}

    TablePass(PassState state) {
        this.state = state;
        this.layout = state.layout;
        this.table = layout.table();
        for (Layout.Binding binding : layout.bindings()) {
            readers.add(reader(new Fields(state, binding)));
            binding.columns().values().stream()
                    .filter(column -> column < Line.SUPPLIED)
                    .forEach(mapped::add);
        }
        mayHaveQuotes = table.grid().parts().size() == 1;
        keyColumns = layout.bindings().stream()
                .mapToInt(binding -> requireNonNull(
                        binding.columns().get(layout.kind().required().get(0))))
                .toArray();
        hasBlocks = Arrays.stream(keyColumns).distinct().count() > 1;
    }

    /** If this is not the last part, no footer can be in it. {@code held} counts the values of the whole import. */
    void read(Grid part, boolean last, AtomicLong held, Progress progress) {
        table.scan(
                part,
                line -> {
                    if ((seen++ & 0x3FFF) == 0 || state.values - valuesReported > 1 << 18) {
                        report(held);
                        progress.report(
                                "Reading " + table.where(),
                                part.estimatedRows() == 0 ? -1 : Math.min(1, (double) seen / part.estimatedRows()));
                    }
                    if (waiting != null) read(waiting);
                    waiting = line;
                    return faultCount < MOST_FAULTS;
                },
                line -> {
                    leftOut.add(line.number);
                    lastLeftOut = line;
                });
        boolean atEnd = last && faultCount < MOST_FAULTS;
        boolean endsLeftOut = lastLeftOut != null && (waiting == null || lastLeftOut.number > waiting.number);
        if (waiting != null && !(atEnd && !endsLeftOut && takesAsCount(waiting))) read(waiting);
        if (lastLeftOut != null && atEnd && endsLeftOut) takesAsCount(lastLeftOut);
        report(held);
        state.atTheEnd.forEach(Runnable::run);
        if (last) possibleFooter.forEach(footer -> passedOver.add(footer.line().number));
        else possibleFooter.forEach(this::add);
    }

    String dateForm() {
        return state.dates.values().stream()
                .map(DateColumn::form)
                .filter(form -> !form.isEmpty())
                .findFirst()
                .orElse("");
    }

    /** By column. */
    Map<Integer, String> numberForms() {
        Map<Integer, String> forms = new TreeMap<>();
        state.numbers.stream()
                .filter(column -> !column.form().isEmpty())
                .forEach(column -> forms.put(column.column, column.form()));
        return forms;
    }

    private void report(AtomicLong held) {
        Limits.requireRoom(held.addAndGet(state.values - valuesReported), table.where());
        valuesReported = state.values;
    }

    private void read(Line line) {
        state.row = line.number;
        try {
            if (mayHaveQuotes) table.requireClosedQuotes(line);
        } catch (CellFault fault) {
            add(line, fault);
            return;
        }
        long before = state.values + state.zeros.count;
        boolean data = false;
        int badKey = -1;
        for (int at = 0; at < readers.size(); at++) {
            if (keyColumns[at] == badKey || (hasBlocks && hasEnded(line, at))) continue;
            try {
                if (!data) table.requireAligned(line);
                readers.get(at).accept(line);
                data = true;
            } catch (CellFault fault) {
                if (!data && badKey < 0 && isNoData(line, keyColumns[at], fault)) return;
                add(line, fault);
                if (fault.column == keyColumns[at]) badKey = fault.column;
            }
        }
        rows++;
        if (state.values + state.zeros.count == before && state.explainedRow != line.number)
            empty.add(table.grid().rowOf(line, keyColumns[0]));
        if (data && !possibleFooter.isEmpty()) reportPossibleFooter();
    }

    /** Of blocks side by side, a shorter one has neither dates nor values in the last rows. */
    private boolean hasEnded(Line line, int binding) {
        return layout.bindings().get(binding).columns().values().stream()
                .allMatch(column -> column >= Line.SUPPLIED || Cells.isNoValue(line.cell(column)));
    }

    /** Whether a row that failed is a total, a heading or a footer, and can be passed over. A spreadsheet's error never is. */
    private boolean isNoData(Line line, int keyColumn, CellFault fault) {
        String key = Cells.text(line.cell(keyColumn < Line.SUPPLIED ? keyColumn : 0));
        boolean dated = layout.kind() != Kind.INSTRUMENTS && keyColumn < Line.SUPPLIED;
        boolean isUndated = DateText.isZeros(key) && line.filled().size() > 1;
        if (dated && !isUndated && (DateText.isDateOrSerial(key) || key.matches("\\d[\\d\\W]*"))) return false;
        boolean alone = line.filled().size() == 1;
        if (!alone && (Cells.isError(key) || Cells.isError(line.cell(fault.column)))) return false;
        if (table.isTotal(line)
                || (rows == 0 && isUnits(line))
                || table.repeatsHeader(line)
                || (alone && (dated || !key.matches("[\\w.-]+")))
                || (line.filled().get(0).startsWith("#")
                        && !Cells.isError(line.filled().get(0)))) {
            passedOver.add(line.number);
            return true;
        }
        if (dated && isUntraded(line, keyColumn)) {
            empty.add(table.grid().rowOf(line, keyColumn));
            return true;
        }
        boolean prose = dated
                ? mapped.stream().noneMatch(column -> NumberText.isNumber(line.cell(column)))
                        && (rows == 0 || key.contains(" ") || key.endsWith(":") || key.isEmpty())
                : key.contains(" ") && line.cell(fault.column).length() > 3;
        if (!prose || isUndated || (dated && key.isEmpty() && isRecord(line))) return false;
        // Before the first row of data these are the ticker and unit rows of a header.
        if (rows == 0
                && dated
                && !key.matches(".*\\d.*")
                && !Layout.valueField(layout.kind()).isEmpty()) passedOver.add(line.number);
        else if (rows == 0) return false;
        else possibleFooter.add(new BadCell(line, fault));
        if (possibleFooter.size() > LONGEST_FOOTER) reportPossibleFooter();
        return true;
    }

    /** Whether a row of a list or of actions has a name and some date where the others have them, so that it is no footer. */
    private boolean isRecord(Line line) {
        return Layout.valueField(layout.kind()).isEmpty()
                && mapped.stream()
                                .filter(column -> !line.cell(column).isEmpty())
                                .count()
                        > 1
                && mapped.stream().anyMatch(column -> DateText.isDate(line.cell(column)));
    }

    /** Whether a whole row has neither a date nor a value, as an exchange lists a share that has not traded. */
    private boolean isUntraded(Line line, int keyColumn) {
        String valueField = Layout.valueField(layout.kind());
        if (valueField.isEmpty() || !isBlankOrZero(line.cell(keyColumn))) return false;
        return state.numbers.stream()
                        .allMatch(number -> number.column >= Line.SUPPLIED || isBlankOrZero(line.cell(number.column)))
                && (table.grid().separator() == 0 || keyColumn < line.width());
    }

    private static boolean isBlankOrZero(String cell) {
        return Cells.isNoValue(cell) || Cells.text(cell).matches("0[0.,/-]*") || Headers.is("untraded", cell);
    }

    /** Whether the file's last line is a count, which is then passed over, or is a fault if it does not fit. */
    private boolean takesAsCount(Line line) {
        ClosingCount count = ClosingCount.of(line).orElse(null);
        if (layout.shape() == Shape.TRANSPOSED) return false;
        if (count == null) return takesAsTrailer(line);
        if (count.fits(table, state.remarks)) passedOver.add(line.number);
        else if (count.isLabelled() || !couldBeginRow(line)) add(line, count.misfit(table));
        else return false;
        return true;
    }

    /** A line such as T,2 or TRL,2024-03-04,2 could be of an instrument. It is a trailer only if its number fits. */
    private boolean takesAsTrailer(Line line) {
        ClosingCount count = ClosingCount.ofTrailer(line).orElse(null);
        if (count == null || layout.kind() == Kind.INSTRUMENTS) return false;
        String label = count.tag();
        boolean couldBeData = keyColumns[0] >= Line.SUPPLIED || DateText.isDateOrSerial(line.cell(keyColumns[0]));
        if (couldBeData && (!count.hasTrailersName() || isInstrument(label, line))) return false;
        if (!count.fits(table, state.remarks)) return false;
        passedOver.add(line.number);
        if (couldBeData)
            state.remarks.warn(Problem.of(
                            Fault.ASSUMED,
                            "the last line, which has the tag {label}, was taken as the count of the rows.",
                            label)
                    .at(table.place(line))
                    .advise("If {label} is an instrument, import it as one first, and this file again.", label));
        return true;
    }

    private boolean isInstrument(String id, Line last) {
        return state.known.instruments().find(id).isPresent()
                || state.known.holds().test(id)
                || table.grid().head().stream()
                        .anyMatch(line ->
                                line.number < last.number && line.filled().contains(id));
    }

    /** Whether a lone number could be an id, or a date without a value. */
    private boolean couldBeginRow(Line line) {
        String key = line.cell(keyColumns[0]);
        return layout.kind() == Kind.INSTRUMENTS
                || keyColumns[0] >= Line.SUPPLIED
                || DateText.isDate(key)
                || (DateText.isSerial(key)
                        && table.grid().head().stream()
                                .anyMatch(other ->
                                        other.number != line.number && DateText.isSerial(other.cell(keyColumns[0]))));
    }

    private static boolean isUnits(Line line) {
        return line.filled().stream()
                .allMatch(cell -> Cells.isNoValue(cell)
                        || UNIT.matcher(Cells.folded(cell)).matches()
                        || Headers.currency(cell).isPresent());
    }

    private void reportPossibleFooter() {
        possibleFooter.forEach(this::add);
        possibleFooter.clear();
    }

    private void add(Line line, CellFault fault) {
        if (fault.isOfColumn && !badColumns.add(fault.column)) return;
        add(new BadCell(line, fault));
    }

    private void add(BadCell cell) {
        if (faultCount++ < FAULTS_KEPT) faults.add(cell);
    }

    private Consumer<Line> reader(Fields fields) {
        SeriesRows series = new SeriesRows(fields);
        RecordRows records = new RecordRows(fields);
        return switch (layout.kind()) {
            case PRICES, SECOND_PRICES -> new PriceRows(fields);
            case FX, SECOND_FX -> new FxRows(fields);
            case RATES -> series.rates();
            case WITHHOLDING -> series.withholding();
            case OFFICIAL -> series.officialLevels();
            case DIVIDENDS -> new DividendRows(fields);
            case FUNDAMENTALS -> series.fundamentals();
            case INSTRUMENTS -> records.instruments();
            case ACTIONS -> new ActionRows(fields);
            case LISTS -> new MemberRows(fields);
            case DECISIONS -> records.decisions();
            case HOLIDAYS -> records.holidays();
        };
    }
}
