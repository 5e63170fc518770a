package org.plumbline.model.market;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A unit that prices are quoted in: a currency, or its hundredth.
 *
 * @deprecated For Plumbline's own use. See the supported API in the manual.
 */
@Deprecated
public record Unit(String code) {
    static final Unit UNKNOWN = new Unit("in its listing unit");

    private static final Map<String, String> HUNDREDTHS =
            Map.of("GBp", "GBP", "GBX", "GBP", "ZAc", "ZAR", "ILA", "ILS");

    /** Empty when the text is no currency code, or is one such as "gbp" that could mean pounds or pence. */
    public static Optional<Unit> parse(String text) {
        if (HUNDREDTHS.containsKey(text)) return Optional.of(new Unit(text));
        String upper = text.toUpperCase(Locale.ROOT);
        boolean letters = upper.length() == 3 && upper.chars().allMatch(c -> c >= 'A' && c <= 'Z');
        if (!letters || (upper.equals("GBP") && !text.equals("GBP"))) return Optional.empty();
        return Optional.of(new Unit(upper.equals("ZAC") ? "ZAc" : upper));
    }

    public String currency() {
        return HUNDREDTHS.getOrDefault(code, code);
    }

    /** An amount in this unit as one in another of the same currency, by its decimal value. */
    public double convert(double amount, Unit other) {
        return factor() == other.factor()
                ? amount
                : BigDecimal.valueOf(amount)
                        .movePointRight(factor() > other.factor() ? 2 : -2)
                        .doubleValue();
    }

    /** One unit in its currency. */
    public double factor() {
        return HUNDREDTHS.containsKey(code) ? 0.01 : 1;
    }

    // A record's own equals and hashCode are slow under the quick compiler, and every conversion asks for them.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Unit unit && code.equals(unit.code);
    }

    @Override
    public int hashCode() {
        return code.hashCode();
    }

    @Override
    public String toString() {
        return code;
    }
}
