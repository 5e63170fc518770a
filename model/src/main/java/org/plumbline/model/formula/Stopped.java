package org.plumbline.model.formula;

import java.time.LocalDate;
import org.plumbline.model.Refusal;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.internal.problem.Refused;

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
                .map(problem -> problem.after("{index} stops on {date}: ", index, date)
                        .at(place -> place.index(index).date(place.date() == null ? date : place.date())))
                .toList());
        this.date = date;
    }

    public LocalDate date() {
        return date;
    }
}
