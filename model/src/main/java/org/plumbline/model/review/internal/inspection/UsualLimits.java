package org.plumbline.model.review.internal.inspection;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.plumbline.model.Decimals;
import org.plumbline.model.Words;
import org.plumbline.model.definition.Weighting;
import org.plumbline.model.review.internal.Doubt;
import org.plumbline.model.review.internal.LimitTest;
import org.plumbline.model.review.internal.LimitTest.Outcome;
import org.plumbline.model.review.internal.Trade;
import org.plumbline.model.review.internal.WeightFault;

/** The rows of the table of limits that every weight file has. Each takes its outcome from the findings, so the two agree. */
record UsualLimits(WeightFindings findings) {
    private static final String ROWS_FIRST = "the errors come first";

    LimitTest rebalanceDay(@Nullable LocalDate day) {
        return new LimitTest(
                "Rebalance day",
                "one of the index's",
                Objects.toString(day, "not named"),
                outcome(WeightFault.NO_DAY, WeightFault.WRONG_DAY));
    }

    LimitTest receipt(@Nullable LocalDate due, @Nullable LocalDate received) {
        return new LimitTest(
                "Received",
                due == null ? "by the selection day" : "by " + due,
                Objects.toString(received, "not known"),
                due == null || received == null ? Outcome.NOT_TESTED : outcome(WeightFault.LATE));
    }

    /** Takes NaN when a weight cannot be read. */
    LimitTest sum(double sum) {
        boolean known = Double.isFinite(sum);
        return new LimitTest(
                "Sum of the weights",
                "100% ± 0.05",
                known ? Decimals.percent(sum, 2) : "a weight cannot be read",
                known ? outcome(WeightFault.WRONG_SUM, WeightFault.SCALED) : Outcome.FAIL);
    }

    LimitTest universe() {
        return counted("Names outside the universe", WeightFault.NOT_IN_UNIVERSE, WeightFault.IDENTIFIERS_DISAGREE);
    }

    LimitTest duplicates() {
        return ofKnownRows(counted("Names given twice", WeightFault.TWICE));
    }

    LimitTest negatives() {
        return ofKnownRows(counted("Negative weights", WeightFault.NEGATIVE));
    }

    LimitTest tradable(boolean hasDay, boolean hasPrices) {
        LimitTest test = counted("Removed or without a close", WeightFault.REMOVED, WeightFault.NO_CLOSE);
        if (test.outcome() != Outcome.PASS || (hasDay && hasPrices)) return ofKnownRows(test);
        return untested(test, hasDay ? "no closes are stored" : "no day is named");
    }

    /** The largest change and the turnover. There are no trades when the file's rows have errors. */
    List<LimitTest> changes(Weighting weighting, List<Trade> trades, double turnover) {
        Optional<Trade> largest = trades.stream().max(Comparator.comparingDouble(trade -> Math.abs(trade.change())));
        List<LimitTest> tests = List.of(
                new LimitTest(
                        "Largest change",
                        "up to " + Decimals.brief(weighting.changeWarning() * 100) + " points",
                        largest.map(trade -> Decimals.signed(trade.change() * 100, 2) + " points, "
                                        + (trade.name().isEmpty() ? trade.id() : trade.name()))
                                .orElse(""),
                        outcome(WeightFault.LARGE_CHANGE)),
                new LimitTest(
                        "Turnover",
                        "up to " + Decimals.briefPercent(weighting.turnoverWarning()),
                        Double.isNaN(turnover) ? "" : Decimals.percent(turnover, 2),
                        outcome(WeightFault.LARGE_TURNOVER)));
        if (!Double.isNaN(turnover)) return tests;
        return tests.stream()
                .map(test -> untested(test, trades.isEmpty() ? ROWS_FIRST : "the first composition"))
                .toList();
    }

    /** A limit that only some of the file's rows were held to has not been passed. */
    static LimitTest onFaultyRows(LimitTest test) {
        return test.outcome() == Outcome.PASS ? awaitingRows(test) : test;
    }

    static LimitTest awaitingRows(LimitTest test) {
        return untested(test, ROWS_FIRST);
    }

    /** For a test that only rows with a known instrument and a weight can fail. */
    private LimitTest ofKnownRows(LimitTest test) {
        return findings.of(WeightFault.NOT_IN_UNIVERSE, WeightFault.IDENTIFIERS_DISAGREE, WeightFault.BAD_CELL)
                        .isEmpty()
                ? test
                : onFaultyRows(test);
    }

    private static LimitTest untested(LimitTest test, String why) {
        return new LimitTest(test.rule(), test.limit(), why, Outcome.NOT_TESTED);
    }

    private LimitTest counted(String rule, WeightFault... kinds) {
        List<String> ids = findings.of(kinds).stream().map(Doubt::id).distinct().toList();
        List<String> shown = ids.stream().filter(id -> !id.isEmpty()).toList();
        return new LimitTest(
                rule,
                "none",
                ids.isEmpty() ? "none" : ids.size() + (shown.isEmpty() ? "" : ": " + Words.some(shown, 2)),
                outcome(kinds));
    }

    private Outcome outcome(WeightFault... kinds) {
        List<Doubt> found = findings.of(kinds);
        if (found.isEmpty()) return Outcome.PASS;
        return found.stream().anyMatch(Doubt::isError) ? Outcome.FAIL : Outcome.WARNING;
    }
}
