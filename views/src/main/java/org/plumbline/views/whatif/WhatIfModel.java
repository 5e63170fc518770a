package org.plumbline.views.whatif;

import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.plumbline.data.State;
import org.plumbline.data.definition.DatedChange;
import org.plumbline.data.definition.Settings;
import org.plumbline.data.definition.Wording;
import org.plumbline.data.report.StudyReport;
import org.plumbline.model.Progress;
import org.plumbline.model.analysis.Study;
import org.plumbline.model.formula.Run;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.review.Comparison;
import org.plumbline.views.View;
import org.plumbline.views.definition.FormModel;
import org.plumbline.views.parts.Formats;
import org.plumbline.views.parts.Plot;
import org.plumbline.views.session.Calculation;
import org.plumbline.views.session.Desk;
import org.plumbline.views.session.Outcome;
import org.plumbline.views.session.Problems;

/** A definition as a form, and the two level paths that a change to it gives. Nothing is stored unless it is saved. */
public final class WhatIfModel {
    public final FormModel form = new FormModel(false);
    public final StringProperty sentence = new SimpleStringProperty("");
    public final ObjectProperty<Plot> levels = new SimpleObjectProperty<>(Plot.EMPTY);
    public final ObjectProperty<Plot> difference = new SimpleObjectProperty<>(Plot.EMPTY);
    public final ObjectProperty<Optional<Study>> study = new SimpleObjectProperty<>(Optional.empty());

    /** The day that the changes hold from; null for the start. */
    public final ObjectProperty<LocalDate> from = new SimpleObjectProperty<>();

    public final StringProperty newId = new SimpleStringProperty("");
    public final StringProperty newName = new SimpleStringProperty("");
    public final Outcome outcome = new Outcome();

    private final Desk desk;
    private String shownIndex = "";

    private record Result(String sentence, Plot levels, Plot difference, Optional<Study> study) {
        Result(String sentence, Plot levels, Plot difference) {
            this(sentence, levels, difference, Optional.empty());
        }
    }

    public WhatIfModel(Desk desk) {
        this.desk = desk;
        desk.forgetWithIndex(this, sentence, levels, difference, study);
        desk.index().addListener((property, before, now) -> outcome.problem.clear());
        form.edits.addListener((property, before, now) -> compare());
        desk.follow(
                View.WHAT_IF,
                () -> fill(
                        desk.index().get().equals(shownIndex)
                                ? changes()
                                : desk.whatIf().get()),
                desk.index(),
                desk.state(),
                from);
    }

    /** The changes with their day, as a calculation takes them. */
    public Map<String, String> whatIf() {
        Map<String, String> changes = new LinkedHashMap<>();
        if (from.get() != null && !changes().isEmpty())
            changes.put(Settings.FROM, from.get().toString());
        changes.putAll(changes());
        return changes;
    }

    public void saveStudy() {
        State state = desk.state().get();
        String proposal =
                (from.get() == null ? "From the start: " : "From " + from.get() + ": ") + Wording.pairs(changes());
        study.get()
                .ifPresent(found -> desk.save(
                        "Save the study",
                        desk.index().get() + "-study.xlsx",
                        new StudyReport(state, proposal, List.of(found), List.of())::write));
    }

    /** The keys that differ from the definition. */
    public Map<String, String> changes() {
        return form.changes();
    }

    public void reset() {
        fill(Map.of());
        if (!desk.whatIf().get().isEmpty()) desk.tryOut(Map.of());
    }

    public void compare() {
        compare(() -> {});
    }

    /** Shows the changed definition on every screen, if it is valid. */
    public void apply() {
        compare(() -> desk.tryOut(whatIf()));
    }

    public void save() {
        String id = newId.get().strip().toUpperCase(Locale.ROOT);
        String parent = desk.index().get();
        String name = newName.get().isBlank() ? id : newName.get().strip();
        Map<String, String> changes = whatIf();
        outcome.store(
                desk,
                "Saving " + id,
                progress -> {
                    State state = desk.workspace.state();
                    if (id.isEmpty() || state.catalog().ids().contains(id))
                        throw Problem.of(Fault.INVALID, "the new index needs an id that no other has.")
                                .advise("Type one.")
                                .refusal();
                    Settings changed =
                            FormModel.namingFields(() -> state.settings(parent).with(changes));
                    FormModel.namingFields(() -> desk.workspace.define(
                            "the what-if form",
                            "id = " + Settings.toml(id) + "\nname = " + Settings.toml(name) + "\nextends = "
                                    + Settings.toml(parent) + "\n"
                                    + (changes.containsKey(Settings.FROM)
                                            ? ""
                                            : changes.keySet().stream()
                                                    .map(changed::line)
                                                    .collect(Collectors.joining()))
                                    + changed.amendments().stream()
                                            .map(DatedChange::toToml)
                                            .collect(Collectors.joining()),
                            desk.person.name()));
                    return id + " is saved, under Your own.";
                },
                () -> {
                    newId.set("");
                    desk.selectOnceKnown(id);
                });
    }

    private void fill(Map<String, String> changes) {
        shownIndex = desk.index().get();
        Settings settings = desk.state().get().settings(shownIndex).on(from.get() == null ? LocalDate.MIN : from.get());
        form.load(desk.state().get(), settings, changes);
    }

    private void compare(Runnable then) {
        State state = desk.state().get();
        String index = desk.index().get();
        Map<String, String> changes = whatIf();
        desk.tasks.run(
                this,
                "Comparing",
                progress -> compare(state, index, changes, progress),
                result -> {
                    show(result);
                    outcome.problem.set(form.mark(Problems.NONE));
                    then.run();
                },
                problem -> {
                    show(new Result("", Plot.EMPTY, Plot.EMPTY));
                    outcome.problem.set(form.mark(problem));
                });
    }

    private void show(Result result) {
        sentence.set(result.sentence());
        levels.set(result.levels());
        study.set(result.study());
        difference.set(result.difference());
    }

    private static Result compare(State state, String index, Map<String, String> changes, Progress progress) {
        Calculation stored = Calculation.of(state, index, Map.of(), null, progress);
        Run original = stored.run();
        DoubleFunction<String> format = level -> Formats.number(level, 3);
        if (changes.isEmpty()) {
            return new Result(
                    (original == null ? stored.problem() + "\n" : "")
                            + "Change any field to see what it would have done. Nothing is stored.",
                    original == null
                            ? Plot.EMPTY
                            : Plot.of(format, Plot.Curve.of(original)).launchedAs(original),
                    Plot.EMPTY);
        }
        Calculation tried = Calculation.of(state, index, changes, null, progress);
        Run changed = tried.run();
        if (changed == null) throw tried.problems().refusal();
        Plot.Curve curve = Plot.Curve.of("What-if", changed.dates(), changed.levels());
        Map<String, String> keys = new LinkedHashMap<>(changes);
        String since = keys.remove(Settings.FROM);
        String with = Wording.pairs(keys) + (since == null ? "" : ", from " + since) + ". With that, ";
        if (original == null)
            return new Result(
                    with + "the index can be calculated. As it is defined it cannot, so there is nothing to compare.",
                    Plot.of(format, curve),
                    Plot.EMPTY);
        Comparison comparison = Comparison.of(original, changed);
        int last = comparison.dates().size() - 1;
        String verdict = comparison.partsOn() == null
                ? "every level stays the same."
                : "the paths part on " + comparison.partsOn() + "."
                        + (last < 0
                                ? ""
                                : " On " + comparison.dates().get(last)
                                        + " the what-if is at "
                                        + changed.definition()
                                                .published(comparison.changed()[last]) + " against "
                                        + original.definition()
                                                .published(comparison.original()[last]) + ": "
                                        + Formats.signed(comparison.basisPoints()[last], 2) + " bp.");
        Optional<Study> study = Study.of(original, changed, since == null ? original.date(0) : LocalDate.parse(since));
        return new Result(
                (with + verdict + " " + study.map(Study::componentsSentence).orElse("") + " " + tried.problem())
                        .strip(),
                Plot.of(format, Plot.Curve.of(original), curve).launchedAs(original),
                Plot.of(
                        gap -> Formats.signed(gap, 2),
                        Plot.Curve.of("What-if less " + index + ", bp", comparison.dates(), comparison.basisPoints())),
                study);
    }
}
