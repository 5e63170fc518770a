package org.plumbline.views.whatif;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.plumbline.data.State;
import org.plumbline.data.definition.Key;
import org.plumbline.data.definition.Keys;
import org.plumbline.data.definition.Settings;
import org.plumbline.model.Progress;
import org.plumbline.model.Refusal;
import org.plumbline.model.formula.Run;
import org.plumbline.model.review.Comparison;
import org.plumbline.model.working.WorkingText;
import org.plumbline.views.View;
import org.plumbline.views.parts.Formats;
import org.plumbline.views.parts.Plot;
import org.plumbline.views.session.Calculation;
import org.plumbline.views.session.Desk;
import org.plumbline.views.session.Outcome;

/** A definition as a form, and the two level paths that a change to it gives. Nothing is stored unless it is saved. */
public final class WhatIfModel {
    /** Keys that change no level. */
    private static final Pattern WORDS_ONLY = Pattern.compile("group|guideline|sections\\..*|weight_review\\..*");

    /** One key of the form, with what the definition says and what the user has typed. */
    public record Entry(String name, Key key, String original, StringProperty value) {}

    public final ObjectProperty<List<Entry>> entries = new SimpleObjectProperty<>(List.of());
    public final StringProperty sentence = new SimpleStringProperty("");
    public final ObjectProperty<Plot> levels = new SimpleObjectProperty<>(Plot.EMPTY);
    public final ObjectProperty<Plot> difference = new SimpleObjectProperty<>(Plot.EMPTY);
    public final StringProperty newKey = new SimpleStringProperty("");
    public final StringProperty newId = new SimpleStringProperty("");
    public final StringProperty newName = new SimpleStringProperty("");
    public final Outcome outcome = new Outcome();

    private final Desk desk;
    private String shownIndex = "";

    private record Result(String sentence, Plot levels, Plot difference) {}

    public WhatIfModel(Desk desk) {
        this.desk = desk;
        desk.follow(
                View.WHAT_IF,
                () -> fill(
                        desk.index().get().equals(shownIndex)
                                ? changes()
                                : desk.whatIf().get()),
                desk.index(),
                desk.state());
    }

    /** The keys that differ from the definition. */
    public Map<String, String> changes() {
        Map<String, String> changes = new LinkedHashMap<>();
        entries.get().stream()
                .filter(entry -> !entry.value().get().strip().equals(entry.original()))
                .forEach(entry -> changes.put(entry.name(), entry.value().get().strip()));
        return changes;
    }

    public void reset() {
        fill(Map.of());
        if (!desk.whatIf().get().isEmpty()) desk.tryOut(Map.of());
    }

    /** Adds a key that the form does not have, such as that of a new screen. */
    public void addKey() {
        String name = newKey.get().strip();
        Optional<Key> key = Keys.find(name);
        outcome.problem.set(
                key.isEmpty() ? name + " is no definition key. A new one looks like screens.cheap.figure." : "");
        if (key.isEmpty()
                || entries.get().stream().anyMatch(entry -> entry.name().equals(name))) return;
        entries.set(Stream.concat(
                        Stream.of(new Entry(name, key.get(), "", new SimpleStringProperty(""))), entries.get().stream())
                .toList());
        newKey.set("");
    }

    public void compare() {
        compare(() -> {});
    }

    /** Shows the changed definition on every screen, if it is valid. */
    public void apply() {
        compare(() -> desk.tryOut(changes()));
    }

    public void save() {
        String id = newId.get().strip().toUpperCase(Locale.ROOT);
        String parent = desk.index().get();
        String name = newName.get().isBlank() ? id : newName.get().strip();
        Map<String, String> changes = changes();
        outcome.store(
                desk,
                "Saving " + id,
                progress -> {
                    State state = desk.workspace.state();
                    if (id.isEmpty() || state.catalog().ids().contains(id))
                        throw new Refusal("the new index needs an id that no other has. Type one.");
                    Settings changed = state.settings(parent).with(changes);
                    desk.workspace.define(
                            "the what-if form",
                            "id = " + Settings.toml(id) + "\nname = " + Settings.toml(name) + "\nextends = "
                                    + Settings.toml(parent) + "\n"
                                    + changes.keySet().stream()
                                            .map(changed::line)
                                            .collect(Collectors.joining()));
                    return id + " is saved, under Your own.";
                },
                () -> newId.set(""));
    }

    private void fill(Map<String, String> changes) {
        shownIndex = desk.index().get();
        Settings settings = desk.state().get().settings(shownIndex);
        Stream<String> general = Keys.ALL.stream()
                .filter(key -> !key.name().contains("*") && key.formulas().contains(settings.text("formula")))
                .map(Key::name);
        entries.set(Stream.of(general, settings.keys().stream(), changes.keySet().stream())
                .flatMap(names -> names)
                .distinct()
                .filter(name -> !Keys.IDENTITY.contains(name)
                        && !WORDS_ONLY.matcher(name).matches())
                .map(name -> new Entry(
                        name,
                        Keys.find(name).orElseThrow(),
                        settings.text(name),
                        new SimpleStringProperty(changes.getOrDefault(name, settings.text(name)))))
                .toList());
        compare();
    }

    private void compare(Runnable then) {
        State state = desk.state().get();
        String index = desk.index().get();
        Map<String, String> changes = changes();
        outcome.problem.set("");
        desk.tasks.run(
                this,
                "Comparing",
                progress -> compare(state, index, changes, progress),
                result -> {
                    show(result);
                    then.run();
                },
                problem -> {
                    show(new Result("", Plot.EMPTY, Plot.EMPTY));
                    outcome.problem.set(problem.replace("--set, key ", "Key "));
                });
    }

    private void show(Result result) {
        sentence.set(result.sentence());
        levels.set(result.levels());
        difference.set(result.difference());
    }

    private static Result compare(State state, String index, Map<String, String> changes, Progress progress) {
        Calculation stored = Calculation.of(state, index, Map.of(), null, progress);
        Run original = stored.run();
        DoubleFunction<String> format = level -> Formats.number(level, 3);
        if (changes.isEmpty()) {
            return new Result(
                    (original == null ? stored.problem() + "\n" : "")
                            + "Change any key, then compare. Rates are fractions, and a blank unsets a key.",
                    original == null ? Plot.EMPTY : Plot.of(format, Plot.Curve.of(original)),
                    Plot.EMPTY);
        }
        Calculation tried = Calculation.of(state, index, changes, null, progress);
        Run changed = tried.run();
        if (changed == null) throw new Refusal(tried.problem());
        Plot.Curve curve = Plot.Curve.of("What-if", changed.dates(), changed.levels());
        String with = "With " + WorkingText.pairs(changes) + ", ";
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
        return new Result(
                (with + verdict + " " + tried.problem()).strip(),
                Plot.of(format, Plot.Curve.of(original), curve),
                Plot.of(
                        gap -> Formats.signed(gap, 2),
                        Plot.Curve.of("What-if less " + index + ", bp", comparison.dates(), comparison.basisPoints())));
    }
}
