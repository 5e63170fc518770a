package org.plumbline.data.store;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.plumbline.data.facts.Facts;
import org.plumbline.model.Words;
import org.plumbline.model.control.Breach;
import org.plumbline.model.control.Check;

/** The publications, with their levels and unmet checks. The store only appends, so each is read once. */
final class PublicationLog {
    private final Store store;
    private final List<Publication> all = new ArrayList<>();
    private final Map<String, Integer> numbers = new HashMap<>();
    private final Map<Key, byte[]> levels = new HashMap<>();
    private final Map<Key, List<Breach>> unmet = new HashMap<>();

    /** Years of daily publications repeat a few texts. */
    private final Map<String, String> texts = new HashMap<>();

    private int readUpTo;

    private record Key(int entry, String index) {}

    private record Row(Publication unnumbered, byte[] levels) {}

    PublicationLog(Store store) {
        this.store = store;
    }

    synchronized List<Publication> upTo(int entry) {
        read(entry);
        return all.stream().takeWhile(made -> made.entry() <= entry).toList();
    }

    /** Unrounded. */
    synchronized Facts levels(Publication publication) {
        read(publication.entry());
        Facts facts = new Facts();
        Packing.unpack(requireNonNull(levels.get(new Key(publication.entry(), publication.index()))), 0, 0, facts);
        return facts;
    }

    synchronized List<Breach> unmet(Publication publication) {
        read(publication.entry());
        return List.copyOf(unmet.getOrDefault(new Key(publication.entry(), publication.index()), List.of()));
    }

    static void write(Store.Rows rows, Records.Draft draft) {
        Publication made = draft.publication();
        rows.insert(
                "publication",
                made.index(),
                made.publisher(),
                made.reason(),
                made.productVersion(),
                made.definitionVersion(),
                made.toml(),
                made.decimals(),
                made.importNumber(),
                made.from().toString(),
                made.to().toString());
        rows.insert("published_levels", Packing.pack(draft.levels()));
        for (Breach breach : draft.unmet())
            rows.insert(
                    "publication_check",
                    made.index(),
                    Words.key(breach.check()),
                    breach.date().toString(),
                    String.join("\n", breach.ids()),
                    breach.text());
    }

    private void read(int wanted) {
        int entry = Math.min(wanted, store.knownEntries());
        if (entry <= readUpTo) return;
        List<Row> rows = store.query(
                "SELECT p.*, recorded_at, data FROM publication p JOIN audit a ON a.entry = p.entry JOIN published_levels l ON l.entry = p.entry AND l.seq = p.seq WHERE p.entry > ? AND p.entry <= ? ORDER BY p.entry, p.seq",
                row -> new Row(
                        new Publication(
                                0,
                                row.getInt("entry"),
                                Instant.parse(row.getString("recorded_at")),
                                shared(row.getString("index_id")),
                                shared(row.getString("publisher")),
                                row.getString("reason"),
                                shared(row.getString("product_version")),
                                shared(row.getString("definition_version")),
                                shared(row.getString("toml")),
                                row.getInt("decimals"),
                                row.getInt("import_number"),
                                LocalDate.parse(row.getString("first_date")),
                                LocalDate.parse(row.getString("last_date"))),
                        row.getBytes("data")),
                readUpTo,
                entry);
        List<Map.Entry<Key, Breach>> checks = rows.isEmpty() || store.format() < 2
                ? List.of()
                : store.query(
                        "SELECT entry, index_id, name, check_date, ids, text FROM publication_check WHERE entry > ? AND entry <= ? ORDER BY entry, seq",
                        row -> Map.entry(
                                new Key(row.getInt(1), row.getString(2)),
                                new Breach(
                                        Words.constant(Check.class, row.getString(3))
                                                .orElseThrow(),
                                        LocalDate.parse(row.getString(4)),
                                        row.getString(5).lines().toList(),
                                        row.getString(6))),
                        readUpTo,
                        entry);
        for (Row row : rows) {
            Publication made = row.unnumbered();
            all.add(new Publication(
                    numbers.merge(made.index(), 1, Integer::sum),
                    made.entry(),
                    made.at(),
                    made.index(),
                    made.publisher(),
                    made.reason(),
                    made.productVersion(),
                    made.definitionVersion(),
                    made.toml(),
                    made.decimals(),
                    made.importNumber(),
                    made.from(),
                    made.to()));
            levels.put(new Key(made.entry(), made.index()), row.levels());
        }
        checks.forEach(check ->
                unmet.computeIfAbsent(check.getKey(), key -> new ArrayList<>()).add(check.getValue()));
        readUpTo = entry;
    }

    private String shared(String text) {
        return texts.computeIfAbsent(text, first -> first);
    }
}
