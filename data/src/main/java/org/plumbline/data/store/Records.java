package org.plumbline.data.store;

import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.plumbline.data.definition.Catalog;
import org.plumbline.data.facts.Facts;
import org.plumbline.model.Refusal;
import org.plumbline.model.Words;

/** What is stored besides market data: definitions, weight submissions, publications, acknowledgements and settings. */
public record Records(Store store) {

    /** Someone's note that a finding was looked at. */
    public record Acknowledgement(String note, String by, Instant at) {}

    /** A definition that did not exist at the entry is given in its first version, so that old data can be tried with it. */
    public List<Catalog.Own> definitions(int entry) {
        Map<String, Integer> versions = new HashMap<>();
        List<Catalog.Own> found = new ArrayList<>();
        store.query("SELECT entry, id, file, toml FROM definition ORDER BY entry", row -> {
            int version = versions.merge(row.getString(2), 1, Integer::sum);
            return (version == 1 || row.getInt(1) <= entry)
                    && found.add(new Catalog.Own(row.getString(2), version, row.getString(3), row.getString(4)));
        });
        return found;
    }

    public void add(Catalog.Own definition, String actor) {
        store.append(
                actor,
                "definition",
                definition.id() + ", version " + definition.version() + ", from " + definition.file(),
                rows -> rows.insert("definition", definition.id(), definition.file(), definition.toml()));
    }

    /** Oldest first. */
    public List<Submission> submissions(int entry) {
        Map<Integer, List<Submission.Weight>> weights = new HashMap<>();
        store.query(
                "SELECT entry, rebalance_date, id, weight, file_row FROM submitted_weight WHERE entry <= ? ORDER BY entry, seq",
                row -> weights.computeIfAbsent(row.getInt(1), key -> new ArrayList<>())
                        .add(new Submission.Weight(
                                LocalDate.parse(row.getString(2)), row.getString(3), row.getDouble(4), row.getInt(5))),
                entry);
        return store.query(
                "SELECT s.*, recorded_at FROM submission s JOIN audit a ON a.entry = s.entry WHERE s.entry <= ? ORDER BY s.entry",
                row -> new Submission(
                        row.getInt("entry"),
                        Instant.parse(row.getString("recorded_at")),
                        row.getString("index_id"),
                        row.getString("file"),
                        row.getString("sha256"),
                        row.getInt("approved") == 1,
                        row.getString("reviewer"),
                        row.getString("reason"),
                        row.getString("findings"),
                        weights.getOrDefault(row.getInt("entry"), List.of())),
                entry);
    }

    /** The entry and the time of the draft are set by the store. */
    public void add(Submission draft, byte[] original) {
        String days = Words.some(
                draft.rebalanceDays().stream().map(LocalDate::toString).toList(), 3);
        String summary = draft.index() + ": " + draft.file() + " " + draft.verdict()
                + (days.isEmpty() ? "" : " for " + days) + because(draft.reason());
        store.append(draft.reviewer(), draft.approved() ? "approval" : "rejection", summary, rows -> {
            rows.insert(
                    "submission",
                    draft.index(),
                    draft.file(),
                    draft.sha256(),
                    draft.approved() ? 1 : 0,
                    draft.reviewer(),
                    draft.reason(),
                    draft.findings());
            rows.insert("submission_file", original);
            draft.weights()
                    .forEach(row -> rows.insert(
                            "submitted_weight",
                            row.rebalanceDay().toString(),
                            row.id(),
                            row.weight() + 0.0,
                            row.row()));
        });
    }

    /** The file as it was received. */
    public byte[] original(Submission submission) {
        return store.query(
                        "SELECT content FROM submission_file WHERE entry = ?",
                        row -> row.getBytes(1),
                        submission.entry())
                .get(0);
    }

    /** Of every index, oldest first. */
    public List<Publication> publications(int entry) {
        Map<String, Integer> numbers = new HashMap<>();
        return store.query(
                "SELECT p.*, recorded_at FROM publication p JOIN audit a ON a.entry = p.entry WHERE p.entry <= ? ORDER BY p.entry",
                row -> new Publication(
                        numbers.merge(row.getString("index_id"), 1, Integer::sum),
                        row.getInt("entry"),
                        Instant.parse(row.getString("recorded_at")),
                        row.getString("index_id"),
                        row.getString("publisher"),
                        row.getString("reason"),
                        row.getString("product_version"),
                        row.getString("definition_version"),
                        row.getString("toml"),
                        row.getInt("decimals"),
                        row.getInt("import_number"),
                        LocalDate.parse(row.getString("first_date")),
                        LocalDate.parse(row.getString("last_date"))),
                entry);
    }

    /** Takes the unrounded levels. The entry and the time of the draft are set by the store. */
    public void add(Publication draft, Facts levels) {
        String summary = draft.index() + ", publication " + draft.number() + ": " + draft.from() + " to " + draft.to()
                + because(draft.reason());
        store.append(draft.publisher(), "publication", summary, rows -> {
            if (store.lastEntry() != draft.entry() - 1)
                throw new Refusal(
                        "the workspace changed while the levels were calculated. Nothing was published. Publish again.");
            rows.insert(
                    "publication",
                    draft.index(),
                    draft.publisher(),
                    draft.reason(),
                    draft.productVersion(),
                    draft.definitionVersion(),
                    draft.toml(),
                    draft.decimals(),
                    draft.importNumber(),
                    draft.from().toString(),
                    draft.to().toString());
            rows.insert("published_levels", Packing.pack(levels));
        });
    }

    /** Unrounded. */
    public Facts levels(Publication publication) {
        Facts levels = new Facts();
        Packing.unpack(
                store.query(
                                "SELECT data FROM published_levels WHERE entry = ?",
                                row -> row.getBytes(1),
                                publication.entry())
                        .get(0),
                0,
                0,
                levels);
        return levels;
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

    public void acknowledge(List<String> keys, String about, String note, String actor) {
        store.append(
                actor,
                "acknowledgement",
                about + because(note),
                rows -> keys.forEach(key -> rows.insert("acknowledgement", key, note)));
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

    /** Stores nothing if it has that value already. */
    public void set(String name, String text, String summary, String actor) {
        if (!setting(name).equals(Optional.of(text)))
            store.append(actor, "setting", summary, rows -> rows.insert("setting", name, text));
    }

    private static String because(String reason) {
        return reason.isEmpty() ? "" : ". Reason: " + reason;
    }
}
