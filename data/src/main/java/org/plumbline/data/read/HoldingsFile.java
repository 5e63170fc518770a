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
import org.plumbline.data.read.internal.cells.CellFault;
import org.plumbline.data.read.internal.layout.Headers;
import org.plumbline.data.read.internal.layout.Table;
import org.plumbline.data.read.internal.text.NumberText;
import org.plumbline.data.read.internal.values.NumberColumn;
import org.plumbline.model.Refusal;
import org.plumbline.model.Words;
import org.plumbline.model.review.HoldingsComparison;
import org.plumbline.model.review.WeightRow;

/**
 * Someone else's holdings: an administrator's closing file, or a fund's. It needs weights, and may have shares and prices.
 *
 * @param date null unless all its rows have the same one
 */
public record HoldingsFile(
        List<HoldingsComparison.Theirs> rows, @Nullable LocalDate date, List<String> notes) {
    private static final int MEGABYTES = 20;

    public static HoldingsFile read(Path file, ReadOptions options) {
        List<String> notes = new ArrayList<>();
        Table table =
                WeightFile.table(String.valueOf(file.getFileName()), Reading.whole(file, MEGABYTES), options, notes);
        List<WeightRow> weights = WeightFile.rows(table, notes).stream()
                .filter(row -> !row.remark())
                .toList();
        List<WeightRow> unread =
                weights.stream().filter(row -> Double.isNaN(row.weight())).toList();
        if (unread.size() == weights.size())
            throw new Refusal(table.where() + " has no weight that can be read."
                    + (unread.isEmpty()
                            ? ""
                            : " Row " + unread.get(0).row() + ", "
                                    + unread.get(0).fault()));
        if (!unread.isEmpty())
            notes.add(table.where() + ": " + Words.count(unread.size(), "row") + " without a weight, from row "
                    + unread.get(0).row() + " on. Such a row counts as held, and its weight as different.");
        Map<Integer, Double> shares = column(table, "held_shares", notes);
        Map<Integer, Double> prices = column(table, "held_price", notes);
        List<LocalDate> dates =
                weights.stream().map(WeightRow::rebalanceDay).distinct().toList();
        if (dates.stream().filter(Objects::nonNull).count() > 1)
            throw new Refusal(
                    table.where() + " has holdings of several days. Choose one day's rows with --where HEADER=VALUE.");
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
                notes);
    }

    /** By row. */
    private static Map<Integer, Double> column(Table table, String field, List<String> notes) {
        int column = new Headers.Names(table).one(field);
        Map<Integer, Double> numbers = new HashMap<>();
        if (column < 0) return numbers;
        NumberColumn reader = new NumberColumn(table, column, NumberColumn.Use.AMOUNT);
        List<String> faults = new ArrayList<>();
        table.scan(line -> {
            try {
                if (NumberText.isNumber(line.cell(column))) numbers.put(line.number, reader.read(line));
            } catch (CellFault fault) {
                faults.add(table.describe(line, fault));
            }
            return true;
        });
        if (!faults.isEmpty())
            notes.add(faults.get(0) + " " + Words.count(faults.size(), "such cell")
                    + (faults.size() == 1 ? " is" : " are") + " not compared.");
        return numbers;
    }
}
