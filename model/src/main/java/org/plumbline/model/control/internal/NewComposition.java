package org.plumbline.model.control.internal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.plumbline.model.calendar.Adjustment;
import org.plumbline.model.definition.Definition;
import org.plumbline.model.formula.Run;
import org.plumbline.model.internal.problem.Measure;
import org.plumbline.model.internal.problem.Phrase;
import org.plumbline.model.working.Rebalance;

/**
 * The weights before and after an adjustment whose members or weights come from the data. Stated weights are a person's,
 * and are checked when they are approved.
 *
 * @param before by id, as fractions, at the adjustment day's close
 * @param after likewise; of a phased adjustment, the targets of its last day
 */
record NewComposition(Adjustment adjustment, Definition rules, Map<String, Double> before, Map<String, Double> after) {
    static Optional<NewComposition> of(DayEvidence day) {
        Rebalance rebalance = day.day().rebalance();
        if (rebalance == null || rebalance.dayNumber() != 1) return Optional.empty();
        return day.run().adjustments().stream()
                .filter(due -> due.adjustmentDay().equals(day.day().date()))
                .filter(due -> day.run()
                        .definition()
                        .rulesOf(due)
                        .weighting()
                        .filter(weighting -> !weighting.isStated())
                        .isPresent())
                .findFirst()
                .map(due -> of(day.run(), due, rebalance));
    }

    private static NewComposition of(Run run, Adjustment due, Rebalance rebalance) {
        Map<String, Double> before = new TreeMap<>();
        Map<String, Double> after = new TreeMap<>();
        for (Rebalance.Trade trade : rebalance.trades()) {
            if (trade.sharesBefore() != 0) before.put(trade.instrument().id(), trade.weightBefore());
            if (trade.sharesAfter() != 0) after.put(trade.instrument().id(), trade.weightAfter());
        }
        if (rebalance.dayCount() > 1)
            run.selection(due).ifPresent(selection -> {
                after.clear();
                selection.chosen().forEach(chosen -> after.put(chosen.id(), chosen.weight()));
            });
        return new NewComposition(due, run.definition().rulesOf(due), before, after);
    }

    /** The heaviest first. */
    List<String> leavers() {
        return before.entrySet().stream()
                .filter(member -> !after.containsKey(member.getKey()))
                .sorted(Map.Entry.<String, Double>comparingByValue().reversed())
                .map(Map.Entry::getKey)
                .toList();
    }

    Phrase summary() {
        int leaving = leavers().size();
        return Phrase.of(
                "{members} after the rebalance: {entrants} in and {leavers} out.",
                Measure.count(after.size(), "member"),
                after.size() - before.size() + leaving,
                leaving);
    }
}
