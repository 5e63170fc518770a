package org.plumbline.model.review.internal.compliance;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.plumbline.model.Days;
import org.plumbline.model.Words;
import org.plumbline.model.analysis.internal.PartyRebalances;
import org.plumbline.model.calendar.Adjustment;
import org.plumbline.model.definition.Weighting;
import org.plumbline.model.definition.internal.Fallback;
import org.plumbline.model.formula.Run;
import org.plumbline.model.internal.formula.Formula;
import org.plumbline.model.review.internal.LimitTest;
import org.plumbline.model.review.internal.LimitTest.Outcome;
import org.plumbline.model.review.internal.compliance.LimitLine.Result;
import org.plumbline.model.working.Day;
import org.plumbline.model.working.Holding;
import org.plumbline.model.working.Selection;

/** The weights of one rebalance from when they were set until they were given up, and what that makes of each limit. */
final class HeldWeights {
    private final Run run;
    private final Adjustment adjustment;
    private final Weighting weighting;
    private final Optional<Fallback> fallback;
    /** The day whose figures put the members into groups. */
    private final int setDay;

    private final SortedMap<String, Double> set;
    /** Null if the rebalance was not complete by the end. */
    private final @Nullable Day complete;

    private final SortedMap<String, Double> after;
    private final SortedMap<String, Double> atEnd;
    private final LocalDate heldTo;

    private record Verdict(Result result, String note) {}

    /**
     * @param end the position of the next rebalance's first day, or of the period's last
     * @param isReplaced whether it is the former, so that the weights count as they were before that day's trades
     */
    HeldWeights(
            Run run, Adjustment adjustment, List<Limit> limits, int end, boolean isReplaced, IntFunction<Day> days) {
        this.run = run;
        this.adjustment = adjustment;
        weighting = run.definition().rulesOf(adjustment).weighting().orElseThrow();
        fallback = new PartyRebalances(run).fallback(adjustment);
        setDay = Days.of(weighting.isStated() ? adjustment.selectionDay() : adjustment.fixingDay());
        heldTo = run.date(end);
        int last = run.indexOf(adjustment.lastDay());
        // Opening a day takes time, and a limit on who may be chosen needs none.
        boolean anyMoves = limits.stream().anyMatch(limit -> limit.kind() != Limit.Kind.ELIGIBILITY);
        complete = !anyMoves || last < 0 || last > end || (isReplaced && last == end) ? null : days.apply(last);
        after = complete == null ? new TreeMap<>() : by(complete.holdings(), Holding::weight);
        atEnd = !anyMoves
                ? new TreeMap<>()
                : by(isReplaced ? days.apply(end).valued() : days.apply(end).holdings(), Holding::weight);
        set = run.selection(adjustment)
                .<SortedMap<String, Double>>map(made -> new TreeMap<>(made.chosen().stream()
                        .collect(Collectors.toMap(Selection.Candidate::id, Selection.Candidate::weight))))
                .orElseGet(() ->
                        by(days.apply(run.indexOf(adjustment.adjustmentDay())).holdings(), Holding::target));
    }

    LimitLine line(Limit limit) {
        LimitTest first =
                limit.test().of(set, limit.kind() == Limit.Kind.WEIGHT ? setDay : Days.of(adjustment.selectionDay()));
        boolean moves = limit.kind() != Limit.Kind.ELIGIBILITY;
        LimitTest second = moves && complete != null
                ? limit.test()
                        .of(after, limit.kind() == Limit.Kind.WEIGHT ? setDay : Days.of(adjustment.selectionDay()))
                : null;
        LimitTest third = moves && !atEnd.isEmpty() ? limit.test().of(atEnd, Days.of(heldTo)) : null;
        Verdict verdict = judge(limit, first, second, third);
        String phasing = moves && complete == null ? " The rebalance was not fully phased in by " + heldTo + "." : "";
        return new LimitLine(
                adjustment.adjustmentDay(),
                first.rule(),
                first.limit(),
                first.actual(),
                second == null ? "" : second.actual(),
                third == null ? "" : third.actual(),
                heldTo,
                verdict.result(),
                (verdict.note() + phasing).strip());
    }

    private Verdict judge(Limit limit, LimitTest first, @Nullable LimitTest second, @Nullable LimitTest third) {
        if (first.outcome() == Outcome.NOT_TESTED)
            return new Verdict(Result.NOT_TESTED, "The data does not allow the test.");
        if (fails(first)) return missedWhenSet(limit);
        if (fails(second)) return missedAfter(limit);
        if (!fails(third)) return new Verdict(Result.MET, "");
        return drift(
                complete == null
                        ? "Part of the earlier composition was still held."
                        : limit.kind() == Limit.Kind.COUNT
                                ? "Members left, joined or changed their group after the rebalance."
                                : atEnd.keySet().equals(after.keySet())
                                        ? "Prices moved the weights after the rebalance."
                                        : "Prices and changes of members moved the weights after the rebalance.");
    }

    private Verdict missedWhenSet(Limit limit) {
        Result result = limit.excuse().apply(set);
        if (result == Result.UNFILLED && !adjustment.reweighting())
            return new Verdict(result, "Too few candidates were eligible to fill the places.");
        if (limit.kind() == Limit.Kind.COUNT && adjustment.reweighting() && !weighting.isStated())
            return drift("A reweighting keeps the members that it finds.");
        if (limit.kind() != Limit.Kind.ELIGIBILITY && adjustment.review())
            return new Verdict(
                    Result.DRIFTED, "A review only replaces members, and the rules do not apply this limit to it.");
        String source = fallback.map(used -> used == Fallback.LAST
                        ? "No file was approved, and the last approved weights applied. "
                        : "No file was approved, and the default weights applied. ")
                .orElse("");
        return new Verdict(
                result,
                source
                        + (result == Result.OUT_OF_REACH
                                ? outOfReach(set)
                                : "It was missed when the weights were set."));
    }

    /** Only a known cause makes it drift. */
    private Verdict missedAfter(Limit limit) {
        List<String> gone =
                set.keySet().stream().filter(id -> !after.containsKey(id)).toList();
        String left = gone.isEmpty() ? "" : Words.some(gone, 3) + " left before the rebalance was complete. ";
        boolean isSameMembers = set.keySet().equals(after.keySet());
        Result result = limit.excuse().apply(after);
        if (result == Result.OUT_OF_REACH) return new Verdict(result, left + outOfReach(after));
        if (limit.kind() == Limit.Kind.COUNT && !isSameMembers)
            return drift(left.isEmpty() ? "Members joined during the rebalance." : left.strip());
        if (limit.kind() == Limit.Kind.WEIGHT) {
            if (weighting.rules().fixed() && adjustment.fixingDay().isBefore(adjustment.adjustmentDay()))
                return drift(left + "The weights were fixed on " + adjustment.fixingDay()
                        + " and moved with prices until they were implemented.");
            if (!isSameMembers && (adjustment.days().size() > 1 || !set.keySet().containsAll(after.keySet())))
                return drift("Members changed during the rebalance.");
            if (isSameMembers && isOnlyRounding(limit)) return drift("The numbers of shares are rounded.");
        }
        return new Verdict(
                Result.BREACHED,
                left.isEmpty()
                        ? "The rebalance did not implement the weights that were set."
                        : left + "The others were scaled up past the limit.");
    }

    private boolean isOnlyRounding(Limit limit) {
        return complete != null
                && Formula.describe(run.definition())
                        .roundsShares(run.definition().on(complete.date()).terms())
                && !fails(limit.test().of(by(complete.holdings(), Holding::target), setDay));
    }

    private static String outOfReach(SortedMap<String, Double> weights) {
        return "No weights of " + (weights.size() == 1 ? "this one member" : "these " + weights.size() + " members")
                + " could meet it.";
    }

    private static Verdict drift(String cause) {
        return new Verdict(Result.DRIFTED, cause + " The rules allow this drift: it is no breach.");
    }

    private static boolean fails(@Nullable LimitTest test) {
        return test != null && test.outcome() == Outcome.FAIL;
    }

    private static SortedMap<String, Double> by(List<Holding> holdings, ToDoubleFunction<Holding> value) {
        SortedMap<String, Double> weights = new TreeMap<>();
        for (Holding held : holdings)
            if (held.shares() != 0 && !held.isCash()) weights.put(held.id(), value.applyAsDouble(held));
        return weights;
    }
}
