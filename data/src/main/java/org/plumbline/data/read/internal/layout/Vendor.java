package org.plumbline.data.read.internal.layout;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What is known of one vendor's files. It all stands in vendors.properties, which explains each key. */
public final class Vendor {
    private static final Properties KNOWN = Headers.load("vendors.properties");
    private static final List<Vendor> ALL = Headers.items(KNOWN.getProperty("vendors")).stream()
            .map(Vendor::new)
            .toList();

    /** The vendor of a file that is like none of theirs. */
    static final Vendor NONE = new Vendor("none");

    private final String key;
    private final List<String> headers;
    private final Optional<Pattern> series;

    /**
     * What a vendor's header says of its column.
     *
     * @param field as in {@link Headers#fieldOf}; empty if it says none
     * @param type the vendor's own word for that
     */
    record Series(String name, String field, String type, String currency) {}

    private Vendor(String key) {
        this.key = key;
        headers = Headers.items(get("headers")).stream().map(Headers::bare).toList();
        series =
                Optional.of(get("series")).filter(pattern -> !pattern.isEmpty()).map(Pattern::compile);
    }

    static Vendor of(Set<String> bareHeaders) {
        return ALL.stream()
                .filter(vendor -> !vendor.headers.isEmpty() && bareHeaders.containsAll(vendor.headers))
                .findFirst()
                .orElse(NONE);
    }

    /** Empty if the text is no vendor's way to name a series. */
    static Optional<Series> series(String text) {
        return text.length() > 80
                ? Optional.empty()
                : ALL.stream().flatMap(vendor -> vendor.parse(text).stream()).findFirst();
    }

    public String name() {
        return get("name");
    }

    public boolean adjustsForSplits() {
        return get("closes").equals("split-adjusted");
    }

    /** What a minus before a close marks; empty where it is a sign. */
    public String minus() {
        return get("minus");
    }

    public String note() {
        return get("note");
    }

    /** Null where the usual names apply. */
    @Nullable
    String column(String field) {
        return KNOWN.getProperty(key + ".column." + field);
    }

    private Optional<Series> parse(String text) {
        return series.map(pattern -> pattern.matcher(text))
                .filter(Matcher::matches)
                .map(found -> {
                    String type = group(found, "type");
                    String currency = group(found, "currency");
                    return new Series(
                            found.group("name").strip(),
                            type.isEmpty() ? "" : KNOWN.getProperty(key + ".type." + type, "other"),
                            type,
                            KNOWN.getProperty(key + ".currency." + currency, currency));
                });
    }

    private static String group(Matcher found, String name) {
        return found.pattern().pattern().contains("<" + name + ">")
                ? Objects.requireNonNullElse(found.group(name), "")
                : "";
    }

    private String get(String name) {
        return KNOWN.getProperty(key + "." + name, "");
    }
}
