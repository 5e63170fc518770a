package org.plumbline.data.definition;

import java.util.function.UnaryOperator;
import org.plumbline.data.definition.internal.FormValues;

/**
 * Whether a key means anything beside the others. {@code value} gives each key's as typed, and empty if it is unset.
 *
 * @deprecated For Plumbline's own use. See the supported API in the manual.
 */
@Deprecated
public record Relevance(UnaryOperator<String> value) {
    public boolean applies(String name) {
        return FormValues.isRelevant(name, value);
    }
}
