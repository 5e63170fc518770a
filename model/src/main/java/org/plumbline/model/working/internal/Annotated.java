package org.plumbline.model.working.internal;

import java.util.Optional;
import java.util.function.Supplier;

/**
 * A supplier with facts attached. Released records such as a step and a day cannot gain a component, so their typed
 * facts travel in the supplier that each already has.
 */
public record Annotated<T>(Object facts, Supplier<T> supplier) implements Supplier<T> {
    /** The facts attached to a supplier; empty if it has none of that type. */
    public static <F> Optional<F> factsOf(Supplier<?> supplier, Class<F> type) {
        return supplier instanceof Annotated<?> annotated
                ? Optional.of(annotated.facts()).filter(type::isInstance).map(type::cast)
                : Optional.empty();
    }

    @Override
    public T get() {
        return supplier.get();
    }
}
