package org.plumbline.data.read.internal.text;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.plumbline.data.read.internal.cells.Cells;

/**
 * What a text can mean as a date.
 *
 * @param dayFirst the date if the day comes before the month, or null if it cannot
 * @param monthFirst likewise; the same as {@code dayFirst} when the order is not in question
 */
public record DateText(
        @Nullable LocalDate dayFirst, @Nullable LocalDate monthFirst) {
    private static final DateText NONE = new DateText(null, null);
    private static final Pattern CLEAN = Pattern.compile("(\\d{4})-(\\d{2})-(\\d{2})");
    private static final Pattern SERIAL = Pattern.compile("[2-6]\\d{4}(\\.0+)?");
    private static final Pattern TIME = Pattern.compile("(?:[Tt]|,? +)\\d{1,2}:\\d{2}.*$");
    private static final Pattern NUMERIC = Pattern.compile("(\\d{1,4})[-/. ] ?(\\d{1,2})[-/. ] ?(\\d{1,4})\\.?");
    private static final Pattern TOKEN = Pattern.compile("(\\d{1,4})(?:st|nd|rd|th|er)?|([a-z]+)");
    private static final Pattern WEEKDAY = Pattern.compile(
            "^(mon|tue|wed|thu|fri|sat|sun|mo|di|mi|do|fr|sa|so|lun|mardi|marte|mer|jeu|gio|ven|sam|dim)[a-z]*\\.?,? +");
    /** In English, German, French and Italian. Any start of three letters or more that only one month has will do. */
    private static final List<String> MONTHS = List.of(
            "january januar janner janvier gennaio",
            "february februar fevrier febbraio",
            "march marz maerz mrz mars marzo",
            "april avril aprile",
            "may mai maggio",
            "june juni juin giugno",
            "july juli juillet luglio",
            "august aout agosto",
            "september septembre settembre",
            "october oktober octobre ottobre",
            "november novembre",
            "december dezember decembre dicembre");

    public static DateText of(String cell) {
        if (cell.length() > 48) return NONE;
        Matcher clean = CLEAN.matcher(cell);
        if (clean.matches()) return certain(date(clean.group(1), clean.group(2), clean.group(3)));
        String text = TIME.matcher(Cells.folded(Cells.text(cell))).replaceFirst("");
        // The Nordic statistics banks write 2024M03D04.
        if (text.matches("\\d{4}m\\d\\dd\\d\\d")) text = text.replaceAll("[md]", "");
        if (text.matches("\\d{8}")) return certain(date(text.substring(0, 4), text.substring(4, 6), text.substring(6)));
        text = WEEKDAY.matcher(text).replaceFirst("");
        Matcher numeric = NUMERIC.matcher(text);
        if (!numeric.matches()) return certain(named(text));
        if (numeric.group(1).length() == 4) return certain(date(numeric.group(1), numeric.group(2), numeric.group(3)));
        return new DateText(
                date(numeric.group(3), numeric.group(2), numeric.group(1)),
                date(numeric.group(3), numeric.group(1), numeric.group(2)));
    }

    public static boolean isDate(String cell) {
        return of(cell).isDate();
    }

    /** Whether it is what a database writes for no date, such as 0000-00-00. */
    public static boolean isZeros(String cell) {
        return cell.matches("00[0./-]{4,8}");
    }

    /** Also a spreadsheet's day number. */
    public static boolean isDateOrSerial(String cell) {
        return isDate(cell) || isSerial(cell);
    }

    /** A spreadsheet's day number, from 1954 on, whose format was lost. */
    public static boolean isSerial(String cell) {
        return SERIAL.matcher(Cells.text(cell)).matches();
    }

    public boolean isDate() {
        return dayFirst != null || monthFirst != null;
    }

    private static DateText certain(@Nullable LocalDate date) {
        return new DateText(date, date);
    }

    private static @Nullable LocalDate named(String text) {
        List<String> numbers = new ArrayList<>();
        List<String> words = new ArrayList<>();
        TOKEN.matcher(text)
                .results()
                .forEach(token ->
                        (token.group(1) != null ? numbers : words).add(token.group(token.group(1) != null ? 1 : 2)));
        if (numbers.size() != 2 || words.size() != 1 || words.get(0).length() < 3) return null;
        int month = monthStartingWith(words.get(0));
        if (month == 0) return null;
        boolean yearFirst = numbers.get(0).length() == 4;
        return date(numbers.get(yearFirst ? 0 : 1), String.valueOf(month), numbers.get(yearFirst ? 1 : 0));
    }

    /** From 1 to 12; 0 unless just one month's name begins with the word, which is in lower case without accents. */
    public static int monthStartingWith(String word) {
        int[] months = IntStream.range(0, 12)
                .filter(month -> (" " + MONTHS.get(month)).contains(" " + word))
                .toArray();
        return months.length == 1 ? months[0] + 1 : 0;
    }

    /** Whether such a word is the whole name of a month. */
    public static boolean isMonth(String word) {
        return MONTHS.stream().anyMatch(names -> (" " + names + " ").contains(" " + word + " "));
    }

    /** A year of two digits is one of 1970 to 2069. */
    private static @Nullable LocalDate date(String yearText, String monthText, String dayText) {
        int year = Integer.parseInt(yearText);
        if (yearText.length() == 2) year += year < 70 ? 2000 : 1900;
        int month = Integer.parseInt(monthText);
        int day = Integer.parseInt(dayText);
        boolean valid = year >= 1900
                && year <= 2099
                && month >= 1
                && month <= 12
                && YearMonth.of(year, month).isValidDay(day);
        return valid ? LocalDate.of(year, month, day) : null;
    }
}
