package org.plumbline.data;

import java.nio.file.Path;
import java.time.Clock;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.plumbline.data.close.DailyClose;
import org.plumbline.data.close.internal.Holds;
import org.plumbline.data.definition.Catalog;
import org.plumbline.data.facts.Kind;
import org.plumbline.data.facts.SeriesKey;
import org.plumbline.data.files.DayFiles;
import org.plumbline.data.files.internal.Outbox;
import org.plumbline.data.happenings.internal.Happenings;
import org.plumbline.data.happenings.internal.Minutes;
import org.plumbline.data.internal.Archive;
import org.plumbline.data.internal.defining.Definer;
import org.plumbline.data.internal.demo.DemoLoader;
import org.plumbline.data.internal.importing.ImportDesk;
import org.plumbline.data.internal.readings.Readings;
import org.plumbline.data.internal.safekeeping.Backups;
import org.plumbline.data.internal.safekeeping.Losses;
import org.plumbline.data.internal.state.States;
import org.plumbline.data.internal.undo.Undo;
import org.plumbline.data.life.Amendments;
import org.plumbline.data.life.Chronicle;
import org.plumbline.data.life.internal.Announcements;
import org.plumbline.data.life.internal.RuleHistory;
import org.plumbline.data.read.ReadOptions;
import org.plumbline.data.read.internal.FileMemory;
import org.plumbline.data.report.Pack;
import org.plumbline.data.report.Report;
import org.plumbline.data.store.AuditEntry;
import org.plumbline.data.store.Backup;
import org.plumbline.data.store.Imports;
import org.plumbline.data.store.Publication;
import org.plumbline.data.store.Records;
import org.plumbline.data.store.Sha256;
import org.plumbline.data.store.Store;
import org.plumbline.data.store.Verifier;
import org.plumbline.data.store.internal.Account;
import org.plumbline.model.Progress;
import org.plumbline.model.Refusal;
import org.plumbline.model.Words;
import org.plumbline.model.formula.Run;

/**
 * A folder that holds market data, indices and all that was published, and the way in to everything that can be done
 * with them. Work that cannot be done throws a {@link Refusal}, and has then stored nothing.
 *
 * <p>The manual's page on scripting names the supported members. The others serve Plumbline's own window and commands.
 */
public final class Workspace implements AutoCloseable {

    private final Store store;
    private final Records records;
    private final Archive archive;

    private Workspace(Path folder, Clock clock, Patience patience) {
        this.store = new Store(folder, clock, patience);
        this.records = new Records(store);
        this.archive = new Archive(new States(records, State::new), records, clock);
    }

    /**
     * Opens a workspace, and creates its folder on first use. Other processes may have it open too, and any call waits
     * up to two minutes for its turn at the store.
     *
     * @throws Refusal if the folder cannot be created, or its store is damaged or was written by a newer version
     */
    public static Workspace open(Path folder) {
        return open(folder, Clock.system(ZoneId.systemDefault()));
    }

    /** @deprecated For Plumbline's own use. See the supported API in the manual. */
    @Deprecated
    public static Workspace open(Path folder, Clock clock) {
        return open(folder, clock, Patience.USUAL);
    }

    /**
     * Other processes may have it open too: it is held only while it is read or written.
     *
     * @deprecated For Plumbline's own use. See the supported API in the manual.
     */
    @Deprecated
    public static Workspace open(Path folder, Clock clock, Patience patience) {
        return new Workspace(folder, clock, patience);
    }

    /**
     * Who the audit trail names when no one else is: the user of this computer.
     *
     * @deprecated For Plumbline's own use. See the supported API in the manual.
     */
    @Deprecated
    public static String user() {
        return Account.current();
    }

    /** @deprecated For Plumbline's own use. See the supported API in the manual. */
    @Deprecated
    public Path folder() {
        return store.path();
    }

    /** The workspace as it stands now, with what other processes have stored. Ask again after storing anything. */
    public State state() {
        return archive.state();
    }

    /**
     * As it stood after an import, with whatever was approved or defined before the next one.
     *
     * @deprecated For Plumbline's own use. See the supported API in the manual.
     */
    @Deprecated
    public State stateAfterImport(int number) {
        Imports imports = state().data().imports();
        Undo.requireImport(imports, number);
        return number == imports.last()
                ? state()
                : archive.states().at(imports.all().get(number).audit().entry() - 1);
    }

    /**
     * As it stood when levels were published.
     *
     * @deprecated For Plumbline's own use. See the supported API in the manual.
     */
    @Deprecated
    public State stateOf(Publication publication) {
        return stateOf(List.of(publication));
    }

    /**
     * The same for publications that were stored together.
     *
     * @deprecated For Plumbline's own use. See the supported API in the manual.
     */
    @Deprecated
    public State stateOf(List<Publication> publications) {
        return archive.states().of(publications);
    }

    /**
     * Imports, corrections and decisions, in someone's name.
     *
     * @deprecated For Plumbline's own use. See the supported API in the manual.
     */
    @Deprecated
    public Importer importer(String by) {
        return new Importer(archive, by);
    }

    /**
     * Reads files, or the files in folders, and compares them with the store. It stores nothing. A file that cannot be
     * read is among the plan's {@link ImportPlan#problems problems}, and is not thrown.
     *
     * @param files each with how to read it, which is {@link ReadOptions#NONE} for a file that speaks for itself
     */
    public ImportPlan prepare(Map<Path, ReadOptions> files, Progress progress) {
        return importer(user()).files(files, progress);
    }

    /**
     * Stores a plan as one import, all or nothing, in the name of this computer's user.
     *
     * @param reason for the audit trail; it may be empty for files
     * @return the import's number, which counts from 1; empty if the files had nothing new
     * @throws Refusal if the plan has problems, or the store cannot be written
     * @throws Overtaken if what others have stored since changes what the plan would do
     */
    public OptionalInt store(ImportPlan plan, String reason, Progress progress) {
        return importer(user()).store(plan, reason, progress);
    }

    /**
     * Stores one row of a clean kind that a user typed, such as a decision or a corrected close. It is an import like any other.
     *
     * @deprecated For Plumbline's own use. See the supported API in the manual.
     */
    @Deprecated
    public OptionalInt enter(Kind kind, Map<String, String> row, String reason) {
        Archive.requireText(reason, "a reason");
        return store(importer(user()).row(kind, row), reason, Progress.NONE);
    }

    /**
     * Takes a stored value out of force, such as a dividend under a wrong date. It stays on record.
     *
     * @deprecated For Plumbline's own use. See the supported API in the manual.
     */
    @Deprecated
    public int withdraw(SeriesKey key, LocalDate date, String reason) {
        Archive.requireText(reason, "a reason");
        return store(importer(user()).withdrawal(key, date), reason, Progress.NONE)
                .orElseThrow();
    }

    /**
     * Fills an empty workspace with made-up data for all the built-in indices.
     *
     * @deprecated For Plumbline's own use. See the supported API in the manual.
     */
    @Deprecated
    public void loadDemo(Progress progress) {
        demoLoader(progress).load();
    }

    /**
     * The demo, published up to the day before its last. On that last day one index is held by a mistyped close.
     *
     * @deprecated For Plumbline's own use. See the supported API in the manual.
     */
    @Deprecated
    public void loadDemoMorning(Progress progress) {
        demoLoader(progress).loadMorning();
    }

    /**
     * Adds an index of the user's own from a TOML file, or a new version of one. Levels that are published stay as they
     * are.
     *
     * @return the version that was stored; empty if the file is the current version already
     * @throws Refusal if the file cannot be read, or is no valid definition
     */
    public Optional<Catalog.Own> define(Path file) {
        return define(file, user());
    }

    /** @deprecated For Plumbline's own use. See the supported API in the manual. */
    @Deprecated
    public Optional<Catalog.Own> define(Path file, String by) {
        return Definer.of(archive, file).store(by);
    }

    /** @deprecated For Plumbline's own use. See the supported API in the manual. */
    @Deprecated
    public Optional<Catalog.Own> define(String fileName, String toml) {
        return define(fileName, toml, user());
    }

    /** @deprecated For Plumbline's own use. See the supported API in the manual. */
    @Deprecated
    public Optional<Catalog.Own> define(String fileName, String toml, String by) {
        return new Definer(archive, fileName, toml).store(by);
    }

    /**
     * What defining this file would do to published levels.
     *
     * @deprecated For Plumbline's own use. See the supported API in the manual.
     */
    @Deprecated
    public Impact impactOfDefining(Path file, Progress progress) {
        return Definer.of(archive, file).impact(progress);
    }

    /** @deprecated For Plumbline's own use. See the supported API in the manual. */
    @Deprecated
    public Impact impactOfDefining(String fileName, String toml, Progress progress) {
        return new Definer(archive, fileName, toml).impact(progress);
    }

    /** @deprecated For Plumbline's own use. See the supported API in the manual. */
    @Deprecated
    public void acknowledge(List<State.Noted> findings, String note, String by) {
        Archive.requireText(note, "a note");
        String about = Words.some(
                findings.stream()
                        .map(noted -> noted.finding().id() + " "
                                + noted.finding().date() + " " + noted.finding().check())
                        .toList(),
                3);
        records.acknowledge(findings.stream().map(State.Noted::reference).toList(), about, note, by);
    }

    /**
     * How a file with these headers was last imported in the window.
     *
     * @deprecated For Plumbline's own use. See the supported API in the manual.
     */
    @Deprecated
    public Optional<ReadOptions> rememberedOptions(List<String> header) {
        return records.setting(layoutKey(header)).map(ReadOptions::fromText);
    }

    /**
     * Remembers how to read files with these headers. The id is left out, since the next such file is likely another
     * instrument's.
     *
     * @deprecated For Plumbline's own use. See the supported API in the manual.
     */
    @Deprecated
    public void remember(List<String> header, ReadOptions options) {
        remember(header, options, user());
    }

    /** @deprecated For Plumbline's own use. See the supported API in the manual. */
    @Deprecated
    public void remember(List<String> header, ReadOptions options, String by) {
        records.set(
                layoutKey(header),
                options.with(ReadOptions.Option.ID, null).toText(),
                "How to read files with the columns " + Words.some(header, 6),
                by);
    }

    /** @deprecated For Plumbline's own use. See the supported API in the manual. */
    @Deprecated
    public WeightDesk weights() {
        return new WeightDesk(archive);
    }

    /** @deprecated For Plumbline's own use. See the supported API in the manual. */
    @Deprecated
    public Oversight oversight() {
        return new Oversight(archive);
    }

    /** @deprecated For Plumbline's own use. See the supported API in the manual. */
    @Deprecated
    public Amendments amendments() {
        return new Amendments(archive);
    }

    /** @deprecated For Plumbline's own use. See the supported API in the manual. */
    @Deprecated
    public Readings readings() {
        return new Readings(archive);
    }

    /**
     * An index's history and notices, as they stand.
     *
     * @deprecated For Plumbline's own use. See the supported API in the manual.
     */
    @Deprecated
    public Chronicle chronicle(String index) {
        return new Chronicle(this, state(), index);
    }
    /** @deprecated For Plumbline's own use. See the supported API in the manual. */
    @Deprecated
    public Happenings happenings(State state, Progress progress) {
        return new Happenings(archive, state, weights().reviews().recordsAt(state), progress);
    }

    /**
     * The date by the workspace's clock.
     *
     * @deprecated For Plumbline's own use. See the supported API in the manual.
     */
    @Deprecated
    public LocalDate today() {
        return LocalDate.now(archive.clock());
    }

    /** @deprecated For Plumbline's own use. See the supported API in the manual. */
    @Deprecated
    public Minutes minutes() {
        return new Minutes(archive);
    }

    /** @deprecated For Plumbline's own use. See the supported API in the manual. */
    @Deprecated
    public Announcements announcements() {
        return new Announcements(archive);
    }

    /** The daily close, which checks the indices of a day and publishes their levels. */
    public DailyClose dailyClose() {
        return new DailyClose(archive);
    }

    /** @deprecated For Plumbline's own use. See the supported API in the manual. */
    @Deprecated
    public Holds holds() {
        return new Holds(archive);
    }

    /** @deprecated For Plumbline's own use. See the supported API in the manual. */
    @Deprecated
    public RuleHistory ruleHistory() {
        return new RuleHistory(archive);
    }

    /** @deprecated For Plumbline's own use. See the supported API in the manual. */
    @Deprecated
    public DayFiles dayFiles() {
        return new DayFiles(this);
    }

    /** @deprecated For Plumbline's own use. See the supported API in the manual. */
    @Deprecated
    public Outbox outbox() {
        return new Outbox(archive);
    }

    /**
     * The committee workbook, on the data as it stands now. Nothing is calculated until it is written.
     *
     * @param indices their ids: one gives the full workbook, and several give one summary
     * @param from the first day, or null for each index's start
     * @param to the last day, or null for the last close
     */
    public Report report(List<String> indices, @Nullable LocalDate from, @Nullable LocalDate to) {
        return new Report(this, state(), indices, Map.of(), from, to);
    }

    /**
     * The committee pack of all published indices.
     *
     * @deprecated For Plumbline's own use. See the supported API in the manual.
     */
    @Deprecated
    public Pack pack(@Nullable LocalDate from, @Nullable LocalDate to) {
        return new Pack(this, state(), from, to);
    }
    /** Explains one index on one day, on the data as it stands now. Nothing is calculated until it is asked. */
    public Explainer explainer(String index, LocalDate date) {
        return new Explainer(state(), index, Map.of(), date);
    }

    /**
     * What lies ahead of an index, seen from its last close.
     *
     * @deprecated For Plumbline's own use. See the supported API in the manual.
     */
    @Deprecated
    public LookAhead lookAhead(String index) {
        Run run = state().run(index, Map.of(), null);
        return new LookAhead(run, run.size() - 1);
    }

    /** @deprecated For Plumbline's own use. See the supported API in the manual. */
    @Deprecated
    public List<AuditEntry> auditTrail() {
        return store.auditTrail();
    }

    /**
     * The computer's account that each audit entry was made from, by its number. Versions 1.0 and 1.1 recorded none.
     *
     * @deprecated For Plumbline's own use. See the supported API in the manual.
     */
    @Deprecated
    public Map<Integer, String> accounts() {
        return records.accounts();
    }

    /**
     * What is wrong with the audit trail or the stored data; nothing when both are whole.
     *
     * @deprecated For Plumbline's own use. See the supported API in the manual.
     */
    @Deprecated
    public List<String> verify(Progress progress) {
        return Verifier.verify(store, progress);
    }

    /** @deprecated For Plumbline's own use. See the supported API in the manual. */
    @Deprecated
    public void backup(Path file, Progress progress) {
        backups().write(file, progress);
    }

    /** @deprecated For Plumbline's own use. See the supported API in the manual. */
    @Deprecated
    public Backups backups() {
        return archive.backups();
    }

    /** @deprecated For Plumbline's own use. See the supported API in the manual. */
    @Deprecated
    public Losses losses() {
        return archive.losses();
    }

    /**
     * Fills this workspace, which must be empty, from a backup.
     *
     * @deprecated For Plumbline's own use. See the supported API in the manual.
     */
    @Deprecated
    public void restore(Path file, Progress progress) {
        Backup.restore(store, file, progress);
    }

    /** Lets go of the store. Neither this workspace nor a state that it handed out may be used afterwards. */
    @Override
    public void close() {
        store.close();
    }

    private DemoLoader demoLoader(Progress progress) {
        return new DemoLoader(archive, new ImportDesk(archive, user()), weights(), dailyClose(), progress);
    }

    private static String layoutKey(List<String> header) {
        return FileMemory.LAYOUT + Sha256.of(String.join("\n", header));
    }
}
