package org.plumbline.data.internal.weights;

import java.time.LocalDate;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.stream.Stream;
import org.plumbline.data.Impact;
import org.plumbline.data.Overtaken;
import org.plumbline.data.State;
import org.plumbline.data.internal.Archive;
import org.plumbline.data.internal.restating.ImpactStudy;
import org.plumbline.data.internal.state.Verdicts;
import org.plumbline.data.store.Submission;
import org.plumbline.model.Progress;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.internal.problem.Remedy;
import org.plumbline.model.review.Finding;
import org.plumbline.model.review.internal.NameMatch;
import org.plumbline.model.review.internal.Withdrawal;

/** The review of a selection party's weight files, and the verdicts on them. Only what is approved here reaches a calculation. */
public final class Reviews {
    private final Archive archive;

    public Reviews(Archive archive) {
        this.archive = archive;
    }

    /** Reads and checks a file, and stores nothing. A file that cannot be read has a review too, with its errors. */
    public Review review(ReviewRequest request) {
        State state = archive.state();
        Review review = new FileReview(archive, state, request).review();
        if (!review.canBeApproved()) return review;
        Submission approval = draft(review, true, "a reviewer", "").submission();
        return review.with(impact(
                state,
                state.verdicts().with(approval),
                approval.index(),
                review.rebalanceDays().get(0)));
    }

    /** The same review on the workspace as it stands now. */
    public Review current(Review seen) {
        return archive.state().entry() == seen.entry() ? seen : review(seen.request());
    }

    /**
     * Refuses a file with errors, and one with warnings but no reason.
     *
     * @throws Overtaken if what was stored since the review changes its weights, its findings or its impact
     */
    public Submission approve(Review seen, String by, String reason) {
        VerdictDraft.requireApprovable(seen.request().file(), seen.findings(), by, reason);
        return archive.exclusively(() -> {
            Review now = current(seen);
            VerdictDraft draft = draft(now, true, by, reason);
            if (!findings(seen).containsAll(findings(now))
                    || !draft.submission()
                            .weights()
                            .equals(draft(seen, true, by, reason).submission().weights())
                    || isWider(now.impact(), seen.impact()))
                throw overtaken(seen.request().file());
            return draft.store(archive);
        });
    }

    /** Without a reason, the file's errors are the reason; a file without errors needs one. Refuses the file that is in force. */
    public Submission reject(Review seen, String by, String reason) {
        return reject(draft(seen, false, by, reason), seen.canBeApproved(), seen.rebalanceDays());
    }

    /** The same for a draft. With no days, a file that is in force for any day is refused. */
    public Submission reject(VerdictDraft draft, boolean needsReason, List<LocalDate> days) {
        Submission rejection = draft.submission();
        return archive.exclusively(() -> {
            archive.state().approvalsInForce(rejection.index()).descendingMap().forEach((day, approval) -> {
                if (approval.sha256().equals(rejection.sha256()) && (days.isEmpty() || days.contains(day)))
                    throw Problem.of(
                                    Fault.CONFLICT,
                                    "{file} is the approved file for {day}, and a rejection would leave it in force. Nothing was stored.",
                                    rejection.file(),
                                    day)
                            .at(place -> place.index(approval.index()).date(day))
                            .instruct(Remedy.Action.WITHDRAW_APPROVAL, "Take the approval back with weights withdraw.")
                            .refusal();
            });
            if (needsReason) Archive.requireText(rejection.reason(), "a reason");
            Archive.requireText(rejection.reviewer(), "the reviewer's name");
            return draft.store(archive);
        });
    }

    /** What taking back the approval for a day would do to published levels. Refuses a day that has none. */
    public Impact impactOfWithdrawal(String index, LocalDate day) {
        return impactOfWithdrawal(archive.state(), index, day);
    }

    /**
     * Takes back the approval that is in force for a day, and returns it. Both stay on record.
     *
     * @throws Overtaken if it would now move other published levels than those that were seen
     */
    public Submission withdraw(String index, LocalDate day, String by, String reason, Impact seen) {
        Archive.requireText(reason, "a reason");
        Archive.requireText(by, "the reviewer's name");
        return archive.exclusively(() -> {
            State state = archive.state();
            Submission approval = approvalToWithdraw(state, index, day);
            if (isWider(impactOfWithdrawal(state, index, day), seen)) throw overtaken(approval.file());
            archive.records().submissionLog().withdraw(approval, day, by.strip(), reason.strip());
            return approval;
        });
    }

    /** Of a file as it is checked now, with no verdict. */
    public ReviewRecord record(Review review) {
        return recordsAt(archive.state()).of(review);
    }

    public ReviewRecord record(Submission verdict) {
        return recordsAt(archive.state()).of(verdict);
    }

    /** The records as they stood in a state, for a report. */
    public ReviewRecords recordsAt(State state) {
        return new ReviewRecords(archive, state);
    }

    /** The names that are remembered for an index's files. */
    public List<NameMatch> matches(String index) {
        State state = archive.state();
        return NameMatches.onRecord(archive, state, state.catalog().require(index));
    }

    private Impact impactOfWithdrawal(State state, String index, LocalDate day) {
        Submission approval = approvalToWithdraw(state, index, day);
        Withdrawal taken = new Withdrawal(
                state.entry() + 1, archive.clock().instant(), approval.index(), day, approval.entry(), "", "");
        return impact(state, state.verdicts().with(taken), approval.index(), day);
    }

    private static Submission approvalToWithdraw(State state, String typed, LocalDate day) {
        String index = state.catalog().require(typed);
        NavigableMap<LocalDate, Submission> inForce = state.approvalsInForce(index);
        Submission approval = inForce.get(day);
        if (approval == null) {
            Problem none = Problem.of(Fault.NOT_FOUND, "no approval of {index} is in force for {day}.", index, day);
            List<String> near = Stream.of(inForce.lowerKey(day), inForce.higherKey(day))
                    .filter(Objects::nonNull)
                    .map(String::valueOf)
                    .toList();
            throw (near.isEmpty()
                            ? none
                            : none.advise("The nearest that has one is {days}.", String.join(" or ", near)))
                    .refusal();
        }
        if (!approval.index().equals(index))
            throw Problem.of(
                            Fault.NOT_ALLOWED,
                            "{index} takes its weights for {day} from {parent}, which it extends.",
                            index,
                            day,
                            approval.index())
                    .advise("Withdraw the approval for {parent}.", approval.index())
                    .refusal();
        return approval;
    }

    private Impact impact(State state, Verdicts changed, String index, LocalDate from) {
        return new ImpactStudy(archive, state, Progress.NONE)
                .of(
                        () -> state.with(changed),
                        from,
                        other -> state.catalog().lineage(other).contains(index));
    }

    private VerdictDraft draft(Review review, boolean isApproved, String by, String reason) {
        return VerdictDraft.of(review, isApproved, by, reason, archive.clock().instant());
    }

    private static List<Finding> findings(Review review) {
        return review.findings().stream().map(Finding::of).toList();
    }

    private static boolean isWider(Impact now, Impact seen) {
        return !now.isNone() && !now.equals(seen);
    }

    private static Overtaken overtaken(String file) {
        return new Overtaken(Problem.of(
                        Fault.BUSY,
                        "the workspace changed while {file} was under review, and the review is no longer the same. Nothing was stored.",
                        file)
                .advise("Look at it again."));
    }
}
