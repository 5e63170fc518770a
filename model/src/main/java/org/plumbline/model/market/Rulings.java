package org.plumbline.model.market;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/**
 * What people have decided for one index: its decisions in date order, and its approved weights by rebalance day.
 *
 * @deprecated For Plumbline's own use. See the supported API in the manual.
 */
@Deprecated
public record Rulings(List<Decision> decisions, Map<LocalDate, ApprovedWeights> weights) {
    public static final Rulings NONE = new Rulings(List.of(), Map.of());

    public Rulings {
        decisions = decisions.stream()
                .sorted(Comparator.comparingInt(Decision::day).thenComparing(Decision::id))
                .toList();
        weights = Map.copyOf(weights);
    }

    public List<Decision> of(Decision.Type type) {
        return decisions.stream().filter(decision -> decision.type() == type).toList();
    }
}
