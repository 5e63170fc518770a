package org.plumbline.data;

import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Clock;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.plumbline.data.definition.Catalog;
import org.plumbline.data.demo.Demo;
import org.plumbline.data.facts.Batch;
import org.plumbline.data.facts.Facts;
import org.plumbline.data.facts.Kind;
import org.plumbline.data.facts.SeriesKey;
import org.plumbline.data.read.MarketFiles;
import org.plumbline.data.read.ReadOptions;
import org.plumbline.data.store.AuditEntry;
import org.plumbline.data.store.Backup;
import org.plumbline.data.store.Imports;
import org.plumbline.data.store.Publication;
import org.plumbline.data.store.Records;
import org.plumbline.data.store.Sha256;
import org.plumbline.data.store.Store;
import org.plumbline.data.store.Verifier;
import org.plumbline.model.Days;
import org.plumbline.model.Progress;
import org.plumbline.model.Refusal;
import org.plumbline.model.Words;

/**
 * The use cases: the one door for the window and the command line. Whatever cannot be done is a {@link Refusal}, and
 * then nothing was stored.
 */
public final class Workspace implements AutoCloseable {
    private static final int DEFINITION_MEGABYTES = 5;

    private final Store store;
    private final Records records;
    private final Clock clock;
    private volatile @Nullable State current;

    private Workspace(Path folder, Clock clock, Patience patience) {
        this.store = new Store(folder, clock, patience);
        this.records = new Records(store);
        this.clock = clock;
    }

    /** Creates the folder on first use. */
    public static Workspace open(Path folder) {
        return open(folder, Clock.system(ZoneId.systemDefault()));
    }

    public static Workspace open(Path folder, Clock clock) {
        return open(folder, clock, Patience.USUAL);
    }

    /** Other processes may have it open too: it is held only while it is read or written. */
    public static Workspace open(Path folder, Clock clock, Patience patience) {
        return new Workspace(folder, clock, patience);
    }

    /** Who the audit trail names when no one else is: the user of this computer. */
    public static String user() {
        return System.getProperty("user.name", "unknown");
    }

    public Path folder() {
        return store.path();
    }

    /** As it stands now. */
    public State state() {
        State state = current;
        if (state == null || state.entry() != store.lastEntry()) {
            state = stateAt(store.lastEntry());
            current = state;
        }
        return state;
    }

    /** As it stood after an import, with whatever was approved or defined before the next one. */
    public State stateAfterImport(int number) {
        List<Imports.Import> imports = state().data().imports().all();
        if (number < 1 || number > imports.size()) {
            throw new Refusal("there is no import " + number + ": this workspace has "
                    + Words.count(imports.size(), "import") + ". The imports command lists them.");
        }
        return number == imports.size()
                ? state()
                : stateAt(imports.get(number).audit().entry() - 1);
    }

    /** As it stood when levels were published. */
    public State stateOf(Publication publication) {
        return new State(records, publication.entry(), publication);
    }

    State stateAt(int entry) {
        return new State(records, entry, null);
    }

    /** Reads files or folders and compares them with the store. It stores nothing. */
    public ImportPlan prepare(Map<Path, ReadOptions> files, Progress progress) {
        return prepare(reader -> files.forEach(reader::read), progress);
    }

    /** Stores a plan as one import, all or nothing, and returns its number; empty when there was nothing new. */
    public OptionalInt store(ImportPlan plan, String reason, Progress progress) {
        return store(plan, "import", reason, false, progress);
    }

    /** Stores one row of a clean kind that a user typed, such as a decision or a corrected close. It is an import like any other. */
    public OptionalInt enter(Kind kind, Map<String, String> row, String reason) {
        requireText(reason, "a reason");
        StringWriter text = new StringWriter();
        try (Csv csv = new Csv(text, ',')) {
            csv.row(List.copyOf(row.keySet()));
            csv.row(List.copyOf(row.values()));
        }
        ReadOptions options = ReadOptions.NONE
                .with(ReadOptions.Option.KIND, kind.toString())
                .with(ReadOptions.Option.DECIMAL, "point");
        if (row.values().stream().anyMatch(cell -> cell.matches("-?[\\d.]+,[\\d.,]+")))
            throw new Refusal(
                    "a number has a comma in it. Write it with a decimal point and no separators, like 1234.5.");
        ImportPlan plan = prepare(
                reader -> reader.read(entered(), text.toString().getBytes(StandardCharsets.UTF_8), options),
                Progress.NONE);
        if (kind == Kind.LISTS)
            throw new Refusal(
                    "the rows of one date are a list's whole membership, so one row cannot be entered alone. Import the whole list.");
        if (!plan.problems().isEmpty())
            throw new Refusal(plan.problems().stream()
                    .map(problem -> problem.replace(entered() + ", row 2, column ", "the entry's "))
                    .toList());
        if (plan.counts().isEmpty()) throw new Refusal("the entry has no value. Fill it in.");
        return store(plan, kind == Kind.DECISIONS ? "decision" : "correction", reason, false, Progress.NONE);
    }

    /** Takes a stored value out of force, such as a dividend under a wrong date. It stays on record. */
    public int withdraw(SeriesKey key, LocalDate date, String reason) {
        requireText(reason, "a reason");
        Batch batch = new Batch();
        batch.facts(key.kind(), key.name(), key.field())
                .add(Days.of(date), Double.NaN, null, Facts.place(batch.addFile(entered(), ""), 0));
        State state = state();
        return (key.kind() == Kind.INSTRUMENTS
                        ? OptionalInt.empty()
                        : store(
                                new ImportPlan(
                                        state.data(),
                                        state.catalog(),
                                        batch,
                                        List.of(),
                                        List.of(),
                                        List.of(),
                                        Progress.NONE),
                                "correction",
                                reason,
                                false,
                                Progress.NONE))
                .orElseThrow(() -> new Refusal(key.kind() + " has no value for " + key.label() + " on " + date
                        + ". The export command shows what is stored."));
    }

    /** Fills an empty workspace with made-up data for all the built-in indices. */
    public void loadDemo(Progress progress) {
        if (state().hasData())
            throw new Refusal("the workspace " + folder()
                    + " holds data already, and the demo's must not mix with it. Choose an empty folder with -w.");
        progress.report("Making the demo", -1);
        Demo demo = new Demo();
        store(
                prepare(
                        reader -> demo.files().forEach((name, content) -> reader.read(name, content, ReadOptions.NONE)),
                        progress),
                "import",
                "",
                true,
                progress);
        weights()
                .approve(
                        weights()
                                .check(
                                        "SOLTARES",
                                        "synthetic-weights.csv",
                                        demo.weights(),
                                        ReadOptions.NONE,
                                        null,
                                        null),
                        "the demo",
                        "Synthetic weights");
    }

    /** Adds an index of the user's own, or a new version of it; empty when the file is the current version. */
    public Optional<Catalog.Own> define(Path file) {
        return define(
                String.valueOf(file.getFileName()),
                MarketFiles.text(file.toString(), Disk.read(file, DEFINITION_MEGABYTES)));
    }

    public Optional<Catalog.Own> define(String fileName, String toml) {
        Optional<Catalog.Own> next = state().catalog().nextVersion(fileName, toml);
        next.ifPresent(version -> records.add(version, user()));
        return next;
    }

    public void acknowledge(List<State.Noted> findings, String note, String by) {
        requireText(note, "a note");
        String about = Words.some(
                findings.stream()
                        .map(noted -> noted.finding().id() + " "
                                + noted.finding().date() + " " + noted.finding().check())
                        .toList(),
                3);
        records.acknowledge(findings.stream().map(State.Noted::reference).toList(), about, note, by);
    }

    /** How a file with these headers was last imported in the window. */
    public Optional<ReadOptions> rememberedOptions(List<String> header) {
        return records.setting(layoutKey(header)).map(ReadOptions::fromText);
    }

    /** The id is left out: the next file of this layout is likely another instrument's. */
    public void remember(List<String> header, ReadOptions options) {
        records.set(
                layoutKey(header),
                options.with(ReadOptions.Option.ID, null).toText(),
                "How to read files with the columns " + Words.some(header, 6),
                user());
    }

    public WeightDesk weights() {
        return new WeightDesk(this, records, clock);
    }

    public Oversight oversight() {
        return new Oversight(this, records);
    }

    public List<AuditEntry> auditTrail() {
        return store.auditTrail();
    }

    /** What is wrong with the audit trail or the stored data; nothing when both are whole. */
    public List<String> verify(Progress progress) {
        return Verifier.verify(store, progress);
    }

    public void backup(Path file, Progress progress) {
        Backup.write(store, file, progress);
    }

    /** The workspace must be empty. */
    public void restore(Path file, Progress progress) {
        Backup.restore(store, file, progress);
    }

    @Override
    public void close() {
        store.close();
    }

    static void requireText(String text, String what) {
        if (text.isBlank()) throw new Refusal("this needs " + what + " for the record. Give one.");
    }

    private ImportPlan prepare(Consumer<MarketFiles> reading, Progress progress) {
        State state = state();
        MarketFiles reader = new MarketFiles(state.data().instruments(), progress);
        reading.accept(reader);
        List<String> notes = new ArrayList<>(reader.notes());
        if (state.isSynthetic())
            notes.add("this workspace holds the synthetic demo, and stays marked so. Keep real data in another one.");
        return new ImportPlan(
                state.data(), state.catalog(), reader.batch(), reader.previews(), reader.problems(), notes, progress);
    }

    private OptionalInt store(ImportPlan plan, String action, String reason, boolean synthetic, Progress progress) {
        if (!plan.problems().isEmpty()) throw new Refusal(plan.problems());
        if (!plan.storesAnything()) return OptionalInt.empty();
        ImportPlan.Counts total = plan.total();
        String what = action.equals("import")
                ? Words.some(plan.files.stream().map(Batch.Origin::name).toList(), 4) + " (" + total + ")"
                : plan.changes.entrySet().stream()
                        .map(change -> change.getKey().kind() + " "
                                + change.getKey().label()
                                + (change.getKey().kind() == Kind.INSTRUMENTS
                                        ? ""
                                        : " on " + Days.text(change.getValue().day(0)))
                                + ": " + change.getValue().shown(0))
                        .collect(Collectors.joining("; "));
        return OptionalInt.of(plan.before
                .imports()
                .append(
                        store,
                        user(),
                        action,
                        what + (reason.isBlank() ? "" : ". Reason: " + reason),
                        plan.files,
                        plan.changes,
                        (int) total.added(),
                        (int) total.corrected(),
                        synthetic,
                        progress));
    }

    private static String entered() {
        return "entered by " + user();
    }

    private static String layoutKey(List<String> header) {
        return "layout " + Sha256.of(String.join("\n", header));
    }
}
