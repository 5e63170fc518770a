package org.plumbline.model.internal.formula;

import java.util.Arrays;
import java.util.Optional;
import org.plumbline.model.Words;
import org.plumbline.model.definition.Definition;
import org.plumbline.model.definition.Terms;
import org.plumbline.model.formula.internal.Descriptor;
import org.plumbline.model.formula.internal.ExposureDecision;
import org.plumbline.model.formula.internal.basket.BasketDescriptor;
import org.plumbline.model.formula.internal.equity.EquityDescriptor;
import org.plumbline.model.formula.internal.overlay.OverlayDescriptor;
import org.plumbline.model.formula.internal.volatility.VolatilityDescriptor;
import org.plumbline.model.working.Day;

/**
 * Every formula, in the order in which a user is offered them. Ask its {@link Descriptor} what you need to know. Where
 * each formula needs code of its own, choose by a switch expression with no default, so that none can be forgotten.
 */
@SuppressWarnings("ImmutableEnumChecker") // Descriptors have no state that changes.
public enum Formula {
    BASKET(new BasketDescriptor()),
    VOLATILITY_TARGET(new VolatilityDescriptor()),
    SHARES(new EquityDescriptor(false)),
    DIVISOR(new EquityDescriptor(true)),
    OVERLAY(new OverlayDescriptor());

    private final Descriptor descriptor;

    Formula(Descriptor descriptor) {
        this.descriptor = descriptor;
    }

    public static Formula of(Terms terms) {
        for (Formula formula : values()) {
            if (formula.descriptor.accepts(terms)) return formula;
        }
        throw new IllegalArgumentException(
                "No formula accepts " + terms.getClass().getSimpleName());
    }

    /** The formula whose {@link #key} this is. */
    public static Optional<Formula> named(String key) {
        return Arrays.stream(values())
                .filter(formula -> formula.key().equals(key))
                .findFirst();
    }

    /** The descriptor of an index's formula, which no amendment changes. */
    public static Descriptor describe(Definition definition) {
        return of(definition.terms()).descriptor;
    }

    /** What a day of an index decided about its exposure; empty where the index has components. */
    public static Optional<ExposureDecision> exposure(Definition definition, Day day) {
        return describe(definition)
                .exposure()
                .map(style -> style.decision(day, definition.on(day.date()).terms()));
    }

    /** As a definition writes it, such as volatility_target. */
    public String key() {
        return Words.key(this);
    }

    public Descriptor descriptor() {
        return descriptor;
    }
}
