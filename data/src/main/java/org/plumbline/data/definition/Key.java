package org.plumbline.data.definition;

import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A key of an index definition. A {@code *} in its name stands for a name of the user's choosing.
 *
 * @param formulas those it applies to
 * @param fallback its default as a user would type it; empty for none
 */
public record Key(String name, Type type, List<String> choices, Set<String> formulas, String fallback, String meaning) {

    /** What a key holds. */
    public enum Type {
        TEXT("text in quotes"),
        DATE("a date such as 2015-01-30"),
        NUMBER("a number"),
        WHOLE("a whole number"),
        FLAG("true or false"),
        TEXTS("a list of texts"),
        WHOLES("a list of whole numbers"),
        NUMBERS("a list of numbers"),
        DATES("a list of dates such as 2015-01-30");

        final String description;

        Type(String description) {
            this.description = description;
        }
    }

    boolean matches(String key) {
        int star = name.indexOf('*');
        return star < 0
                ? name.equals(key)
                : key.length() >= name.length()
                        && key.startsWith(name.substring(0, star))
                        && key.endsWith(name.substring(star + 1));
    }

    /** The value that TOML gave in this key's own type, "" for "none", or null when it does not fit. */
    @Nullable
    Object accept(Object value) {
        if ((type != Type.TEXT || (!choices.isEmpty() && !choices.contains(String.valueOf(value))))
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
    @Nullable
    Object parse(String typed) {
        String text = typed.strip();
        if (type == Type.TEXT || text.isEmpty() || text.equals("none")) return accept(text);
        try {
            return switch (type) {
                case DATE -> LocalDate.parse(text);
                case NUMBER -> accept(new BigDecimal(text));
                case WHOLE -> Long.valueOf(text);
                case FLAG -> (text.equals("true") || text.equals("false")) ? Boolean.valueOf(text) : null;
                case WHOLES -> items(text).stream().map(Long::valueOf).toList();
                case NUMBERS -> accept(items(text).stream().map(BigDecimal::new).toList());
                case DATES -> items(text).stream().map(LocalDate::parse).toList();
                default -> items(text);
            };
        } catch (DateTimeException | NumberFormatException unreadable) {
            return null;
        }
    }

    String expected() {
        return choices.isEmpty() ? type.description : "one of " + String.join(", ", choices);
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
