package org.plumbline.model.internal;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** The attributes by which a file may name an instrument in place of its id. */
public final class Identifiers {
    public static final List<String> ATTRIBUTES = List.of("isin", "ric", "sedol", "bloomberg");

    private static final Pattern MARKET_SECTOR = Pattern.compile("(?i) +equity$");

    private Identifiers() {}

    /** The ways to write one. A Bloomberg ticker is the same with and without the word Equity after it. */
    public static List<String> spellings(String attribute, String value) {
        if (!attribute.equals("bloomberg") || value.isEmpty()) return List.of(value);
        String ticker = MARKET_SECTOR.matcher(value).replaceFirst("");
        return List.of(ticker, ticker + " Equity");
    }

    /** With the leading zeros that a spreadsheet drops when it takes a SEDOL's seven digits for a number. */
    public static String sedol(String text) {
        return text.matches("\\d{4,6}") ? "0".repeat(7 - text.length()) + text : text.toUpperCase(Locale.ROOT);
    }
}
