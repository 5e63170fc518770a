package org.plumbline.data.read.internal.weights;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.plumbline.model.review.WeightRow;

/** Tells the rows that only add up others from those that hold a weight of their own. */
final class Subtotals {
    /** How far a sum of rounded weights may lie from its total, as a share of that total. */
    private static final double ROUNDING = 0.005;

    private Subtotals() {}

    /**
     * The numbers of the rows that equal a run of rows next to them, and either say that they are a total, or are
     * among headings that together cover the whole portfolio. A fund called "Total Return" is neither.
     *
     * @param rows with their weights in any one unit
     */
    static Set<Integer> among(List<WeightRow> rows, Predicate<String> isInstrument) {
        List<WeightRow> weighted =
                rows.stream().filter(row -> !Double.isNaN(row.weight())).toList();
        Predicate<WeightRow> isLabel = row -> texts(row).noneMatch(isInstrument)
                && row.identifiers().stream().noneMatch(code -> code.matches("\\S*\\d\\S*"));
        Set<Integer> totals =
                equalToRuns(weighted, isLabel.and(row -> texts(row).anyMatch(Vocabulary.TOTAL::isIn)));

        List<WeightRow> rest =
                weighted.stream().filter(row -> !totals.contains(row.row())).toList();
        Set<Integer> headings = equalToRuns(rest, isLabel.and(row -> row.weight() != 0));
        double covered = sum(rest, row -> headings.contains(row.row()));
        double members = sum(rest, row -> !headings.contains(row.row()));
        // Half a portfolio under an unknown name also equals the rest of it.
        if (members > 0 && covered >= members * (1 - ROUNDING) && !isWhole(covered + members)) totals.addAll(headings);
        return totals;
    }

    /** In fractions, percent or basis points. */
    private static boolean isWhole(double sum) {
        return DoubleStream.of(1, 100, 10_000).anyMatch(whole -> Math.abs(sum / whole - 1) <= ROUNDING);
    }

    private static Set<Integer> equalToRuns(List<WeightRow> rows, Predicate<WeightRow> mayBeTotal) {
        List<Boolean> suspects = rows.stream().map(mayBeTotal::test).toList();
        Set<Integer> found = new HashSet<>();
        for (int at = 0; at < rows.size(); at++) {
            if (suspects.get(at) && (equalsRun(rows, suspects, at, -1) || equalsRun(rows, suspects, at, 1)))
                found.add(rows.get(at).row());
        }
        return found;
    }

    /** Whether the rows above or below add up to it, as far as another total or the end of the table. */
    private static boolean equalsRun(List<WeightRow> rows, List<Boolean> suspects, int total, int step) {
        double stated = rows.get(total).weight();
        double sum = 0;
        for (int at = total + step; at >= 0 && at < rows.size(); at += step) {
            if (!suspects.get(at)) sum += rows.get(at).weight();
            int next = at + step;
            boolean endsRun = next < 0
                    || next == rows.size()
                    || suspects.get(next)
                    || Math.abs(rows.get(next).row() - rows.get(at).row()) > 1;
            if (endsRun && Math.abs(sum - stated) <= ROUNDING * Math.abs(stated)) return true;
        }
        return false;
    }

    private static double sum(List<WeightRow> rows, Predicate<WeightRow> counts) {
        return rows.stream().filter(counts).mapToDouble(WeightRow::weight).sum();
    }

    static Stream<String> texts(WeightRow row) {
        return Stream.concat(row.identifiers().stream(), Stream.of(row.name()));
    }
}
