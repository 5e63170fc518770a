package org.plumbline.views.parts;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A date as someone types it. */
public final class TypedDate {
    private static final Pattern PARTS = Pattern.compile("(\\d{1,4})([-/.]) ?(\\d{1,2})\\2 ?(\\d{1,4})");

    private TypedDate() {}

    /** The dates that it could be: none, one, or two such as for 03/04/2020. No one writes the month first between dots. */
    public static List<LocalDate> readings(String typed) {
        Matcher parts = PARTS.matcher(typed.strip());
        if (!parts.matches()) return List.of();
        int first = Integer.parseInt(parts.group(1));
        int second = Integer.parseInt(parts.group(3));
        int third = Integer.parseInt(parts.group(4));
        return Stream.of(
                        date(first, second, third),
                        date(third, second, first),
                        parts.group(2).equals(".") ? Optional.<LocalDate>empty() : date(third, first, second))
                .flatMap(Optional::stream)
                .distinct()
                .toList();
    }

    private static Optional<LocalDate> date(int year, int month, int day) {
        boolean exists = year >= 1900
                && year < 2099
                && month >= 1
                && month <= 12
                && YearMonth.of(year, month).isValidDay(day);
        return exists ? Optional.of(LocalDate.of(year, month, day)) : Optional.empty();
    }
}
