package org.plumbline.model.testing;

import static org.plumbline.model.testing.Indices.never;

import java.util.List;
import org.plumbline.model.calendar.Schedule;
import org.plumbline.model.definition.Terms;
import org.plumbline.model.definition.Weighting;

/** Builds a basket with costs. It takes submitted weights, and is never rebalanced, unless told otherwise. */
public final class BasketBuilder extends IndexBuilder<BasketBuilder> {
    private Schedule schedule = never().build();
    private Weighting.Scheme scheme = Weighting.Scheme.SUBMITTED;
    private List<Weighting.Component> components = List.of();
    private double fee;
    private boolean removalsExit;

    BasketBuilder(String id) {
        super(id);
    }

    public BasketBuilder component(String component, double weight) {
        return component(component, weight, "", 0, 0);
    }

    /** Adds a component, or replaces the one of that id. */
    public BasketBuilder component(
            String component, double weight, String rate, double spread, double transactionCost) {
        return with(copy -> copy.components = plus(
                components.stream()
                        .filter(other -> !other.id().equals(component))
                        .toList(),
                new Weighting.Component(component, weight, rate, spread, transactionCost)));
    }

    public BasketBuilder schedule(ScheduleBuilder when) {
        return with(copy -> copy.schedule = when.build());
    }

    public BasketBuilder weighting(Weighting.Scheme other) {
        return with(copy -> copy.scheme = other);
    }

    public BasketBuilder fee(double aYear) {
        return with(copy -> copy.fee = aYear);
    }

    public BasketBuilder removalsExit() {
        return with(copy -> copy.removalsExit = true);
    }

    @Override
    Terms terms() {
        return new Terms.Basket(schedule, new Weighting(scheme, components, 0.05, 0.2), fee, removalsExit);
    }
}
