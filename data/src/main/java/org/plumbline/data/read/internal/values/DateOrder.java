package org.plumbline.data.read.internal.values;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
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

    /** The others' order, unless the file's name, its title or another of its columns speaks against it. */
    String recall(Table table, int column, DateText unclear) {
        String order = ofOthers.apply(column);
        if (order.isEmpty()) return "";
        String opposite = order.equals(DAY_FIRST) ? MONTH_FIRST : DAY_FIRST;
        boolean contradicted = isInName(opposite.equals(DAY_FIRST) ? unclear.dayFirst() : unclear.monthFirst())
                || table.grid().head().stream()
                        .flatMap(line -> line.filled().stream())
                        .anyMatch(cell -> settledBy(cell).equals(opposite));
        return contradicted ? "" : order;
    }

    private boolean isInName(@Nullable LocalDate date) {
        return date != null && fileName.replaceAll("[-_.]", "").contains(date.format(DateTimeFormatter.BASIC_ISO_DATE));
    }
}
