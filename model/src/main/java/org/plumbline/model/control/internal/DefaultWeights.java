package org.plumbline.model.control.internal;

import java.util.List;
import org.plumbline.model.definition.internal.Fallback;
import org.plumbline.model.internal.problem.Measure;
import org.plumbline.model.internal.problem.Phrase;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.internal.problem.Remedy.Action;
import org.plumbline.model.working.Rebalance;

/** A rebalance falls back on the default weights, the last approved ones or the holdings, since no file of the selection party is approved. */
public final class DefaultWeights implements CloseCheck {
    @Override
    public String subject() {
        return "Weights";
    }

    @Override
    public Verdict judge(DayEvidence day) {
        Rebalance rebalance = day.day().rebalance();
        Fallback fallback = day.day().facts().fallback().orElse(null);
        if (fallback == Fallback.KEEP)
            return Verdict.of(
                    List.of(day.unmet(List.of(), noFile(Phrase.of("the holdings are kept")))), () -> Phrase.EMPTY);
        if (rebalance == null) return Verdict.of(List.of(), () -> Phrase.of("The day has no rebalance."));
        Phrase basis = day.day().facts().basis().orElseThrow().words();
        return Verdict.of(
                fallback != null && rebalance.dayNumber() == 1
                        ? List.of(day.unmet(
                                List.of(),
                                noFile(Phrase.of(
                                        "it falls back on {basis}, with a turnover of {turnover}",
                                        basis,
                                        Measure.percent(rebalance.turnover(), 2)))))
                        : List.of(),
                () -> Phrase.of("It rebalances to {basis}.", basis));
    }

    private Problem noFile(Phrase outcome) {
        return Problem.of(this, "no weight file is approved for the rebalance, so {outcome}.", outcome)
                .advise("Review the selection party's file.")
                .offer(Action.REVIEW_WEIGHTS);
    }
}
