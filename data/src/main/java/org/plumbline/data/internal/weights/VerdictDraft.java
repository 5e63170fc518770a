package org.plumbline.data.internal.weights;

import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.plumbline.data.internal.Archive;
import org.plumbline.data.store.Sha256;
import org.plumbline.data.store.Submission;
import org.plumbline.data.store.internal.NotedProblem;
import org.plumbline.data.store.internal.ReviewDetails;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Measure;
import org.plumbline.model.internal.problem.Place;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.review.Finding;
import org.plumbline.model.review.WeightReview;
import org.plumbline.model.review.internal.Doubt;

/** A verdict on a weight file with all that is kept of its review, before it is stored. */
public record VerdictDraft(
        Submission submission, byte[] content, List<Doubt> findings, Optional<ReviewDetails> details) {
    /** Who decided what about a file, and when. */
    public record Ruling(boolean isApproved, String by, String reason, Instant at) {}

    static VerdictDraft of(Review review, boolean isApproved, String by, String reason, Instant at) {
        ReviewRequest file = review.request();
        VerdictDraft bare =
                of(file, review.entry() + 1, review.weightReviews(), new Ruling(isApproved, by, reason, at));
        return new VerdictDraft(bare.submission(), bare.content(), bare.findings(), Optional.of(detailsOf(review)));
    }

    /** With only the weights and the findings. A file with errors that is rejected for no other reason is rejected for those. */
    public static VerdictDraft of(ReviewRequest file, int entry, List<WeightReview> days, Ruling ruling) {
        List<Submission.Weight> weights = new ArrayList<>();
        for (WeightReview review : days) {
            LocalDate day = review.rebalanceDay();
            for (WeightReview.Line line : review.lines()) {
                // An approved file's unknown rows have no weight, and must never be taken for an instrument.
                if (day != null
                        && line.row() > 0
                        && Double.isFinite(line.weight())
                        && (line.known() || !ruling.isApproved()))
                    weights.add(new Submission.Weight(day, line.id(), line.weight(), line.row()));
            }
        }
        List<Doubt> findings = days.stream()
                .flatMap(day -> Finding.doubtsBehind(day.findings()).stream())
                .toList();
        boolean hasErrors = findings.stream().anyMatch(Doubt::isError);
        Submission submission = new Submission(
                entry,
                ruling.at(),
                file.index(),
                file.file(),
                Sha256.of(file.content()),
                ruling.isApproved(),
                ruling.by().strip(),
                hasErrors && ruling.reason().isBlank()
                        ? "The file has errors"
                        : ruling.reason().strip(),
                findings.stream().map(doubt -> Finding.of(doubt).message()).collect(Collectors.joining("\n")),
                weights);
        return new VerdictDraft(submission, file.content(), findings, Optional.empty());
    }

    static ReviewDetails detailsOf(Review review) {
        return new ReviewDetails(
                review.origin(),
                review.received(),
                review.days().stream().map(Review.Day::outcome).toList(),
                review.findings().stream()
                        .map(doubt -> new ReviewDetails.Remark(
                                doubt.isError(), (doubt.source() == null ? "" : doubt.source() + ": ") + doubt.text()))
                        .toList(),
                review.notes().stream().map(note -> note.statement().toString()).toList(),
                review.matches().stream()
                        .map(match -> new ReviewDetails.Match(match.written(), match.id(), match.isNew()))
                        .toList());
    }

    /** Refuses a file with errors, and one with warnings but no reason. */
    public static void requireApprovable(String file, List<Doubt> findings, String by, String reason) {
        long errors = findings.stream().filter(Doubt::isError).count();
        if (errors > 0)
            throw Problem.of(
                            Fault.NOT_ALLOWED,
                            "{file} has {errors} and was not approved.",
                            Place.inFile(file),
                            Measure.count(errors, "error"))
                    .advise("Ask for a corrected file.")
                    .refusal();
        if (!findings.isEmpty() && reason.isBlank())
            throw Problem.of(
                            Fault.NOT_GIVEN,
                            "{file} has {warnings} and was not approved.",
                            Place.inFile(file),
                            Measure.count(findings.size(), "warning"))
                    .advise("Give a reason to approve it all the same.")
                    .refusal();
        Archive.requireText(by, "the reviewer's name");
    }

    /** Returns the verdict as it is on record. The caller holds the store. */
    public Submission store(Archive archive) {
        archive.records().submissionLog().add(submission, content, problems(), details);
        List<Submission> all = archive.state().verdicts().submissions();
        return all.get(all.size() - 1);
    }

    private List<NotedProblem> problems() {
        // Without every kind, whoever reads the record must go by its words.
        if (findings.stream().anyMatch(doubt -> doubt.problem().is(Fault.PROSE))) return List.of();
        return findings.stream()
                .map(Doubt::problem)
                .map(problem -> new NotedProblem(
                        submission.index(),
                        problem.kind().name(),
                        problem.statement().toString()))
                .toList();
    }
}
