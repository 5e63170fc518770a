package org.plumbline.model.control.internal;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import org.plumbline.model.formula.Run;
import org.plumbline.model.internal.problem.Measure;
import org.plumbline.model.internal.problem.Phrase;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.internal.problem.Remedy;
import org.plumbline.model.internal.problem.Term;
import org.plumbline.model.working.Rebalance;

/** A rebalance that has been published, and that licensees may have traded, would be another on today's data. */
final class ChangedRebalance {
    /** One basis point of weight. */
    private static final double SAME_WITHIN = 1e-4;

    private static final int MOST_NAMED = 5;

    private ChangedRebalance() {}

    static Optional<Unmet> find(CloseCheck check, Run run, CloseEvidence.FormerRebalance former) {
        List<Rebalance.Trade> differences = Rebalance.trades(former.published(), former.recalculated()).stream()
                .filter(trade -> trade.enters() || trade.leaves() || shift(trade) > SAME_WITHIN)
                .sorted(Comparator.comparing((Rebalance.Trade trade) -> !trade.enters() && !trade.leaves())
                        .thenComparingDouble(trade -> -shift(trade)))
                .toList();
        if (differences.isEmpty() || hasSameShares(former)) return Optional.empty();
        return Optional.of(Unmet.of(
                run,
                former.date(),
                List.of(),
                Problem.of(
                                check,
                                "the rebalance that was published would now be another: {differences}{more}.",
                                Phrase.joined(
                                        "; ",
                                        differences.stream()
                                                .limit(MOST_NAMED)
                                                .map(ChangedRebalance::words)
                                                .toList()),
                                differences.size() > MOST_NAMED
                                        ? Phrase.of("; and {count} more", differences.size() - MOST_NAMED)
                                        : Phrase.EMPTY)
                        .advise("Undo what changed it, or accept the index and tell those who follow it.")
                        .offer(Remedy.Action.SHOW_SELECTION)
                        .offer(Remedy.Action.SHOW_IMPORTS)));
    }

    /** A corrected close of the day moves the weights of fixed quantities, and changes no trade. */
    private static boolean hasSameShares(CloseEvidence.FormerRebalance former) {
        DoubleSummaryStatistics factors = Rebalance.trades(former.published(), former.recalculated()).stream()
                .filter(trade -> trade.sharesBefore() != 0 || trade.sharesAfter() != 0)
                .mapToDouble(trade -> trade.sharesAfter() / trade.sharesBefore())
                .summaryStatistics();
        return factors.getMax() / factors.getMin() - 1 < SAME_WITHIN;
    }

    private static double shift(Rebalance.Trade trade) {
        return Math.abs(trade.weightAfter() - trade.weightBefore());
    }

    private static Phrase words(Rebalance.Trade trade) {
        Term id = Term.instrument(trade.instrument().id());
        if (trade.enters())
            return Phrase.of("{id} would be in, at {weight}", id, Measure.percent(trade.weightAfter(), 2));
        if (trade.leaves()) return Phrase.of("{id} would be out", id);
        return Phrase.of(
                "{id} would weigh {now} and not {published}",
                id,
                Measure.percent(trade.weightAfter(), 2),
                Measure.percent(trade.weightBefore(), 2));
    }
}
