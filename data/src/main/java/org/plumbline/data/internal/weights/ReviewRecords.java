package org.plumbline.data.internal.weights;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.plumbline.data.State;
import org.plumbline.data.internal.Archive;
import org.plumbline.data.internal.legacy.OldRecords;
import org.plumbline.data.store.Submission;
import org.plumbline.data.store.internal.ReviewDetails;
import org.plumbline.model.market.Instrument;
import org.plumbline.model.review.internal.DayOutcome;
import org.plumbline.model.review.internal.FileOrigin;
import org.plumbline.model.review.internal.Trade;
import org.plumbline.model.review.internal.Withdrawal;

/** Gathers the record of a review, from a review at hand or from what was stored with a verdict. */
public final class ReviewRecords {
    private final Archive archive;
    private final State state;
    private final Map<String, List<Lapse>> lapsesByIndex = new HashMap<>();

    ReviewRecords(Archive archive, State state) {
        this.archive = archive;
        this.state = state;
    }

    ReviewRecord of(Review review) {
        ReviewRequest file = review.request();
        return record(
                file.index(),
                file.file(),
                review.sha256(),
                VerdictDraft.detailsOf(review),
                Optional.empty(),
                List.of());
    }

    public ReviewRecord of(Submission made) {
        return record(
                made.index(),
                made.file(),
                made.sha256(),
                archive.records().submissionLog().details(made).orElseGet(() -> ofOldFormat(made)),
                Optional.of(new ReviewRecord.Verdict(
                        made.approved(), made.reviewer(), made.at(), made.reason(), made.entry())),
                sequels(made));
    }

    private ReviewRecord record(
            String index,
            String file,
            String sha256,
            ReviewDetails details,
            Optional<ReviewRecord.Verdict> verdict,
            List<ReviewRecord.Sequel> sequels) {
        Map<String, String> matches = new TreeMap<>();
        details.matches().stream()
                .filter(match -> !match.id().isEmpty())
                .forEach(match -> matches.put(match.written(), match.id()));
        return new ReviewRecord(
                index,
                state.catalog()
                        .find(index)
                        .map(id -> state.catalog().settings(id).text("name"))
                        .orElse(""),
                file,
                sha256,
                details.origin(),
                details.received(),
                details.days(),
                details.findings().stream()
                        .map(finding -> new ReviewRecord.Remark(finding.isError(), finding.text()))
                        .toList(),
                details.notes(),
                matches,
                verdict,
                sequels,
                verdict.filter(ReviewRecord.Verdict::isApproved)
                        .map(given -> lapses(index, given.entry()))
                        .orElse(List.of()),
                state.isSynthetic());
    }

    private List<Lapse> lapses(String index, int approval) {
        // A salvage may have lost the definition.
        if (state.catalog().find(index).isEmpty()) return List.of();
        return lapsesByIndex.computeIfAbsent(index, id -> Lapse.all(state, id)).stream()
                .filter(lapse -> lapse.approval().entry() == approval)
                .toList();
    }

    /** For each day, whatever first ended the approval. */
    private List<ReviewRecord.Sequel> sequels(Submission made) {
        if (!made.approved()) return List.of();
        Map<LocalDate, ReviewRecord.Sequel> ended = new HashMap<>();
        Set<LocalDate> days = Set.copyOf(made.rebalanceDays());
        // Only the approval in force can be withdrawn, so a withdrawal comes before any later file.
        for (Withdrawal taken : state.verdicts().withdrawals()) {
            if (taken.approval() == made.entry())
                ended.put(
                        taken.rebalanceDay(),
                        new ReviewRecord.Sequel(taken.rebalanceDay(), true, taken.by(), taken.at(), taken.reason()));
        }
        for (Submission later : state.verdicts().submissions()) {
            if (later.entry() <= made.entry()
                    || !later.approved()
                    || !later.index().equals(made.index())) continue;
            later.rebalanceDays().stream()
                    .filter(days::contains)
                    .forEach(day -> ended.putIfAbsent(
                            day,
                            new ReviewRecord.Sequel(
                                    day, false, later.reviewer(), later.at(), later.file() + " was approved")));
        }
        return ended.values().stream()
                .sorted(Comparator.comparing(ReviewRecord.Sequel::at).thenComparing(ReviewRecord.Sequel::rebalanceDay))
                .toList();
    }

    /** Formats 1 and 2 kept the weights and the findings, and no more. */
    private ReviewDetails ofOldFormat(Submission made) {
        SortedMap<LocalDate, List<Trade>> trades = new TreeMap<>();
        for (Submission.Weight row : made.weights()) {
            String name = state.data()
                    .instruments()
                    .find(row.id())
                    .map(Instrument::name)
                    .orElse("");
            trades.computeIfAbsent(row.rebalanceDay(), day -> new ArrayList<>())
                    .add(new Trade(row.id(), name, Double.NaN, row.weight()));
        }
        return new ReviewDetails(
                FileOrigin.UNKNOWN,
                null,
                trades.entrySet().stream()
                        .map(day -> new DayOutcome(
                                day.getKey(), null, "", Double.NaN, Double.NaN, List.of(), day.getValue()))
                        .toList(),
                made.findings()
                        .lines()
                        .map(line ->
                                new ReviewDetails.Remark(OldRecords.isError(line), OldRecords.withoutSeverity(line)))
                        .toList(),
                List.of(),
                List.of());
    }
}
