package org.plumbline.data.store;

import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.plumbline.data.Overtaken;
import org.plumbline.data.definition.Catalog;
import org.plumbline.data.facts.Facts;
import org.plumbline.data.store.internal.EntryKind;
import org.plumbline.data.store.internal.ImportDetails;
import org.plumbline.data.store.internal.Ledger;
import org.plumbline.data.store.internal.NotedProblem;
import org.plumbline.data.store.internal.Reissue;
import org.plumbline.data.store.internal.StandingDays;
import org.plumbline.model.control.Breach;
import org.plumbline.model.control.internal.Hold;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.review.internal.Minute;

/**
 * What is stored besides market data: definitions, weight submissions, publications, acknowledgements and settings.
 *
 * @deprecated For Plumbline's own use. See the supported API in the manual.
 */
@Deprecated
public record Records(Store store) {

    /** Someone's note that a finding was looked at. */
    public record Acknowledgement(String note, String by, Instant at) {}

    /** A publication that is not stored yet, with its unrounded levels and the checks that it does not meet. */
    public record Draft(Publication publication, Facts levels, List<Breach> unmet) {}

    /** A definition that did not exist at the entry is given in its first version, so that old data can be tried with it. */
    public List<Catalog.Own> definitions(int entry) {
        Map<String, Integer> versions = new HashMap<>();
        List<Catalog.Own> found = new ArrayList<>();
        Serials serials = new Serials(store);
        store.query(
                "SELECT d.entry, id, file, toml, actor, recorded_at FROM definition d JOIN audit a ON a.entry = d.entry ORDER BY d.entry",
                row -> {
                    int before = versions.getOrDefault(row.getString(2), 0);
                    int version = serials.of(row.getInt(1), 0, before);
                    versions.put(row.getString(2), version);
                    return (before == 0 || row.getInt(1) <= entry)
                            && found.add(new Catalog.Own(
                                    row.getString(2),
                                    version,
                                    row.getString(3),
                                    row.getString(4),
                                    row.getString(5),
                                    AmendmentLog.dayOf(row.getString(6))));
                });
        return found;
    }

    /** The audit entries of an index's versions, oldest first. */
    public List<Integer> entriesDefining(String id) {
        return store.query("SELECT entry FROM definition WHERE id = ? ORDER BY entry", row -> row.getInt(1), id);
    }

    public AmendmentLog amendments() {
        return new AmendmentLog(store);
    }

    public void add(Catalog.Own definition, String actor) {
        add(definition, actor, "");
    }

    /** The remark follows the entry's summary. */
    public void add(Catalog.Own definition, String actor, String remark) {
        store.append(
                actor,
                EntryKind.DEFINITION,
                definition.id() + ", version " + definition.version() + ", from " + definition.file() + remark,
                rows -> {
                    rows.insert("definition", definition.id(), definition.file(), definition.toml());
                    Serials.write(rows, List.of(definition.version()));
                });
    }

    /** Oldest first. */
    public List<Submission> submissions(int entry) {
        return submissionLog().upTo(entry);
    }

    public RevisionLog revisions() {
        return new RevisionLog(store);
    }

    public SubmissionLog submissionLog() {
        return new SubmissionLog(store);
    }

    /** The entry and the time of the draft are set by the store. */
    public void add(Submission draft, byte[] original) {
        submissionLog().add(draft, original, List.of(), Optional.empty());
    }

    /** Of a publication or a weight file. None if it had none, or was stored with only their words. */
    public List<NotedProblem> problems(int entry, String index) {
        return ProblemRows.read(store, entry, index);
    }

    /** The file as it was received. */
    public byte[] original(Submission submission) {
        return store.query(
                        "SELECT content FROM submission_file WHERE entry = ?",
                        row -> row.getBytes(1),
                        submission.entry())
                .get(0);
    }

    /** Without reading them. */
    public boolean hasPublications(int entry) {
        return !store.query("SELECT entry FROM publication WHERE entry <= ? LIMIT 1", row -> row.getInt(1), entry)
                .isEmpty();
    }

    /** Of every index, oldest first. */
    public List<Publication> publications(int entry) {
        return store.publications().upTo(entry);
    }

    public List<Publication> publications(int entry, String index) {
        return store.publications().upTo(entry, index);
    }

    /** Takes the unrounded levels. The entry and the time of the draft are set by the store. */
    public void add(Publication draft, Facts levels) {
        publish(List.of(new Draft(draft, levels, List.of())));
    }

    /** Stores them all as one entry, which must be the one that they name. */
    public void publish(List<Draft> drafts) {
        publish(drafts, List.of());
    }

    /** With the statement of each unmet check. */
    public void publish(List<Draft> drafts, List<NotedProblem> problems) {
        publish(drafts, problems, List.of());
    }

    /** With the published days that stand. There may be no draft, if a correction is settled on a day that is out already. */
    public void publish(List<Draft> drafts, List<NotedProblem> problems, List<StandingDays> standing) {
        String carried = ForwardLog.summary(standing);
        if (drafts.isEmpty()) {
            store.append(standing.get(0).by(), EntryKind.FORWARD, carried, rows -> {
                ProblemRows.write(rows, problems);
                ForwardLog.write(rows, standing);
            });
            return;
        }
        Publication first = drafts.get(0).publication();
        String summary = PublicationLog.summary(drafts);
        String builtIn = BuiltInFacts.text(first.to());
        Map<String, String> tomls = store.publications().lastTomls(first.entry() - 1);
        store.append(
                first.publisher(), EntryKind.PUBLICATION, summary + (carried.isEmpty() ? "" : ". " + carried), rows -> {
                    ForwardLog.write(rows, standing);
                    if (!builtIn.equals(builtInAt(first.entry()))) rows.insert("built_in", builtIn);
                    if (store.knownEntries() != first.entry() - 1)
                        throw new Overtaken(Problem.of(
                                        Fault.BUSY,
                                        "the workspace changed while the levels were calculated. Nothing was published.")
                                .advise("Publish again."));
                    Serials.write(
                            rows,
                            drafts.stream()
                                    .map(draft -> draft.publication().number())
                                    .toList());
                    ProblemRows.write(rows, problems);
                    drafts.forEach(draft -> PublicationLog.write(
                            rows, draft, tomls.getOrDefault(draft.publication().index(), "")));
                });
    }

    /** Oldest first. */
    public List<StandingDays> standingDays(int entry, String index) {
        return store.publications().forwards().upTo(entry, index);
    }

    /** Unrounded. */
    public Facts levels(Publication publication) {
        return store.publications().levels(publication);
    }

    /** The market data of a publication, on the calendars and built-in instruments that it had; empty if those are this release's. */
    public Optional<Snapshot> frozenData(Publication publication) {
        BuiltInFacts then = BuiltInFacts.parse(builtInAt(publication.entry()));
        return then.equals(BuiltInFacts.CURRENT)
                ? Optional.empty()
                : Optional.of(new Snapshot(store, publication.entry(), then));
    }

    private String builtInAt(int entry) {
        List<String> found = store.format() < 2
                ? List.of()
                : store.query(
                        "SELECT text FROM built_in WHERE entry <= ? ORDER BY entry DESC LIMIT 1",
                        row -> row.getString(1),
                        entry);
        return found.isEmpty() ? BuiltInFacts.OF_FORMAT_1 : found.get(0);
    }

    /** The checks that it went out in spite of. */
    public List<Breach> unmet(Publication publication) {
        return store.publications().unmet(publication);
    }

    /** How many imports there were at an entry. */
    public int importsAt(int entry) {
        return store
                .query(
                        "SELECT number FROM import WHERE entry <= ? ORDER BY entry DESC LIMIT 1",
                        row -> row.getInt(1),
                        entry)
                .stream()
                .findFirst()
                .orElse(0);
    }

    /** The imports must be those of the entry. */
    public Ledger ledger(int entry, Imports imports) {
        return new LedgerLog(store).upTo(entry, imports);
    }

    /** Records files that had nothing new, so that what they stated outlasts an undo of the import that said it first. */
    public void addRepeat(ImportDetails details) {
        store.append(
                details.heading().actor(),
                details.heading().action(),
                details.heading().summary(),
                rows -> LedgerLog.write(rows, details));
    }

    /** The entries that put the damage to a store on record, oldest first. */
    public List<AuditEntry> losses() {
        return store.format() < 3
                ? List.of()
                : store.query(
                        "SELECT a.* FROM loss l JOIN audit a ON a.entry = l.entry WHERE l.seq = 0 ORDER BY a.entry",
                        AuditEntry::read);
    }

    /** What stands in the place of each record that is lost, oldest first. */
    public List<AuditEntry> lost() {
        return store.format() < 3
                ? List.of()
                : store.query(
                        "SELECT a.* FROM loss l JOIN audit a ON a.entry = l.about_entry WHERE is_lost = 1 ORDER BY a.entry",
                        AuditEntry::read);
    }

    /** Whether there is a store, but no note of how far it should reach. */
    public boolean lacksHead() {
        return store.exists() && store.folder().head().equals(Folder.Head.NONE);
    }

    /** It differs for a copy in another folder, and for another workspace in the same one. */
    public String identity() {
        return store.folder().realPath + " "
                + String.join("", store.query("SELECT hash FROM audit WHERE entry = 1", row -> row.getString(1)));
    }

    /** By the finding's key. */
    public Map<String, Acknowledgement> acknowledgements(int entry) {
        Map<String, Acknowledgement> found = new HashMap<>();
        store.query(
                        "SELECT finding, note, actor, recorded_at FROM acknowledgement k JOIN audit a ON a.entry = k.entry WHERE k.entry <= ? ORDER BY k.entry",
                        row -> Map.entry(
                                row.getString(1),
                                new Acknowledgement(
                                        row.getString(2), row.getString(3), Instant.parse(row.getString(4)))),
                        entry)
                .forEach(note -> found.put(note.getKey(), note.getValue()));
        return found;
    }

    /** The entry that last acknowledged each finding, by the finding's key. */
    public Map<String, Integer> acknowledgementEntries(int entry) {
        return store
                .query(
                        "SELECT finding, entry FROM acknowledgement WHERE entry <= ?",
                        row -> Map.entry(row.getString(1), row.getInt(2)),
                        entry)
                .stream()
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue, Math::max));
    }

    public void acknowledge(List<String> keys, String about, String note, String actor) {
        store.append(
                actor,
                EntryKind.ACKNOWLEDGEMENT,
                about + because(note),
                rows -> keys.forEach(key -> rows.insert("acknowledgement", key, note)));
    }

    /** By audit entry. */
    public Map<Integer, String> accounts() {
        if (store.format() < 3) return Map.of();
        return store
                .query("SELECT entry, name FROM account", row -> Map.entry(row.getInt(1), row.getString(2)))
                .stream()
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue, (first, again) -> first));
    }

    /** Every hold and release, oldest first. */
    public List<Hold> holds(int entry) {
        return new HoldLog(store).upTo(entry);
    }

    public void addHold(List<String> indices, boolean isRelease, String by, String reason) {
        new HoldLog(store).add(indices, isRelease, by, reason);
    }

    /** Oldest first. */
    public List<Reissue> reissues(int entry) {
        return new ReissueLog(store).upTo(entry);
    }

    /** One entry for them all. */
    public void addReissue(LocalDate day, Map<String, List<String>> filesByIndex, String by, String reason) {
        new ReissueLog(store).add(day, filesByIndex, by, reason);
    }

    /** In the order in which they were recorded. */
    public List<Minute> minutes(int entry) {
        return new MinuteLog(store).upTo(entry);
    }

    /** The entry of the draft is set by the store. */
    public void add(Minute draft, String by) {
        new MinuteLog(store).add(draft, by);
    }

    public Optional<String> setting(String name) {
        return store
                .query(
                        "SELECT text FROM setting WHERE name = ? ORDER BY entry DESC LIMIT 1",
                        row -> row.getString(1),
                        name)
                .stream()
                .findFirst();
    }

    /** The settings in force whose names begin so. */
    public Map<String, String> settings(String prefix) {
        Map<String, String> found = new HashMap<>();
        store.query(
                        "SELECT name, text FROM setting WHERE LEFT(name, ?) = ? ORDER BY entry, seq",
                        row -> Map.entry(row.getString(1), row.getString(2)),
                        prefix.length(),
                        prefix)
                .forEach(setting -> found.put(setting.getKey(), setting.getValue()));
        return found;
    }

    /** Each value that a setting has had up to an entry, by the entry that stored it. */
    public SortedMap<Integer, String> valuesOf(String name, int entry) {
        SortedMap<Integer, String> values = new TreeMap<>();
        store.query(
                        "SELECT entry, text FROM setting WHERE name = ? AND entry <= ?",
                        row -> Map.entry(row.getInt(1), row.getString(2)),
                        name,
                        entry)
                .forEach(value -> values.put(value.getKey(), value.getValue()));
        return values;
    }

    /** The names of those that one entry stored. */
    public List<String> settingsOf(int entry) {
        return store.query("SELECT name FROM setting WHERE entry = ?", row -> row.getString(1), entry);
    }

    /** Stores several as one entry. */
    public void set(Map<String, String> settings, String summary, String actor) {
        store.append(
                actor,
                EntryKind.SETTING,
                summary,
                rows -> new TreeMap<>(settings).forEach((name, text) -> rows.insert("setting", name, text)));
    }

    /** Stores nothing if it has that value already. */
    public void set(String name, String text, String summary, String actor) {
        if (!setting(name).equals(Optional.of(text)))
            store.append(actor, EntryKind.SETTING, summary, rows -> rows.insert("setting", name, text));
    }

    static String because(String reason) {
        return reason.isEmpty() ? "" : ". Reason: " + reason;
    }
}
