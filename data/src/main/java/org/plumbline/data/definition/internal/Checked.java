package org.plumbline.data.definition.internal;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.plumbline.model.Decimals;
import org.plumbline.model.Words;
import org.plumbline.model.calendar.Calendars;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Measure;
import org.plumbline.model.internal.problem.Phrase;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.internal.problem.Refused;

/** Reads the values of keys, holds each to its declaration, and gathers what is wrong with them. */
public final class Checked {
    /** A key whose range ends below this is taken for a fraction, which users often type as a percentage. */
    private static final double FRACTIONS_BELOW = 5;

    private final Values values;
    private final List<Problem> problems = new ArrayList<>();

    public Checked(Values values) {
        this.values = values;
    }

    /** Notes a problem at the place where the key was set. Reading goes on, so that the user hears of all at once. */
    public void reject(Declared<?> key, Problem problem) {
        problems.add(problem.at(values.place(key.name())));
    }

    /** Refuses if anything was wrong so far. */
    public void finish() {
        if (!problems.isEmpty()) throw new Refused(problems);
    }

    boolean has(Declared<?> key) {
        return values.has(key.name());
    }

    void require(Declared<?> key) {
        if (!has(key))
            reject(
                    key,
                    Problem.of(KeyFault.MISSING, "it is missing.")
                            .advise("Add it: {expected}.", ValueSyntax.of(key).expected()));
    }

    /** Rejects the key if it is set. {@code why} is a sentence. */
    void forbid(Declared<?> key, Phrase why) {
        if (has(key))
            reject(key, Problem.of(KeyFault.UNWANTED, "{why}", why).advise("Leave it out, or set it to none."));
    }

    String text(Declared<String> key) {
        return values.text(key.name());
    }

    public String requiredText(Declared<String> key) {
        require(key);
        return text(key);
    }

    boolean flag(Declared<Boolean> key) {
        return values.value(key.name()).equals(true);
    }

    /** For a key that is set or has a default. */
    <E extends Enum<E>> E choice(Declared<E> key) {
        return key.constant(values.text(key.name())).orElseThrow();
    }

    <E extends Enum<E>> boolean is(Declared<E> key, E choice) {
        return values.text(key.name()).equals(Words.key(choice));
    }

    /** A number that must be set, unless it has a default. */
    double number(Declared<Double> key) {
        return inRange(key);
    }

    double numberOr(Declared<Double> key, double otherwise) {
        return has(key) ? number(key) : otherwise;
    }

    int whole(Declared<Integer> key) {
        return (int) inRange(key);
    }

    int wholeOr(Declared<Integer> key, int otherwise) {
        return has(key) ? whole(key) : otherwise;
    }

    /** Decimal places to round to. */
    int places(Declared<Integer> key) {
        return wholeOr(key, Decimals.UNROUNDED);
    }

    public @Nullable LocalDate date(Declared<LocalDate> key) {
        return inCalendars(key);
    }

    /** The date of a key whose type is not known to the caller; null if it holds none. */
    public @Nullable LocalDate inCalendars(Declared<?> key) {
        if (!(values.value(key.name()) instanceof LocalDate date)) return null;
        if (!isInCalendars(date))
            reject(
                    key,
                    Problem.of(Fault.INVALID, "{date} is outside the calendars.", date)
                            .advise(
                                    "Give a date from {first} to the end of {lastYear}.",
                                    Calendars.FIRST_DAY,
                                    Calendars.LAST_DAY.getYear() - 1));
        return date;
    }

    /** The calendars' last year is left for the days that a schedule looks ahead. */
    public static boolean isInCalendars(LocalDate date) {
        return !date.isBefore(Calendars.FIRST_DAY) && date.getYear() < Calendars.LAST_DAY.getYear();
    }

    List<String> texts(Declared<List<String>> key) {
        return items(key).stream().map(String::valueOf).toList();
    }

    List<LocalDate> dates(Declared<List<LocalDate>> key) {
        return items(key).stream().map(LocalDate.class::cast).toList();
    }

    List<Double> numbers(Declared<List<Double>> key) {
        return fittingItems(key);
    }

    List<Integer> wholes(Declared<List<Integer>> key) {
        return fittingItems(key).stream().map(Double::intValue).toList();
    }

    /** The user's names of a section's screens, rankings or the like, but for those that are switched off. */
    List<String> members(Section section) {
        Declared<Boolean> enabling = section.enablingKey().orElse(null);
        return values.members(section).stream()
                .filter(member -> enabling == null || flag(enabling.of(member)))
                .toList();
    }

    /** The value or the default of a key of any type, checked, as a user would type it. Empty if it has neither. */
    String typed(Declared<?> key) {
        Object value = values.value(key.name());
        if (value instanceof Number) inRange(key);
        else if (value instanceof LocalDate) inCalendars(key);
        else if (key.declaration().itemRule != null) fittingItems(key);
        return values.text(key.name());
    }

    private double inRange(Declared<?> key) {
        Declaration.Range range = rangeOf(key);
        if (!(values.value(key.name()) instanceof Number number)) {
            require(key);
            return range.least();
        }
        double value = number.doubleValue();
        if (value < range.least() || value > range.most())
            reject(key, outOfRange(new Measure(value, values.text(key.name())), range));
        return value;
    }

    private Declaration.Range rangeOf(Declared<?> key) {
        Declaration<?> declaration = key.declaration();
        if (declaration.rangeByFormula.isEmpty()) return declaration.range;
        return values.formula().map(declaration.rangeByFormula::get).orElse(declaration.range);
    }

    private static Problem outOfRange(Measure value, Declaration.Range range) {
        return Problem.of(
                KeyFault.OUT_OF_RANGE,
                "{value} is out of range. Give a value from {least} to {most}{note}.",
                value,
                new Measure(range.least(), Decimals.plain(range.least())),
                new Measure(range.most(), Decimals.plain(range.most())),
                range.most() < FRACTIONS_BELOW ? Phrase.of("; it is a fraction, so 0.01 is 1%") : Phrase.EMPTY);
    }

    private List<Double> fittingItems(Declared<?> key) {
        List<Double> numbers =
                items(key).stream().map(item -> ((Number) item).doubleValue()).toList();
        Declaration.ItemRule rule = key.declaration().itemRule;
        if (rule != null && !numbers.stream().allMatch(rule.fits()::test))
            reject(key, Problem.of(Fault.INVALID, "{rule}", rule.sentence()));
        return numbers;
    }

    private List<?> items(Declared<?> key) {
        return values.value(key.name()) instanceof List<?> list ? list : List.of();
    }
}
