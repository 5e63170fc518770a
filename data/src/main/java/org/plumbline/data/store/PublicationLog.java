package org.plumbline.data.store;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.plumbline.data.facts.Facts;
import org.plumbline.model.Words;
import org.plumbline.model.control.Breach;
import org.plumbline.model.control.Check;

/** The publications, with their levels and unmet checks. The store only appends, so each is read once. */
final class PublicationLog {
    private final Store store;
    private final List<Publication> all = new ArrayList<>();
    private final Map<String, List<Publication>> byIndex = new HashMap<>();
    private final Map<Key, byte[]> levels = new HashMap<>();
    private final Map<Key, List<Breach>> unmet = new HashMap<>();

    /** Years of daily publications repeat a few texts. */
    private final Map<String, String> texts = new HashMap<>();

    private int readUpTo;

    private record Key(int entry, String index) {}

    private final Map<String, LocalDate> dates = new HashMap<>();

    PublicationLog(Store store) {
        this.store = store;
    }

    synchronized List<Publication> upTo(int entry) {
        read(entry);
        return all.stream().takeWhile(made -> made.entry() <= entry).toList();
    }

    synchronized List<Publication> upTo(int entry, String index) {
        read(entry);
        return byIndex.getOrDefault(index, List.of()).stream()
                .takeWhile(made -> made.entry() <= entry)
                .toList();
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

    /** Each index's definition at its last publication. */
    synchronized Map<String, String> lastTomls(int entry) {
        read(entry);
        Map<String, String> tomls = new HashMap<>();
        byIndex.forEach(
                (index, made) -> tomls.put(index, made.get(made.size() - 1).toml()));
        return tomls;
    }

    /** A definition that is as at the index's last publication is stored as an empty text. It would be most of a day's bytes. */
    static void write(Store.Rows rows, Records.Draft draft, String lastToml) {
        Publication made = draft.publication();
        rows.insert(
                "publication",
                made.index(),
                made.publisher(),
                made.reason(),
                made.productVersion(),
                made.definitionVersion(),
                made.toml().equals(lastToml) ? "" : made.toml(),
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
        // Three scans in the same order take a fraction of the time of a join.
        Map<Integer, Instant> times = new HashMap<>();
        store.query(
                "SELECT entry, recorded_at FROM audit WHERE entry > ? AND entry <= ?",
                row -> Optional.ofNullable(times.put(row.getInt(1), Instant.parse(row.getString(2)))),
                readUpTo,
                entry);
        Map<String, String> tomls = lastTomls(readUpTo);
        Map<String, Integer> numbers = new HashMap<>();
        byIndex.forEach((index, made) -> numbers.put(index, made.size()));
        List<Publication> rows = store.query(
                "SELECT entry, index_id, publisher, reason, product_version, definition_version, toml, decimals, import_number, first_date, last_date FROM publication WHERE entry > ? AND entry <= ? ORDER BY entry, seq",
                row -> new Publication(
                        numbers.merge(row.getString(2), 1, Integer::sum),
                        row.getInt(1),
                        times.getOrDefault(row.getInt(1), Instant.EPOCH),
                        shared(row.getString(2)),
                        shared(row.getString(3)),
                        row.getString(4),
                        shared(row.getString(5)),
                        shared(row.getString(6)),
                        tomls.merge(row.getString(2), row.getString(7), (last, now) -> now.isEmpty() ? last : now),
                        row.getInt(8),
                        row.getInt(9),
                        dates.computeIfAbsent(row.getString(10), LocalDate::parse),
                        dates.computeIfAbsent(row.getString(11), LocalDate::parse)),
                readUpTo,
                entry);
        List<byte[]> packed = store.query(
                "SELECT data FROM published_levels WHERE entry > ? AND entry <= ? ORDER BY entry, seq",
                row -> row.getBytes(1),
                readUpTo,
                entry);
        if (packed.size() != rows.size()) throw store.damaged("its publications and their levels do not match", null);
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
        for (int at = 0; at < rows.size(); at++) {
            Publication made = rows.get(at);
            all.add(made);
            byIndex.computeIfAbsent(made.index(), first -> new ArrayList<>()).add(made);
            levels.put(new Key(made.entry(), made.index()), packed.get(at));
        }
        checks.forEach(check ->
                unmet.computeIfAbsent(check.getKey(), key -> new ArrayList<>()).add(check.getValue()));
        readUpTo = entry;
    }

    private String shared(String text) {
        return texts.computeIfAbsent(text, first -> first);
    }
}
