package org.plumbline.data.report;

import java.time.LocalDate;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plumbline.data.State;
import org.plumbline.data.Workspace;
import org.plumbline.data.internal.weights.Lapse;
import org.plumbline.data.internal.weights.ReviewRecord;
import org.plumbline.data.internal.weights.ReviewRecords;
import org.plumbline.data.report.internal.Spreadsheet;
import org.plumbline.data.report.internal.TableSheet.Column;
import org.plumbline.model.Words;

/** The verdicts on an index's weight files for a period, and what became of each approval. */
final class WeightFiles {
    private static final int MOST_FINDINGS = 8;

    private final List<ReviewRecord> records;
    private final Predicate<LocalDate> isInPeriod;

    WeightFiles(Workspace workspace, State state, String index, Predicate<LocalDate> isInPeriod) {
        this.isInPeriod = isInPeriod;
        ReviewRecords onRecord = workspace.weights().reviews().recordsAt(state);
        this.records = state.submissions(index).stream()
                .map(onRecord::of)
                .filter(made -> made.rebalanceDays().isEmpty()
                        || made.rebalanceDays().stream().anyMatch(isInPeriod))
                .toList();
    }

    void write(Spreadsheet spreadsheet) {
        spreadsheet.tableOf(
                "Weight submissions",
                "Every file received for this period, and what became of it. A later approval supersedes an earlier one.",
                records,
                made -> List.of(
                        verdict(made).at(),
                        made.file(),
                        Words.some(
                                made.rebalanceDays().stream()
                                        .map(LocalDate::toString)
                                        .toList(),
                                3),
                        standing(made),
                        verdict(made).by(),
                        verdict(made).reason(),
                        findings(made),
                        made.origin().isKnown() ? Words.capital(made.origin().words()) : "",
                        Stream.concat(
                                        sequels(made).map(WeightFiles::words),
                                        lapses(made)
                                                .map(lapse -> lapse.problem()
                                                        .statement()
                                                        .toString()))
                                .collect(Collectors.joining("\n"))),
                Column.moment("Recorded"),
                Column.text("File").atMost(22),
                Column.text("Rebalance days").atMost(14),
                Column.text("Verdict").atMost(14),
                Column.text("By").atMost(14),
                Column.text("Reason").atMost(24),
                Column.text("Findings").atMost(40),
                Column.text("Read from").atMost(24),
                Column.text("Since then").atMost(26));
    }

    /** An approval that no longer counts must not read as one that does. */
    private String standing(ReviewRecord made) {
        if (!verdict(made).isApproved()) return "Rejected";
        if (lapses(made).anyMatch(Lapse::isUnused)) return "Approved, but not used";
        if (lapses(made).findAny().isPresent()) return "Approved, but now in breach";
        String ends = sequels(made)
                .map(sequel -> sequel.isWithdrawal() ? "withdrawn" : "superseded")
                .distinct()
                .collect(Collectors.joining(" and "));
        boolean isWhole = sequels(made).count()
                == made.rebalanceDays().stream().filter(isInPeriod).count();
        return ends.isEmpty() ? "Approved" : "Approved, then " + ends + (isWhole ? "" : " in part");
    }

    private Stream<ReviewRecord.Sequel> sequels(ReviewRecord made) {
        return made.sequels().stream().filter(sequel -> isInPeriod.test(sequel.rebalanceDay()));
    }

    private Stream<Lapse> lapses(ReviewRecord made) {
        return made.lapses().stream().filter(lapse -> isInPeriod.test(lapse.rebalanceDay()));
    }

    private static String words(ReviewRecord.Sequel sequel) {
        return (sequel.isWithdrawal() ? "Withdrawn for " : "Superseded for ") + sequel.rebalanceDay() + " by "
                + sequel.by() + ": " + sequel.reason();
    }

    private static String findings(ReviewRecord made) {
        int more = made.findings().size() - MOST_FINDINGS;
        return made.findings().stream()
                        .limit(MOST_FINDINGS)
                        .map(finding -> (finding.isError() ? "error: " : "warning: ") + finding.text())
                        .collect(Collectors.joining("\n"))
                + (more > 0 ? "\nand " + more + " more" : "");
    }

    private static ReviewRecord.Verdict verdict(ReviewRecord made) {
        return made.verdict().orElseThrow();
    }
}
