package org.plumbline.data.read.internal.weights;

import static java.util.Objects.requireNonNull;

import java.util.EnumMap;
import java.util.Map;
import java.util.Properties;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.plumbline.data.read.internal.cells.Cells;
import org.plumbline.data.read.internal.layout.Headers;
import org.plumbline.model.Words;

/** What the words of a header, a title or a name can say. The words stand in weight-words.properties. */
enum Vocabulary {
    WEIGHT,
    NEW,
    CORRECTED,
    OLD,
    OTHER,
    BASIS_POINTS,
    TOTAL,
    LEAVER,
    INSTRUMENT,
    REBALANCE,
    REVIEW,
    ORDINARY,
    COVER,
    REFERENCE,
    DRAFT,
    PERIOD,
    OWNER,
    CHANGE,
    REMOVAL,
    LEAVERS,
    REPLACEMENT,
    STATISTIC,
    FOOTER,
    FILLER;

    private static final Pattern BETWEEN_WORDS =
            Pattern.compile("[^\\p{L}\\p{N}]+|(?<=\\p{L})(?=\\p{N})|(?<=\\p{N})(?=\\p{L})");
    private static final Pattern CAMEL_CASE = Pattern.compile("(?<=\\p{Ll})(?=\\p{Lu})");
    private static final Map<Vocabulary, Pattern> PATTERNS = load();

    /** Whether the text has one of the words. */
    boolean isIn(String text) {
        return requireNonNull(PATTERNS.get(this)).matcher(words(text)).find();
    }

    /** Whether the text is one of the words, and no more. */
    boolean is(String text) {
        return requireNonNull(PATTERNS.get(this)).matcher(words(text)).matches();
    }

    /** In lower case and without accents, with one space between words and numbers: "NewWeight_2" is "new weight 2". */
    static String words(String text) {
        String folded = Cells.folded(CAMEL_CASE.matcher(text).replaceAll(" "));
        return BETWEEN_WORDS.matcher(folded).replaceAll(" ").strip();
    }

    private static Map<Vocabulary, Pattern> load() {
        Properties written = Headers.load("weight-words.properties");
        Map<Vocabulary, Pattern> patterns = new EnumMap<>(Vocabulary.class);
        for (Vocabulary meaning : values()) {
            String words = Headers.items(written.getProperty(Words.key(meaning))).stream()
                    .map(word -> Cells.folded(word).replace("*", "\\p{L}*"))
                    .collect(Collectors.joining("|"));
            patterns.put(meaning, Pattern.compile("(?<![^ ])(?:" + words + ")(?![^ ])"));
        }
        return patterns;
    }
}
