package org.plumbline.data.definition;

import java.util.List;
import java.util.Set;

/**
 * A key of an index definition. A {@code *} in its name stands for a name of the user's choosing.
 *
 * @param formulas those it applies to
 * @param fallback its default as a user would type it; empty for none
 * @deprecated For Plumbline's own use. See the supported API in the manual.
 */
@Deprecated
public record Key(String name, Type type, List<String> choices, Set<String> formulas, String fallback, String meaning) {

    /** What a key holds. */
    public enum Type {
        TEXT,
        DATE,
        NUMBER,
        WHOLE,
        FLAG,
        TEXTS,
        WHOLES,
        NUMBERS,
        DATES
    }
}
