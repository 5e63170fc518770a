package org.plumbline.data.definition;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoublePredicate;
import org.jspecify.annotations.Nullable;
import org.plumbline.model.Decimals;
import org.plumbline.model.Refusal;
import org.plumbline.model.Words;
import org.plumbline.model.calendar.Calendars;

/** Reads typed values from settings, and gathers what is wrong with them. */
final class Checked {
    final Settings settings;
    private final List<String> problems = new ArrayList<>();

    Checked(Settings settings) {
        this.settings = settings;
    }

    void require(boolean holds, String key, String otherwise) {
        if (!holds) problems.add(settings.where(key) + ": " + otherwise);
    }

    /** Refuses if anything was wrong so far. */
    void finish() {
        if (!problems.isEmpty()) throw new Refusal(problems);
    }

    String text(String key) {
        return settings.text(key);
    }

    String required(String key) {
        require(
                settings.has(key),
                key,
                "it is missing. Add it: " + Keys.find(key).orElseThrow().expected() + ".");
        return text(key);
    }

    boolean flag(String key) {
        return settings.value(key).equals(true);
    }

    double number(String key, double least, double most) {
        if (!(settings.value(key) instanceof Number number)) {
            required(key);
            return least;
        }
        require(
                number.doubleValue() >= least && number.doubleValue() <= most,
                key,
                text(key) + " is out of range. Give a value from " + Decimals.plain(least) + " to "
                        + Decimals.plain(most) + (most < 5 ? "; it is a fraction, so 0.01 is 1%." : "."));
        return number.doubleValue();
    }

    int whole(String key, int least, int most) {
        return (int) number(key, least, most);
    }

    int places(String key) {
        return settings.has(key) ? whole(key, 0, 12) : Decimals.UNROUNDED;
    }

    @Nullable
    LocalDate date(String key) {
        if (!(settings.value(key) instanceof LocalDate date)) return null;
        require(
                !date.isBefore(Calendars.FIRST_DAY) && date.getYear() < Calendars.LAST_DAY.getYear(),
                key,
                date + " is outside the calendars. Give a date from " + Calendars.FIRST_DAY + " to the end of "
                        + (Calendars.LAST_DAY.getYear() - 1) + ".");
        return date;
    }

    List<String> texts(String key) {
        return settings.value(key) instanceof List<?> list
                ? list.stream().map(String::valueOf).toList()
                : List.of();
    }

    /** A number that may be absent. */
    double number(String key, double least, double most, double otherwise) {
        return settings.has(key) ? number(key, least, most) : otherwise;
    }

    List<Double> numbers(String key, DoublePredicate fits, String otherwise) {
        List<Double> numbers = texts(key).stream().map(Double::valueOf).toList();
        require(numbers.stream().allMatch(fits::test), key, otherwise);
        return numbers;
    }

    /** Refuses each key that is set, for a reason. */
    void forbid(String why, String... names) {
        for (String name : names) require(!settings.has(name), name, why + " Leave it out, or set it to none.");
    }

    <E extends Enum<E>> E choice(String key, Class<E> type) {
        return Words.constant(type, text(key)).orElseThrow();
    }

    /** The key prefixes, such as {@code screens.size.}, of a table's members that are not switched off. */
    List<String> members(String table) {
        return settings.names(table, true).stream()
                .filter(name -> flag(table + "." + name + ".enabled"))
                .toList();
    }
}
