package org.plumbline.model.definition.internal;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.plumbline.model.definition.Definition;
import org.plumbline.model.internal.parameter.TypedValues;

/**
 * The value of a key for which no record of a definition has a component. The class that calculates with it declares
 * the parameter as a constant, and the key's declaration names that constant.
 *
 * <p>A released record can gain no component, so the values travel in {@link Definition#sections}, under names that only
 * {@link TypedValues} knows. They are thereby amended and compared with the rest of the rules.
 *
 * @param name that of its key
 * @param reader of the value as a user types it, which has been checked by then, such as {@code Double::valueOf}
 */
public record Parameter<T>(String name, Function<String, T> reader) {

    /** What a definition takes as its sections, given the guideline's own and each parameter's value as typed. */
    public static Map<String, String> beside(Map<String, String> guidelineSections, Map<Parameter<?>, String> values) {
        Map<String, String> all = new HashMap<>();
        for (Map.Entry<String, String> section : guidelineSections.entrySet()) {
            // A topic of the user's must not pass for a checked value.
            if (!section.getKey().startsWith(TypedValues.PREFIX)) all.put(section.getKey(), section.getValue());
        }
        for (Map.Entry<Parameter<?>, String> value : values.entrySet()) {
            if (!value.getValue().isEmpty())
                all.put(TypedValues.PREFIX + value.getKey().name(), value.getValue());
        }
        return all;
    }

    /** Its value under the rules of a day. Empty if the key is unset and has no default, or is another formula's. */
    public Optional<T> in(Definition rules) {
        return TypedValues.of(name, rules.sections()).map(reader);
    }
}
