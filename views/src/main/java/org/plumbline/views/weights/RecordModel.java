package org.plumbline.views.weights;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.plumbline.data.State;
import org.plumbline.data.internal.weights.Lapse;
import org.plumbline.data.internal.weights.ReviewRecord;
import org.plumbline.data.internal.weights.ReviewRecords;
import org.plumbline.data.internal.weights.Reviews;
import org.plumbline.data.report.internal.ReviewWorkbook;
import org.plumbline.data.store.Submission;
import org.plumbline.model.Words;
import org.plumbline.model.review.internal.NameMatch;
import org.plumbline.views.View;
import org.plumbline.views.parts.Formats;
import org.plumbline.views.session.Desk;
import org.plumbline.views.session.ProblemSlot;
import org.plumbline.views.session.WindowVoice;

/** The verdicts on the chosen index's weight files with what became of each, and the names that are remembered. */
final class RecordModel {
    private static final int MOST_FINDINGS = 6;

    /** A verdict, with the record of its review. */
    record Entry(Submission submission, ReviewRecord record) {
        /** The days for which it is still the approved file. */
        List<LocalDate> inForce() {
            return submission.rebalanceDays().stream()
                    .filter(day -> submission.approved()
                            && record.sequels().stream()
                                    .noneMatch(sequel -> sequel.rebalanceDay().equals(day)))
                    .toList();
        }

        /** A file that could not be read has no weights, but was still rejected for a day. */
        List<LocalDate> days() {
            return Stream.concat(submission.rebalanceDays().stream(), record.rebalanceDays().stream())
                    .distinct()
                    .sorted()
                    .toList();
        }

        String standing() {
            if (!submission.approved()) return "";
            long withdrawn = record.sequels().stream()
                    .filter(ReviewRecord.Sequel::isWithdrawal)
                    .count();
            long superseded = record.sequels().size() - withdrawn;
            boolean isOneDay = submission.rebalanceDays().size() == 1;
            return Words.capital(Stream.of(
                            Map.entry("in force", (long) record.daysInForce().size()),
                            Map.entry(
                                    "in breach",
                                    record.lapses().stream()
                                            .filter(lapse -> !lapse.isUnused())
                                            .count()),
                            Map.entry(
                                    "not used",
                                    record.lapses().stream()
                                            .filter(Lapse::isUnused)
                                            .count()),
                            Map.entry("withdrawn", withdrawn),
                            Map.entry("superseded", superseded))
                    .filter(count -> count.getValue() > 0)
                    .map(count -> (isOneDay ? "" : count.getValue() + " ") + count.getKey())
                    .collect(Collectors.joining(", ")));
        }

        String detail() {
            List<String> lines = new ArrayList<>();
            String origin = ReviewWords.origin(record.origin());
            lines.add((origin.isEmpty() ? "" : "Read: " + origin + ". ") + "SHA-256 " + submission.sha256());
            record.sequels().stream()
                    .skip(Math.max(0, record.sequels().size() - MOST_FINDINGS))
                    .forEach(sequel -> lines.add((sequel.isWithdrawal() ? "Withdrawn for " : "Superseded for ")
                            + sequel.rebalanceDay() + " by " + sequel.by() + " on " + Formats.moment(sequel.at()) + ": "
                            + sequel.reason()));
            record.lapses().stream()
                    .limit(MOST_FINDINGS)
                    .forEach(lapse -> lines.add(WindowVoice.sentence(lapse.problem())));
            record.findings().stream()
                    .limit(MOST_FINDINGS)
                    .forEach(finding -> lines.add((finding.isError() ? "Error: " : "Warning: ") + finding.text()));
            int more = record.findings().size() - MOST_FINDINGS;
            if (more > 0) lines.add("The record lists these and " + more + " more.");
            if (record.findings().isEmpty()) lines.add("No findings.");
            return String.join("\n", lines);
        }
    }

    private record Loaded(List<Entry> entries, List<NameMatch> matches) {}

    /** Latest first. */
    final ObjectProperty<List<Entry>> entries = new SimpleObjectProperty<>(List.of());

    final ObjectProperty<List<NameMatch>> matches = new SimpleObjectProperty<>(List.of());
    final ProblemSlot problem = new ProblemSlot();

    private final Desk desk;

    RecordModel(Desk desk) {
        this.desk = desk;
        desk.follow(View.WEIGHTS, () -> show(new Loaded(List.of(), List.of())), desk.index());
        desk.follow(View.WEIGHTS, this::load, desk.latest(), desk.index());
    }

    /** Asks where the record of a file's review should go, and writes it as a workbook. */
    static void save(Desk desk, String file, Supplier<ReviewRecord> record) {
        int dot = file.lastIndexOf('.');
        desk.save(
                "Save the record of the review",
                (dot > 0 ? file.substring(0, dot) : file) + "-review.xlsx",
                target -> ReviewWorkbook.write(record.get(), target));
    }

    void saveRecord(Entry entry) {
        save(desk, entry.submission().file(), entry::record);
    }

    void saveOriginal(Entry entry) {
        desk.save(
                "Save the file as it was received",
                entry.submission().file(),
                target -> desk.workspace.weights().saveOriginal(entry.submission(), target));
    }

    private void load() {
        State state = desk.latest().get();
        String index = desk.index().get();
        Reviews reviews = desk.workspace.weights().reviews();
        ReviewRecords records = reviews.recordsAt(state);
        desk.tasks.run(
                this,
                "Listing the verdicts",
                progress -> new Loaded(
                        state.submissions(index).stream()
                                .sorted(Comparator.comparingInt(Submission::entry)
                                        .reversed())
                                .map(made -> new Entry(made, records.of(made)))
                                .toList(),
                        reviews.matches(index)),
                this::show,
                problem::set);
    }

    private void show(Loaded loaded) {
        problem.clear();
        entries.set(loaded.entries());
        matches.set(loaded.matches());
    }
}
