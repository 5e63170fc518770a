package org.plumbline.model.review;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.plumbline.model.Days;
import org.plumbline.model.Words;
import org.plumbline.model.market.Source;

/**
 * Something that a check found.
 *
 * @param check a short name of the check, which with the date and the id identifies the finding
 * @param date null when it is about no day
 * @param source null when no one row is at fault
 */
public record Finding(
        Severity severity,
        String check,
        @Nullable LocalDate date,
        String id,
        String text,
        @Nullable Source source) {

    /** An error is wrong for certain or blocks an approval; a warning needs a look. */
    public enum Severity {
        ERROR,
        WARNING
    }

    static Finding error(String check, int day, String id, String text, @Nullable Source source) {
        return new Finding(Severity.ERROR, check, Days.date(day), id, text, source);
    }

    static Finding warning(String check, int day, String id, String text, @Nullable Source source) {
        return new Finding(Severity.WARNING, check, Days.date(day), id, text, source);
    }

    public boolean isError() {
        return severity == Severity.ERROR;
    }

    /** As it is printed: severity, where, what. */
    public String message() {
        return Words.key(severity) + ": " + (source == null ? "" : source + ": ") + text;
    }
}
