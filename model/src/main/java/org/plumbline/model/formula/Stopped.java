package org.plumbline.model.formula;

import java.time.LocalDate;
import org.plumbline.model.Refusal;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.internal.problem.Refused;
import org.plumbline.model.internal.problem.Remedy;
import org.plumbline.model.selection.internal.FirstFile;

/**
 * A calculation that could not get past a day. The days before it can still be calculated.
 *
 * @deprecated For Plumbline's own use. See the supported API in the manual.
 */
@Deprecated
public final class Stopped extends Refused {
    private static final long serialVersionUID = 1L;

    private final LocalDate date;

    Stopped(String index, LocalDate date, Refusal cause) {
        super(Problem.behind(cause).stream()
                .map(problem -> stopping(index, date, problem))
                .toList());
        this.date = date;
    }

    /** A missing first file keeps its own index and day, so that an overlay's remedy leads to the index that takes the file. */
    private static Problem stopping(String index, LocalDate date, Problem problem) {
        if (problem.is(FirstFile.NOT_APPROVED)) return problem.after("{index} has no levels yet: ", index);
        Problem stopped = problem.after("{index} stops on {date}: ", index, date)
                .at(place -> place.index(index).date(place.date() == null ? date : place.date()));
        return problem.is(Fault.MISSING_DATA) ? stopped.offer(Remedy.Action.SHOW_NEEDS) : stopped;
    }

    public LocalDate date() {
        return date;
    }
}
