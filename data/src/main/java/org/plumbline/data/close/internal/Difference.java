package org.plumbline.data.close.internal;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.plumbline.data.Restatement;
import org.plumbline.model.Decimals;
import org.plumbline.model.Words;

/**
 * Published levels of one index that today's data would change, and where the index would stand if they were left as they are.
 *
 * @param changes oldest first; never empty
 * @param forward empty where the index would now end, and so has nothing to go on from
 * @param isCarriedForward whether that way is chosen
 */
public record Difference(List<Restatement.Change> changes, Optional<Forward> forward, boolean isCarriedForward) {
    /**
     * The day to be closed, once the correction is carried forward.
     *
     * @param level NaN without one
     * @param change from the published level before, as a fraction
     * @param step the part of the next change that the correction makes, as a fraction. It is 0 after a wrong close, which the next day mends.
     * @param failures what would still hold the index
     */
    public record Forward(double level, double change, double step, List<Grounds.Failure> failures) {}

    /** Whether both ways are still open. */
    public boolean isOpen() {
        return forward.isPresent() && !isCarriedForward;
    }

    /** Such as "2 published levels stand, at most 3.60 bp off." */
    public String standing() {
        return Words.count(changes.size(), "published level") + (changes.size() == 1 ? " stands" : " stand")
                + (Double.isNaN(largest()) ? "" : ", at most " + Decimals.fixed(Math.abs(largest()), 2) + " bp off")
                + ".";
    }

    public boolean isMaterial() {
        return changes.stream().anyMatch(Restatement.Change::material);
    }

    /** The one furthest from 0, in basis points; NaN if days are only added or dropped. */
    public double largest() {
        return changes.stream()
                .map(Restatement.Change::basisPoints)
                .filter(Double::isFinite)
                .max(Comparator.comparingDouble(Math::abs))
                .orElse(Double.NaN);
    }
}
