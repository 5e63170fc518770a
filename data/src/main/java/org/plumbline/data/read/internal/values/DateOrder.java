package org.plumbline.data.read.internal.values;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.format.DateTimeFormatter;
import java.util.HashSet;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.plumbline.data.read.internal.layout.Table;
import org.plumbline.data.read.internal.text.DateText;

/**
 * What other files say of the order of day and month, for a table whose own dates leave it open.
 *
 * @param ofOthers for a column, day-first or month-first; empty if no file like this one has settled it
 */
public record DateOrder(String fileName, IntFunction<String> ofOthers) {
    static final String DAY_FIRST = "day-first";
    static final String MONTH_FIRST = "month-first";
    public static final DateOrder UNKNOWN = new DateOrder("", column -> "");

    /** The order that a cell must have; empty if it could have either, or is no date. */
    public static String settledBy(String cell) {
        DateText text = DateText.of(cell);
        if ((text.dayFirst() == null) == (text.monthFirst() == null)) return "";
        return text.dayFirst() != null ? DAY_FIRST : MONTH_FIRST;
    }

    /** The others' order, unless the file's name, its title, another of its columns or the run of its dates speaks against it. */
    String recall(Table table, int column, DateText unclear) {
        String order = ofOthers.apply(column);
        if (order.isEmpty()) return "";
        String opposite = order.equals(DAY_FIRST) ? MONTH_FIRST : DAY_FIRST;
        boolean contradicted = isInName(opposite.equals(DAY_FIRST) ? unclear.dayFirst() : unclear.monthFirst())
                || table.grid().head().stream()
                        .flatMap(line -> line.filled().stream())
                        .anyMatch(cell -> settledBy(cell).equals(opposite))
                || isRunOfDays(dates(table, column, opposite), dates(table, column, order));
        return contradicted ? "" : order;
    }

    /** Whether the order puts dates on a weekend that would all be weekdays otherwise, and the file's name does not bear it out. */
    boolean isDoubtful(Table table, int column, String order) {
        NavigableSet<LocalDate> dates = dates(table, column, order);
        return weekends(dates) > 0
                && weekends(dates(table, column, order.equals(DAY_FIRST) ? MONTH_FIRST : DAY_FIRST)) == 0
                && dates.stream().noneMatch(this::isInName);
    }

    /** The days of one month, read in the wrong order, become the same day of several months. */
    private static boolean isRunOfDays(NavigableSet<LocalDate> other, NavigableSet<LocalDate> recalled) {
        return other.size() > 1
                && YearMonth.from(other.first()).equals(YearMonth.from(other.last()))
                && weekends(other) <= weekends(recalled);
    }

    private static long weekends(Set<LocalDate> dates) {
        return dates.stream()
                .filter(date -> date.getDayOfWeek().compareTo(DayOfWeek.FRIDAY) > 0)
                .count();
    }

    private static NavigableSet<LocalDate> dates(Table table, int column, String order) {
        Set<String> seen = new HashSet<>();
        NavigableSet<LocalDate> dates = new TreeSet<>();
        table.scan(line -> {
            if (!seen.add(line.cell(column))) return true;
            DateText text = DateText.of(line.cell(column));
            LocalDate date = order.equals(DAY_FIRST) ? text.dayFirst() : text.monthFirst();
            if (date != null) dates.add(date);
            return true;
        });
        return dates;
    }

    private boolean isInName(@Nullable LocalDate date) {
        return date != null && fileName.replaceAll("[-_.]", "").contains(date.format(DateTimeFormatter.BASIC_ISO_DATE));
    }
}
