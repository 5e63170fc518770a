package org.plumbline.data.internal.weights;

import java.io.Writer;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plumbline.data.Impact;
import org.plumbline.data.read.ReadOptions;
import org.plumbline.data.read.internal.outcome.Candidate;
import org.plumbline.data.read.internal.outcome.WeightReading;
import org.plumbline.data.read.internal.weights.WeightReader;
import org.plumbline.data.store.Sha256;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.review.WeightReview;
import org.plumbline.model.review.internal.DayOutcome;
import org.plumbline.model.review.internal.Doubt;
import org.plumbline.model.review.internal.FileOrigin;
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
 * @param matches those that the file needed, and those that the reviewer has had forgotten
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
        List<Match> matches,
        Impact impact) {
    /** What a name stands for. It is new if it is said with this review, and an empty id forgets an earlier one. */
    public record Match(String written, String id, boolean isNew) {}

    /**
     * The review for one rebalance.
     *
     * @param eligible the ids of the instruments that may be given a weight
     */
    public record Day(WeightReview review, DayOutcome outcome, List<Unmatched> unmatched, List<String> eligible) {}

    public boolean canBeApproved() {
        return findings.stream().noneMatch(Doubt::isError);
    }

    public String sha256() {
        return Sha256.of(request.content());
    }

    /** Unknown if no column was read. */
    public FileOrigin origin() {
        return reading.chosen().map(Candidate::origin).orElse(FileOrigin.UNKNOWN);
    }

    /** What to read the file with so that any column of any page is taken. Both count from 0. */
    public ReadOptions optionsFor(int page, int column) {
        return WeightReader.optionsFor(reading, page, column, ReadOptions.NONE);
    }

    public List<LocalDate> rebalanceDays() {
        return days.stream()
                .flatMap(day -> Stream.ofNullable(day.outcome().rebalanceDay()))
                .toList();
    }

    public List<WeightReview> weightReviews() {
        return days.stream().map(Day::review).toList();
    }

    /** As CSV, to send back to the selection party. */
    public void writeFindings(Writer out) {
        FindingsFile.write(request.file(), weightReviews(), out);
    }

    Review with(Impact studied) {
        return new Review(request, entry, reading, received, days, findings, notes, matches, studied);
    }
}
