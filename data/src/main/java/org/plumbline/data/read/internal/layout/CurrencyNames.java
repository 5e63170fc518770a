package org.plumbline.data.read.internal.layout;

import java.util.Arrays;
import java.util.Currency;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.plumbline.data.read.internal.cells.Cells;

/** Today's currencies by their names. Only the first four letters of a word count, so that kronor is krona. */
final class CurrencyNames {
    private static final Map<String, String> CODES = new HashMap<>(Map.of("poun ster", "GBP"));

    static {
        for (String country : Locale.getISOCountries()) {
            Currency currency = Currency.getInstance(new Locale("", country));
            if (currency == null) continue;
            for (String language : List.of("en", "de", "fr", "it", "da"))
                CODES.merge(
                        stems(currency.getDisplayName(new Locale(language))),
                        currency.getCurrencyCode(),
                        (one, other) -> one.equals(other) ? one : "");
        }
    }

    private CurrencyNames() {}

    /** Empty for a name that no currency has, or that several could have. */
    static Optional<String> code(String name) {
        return Optional.ofNullable(CODES.get(stems(name))).filter(code -> !code.isEmpty());
    }

    private static String stems(String name) {
        return Arrays.stream(Cells.folded(name).replaceAll("\\(.*\\)|\\.", "").split("[^\\p{L}]+"))
                .filter(word -> !word.isEmpty())
                .map(word -> word.substring(0, Math.min(4, word.length())))
                .collect(Collectors.joining(" "));
    }
}
