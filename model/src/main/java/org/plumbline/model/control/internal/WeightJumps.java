package org.plumbline.model.control.internal;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.plumbline.model.Decimals;
import org.plumbline.model.definition.Weighting;
import org.plumbline.model.internal.problem.Measure;
import org.plumbline.model.internal.problem.Phrase;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.internal.problem.Remedy;
import org.plumbline.model.internal.problem.Term;

/** A share count or another figure that is off by a factor shows as a large weight that multiplies at a rebalance. */
record WeightJumps(CloseCheck check, DayEvidence day) {
    static final Limit RISE = new Limit(
            "controls.weight_rise",
            Limit.Unit.FRACTION,
            1.95,
            1000,
            "Rise of a weight",
            "The index is held when a rebalance raises a large weight by more than this part of itself. A rise of 200% triples a weight.");

    static final Limit LARGE = new Limit(
            "controls.large_weight",
            Limit.Unit.FRACTION,
            0.05,
            1,
            "Large weight",
            "The rise of a weight holds the index only if the weight ends above this.");

    private static final int MOST_NAMED = 5;

    Optional<Unmet> find(NewComposition change) {
        Weighting.Scheme scheme = change.rules().weighting().orElseThrow().scheme();
        // Equal weights rest on no figure, and rise only if members are lost.
        if (change.before().isEmpty() || scheme == Weighting.Scheme.EQUAL) return Optional.empty();
        Map<String, Phrase> jumps = new LinkedHashMap<>();
        change.after().entrySet().stream()
                .sorted(Map.Entry.<String, Double>comparingByValue().reversed())
                .forEach(member -> jump(change, member.getKey(), member.getValue(), scheme)
                        .ifPresent(words -> jumps.put(member.getKey(), words)));
        if (jumps.isEmpty()) return Optional.empty();
        return Optional.of(day.unmet(
                List.copyOf(jumps.keySet()),
                Problem.of(
                                check,
                                "at the rebalance, {jumps}{more}.",
                                Phrase.joined(
                                        "; ",
                                        jumps.values().stream()
                                                .limit(MOST_NAMED)
                                                .toList()),
                                jumps.size() > MOST_NAMED
                                        ? Phrase.of("; and {count} more", jumps.size() - MOST_NAMED)
                                        : Phrase.EMPTY)
                        .at(place -> place.date(change.adjustment().selectionDay()))
                        .advise(
                                "Check the figures that the weights come from, as of {date}.",
                                change.adjustment().fixingDay())
                        .offer(Remedy.Action.SHOW_SELECTION)
                        .offer(Remedy.Action.SHOW_SUBJECT)));
    }

    private Optional<Phrase> jump(NewComposition change, String id, double after, Weighting.Scheme scheme) {
        Double before = change.before().get(id);
        if (before == null) {
            double next = change.after().entrySet().stream()
                    .filter(other -> !other.getKey().equals(id))
                    .mapToDouble(Map.Entry::getValue)
                    .max()
                    .orElse(1);
            return multiplies(next, after)
                    ? Optional.of(Phrase.of(
                            "{id} enters at {weight}, where the next weighs {next}",
                            Term.instrument(id),
                            Measure.percent(after, 2),
                            Measure.percent(next, 2)))
                    : Optional.empty();
        }
        // Free-float weights follow the prices, so a fall is as strange as a rise, unless another's rise explains it.
        boolean falls = scheme == Weighting.Scheme.FLOAT_CAP
                && multiplies(after, before)
                && multiplies(after / usualChange(change), before);
        return multiplies(before, after) || falls
                ? Optional.of(Phrase.of(
                        "{id} goes from {before} to {after}",
                        Term.instrument(id),
                        Measure.percent(before, 2),
                        Measure.percent(after, 2)))
                : Optional.empty();
    }

    /** The median factor by which the weights of those who stay change. */
    private static double usualChange(NewComposition change) {
        double[] factors = change.before().entrySet().stream()
                .filter(member -> change.after().containsKey(member.getKey()))
                .mapToDouble(member -> requireNonNull(change.after().get(member.getKey())) / member.getValue())
                .sorted()
                .toArray();
        return Math.min(1, factors[factors.length / 2]);
    }

    private boolean multiplies(double from, double to) {
        return Decimals.compare(to, day.limit(LARGE)) > 0 && Decimals.compare(to, from * (1 + day.limit(RISE))) > 0;
    }
}
