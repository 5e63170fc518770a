package org.plumbline.model.review.internal.compliance;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.plumbline.model.Decimals;
import org.plumbline.model.Words;
import org.plumbline.model.definition.Terms;
import org.plumbline.model.formula.Run;
import org.plumbline.model.formula.internal.ExposureDecision;
import org.plumbline.model.formula.internal.ExposureStyle;
import org.plumbline.model.internal.formula.Formula;
import org.plumbline.model.review.internal.compliance.LimitLine.Result;
import org.plumbline.model.working.Day;
import org.plumbline.model.working.Holding;
import org.plumbline.model.working.VolatilityDecision.Verdict;

/** Holds an exposure to its cap and its band. It may be set daily, so one line covers all the days under the same bound. */
final class Exposures {
    private static final double TOLERANCE = 1e-9;

    private final List<Close> closes = new ArrayList<>();

    /**
     * @param wanted what the rules called for
     * @param setOn the day of the last rebalance, which may be this one
     * @param set what they called for then
     * @param before the exposure that the last earlier rebalance fixed
     * @param held the exposure after the close
     */
    private record Close(
            LocalDate date,
            Terms terms,
            Verdict verdict,
            double wanted,
            LocalDate setOn,
            double set,
            double before,
            double held) {
        boolean isOutsideBand() {
            DoubleSummaryStatistics band = terms.restsBetween(wanted);
            return before > band.getMax() + TOLERANCE || before < band.getMin() - TOLERANCE;
        }
    }

    /** Takes positions of the run. */
    Exposures(Run run, int first, int last) {
        int lastSet = first;
        while (lastSet > 0 && !run.rebalances(lastSet)) lastSet--;
        Day earlier = run.day(lastSet);
        Terms termsThen = run.rules(lastSet).terms();
        ExposureDecision then = style(termsThen).decision(earlier, termsThen);
        run.replay(first, last, position -> true, day -> {
            Terms terms = run.definition().on(day.date()).terms();
            ExposureDecision made = style(terms).decision(day, terms);
            boolean rebalances = made.verdict().rebalances();
            LocalDate setOn = closes.isEmpty() ? earlier.date() : lastOf(closes).setOn();
            double set = closes.isEmpty() ? then.wanted() : lastOf(closes).set();
            closes.add(new Close(
                    day.date(),
                    terms,
                    made.verdict(),
                    made.wanted(),
                    rebalances ? day.date() : setOn,
                    rebalances ? made.wanted() : set,
                    made.before().orElse(Double.NaN),
                    day.holdings().stream()
                            .filter(held -> !held.isCash())
                            .mapToDouble(Holding::weight)
                            .sum()));
        });
    }

    ExposureRecord summary() {
        DoubleSummaryStatistics held = closes.stream().mapToDouble(Close::held).summaryStatistics();
        Close last = lastOf(closes);
        return new ExposureRecord(
                closes.get(0).date(), last.date(), held.getMin(), held.getMax(), cap(last.terms()), closes.size(), (int)
                        closes.stream()
                                .filter(close -> close.set() >= cap(close.terms()) - TOLERANCE)
                                .count());
    }

    List<LimitLine> lines() {
        List<LimitLine> lines = new ArrayList<>();
        for (List<Close> days : under(Exposures::bound)) lines.add(exposure(days));
        for (List<Close> days : under(Exposures::band))
            if (!band(days.get(0).terms()).isEmpty()) lines.add(band(days));
        return lines;
    }

    /** The closes in stretches, with a new one wherever an amendment changes the bound. */
    private List<List<Close>> under(Function<Terms, String> bound) {
        List<List<Close>> stretches = new ArrayList<>();
        for (int at = 0; at < closes.size(); at++) {
            if (at == 0
                    || !bound.apply(closes.get(at).terms())
                            .equals(bound.apply(closes.get(at - 1).terms()))) stretches.add(new ArrayList<>());
            lastOf(stretches).add(closes.get(at));
        }
        return stretches;
    }

    private static LimitLine exposure(List<Close> days) {
        Terms terms = days.get(0).terms();
        boolean isConstant = Double.isNaN(cap(terms));
        DoublePredicate misses = value ->
                isConstant ? Math.abs(value - bounds(terms).constant()) > TOLERANCE : value > cap(terms) + TOLERANCE;
        List<Close> rebalances = days.stream()
                .filter(close -> isConstant || close.verdict().rebalances())
                .toList();
        List<Close> past =
                days.stream().filter(close -> misses.test(close.held())).toList();
        Result result = rebalances.stream().anyMatch(close -> misses.test(close.wanted()))
                ? Result.BREACHED
                : past.isEmpty() ? Result.MET : Result.DRIFTED;
        String note = (isConstant
                        ? "It is restored at each close."
                        : rebalances.isEmpty()
                                ? "It was not set anew in these days."
                                : rebalances.size() == 1
                                        ? "It was set once."
                                        : "It was set " + rebalances.size()
                                                + " times, and the date is the last of them.")
                + (result != Result.DRIFTED
                        ? ""
                        : " The holding was past the bound on " + Words.count(past.size(), "day") + ", at "
                                + range(past, Close::held)
                                + ". The bound is on what a rebalance aims at, so the rules allow this drift: it is no breach.");
        return new LimitLine(
                isConstant ? lastOf(days).date() : lastOf(days).setOn(),
                "Exposure",
                bound(terms),
                range(rebalances.isEmpty() ? days : rebalances, Close::set),
                range(rebalances, Close::held),
                Decimals.percent(lastOf(days).held(), 2),
                lastOf(days).date(),
                result,
                note);
    }

    /** Target Volatility §2.5: outside the band it must rebalance, unless an order is under way or the end is near. */
    private static LimitLine band(List<Close> days) {
        List<Close> outside = days.stream().filter(Close::isOutsideBand).toList();
        long rebalanced =
                outside.stream().filter(close -> close.verdict().rebalances()).count();
        long heldBack =
                outside.stream().filter(close -> close.verdict().isHeldBack()).count();
        long ignored = outside.size() - rebalanced - heldBack;
        boolean isRatio = bounds(days.get(0).terms()).toleranceIsRatio();
        ToDoubleFunction<Close> gap =
                close -> isRatio ? close.before() / close.wanted() : close.before() - close.wanted();
        List<Close> rested =
                days.stream().filter(close -> !close.verdict().rebalances()).toList();
        Close last = lastOf(days);
        return new LimitLine(
                last.setOn(),
                isRatio
                        ? "Exposure as a share of that called for, on days without a rebalance"
                        : "Exposure less that called for, on days without a rebalance",
                band(last.terms()),
                range(rested, gap),
                "",
                last.verdict().rebalances() ? "" : Decimals.percent(gap.applyAsDouble(last), 2),
                last.date(),
                ignored > 0 ? Result.BREACHED : heldBack > 0 ? Result.DRIFTED : Result.MET,
                (outside.isEmpty()
                                ? "It never left the band."
                                : "It was outside the band on " + Words.count(outside.size(), "day")
                                        + ", and was rebalanced on " + rebalanced + " of them.")
                        + (heldBack == 0
                                ? ""
                                : " On " + heldBack
                                        + " an order was under way or the end was near, so the rules allow this drift: it is no breach."));
    }

    private static ExposureStyle style(Terms terms) {
        return Formula.of(terms).descriptor().exposure().orElseThrow();
    }

    private static ExposureStyle.Bounds bounds(Terms terms) {
        return style(terms).bounds(terms);
    }

    private static double cap(Terms terms) {
        return bounds(terms).cap();
    }

    private static String bound(Terms terms) {
        return Double.isNaN(cap(terms))
                ? Decimals.briefPercent(bounds(terms).constant())
                : "at most " + Decimals.briefPercent(cap(terms));
    }

    /** Empty where every change is followed. */
    private static String band(Terms terms) {
        DoubleSummaryStatistics band = terms.restsBetween(bounds(terms).toleranceIsRatio() ? 1 : 0);
        return band.getMin() == band.getMax()
                ? ""
                : Decimals.briefPercent(band.getMin()) + " to " + Decimals.briefPercent(band.getMax());
    }

    private static String range(List<Close> days, ToDoubleFunction<Close> value) {
        if (days.isEmpty()) return "";
        DoubleSummaryStatistics range = days.stream().mapToDouble(value).summaryStatistics();
        String least = Decimals.percent(range.getMin(), 2);
        String most = Decimals.percent(range.getMax(), 2);
        return least.equals(most) ? most : least + " to " + most;
    }

    private static <T> T lastOf(List<T> items) {
        return items.get(items.size() - 1);
    }
}
