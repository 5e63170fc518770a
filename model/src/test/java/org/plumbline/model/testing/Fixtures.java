package org.plumbline.model.testing;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.plumbline.model.Days;
import org.plumbline.model.Decimals;
import org.plumbline.model.formula.Run;
import org.plumbline.model.working.Day;
import org.plumbline.model.working.Holding;
import org.plumbline.model.working.Selection;
import org.plumbline.model.working.WorkingText;

/** Short ways to write dates and closes, and to read a run. */
public final class Fixtures {
    /** A day without a value, or a term that an event does not have. */
    public static final double NONE = Double.NaN;

    /** The week in which most tests play. New York is shut on the Monday after it. */
    public static final String MONDAY = "2024-01-08";

    public static final String TUESDAY = "2024-01-09";
    public static final String WEDNESDAY = "2024-01-10";
    public static final String THURSDAY = "2024-01-11";
    public static final String FRIDAY = "2024-01-12";

    private Fixtures() {}

    public static LocalDate date(String date) {
        return LocalDate.parse(date);
    }

    /** The date as series hold it. */
    public static int epochDay(String date) {
        return Days.of(date(date));
    }

    public static List<LocalDate> weekdays(String from, int count) {
        return Stream.iterate(date(from), date -> date.plusDays(1))
                .filter(date -> Days.isWeekday(Days.of(date)))
                .limit(count)
                .toList();
    }

    /** One value for so many days, and then others. */
    public static double[] flat(double value, int days, double... then) {
        return DoubleStream.concat(DoubleStream.generate(() -> value).limit(days), Arrays.stream(then))
                .toArray();
    }

    /** The numbers of a text such as "100 NaN 95". */
    public static double[] numbers(String text) {
        return Arrays.stream(text.strip().split(" +"))
                .mapToDouble(Double::parseDouble)
                .toArray();
    }

    public static Day day(Run run, String date) {
        int position = run.indexOf(date(date));
        if (position < 0) throw new AssertionError(run.whyNoLevel(date(date)));
        return run.day(position);
    }

    /** A position after the day's close. */
    public static Holding holding(Day day, String id) {
        return day.holdings().stream()
                .filter(held -> held.id().equals(id))
                .findFirst()
                .orElseThrow(() -> new AssertionError(id + " is not held on " + day.date()));
    }

    /** The weights after a day's close, in percent to three places: "A 60, B 40". */
    public static String weights(Run run, String date) {
        return weights(day(run, date).holdings());
    }

    public static String weights(List<Holding> holdings) {
        return holdings.stream()
                .map(held -> held.id() + " " + Decimals.brief(Decimals.round(held.weight() * 100, 3)))
                .collect(Collectors.joining(", "));
    }

    /** The bars of a day's waterfall that are not 0, to six places: "Prices 2.5, Fee -0.001". */
    public static String waterfall(Day day) {
        return day.waterfall().stream()
                .filter(change -> Decimals.round(change.points(), 6) != 0)
                .map(change -> change.label() + " " + Decimals.plain(Decimals.round(change.points(), 6)))
                .collect(Collectors.joining(", "));
    }

    /** The selection that was made on a day. */
    public static Selection selection(Run run, String selectionDay) {
        return run.adjustments().stream()
                .filter(adjustment -> adjustment.selectionDay().equals(date(selectionDay)))
                .findFirst()
                .flatMap(run::selection)
                .orElseThrow(() -> new AssertionError("nothing is selected on " + selectionDay));
    }

    /** A day's whole working as text. */
    public static String working(Run run, String date) {
        return new WorkingText().day(day(run, date)).finish();
    }

    /** Each as its date and its text. */
    public static List<String> warnings(Run run) {
        return run.warnings().stream()
                .map(warning -> warning.date() + " " + warning.text())
                .toList();
    }
}
