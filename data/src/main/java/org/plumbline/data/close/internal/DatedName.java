package org.plumbline.data.close.internal;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A file's name with its date taken out, so that each day's delivery has the same.
 *
 * @param pattern such as "prices_*.csv"
 * @param date the one in the name, if it is written year first. With the year last, day and month cannot be told apart.
 */
record DatedName(String pattern, Optional<LocalDate> date) {
    private static final String MONTH = "(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*";
    private static final Pattern YEAR_FIRST = Pattern.compile("(?<!\\d)((?:19|20)\\d\\d)[-_.]?(\\d\\d)[-_.]?(\\d\\d)");
    private static final Pattern ANY_DATE = Pattern.compile(
            "(?:\\d{6,}|\\d{1,4}[-_.]\\d\\d?[-_.]\\d{2,4}|\\d\\d?[-_. ]?" + MONTH
                    + "[-_. ]?\\d{2,4})(?:[-_T ]\\d\\d[-_.]?\\d\\d(?:[-_.]?\\d\\d)?(?!\\d))?",
            Pattern.CASE_INSENSITIVE);

    /** What a browser adds to a second download of one name. */
    private static final Pattern COPY = Pattern.compile(" ?\\(\\d+\\)");

    static DatedName of(String name) {
        return new DatedName(ANY_DATE.matcher(COPY.matcher(name).replaceAll("")).replaceAll("*"), dateIn(name));
    }

    private static Optional<LocalDate> dateIn(String name) {
        Matcher found = YEAR_FIRST.matcher(name);
        try {
            return found.find()
                    ? Optional.of(LocalDate.of(
                            Integer.parseInt(found.group(1)),
                            Integer.parseInt(found.group(2)),
                            Integer.parseInt(found.group(3))))
                    : Optional.empty();
        } catch (DateTimeException notADate) {
            return Optional.empty();
        }
    }
}
