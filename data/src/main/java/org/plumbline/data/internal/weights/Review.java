package org.plumbline.data.internal.weights;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.plumbline.data.Impact;
import org.plumbline.data.read.internal.weights.WeightReading;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.review.WeightReview;
import org.plumbline.model.review.internal.DayOutcome;
import org.plumbline.model.review.internal.Doubt;
import org.plumbline.model.review.internal.Unmatched;

/**
 * A weight file that has been read and checked. Nothing of it is stored until a verdict is given.
 *
 * @param request with the index's id as the catalog has it
 * @param entry the audit entry that the workspace stood at
 * @param received the day of receipt that was taken; null if it is unknown
 * @param days at least one
 * @param findings those of the file as a whole and of every day, errors first
 * @param notes remarks that are no findings
 * @param impact what approving it would do to published levels
 */
public record Review(
        ReviewRequest request,
        int entry,
        WeightReading reading,
        @Nullable LocalDate received,
        List<Day> days,
        List<Doubt> findings,
        List<Problem> notes,
        Impact impact) {

    /**
     * The review for one rebalance.
     *
     * @param eligible the ids of the instruments that may be given a weight
     */
    public record Day(WeightReview review, DayOutcome outcome, List<Unmatched> unmatched, List<String> eligible) {}

    public boolean canBeApproved() {
        return findings.stream().noneMatch(Doubt::isError);
    }
}
