package org.plumbline.packaging;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.plumbline.model.Decimals;

/** The faults that {@link CloseReplay} plants in a day's files. */
enum ReplayFault {
    CLOSE_TENFOLD,
    CLOSE_A_TENTH,
    UNANNOUNCED_SPLIT,
    MISSING_FILE,
    YESTERDAYS_FILE,
    SWAPPED_CLOSES,
    CLOSE_8_PERCENT_OFF,
    DIVIDEND_TENFOLD,
    FX_3_PERCENT_OFF;

    private static final List<Double> SPLITS = List.of(1.5, 2.0, 3.0, 4.0, 0.5, 0.25);

    /** Two closes that are nearer than this are no fault worth the name when they are swapped. */
    private static final double APART = 0.1;

    /** The rows that arrive on a day. */
    record Delivery(List<String> prices, List<String> dividends, List<String> fx) {}

    /** A delivery with a fault, and the instrument or pair that a check must name. */
    record Planted(Delivery delivery, String culprit) {}

    /**
     * Empty if the day offers no chance for it.
     *
     * @param yesterday the closes of the session before
     * @param members the components that have a close on both days
     */
    Optional<Planted> plant(Delivery day, LocalDate date, List<String> yesterday, List<String> members, Random random) {
        if (members.isEmpty()) return Optional.empty();
        String id = any(members, random).orElseThrow();
        int sign = random.nextBoolean() ? 1 : -1;
        return switch (this) {
            case CLOSE_TENFOLD -> closeTimes(day, id, 10);
            case CLOSE_A_TENTH -> closeTimes(day, id, 0.1);
            case UNANNOUNCED_SPLIT ->
                closeTimes(day, id, 1 / any(SPLITS, random).orElseThrow());
            case CLOSE_8_PERCENT_OFF -> closeTimes(day, id, Math.pow(1.08, sign));
            case MISSING_FILE -> Optional.of(withPrices(day, List.of(), id));
            case YESTERDAYS_FILE ->
                Optional.of(withPrices(
                        day,
                        yesterday.stream().map(row -> date + row.substring(10)).toList(),
                        id));
            case SWAPPED_CLOSES -> swapped(day, id, members, random);
            case DIVIDEND_TENFOLD ->
                any(
                                day.dividends().stream()
                                        .map(row -> cell(row, 1))
                                        .filter(members::contains)
                                        .toList(),
                                random)
                        .map(payer -> new Planted(
                                new Delivery(
                                        day.prices(), changed(day.dividends(), payer, amount -> amount * 10), day.fx()),
                                payer));
            case FX_3_PERCENT_OFF ->
                any(day.fx(), random)
                        .map(row -> new Planted(
                                new Delivery(
                                        day.prices(),
                                        day.dividends(),
                                        day.fx().stream()
                                                .map(each -> each.equals(row)
                                                        ? changed(row, 3, rate -> rate * Math.pow(1.03, sign))
                                                        : each)
                                                .toList()),
                                cell(row, 1) + "/" + cell(row, 2)));
        };
    }

    static String cell(String row, int column) {
        return row.split(",", -1)[column];
    }

    private static Optional<Planted> swapped(Delivery day, String id, List<String> members, Random random) {
        double close = close(day, id);
        return any(
                        members.stream()
                                .filter(other -> Math.abs(close(day, other) / close - 1) > APART)
                                .toList(),
                        random)
                .map(other -> withPrices(
                        day, changed(changed(day.prices(), id, was -> close(day, other)), other, was -> close), id));
    }

    private static double close(Delivery day, String id) {
        return day.prices().stream()
                .filter(row -> cell(row, 1).equals(id))
                .mapToDouble(row -> Double.parseDouble(cell(row, 2)))
                .findFirst()
                .orElseThrow();
    }

    private static Optional<Planted> closeTimes(Delivery day, String id, double factor) {
        return Optional.of(withPrices(day, changed(day.prices(), id, close -> close * factor), id));
    }

    private static Planted withPrices(Delivery day, List<String> prices, String culprit) {
        return new Planted(new Delivery(prices, day.dividends(), day.fx()), culprit);
    }

    /** Changes the third column of an instrument's rows. */
    private static List<String> changed(List<String> rows, String id, DoubleUnaryOperator change) {
        return rows.stream()
                .map(row -> cell(row, 1).equals(id) ? changed(row, 2, change) : row)
                .toList();
    }

    private static String changed(String row, int column, DoubleUnaryOperator change) {
        String[] cells = row.split(",", -1);
        cells[column] = Decimals.fixed(change.applyAsDouble(Double.parseDouble(cells[column])), 4);
        return String.join(",", cells);
    }

    private static <T> Optional<T> any(List<T> choices, Random random) {
        return choices.isEmpty() ? Optional.empty() : Optional.of(choices.get(random.nextInt(choices.size())));
    }
}
