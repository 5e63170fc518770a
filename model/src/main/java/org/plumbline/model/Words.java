package org.plumbline.model;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * Small helpers for messages.
 *
 * @deprecated For Plumbline's own use. See the supported API in the manual.
 */
@Deprecated
public final class Words {
    private Words() {}

    /** "1 row", "2 rows". */
    public static String count(long number, String noun) {
        // A formatter loads the locale data, which would slow every start.
        return (Math.abs(number) < 1000 ? String.valueOf(number) : String.format(Locale.ROOT, "%,d", number)) + " "
                + noun + (number == 1 ? "" : "s");
    }

    /** The first few items, and how many more there are. */
    public static String some(Collection<String> items, int most) {
        String shown = items.stream().limit(most).collect(Collectors.joining(", "));
        return items.size() <= most ? shown : shown + " and " + (items.size() - most) + " more";
    }

    /** An enum constant as it is written in files: {@code stock_dividend}. */
    public static String key(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }

    /** An enum constant as it is written in a sentence: {@code stock dividend}. */
    public static String label(Enum<?> constant) {
        return key(constant).replace('_', ' ');
    }

    public static String capital(String text) {
        return text.isEmpty() ? text : text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1);
    }

    public static <E extends Enum<E>> List<String> keys(Class<E> type) {
        return Arrays.stream(type.getEnumConstants()).map(Words::key).toList();
    }

    /** The constant written so, in any case, with spaces or hyphens for underscores. */
    public static <E extends Enum<E>> Optional<E> constant(Class<E> type, String text) {
        String wanted = text.strip().replace(' ', '_').replace('-', '_');
        for (E constant : type.getEnumConstants()) {
            if (constant.name().equalsIgnoreCase(wanted)) return Optional.of(constant);
        }
        return Optional.empty();
    }

    /** The candidate that the text is most likely a slip for, if any is close. */
    public static Optional<String> nearest(String text, Collection<String> candidates) {
        String wanted = text.toUpperCase(Locale.ROOT);
        String best = null;
        int least = Math.max(2, wanted.length() / 4 + 1);
        for (String candidate : candidates) {
            int distance = distance(wanted, candidate.toUpperCase(Locale.ROOT));
            if (distance < least) {
                least = distance;
                best = candidate;
            }
        }
        return Optional.ofNullable(best);
    }

    /** " Did you mean X?", or nothing. */
    public static String suggestion(String text, Collection<String> candidates) {
        return nearest(text, candidates)
                .map(near -> " Did you mean " + near + "?")
                .orElse("");
    }

    /** Edits between two texts; swapping neighbours is one. */
    private static int distance(String a, String b) {
        int[][] edits = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    edits[i][j] = i + j;
                    continue;
                }
                int replace = edits[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                edits[i][j] = Math.min(replace, Math.min(edits[i - 1][j], edits[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
                }
            }
        }
        return edits[a.length()][b.length()];
    }
}
