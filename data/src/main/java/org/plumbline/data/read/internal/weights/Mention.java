package org.plumbline.data.read.internal.weights;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.plumbline.data.read.internal.cells.Cells;
import org.plumbline.data.read.internal.text.DateText;

/**
 * A day, a month or a quarter that a text names.
 *
 * @param label the words before it, back to the mention before
 * @param days the readings of a day, of which 03/04/2024 has two; none for a month or a quarter
 * @param month from 1; the first one of a quarter
 * @param months 1, or 3 for a quarter
 * @param year 0 if it is not said; below 100 if two digits follow the month, which may also be a day
 */
record Mention(String label, List<LocalDate> days, int month, int months, int year) {
    private static final String GAP = "[-/._ ,]{0,2}";
    private static final String DAY = "\\d{1,2}(?:st|nd|rd|th|er)?";
    private static final String WORD = "(?<![a-z])[a-z]{3,9}(?![a-z])";
    private static final List<Pattern> DAYS = Stream.of(
                    "\\d{4}([-/._ ])\\d{1,2}\\1\\d{1,2}",
                    "\\d{1,2}([-/._ ])\\d{1,2}\\1\\d{4}",
                    "\\d{1,2}([-/.])\\d{1,2}\\1\\d{2}",
                    "\\d{8}",
                    DAY + GAP + "(?:of )?" + WORD + GAP + "\\d{4}",
                    WORD + GAP + DAY + "[-/._ ,]{1,2}\\d{4}",
                    DAY + "([- ]?)" + WORD + "\\1\\d{2}(?!:)")
            .map(form -> Pattern.compile("(?<!\\d)" + form + "(?!\\d)"))
            .toList();
    private static final Pattern NUMBERED_MONTH = Pattern.compile(
            "(?<![\\da-z])(?:(20\\d\\d)[-_/.m]?(0[1-9]|1[0-2])|(0[1-9]|1[0-2])[-_/.](20\\d\\d))(?!\\d)");
    private static final Pattern QUARTER =
            Pattern.compile("(?:(20\\d\\d)" + GAP + ")?(?<![a-z])q([1-4])(?:" + GAP + "(20\\d\\d))?(?![\\da-z])");
    private static final Pattern NAMED_MONTH =
            Pattern.compile("(?:(20\\d\\d)" + GAP + ")?(" + WORD + ")(?:" + GAP + "(20\\d\\d)|[-']?(\\d\\d))?(?!\\d)");

    /** In a text of more words, "may" and "Jan" are no months unless a year goes with them. */
    private static final int FEW_WORDS = 4;

    static List<Mention> in(String written) {
        String text = ForeignMonths.inEnglish(Cells.folded(written.replaceAll("(?<=\\p{Ll})(?=\\p{Lu})", " ")));
        StringBuilder rest = new StringBuilder(text);
        NavigableMap<Integer, Mention> found = new TreeMap<>();
        for (Pattern form : DAYS) take(form, rest, found, match -> day(match.group()));
        take(NUMBERED_MONTH, rest, found, match -> period(number(match, 2, 3), 1, number(match, 1, 4)));
        take(QUARTER, rest, found, match -> period(3 * number(match, 2, 2) - 2, 3, number(match, 1, 3)));
        boolean isShort = text.split("[^a-z]+", -1).length <= FEW_WORDS;
        take(NAMED_MONTH, rest, found, match -> {
            String word = match.group(2);
            int year = match.group(4) != null ? number(match, 4, 4) : number(match, 1, 3);
            boolean isWhole = DateText.isMonth(word);
            boolean isSure = (isWhole && !word.equals("may")) || text.startsWith("for ", match.start() - 4);
            int month = isWhole || word.length() == 3 || word.equals("sept") ? DateText.monthStartingWith(word) : 0;
            return month > 0 && (isSure || isShort || year > 0) ? period(month, 1, year) : Optional.empty();
        });
        List<Mention> mentions = new ArrayList<>();
        found.forEach((at, mention) -> mentions.add(new Mention(
                rest.substring(Objects.requireNonNullElse(found.lowerKey(at), 0), at)
                        .strip(),
                mention.days,
                mention.month,
                mention.months,
                mention.year)));
        return mentions;
    }

    boolean isDay() {
        return !days.isEmpty();
    }

    /** The first day of the month or quarter. Without a year, it is the one nearest to a day. */
    LocalDate startNear(LocalDate day) {
        if (year >= 100) return LocalDate.of(year, month, 1);
        if (Math.abs(2000 + year - day.getYear()) <= 1) return LocalDate.of(2000 + year, month, 1);
        return Stream.of(-1, 0, 1)
                .map(offset -> LocalDate.of(day.getYear() + offset, month, 1))
                .min(Comparator.comparingLong(start -> Math.abs(ChronoUnit.DAYS.between(start, day))))
                .orElseThrow();
    }

    /** Blanks what it has read, so that the month of a date is not read again. */
    private static void take(
            Pattern form,
            StringBuilder rest,
            Map<Integer, Mention> found,
            Function<MatchResult, Optional<Mention>> reader) {
        Matcher matcher = form.matcher(rest.toString());
        for (int from = 0; matcher.find(from); ) {
            Optional<Mention> mention = reader.apply(matcher);
            from = mention.isPresent() ? matcher.end() : matcher.start() + 1;
            if (mention.isEmpty()) continue;
            found.put(matcher.start(), mention.get());
            rest.replace(
                    matcher.start(), matcher.end(), " ".repeat(matcher.group().length()));
        }
    }

    private static Optional<Mention> day(String written) {
        String text = written.replace('_', '-').replace("of ", "");
        DateText read = DateText.of(text);
        if (!read.isDate() && text.matches("\\d{8}")) read = DateText.of(text.replaceFirst("(..)(..)", "$1/$2/"));
        // No locale writes the month first between dots.
        List<LocalDate> days = Stream.of(read.dayFirst(), text.contains(".") ? read.dayFirst() : read.monthFirst())
                .filter(Objects::nonNull)
                .distinct()
                .toList();
        return days.isEmpty() ? Optional.empty() : Optional.of(new Mention("", days, 0, 0, 0));
    }

    private static Optional<Mention> period(int month, int months, int year) {
        return Optional.of(new Mention("", List.of(), month, months, year));
    }

    /** The number in one of two groups; 0 if neither has one. */
    private static int number(MatchResult match, int group, int otherGroup) {
        String digits = match.group(group) != null ? match.group(group) : match.group(otherGroup);
        return digits == null ? 0 : Integer.parseInt(digits);
    }
}
