package org.plumbline.model.review.internal.compliance;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import org.plumbline.model.Days;
import org.plumbline.model.Decimals;
import org.plumbline.model.analysis.internal.PartyRebalances;
import org.plumbline.model.calendar.Adjustment;
import org.plumbline.model.formula.Run;
import org.plumbline.model.internal.formula.Formula;
import org.plumbline.model.review.internal.compliance.LimitLine.Result;
import org.plumbline.model.working.Day;
import org.plumbline.model.working.Selection;

/**
 * How one index kept to its limits in a period. Nothing is said of days after its last close.
 *
 * @param lines oldest first. A period in which nothing traded has those of the last rebalance before it, whose weights it held.
 * @param exposure empty for an index that has components
 */
public record Compliance(List<LimitLine> lines, Optional<ExposureRecord> exposure) {
    public static Compliance of(Run run, LocalDate from, LocalDate to) {
        int last = run.floor(lastDay(run, to));
        if (last < 0 || run.date(last).isBefore(from)) return new Compliance(List.of(), Optional.empty());
        int first = from.isAfter(run.date(0)) ? run.floor(from.minusDays(1)) + 1 : 0;
        if (Formula.describe(run.definition()).exposure().isEmpty())
            return new Compliance(ofRebalances(run, first, last), Optional.empty());
        Exposures exposures = new Exposures(run, first, last);
        return new Compliance(exposures.lines(), Optional.of(exposures.summary()));
    }

    /** The last day that anything can be said of: a run may go on past its components' closes. */
    public static LocalDate lastDay(Run run, LocalDate to) {
        return Collections.min(List.of(to, run.lastDate(), Days.date(run.lastClose())));
    }

    public long count(Result... results) {
        return lines.stream()
                .filter(line -> List.of(results).contains(line.result()))
                .count();
    }

    private static List<LimitLine> ofRebalances(Run run, int first, int last) {
        Map<Integer, Day> recorded = new HashMap<>();
        IntFunction<Day> days = position -> recorded.computeIfAbsent(position, run::day);
        Deque<List<LimitLine>> lines = new ArrayDeque<>();
        List<Adjustment> plan = run.adjustments();
        int end = last;
        boolean isReplaced = false;
        for (int at = plan.size() - 1; at >= 0; at--) {
            Adjustment adjustment = plan.get(at);
            int position = run.indexOf(adjustment.adjustmentDay());
            if (position < 0 || position > last) continue;
            boolean isEarlier = adjustment.lastDay().isBefore(run.date(first));
            if (isReplaced && (isEarlier || end < first)) break;
            // The day's trades may be a step of an earlier rebalance that is being phased in.
            boolean cutsIn = plan.subList(0, at).stream()
                    .anyMatch(earlier -> !earlier.lastDay().isBefore(adjustment.adjustmentDay()));
            if (!run.rebalances(position)
                    || (cutsIn
                            && requireNonNull(days.apply(position).rebalance()).dayNumber() != 1)) {
                if (position >= first) lines.addFirst(List.of(noTrade(run, adjustment)));
                continue;
            }
            List<Limit> limits = Limits.of(run, adjustment);
            if (!limits.isEmpty())
                lines.addFirst(limits.stream()
                        // Who could be chosen before the period is no matter of it.
                        .filter(limit -> !isEarlier || limit.kind() != Limit.Kind.ELIGIBILITY)
                        .map(new HeldWeights(run, adjustment, limits, end, isReplaced, days)::line)
                        .toList());
            recorded.keySet().removeIf(later -> later > position);
            end = position;
            isReplaced = true;
        }
        return lines.stream().flatMap(List::stream).toList();
    }

    private static LimitLine noTrade(Run run, Adjustment adjustment) {
        LocalDate day = adjustment.adjustmentDay();
        boolean keeps = new PartyRebalances(run).keepsHoldings(adjustment);
        if (keeps || !adjustment.reweighting())
            return new LimitLine(
                    day,
                    adjustment.title(),
                    "",
                    "",
                    "",
                    "",
                    day,
                    Result.NO_TRADE,
                    keeps ? "No file was approved, so the holdings were kept." : "The review changed no member.");
        double trigger = run.definition()
                .rulesOf(adjustment)
                .weighting()
                .orElseThrow()
                .rules()
                .trigger();
        String largest = run.selection(adjustment).stream()
                .flatMap(made -> made.chosen().stream())
                .max(Comparator.comparingDouble(Selection.Candidate::weight))
                .map(member -> Decimals.percent(member.weight(), 2) + ", "
                        + (member.name().isEmpty() ? member.id() : member.name()))
                .orElse("");
        return new LimitLine(
                day,
                "Largest weight before a reweighting",
                "at most " + Decimals.briefPercent(trigger),
                largest,
                "",
                "",
                day,
                Result.NO_TRADE,
                "No weight was above the trigger, so nothing was reweighted.");
    }
}
