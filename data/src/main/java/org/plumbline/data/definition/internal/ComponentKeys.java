package org.plumbline.data.definition.internal;

import org.plumbline.model.internal.formula.Formula;

/** The keys of a component that the definition names. The {@code *} is its id, ISIN or RIC. */
public final class ComponentKeys {
    static final Section SECTION = new Section("Component *", Feature.COMPONENTS);

    public static final Declared<Double> WEIGHT = SECTION.number("components.*.weight")
            .label("Weight", Unit.PERCENT)
            .byDefault("0")
            .range(-1, 2)
            .hint("Its fixed weight, or its default one.")
            .means("The fixed or default weight of the instrument named, as a fraction.");

    public static final Declared<String> RATE = SECTION.text("components.*.rate")
            .label("Funding rate")
            .onlyFor(Scope.of(Formula.BASKET))
            .means("The rate of its replication cost.");

    public static final Declared<Double> SPREAD = SECTION.number("components.*.spread")
            .label("Spread", Unit.PERCENT)
            .onlyFor(Scope.of(Formula.BASKET))
            .byDefault("0")
            .range(-0.2, 0.2)
            .hint("A year, on top of that rate.")
            .means("Added to that rate, as a fraction a year.");

    public static final Declared<Double> TRANSACTION_COST = SECTION.number("components.*.transaction_cost")
            .label("Transaction cost", Unit.PERCENT)
            .onlyFor(Scope.of(Formula.BASKET))
            .byDefault("0")
            .range(0, 0.2)
            .hint("Of the value traded.")
            .means("A fraction of the value traded.");

    public static final Declared<Boolean> ENABLED =
            SECTION.enabling("components.*.enabled", "`false` drops an inherited component.");

    private ComponentKeys() {}
}
