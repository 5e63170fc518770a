package org.plumbline.data.read.internal.weights;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.plumbline.data.read.ReadOptions.Option;
import org.plumbline.data.read.internal.cells.CellFault;
import org.plumbline.data.read.internal.cells.Cells;
import org.plumbline.data.read.internal.cells.Line;
import org.plumbline.data.read.internal.cells.RowList;
import org.plumbline.data.read.internal.layout.Headers;
import org.plumbline.data.read.internal.layout.Table;
import org.plumbline.data.read.internal.outcome.ReadFault;
import org.plumbline.data.read.internal.text.NumberText;
import org.plumbline.data.read.internal.values.DateColumn;
import org.plumbline.data.read.internal.values.NumberColumn;
import org.plumbline.model.Days;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.review.WeightRow;

/** The rows of a table, read with one of its columns as the weights. Totals are left out. */
public final class WeightRows {
    /** Fractions add up to about 1, percentages to about 100, and basis points to about 10,000. */
    private static final double MOST_FOR_FRACTIONS = 2;

    /** How far a sum may lie from 100% for its column to look like a whole portfolio. */
    private static final double NEARLY = 0.02;

    /** How far it may lie from 100% for a blank to be a zero: the 0.05 points by which a review scales a file. */
    private static final double ROUNDING = 0.0005 + 1e-12;

    private static final Pattern BASIS_POINTS = Pattern.compile("(?i)(?<=\\d) ?bps?$");

    private final Table table;
    private final NameColumns naming;
    private final int column;
    private final Predicate<String> isInstrument;
    private final NumberColumn weights;
    private final @Nullable DateColumn dates;
    private final List<Line> lines = new ArrayList<>();
    private final List<WeightRow> rows = new ArrayList<>();
    private final Map<Integer, Problem> faults = new HashMap<>();
    private final List<Problem> notes = new ArrayList<>();

    /** The numbers of the rows whose weight has its unit with it, such as a percent sign. */
    private final Set<Integer> withUnit = new HashSet<>();

    /** The cells that give no weight, such as a dash, by row. */
    private final Map<Integer, String> blanks = new HashMap<>();

    public WeightRows(Table table, NameColumns naming, int column, Predicate<String> isInstrument) {
        this.table = table;
        this.naming = naming;
        this.column = column;
        this.isInstrument = isInstrument;
        table.scan(lines::add);
        weights = new NumberColumn(withDecimalMark(), column, NumberColumn.Use.WEIGHT);
        int dateColumn = new Headers.Names(table).one("rebalance_date");
        dates = dateColumn < 0 ? null : new DateColumn(table, dateColumn);
        readRows();
        convertUnits();
    }

    static boolean isNumber(String cell) {
        return NumberText.isNumber(BASIS_POINTS.matcher(cell).replaceFirst(""));
    }

    public List<WeightRow> rows() {
        return List.copyOf(rows);
    }

    /** The problem behind each {@link WeightRow#fault}, by row. */
    public Map<Integer, Problem> faults() {
        return Map.copyOf(faults);
    }

    /** What was assumed or passed over. */
    public List<Problem> notes() {
        return List.copyOf(notes);
    }

    /** -1 if the rows have no dates. */
    int dateColumn() {
        return dates == null ? -1 : dates.column;
    }

    /** As a fraction. Where the rows have several dates, the mean of their sums. */
    double sum() {
        return meanSum(rows);
    }

    boolean addsUp() {
        return isWhole(sum());
    }

    static boolean isWhole(double fraction) {
        return Math.abs(fraction - 1) <= NEARLY;
    }

    /** Adds the rows of a table in which the list goes on. */
    void append(WeightRows sequel) {
        sequel.rows.stream().filter(row -> !row.remark()).forEach(rows::add);
    }

    /** Gives a weight of 0 to the rows with a dash or a blank, on each date whose other rows make 100%. */
    Map<WeightRow, String> takeBlanksAsZero() {
        Map<Optional<LocalDate>, Double> sums = sumsByDay(rows);
        Map<WeightRow, String> taken = new LinkedHashMap<>();
        rows.replaceAll(row -> {
            String cell = blanks.get(row.row());
            double sum = sums.getOrDefault(Optional.ofNullable(row.rebalanceDay()), 0.0);
            if (cell == null || row.remark() || Math.abs(sum - 1) > ROUNDING) return row;
            faults.remove(row.row());
            taken.put(row, cell);
            return new WeightRow(row.row(), row.identifiers(), row.name(), row.rebalanceDay(), 0, "", false);
        });
        return taken;
    }

    /** In basis points, 4,000 is four thousand, though in any other weight such a mark sets off the decimals. */
    private Table withDecimalMark() {
        if (!table.options().get(Option.DECIMAL).isEmpty()) return table;
        List<NumberText> numbers = lines.stream()
                .filter(line -> saysBasisPoints()
                        || BASIS_POINTS.matcher(line.cell(column)).find())
                .map(line ->
                        NumberText.of(BASIS_POINTS.matcher(line.cell(column)).replaceFirst("")))
                .filter(NumberText::isNumber)
                .toList();
        double withPoint = numbers.stream().mapToDouble(NumberText::withPoint).sum();
        double withComma = numbers.stream().mapToDouble(NumberText::withComma).sum();
        if (Double.isNaN(withPoint + withComma) || withPoint == withComma) return table;
        String mark =
                Math.abs(Math.log(withPoint / 10_000)) < Math.abs(Math.log(withComma / 10_000)) ? "point" : "comma";
        return new Table(
                table.grid(), table.where(), table.header(), table.options().with(Option.DECIMAL, mark));
    }

    /** Lines such as a turnover or a signature, which are set off below the last known instrument and are labelled as no instrument is. */
    private void dropFooters() {
        int lastKnown = lines.size() - 1;
        while (lastKnown >= 0 && !isKnown(lines.get(lastKnown))) lastKnown--;
        if (lastKnown < 0) return;
        Set<Integer> footers = new TreeSet<>();
        boolean isSetOff = false;
        for (int at = lastKnown + 1; at < lines.size(); at++) {
            Line line = lines.get(at);
            Line above = lines.get(at - 1);
            isSetOff |= above.number < line.number - 1 || !hasWeight(above) || table.isTotal(above);
            if (isSetOff && line.filled().size() == 2 && isFooter(line)) footers.add(line.number);
        }
        if (lines.removeIf(line -> footers.contains(line.number)))
            notes.add(Problem.of(
                            Fault.PASSED_OVER,
                            "passed over what stands below the table: {rows}.",
                            RowList.of(footers).toString())
                    .at(table.place()));
    }

    private boolean isFooter(Line line) {
        String label = line.filled().get(0);
        if (Vocabulary.FOOTER.is(label) || Vocabulary.STATISTIC.isIn(label) || Vocabulary.OTHER.is(label)) return true;
        if (hasWeight(line)) return label.endsWith(":") && Vocabulary.OTHER.isIn(label);
        return Vocabulary.REBALANCE.isIn(label) || Vocabulary.REVIEW.is(label);
    }

    private void readRows() {
        dropFooters();
        int lastWeighted = IntStream.range(0, lines.size())
                .filter(at -> hasWeight(lines.get(at)))
                .max()
                .orElse(-1);
        boolean knowsAny = lines.stream().anyMatch(this::isKnown);
        for (int at = 0; at < lines.size(); at++) {
            Line line = lines.get(at);
            if (!isTotal(line, at == lastWeighted && at > 1) && !table.repeatsHeader(line))
                rows.add(row(line, isRemark(line, at > lastWeighted) || (knowsAny && isHeading(line))));
        }
        Set<Integer> subtotals = new TreeSet<>(Subtotals.among(rows, isInstrument));
        if (!rows.removeIf(row -> subtotals.contains(row.row()))) return;
        notes.add(Problem.of(
                        Fault.PASSED_OVER,
                        "passed over what only adds up other rows: {rows}.",
                        RowList.of(subtotals).toString())
                .at(table.place()));
    }

    /** A total says so, or is the last weight and names nothing. */
    private boolean isTotal(Line line, boolean isLastWeight) {
        return (table.isTotal(line)
                        && !isKnown(line)
                        && (codes(line).isEmpty() || naming.nameIn(line).isEmpty()))
                || (isLastWeight && isAnonymous(line));
    }

    /** Whether a row looks like a heading or a footer. */
    private boolean isRemark(Line line, boolean isBelowTheWeights) {
        if (hasWeight(line) || isKnown(line)) return false;
        if (isAnonymous(line) || line.filled().get(0).startsWith("#")) return true;
        return (isBelowTheWeights || line.filled().size() == 1)
                && codes(line).stream().allMatch(text -> text.contains(" ") || text.endsWith(":"));
    }

    /** One word such as "Equities" is told from a code only where the codes are known. */
    private boolean isHeading(Line line) {
        return line.filled().size() == 1
                && !isKnown(line)
                && line.filled().get(0).matches("[\\p{L}/&-]{5,}");
    }

    private WeightRow row(Line line, boolean isRemark) {
        LocalDate day = null;
        try {
            table.requireClosedQuotes(line);
            if (!isRemark) table.requireAligned(line);
            if (dates != null && !isRemark && !line.cell(dates.column).isEmpty()) day = Days.date(dates.read(line));
            return new WeightRow(line.number, codes(line), naming.nameIn(line), day, weight(line), "", isRemark);
        } catch (CellFault fault) {
            Problem problem = table.describeInRow(line, fault);
            faults.put(line.number, problem);
            // A remark that has swallowed the rows below it cannot be passed over.
            return new WeightRow(
                    line.number,
                    codes(line),
                    naming.nameIn(line),
                    day,
                    Double.NaN,
                    problem.toString(),
                    isRemark && !problem.is(ReadFault.UNCLOSED_QUOTE));
        }
    }

    private double weight(Line line) {
        String cell = line.cell(column);
        if (cell.matches("[-–—−]* ?%?") || (!Cells.isError(cell) && Vocabulary.LEAVER.is(cell)))
            blanks.put(line.number, cell);
        Matcher unit = BASIS_POINTS.matcher(cell);
        boolean inBasisPoints = unit.find();
        if (inBasisPoints || Cells.isPercent(cell)) withUnit.add(line.number);
        double weight = weights.read(inBasisPoints ? line.with(column, unit.replaceFirst("")) : line);
        if (Double.isNaN(weight))
            throw new CellFault(
                    column,
                    Problem.of(Fault.NOT_GIVEN, "is not a weight.").advise("Write it like 0.05 or 5%, or 0 for none."));
        return inBasisPoints ? shifted(weight, 4) : weight;
    }

    /** Weights without a unit are told by their sum, and by their header unless they make 1. */
    private void convertUnits() {
        List<WeightRow> bare = rows.stream().filter(this::lacksUnit).toList();
        if (bare.isEmpty()) return;
        double sum = meanSum(bare);
        boolean saysPercent = table.title(column).contains("%");
        boolean makesOne = Math.abs(sum - 1) <= 0.1;
        if (saysBasisPoints() && !makesOne) shift(4);
        else if (!saysPercent && Math.abs(sum / 10_000 - 1) <= NEARLY) {
            shift(4);
            notes.add(Problem.of(Fault.ASSUMED, "the weights add up to about 10,000 and were read as basis points.")
                    .at(table.place()));
        } else if (sum > MOST_FOR_FRACTIONS || (saysPercent && !makesOne)) shift(2);
        else if (saysPercent || saysBasisPoints())
            notes.add(Problem.of(
                            Fault.ASSUMED,
                            "the header says {unit}, but the weights add up to about 1 and were read as fractions.",
                            saysPercent ? "%" : "bps")
                    .at(table.place()));
    }

    private boolean saysBasisPoints() {
        return Vocabulary.BASIS_POINTS.isIn(table.header().cell(column));
    }

    private void shift(int places) {
        rows.replaceAll(row -> lacksUnit(row) ? row.withWeight(shifted(row.weight(), places)) : row);
    }

    private static double shifted(double value, int places) {
        return BigDecimal.valueOf(value).movePointLeft(places).doubleValue();
    }

    private static Map<Optional<LocalDate>, Double> sumsByDay(List<WeightRow> some) {
        return some.stream()
                .filter(row -> !Double.isNaN(row.weight()))
                .collect(Collectors.groupingBy(
                        row -> Optional.ofNullable(row.rebalanceDay()), Collectors.summingDouble(WeightRow::weight)));
    }

    private static double meanSum(List<WeightRow> some) {
        return sumsByDay(some).values().stream()
                .mapToDouble(Double::doubleValue)
                .filter(sum -> sum != 0)
                .average()
                .orElse(0);
    }

    private boolean lacksUnit(WeightRow row) {
        return !withUnit.contains(row.row()) && !Double.isNaN(row.weight());
    }

    private boolean hasWeight(Line line) {
        return isNumber(line.cell(column));
    }

    private boolean isKnown(Line line) {
        return codes(line).stream().anyMatch(isInstrument) || isInstrument.test(naming.nameIn(line));
    }

    private boolean isAnonymous(Line line) {
        return codes(line).isEmpty() && naming.nameIn(line).isEmpty();
    }

    private List<String> codes(Line line) {
        return naming.codesIn(table, line);
    }
}
