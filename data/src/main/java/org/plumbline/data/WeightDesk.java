package org.plumbline.data;

import java.io.Writer;
import java.nio.file.Path;
import java.time.Clock;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.plumbline.data.demo.Demo;
import org.plumbline.data.internal.Archive;
import org.plumbline.data.internal.restating.ImpactStudy;
import org.plumbline.data.read.ReadOptions;
import org.plumbline.data.read.internal.WeightTable;
import org.plumbline.data.store.Records;
import org.plumbline.data.store.Sha256;
import org.plumbline.data.store.Submission;
import org.plumbline.data.store.internal.NotedProblem;
import org.plumbline.model.Days;
import org.plumbline.model.Progress;
import org.plumbline.model.Refusal;
import org.plumbline.model.Words;
import org.plumbline.model.definition.Definition;
import org.plumbline.model.formula.Run;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Measure;
import org.plumbline.model.internal.problem.Place;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.market.Source;
import org.plumbline.model.review.Finding;
import org.plumbline.model.review.WeightChecks;
import org.plumbline.model.review.WeightReview;
import org.plumbline.model.review.WeightRow;
import org.plumbline.model.review.internal.Doubt;
import org.plumbline.model.review.internal.Doubts;
import org.plumbline.model.working.Holding;

/**
 * The review of a selection party's weight files. Only what is approved here reaches a calculation.
 *
 * @deprecated For Plumbline's own use. See the supported API in the manual.
 */
@Deprecated
public final class WeightDesk {
    private static final int MEGABYTES = 20;
    /** A file for a rebalance day longer ago than this is history being loaded, and today says nothing of its receipt. */
    private static final int DAYS_FOR_HISTORY = 31;

    private final Archive archive;

    private final Records records;
    private final Clock clock;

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
            try (Csv csv = new Csv(out, ',')) {
                csv.row("file", "rebalance_date", "row", "id", "severity", "finding");
                for (WeightReview day : days) {
                    for (Finding finding : day.findings()) {
                        Source source = finding.source();
                        csv.row(
                                file,
                                Objects.toString(day.rebalanceDay(), ""),
                                source == null || source.row() == 0 ? "" : source.row(),
                                finding.id(),
                                Words.key(finding.severity()),
                                finding.text());
                    }
                }
            }
        }
    }

    WeightDesk(Archive archive) {
        this.archive = archive;

        this.records = archive.records();
        this.clock = archive.clock();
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
        return check(
                index, String.valueOf(file.getFileName()), Disk.read(file, MEGABYTES), options, rebalanceDay, received);
    }

    /** The same for the demo's sample of a file with faults. */
    public Checked checkSample(String index, @Nullable LocalDate rebalanceDay) {
        return check(
                index, "synthetic-weights-with-faults.csv", Demo.faultyWeights(), ReadOptions.NONE, rebalanceDay, null);
    }

    /** The same for a file that exists only in memory. */
    public Checked check(
            String index,
            String name,
            byte[] content,
            ReadOptions options,
            @Nullable LocalDate rebalanceDay,
            @Nullable LocalDate received) {
        State state = archive.state();
        Definition definition = state.definition(index, Map.of());
        List<Problem> notes = new ArrayList<>();
        if (!new WeightChecks(definition, state.market(), name, null).hasPrices())
            notes.add(Problem.of(
                    Fault.PASSED_OVER,
                    "no component has prices yet, so missing closes and current weights were not checked."));
        WeightTable file = WeightTable.read(name, content, options);
        notes.addAll(file.notes());

        NavigableMap<LocalDate, Map<String, Double>> approved = new TreeMap<>();
        state.rulings(index).weights().forEach((day, weights) -> approved.put(day, weights.weights()));
        LocalDate today = LocalDate.now(clock);
        List<WeightReview> reviews = new ArrayList<>();
        byDay(file.rows(), rebalanceDay).forEach((key, rows) -> {
            LocalDate day = key.equals(LocalDate.MAX) ? null : key;
            Map.Entry<LocalDate, Map<String, Double>> last = approved.floorEntry(key);
            if (last != null && last.getKey().equals(day))
                notes.add(Problem.of(
                        Fault.CONFLICT,
                        "weights for {day} are approved already. Approving these supersedes them.",
                        key));
            // After the first day of a file, the current weights would depend on the file itself.
            Map<String, Double> current =
                    day == null || !reviews.isEmpty() ? Map.of() : currentWeights(state, definition.id(), day);
            LocalDate receipt = received != null
                    ? received
                    : day != null && today.isBefore(day.plusDays(DAYS_FOR_HISTORY)) ? today : null;
            if (receipt == null && day != null && reviews.isEmpty())
                notes.add(
                        Problem.of(
                                Fault.PASSED_OVER,
                                "the rebalance day is long past and no day of receipt was given, so lateness was not checked."));
            WeightReview review = new WeightChecks(
                            definition, state.market(), file.table().where(), day)
                    .review(
                            rows,
                            file::faultOf,
                            new WeightChecks.Before(current, last == null ? Map.of() : last.getValue()),
                            receipt);
            reviews.add(review);
            if (!review.hasErrors())
                approved.put(
                        key,
                        review.lines().stream()
                                .collect(Collectors.toMap(WeightReview.Line::id, WeightReview.Line::weight)));
        });
        return new Checked(
                definition.id(),
                name,
                content,
                reviews,
                Problem.texts(notes),
                impact(state, new Checked(definition.id(), name, content, reviews, Problem.texts(notes))),
                () -> archive.state().entry() == state.entry()
                        ? Optional.empty()
                        : Optional.of(check(index, name, content, options, rebalanceDay, received)));
    }

    private Impact impact(State state, Checked checked) {
        if (!checked.canBeApproved()) return Impact.NONE;
        Submission approved = submission(checked, true, "a reviewer", "");
        return new ImpactStudy(archive, state, Progress.NONE)
                .of(
                        () -> state.with(approved),
                        approved.rebalanceDays().stream().findFirst().orElse(LocalDate.MAX),
                        index -> state.catalog().lineage(index).contains(checked.index()));
    }

    /**
     * Refuses a file with errors, and one with warnings but no reason.
     *
     * @throws Overtaken if what was stored since the check changes its findings or its impact
     */
    public void approve(Checked checked, String by, String reason) {
        if (!checked.canBeApproved()) {
            throw Problem.of(
                            Fault.NOT_ALLOWED,
                            "{file} has {errors} and was not approved.",
                            Place.inFile(checked.file()),
                            Measure.count(
                                    checked.findings().stream()
                                            .filter(Finding::isError)
                                            .count(),
                                    "error"))
                    .advise("Ask for a corrected file.")
                    .refusal();
        }
        if (!checked.findings().isEmpty() && reason.isBlank()) {
            throw Problem.of(
                            Fault.NOT_GIVEN,
                            "{file} has {warnings} and was not approved.",
                            Place.inFile(checked.file()),
                            Measure.count(checked.findings().size(), "warning"))
                    .advise("Give a reason to approve it all the same.")
                    .refusal();
        }
        Archive.requireText(by, "the reviewer's name");
        archive.exclusively(() -> {
            Checked now = checked.again().get().orElse(checked);
            if (!checked.findings().containsAll(now.findings())
                    || !(now.impact().isNone() || now.impact().equals(checked.impact())))
                throw new Overtaken(Problem.of(
                                Fault.BUSY,
                                "the workspace changed while {file} was under review, and the review is no longer the same. Nothing was stored.",
                                checked.file())
                        .advise("Look at it again."));
            records.add(submission(now, true, by, reason), now.content(), problems(now));
            return true;
        });
    }

    /** Without a reason, the file's errors are the reason; a file without errors needs one. */
    public void reject(Checked checked, String by, String reason) {
        if (checked.canBeApproved()) Archive.requireText(reason, "a reason");
        Archive.requireText(by, "the reviewer's name");
        records.add(
                submission(checked, false, by, reason.isBlank() ? "The file has errors" : reason),
                checked.content(),
                problems(checked));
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
                Disk.read(file, MEGABYTES),
                List.of(new WeightReview(null, List.of(), findings, Double.NaN, "", Double.NaN, Double.NaN)),
                List.of());
    }

    public WeightPlanner planner(String index) {
        return new WeightPlanner(archive.state(), index, LocalDate.now(clock));
    }

    /** Writes a submitted file as it was received. */
    public void saveOriginal(Submission submission, Path file) {
        Disk.writeWhole(file, out -> out.write(records.original(submission)));
    }

    private Submission submission(Checked checked, boolean approved, String by, String reason) {
        List<Submission.Weight> weights = new ArrayList<>();
        for (WeightReview review : checked.days()) {
            LocalDate day = review.rebalanceDay();
            for (WeightReview.Line line : review.lines()) {
                if (day != null && line.row() > 0 && Double.isFinite(line.weight()))
                    weights.add(new Submission.Weight(day, line.id(), line.weight(), line.row()));
            }
        }
        String findings = checked.findings().stream().map(Finding::message).collect(Collectors.joining("\n"));
        return new Submission(
                0,
                clock.instant(),
                checked.index(),
                checked.file(),
                Sha256.of(checked.content()),
                approved,
                by.strip(),
                reason.strip(),
                findings,
                weights);
    }

    private static List<NotedProblem> problems(Checked checked) {
        List<Problem> problems = Finding.doubtsBehind(checked.findings()).stream()
                .map(Doubt::problem)
                .toList();
        // Without every kind, whoever reads the record must go by its words.
        if (problems.stream().anyMatch(problem -> problem.is(Fault.PROSE))) return List.of();
        return problems.stream()
                .map(problem -> new NotedProblem(
                        checked.index(),
                        problem.kind().name(),
                        problem.statement().toString()))
                .toList();
    }

    /** Rows without a day are filed under the last possible one. */
    private static SortedMap<LocalDate, List<WeightRow>> byDay(List<WeightRow> rows, @Nullable LocalDate wanted) {
        List<LocalDate> named = rows.stream()
                .map(WeightRow::rebalanceDay)
                .filter(Objects::nonNull)
                .distinct()
                .toList();
        SortedMap<LocalDate, List<WeightRow>> days = new TreeMap<>();
        if (wanted != null) {
            days.put(
                    wanted,
                    rows.stream()
                            .filter(row -> !named.contains(wanted)
                                    || row.rebalanceDay() == null
                                    || wanted.equals(row.rebalanceDay()))
                            .toList());
            return days;
        }
        for (WeightRow row : rows) {
            if (row.remark() && named.size() > 1) continue;
            LocalDate day =
                    row.rebalanceDay() != null ? row.rebalanceDay() : named.size() == 1 ? named.get(0) : LocalDate.MAX;
            days.computeIfAbsent(day, key -> new ArrayList<>()).add(row);
        }
        if (days.isEmpty()) days.put(LocalDate.MAX, List.of());
        return days;
    }

    /** As they have drifted by the last close before the rebalance day; empty when the index cannot be calculated that far. */
    private static Map<String, Double> currentWeights(State state, String index, LocalDate day) {
        try {
            int lastClose = state.data().lastClose();
            if (lastClose < Days.of(day) - DAYS_FOR_HISTORY) return Map.of();
            Run run = state.run(index, Map.of(), Days.date(Math.min(lastClose, Days.of(day) - 1)));
            return run.day(run.size() - 1).holdings().stream().collect(Collectors.toMap(Holding::id, Holding::weight));
        } catch (Refusal notYet) {
            return Map.of();
        }
    }
}
