package org.plumbline.data.store;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.function.Consumer;
import org.plumbline.data.Overtaken;
import org.plumbline.data.facts.Batch;
import org.plumbline.data.facts.Facts;
import org.plumbline.data.facts.SeriesKey;
import org.plumbline.data.store.internal.ImportDetails;
import org.plumbline.model.Progress;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.market.Source;

/**
 * The record of imports up to one audit entry.
 *
 * @deprecated For Plumbline's own use. See the supported API in the manual.
 */
@Deprecated
public final class Imports {
    private final List<Import> all;
    private final List<Source> files = new ArrayList<>();
    private final Map<Integer, Integer> firstFileOfEntry = new HashMap<>();

    /** One import: numbers count from 1, and its audit entry says who, when and why. */
    public record Import(
            int number, AuditEntry audit, int added, int corrected, boolean synthetic, List<Batch.Origin> files) {}

    Imports(Store store, int entry) {
        Map<Integer, List<Batch.Origin>> origins = new HashMap<>();
        store.query(
                "SELECT entry, name, sha256 FROM import_file WHERE entry <= ? ORDER BY entry, seq",
                row -> origins.computeIfAbsent(row.getInt(1), key -> new ArrayList<>())
                        .add(new Batch.Origin(row.getString(2), row.getString(3))),
                entry);
        all = store.query(
                "SELECT a.*, number, added, corrected, synthetic FROM import i JOIN audit a ON a.entry = i.entry WHERE i.entry <= ? ORDER BY i.entry",
                row -> new Import(
                        row.getInt("number"),
                        AuditEntry.read(row),
                        row.getInt("added"),
                        row.getInt("corrected"),
                        row.getInt("synthetic") == 1,
                        origins.getOrDefault(row.getInt("entry"), List.of())),
                entry);
        for (Import stored : all) {
            firstFileOfEntry.put(stored.audit().entry(), files.size());
            stored.files().forEach(file -> files.add(new Source(file.name(), 0, stored.number())));
        }
    }

    /** The same, with the files of an import that is not stored. */
    Imports(Imports stored, List<Batch.Origin> pending) {
        all = stored.all;
        files.addAll(stored.files);
        firstFileOfEntry.putAll(stored.firstFileOfEntry);
        firstFileOfEntry.put(Shelf.PENDING, files.size());
        pending.forEach(file -> files.add(new Source(file.name(), 0, 0)));
    }

    public List<Import> all() {
        return all;
    }

    /** The number of the last import; 0 when there is none. */
    public int last() {
        return all.size();
    }

    /** Whether any of the data is the demo's. */
    public boolean isSynthetic() {
        return all.stream().anyMatch(Import::synthetic);
    }

    /** The file, row and import of a value. The facts must have been read from the store. */
    public Source source(Facts facts, int at) {
        Source file = files.get(facts.file(at));
        return new Source(file.file(), facts.row(at), file.importNumber());
    }

    /** How many files earlier imports had: read from the store, facts count files across all imports. */
    int fileShift(int entry) {
        return firstFileOfEntry.getOrDefault(entry, 0);
    }

    /** Stores the next import, and returns its number. The store must not have changed since this record was read. */
    public int append(
            Store store,
            String actor,
            String action,
            String summary,
            List<Batch.Origin> origins,
            SortedMap<SeriesKey, Facts> series,
            int added,
            int corrected,
            boolean synthetic,
            Progress progress) {
        return append(store, actor, action, summary, origins, series, Map.of(), added, corrected, synthetic, progress);
    }

    /** The same, with settings that belong to it. */
    public int append(
            Store store,
            String actor,
            String action,
            String summary,
            List<Batch.Origin> origins,
            SortedMap<SeriesKey, Facts> series,
            Map<String, String> settings,
            int added,
            int corrected,
            boolean synthetic,
            Progress progress) {
        Consumer<Store.Rows> about = rows -> {
            rows.insert("import", last() + 1, added, corrected, synthetic ? 1 : 0);
            LedgerLog.writeFiles(rows, origins, settings);
        };
        return append(store, new ImportDetails.Heading(actor, action, summary), about, series, progress);
    }

    /** The same, with all that an undo will need to know of it. */
    public int append(
            Store store,
            ImportDetails details,
            SortedMap<SeriesKey, Facts> series,
            boolean synthetic,
            Progress progress) {
        Consumer<Store.Rows> about = rows -> {
            rows.insert("import", last() + 1, details.added(), details.corrected(), synthetic ? 1 : 0);
            LedgerLog.write(rows, details);
        };
        return append(store, details.heading(), about, series, progress);
    }

    private int append(
            Store store,
            ImportDetails.Heading heading,
            Consumer<Store.Rows> about,
            SortedMap<SeriesKey, Facts> series,
            Progress progress) {
        int number = last() + 1;
        store.append(heading.actor(), heading.action(), "Import " + number + ": " + heading.summary(), rows -> {
            if (new Records(store).importsAt(store.knownEntries()) != last()) {
                throw new Overtaken(Problem.of(
                                Fault.BUSY,
                                "another import was stored while this one was being prepared. Nothing was stored.")
                        .advise("Import the files again."));
            }
            about.accept(rows);
            Blocks.write(rows, series, progress);
            progress.report("Storing", 1);
        });
        return number;
    }
}
