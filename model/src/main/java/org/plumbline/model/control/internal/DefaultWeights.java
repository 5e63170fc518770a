package org.plumbline.model.control.internal;

import java.util.List;
import org.plumbline.model.internal.problem.Measure;
import org.plumbline.model.internal.problem.Phrase;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.internal.problem.Remedy.Action;
import org.plumbline.model.working.Rebalance;

/** A rebalance falls back on the default weights, since no file of the selection party is approved. */
public final class DefaultWeights implements CloseCheck {
    @Override
    public String subject() {
        return "Weights";
    }

    @Override
    public Verdict judge(DayEvidence day) {
        Rebalance rebalance = day.day().rebalance();
        if (rebalance == null) return Verdict.of(List.of(), () -> Phrase.of("The day has no rebalance."));
        boolean fallsBack = rebalance.dayNumber() == 1 && day.day().facts().usesDefaultWeights();
        return Verdict.of(
                fallsBack ? List.of(day.unmet(List.of(), noFile(rebalance))) : List.of(),
                () -> Phrase.of(
                        "It rebalances to {basis}.",
                        day.day().facts().basis().orElseThrow().words()));
    }

    private Problem noFile(Rebalance rebalance) {
        return Problem.of(
                        this,
                        "no weight file is approved for the rebalance, so it falls back on the default weights, with a turnover of {turnover}.",
                        Measure.percent(rebalance.turnover(), 2))
                .advise("Review the selection party's file.")
                .offer(Action.REVIEW_WEIGHTS);
    }
}
