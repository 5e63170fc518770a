package org.plumbline.data.read.internal.weights;

import java.time.Month;
import java.time.format.TextStyle;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.plumbline.data.read.internal.cells.Cells;

/** The months of languages that a title may be in, beyond those in which a cell's date is read. */
final class ForeignMonths {
    private static final List<String> LANGUAGES = List.of("es", "pt", "nl", "sv", "da", "nb", "fi", "is");

    /** People and places are called so too, so these are months only beside a number. */
    private static final Set<String> NAMES = Set.of("marco", "julio", "mayo", "mei", "maj", "abril", "janeiro");

    /** A word, with the "de" of "1 de junio de 2026" before and after it. */
    private static final Pattern WORD = Pattern.compile("(?:(?<=\\d )de )?(\\p{L}+)(?: del?(?= \\d))?");

    private static final Map<String, String> ENGLISH = load();

    private ForeignMonths() {}

    /** The text, which is in lower case and without accents, with its months in English. */
    static String inEnglish(String text) {
        return WORD.matcher(text).replaceAll(word -> {
            String month = ENGLISH.get(word.group(1));
            String around = text.substring(Math.max(0, word.start() - 2), Math.min(text.length(), word.end() + 2));
            boolean isName = NAMES.contains(word.group(1)) && around.chars().noneMatch(Character::isDigit);
            return month == null || isName ? Matcher.quoteReplacement(word.group()) : month;
        });
    }

    private static Map<String, String> load() {
        Map<String, String> english = new HashMap<>();
        for (String language : LANGUAGES)
            for (Month month : Month.values())
                for (TextStyle style : List.of(TextStyle.FULL, TextStyle.FULL_STANDALONE))
                    english.put(
                            Cells.folded(month.getDisplayName(style, Locale.forLanguageTag(language))),
                            month.name().toLowerCase(Locale.ROOT));
        return english;
    }
}
