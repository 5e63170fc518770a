package org.plumbline.data;

import java.io.Writer;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.plumbline.data.internal.Archive;
import org.plumbline.data.internal.weights.FindingsFile;
import org.plumbline.data.internal.weights.Review;
import org.plumbline.data.internal.weights.ReviewRequest;
import org.plumbline.data.internal.weights.Reviews;
import org.plumbline.data.internal.weights.VerdictDraft;
import org.plumbline.data.read.ReadOptions;
import org.plumbline.data.store.Submission;
import org.plumbline.model.Refusal;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.internal.problem.Refused;
import org.plumbline.model.review.Finding;
import org.plumbline.model.review.WeightReview;
import org.plumbline.model.review.internal.Doubt;
import org.plumbline.model.review.internal.Doubts;

/**
 * The review of a selection party's weight files. Only what is approved here reaches a calculation.
 *
 * @deprecated For Plumbline's own use. See the supported API in the manual.
 */
@Deprecated
public final class WeightDesk {
    private final Archive archive;

    /**
     * A file with its review for each rebalance day, and remarks that are no findings.
     *
     * @param impact what approving it would do to published levels
     * @param again gives the review on the workspace as it now stands; empty if that has not moved
     */
    public record Checked(
            String index,
            String file,
            byte[] content,
            List<WeightReview> days,
            List<String> notes,
            Impact impact,
            Supplier<Optional<Checked>> again) {
        public Checked(String index, String file, byte[] content, List<WeightReview> days, List<String> notes) {
            this(index, file, content, days, notes, Impact.NONE, Optional::empty);
        }

        public List<Finding> findings() {
            return new Doubts<>(
                    days.stream()
                            .flatMap(day -> Finding.doubtsBehind(day.findings()).stream())
                            .toList(),
                    Finding::of);
        }

        public boolean canBeApproved() {
            return days.stream().noneMatch(WeightReview::hasErrors);
        }

        /** As CSV, to send back to the selection party. */
        public void writeFindings(Writer out) {
            FindingsFile.write(file, days, out);
        }
    }

    /** Carries a review inside a {@link Checked}, which cannot gain a component. */
    private record Behind(Reviews reviews, Review review) implements Supplier<Optional<Checked>> {
        Checked checked() {
            ReviewRequest file = review.request();
            return new Checked(
                    file.index(),
                    file.file(),
                    file.content(),
                    review.weightReviews(),
                    Problem.texts(review.notes()),
                    review.impact(),
                    this);
        }

        boolean isOf(Checked checked) {
            return checked.days().equals(review.weightReviews());
        }

        @Override
        public Optional<Checked> get() {
            Review now = reviews.current(review);
            return now.entry() == review.entry() ? Optional.empty() : Optional.of(new Behind(reviews, now).checked());
        }
    }

    WeightDesk(Archive archive) {
        this.archive = archive;
    }

    /** The whole of a review, with what was read and the limits. It is no part of the API. */
    public Reviews reviews() {
        return new Reviews(archive);
    }

    /**
     * Checks a file and stores nothing.
     *
     * @param rebalanceDay null for all the days that the file names
     * @param received null for today
     */
    public Checked check(
            String index,
            Path file,
            ReadOptions options,
            @Nullable LocalDate rebalanceDay,
            @Nullable LocalDate received) {
        return check(ReviewRequest.of(index, file)
                .withOptions(options)
                .withRebalanceDay(rebalanceDay)
                .withReceived(received));
    }

    /** The same for the demo's sample of a file with faults. */
    public Checked checkSample(String index, @Nullable LocalDate rebalanceDay) {
        return check(ReviewRequest.sample(index).withRebalanceDay(rebalanceDay));
    }

    /** The same for a file that exists only in memory. */
    public Checked check(
            String index,
            String name,
            byte[] content,
            ReadOptions options,
            @Nullable LocalDate rebalanceDay,
            @Nullable LocalDate received) {
        return check(new ReviewRequest(index, name, content, options, rebalanceDay, received, Map.of()));
    }

    private Checked check(ReviewRequest request) {
        Review review = reviews().review(request);
        if (review.reading().chosen().isEmpty())
            throw new Refused(review.reading().errors());
        return new Behind(reviews(), review).checked();
    }

    /**
     * Refuses a file with errors, and one with warnings but no reason.
     *
     * @throws Overtaken if what was stored since the check changes its findings or its impact
     */
    public void approve(Checked checked, String by, String reason) {
        if (checked.again() instanceof Behind behind && behind.isOf(checked)) {
            reviews().approve(behind.review(), by, reason);
            return;
        }
        VerdictDraft.requireApprovable(checked.file(), Finding.doubtsBehind(checked.findings()), by, reason);
        archive.exclusively(() -> draft(checked, true, by, reason).store(archive));
    }

    /** Without a reason, the file's errors are the reason; a file without errors needs one. Refuses the file that is in force. */
    public void reject(Checked checked, String by, String reason) {
        if (checked.again() instanceof Behind behind && behind.isOf(checked)) {
            reviews().reject(behind.review(), by, reason);
            return;
        }
        VerdictDraft draft = draft(checked, false, by, reason);
        reviews().reject(draft, checked.canBeApproved(), draft.submission().rebalanceDays());
    }

    /** Even a file that cannot be read can be rejected and kept. */
    public Checked unreadable(String index, Path file, Refusal why) {
        // The whole file is at fault, so the row stays in the words and marks no line of a review.
        List<Finding> findings = new Doubts<>(
                Problem.behind(why).stream()
                        .map(problem ->
                                new Doubt(Doubt.WEIGHTS, true, Problem.of(problem.kind(), "{problem}", problem)))
                        .toList(),
                Finding::of);
        return new Checked(
                archive.state().catalog().require(index),
                String.valueOf(file.getFileName()),
                ReviewRequest.of(index, file).content(),
                List.of(new WeightReview(null, List.of(), findings, Double.NaN, "", Double.NaN, Double.NaN)),
                List.of());
    }

    public WeightPlanner planner(String index) {
        return new WeightPlanner(archive, index);
    }

    /** Writes a submitted file as it was received. */
    public void saveOriginal(Submission submission, Path file) {
        Disk.writeWhole(file, out -> out.write(archive.records().original(submission)));
    }

    /** Of a review that a program has put together itself. */
    private VerdictDraft draft(Checked checked, boolean isApproved, String by, String reason) {
        return VerdictDraft.of(
                ReviewRequest.of(checked.index(), checked.file(), checked.content()),
                0,
                checked.days(),
                new VerdictDraft.Ruling(isApproved, by, reason, archive.clock().instant()));
    }
}
