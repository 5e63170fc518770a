package org.plumbline.data.read.internal.layout;

import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.plumbline.data.read.internal.cells.Cells;
import org.plumbline.model.Words;

/**
 * What a cell or a header says of an event. The words stand in event-words.properties.
 *
 * @param leading the senses before the first word that is not known
 * @param isPlain whether every word is known
 * @param isCompany whether it ends as a company's name does
 */
public record Wording(Set<Sense> senses, Set<Sense> leading, boolean isPlain, boolean isCompany) {
    private static final Pattern WORD = Pattern.compile("\\p{L}+|\\+");
    private static final Pattern HUMP = Pattern.compile("(?<=\\p{Ll})(?=\\p{Lu})");
    private static final int LONGEST_PHRASE = 4;
    private static final Map<String, Sense> PHRASES = new HashMap<>(Map.of("+", Sense.PLUS));
    private static final Map<String, Sense> STEMS = new HashMap<>();

    /** The keys of event-words.properties, which explains them. */
    public enum Sense {
        CANCELLED,
        ESTIMATED,
        PROPOSED,
        AMENDED,
        CONFIRMED,
        UNSETTLED,
        DIVIDEND,
        REGULAR,
        SPECIAL,
        RETURN_OF_CAPITAL,
        OPTIONAL,
        SHARES,
        SPLIT,
        FORWARD_SPLIT,
        REVERSE_SPLIT,
        STOCK_DIVIDEND,
        CAPITAL_REDUCTION,
        RIGHTS,
        BUYBACK,
        SPIN_OFF,
        MERGER,
        TAKEOVER,
        DELISTING,
        NATIONALISATION,
        INSOLVENCY,
        NO_EVENT,
        NOT,
        PLUS,
        BY,
        FILLER,
        COMPANY,
        OTHER_SECURITY,
        OLD_FIRST
    }

    public static final Set<Sense> STATUSES = range(Sense.CANCELLED, Sense.UNSETTLED);
    public static final Set<Sense> DIVIDENDS = range(Sense.DIVIDEND, Sense.OPTIONAL);
    public static final Set<Sense> ACTIONS = range(Sense.SPLIT, Sense.INSOLVENCY);

    static {
        Properties written = Headers.load("event-words.properties");
        for (Sense sense : Sense.values()) {
            for (String phrase : Headers.items(written.getProperty(Words.key(sense)))) {
                if (phrase.endsWith("*")) STEMS.put(phrase.substring(0, phrase.length() - 1), sense);
                else PHRASES.put(phrase, sense);
            }
        }
    }

    public static Wording of(String text) {
        List<String> words = words(text);
        Set<Sense> senses = EnumSet.noneOf(Sense.class);
        Set<Sense> leading = EnumSet.noneOf(Sense.class);
        boolean isPlain = true;
        boolean denied = false;
        Sense sense = null;
        for (int at = 0, length; at < words.size(); at += length) {
            length = Math.min(LONGEST_PHRASE, words.size() - at);
            while (length > 1 && !PHRASES.containsKey(String.join(" ", words.subList(at, at + length)))) length--;
            sense = senseOf(String.join(" ", words.subList(at, at + length)));
            if (sense == Sense.FILLER) continue;
            if (sense == null) isPlain = false;
            else if (!denied || sense == Sense.CONFIRMED) senses.add(denied ? Sense.PROPOSED : sense);
            if (isPlain) leading.addAll(senses);
            denied = sense == Sense.NOT;
        }
        return new Wording(
                senses,
                leading,
                isPlain,
                sense == Sense.COMPANY
                        && Collections.disjoint(senses, Set.of(Sense.DIVIDEND, Sense.BY))
                        && Collections.disjoint(leading, ACTIONS));
    }

    /** The words of a text in lower case. "isCancelled" has two. */
    static List<String> words(String text) {
        return WORD.matcher(Cells.folded(HUMP.matcher(text).replaceAll(" ")))
                .results()
                .map(MatchResult::group)
                .toList();
    }

    public boolean has(Sense... any) {
        return Arrays.stream(any).anyMatch(senses::contains);
    }

    public boolean hasAny(Set<Sense> any) {
        return !Collections.disjoint(senses, any);
    }

    private static @Nullable Sense senseOf(String phrase) {
        Sense known = PHRASES.get(phrase);
        if (known != null) return known;
        return STEMS.entrySet().stream()
                .filter(stem -> phrase.startsWith(stem.getKey()))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElse(null);
    }

    private static Set<Sense> range(Sense first, Sense last) {
        return Collections.unmodifiableSet(EnumSet.range(first, last));
    }
}
