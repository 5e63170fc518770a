package org.plumbline.model.selection;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.plumbline.model.Days;
import org.plumbline.model.Words;
import org.plumbline.model.definition.Weighting;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Phrase;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.internal.problem.Remedy;
import org.plumbline.model.market.ApprovedWeights;
import org.plumbline.model.market.Histories;
import org.plumbline.model.market.History;
import org.plumbline.model.market.Rulings;
import org.plumbline.model.working.internal.Basis;

/**
 * Weights that are given, not found: the day's approved submission, or else the definition's table.
 *
 * @deprecated For Plumbline's own use. See the supported API in the manual.
 */
@Deprecated
public final class StatedWeights {
    /** The {@link Target#basis} when the definition's table applies. */
    public static final String DEFAULT = "the default weights";

    private StatedWeights() {}

    /** Target Real Estate §3.1. */
    public static Target on(LocalDate date, Weighting weighting, Rulings rulings, Histories histories) {
        ApprovedWeights approved = weighting.scheme() == Weighting.Scheme.SUBMITTED
                ? rulings.weights().get(date)
                : null;
        List<Target.Part> parts = new ArrayList<>();
        for (Weighting.Component component : weighting.components()) {
            History history = histories.require(component.id(), "a component of the index");
            parts.add(
                    approved == null
                            ? new Target.Part(history, component.weight(), null)
                            : new Target.Part(
                                    history,
                                    approved.weights().getOrDefault(history.id(), 0.0),
                                    approved.sources().get(history.id())));
        }
        if (approved != null) requireComponents(approved, parts, date);
        parts.removeIf(part -> part.amount() == 0);
        parts.sort(Comparator.comparing(part -> part.history().id()));
        return new Target(parts, false, "")
                .basedOn(basis(weighting, approved))
                .without(history -> histories.isRemoved(history, Days.of(date)), Days.of(date));
    }

    private static Basis basis(Weighting weighting, @Nullable ApprovedWeights approved) {
        if (approved != null) return Basis.of(approved.approval());
        if (weighting.scheme() == Weighting.Scheme.FIXED) return Basis.of("the fixed weights");
        return new Basis(Basis.Kind.DEFAULT_WEIGHTS, Phrase.verbatim(DEFAULT));
    }

    private static void requireComponents(ApprovedWeights approved, List<Target.Part> parts, LocalDate date) {
        Set<String> strangers = new TreeSet<>(approved.weights().keySet());
        strangers.removeIf(id -> approved.weights().getOrDefault(id, 0.0) == 0);
        parts.forEach(part -> strangers.remove(part.history().id()));
        if (!strangers.isEmpty()) {
            throw Problem.of(
                            Fault.CONFLICT,
                            "{weights} for {date} name {instruments}, which the definition no longer has as components.",
                            approved.approval(),
                            date,
                            Words.some(strangers, 5))
                    .advise("Approve a new weight file for that day.")
                    .offer(Remedy.Action.REVIEW_WEIGHTS)
                    .refusal();
        }
    }
}
