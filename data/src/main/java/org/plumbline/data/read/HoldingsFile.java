package org.plumbline.data.read;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.plumbline.data.internal.disk.Reading;
import org.plumbline.data.read.ReadOptions.Option;
import org.plumbline.data.read.internal.WeightTable;
import org.plumbline.data.read.internal.cells.CellFault;
import org.plumbline.data.read.internal.layout.Headers;
import org.plumbline.data.read.internal.layout.Table;
import org.plumbline.data.read.internal.outcome.Flags;
import org.plumbline.data.read.internal.text.NumberText;
import org.plumbline.data.read.internal.values.NumberColumn;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Measure;
import org.plumbline.model.internal.problem.Place;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.review.HoldingsComparison;
import org.plumbline.model.review.WeightRow;

/**
 * Someone else's holdings: an administrator's closing file, or a fund's. It needs weights, and may have shares and prices.
 *
 * @param date null unless all its rows have the same one
 * @deprecated For Plumbline's own use. See the supported API in the manual.
 */
@Deprecated
public record HoldingsFile(
        List<HoldingsComparison.Theirs> rows, @Nullable LocalDate date, List<String> notes) {
    private static final int MEGABYTES = 20;

    public static HoldingsFile read(Path file, ReadOptions options) {
        WeightTable read =
                WeightTable.read(String.valueOf(file.getFileName()), Reading.whole(file, MEGABYTES), options);
        Table table = read.table();
        List<Problem> notes = new ArrayList<>(read.notes());
        List<WeightRow> weights =
                read.rows().stream().filter(row -> !row.remark()).toList();
        checkWeights(read, weights, notes);
        Map<Integer, Double> shares = column(table, "held_shares", notes);
        Map<Integer, Double> prices = column(table, "held_price", notes);
        List<LocalDate> dates =
                weights.stream().map(WeightRow::rebalanceDay).distinct().toList();
        if (dates.stream().filter(Objects::nonNull).count() > 1)
            throw Problem.of(Fault.AMBIGUOUS, "{file} has holdings of several days.", table.place())
                    .advise("Choose one day's rows with {flag}.", Flags.of(Option.WHERE, "HEADER=VALUE"))
                    .refusal();

        return new HoldingsFile(
                weights.stream()
                        .map(row -> new HoldingsComparison.Theirs(
                                row.identifiers(),
                                row.name(),
                                row.weight(),
                                shares.getOrDefault(row.row(), Double.NaN),
                                prices.getOrDefault(row.row(), Double.NaN)))
                        .toList(),
                dates.size() == 1 ? dates.get(0) : null,
                Problem.texts(notes));
    }

    /** Notes the rows without a weight, and refuses a file that has no others. */
    private static void checkWeights(WeightTable read, List<WeightRow> weights, List<Problem> notes) {
        Place file = read.table().place();
        if (weights.isEmpty())
            throw Problem.of(Fault.INVALID, "{file} has no weight that can be read.", file)
                    .refusal();
        List<WeightRow> unread =
                weights.stream().filter(row -> Double.isNaN(row.weight())).toList();
        if (unread.isEmpty()) return;
        WeightRow first = unread.get(0);
        if (unread.size() == weights.size())
            throw read.faultOf(first)
                    .orElseThrow()
                    .after("{file} has no weight that can be read. Row {row}, ", file, first.row())
                    .at(file.row(first.row()))
                    .refusal();
        notes.add(Problem.of(
                        Fault.ASSUMED,
                        "{rows} without a weight, from row {row} on. Such a row counts as held, and its weight as different.",
                        Measure.count(unread.size(), "row"),
                        first.row())
                .at(file));
    }

    /** The numbers of an optional column, by row. */
    private static Map<Integer, Double> column(Table table, String field, List<Problem> notes) {
        int column = new Headers.Names(table).one(field);
        Map<Integer, Double> numbers = new HashMap<>();
        if (column < 0) return numbers;
        NumberColumn reader = new NumberColumn(table, column, NumberColumn.Use.AMOUNT);
        List<Problem> faults = new ArrayList<>();
        table.scan(line -> {
            try {
                if (NumberText.isNumber(line.cell(column))) numbers.put(line.number, reader.read(line));
            } catch (CellFault fault) {
                faults.add(table.describe(line, fault));
            }
            return true;
        });
        if (!faults.isEmpty())
            notes.add(Problem.of(
                    Fault.PASSED_OVER,
                    "{first} {cells} {are} not compared.",
                    faults.get(0),
                    Measure.count(faults.size(), "such cell"),
                    faults.size() == 1 ? "is" : "are"));
        return numbers;
    }
}
