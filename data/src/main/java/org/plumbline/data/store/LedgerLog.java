package org.plumbline.data.store;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import org.plumbline.data.facts.Batch;
import org.plumbline.data.facts.Kind;
import org.plumbline.data.internal.legacy.OldRecords;
import org.plumbline.data.store.internal.ImportDetails;
import org.plumbline.data.store.internal.Ledger;
import org.plumbline.data.store.internal.Mark;
import org.plumbline.data.store.internal.MarkRows;

/** Stores and reads the {@link Ledger}. */
record LedgerLog(Store store) {
    private static final int FIRST_FORMAT_WITH_MARKS = 3;

    static void writeFiles(Store.Rows rows, List<Batch.Origin> files, Map<String, String> settings) {
        files.forEach(file -> rows.insert("import_file", file.name(), file.sha256()));
        new TreeMap<>(settings).forEach((name, text) -> rows.insert("setting", name, text));
    }

    static void write(Store.Rows rows, ImportDetails details) {
        writeFiles(rows, details.files(), details.settings());
        rows.insert("marked", details.repeated());
        MarkRows.write(details.marks(), (kind, data) -> rows.insert("mark", kind.toString(), data));
        new TreeSet<>(details.undoes()).forEach(entry -> rows.insert("undone", entry));
    }

    /** The ledger as of an audit entry. The imports must be as of that same entry. */
    Ledger upTo(int entry, Imports imports) {
        Set<Integer> marked =
                new HashSet<>(query("SELECT entry FROM marked WHERE entry <= ?", row -> row.getInt(1), entry));
        Map<Integer, Set<Integer>> undoes = new HashMap<>();
        query(
                "SELECT entry, undone_entry FROM undone WHERE entry <= ?",
                row -> undoes.computeIfAbsent(row.getInt(1), first -> new HashSet<>())
                        .add(row.getInt(2)),
                entry);
        List<Ledger.Entry> entries = new ArrayList<>(repeats(entry));
        for (Imports.Import stored : imports.all()) {
            int id = stored.audit().entry();
            entries.add(new Ledger.Entry(
                    stored.audit(),
                    stored.number(),
                    stored.files(),
                    marked.contains(id) ? undoes.getOrDefault(id, Set.of()) : undoneBefore(stored, imports),
                    marked.contains(id)));
        }
        return new Ledger(entries, this::readMarks);
    }

    /** Formats 1 and 2 say what an undo took back only in the name of its first file. */
    private static Set<Integer> undoneBefore(Imports.Import stored, Imports imports) {
        if (!stored.audit().action().equals(Ledger.UNDO) || stored.files().isEmpty()) return Set.of();
        int number = OldRecords.importUndoneBy(stored.files().get(0).name());
        return Set.of(imports.all().get(number - 1).audit().entry());
    }

    private List<Ledger.Entry> repeats(int entry) {
        Map<AuditEntry, List<Batch.Origin>> files = new HashMap<>();
        query(
                "SELECT a.*, name, sha256 FROM audit a JOIN import_file f ON f.entry = a.entry WHERE action = ? AND a.entry <= ? ORDER BY a.entry, f.seq",
                row -> files.computeIfAbsent(AuditEntry.read(row), first -> new ArrayList<>())
                        .add(new Batch.Origin(row.getString("name"), row.getString("sha256"))),
                Ledger.REPEAT,
                entry);
        return files.entrySet().stream()
                .map(repeat -> new Ledger.Entry(repeat.getKey(), 0, repeat.getValue(), Set.of(), true))
                .toList();
    }

    private void readMarks(Kind kind, Set<Integer> entries, BiConsumer<Integer, Mark> each) {
        for (int entry : new TreeSet<>(entries)) {
            for (byte[] row : query(
                    "SELECT data FROM mark WHERE entry = ? AND kind = ? ORDER BY seq",
                    found -> found.getBytes(1),
                    entry,
                    kind.toString())) {
                try {
                    MarkRows.read(kind, row, mark -> each.accept(entry, mark));
                } catch (IOException failure) {
                    throw store.damaged("the data of record " + entry + " is not what was stored");
                }
            }
        }
    }

    private <T> List<T> query(String sql, Sql.Mapper<T> mapper, Object... parameters) {
        return store.format() < FIRST_FORMAT_WITH_MARKS ? List.of() : store.query(sql, mapper, parameters);
    }
}
