package org.plumbline.model.working.internal;

import java.util.Optional;
import java.util.function.Supplier;
import org.plumbline.model.definition.internal.Fallback;
import org.plumbline.model.internal.problem.Phrase;

/**
 * What a day's labels and sentences say, as data.
 *
 * @param instrumentBars how many bars at the start of the waterfall its instruments account for
 * @param basis empty on a day without a rebalance
 * @param remark the day's remark, with any keys as terms
 * @param keepsHoldings whether a rebalance was due and did not take place, for want of an approved weight file
 */
public record DayFacts(int instrumentBars, Optional<Basis> basis, Phrase remark, boolean keepsHoldings) {
    public DayFacts(int instrumentBars, Optional<Basis> basis, Phrase remark) {
        this(instrumentBars, basis, remark, false);
    }

    /** What the day fell back on, for want of an approved weight file. Every day of a phased rebalance has it. */
    public Optional<Fallback> fallback() {
        if (keepsHoldings) return Optional.of(Fallback.KEEP);
        return basis.flatMap(known -> switch (known.kind()) {
            case DEFAULT_WEIGHTS -> Optional.of(Fallback.DEFAULT);
            case LAST_WEIGHTS -> Optional.of(Fallback.LAST);
            case ONE_SHARE_EACH, OTHER -> Optional.empty();
        });
    }

    /** Whether the day's rebalance fell back on the default weights, for want of an approved weight file. */
    public boolean usesDefaultWeights() {
        return basis.filter(known -> known.kind() == Basis.Kind.DEFAULT_WEIGHTS).isPresent();
    }

    /** The working to build the day with. */
    public <T> Supplier<T> attachedTo(Supplier<T> working) {
        return new Annotated<>(this, working);
    }
}
