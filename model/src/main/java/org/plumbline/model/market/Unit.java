package org.plumbline.model.market;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A unit that prices are quoted in: a currency, or a minor unit of it such as pence or fils.
 *
 * @deprecated For Plumbline's own use. See the supported API in the manual.
 */
@Deprecated
public record Unit(String code) {
    static final Unit UNKNOWN = new Unit("in its listing unit");

    static final String FILS = "KWF";

    /** A minor unit, of which its currency has 10 to the power of {@code places}. */
    private record Minor(String currency, int places) {}

    private static final Map<String, Minor> MINOR = Map.of(
            "GBp",
            new Minor("GBP", 2),
            "GBX",
            new Minor("GBP", 2),
            "ZAc",
            new Minor("ZAR", 2),
            "ILA",
            new Minor("ILS", 2),
            FILS,
            new Minor("KWD", 3));

    /** Some vendors write these for cents, agorot and fils, and capitals would make them rand, shekels and dinars. */
    private static final Set<String> AMBIGUOUS = Set.of("ZAr", "ILs", "KWd");

    /** Empty when the text is no currency code, or is one such as "gbp" that could mean pounds or pence. */
    public static Optional<Unit> parse(String text) {
        if (MINOR.containsKey(text)) return Optional.of(new Unit(text));
        if (AMBIGUOUS.contains(text)) return Optional.empty();
        String upper = text.toUpperCase(Locale.ROOT);
        boolean letters = upper.length() == 3 && upper.chars().allMatch(c -> c >= 'A' && c <= 'Z');
        if (!letters || (upper.equals("GBP") && !text.equals("GBP"))) return Optional.empty();
        return Optional.of(new Unit(upper.equals("ZAC") ? "ZAc" : upper));
    }

    public String currency() {
        Minor minor = MINOR.get(code);
        return minor == null ? code : minor.currency();
    }

    /** An amount in this unit as one in another of the same currency, by its decimal value. */
    public double convert(double amount, Unit other) {
        return factor() == other.factor()
                ? amount
                : BigDecimal.valueOf(amount)
                        .movePointRight(other.places() - places())
                        .doubleValue();
    }

    /** One unit in its currency. */
    public double factor() {
        int places = places();
        return places == 0 ? 1 : 1 / Math.pow(10, places);
    }

    private int places() {
        Minor minor = MINOR.get(code);
        return minor == null ? 0 : minor.places();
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
