package org.plumbline.model.review.internal;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.plumbline.model.Days;
import org.plumbline.model.internal.problem.Place;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.internal.problem.Voice;
import org.plumbline.model.market.Source;

/**
 * What a check found, as data.
 *
 * @param code the name of the check, which with the place identifies the finding
 * @param isError whether it is wrong for certain or blocks an approval, and does not only need a look
 * @param problem its place has the day, the id and the row
 */
public record Doubt(String code, boolean isError, Problem problem) {
    /** The name of the check in every finding about a weight file. */
    public static final String WEIGHTS = "weights";

    /** Of a problem whose kind is an {@link Anomaly}. */
    public static Doubt warning(int day, String id, Source source, Problem problem) {
        return new Doubt(
                ((Anomaly) problem.kind()).code(),
                false,
                problem.at(source.place().subject(id).date(Days.date(day))));
    }

    public static Doubt error(int day, String id, Source source, Problem problem) {
        Doubt doubt = warning(day, id, source, problem);
        return new Doubt(doubt.code, true, doubt.problem);
    }

    /** For one about an event, whose type is part of its code. */
    public Doubt ofEvent(String type) {
        return new Doubt(code + type, isError, problem);
    }

    public String id() {
        return problem.place().subject();
    }

    public @Nullable LocalDate date() {
        return problem.place().date();
    }

    /** Null when no one row is at fault. */
    public @Nullable Source source() {
        Place place = problem.place();
        return place.file().isEmpty() ? null : new Source(place.file(), place.row(), place.importNumber());
    }

    public boolean is(Anomaly kind) {
        return code.equals(kind.code());
    }

    /** As the command line words it, without its place. */
    public String text() {
        return problem.withoutPlace(Voice.COMMAND_LINE);
    }
}
