package org.plumbline.data.internal.needs;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.plumbline.model.Days;
import org.plumbline.model.Words;
import org.plumbline.model.formula.internal.Context;
import org.plumbline.model.internal.problem.Phrase;
import org.plumbline.model.market.Series;

/** Counts who has an input in time, and says so. Its subjects are instruments, currencies, countries or one series. */
final class Tally {
    private static final int NAMED = 5;

    private final String plural;
    /** The day from which each subject needs what it lacks. */
    private final SortedMap<String, Integer> lacking = new TreeMap<>();

    private final List<String> absent = new ArrayList<>();
    private final List<String> late = new ArrayList<>();
    private final List<String> ended = new ArrayList<>();
    private int subjects;
    private int first = Days.NEVER;
    private int last = Integer.MIN_VALUE;

    Tally(String plural) {
        this.plural = plural;
    }

    /** Of one series, whose name the need has already. */
    static Tally ofOne() {
        return new Tally("");
    }

    static Tally ofInstruments() {
        return new Tally("instruments");
    }

    /** A subject that has it, where it has no dates. */
    void has() {
        subjects++;
    }

    void has(int from, int to) {
        subjects++;
        first = Math.min(first, from);
        last = Math.max(last, to);
    }

    void lacks(String subject, int neededFrom) {
        subjects++;
        absent.add(subject);
        lacking.put(subject, neededFrom);
    }

    void beginsLate(String subject, int neededFrom, int from, int to) {
        has(from, to);
        late.add(subject + " (" + Days.text(from) + ")");
        lacking.put(subject, neededFrom);
    }

    private void endsEarly(String subject, int from, int to) {
        has(from, to);
        ended.add(subject + " (" + Days.text(to) + ")");
        lacking.put(subject, to + 1);
    }

    /** A series that must have a value by one day, and one that is not stale on another. */
    void add(String subject, Series series, int neededFrom, int neededTo) {
        if (series.isEmpty()) lacks(subject, neededFrom);
        else add(subject, series.day(0), series.lastDay(), neededFrom, neededTo);
    }

    void add(String subject, int from, int to, int neededFrom, int neededTo) {
        if (from > neededFrom) beginsLate(subject, neededFrom, from, to);
        else if (to + Context.STALE_AFTER < neededTo) endsEarly(subject, from, to);
        else has(from, to);
    }

    boolean isEmpty() {
        return subjects == 0;
    }

    boolean endsEarly() {
        return !ended.isEmpty();
    }

    /** Whether some value is no later than one day, and some no earlier than another. */
    boolean reaches(int from, int to) {
        return first <= from && last >= to;
    }

    boolean hasNone() {
        return absent.size() == subjects;
    }

    /** Where every subject needs it. */
    Need.Status ofEach(Need.Status withNone) {
        return hasNone() ? withNone : lacking.isEmpty() ? Need.Status.THERE : Need.Status.PARTIAL;
    }

    /** Where it is natural that only some have it, such as dividends. */
    Need.Status ofAny(Need.Status withNone) {
        return hasNone() ? withNone : Need.Status.THERE;
    }

    /** How many have it, and from when. */
    Phrase extent() {
        if (hasNone()) return Phrase.of("None is on file.");
        int have = subjects - absent.size();
        Phrase who = subjects == 1
                ? Phrase.EMPTY
                : have == subjects
                        ? Phrase.of(" for {all} {nouns}", subjects == 2 ? "both" : "all " + count(subjects), plural)
                        : Phrase.of(" for {have} of {count} {nouns}", count(have), count(subjects), plural);
        Phrase when = first == Days.NEVER
                ? Phrase.EMPTY
                : first == last
                        ? Phrase.of(", dated {date}", Days.date(first))
                        : Phrase.of(" from {first} to {last}", Days.date(first), Days.date(last));
        return Phrase.of("It is on file{who}{when}.", who, when);
    }

    /** The extent, and then who lacks it. */
    Phrase found() {
        if (hasNone())
            return subjects == 0 || plural.isEmpty()
                    ? extent()
                    : Phrase.of("None is on file for {subjects}.", Words.some(absent, NAMED));
        List<Phrase> sentences = new ArrayList<>(List.of(extent()));
        if (!absent.isEmpty()) sentences.add(Phrase.of("There is none for {subjects}.", Words.some(absent, NAMED)));
        if (!late.isEmpty())
            sentences.add(Phrase.of(
                    "It begins too late{subjects}, so import earlier values or start the index later.", named(late)));
        if (!ended.isEmpty())
            sentences.add(
                    Phrase.of("It ends too early{subjects}, so the last value is carried forward.", named(ended)));
        return Phrase.joined(" ", sentences);
    }

    /** A row of a blank file for each subject that lacks it. */
    List<Map<String, String>> rows(String column) {
        return lacking.entrySet().stream()
                .map(lack -> Map.of(column, lack.getKey(), "date", Days.text(lack.getValue())))
                .toList();
    }

    private String named(List<String> some) {
        return plural.isEmpty() ? "" : " for " + Words.some(some, NAMED);
    }

    private static String count(int number) {
        return String.format(Locale.ROOT, "%,d", number);
    }
}
