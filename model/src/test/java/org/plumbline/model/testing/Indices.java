package org.plumbline.model.testing;

import static org.plumbline.model.testing.Fixtures.NONE;

import java.time.DayOfWeek;
import java.util.List;
import org.plumbline.model.definition.SelectionRules;
import org.plumbline.model.definition.Weighting;

/** Where the builders of definitions begin, and the small indices that many tests share. */
public final class Indices {
    private Indices() {}

    public static EquityBuilder shares(String id) {
        return new EquityBuilder(id);
    }

    public static EquityBuilder divisor(String id) {
        return shares(id).withDivisor();
    }

    public static BasketBuilder basket(String id) {
        return new BasketBuilder(id);
    }

    public static VolatilityTargetBuilder volatilityTarget(String id, String fund, String rate) {
        return new VolatilityTargetBuilder(id, fund, rate);
    }

    public static OverlayBuilder overlay(String id, String instrument) {
        return new OverlayBuilder(id).on(instrument);
    }

    public static OverlayBuilder overlay(String id, IndexBuilder<?> index) {
        return new OverlayBuilder(id).on(index);
    }

    /** A schedule with nothing on it yet. */
    public static ScheduleBuilder never() {
        return new ScheduleBuilder();
    }

    public static ScheduleBuilder inMonths(Integer... months) {
        return never().months(months);
    }

    /** A full selection on the second Friday of January, which in 2024 is {@link Fixtures#FRIDAY}. */
    public static ScheduleBuilder onFriday() {
        return inMonths(1).on(2, DayOfWeek.FRIDAY);
    }

    /** PAIR: half A and half B in the shares formula, never rebalanced. */
    public static EquityBuilder pair() {
        return shares("PAIR")
                .weighting(Weighting.Scheme.FIXED)
                .component("A", 0.5)
                .component("B", 0.5);
    }

    /** PAIR in the formula named: shares, divisor or basket. */
    public static IndexBuilder<?> pair(String formula) {
        return switch (formula) {
            case "shares" -> pair();
            case "divisor" -> pair().withDivisor();
            case "basket" ->
                basket("PAIR")
                        .weighting(Weighting.Scheme.FIXED)
                        .component("A", 0.5)
                        .component("B", 0.5);
            default -> throw new IllegalArgumentException(formula);
        };
    }

    /** Keeps the highest few by a figure, and is named after it. */
    public static SelectionRules.Ranking highest(String figure, int count) {
        return ranking(figure, SelectionRules.Best.HIGH, count);
    }

    public static SelectionRules.Ranking lowest(String figure, int count) {
        return ranking(figure, SelectionRules.Best.LOW, count);
    }

    /** A bound on a figure, named after it. */
    public static SelectionRules.Screen screen(String figure, SelectionRules.Test test, double bound) {
        return new SelectionRules.Screen(figure, figure, test, bound, List.of(), false);
    }

    /** A test of a figure's text, named after it. */
    public static SelectionRules.Screen screen(String figure, SelectionRules.Test test, String... values) {
        return new SelectionRules.Screen(figure, figure, test, NONE, List.of(values), false);
    }

    private static SelectionRules.Ranking ranking(String figure, SelectionRules.Best best, int count) {
        return new SelectionRules.Ranking(figure, figure, best, List.of(), count, "", SelectionRules.Best.HIGH, "", 0);
    }
}
