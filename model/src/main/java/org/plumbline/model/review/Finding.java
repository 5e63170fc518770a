package org.plumbline.model.review;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.plumbline.model.Words;
import org.plumbline.model.internal.problem.Place;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.market.Source;
import org.plumbline.model.review.internal.Doubt;
import org.plumbline.model.review.internal.Doubts;

/**
 * Something that a check found.
 *
 * @param check a short name of the check, which with the date and the id identifies the finding
 * @param date null when it is about no day
 * @param source null when no one row is at fault
 * @deprecated For Plumbline's own use. See the supported API in the manual.
 */
@Deprecated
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

    /** As the command line words it. It is no part of the API. */
    public static Finding of(Doubt doubt) {
        return new Finding(
                doubt.isError() ? Severity.ERROR : Severity.WARNING,
                doubt.code(),
                doubt.date(),
                doubt.id(),
                doubt.text(),
                doubt.source());
    }

    /** The data behind findings that a check returned, in the same order. It is no part of the API. */
    public static List<Doubt> doubtsBehind(List<Finding> findings) {
        return Doubts.behind(findings, Finding::asDoubt);
    }

    /** With only its words for figures. It is no part of the API. */
    public Doubt asDoubt() {
        return new Doubt(
                check,
                isError(),
                Problem.ofProse(text)
                        .at((source == null ? Place.NOWHERE : source.place())
                                .subject(id)
                                .date(date)));
    }

    public boolean isError() {
        return severity == Severity.ERROR;
    }

    /** As it is printed: severity, where, what. */
    public String message() {
        return Words.key(severity) + ": " + (source == null ? "" : source + ": ") + text;
    }
}
