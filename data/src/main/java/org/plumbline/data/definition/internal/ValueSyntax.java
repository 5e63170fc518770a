package org.plumbline.data.definition.internal;

import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.plumbline.data.definition.Key;

/**
 * How the value of a key is written, in TOML or by hand.
 *
 * @param choices empty if any value of the type will do
 */
public record ValueSyntax(Key.Type type, List<String> choices) {
    public static ValueSyntax of(Declared<?> key) {
        return new ValueSyntax(key.type(), key.choices());
    }

    /** The value that TOML gave in this key's own type, "" for "none", or null when it does not fit. */
    public @Nullable Object accept(Object value) {
        if ((type != Key.Type.TEXT || (!choices.isEmpty() && !choices.contains(String.valueOf(value))))
                && (value.equals("none") || value.equals(""))) return "";
        return switch (type) {
            case TEXT -> value instanceof String text && (choices.isEmpty() || choices.contains(text)) ? text : null;
            case DATE -> value instanceof String text ? parse(text) : value instanceof LocalDate ? value : null;
            case NUMBER ->
                value instanceof Number number && Double.isFinite(number.doubleValue()) ? number.doubleValue() : null;
            case WHOLE -> value instanceof Long ? value : null;
            case FLAG -> value instanceof Boolean ? value : null;
            case TEXTS ->
                value instanceof List<?> list
                                && list.stream().allMatch(item -> item instanceof String || item instanceof Boolean)
                        ? list.stream().map(String::valueOf).toList()
                        : null;
            case WHOLES ->
                value instanceof List<?> list && list.stream().allMatch(Long.class::isInstance) ? list : null;
            case NUMBERS ->
                value instanceof List<?> list
                                && list.stream()
                                        .allMatch(item ->
                                                item instanceof Number number && Double.isFinite(number.doubleValue()))
                        ? list.stream()
                                .map(item -> ((Number) item).doubleValue())
                                .toList()
                        : null;
            case DATES ->
                value instanceof List<?> list
                        ? (list.stream().allMatch(LocalDate.class::isInstance)
                                ? list
                                : parse(list.stream().map(String::valueOf).collect(Collectors.joining(","))))
                        : null;
        };
    }

    /** The value as typed on a command line or in a form, or null when it does not fit. */
    public @Nullable Object parse(String typed) {
        String text = typed.strip();
        if (type == Key.Type.TEXT || text.isEmpty() || text.equals("none")) return accept(text);
        try {
            return switch (type) {
                case DATE -> LocalDate.parse(text);
                case NUMBER -> accept(new BigDecimal(text));
                case WHOLE -> Long.valueOf(text);
                case FLAG -> (text.equals("true") || text.equals("false")) ? Boolean.valueOf(text) : null;
                case WHOLES -> items(text).stream().map(Long::valueOf).toList();
                case NUMBERS -> accept(items(text).stream().map(BigDecimal::new).toList());
                case DATES -> items(text).stream().map(LocalDate::parse).toList();
                case TEXT, TEXTS -> items(text);
            };
        } catch (DateTimeException | NumberFormatException unreadable) {
            return null;
        }
    }

    /** What fits, in words that follow "Give". */
    public String expected() {
        if (!choices.isEmpty()) return "one of " + String.join(", ", choices);
        return switch (type) {
            case TEXT -> "text in quotes";
            case DATE -> "a date such as 2015-01-30";
            case NUMBER -> "a number";
            case WHOLE -> "a whole number";
            case FLAG -> "true or false";
            case TEXTS -> "a list of texts";
            case WHOLES -> "a list of whole numbers";
            case NUMBERS -> "a list of numbers";
            case DATES -> "a list of dates such as 2015-01-30";
        };
    }

    /** Items are separated by commas; one that holds a comma stands in quotes. */
    private static List<String> items(String text) {
        return Pattern.compile("\"([^\"]*)\"|[^,\\[\\]\\s\"][^,\\[\\]]*")
                .matcher(text)
                .results()
                .map(item ->
                        item.group(1) != null ? item.group(1) : item.group().strip())
                .toList();
    }
}
