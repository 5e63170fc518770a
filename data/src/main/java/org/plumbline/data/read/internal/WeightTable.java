package org.plumbline.data.read.internal;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.plumbline.data.read.ReadOptions;
import org.plumbline.data.read.ReadOptions.Option;
import org.plumbline.data.read.internal.cells.CellFault;
import org.plumbline.data.read.internal.cells.Cells;
import org.plumbline.data.read.internal.cells.Document;
import org.plumbline.data.read.internal.cells.Grid;
import org.plumbline.data.read.internal.cells.InputFile;
import org.plumbline.data.read.internal.cells.Line;
import org.plumbline.data.read.internal.layout.Headers;
import org.plumbline.data.read.internal.layout.Layouts;
import org.plumbline.data.read.internal.layout.NamedColumns;
import org.plumbline.data.read.internal.layout.Table;
import org.plumbline.data.read.internal.outcome.Flags;
import org.plumbline.data.read.internal.outcome.ReadFault;
import org.plumbline.data.read.internal.text.NumberText;
import org.plumbline.data.read.internal.values.DateColumn;
import org.plumbline.data.read.internal.values.NumberColumn;
import org.plumbline.model.Days;
import org.plumbline.model.Words;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Phrase;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.review.WeightRow;

/** The table of a weight file or a holdings file, with its rows read and its faults and notes kept as problems. */
public final class WeightTable {
    private static final List<String> IDENTIFIERS = List.of("own_id", "isin", "ric", "ticker");

    /** Fractions add up to about 1, and percentages to about 100. */
    private static final double MOST_FOR_FRACTIONS = 2;

    private final Table table;
    private final List<Problem> notes;
    private final NumberColumn weights;
    private final @Nullable DateColumn dates;
    private final int nameColumn;
    private final List<Integer> idColumns;
    private final List<WeightRow> rows = new ArrayList<>();
    private final Map<Integer, Problem> faults = new HashMap<>();

    /** The numbers of the rows whose weight has a percent sign. */
    private final Set<Integer> inPercent = new HashSet<>();

    private WeightTable(Table table, List<Problem> notes) {
        this.table = table;
        this.notes = notes;
        Headers.Names names = new Headers.Names(table);
        weights = new NumberColumn(table, names.one("weight"), NumberColumn.Use.WEIGHT);
        dates = names.has("rebalance_date") ? new DateColumn(table, names.one("rebalance_date")) : null;
        nameColumn = names.one(names.has("name") ? "name" : "thing");
        idColumns = IDENTIFIERS.stream()
                .map(names::one)
                .filter(column -> column >= 0)
                .distinct()
                .toList();
    }

    /** Refuses a file that has no table of weights, or several. */
    public static WeightTable read(String name, byte[] content, ReadOptions options) {
        List<Problem> notes = new ArrayList<>();
        WeightTable read = new WeightTable(find(InputFile.of(name, content), options, notes), notes);
        read.readRows();
        read.convertPercentages();
        return read;
    }

    public Table table() {
        return table;
    }

    public List<WeightRow> rows() {
        return List.copyOf(rows);
    }

    /** What was assumed or passed over. */
    public List<Problem> notes() {
        return List.copyOf(notes);
    }

    /** The problem behind {@link WeightRow#fault}. It names the column, and leaves the file and the row to its caller. */
    public Optional<Problem> faultOf(WeightRow row) {
        return Optional.ofNullable(faults.get(row.row()));
    }

    private static Table find(InputFile file, ReadOptions given, List<Problem> notes) {
        String chosen = given.get(Option.COLUMN);
        ReadOptions options = chosen.isEmpty() ? given : given.mapped("weight", chosen);
        List<Table> tables = new ArrayList<>();
        for (Document document : Document.open(file, options, notes)) {
            for (Grid grid : document.chosen(options)) {
                grid.head().stream()
                        .filter(Layouts::couldBeHeader)
                        .map(line -> new Table(grid, document.where(grid), line, options))
                        .filter(table -> new NamedColumns(table).isWeightFile())
                        .findFirst()
                        .ifPresent(tables::add);
            }
        }
        if (tables.isEmpty())
            throw Problem.of(
                            Fault.NOT_FOUND,
                            "{file} has no header with an identifier (id, ISIN, RIC or name) and {weight}.",
                            file.place(),
                            chosen.isEmpty() ? Phrase.of("a weight") : Phrase.of("a column {column}", chosen))
                    .advise("Add one, or name the weight column with {flag}.", Flags.of(Option.COLUMN))
                    .refusal();
        if (tables.size() > 1)
            throw Problem.of(
                            Fault.AMBIGUOUS,
                            "{file} has weights in several places: {places}.",
                            file.place(),
                            Words.some(tables.stream().map(Table::where).toList(), 5))
                    .advise("Choose one with {flag}.", Flags.of(Option.SHEET))
                    .refusal();
        Table table = tables.get(0);
        table.grid().remarks().forEach(remark -> notes.add(remark.at(table.place())));
        return table;
    }

    private void readRows() {
        List<Line> lines = new ArrayList<>();
        table.scan(lines::add);
        int lastWeighted = IntStream.range(0, lines.size())
                .filter(at -> hasWeight(lines.get(at)))
                .max()
                .orElse(-1);
        for (int at = 0; at < lines.size(); at++) {
            Line line = lines.get(at);
            if (!isTotal(line, at == lastWeighted && at > 1) && !table.repeatsHeader(line))
                rows.add(row(line, isRemark(line, at > lastWeighted)));
        }
    }

    /** A total says so, or is the last weight and names nothing. */
    private boolean isTotal(Line line, boolean isLastWeight) {
        return (table.isTotal(line)
                        && (identifiers(line).isEmpty() || name(line).isEmpty()))
                || (isLastWeight && isAnonymous(line));
    }

    /** Whether a row looks like a heading or a footer. */
    private boolean isRemark(Line line, boolean isBelowTheWeights) {
        if (hasWeight(line)) return false;
        if (isAnonymous(line) || line.filled().get(0).startsWith("#")) return true;
        return (isBelowTheWeights || line.filled().size() == 1)
                && identifiers(line).stream().allMatch(text -> text.contains(" ") || text.endsWith(":"));
    }

    private WeightRow row(Line line, boolean isRemark) {
        if (Cells.isPercent(line.cell(weights.column))) inPercent.add(line.number);
        LocalDate day = null;
        try {
            table.requireClosedQuotes(line);
            if (!isRemark) table.requireAligned(line);
            if (dates != null && !isRemark && !line.cell(dates.column).isEmpty()) day = Days.date(dates.read(line));
            return new WeightRow(line.number, identifiers(line), name(line), day, weight(line), "", isRemark);
        } catch (CellFault fault) {
            Problem problem = table.describeInRow(line, fault);
            faults.put(line.number, problem);
            // A remark that has swallowed the rows below it cannot be passed over.
            return new WeightRow(
                    line.number,
                    identifiers(line),
                    name(line),
                    day,
                    Double.NaN,
                    problem.toString(),
                    isRemark && !problem.is(ReadFault.UNCLOSED_QUOTE));
        }
    }

    private double weight(Line line) {
        double weight = weights.read(line);
        if (Double.isNaN(weight))
            throw new CellFault(
                    weights.column,
                    Problem.of(Fault.NOT_GIVEN, "is not a weight.").advise("Write it like 0.05 or 5%, or 0 for none."));
        return weight;
    }

    /** Weights without a percent sign are percentages if they add up to far more than 1, or their header says so and they do not make 1. */
    private void convertPercentages() {
        List<WeightRow> bare = rows.stream().filter(this::lacksPercentSign).toList();
        double sum = bare.stream().mapToDouble(WeightRow::weight).sum()
                / Math.max(
                        1, bare.stream().map(WeightRow::rebalanceDay).distinct().count());
        boolean percentHeader = table.title(weights.column).contains("%");
        if (sum > MOST_FOR_FRACTIONS || (percentHeader && Math.abs(sum - 1) > 0.1))
            rows.replaceAll(row -> lacksPercentSign(row)
                    ? row.withWeight(
                            BigDecimal.valueOf(row.weight()).movePointLeft(2).doubleValue())
                    : row);
        else if (percentHeader && !bare.isEmpty())
            notes.add(Problem.of(
                            Fault.ASSUMED,
                            "the header says %, but the weights add up to about 1 and were read as fractions.")
                    .at(table.place()));
    }

    private boolean lacksPercentSign(WeightRow row) {
        return !inPercent.contains(row.row()) && !Double.isNaN(row.weight());
    }

    private boolean hasWeight(Line line) {
        return NumberText.isNumber(line.cell(weights.column));
    }

    private boolean isAnonymous(Line line) {
        return identifiers(line).isEmpty() && name(line).isEmpty();
    }

    private List<String> identifiers(Line line) {
        return idColumns.stream()
                .map(line::cell)
                .filter(cell -> !Cells.isNoValue(cell))
                .map(Cells::text)
                .toList();
    }

    private String name(Line line) {
        return nameColumn < 0 ? "" : Cells.text(line.cell(nameColumn));
    }
}
