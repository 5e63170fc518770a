package org.plumbline.model.internal.parameter;

import java.util.Map;
import java.util.Optional;

/**
 * The values of parameters as typed, among a definition's sections. Read them through a {@code Parameter}, except in the
 * package of the definitions, which that class imports.
 */
public final class TypedValues {
    public static final String PREFIX = "parameter:";

    /** The one parameter that a timetable needs. */
    public static final String EXTRAORDINARY = "weights.extraordinary";

    private TypedValues() {}

    public static Optional<String> of(String key, Map<String, String> sections) {
        return Optional.ofNullable(sections.get(PREFIX + key));
    }
}
