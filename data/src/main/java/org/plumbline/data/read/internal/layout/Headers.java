package org.plumbline.data.read.internal.layout;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.plumbline.data.facts.internal.CurrencyCodes;
import org.plumbline.data.internal.disk.Resources;
import org.plumbline.data.read.internal.cells.Cells;
import org.plumbline.data.read.internal.outcome.Flags;
import org.plumbline.data.read.internal.outcome.ReadFault;
import org.plumbline.model.Words;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.market.Unit;

/** The names that columns go by. They stand in headers.properties. */
public final class Headers {
    private static final Properties WRITTEN = load("headers.properties");
    private static final Map<String, List<String>> SYNONYMS = new ConcurrentHashMap<>();
    private static final Map<String, String> CURRENCY_WORDS =
            Map.of("p", "GBp", "pence", "GBp", "£", "GBP", "€", "EUR", "euro", "EUR");

    private static final Pattern STATED_UNIT = Pattern.compile("[(\\[](?:in )?([^)\\]]+)[)\\]]|(?: in | en )(\\S+)$");

    private static final Pattern PUNCTUATION = Pattern.compile("[^a-z0-9]");
    private static final Pattern UNIT =
            Pattern.compile("[(\\[].*[)\\]]| in( %| percent| prozent)|( in| en)? (eur|usd|gbp|gbx|chf|jpy)$");
    private static final Pattern ADJUSTED =
            Pattern.compile("(?<!un)adj|(?<!un)bereinigt|angepasst|ajust|rettificat|aggiustat");

    private Headers() {}

    /** Letters and digits only. */
    public static String bare(String text) {
        return PUNCTUATION.matcher(Cells.folded(text)).replaceAll("");
    }

    static boolean isAdjusted(String header) {
        return ADJUSTED.matcher(Cells.folded(header)).find();
    }

    /** What a header says that its numbers are: close, adjusted, volume, dividend, split or other. Empty if it is no such word. */
    public static String fieldOf(String header) {
        if (header.length() > 60) return "";
        if (isAdjusted(header))
            return bare(header).matches(".*(close|price|kurs|nav|cours|chiusura|prezzo).*|adjusted")
                    ? "adjusted"
                    : "other";
        for (String field : List.of("close", "volume", "dividend", "split")) {
            if (is(field, header)) return field;
        }
        return is("harmless", header) ? "other" : "";
    }

    /** Whether a header is one of a field's names. */
    public static boolean is(String field, String header) {
        return rank(field, header) >= 0;
    }

    /** 0 for a field's most telling name; -1 for what is none of them. */
    static int rank(String field, String header) {
        int exact = synonyms(field).indexOf(bare(header));
        return exact >= 0 ? exact : synonyms(field).indexOf(withoutUnit(header));
    }

    /** What stands in brackets or after "in", as in "NAV (GBp)"; or a currency after a field's name. Empty if nothing does. */
    public static String unitIn(String header) {
        Matcher stated = STATED_UNIT.matcher(header);
        if (stated.find()) return (stated.group(1) != null ? stated.group(1) : stated.group(2)).strip();
        int space = header.lastIndexOf(' ');
        return space > 0
                        && !fieldOf(header.substring(0, space)).isEmpty()
                        && currency(header.substring(space + 1)).isPresent()
                ? header.substring(space + 1)
                : "";
    }

    /** A real currency's code, sign or name. */
    public static Optional<Unit> currency(String text) {
        return Unit.parse(CURRENCY_WORDS.getOrDefault(text.toLowerCase(Locale.ROOT), text))
                .filter(unit -> CurrencyCodes.has(unit.currency()));
    }

    public static Properties load(String name) {
        Properties properties = new Properties();
        try {
            properties.load(new StringReader(Resources.text(Headers.class, name)));
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return properties;
    }

    public static List<String> items(String text) {
        return Arrays.stream(text.split(","))
                .map(String::strip)
                .filter(item -> !item.isEmpty())
                .toList();
    }

    static List<String> synonyms(String field) {
        return SYNONYMS.computeIfAbsent(field, Headers::expand);
    }

    private static List<String> expand(String field) {
        return items(WRITTEN.getProperty(field, bare(field))).stream()
                .flatMap(name ->
                        name.startsWith("@") ? expand(name.substring(1)).stream() : Stream.of(name.replace(" ", "")))
                .toList();
    }

    private static String withoutUnit(String header) {
        return bare(UNIT.matcher(Cells.folded(header)).replaceAll(""));
    }

    /** The headers of a row, prepared once for many look-ups. */
    public static final class Names {
        private final Table table;
        private final Vendor vendor;
        private final Map<String, List<Integer>> exact = new HashMap<>();
        private final Map<String, List<Integer>> withoutUnit = new HashMap<>();

        public Names(Table table) {
            this.table = table;
            for (int column = 0; column < table.header().width(); column++) {
                String header = table.header().cell(column);
                if (header.length() > 60 || header.isEmpty()) continue;
                exact.computeIfAbsent(bare(header), key -> new ArrayList<>()).add(column);
                if (!isAdjusted(header))
                    withoutUnit
                            .computeIfAbsent(Headers.withoutUnit(header), key -> new ArrayList<>())
                            .add(column);
            }
            vendor = Vendor.of(exact.keySet());
        }

        public Vendor vendor() {
            return vendor;
        }

        /** The columns with the best name for a field: none, one, or several that are named alike. The user's mapping comes first. */
        public List<Integer> all(String field) {
            if (table.supplied(field) >= 0 && !hasExactly(field)) return List.of(table.supplied(field));
            String mapped = table.options().mapping().getOrDefault(field, vendor.column(field));
            if (mapped != null)
                return mapped.isEmpty() || table.find(mapped) < 0 ? List.of() : List.of(table.find(mapped));
            for (String name : synonyms(field)) {
                List<Integer> found = exact.getOrDefault(name, withoutUnit.get(name));
                if (found != null) return found;
            }
            return List.of();
        }

        public boolean has(String field) {
            return !all(field).isEmpty();
        }

        boolean hasExactly(String name) {
            return exact.containsKey(bare(name));
        }

        /** The one column of a field, or -1. */
        public int one(String field) {
            List<Integer> found = all(field);
            if (found.size() > 1) {
                throw Problem.of(
                                ReadFault.UNCLEAR_COLUMN,
                                "{count} columns could be the {field}: {columns}.",
                                found.size(),
                                field,
                                Words.some(found.stream().map(table::title).toList(), 4))
                        .at(table.place(table.header()))
                        .advise(
                                "Keep one of them, or give them different names and choose with {flag}.",
                                Flags.map(field, "NAME"))
                        .refusal();
            }
            return found.isEmpty() ? -1 : found.get(0);
        }
    }
}
