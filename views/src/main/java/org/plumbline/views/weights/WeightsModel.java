package org.plumbline.views.weights;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.jspecify.annotations.Nullable;
import org.plumbline.data.Disk;
import org.plumbline.data.Impact;
import org.plumbline.data.State;
import org.plumbline.data.WeightDesk;
import org.plumbline.data.WeightPlanner;
import org.plumbline.data.read.ReadOptions;
import org.plumbline.data.store.Submission;
import org.plumbline.model.Refusal;
import org.plumbline.model.Words;
import org.plumbline.model.definition.Definition;
import org.plumbline.model.definition.Weighting;
import org.plumbline.model.review.Finding;
import org.plumbline.model.review.WeightReview;
import org.plumbline.views.View;
import org.plumbline.views.parts.Bar;
import org.plumbline.views.parts.Formats;
import org.plumbline.views.session.Desk;
import org.plumbline.views.session.Outcome;
import org.plumbline.views.session.Problems;
import org.plumbline.views.session.Proposal;

/** The review of one weight file, and the submissions on record. */
public final class WeightsModel {
    /** A line of the review with what was found about it. */
    public record Row(WeightReview.Line line, List<Finding> findings) {}

    public final BooleanProperty takesWeights = new SimpleBooleanProperty();
    public final StringProperty fileName = new SimpleStringProperty("");
    /** Null for the days that the file names. */
    public final ObjectProperty<@Nullable LocalDate> rebalanceDay = new SimpleObjectProperty<>();
    /** Null for today. */
    public final ObjectProperty<@Nullable LocalDate> received = new SimpleObjectProperty<>();

    public final StringProperty sheet = new SimpleStringProperty("");
    public final StringProperty column = new SimpleStringProperty("");
    public final ObservableList<LocalDate> scheduledDays = FXCollections.observableArrayList();
    public final ObservableList<WeightReview> days = FXCollections.observableArrayList();
    public final ObjectProperty<WeightReview> day = new SimpleObjectProperty<>();
    public final ObjectProperty<List<Row>> rows = new SimpleObjectProperty<>(List.of());
    public final ObjectProperty<List<Finding>> findings = new SimpleObjectProperty<>(List.of());
    public final ObjectProperty<List<Bar>> changes = new SimpleObjectProperty<>(List.of());
    public final StringProperty changesTitle = new SimpleStringProperty("");
    public final StringProperty verdict = new SimpleStringProperty("");
    public final StringProperty figures = new SimpleStringProperty("");
    public final StringProperty notes = new SimpleStringProperty("");
    public final BooleanProperty isChecked = new SimpleBooleanProperty();
    public final BooleanProperty canApprove = new SimpleBooleanProperty();
    public final StringProperty reviewer;

    /** What approving the file would do to published levels; else empty. */
    public final StringProperty impact = new SimpleStringProperty("");

    public final StringProperty reason = new SimpleStringProperty("");
    public final ObjectProperty<List<Submission>> submissions = new SimpleObjectProperty<>(List.of());
    public final ObjectProperty<List<WeightPlanner.Standing>> standings = new SimpleObjectProperty<>(List.of());
    public final Outcome outcome = new Outcome();

    private final Desk desk;
    private @Nullable Path file;
    private boolean sample;

    /** The next pending rebalance, while the user has chosen no other. A file's own days go before it. */
    private @Nullable LocalDate suggested;

    private boolean suggesting;
    private WeightDesk.@Nullable Checked checked;

    public WeightsModel(Desk desk) {
        this.desk = desk;
        this.reviewer = desk.user;
        day.addListener((property, before, now) -> showDay(now));
        desk.follow(View.WEIGHTS, this::close, desk.index());
        desk.follow(View.WEIGHTS, this::load, desk.state(), desk.index());
        rebalanceDay.addListener((property, before, now) -> {
            if (suggesting) return;
            suggested = null;
            check();
        });
        desk.follow(
                View.WEIGHTS, () -> desk.places.rebalance.get().ifPresent(rebalanceDay::set), desk.places.rebalance);
        received.addListener((property, before, now) -> check());
    }

    public void choose() {
        desk.dialogs.chooseFiles("Choose the weight file", false).forEach(this::open);
    }

    /** The demo's file with faults to find. */
    public void openSample() {
        open(Path.of("synthetic-weights-with-faults.csv"), true);
    }

    public void open(Path path) {
        open(path, false);
    }

    private void open(Path path, boolean isSample) {
        sample = isSample;
        file = path;
        fileName.set(String.valueOf(path.getFileName()));
        check();
    }

    public void check() {
        Path path = file;
        if (path == null) return;
        String index = desk.index().get();
        ReadOptions options = ReadOptions.NONE
                .with(ReadOptions.Option.SHEET, sheet.get())
                .with(ReadOptions.Option.COLUMN, column.get());
        LocalDate fallback = suggested;
        LocalDate wanted = fallback != null ? null : rebalanceDay.get();
        boolean isSample = sample;
        LocalDate came = received.get();
        show(null);
        desk.tasks.run(
                this,
                "Checking " + path.getFileName(),
                progress -> {
                    if (isSample)
                        return desk.workspace.weights().checkSample(index, fallback != null ? fallback : wanted);
                    try {
                        WeightDesk.Checked asItSays =
                                desk.workspace.weights().check(index, path, options, wanted, came);
                        boolean undated = asItSays.days().stream().allMatch(review -> review.rebalanceDay() == null);
                        return undated && fallback != null
                                ? desk.workspace.weights().check(index, path, options, fallback, came)
                                : asItSays;
                    } catch (Refusal unreadable) {
                        return desk.workspace.weights().unreadable(index, path, unreadable);
                    }
                },
                this::show,
                outcome.problem::set);
    }

    public void decide(boolean approve) {
        WeightDesk.Checked reviewed = checked;
        if (reviewed == null) return;
        String by = reviewer.get();
        String why = reason.get();
        outcome.propose(
                desk,
                "Recording the verdict",
                unused -> Proposal.of(approve ? reviewed.impact() : Impact.NONE, progress -> {
                    if (approve) desk.workspace.weights().approve(reviewed, by, why);
                    else desk.workspace.weights().reject(reviewed, by, why);
                    return reviewed.file() + (approve ? " is approved." : " is rejected, and kept on record.");
                }),
                this::close);
    }

    public void saveOriginal(Submission submission) {
        desk.save(
                "Save the file as it was received",
                submission.file(),
                target -> desk.workspace.weights().saveOriginal(submission, target));
    }

    /** Takes null for the first rebalance that is pending. */
    public void saveTemplate(@Nullable LocalDate wanted) {
        String index = desk.index().get();
        desk.save(
                "Save a blank weight file",
                index + "-weights.csv",
                target -> Disk.writeCsv(
                        target, out -> desk.workspace.weights().planner(index).writeTemplate(wanted, out)));
    }

    public void saveFindings() {
        WeightDesk.Checked reviewed = checked;
        if (reviewed != null)
            desk.save("Save the findings", "findings.csv", target -> Disk.writeCsv(target, reviewed::writeFindings));
    }

    private void load() {
        State state = desk.state().get();
        Definition definition = state.definition(desk.index().get(), Map.of());
        takesWeights.set(definition
                .on(LocalDate.MAX)
                .weighting()
                .filter(weighting -> weighting.scheme() == Weighting.Scheme.SUBMITTED)
                .isPresent());
        List<Submission> latestFirst = new ArrayList<>(state.submissions(definition.id()));
        Collections.reverse(latestFirst);
        submissions.set(latestFirst);
        if (!takesWeights.get()) return;
        desk.tasks.run(
                scheduledDays,
                "Listing the rebalance days",
                progress -> desk.workspace.weights().planner(definition.id()).standings().stream()
                        .sorted(Comparator.comparing(WeightPlanner.Standing::rebalanceDay)
                                .reversed())
                        .toList(),
                all -> {
                    standings.set(all);
                    List<LocalDate> dates = all.stream()
                            .map(WeightPlanner.Standing::rebalanceDay)
                            .toList();
                    boolean chosen = suggested == null && rebalanceDay.get() != null;
                    suggesting = true;
                    if (!dates.equals(scheduledDays)) scheduledDays.setAll(dates);
                    suggesting = false;
                    if (!chosen) {
                        suggested = all.stream()
                                .filter(standing -> standing.status() == WeightPlanner.Status.PENDING)
                                .map(WeightPlanner.Standing::rebalanceDay)
                                .min(Comparator.naturalOrder())
                                .orElse(null);
                        showSuggestion(true);
                    }
                    check();
                },
                outcome.problem::set);
    }

    private void showSuggestion(boolean applies) {
        suggesting = true;
        rebalanceDay.setValue(applies ? suggested : null);
        suggesting = false;
    }

    private void close() {
        file = null;
        fileName.set("");
        reason.set("");
        desk.tasks.drop(this);
        show(null);
    }

    private void show(WeightDesk.@Nullable Checked result) {
        checked = result;
        if (suggested != null)
            showSuggestion(result == null
                    || result.days().stream().allMatch(review -> Objects.equals(review.rebalanceDay(), suggested)));
        outcome.problem.clear();
        isChecked.set(result != null);
        canApprove.set(result != null && result.canBeApproved());
        findings.set(result == null ? List.of() : result.findings());
        notes.set(result == null ? "" : Problems.behind(result.notes()).text());
        impact.set(result == null ? "" : new Problems(result.impact().reasons()).text());
        long errors = findings.get().stream().filter(Finding::isError).count();
        long warnings = findings.get().size() - errors;
        verdict.set(
                result == null
                        ? ""
                        : errors > 0
                                ? "It cannot be approved: " + Words.count(errors, "error") + "."
                                : warnings > 0
                                        ? "It can be approved with a reason: " + Words.count(warnings, "warning") + "."
                                        : result.impact().isNone()
                                                ? "It can be approved: no findings."
                                                : "The file has no findings, but approving it changes published levels.");
        days.setAll(result == null ? List.of() : result.days());
        day.setValue(days.isEmpty() ? null : days.get(0));
    }

    private void showDay(@Nullable WeightReview review) {
        rows.set(
                review == null
                        ? List.of()
                        : review.lines().stream()
                                .map(line -> new Row(line, review.findingsOf(line)))
                                .toList());
        changes.set(rows.get().stream()
                .map(Row::line)
                .filter(line -> Double.isFinite(line.change()))
                .sorted(Comparator.comparingDouble(line -> -Math.abs(line.change())))
                .limit(14)
                .map(line -> Bar.of(
                        line.name().isEmpty() ? line.id() : line.name(),
                        line.change(),
                        Formats.signedPercent(line.change())))
                .toList());
        changesTitle.set(changes.get().isEmpty() || review == null ? "" : "Changes from " + review.baseline());
        figures.set(
                review == null || review.lines().isEmpty()
                        ? ""
                        : "Sum " + Formats.percent(review.sum()) + "."
                                + (Double.isNaN(review.turnover())
                                        ? ""
                                        : " Turnover " + Formats.percent(review.turnover()) + ", estimated cost "
                                                + Formats.number(review.estimatedCost() * 1e4, 2) + " bp."));
    }
}
