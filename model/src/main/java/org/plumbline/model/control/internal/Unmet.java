package org.plumbline.model.control.internal;

import java.time.LocalDate;
import java.util.List;
import org.plumbline.model.formula.Run;
import org.plumbline.model.internal.problem.Problem;

/**
 * A check that one day does not meet.
 *
 * @param ids the instruments, currency pairs, rates or indices at fault, the worst first
 * @param problem whose kind is the check, and whose statement is written to follow the date
 */
public record Unmet(LocalDate date, List<String> ids, Problem problem) {
    /** The problem is placed at the index, the day and the worst of the ids, so that its remedies lead there. */
    static Unmet of(Run run, LocalDate date, List<String> ids, Problem problem) {
        return new Unmet(
                date,
                ids,
                problem.at(place -> place.index(run.definition().id())
                        .subject(ids.isEmpty() ? "" : ids.get(0))
                        .date(place.date() == null ? date : place.date())));
    }
}
