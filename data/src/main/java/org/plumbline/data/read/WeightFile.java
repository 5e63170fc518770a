package org.plumbline.data.read;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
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
import org.plumbline.data.read.internal.text.NumberText;
import org.plumbline.data.read.internal.values.DateColumn;
import org.plumbline.data.read.internal.values.NumberColumn;
import org.plumbline.model.Days;
import org.plumbline.model.Refusal;
import org.plumbline.model.Words;
import org.plumbline.model.review.WeightRow;

/**
 * A selection party's weight file, read but not yet judged.
 *
 * @param where the file and sheet
 * @param notes what was assumed or passed over
 */
public record WeightFile(String where, List<WeightRow> rows, List<String> notes) {
    private static final List<String> IDENTIFIERS = List.of("own_id", "isin", "ric", "ticker");
    /** Fractions add up to about 1, and percentages to about 100. */
    private static final double MOST_FOR_FRACTIONS = 2;

    /** Refuses a file in which no table of weights can be found. */
    public static WeightFile read(String name, byte[] content, ReadOptions given) {
        List<String> notes = new ArrayList<>();
        Table table = table(name, content, given, notes);
        return new WeightFile(table.where(), rows(table, notes), notes);
    }

    static Table table(String name, byte[] content, ReadOptions given, List<String> notes) {
        String chosen = given.get(ReadOptions.Option.COLUMN);
        ReadOptions options = chosen.isEmpty() ? given : given.mapped("weight", chosen);
        List<Table> tables = new ArrayList<>();
        for (Document document : Document.open(InputFile.of(name, content), options, notes)) {
            for (Grid grid : document.chosen(options)) {
                grid.head().stream()
                        .filter(Layouts::couldBeHeader)
                        .map(line -> new Table(grid, document.where(grid), line, options))
                        .filter(table -> new NamedColumns(table).isWeightFile())
                        .findFirst()
                        .ifPresent(tables::add);
            }
        }
        if (tables.isEmpty()) {
            throw new Refusal(name + " has no header with an identifier (id, ISIN, RIC or name) and "
                    + (chosen.isEmpty() ? "a weight" : "a column " + chosen)
                    + ". Add one, or name the weight column with --column.");
        }
        if (tables.size() > 1)
            throw new Refusal(name + " has weights in several places: "
                    + Words.some(tables.stream().map(Table::where).toList(), 5) + ". Choose one with --sheet.");
        tables.get(0).grid().remarks().forEach(remark -> notes.add(tables.get(0).where() + ": " + remark));
        return tables.get(0);
    }

    static List<WeightRow> rows(Table table, List<String> notes) {
        Headers.Names names = new Headers.Names(table);
        NumberColumn weights = new NumberColumn(table, names.one("weight"), NumberColumn.Use.WEIGHT);
        DateColumn dates = names.has("rebalance_date") ? new DateColumn(table, names.one("rebalance_date")) : null;
        int nameColumn = names.one(names.has("name") ? "name" : "thing");
        List<Integer> codes = IDENTIFIERS.stream()
                .map(names::one)
                .filter(column -> column >= 0)
                .distinct()
                .toList();
        List<Line> lines = new ArrayList<>();
        table.scan(lines::add);
        int lastWeighted = IntStream.range(0, lines.size())
                .filter(at -> NumberText.isNumber(lines.get(at).cell(weights.column)))
                .max()
                .orElse(-1);

        List<WeightRow> rows = new ArrayList<>();
        Set<Integer> inPercent = new HashSet<>();
        for (int at = 0; at < lines.size(); at++) {
            Line line = lines.get(at);
            List<String> identifiers = codes.stream()
                    .map(line::cell)
                    .filter(cell -> !Cells.isNoValue(cell))
                    .map(Cells::text)
                    .toList();
            String title = nameColumn < 0 ? "" : Cells.text(line.cell(nameColumn));
            boolean anonymous = identifiers.isEmpty() && title.isEmpty();
            boolean remark = !NumberText.isNumber(line.cell(weights.column))
                    && (anonymous
                            || line.filled().get(0).startsWith("#")
                            || ((at > lastWeighted || line.filled().size() == 1)
                                    && identifiers.stream()
                                            .allMatch(text -> text.contains(" ") || text.endsWith(":"))));
            boolean total = (table.isTotal(line) && (identifiers.isEmpty() || title.isEmpty()))
                    || (anonymous && at == lastWeighted && at > 1);
            if (total || table.repeatsHeader(line)) continue;
            double weight = Double.NaN;
            LocalDate day = null;
            String fault = "";
            try {
                table.requireClosedQuotes(line);
                if (!remark) table.requireAligned(line);
                day = dates == null || remark || line.cell(dates.column).isEmpty() ? null : Days.date(dates.read(line));
                weight = weights.read(line);
                if (Double.isNaN(weight))
                    throw new CellFault(weights.column, "is not a weight. Write it like 0.05 or 5%, or 0 for none.");
            } catch (CellFault cell) {
                fault = table.describe(line, cell).substring(table.where(line).length() + 2);
                remark &= !cell.fault.contains("quote");
            }
            if (Cells.isPercent(line.cell(weights.column))) inPercent.add(line.number);
            rows.add(new WeightRow(line.number, identifiers, title, day, weight, fault, remark));
        }
        return asFractions(rows, inPercent, table.title(weights.column).contains("%"), table.where(), notes);
    }

    /** Weights without a percent sign are percentages if they add up to far more than 1, or their header says so and they do not make 1. */
    private static List<WeightRow> asFractions(
            List<WeightRow> rows, Set<Integer> inPercent, boolean percentHeader, String where, List<String> notes) {
        List<WeightRow> bare = rows.stream()
                .filter(row -> !inPercent.contains(row.row()) && !Double.isNaN(row.weight()))
                .toList();
        double sum = bare.stream().mapToDouble(WeightRow::weight).sum()
                / Math.max(
                        1, bare.stream().map(WeightRow::rebalanceDay).distinct().count());
        boolean percent = sum > MOST_FOR_FRACTIONS || (percentHeader && Math.abs(sum - 1) > 0.1);
        if (percentHeader && !percent && !bare.isEmpty())
            notes.add(where + ": the header says %, but the weights add up to about 1 and were read as fractions.");
        return rows.stream()
                .map(row -> percent && !inPercent.contains(row.row()) && !Double.isNaN(row.weight())
                        ? row.withWeight(BigDecimal.valueOf(row.weight())
                                .movePointLeft(2)
                                .doubleValue())
                        : row)
                .toList();
    }
}
