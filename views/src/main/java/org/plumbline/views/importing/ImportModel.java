package org.plumbline.views.importing;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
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
import org.plumbline.data.facts.Kind;
import org.plumbline.data.internal.starting.NewInstrument;
import org.plumbline.data.read.MarketFiles;
import org.plumbline.data.read.Preview;
import org.plumbline.data.read.ReadOptions;
import org.plumbline.data.read.ReadOptions.Option;
import org.plumbline.data.read.internal.outcome.Flags;
import org.plumbline.data.read.internal.outcome.ReadDetails;
import org.plumbline.model.Progress;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Place;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.views.session.Desk;
import org.plumbline.views.session.Outcome;

/** The files of an import, how each is read, and what storing them would do. */
public final class ImportModel {
    private static final int IMPACT_LINES = 3;
    private static final int CORRECTIONS_SHOWN = 20;

    public final ObjectProperty<List<Preview>> tables = new SimpleObjectProperty<>(List.of());
    public final ObjectProperty<Optional<Preview>> selected = new SimpleObjectProperty<>(Optional.empty());
    public final StringProperty counts = new SimpleStringProperty("");
    public final StringProperty problems = new SimpleStringProperty("");
    public final StringProperty warnings = new SimpleStringProperty("");
    public final StringProperty notes = new SimpleStringProperty("");
    public final ObjectProperty<Fixes> fixes = new SimpleObjectProperty<>(Fixes.NONE);

    /** Says which series have their ids from their files' names; else empty. */
    public final StringProperty proposals = new SimpleStringProperty("");

    /** What storing would do to published levels; else empty. */
    public final StringProperty impact = new SimpleStringProperty("");

    /** Whether the files may bring back values that a person corrected or withdrew. */
    public final BooleanProperty overCorrections = new SimpleBooleanProperty();

    /** Whether the files hold any value that a person corrected or withdrew. */
    public final BooleanProperty meetsCorrections = new SimpleBooleanProperty();

    /** Whether the files are another vendor's closes and FX, to be kept only for comparison. It is never remembered. */
    public final BooleanProperty secondSource = new SimpleBooleanProperty();

    public final BooleanProperty canStore = new SimpleBooleanProperty();
    public final StringProperty reason = new SimpleStringProperty("");
    public final Outcome outcome = new Outcome();

    private final Desk desk;
    private Map<Path, ReadOptions> files = new LinkedHashMap<>();
    /** Each file's header as it first appeared, under which its options are remembered. */
    private Map<Path, List<String>> headers = new HashMap<>();

    /** Null while the files are being read. */
    private @Nullable ImportPlan plan;

    /** Of the tables that are shown, which stay while the files are read again. */
    private ReadDetails details = new ReadDetails();

    /** What was added and is still being read. A choice that is made meanwhile reads it again, and must not lose it. */
    private final List<Path> arriving = new ArrayList<>();

    private final SeriesIds ids = new SeriesIds();
    private volatile Set<String> newIds = Set.of();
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
            List<Problem> recalled,
            Impact impact) {}

    public ImportModel(Desk desk) {
        this.desk = desk;
        desk.latest().addListener(new WeakChangeListener<>(onMove));
        overCorrections.addListener((property, before, now) -> prepare(List.of()));
        secondSource.addListener((property, before, now) -> prepare(List.of()));
        selected.addListener((property, before, now) -> fixes.set(plan == null ? Fixes.NONE : Fixes.of(plan, now)));
    }

    public void add(List<Path> paths) {
        if (!paths.isEmpty()) prepare(paths);
    }

    public void removeSelected() {
        selected.get().ifPresent(table -> files.remove(table.path()));
        prepare(List.of());
    }

    /** The options that the selected table's file is read with. */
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

    /** Selects the table that a remedy on offer is for, and sets its value if it has one. */
    public void apply(Fix fix) {
        if (fix.isForAllFiles()) {
            overCorrections.set(true);
            return;
        }
        fixes.get().table().ifPresent(table -> selected.set(Optional.of(table)));
        if (!fix.sets()) return;
        if (Flags.isMapping(fix.flag())) map(Flags.field(fix.flag()), "");
        else if (fix.flag().equals(Flags.of(Option.FORGET))) readWith(ReadOptions.NONE);
        else set(Flags.option(fix.flag()).orElseThrow(), fix.flag().value());
    }

    /** The fields that the selected table's columns can be mapped to; none if it has a column for each series. */
    public List<String> fields() {
        boolean isWide = selected.get().filter(details::isWide).isPresent();
        return kind().filter(kind -> !isWide).map(Preview::fields).orElse(List.of());
    }

    /** What is wrong with a cell of a table's preview; empty if nothing is. Columns count from 0. */
    public Optional<String> faultAt(Preview table, int row, int column) {
        return details.faultAt(table, new ReadDetails.Cell(row, column)).map(ImportVoice::sentence);
    }

    public void store(Runnable then) {
        ImportPlan ready = plan;
        if (ready == null) return;
        Map<List<String>, ReadOptions> chosen = optionsToRemember();
        String why = reason.get();
        outcome.store(
                desk,
                "Importing",
                progress -> {
                    Set<String> before =
                            NewInstrument.ids(desk.workspace.state().data());
                    OptionalInt number =
                            desk.workspace.importer(desk.person.name()).store(ready, why, progress);
                    Set<String> after = NewInstrument.ids(desk.workspace.state().data());
                    after.removeAll(before);
                    newIds = after;
                    chosen.forEach((header, options) -> {
                        if (!options.equals(ReadOptions.NONE)
                                || desk.workspace.rememberedOptions(header).isPresent())
                            desk.workspace.remember(header, options, desk.person.name());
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

    /** Once the import is stored: the ids that it was the first to bring, and that are no instruments yet. */
    public Set<String> newIds() {
        return newIds;
    }

    /** The id that was given, remembered, proposed or found in the file's name or title for a table's one series; else empty. */
    public String seriesId(Preview table) {
        ReadOptions options =
                recalledOptions.getOrDefault(table.path(), files.getOrDefault(table.path(), ReadOptions.NONE));
        return ids.of(table, options);
    }

    /** Stops whatever is under way. An import that is stopped stores nothing. */
    public void cancel() {
        finished = true;
        if (outcome.working.get()) desk.tasks.cancel();
        desk.tasks.drop(this);
    }

    /** The options that the user changed, by the header of their file. */
    private Map<List<String>, ReadOptions> optionsToRemember() {
        Map<List<String>, ReadOptions> chosen = new HashMap<>();
        files.forEach((path, options) -> {
            List<String> header = headers.getOrDefault(path, List.of());
            if (header.isEmpty() || options.get(Option.FORGET).isEmpty()) return;
            // An id, a supplied value or a filter is too particular to hold for every file with these columns.
            chosen.put(
                    header,
                    options.with(Option.FORGET, "")
                            .with(Option.FILL, "")
                            .with(Option.WHERE, "")
                            .with(Option.ID, ""));
        });
        return chosen;
    }

    private void change(ReadOptions options) {
        if (!options.equals(options())) readWith(options);
    }

    /** Reads the selected table's file again with just these options, whatever was remembered for it. */
    private void readWith(ReadOptions options) {
        selected.get().ifPresent(table -> files.put(table.path(), options.with(Option.FORGET, "yes")));
        prepare(List.of());
    }

    private void prepare(List<Path> more) {
        arriving.addAll(more);
        List<Path> added = List.copyOf(arriving);
        Map<Path, ReadOptions> all = new LinkedHashMap<>(files);
        Map<Path, List<String>> known = new HashMap<>(headers);
        boolean over = overCorrections.get();
        boolean second = secondSource.get();
        plan = null;
        canStore.set(false);
        fixes.set(Fixes.NONE);
        counts.set("Reading…");
        impact.set("");
        outcome.problem.clear();
        desk.tasks.run(
                this,
                "Reading the files",
                progress -> read(all, known, added, over, second, progress),
                this::show,
                problem -> {
                    arriving.clear();
                    counts.set("");
                    problems.set(ImportVoice.sentences(problem.all()));
                });
    }

    private Prepared read(
            Map<Path, ReadOptions> all,
            Map<Path, List<String>> known,
            List<Path> added,
            boolean over,
            boolean second,
            Progress progress) {
        Importer importer = desk.workspace.importer(desk.person.name());
        added.stream()
                .flatMap(path -> MarketFiles.tablesIn(path).stream())
                .forEach(path -> all.putIfAbsent(path, ReadOptions.NONE));
        Supplier<ImportPlan> planning =
                () -> second ? importer.secondSource(all, over, progress) : importer.files(all, over, progress);
        ImportPlan first = planning.get();
        List<Problem> recalled = new ArrayList<>();
        for (Preview table : first.previews()) {
            if (known.putIfAbsent(table.path(), table.header()) != null
                    || first.recalled(table.path()).isPresent()) continue;
            desk.workspace
                    .rememberedOptions(table.header())
                    .filter(options -> !options.equals(ReadOptions.NONE))
                    .ifPresent(options -> {
                        all.put(table.path(), options);
                        recalled.add(Problem.of(
                                Fault.ASSUMED,
                                "{file} is read as the last file with these columns was.",
                                Place.inFile(table.where())));
                    });
        }
        ImportPlan last = recalled.isEmpty() ? first : planning.get();
        if (ids.propose(last, all, desk.workspace.state().data().instruments())) last = planning.get();
        return new Prepared(all, known, last, recalled, importer.impact(last, progress));
    }

    private void show(Prepared prepared) {
        ImportPlan ready = prepared.plan();
        arriving.clear();
        files = prepared.files();
        headers = prepared.headers();
        plan = ready;
        details = ready.details();
        recalledOptions.clear();
        files.keySet().forEach(path -> ready.recalled(path).ifPresent(options -> recalledOptions.put(path, options)));
        ids.noteGuesses(ready);
        proposals.set(ids.proposals(ready.previews(), this::seriesId));
        showTables(ready.previews());
        showMessages(prepared);
        boolean isSettled = ready.reasons().isEmpty();
        counts.set(
                files.isEmpty()
                        ? ""
                        : isSettled
                                ? "Rows: " + ready.total() + "."
                                : "Nothing can be stored until the problems are settled.");
        meetsCorrections.set(ready.setAside() > 0 || overCorrections.get());
        boolean hasAnswers = files.values().stream().anyMatch(options -> !options.equals(ReadOptions.NONE));
        canStore.set(ready.storesAnything() || ready.onlyRepeats() || (isSettled && hasAnswers));
    }

    /** Keeps the same file selected, or else selects the first table with a problem. */
    private void showTables(List<Preview> previews) {
        Optional<Path> before = selected.get().map(Preview::path);
        tables.set(previews);
        selected.set(Optional.empty());
        selected.set(Stream.of(
                        previews.stream().filter(table -> before.equals(Optional.of(table.path()))),
                        previews.stream().filter(table -> !table.problems().isEmpty()),
                        previews.stream())
                .flatMap(candidates -> candidates)
                .findFirst());
    }

    /** A long impact shows its summary and its first lines, and the rest goes among the notes. */
    private void showMessages(Prepared prepared) {
        ImportPlan ready = prepared.plan();
        List<Problem> effects = new ArrayList<>(prepared.impact().reasons());

        List<Problem> remarks = new ArrayList<>();
        if (effects.size() > IMPACT_LINES) {
            List<Problem> rest = effects.subList(IMPACT_LINES - 1, effects.size());
            remarks.addAll(rest);
            rest.clear();
            effects.add(
                    0, Problem.of(Fault.CONFLICT, "{summary}", prepared.impact().summary()));
        }
        remarks.addAll(prepared.recalled());
        remarks.addAll(ready.noted());
        problems.set(ImportVoice.sentences(ready.reasons()));
        warnings.set(ImportVoice.sentences(ready.warned()));
        notes.set(Stream.concat(
                        remarks.stream().map(ImportVoice::sentence),
                        ready.corrections().stream().limit(CORRECTIONS_SHOWN).map(ImportModel::describe))
                .collect(Collectors.joining("\n")));
        impact.set(ImportVoice.sentences(effects));
    }

    private static String describe(ImportPlan.Correction change) {
        return "Corrects " + change.series().kind() + " " + change.series().label()
                + (change.series().kind() == Kind.INSTRUMENTS ? "" : " of " + change.date()) + ": " + change.stored()
                + " → " + change.value();
    }
}
