package org.plumbline.model.control.internal;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.plumbline.model.formula.Run;
import org.plumbline.model.internal.problem.Term;
import org.plumbline.model.review.internal.Doubt;
import org.plumbline.model.working.Holding;

/**
 * What a check may look at for one index's publication as a whole.
 *
 * @param date the day to be closed
 * @param after the days after this one, up to {@code until}, are due to have a level
 * @param restated what the publication would change of earlier ones
 * @param underlying the index that an overlay is on
 * @param lateFindings open findings about published days, which arose only after those were published
 * @param formerRebalance the last published rebalance as it went out, if today's data might give another
 * @param closer who closes; empty while four eyes is off
 * @param hold the one that a person has put on the index, if any
 */
public record CloseEvidence(
        Run run,
        LocalDate date,
        LocalDate after,
        LocalDate until,
        Optional<Restated> restated,
        Optional<Underlying> underlying,
        List<Doubt> lateFindings,
        Optional<FormerRebalance> formerRebalance,
        Optional<String> closer,
        Optional<Hold> hold) {
    /** Published levels that would change, and the first day of those. */
    public record Restated(LocalDate from, String summary) {}

    /** Where the index under an overlay stands, with the names of the checks that it does not meet. */
    public record Underlying(String index, boolean isHeld, Optional<Term> unmetChecks) {}

    /** The holdings after a published day's close: as they were published, and on today's data. */
    public record FormerRebalance(LocalDate date, List<Holding> published, List<Holding> recalculated) {}
}
