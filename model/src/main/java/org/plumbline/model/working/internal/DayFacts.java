package org.plumbline.model.working.internal;

import java.util.Optional;
import java.util.function.Supplier;
import org.plumbline.model.internal.problem.Phrase;

/**
 * What a day's labels and sentences say, as data.
 *
 * @param instrumentBars how many bars at the start of the waterfall its instruments account for
 * @param basis empty on a day without a rebalance
 * @param remark the day's remark, with any keys as terms
 */
public record DayFacts(int instrumentBars, Optional<Basis> basis, Phrase remark) {
    /** Whether the day's rebalance fell back on the default weights, for want of an approved weight file. */
    public boolean usesDefaultWeights() {
        return basis.filter(known -> known.kind() == Basis.Kind.DEFAULT_WEIGHTS).isPresent();
    }

    /** The working to build the day with. */
    public <T> Supplier<T> attachedTo(Supplier<T> working) {
        return new Annotated<>(this, working);
    }
}
