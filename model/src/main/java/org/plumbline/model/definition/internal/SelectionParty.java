package org.plumbline.model.definition.internal;

import java.time.LocalDate;
import java.util.Optional;
import java.util.Set;
import org.plumbline.model.Words;
import org.plumbline.model.definition.Definition;
import org.plumbline.model.definition.Weighting;
import org.plumbline.model.internal.parameter.TypedValues;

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
    public static final Parameter<Boolean> EXTRAORDINARY = new Parameter<>(TypedValues.EXTRAORDINARY, Boolean::valueOf);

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

    /**
     * What an adjustment falls back on; empty if a file is approved for its day. Where the rules' own choice is not to be had,
     * because there is no earlier file or there are no holdings yet, it is the default weights if there are any.
     */
    public Optional<Fallback> fallbackOn(LocalDate adjustmentDay, LocalDate start, Set<LocalDate> approvedDays) {
        if (approvedDays.contains(adjustmentDay)) return Optional.empty();
        if (fallback == Fallback.LAST && approvedDays.stream().anyMatch(adjustmentDay::isAfter))
            return Optional.of(Fallback.LAST);
        boolean keeps = fallback == Fallback.KEEP && !adjustmentDay.equals(start);
        return Optional.of(!keeps && hasDefaultWeights(weighting) ? Fallback.DEFAULT : Fallback.KEEP);
    }
}
