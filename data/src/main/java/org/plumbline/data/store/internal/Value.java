package org.plumbline.data.store.internal;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.plumbline.data.facts.Facts;

/** What one series has on one day. */
public record Value(double number, @Nullable String text) {
    /** No value: there never was one, or it was withdrawn. */
    public static final Value NONE = new Value(Double.NaN, null);

    public static Value of(Facts facts, int at) {
        return new Value(facts.value(at), facts.text(at));
    }

    public boolean isNone() {
        return Double.isNaN(number) && text == null;
    }

    /** As {@link Facts#says} has it, a 16th digit makes no difference. */
    public boolean isSameAs(Value other) {
        Facts own = new Facts(1);
        own.add(0, number, text, 0);
        return isNone() == other.isNone() && own.says(0, other.number, Objects.requireNonNullElse(other.text, ""));
    }

    public String shown() {
        return isNone() ? "withdrawn" : Facts.shown(number, Objects.requireNonNullElse(text, ""));
    }
}
