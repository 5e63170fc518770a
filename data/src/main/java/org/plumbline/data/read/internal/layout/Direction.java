package org.plumbline.data.read.internal.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.plumbline.data.read.internal.cells.Cells;

/**
 * What words such as "foreign currency per euro" or "1 rand = yen" say of the direction of a rate.
 *
 * @param priced the words for the currency that the rate is in
 * @param counted the words for the currency whose units it is for
 * @param isOfSeveral whether it is for more than one unit
 */
record Direction(List<String> priced, List<String> counted, boolean isOfSeveral) {
    private static final int MOST_WORDS = 3;
    private static final String COUNT = "(?:(10*|one|an?|each|eine?|une?) ?(?<![a-z]))?";
    private static final Pattern PER =
            Pattern.compile("(?i)(.*?)(?:^| )(?:per|je|pro|pour|par|for(?= 1| one)|to(?= the| one)) " + COUNT
                    + "(?:(?:one|the) )?(?:units? (?:of )?)?(?:the )?(.+)");
    private static final Pattern EQUATION = Pattern.compile("(?i)(?:.* )?(10*|one) ?(?:units? of )?([^=\\d]+)=(.*)");
    private static final Pattern CURRENCY =
            Pattern.compile("currenc(y|ies)|(fremd|landes)?wahrung\\w*|devises?|monnaies?|valut[ae]|fcy|lcu");
    private static final Pattern AMOUNT = Pattern.compile("units?|rates?|values?|quoted|are|einheiten|kurse?|unites");

    /** How the words bear on a pair as it was to be read. */
    enum Verdict {
        AGREES,
        OPPOSES,
        SILENT
    }

    private enum Side {
        BASE,
        QUOTE,
        /** "Foreign currency", which is whichever the other side does not name. */
        ANY,
        NEITHER
    }

    /** One for each clause that speaks of a direction. */
    static List<Direction> in(String text) {
        List<Direction> found = new ArrayList<>();
        if (text.length() > 300) return found;
        for (String clause : text.replace("U.S.", "US").replace('_', ' ').split("[,;:()]|\\.(?= |$)", -1)) {
            Matcher per = PER.matcher(clause.strip());
            Matcher equation = EQUATION.matcher(clause.strip());
            if (per.matches()) {
                List<String> before = words(per.group(1));
                found.add(new Direction(
                        before.subList(Math.max(0, before.size() - MOST_WORDS), before.size()),
                        firstWords(per.group(3)),
                        per.group(2) != null && per.group(2).startsWith("10")));
            } else if (equation.matches())
                found.add(new Direction(
                        firstWords(equation.group(3).replaceFirst("(?i)^[ .…]*(x )?(units? of )?", "")),
                        firstWords(equation.group(2)),
                        equation.group(1).startsWith("10")));
        }
        return found;
    }

    Verdict on(String base, String quote) {
        Side of = side(counted, base, quote);
        Side in = isPricedInAny() && of != Side.ANY ? Side.ANY : side(priced, base, quote);
        if (in == of || in == Side.NEITHER || of == Side.NEITHER) return Verdict.SILENT;
        return of == Side.BASE || in == Side.QUOTE ? Verdict.AGREES : Verdict.OPPOSES;
    }

    /** The euro of "foreign currency per euro". */
    Optional<String> commonBase() {
        return isPricedInAny() && speaksOfCurrency(priced) && !isOfSeveral ? code(counted) : Optional.empty();
    }

    private boolean isPricedInAny() {
        if (priced.isEmpty()) return true;
        String last = Cells.folded(priced.get(priced.size() - 1));
        return CURRENCY.matcher(last).matches() || AMOUNT.matcher(last).matches();
    }

    /** A short name such as "dollars" is enough where only one of the pair's currencies has it. */
    private static Side side(List<String> words, String base, String quote) {
        Optional<String> code = code(words);
        if (code.isPresent())
            return code.get().equals(base) ? Side.BASE : code.get().equals(quote) ? Side.QUOTE : Side.NEITHER;
        long lead = words.stream()
                        .filter(word -> CurrencyNames.isWordOf(base, word))
                        .count()
                - words.stream()
                        .filter(word -> CurrencyNames.isWordOf(quote, word))
                        .count();
        if (lead != 0) return lead > 0 ? Side.BASE : Side.QUOTE;
        return speaksOfCurrency(words) ? Side.ANY : Side.NEITHER;
    }

    /** The currency that the words name by its code or its whole name. */
    private static Optional<String> code(List<String> words) {
        List<String> codes = Quotation.currenciesIn(String.join(" ", words));
        if (codes.size() == 1) return Optional.of(codes.get(0));
        for (int length = words.size(); length > 0; length--) {
            for (int start = 0; start + length <= words.size(); start++) {
                Optional<String> named = CurrencyNames.code(String.join(" ", words.subList(start, start + length)));
                if (named.isPresent()) return named;
            }
        }
        return Optional.empty();
    }

    private static boolean speaksOfCurrency(List<String> words) {
        return words.stream()
                .anyMatch(word -> CURRENCY.matcher(Cells.folded(word)).matches());
    }

    private static List<String> firstWords(String text) {
        return words(text).stream().limit(MOST_WORDS).toList();
    }

    private static List<String> words(String text) {
        return Arrays.stream(text.split("[^\\p{L}$€£]+"))
                .filter(word -> !word.isEmpty())
                .toList();
    }
}
