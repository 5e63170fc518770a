package org.plumbline.data.store;

import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.plumbline.data.store.internal.EntryKind;
import org.plumbline.data.store.internal.NotedProblem;
import org.plumbline.data.store.internal.ReviewDetails;
import org.plumbline.model.Words;
import org.plumbline.model.review.internal.NameMatch;
import org.plumbline.model.review.internal.Withdrawal;

/**
 * The weight files on record: their verdicts, what their reviews saw, and the approvals that were taken back.
 *
 * @deprecated For Plumbline's own use. See the supported API in the manual.
 */
@Deprecated
public final class SubmissionLog {
    /** The audit trail's action for an approval that is taken back. */
    public static final String WITHDRAWAL = "withdrawal";

    private final Store store;

    SubmissionLog(Store store) {
        this.store = store;
    }

    /** Oldest first. */
    List<Submission> upTo(int entry) {
        Map<Integer, List<Submission.Weight>> weights = new HashMap<>();
        store.query(
                "SELECT entry, rebalance_date, id, weight, file_row FROM submitted_weight WHERE entry <= ? ORDER BY entry, seq",
                row -> weights.computeIfAbsent(row.getInt(1), key -> new ArrayList<>())
                        .add(new Submission.Weight(
                                LocalDate.parse(row.getString(2)), row.getString(3), row.getDouble(4), row.getInt(5))),
                entry);
        return store.query(
                "SELECT s.*, recorded_at FROM submission s JOIN audit a ON a.entry = s.entry WHERE s.entry <= ? ORDER BY s.entry",
                row -> new Submission(
                        row.getInt("entry"),
                        Instant.parse(row.getString("recorded_at")),
                        row.getString("index_id"),
                        row.getString("file"),
                        row.getString("sha256"),
                        row.getInt("approved") == 1,
                        row.getString("reviewer"),
                        row.getString("reason"),
                        row.getString("findings"),
                        weights.getOrDefault(row.getInt("entry"), List.of())),
                entry);
    }

    /** The entry and the time of the draft are set by the store. */
    public void add(Submission draft, byte[] original, List<NotedProblem> problems, Optional<ReviewDetails> details) {
        String days = Words.some(
                details.map(SubmissionLog::daysOf).orElseGet(draft::rebalanceDays).stream()
                        .map(LocalDate::toString)
                        .toList(),
                3);
        String summary = draft.index() + ": " + draft.file() + " " + draft.verdict()
                + (days.isEmpty() ? "" : " for " + days)
                + details.map(SubmissionLog::reading).orElse("")
                + (draft.reason().isEmpty() ? "" : ". Reason: " + draft.reason());
        store.append(draft.reviewer(), draft.approved() ? EntryKind.APPROVAL : EntryKind.REJECTION, summary, rows -> {
            rows.insert(
                    "submission",
                    draft.index(),
                    draft.file(),
                    draft.sha256(),
                    draft.approved() ? 1 : 0,
                    draft.reviewer(),
                    draft.reason(),
                    draft.findings());
            rows.insert("submission_file", original);
            ProblemRows.write(rows, problems);
            details.ifPresent(seen -> ReviewRows.write(rows, seen));
            draft.weights()
                    .forEach(row -> rows.insert(
                            "submitted_weight",
                            row.rebalanceDay().toString(),
                            row.id(),
                            row.weight() + 0.0,
                            row.row()));
        });
    }

    private static String reading(ReviewDetails details) {
        List<String> matches = details.matches().stream()
                .filter(ReviewDetails.Match::isNew)
                .map(match -> match.written() + (match.id().isEmpty() ? " is forgotten" : " is " + match.id()))
                .toList();
        return (details.origin().isKnown() ? ", from " + details.origin().words() : "")
                + (matches.isEmpty() ? "" : ". Matched: " + Words.some(matches, 5));
    }

    /** Empty for a verdict of version 1.0 or 1.1. */
    public Optional<ReviewDetails> details(Submission submission) {
        return ReviewRows.read(store, submission.entry());
    }

    /** The rebalances that a verdict is for. A file that could not be read has no weights to tell them by. */
    public List<LocalDate> daysOf(Submission made) {
        if (!made.weights().isEmpty()) return made.rebalanceDays();
        return details(made).map(SubmissionLog::daysOf).orElse(List.of());
    }

    private static List<LocalDate> daysOf(ReviewDetails details) {
        return details.days().stream()
                .flatMap(day -> Stream.ofNullable(day.rebalanceDay()))
                .toList();
    }

    /** Of every index, oldest first. */
    public List<NameMatch> matches(int entry) {
        if (entry == 0 || store.format() < 3) return List.of();
        return store.query(
                "SELECT index_id, written, id, reviewer, recorded_at FROM matched_name m JOIN submission s ON s.entry = m.entry JOIN audit a ON a.entry = m.entry WHERE is_new = 1 AND m.entry <= ? ORDER BY m.entry, m.seq",
                row -> new NameMatch(
                        row.getString(1),
                        row.getString(2),
                        row.getString(3),
                        row.getString(4),
                        Instant.parse(row.getString(5))),
                entry);
    }

    /** Of every index, oldest first. */
    public List<Withdrawal> withdrawals(int entry) {
        if (entry == 0 || store.format() < 3) return List.of();
        return store.query(
                "SELECT w.entry, recorded_at, index_id, rebalance_date, approval_entry, actor, reason FROM approval_withdrawal w JOIN audit a ON a.entry = w.entry WHERE w.entry <= ? ORDER BY w.entry",
                row -> new Withdrawal(
                        row.getInt(1),
                        Instant.parse(row.getString(2)),
                        row.getString(3),
                        LocalDate.parse(row.getString(4)),
                        row.getInt(5),
                        row.getString(6),
                        row.getString(7)),
                entry);
    }

    public void withdraw(Submission approval, LocalDate day, String by, String reason) {
        store.append(
                by,
                EntryKind.WITHDRAWAL,
                approval.index() + ": the approval of " + approval.file() + " for " + day + " is withdrawn. Reason: "
                        + reason,
                rows -> rows.insert("approval_withdrawal", approval.index(), day.toString(), approval.entry(), reason));
    }
}
