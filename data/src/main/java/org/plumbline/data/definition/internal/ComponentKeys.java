package org.plumbline.data.definition.internal;

import org.plumbline.model.internal.formula.Formula;

/** The keys of a component that the definition names. The {@code *} is its id, ISIN or RIC. */
public final class ComponentKeys {
    static final Section SECTION = new Section("Component *", Feature.COMPONENTS);

    public static final Declared<Double> WEIGHT = SECTION.number("components.*.weight")
            .label("Weight", Unit.PERCENT)
            .byDefault("0")
            .range(-1, 2)
            .hint("This is the component's fixed weight, or its default weight if weights are submitted.")
            .means("The component's weight under `fixed`, or its default weight under `submitted`.");

    public static final Declared<String> RATE = SECTION.text("components.*.rate")
            .label("Funding rate")
            .onlyFor(Scope.of(Formula.BASKET))
            .means(
                    "The id of the interest rate at which the component's replication cost, the cost of funding it, accrues.");

    public static final Declared<Double> SPREAD = SECTION.number("components.*.spread")
            .label("Spread", Unit.PERCENT)
            .onlyFor(Scope.of(Formula.BASKET))
            .byDefault("0")
            .range(-0.2, 0.2)
            .hint("This yearly spread is added to the funding rate.")
            .means("The yearly spread that is added to the interest rate in the component's replication cost.");

    public static final Declared<Double> TRANSACTION_COST = SECTION.number("components.*.transaction_cost")
            .label("Transaction cost", Unit.PERCENT)
            .onlyFor(Scope.of(Formula.BASKET))
            .byDefault("0")
            .range(0, 0.2)
            .hint("The cost is a percentage of the value traded.")
            .means("The cost of trading the component, as a fraction of the value traded.");

    public static final Declared<Boolean> ENABLED = SECTION.enabling(
            "components.*.enabled", "With `false`, a component that was inherited from another index is dropped.");

    private ComponentKeys() {}
}
