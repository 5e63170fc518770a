package org.plumbline.data.read.internal.layout;

import java.util.Arrays;
import java.util.Currency;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plumbline.data.read.internal.cells.Cells;

/** Today's currencies by their names. Only the first four letters of a word count, so that kronor is krona. */
final class CurrencyNames {
    private static final Map<String, String> CODES = new HashMap<>(Map.of("poun ster", "GBP"));

    private static final Map<String, Set<String>> WORDS = new HashMap<>();

    static {
        for (String country : Locale.getISOCountries()) {
            Currency currency = Currency.getInstance(new Locale("", country));
            if (currency == null) continue;
            for (String language : List.of("en", "de", "fr", "it", "da")) {
                String name = currency.getDisplayName(new Locale(language));
                CODES.merge(stems(name), currency.getCurrencyCode(), (one, other) -> one.equals(other) ? one : "");
                WORDS.computeIfAbsent(currency.getCurrencyCode(), code -> new HashSet<>())
                        .addAll(List.of(Cells.folded(name).split("[^\\p{L}]+")));
            }
        }
    }

    private CurrencyNames() {}

    /** Empty for a name that no currency has, or that several could have. */
    static Optional<String> code(String name) {
        return Optional.ofNullable(CODES.get(stems(name))).filter(code -> !code.isEmpty());
    }

    /** Whether a word, or its singular, is the currency's code or a part of its name, as "pounds" is of the British pound's. */
    static boolean isWordOf(String code, String word) {
        String folded = Cells.folded(word);
        Set<String> words = WORDS.getOrDefault(code, Set.of());
        return code.equalsIgnoreCase(word)
                || (!folded.matches("de[sl]?|du|of|[dl]")
                        && Stream.of(folded, folded.replaceFirst("[sr]$", ""), folded.replaceFirst("or$", "a"))
                                .anyMatch(words::contains));
    }

    private static String stems(String name) {
        return Arrays.stream(Cells.folded(name).replaceAll("\\(.*\\)|\\.", "").split("[^\\p{L}]+"))
                .filter(word -> !word.isEmpty())
                .map(word -> word.substring(0, Math.min(4, word.length())))
                .collect(Collectors.joining(" "));
    }
}
