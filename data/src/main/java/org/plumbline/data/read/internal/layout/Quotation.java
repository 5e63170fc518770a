package org.plumbline.data.read.internal.layout;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.plumbline.data.facts.internal.CurrencyCodes;
import org.plumbline.data.read.internal.cells.Cells;

/**
 * What a heading or a cell says of an exchange rate: so many units of the base buy the rate in the quote.
 *
 * @param quote empty if only one currency is named
 * @param units 0 if it gives no number
 */
public record Quotation(String base, String quote, int units, Form form) {
    private static final Map<String, String> ALIASES = Map.of(
            "A$", "AUD", "US$", "USD", "C$", "CAD", "NZ$", "NZD", "S$", "SGD", "HK$", "HKD", "€", "EUR", "£", "GBP",
            "SDR", "XDR");
    private static final Map<String, Integer> NUMBER_WORDS = Map.of(
            "one",
            1,
            "eins",
            1,
            "unit",
            1,
            "units",
            1,
            "tens",
            10,
            "hundred",
            100,
            "hundreds",
            100,
            "thousand",
            1000,
            "thousands",
            1000);
    private static final Properties FRED = Headers.load("fred.properties");
    private static final String COUNT = "(?<![\\d.,])(10{0,6})(?![.,]?\\d)";
    private static final String CODE = "([A-Z]{3}|(?:A|US|C|NZ|S|HK)\\$|[€£])";
    private static final String START = "(?<![\\p{L}\\d])";
    private static final String END = "(?!\\p{L})";

    /** Three groups: a count before the currency, the currency, and a count after it. */
    private static final String SIDE = "(?:" + COUNT + " ?)?" + CODE + "(?: ?\\(?" + COUNT + "\\)?)?";

    private static final Pattern EQUATION = Pattern.compile(START + SIDE + "(?: ?=[ .…]*| in )" + CODE + END);
    private static final Pattern PER =
            Pattern.compile(START + CODE + "(?: (?:per|je|pro|pour|par|for) | ?/ ?(?=\\d|[A-Z]{3} ?1))" + SIDE + END);
    private static final Pattern PAIR = Pattern.compile("(FX)?" + SIDE + " ?[/_.-]? ?" + CODE + "(?:=X?| CURNCY)?");
    private static final Pattern ONE = Pattern.compile(START + SIDE + END);

    /** "S$ per 100 units of Japanese yen", in which either currency may go by its name. */
    private static final Pattern PER_NAME = Pattern.compile("(?i)(.+) per (?:" + COUNT + " )?(?:units? of )?(.+)");
    /** The keys of the ECB and the Bundesbank, which name the quote first. */
    private static final Pattern SERIES_KEY =
            Pattern.compile("(?:EXR|BBEX3)\\.[A-Z]\\.([A-Z]{3})\\.([A-Z]{3})(?:\\.[A-Z0-9]+)+(?![\\w.])");

    private static final Pattern PER_UNITS = Pattern.compile("(?i)(?<!\\p{L})(?:per|je|pro|pour|par|pr\\.?|za|x)[ _]?"
            + COUNT + "|^" + COUNT + " (?=\\p{L})|\\(" + COUNT + "(?: units)?\\)");

    /** From the least telling to the most. */
    public enum Form {
        /** A currency among other words, or by its name. */
        MENTION,
        /** USD, or 100 JPY. */
        CURRENCY,
        /** EUR/USD, where only custom gives the direction. */
        PAIR,
        /** A bank's code for a series, such as FXUSDCAD. */
        SERIES,
        /** EUR 1 = USD, or CHF per 100 JPY. */
        EQUATION
    }

    public static Optional<Quotation> of(String cell) {
        if (cell.length() > 300 || Cells.isNumber(cell)) return Optional.empty();
        String text = withoutSeparators(RateRemarks.unmarked(cell));
        Matcher found = EQUATION.matcher(text);
        if (found.find() && count(found, 1) > 0)
            return checked(found.group(2), found.group(4), count(found, 1), Form.EQUATION);
        found = PER.matcher(text);
        if (found.find() && isCode(found.group(3)))
            return checked(found.group(3), found.group(1), count(found, 2), Form.EQUATION);
        found = PER_NAME.matcher(text);
        if (found.matches() && isCode(named(found.group(1))) && isCode(named(found.group(3))))
            return checked(named(found.group(3)), named(found.group(1)), unitsIn(text), Form.EQUATION);
        if (text.matches("DEX[A-Z]{4}"))
            return checked(
                    FRED.getProperty(text.substring(5), ""),
                    FRED.getProperty(text.substring(3, 5), "?"),
                    0,
                    Form.SERIES);
        found = SERIES_KEY.matcher(text);
        if (found.find()) return checked(found.group(2), found.group(1), 0, Form.SERIES);
        String plain = PER_UNITS
                .matcher(text)
                .replaceAll("")
                .replaceAll("(?i)\\bunits\\b|[(),]", "")
                .strip()
                .toUpperCase(Locale.ROOT);
        found = PAIR.matcher(plain);
        if (found.matches() && isCode(found.group(3)) && isCode(found.group(5)))
            return checked(
                    found.group(3),
                    found.group(5),
                    Math.max(count(found, 2), unitsIn(text)),
                    found.group(1) != null ? Form.SERIES : Form.PAIR);
        found = ONE.matcher(plain);
        if (found.matches())
            return checked(found.group(2), "", Math.max(count(found, 1), unitsIn(text)), Form.CURRENCY);
        List<MatchResult> named = sides(text);
        if (named.size() == 1)
            return checked(named.get(0).group(2), "", Math.max(count(named.get(0), 1), unitsIn(text)), Form.MENTION);
        return named.isEmpty()
                ? CurrencyNames.code(plain).map(code -> new Quotation(code, "", unitsIn(text), Form.MENTION))
                : Optional.empty();
    }

    /** The number in "per 100", "100 units" or "(100)"; 0 if there is none. */
    static int unitsIn(String text) {
        Matcher per = PER_UNITS.matcher(withoutSeparators(text));
        if (!per.find()) return 0;
        return Integer.parseInt(per.group(per.group(1) != null ? 1 : per.group(2) != null ? 2 : 3));
    }

    /** The power of ten that a cell of units stands for, as 100, "per 100", "100 JPY" and "Hundreds" do; 0 if it is none. */
    public static int units(String cell) {
        String text = withoutSeparators(Cells.text(cell)).replaceFirst("(?<=\\d)[.,]0+$", "");
        if (text.matches("10{0,6}")) return Integer.parseInt(text);
        if (text.length() > 30) return 0;
        int inWords = NUMBER_WORDS.getOrDefault(Cells.folded(text), unitsIn(text));
        return inWords > 0 ? inWords : of(text).map(Quotation::units).orElse(0);
    }

    /** The codes of the currencies that a text names. */
    static List<String> currenciesIn(String text) {
        return sides(text).stream().map(side -> code(side.group(2))).distinct().toList();
    }

    public boolean isPair() {
        return !quote.isEmpty();
    }

    /** Whether it could hardly head anything but an exchange rate, and says more than a plain code or pair does. */
    boolean isTelling() {
        return form == Form.SERIES || form == Form.EQUATION || (form != Form.MENTION && units > 0);
    }

    Quotation per(int count) {
        return new Quotation(base, quote, count, form);
    }

    @Override
    public String toString() {
        return quote + " per " + Math.max(1, units) + " " + base;
    }

    private static List<MatchResult> sides(String text) {
        return ONE.matcher(text).results().filter(side -> isCode(side.group(2))).toList();
    }

    /** 1.000 could be one or a thousand. As a count it is a thousand. */
    private static String withoutSeparators(String text) {
        return text.replaceAll("(?<=\\d)[ ,.'\u00A0](?=000(?!\\d))", "");
    }

    private static int count(MatchResult found, int side) {
        return Integer.parseInt(
                Objects.requireNonNullElse(found.group(side), Objects.requireNonNullElse(found.group(side + 2), "0")));
    }

    private static Optional<Quotation> checked(String base, String quote, int units, Form form) {
        return isCode(base) && (quote.isEmpty() || isCode(quote))
                ? Optional.of(new Quotation(code(base), code(quote), units, form))
                : Optional.empty();
    }

    /** The code of a currency's name. Any other text stays as it is. */
    private static String named(String text) {
        return CurrencyNames.code(text).orElse(text);
    }

    private static String code(String text) {
        return ALIASES.getOrDefault(text, text);
    }

    /** The offshore yuan has no ISO code. */
    private static boolean isCode(String text) {
        return text.equals("CNH") || CurrencyCodes.has(code(text));
    }
}
