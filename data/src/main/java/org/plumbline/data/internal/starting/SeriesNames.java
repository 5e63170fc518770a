package org.plumbline.data.internal.starting;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.plumbline.data.facts.internal.CurrencyCodes;

/** Finds the id that a file's name suggests for the one series in it. It is only ever a proposal, for a user to see. */
public final class SeriesNames {
    private static final Pattern EXTENSIONS = Pattern.compile("(?i)(\\.(csv|tsv|txt|xlsx?|json|xml|gz|zip))+$");
    private static final Pattern COPY = Pattern.compile(" ?\\(\\d+\\)$");
    private static final Pattern TICKER = Pattern.compile("\\^?[A-Z0-9]+([.&-][A-Z0-9]+){0,2}");

    /** A name in small letters is taken for a ticker only if it is as short as one. */
    private static final int LONGEST_TICKER = 5;

    private static final Set<String> COMMON_WORDS = Set.of(
            "ADJ",
            "ADJUSTED",
            "ALL",
            "BOOK1",
            "CHART",
            "CLOSE",
            "CLOSES",
            "CSV",
            "DAILY",
            "DATA",
            "DOWNLOAD",
            "EOD",
            "EXPORT",
            "FILE",
            "FUND",
            "FX",
            "HIST",
            "HISTORICAL",
            "HISTORY",
            "INDEX",
            "NAV",
            "NAVS",
            "NEW",
            "OHLC",
            "OHLCV",
            "PRICE",
            "PRICES",
            "QUOTE",
            "QUOTES",
            "RATE",
            "RATES",
            "SHEET",
            "STOCK",
            "TABLE",
            "TEST");

    private SeriesNames() {}

    /** SGRO.L.csv gives SGRO.L, and daily_CIM (1).csv gives CIM. Empty if the name holds no ticker, or several. */
    public static Optional<String> of(String fileName) {
        String stem = COPY.matcher(EXTENSIONS.matcher(fileName).replaceFirst(""))
                .replaceFirst("")
                .strip();
        String upper = stem.toUpperCase(Locale.ROOT);
        if (Venue.ofTicker(stem).isPresent() && stem.matches("[A-Z0-9/]+ [A-Z]{2}( (?i:equity))?"))
            return Optional.of(stem);
        if (isTicker(upper)
                && (stem.length() <= LONGEST_TICKER || Venue.ofTicker(stem).isPresent())) return Optional.of(upper);
        List<String> parts = Arrays.stream(stem.split("[_ ]+|-(?=\\d{4})"))
                .filter(part -> !part.matches("[\\d.-]*")
                        && !COMMON_WORDS.contains(part.toUpperCase(Locale.ROOT))
                        && !CurrencyCodes.has(part))
                .distinct()
                .toList();
        // Among other words, one in capitals is likelier to be PLC or AG than a ticker.
        return parts.size() == 1 && isTicker(parts.get(0)) ? Optional.of(parts.get(0)) : Optional.empty();
    }

    private static boolean isTicker(String text) {
        return TICKER.matcher(text).matches() && !text.matches("[\\d.-]+") && !COMMON_WORDS.contains(text);
    }
}
