package org.plumbline.data.store;

import static java.util.Objects.requireNonNull;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.plumbline.data.facts.Facts;
import org.plumbline.data.store.internal.Packing;
import org.plumbline.model.Words;
import org.plumbline.model.control.Breach;
import org.plumbline.model.control.Check;

/** The publications, with their levels and unmet checks. The store only appends, so each is read once. */
final class PublicationLog {
    private static final Comparator<Publication> BY_ENTRY = Comparator.comparingInt(Publication::entry);

    private final Store store;
    private final ForwardLog forwards;
    private final List<Publication> all = new ArrayList<>();
    private final Map<String, OfIndex> byIndex = new HashMap<>();
    private final Map<Key, List<Breach>> unmet = new HashMap<>();
    private final Map<String, LocalDate> dates = new HashMap<>();

    /** One copy of each text, since years of daily publications repeat the same few. */
    private final Map<String, String> texts = new HashMap<>();

    private int readUpTo;

    private record Key(int entry, String index) {}

    /** One index's publications and their packed levels, oldest first. */
    private record OfIndex(List<Publication> made, List<byte[]> levels) {}

    /** What a scan has seen of an index so far. */
    private static final class Last {
        int number;
        String toml = "";
    }

    PublicationLog(Store store) {
        this.store = store;
        forwards = new ForwardLog(store);
    }

    ForwardLog forwards() {
        return forwards;
    }

    synchronized List<Publication> upTo(int entry) {
        read(entry);
        return upTo(entry, all);
    }

    synchronized List<Publication> upTo(int entry, String index) {
        read(entry);
        OfIndex known = byIndex.get(index);
        return known == null ? List.of() : upTo(entry, known.made());
    }

    private static List<Publication> upTo(int entry, List<Publication> made) {
        int count = made.size();
        while (count > 0 && made.get(count - 1).entry() > entry) count--;
        return List.copyOf(made.subList(0, count));
    }

    /** The publication's levels, unrounded. */
    synchronized Facts levels(Publication publication) {
        read(publication.entry());
        OfIndex known = requireNonNull(byIndex.get(publication.index()));
        return unpacked(known.levels().get(Collections.binarySearch(known.made(), publication, BY_ENTRY)));
    }

    static Facts unpacked(byte[] packed) {
        Facts facts = new Facts(Packing.count(packed, 0));
        Packing.unpack(packed, 0, 0, facts);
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
        byIndex.forEach((index, known) ->
                tomls.put(index, known.made().get(known.made().size() - 1).toml()));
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
        // Scans in the same order take a fraction of the time of a join.
        List<Publication> rows = publications(entry);
        List<byte[]> packed = scan("data", "published_levels", entry, row -> row.getBytes(1));
        if (packed.size() != rows.size()) throw store.damaged("its publications and their levels do not match");
        List<Map.Entry<Key, Breach>> checks = rows.isEmpty() || store.format() < 2
                ? List.of()
                : scan(
                        "entry, index_id, name, check_date, ids, text",
                        "publication_check",
                        entry,
                        PublicationLog::breach);
        for (int at = 0; at < rows.size(); at++) {
            OfIndex known = byIndex.computeIfAbsent(
                    rows.get(at).index(), first -> new OfIndex(new ArrayList<>(), new ArrayList<>()));
            known.made().add(rows.get(at));
            known.levels().add(packed.get(at));
        }
        all.addAll(rows);
        checks.forEach(check ->
                unmet.computeIfAbsent(check.getKey(), key -> new ArrayList<>()).add(check.getValue()));
        readUpTo = entry;
    }

    private List<Publication> publications(int entry) {
        Map<Integer, String> moments = new HashMap<>();
        scan("entry, recorded_at", "audit", entry, row -> Map.entry(row.getInt(1), row.getString(2)))
                .forEach(link -> moments.put(link.getKey(), link.getValue()));
        Map<Integer, Instant> times = new HashMap<>();
        Map<String, Last> lasts = new HashMap<>();
        byIndex.forEach((index, known) -> {
            Last last = lasts.computeIfAbsent(index, first -> new Last());
            Publication latest = known.made().get(known.made().size() - 1);
            last.number = latest.number();
            last.toml = latest.toml();
        });
        Serials serials = new Serials(store);
        return scan(
                "entry, index_id, publisher, reason, product_version, definition_version, toml, decimals, import_number, first_date, last_date, seq",
                "publication",
                entry,
                row -> {
                    int made = row.getInt(1);
                    String index = shared(row.getString(2));
                    Last last = lasts.computeIfAbsent(index, first -> new Last());
                    String toml = row.getString(7);
                    if (!toml.isEmpty()) last.toml = toml;
                    last.number = serials.of(made, row.getInt(12), last.number);
                    return new Publication(
                            last.number,
                            made,
                            times.computeIfAbsent(
                                    made,
                                    key -> moments.containsKey(key) ? Instant.parse(moments.get(key)) : Instant.EPOCH),
                            index,
                            shared(row.getString(3)),
                            row.getString(4),
                            shared(row.getString(5)),
                            shared(row.getString(6)),
                            last.toml,
                            row.getInt(8),
                            row.getInt(9),
                            dates.computeIfAbsent(row.getString(10), LocalDate::parse),
                            dates.computeIfAbsent(row.getString(11), LocalDate::parse));
                });
    }

    private static Map.Entry<Key, Breach> breach(ResultSet row) throws SQLException {
        return Map.entry(
                new Key(row.getInt(1), row.getString(2)),
                new Breach(
                        Words.constant(Check.class, row.getString(3)).orElseThrow(),
                        LocalDate.parse(row.getString(4)),
                        row.getString(5).lines().toList(),
                        row.getString(6)));
    }

    /** The rows that are not read yet, up to an entry. A whole table is read faster without its index. */
    private <T> List<T> scan(String columns, String table, int entry, Sql.Mapper<T> mapper) {
        return store.query(
                "SELECT " + columns + " FROM " + table + (readUpTo == 0 ? " USE INDEX ()" : "")
                        + " WHERE entry > ? AND entry <= ? ORDER BY entry, seq",
                mapper,
                readUpTo,
                entry);
    }

    private String shared(String text) {
        return texts.computeIfAbsent(text, first -> first);
    }

    /** For the audit trail. */
    static String summary(List<Records.Draft> drafts) {
        Publication first = drafts.get(0).publication();
        Function<Records.Draft, String> remarks =
                draft -> (draft.unmet().isEmpty() ? "" : ", past the checks " + Breach.names(draft.unmet()))
                        + Records.because(draft.publication().reason());
        return drafts.size() == 1
                ? first.index() + ", publication " + first.number() + ": " + first.from() + " to " + first.to()
                        + remarks.apply(drafts.get(0))
                : "Up to " + first.to() + ": "
                        + drafts.stream()
                                .map(draft -> draft.publication().index())
                                .collect(Collectors.joining(", "))
                        + drafts.stream()
                                .filter(draft -> !remarks.apply(draft).isEmpty())
                                .collect(Collectors.groupingBy(
                                        remarks,
                                        TreeMap::new,
                                        Collectors.mapping(
                                                draft -> draft.publication().index(), Collectors.joining(", "))))
                                .entrySet()
                                .stream()
                                .map(group -> "; " + group.getValue() + group.getKey())
                                .collect(Collectors.joining());
    }
}
