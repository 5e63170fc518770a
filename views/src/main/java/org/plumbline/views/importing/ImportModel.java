package org.plumbline.views.importing;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ChangeListener;
import javafx.beans.value.WeakChangeListener;
import org.jspecify.annotations.Nullable;
import org.plumbline.data.Impact;
import org.plumbline.data.ImportPlan;
import org.plumbline.data.Importer;
import org.plumbline.data.State;
import org.plumbline.data.Workspace;
import org.plumbline.data.facts.Kind;
import org.plumbline.data.read.MarketFiles;
import org.plumbline.data.read.Preview;
import org.plumbline.data.read.ReadOptions;
import org.plumbline.data.read.ReadOptions.Option;
import org.plumbline.model.Progress;
import org.plumbline.views.session.Desk;
import org.plumbline.views.session.Outcome;
import org.plumbline.views.session.PlainWords;
import org.plumbline.views.session.Tasks;

/** The files of an import, how each is read, and what storing them would do. */
public final class ImportModel {
    public final ObjectProperty<List<Preview>> tables = new SimpleObjectProperty<>(List.of());
    public final ObjectProperty<Optional<Preview>> selected = new SimpleObjectProperty<>(Optional.empty());
    public final StringProperty counts = new SimpleStringProperty("");
    public final StringProperty problems = new SimpleStringProperty("");
    public final StringProperty warnings = new SimpleStringProperty("");
    public final StringProperty notes = new SimpleStringProperty("");
    /** What storing would do to published levels; else empty. */
    public final StringProperty impact = new SimpleStringProperty("");

    /** Whether the files may bring back values that a person corrected or withdrew. */
    public final BooleanProperty overCorrections = new SimpleBooleanProperty();

    /** Whether they hold any such value. */
    public final BooleanProperty meetsCorrections = new SimpleBooleanProperty();

    public final BooleanProperty canStore = new SimpleBooleanProperty();
    public final StringProperty reason = new SimpleStringProperty("");
    public final Outcome outcome = new Outcome();

    private final Desk desk;
    private Map<Path, ReadOptions> files = new LinkedHashMap<>();
    /** Each file's header as it first appeared, under which its options are remembered. */
    private Map<Path, List<String>> headers = new HashMap<>();

    private @Nullable ImportPlan plan;
    private boolean finished;
    private final Map<Path, ReadOptions> recalledOptions = new HashMap<>();

    /** What another process stores may change what these files would do. */
    private final ChangeListener<State> onMove = (property, before, now) -> {
        if (!finished && !files.isEmpty() && !outcome.working.get()) prepare(List.of());
    };

    private record Prepared(
            Map<Path, ReadOptions> files,
            Map<Path, List<String>> headers,
            ImportPlan plan,
            List<String> recalled,
            Impact impact) {}

    public ImportModel(Desk desk) {
        this.desk = desk;
        desk.latest().addListener(new WeakChangeListener<>(onMove));
        overCorrections.addListener((property, before, now) -> prepare(List.of()));
    }

    public void add(List<Path> paths) {
        if (!paths.isEmpty()) prepare(paths);
    }

    public void removeSelected() {
        selected.get().ifPresent(table -> files.remove(table.path()));
        prepare(List.of());
    }

    /** Of the selected table's file. */
    public ReadOptions options() {
        return selected.get()
                .map(table -> recalledOptions.getOrDefault(table.path(), files.get(table.path())))
                .orElse(ReadOptions.NONE);
    }

    /** A blank goes back to what is detected. A mapping belongs to one kind and sheet. */
    public void set(Option option, String value) {
        ReadOptions changed = options().with(option, value);
        change(option == Option.KIND || option == Option.SHEET ? new ReadOptions(changed.values(), Map.of()) : changed);
    }

    /** NAME=VALUE settings, as one field shows them. */
    public String pairs(Option option) {
        return options().get(option).replace("\t", "; ");
    }

    public void setPairs(Option option, String text) {
        set(option, text.strip().replaceAll("\\s*;\\s*", "\t"));
    }

    /** A blank header reads the column from none. */
    public void map(String column, String header) {
        Kind kind = kind().orElseThrow();
        change(options().with(Option.KIND, kind.toString()).mapped(column, header));
    }

    /** The kind that the user chose, or else the one detected. */
    public Optional<Kind> kind() {
        return options().get(Option.KIND).isEmpty()
                ? selected.get().map(Preview::kind)
                : Optional.of(Kind.parse(options().get(Option.KIND)));
    }

    public void store(Runnable then) {
        ImportPlan ready = plan;
        if (ready == null) return;
        Map<List<String>, ReadOptions> chosen = new HashMap<>();
        files.forEach((path, options) -> {
            List<String> header = headers.getOrDefault(path, List.of());
            // What a row supplies or keeps is too particular to hold for every file with these columns.
            if (!header.isEmpty() && !options.get(Option.FORGET).isEmpty())
                chosen.put(
                        header,
                        Stream.of(Option.FORGET, Option.FILL, Option.WHERE, Option.ID)
                                .reduce(options, (kept, option) -> kept.with(option, ""), (one, other) -> one));
        });
        String why = reason.get();
        String by = desk.user.get();
        outcome.store(
                desk,
                "Importing",
                progress -> {
                    OptionalInt number = desk.workspace.importer(by).store(ready, why, progress);
                    chosen.forEach((header, options) -> {
                        if (!options.equals(ReadOptions.NONE)
                                || desk.workspace.rememberedOptions(header).isPresent())
                            desk.workspace.remember(header, options);
                    });
                    return (number.isPresent()
                                    ? "Import " + number.getAsInt() + " is stored: "
                                    : ready.onlyRepeats()
                                            ? "Nothing was new, and that is on record: "
                                            : "Nothing was new, and the answers are remembered: ")
                            + ready.total() + ".";
                },
                () -> {
                    finished = true;
                    desk.seekCalculable();
                    then.run();
                });
    }

    /** Stops whatever is under way. An import that is stopped stores nothing. */
    public void cancel() {
        finished = true;
        if (outcome.working.get()) desk.tasks.cancel();
        desk.tasks.drop(this);
    }

    private void change(ReadOptions options) {
        if (options.equals(options())) return;
        selected.get().ifPresent(table -> files.put(table.path(), options.with(Option.FORGET, "yes")));
        prepare(List.of());
    }

    private void prepare(List<Path> added) {
        Map<Path, ReadOptions> all = new LinkedHashMap<>(files);
        Map<Path, List<String>> known = new HashMap<>(headers);
        boolean over = overCorrections.get();
        plan = null;
        canStore.set(false);
        counts.set("Reading…");
        impact.set("");
        outcome.problem.clear();
        desk.tasks.run(
                this, "Reading the files", progress -> read(all, known, added, over, progress), this::show, problem -> {
                    counts.set("");
                    problems.set(problem.text());
                });
    }

    private Prepared read(
            Map<Path, ReadOptions> all,
            Map<Path, List<String>> known,
            List<Path> added,
            boolean over,
            Progress progress) {
        Importer importer = desk.workspace.importer(Workspace.user());
        added.stream()
                .flatMap(path -> MarketFiles.tablesIn(path).stream())
                .forEach(path -> all.putIfAbsent(path, ReadOptions.NONE));
        ImportPlan first = importer.files(all, over, progress);
        List<String> recalled = new ArrayList<>();
        for (Preview table : first.previews()) {
            if (known.putIfAbsent(table.path(), table.header()) != null
                    || first.recalled(table.path()).isPresent()) continue;
            desk.workspace
                    .rememberedOptions(table.header())
                    .filter(options -> !options.equals(ReadOptions.NONE))
                    .ifPresent(options -> {
                        all.put(table.path(), options);
                        recalled.add(table.where() + " is read as the last file with these columns was.");
                    });
        }
        ImportPlan last = recalled.isEmpty() ? first : importer.files(all, over, progress);
        return new Prepared(all, known, last, recalled, importer.impact(last, progress));
    }

    private void show(Prepared prepared) {
        Optional<Path> before = selected.get().map(Preview::path);
        files = prepared.files();
        headers = prepared.headers();
        ImportPlan ready = prepared.plan();
        plan = ready;
        recalledOptions.clear();
        files.keySet().forEach(path -> ready.recalled(path).ifPresent(options -> recalledOptions.put(path, options)));
        warnings.set(inDialogWords(ready.warnings()));
        tables.set(ready.previews());
        selected.set(Optional.empty());
        selected.set(Stream.of(
                        ready.previews().stream().filter(table -> before.equals(Optional.of(table.path()))),
                        ready.previews().stream()
                                .filter(table -> !table.problems().isEmpty()),
                        ready.previews().stream())
                .flatMap(candidates -> candidates)
                .findFirst());
        problems.set(inDialogWords(ready.problems()));
        Stream<String> corrections = ready.corrections().stream()
                .limit(20)
                .map(change -> "Corrects " + change.series().kind() + " "
                        + change.series().label()
                        + (change.series().kind() == Kind.INSTRUMENTS ? "" : " of " + change.date()) + ": "
                        + change.stored() + " → " + change.value());
        notes.set(inDialogWords(Stream.of(
                        prepared.impact().lines().size() > 3
                                ? prepared.impact().lines().stream().skip(2)
                                : Stream.<String>empty(),
                        prepared.recalled().stream(),
                        ready.notes().stream(),
                        corrections)
                .flatMap(lines -> lines)
                .toList()));
        counts.set(
                files.isEmpty()
                        ? ""
                        : ready.problems().isEmpty()
                                ? "Rows: " + ready.total() + "."
                                : "Nothing can be stored until the problems are settled.");
        meetsCorrections.set(ready.setAside() > 0 || overCorrections.get());
        canStore.set(ready.storesAnything()
                || ready.onlyRepeats()
                || (ready.problems().isEmpty()
                        && files.values().stream().anyMatch(options -> !options.equals(ReadOptions.NONE))));
        List<String> lines = prepared.impact().lines();
        impact.set(Tasks.sentences(
                lines.size() <= 3 ? lines : List.of(prepared.impact().summary(), lines.get(0), lines.get(1))));
    }

    private static String inDialogWords(List<String> messages) {
        return Tasks.sentences(messages.stream().map(PlainWords::inImportDialog).toList());
    }
}
