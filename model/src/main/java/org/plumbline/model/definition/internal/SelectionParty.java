package org.plumbline.model.definition.internal;

import java.util.Optional;
import org.plumbline.model.Words;
import org.plumbline.model.definition.Definition;
import org.plumbline.model.definition.Weighting;

/**
 * The rules of an index whose weights a selection party submits.
 *
 * @param takesExtraordinary whether a file may be approved for any calculation day
 * @param minCount of the instruments with a weight
 */
public record SelectionParty(
        Weighting weighting,
        Fallback fallback,
        boolean takesExtraordinary,
        Optional<Integer> minCount,
        Optional<Integer> maxCount) {
    public static final Parameter<Integer> MIN_COUNT = new Parameter<>("weights.min_count", Integer::valueOf);
    public static final Parameter<Integer> MAX_COUNT = new Parameter<>("weights.max_count", Integer::valueOf);
    public static final Parameter<Fallback> FALLBACK = new Parameter<>(
            "weights.fallback", typed -> Words.constant(Fallback.class, typed).orElseThrow());
    public static final Parameter<Boolean> EXTRAORDINARY = new Parameter<>("weights.extraordinary", Boolean::valueOf);

    /** Under the rules of one day. Empty unless their weighting is submitted. */
    public static Optional<SelectionParty> of(Definition rules) {
        return rules.weighting()
                .filter(weighting -> weighting.scheme() == Weighting.Scheme.SUBMITTED)
                .map(weighting -> new SelectionParty(
                        weighting,
                        FALLBACK.in(rules).orElse(hasDefaultWeights(weighting) ? Fallback.DEFAULT : Fallback.KEEP),
                        EXTRAORDINARY.in(rules).orElse(false),
                        MIN_COUNT.in(rules),
                        MAX_COUNT.in(rules)));
    }

    /** Components may be named without weights, only to say what a file may hold. */
    public static boolean hasDefaultWeights(Weighting weighting) {
        return weighting.components().stream().anyMatch(component -> component.weight() != 0);
    }
}
