package org.plumbline.data;

import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.plumbline.data.facts.Batch;
import org.plumbline.data.facts.Facts;
import org.plumbline.data.facts.Kind;
import org.plumbline.data.facts.SeriesKey;
import org.plumbline.data.internal.Archive;
import org.plumbline.data.internal.ShortNotice;
import org.plumbline.data.read.ReadOptions;
import org.plumbline.data.read.internal.FileMemory;
import org.plumbline.data.read.internal.Intake;
import org.plumbline.data.read.internal.layout.Known;
import org.plumbline.data.store.Snapshot;
import org.plumbline.data.store.internal.Ledger;
import org.plumbline.data.store.internal.Said;
import org.plumbline.model.Days;
import org.plumbline.model.Progress;
import org.plumbline.model.Refusal;
import org.plumbline.model.Words;

/** Plans what files or typed rows would store, says what that would do to published levels, and stores it. */
public final class Importer {
    private final Archive archive;
    private final Workspace workspace;
    private final String actor;

    Importer(Archive archive, String actor) {
        Archive.requireText(actor, "a name");
        this.archive = archive;
        this.workspace = archive.workspace();
        this.actor = actor.strip();
    }

    /** Reads files or folders and compares them with the store. */
    public ImportPlan files(Map<Path, ReadOptions> files, Progress progress) {
        return files(files, false, progress);
    }

    /** With {@code overCorrections}, the files may bring back values that a person corrected or withdrew. */
    public ImportPlan files(Map<Path, ReadOptions> files, boolean overCorrections, Progress progress) {
        archive.records().store().warmUp();
        Map<Path, ReadOptions> chosen = new LinkedHashMap<>(files);
        return plan(Ledger.IMPORT, overCorrections, reader -> reader.read(chosen), progress);
    }

    /** One row of a clean kind that a user typed, such as a decision or a corrected close. */
    public ImportPlan row(Kind kind, Map<String, String> row) {
        if (kind == Kind.LISTS)
            throw new Refusal(
                    "the rows of one date are a list's whole membership, so one row cannot be entered alone. Import the whole list.");
        if (row.values().stream().anyMatch(cell -> cell.matches("-?[\\d.]+,[\\d.,]+")))
            throw new Refusal(
                    "a number has a comma in it. Write it with a decimal point and no separators, like 1234.5.");
        StringWriter text = new StringWriter();
        try (Csv csv = new Csv(text, ',')) {
            csv.row(List.copyOf(row.keySet()));
            csv.row(List.copyOf(row.values()));
        }
        ReadOptions options = ReadOptions.NONE
                .with(ReadOptions.Option.KIND, kind.toString())
                .with(ReadOptions.Option.DECIMAL, "point");
        ImportPlan plan = plan(
                kind == Kind.DECISIONS ? "decision" : "correction",
                reader -> reader.read(entered(), text.toString().getBytes(StandardCharsets.UTF_8), options),
                Progress.NONE);
        if (!plan.problems().isEmpty())
            throw new Refusal(plan.problems().stream()
                    .map(problem -> problem.replace(entered() + ", row 2, column ", "the entry's ")
                            .replaceFirst("(?s),? and no date in the column.*", ". Write it like 2020-03-31.")
                            .replaceFirst("(?s)\\. (Name a column with|If that is no price's|Give the zone of).*", "."))
                    .toList());
        if (plan.counts().isEmpty()) throw new Refusal("the entry has no value. Fill it in.");
        return plan;
    }

    /** Taking a stored value out of force, such as a dividend under a wrong date. It stays on record. */
    public ImportPlan withdrawal(SeriesKey key, LocalDate date) {
        ImportPlan plan = plan(
                "correction",
                reader -> reader.batch
                        .facts(key.kind(), key.name(), key.field())
                        .add(Days.of(date), Double.NaN, null, Facts.place(reader.batch.addFile(entered(), ""), 0)),
                Progress.NONE);
        if (!plan.problems().isEmpty()) throw new Refusal(plan.problems());
        if ((key.kind() == Kind.INSTRUMENTS && Days.of(date) == 0) || !plan.storesAnything())
            throw new Refusal(key.kind() + " has no value for " + key.label() + " on " + date
                    + ". The export command shows what is stored.");
        return plan;
    }

    /** Taking an import back, by a further one. What later files or people have stated stays. */
    public ImportPlan undo(int number, Progress progress) {
        return undo(number, false, progress);
    }

    /** With {@code withRepeats}, later files that only repeated its values are taken back too. */
    public ImportPlan undo(int number, boolean withRepeats, Progress progress) {
        return new ImportPlan(
                workspace.state(),
                new ImportPlan.Request(
                        Ledger.UNDO,
                        false,
                        (state, watcher) -> Undo.of(state, number, withRepeats, archive.records(), watcher)),
                progress);
    }

    /** The workspace as it would stand with the plan stored. */
    public State preview(ImportPlan plan) {
        return workspace.state().with(plan.before.with(plan.files, plan.changes, plan.undoes));
    }

    /** Once this has been asked, the plan is stored only while it still has this impact, or none. */
    public Impact impact(ImportPlan plan, Progress progress) {
        State state = workspace.state();
        Impact impact = plan.storesAnything()
                ? new ImpactStudy(workspace.oversight(), state, progress)
                        .of(() -> preview(plan), plan.firstDay(), index -> true)
                : Impact.NONE;
        plan.shown = Map.entry(state.entry(), impact);
        return impact;
    }

    /**
     * Stores a plan as one import, all or nothing, and returns its number; empty when there was nothing new. What was
     * typed needs a reason.
     *
     * @throws Overtaken if what others have stored since changes what the plan would do
     */
    public OptionalInt store(ImportPlan plan, String reason, Progress progress) {
        return store(plan, reason, false, progress);
    }

    OptionalInt store(ImportPlan plan, String reason, boolean synthetic, Progress progress) {
        if (!plan.request.action().equals("import")) Archive.requireText(reason, "a reason");
        if (!plan.problems().isEmpty()) throw new Refusal(plan.problems());
        if (!plan.storesAnything() && !plan.onlyRepeats()) return rememberSettings(plan);
        return archive.exclusively(() -> {
            ImportPlan current = checkedAgain(plan, progress);
            Said said = current.said(actor, summary(current) + (reason.isBlank() ? "" : ". Reason: " + reason));
            if (current.storesAnything())
                return OptionalInt.of(current.before
                        .imports()
                        .append(archive.records().store(), said, current.changes, synthetic, progress));
            if (!current.onlyRepeats()) return rememberSettings(current);
            archive.records().addRepeat(said);
            return OptionalInt.empty();
        });
    }

    private OptionalInt rememberSettings(ImportPlan plan) {
        if (!plan.settings.isEmpty())
            archive.records().set(plan.settings, "How to read files like " + fileNames(plan), actor);
        return OptionalInt.empty();
    }

    ImportPlan plan(String action, Consumer<Intake> reading, Progress progress) {
        return plan(action, false, reading, progress);
    }

    private ImportPlan plan(String action, boolean overCorrections, Consumer<Intake> reading, Progress progress) {
        ImportPlan plan = read(action, overCorrections, reading, progress);
        ShortNotice.ofDecisions(workspace.state(), plan.changes, LocalDate.now(archive.clock()))
                .forEach(plan::warn);
        return plan;
    }

    private ImportPlan read(String action, boolean overCorrections, Consumer<Intake> reading, Progress progress) {
        return new ImportPlan(
                workspace.state(),
                new ImportPlan.Request(action, overCorrections, (state, watcher) -> {
                    Snapshot data = state.data();
                    Known known = new Known(
                            data.instruments(),
                            id -> !data.shelf(Kind.PRICES).fields(id).isEmpty()
                                    || !data.shelf(Kind.DIVIDENDS).fields(id).isEmpty());
                    Intake reader = new Intake(known, archive.records().settings(FileMemory.PREFIX), watcher);
                    reading.accept(reader);
                    if (state.isSynthetic() && action.equals("import"))
                        reader.remarks.note(
                                "this workspace holds the synthetic demo, and stays marked so. Keep real data in another one.");
                    return new ImportPlan.Reading(reader, Set.of());
                }),
                progress);
    }

    private ImportPlan checkedAgain(ImportPlan plan, Progress progress) {
        State now = workspace.state();
        // A file with nothing new takes no import number, and yet it changes what an undo does.
        boolean isCurrent = plan.undoes.isEmpty()
                ? now.data().imports().last() == plan.before.imports().last()
                : now.entry() == plan.entry;
        ImportPlan current = isCurrent ? plan : new ImportPlan(now, plan.request, progress);
        if (!current.agreesWith(plan))
            throw new Overtaken(
                    "another import was stored while this one was being prepared, and changes what it would do. Nothing was stored. Look at it again.");
        Map.Entry<Integer, Impact> shown = plan.shown;
        if (shown == null || (shown.getKey() == now.entry() && current == plan)) return current;
        Impact impact = impact(current, progress);
        plan.shown = shown;
        if (!impact.isNone() && !impact.equals(shown.getValue()))
            throw new Overtaken("the workspace changed while this was being prepared. " + impact.summary()
                    + " Nothing was stored. Look at it again.");
        return current;
    }

    private static String summary(ImportPlan plan) {
        if (plan.request.action().equals("import"))
            return fileNames(plan) + " (" + plan.total() + ")"
                    + (plan.setAside == 0
                            ? ""
                            : ", with " + Words.count(plan.setAside, "value") + " set aside for a correction")
                    + (plan.request.overCorrections() ? ", over corrections" : "");
        if (plan.request.action().equals(Ledger.UNDO))
            return plan.files.get(0).name() + " (" + Words.count(plan.total().corrected(), "value") + ")"
                    + (plan.undoes.size() > 1 ? ", with the files that repeated it" : "");
        return plan.changes.entrySet().stream()
                .map(change -> change.getKey().kind() + " " + change.getKey().label()
                        + (change.getValue().day(0) == 0
                                ? ""
                                : " on " + Days.text(change.getValue().day(0)))
                        + ": " + change.getValue().shown(0))
                .collect(Collectors.joining("; "));
    }

    private static String fileNames(ImportPlan plan) {
        return Words.some(plan.files.stream().map(Batch.Origin::name).toList(), 4);
    }

    private String entered() {
        return "entered by " + actor;
    }
}
