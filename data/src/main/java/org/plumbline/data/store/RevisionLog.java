package org.plumbline.data.store;

import java.sql.Connection;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.function.Consumer;
import org.plumbline.data.definition.internal.Adoption;
import org.plumbline.data.definition.internal.Revision;
import org.plumbline.data.definition.internal.RevisionsInUse;
import org.plumbline.data.store.internal.EntryKind;

/**
 * The revision of the readings that a workspace was begun on, and those that were adopted since.
 *
 * @deprecated For Plumbline's own use. See the supported API in the manual.
 */
@Deprecated
public final class RevisionLog {
    /** The audit trail's action for an adoption. */
    public static final String ADOPTION = "revision";
    /** The first format that says what a workspace was begun on. */
    static final int FORMAT = 3;

    private final Store store;

    RevisionLog(Store store) {
        this.store = store;
    }

    /** Every entry repeats it, so that a salvage which loses the first moves no level. The entries that versions 1.0 and 1.1 made have none. */
    static Consumer<Store.Rows> stamp(Connection open, int entry) throws SQLException {
        List<Integer> begunOn = entry == 1
                ? List.of(Revision.LATEST)
                : Sql.query(open, "SELECT revision FROM begun_on LIMIT 1", row -> row.getInt(1));
        return rows -> rows.insert("begun_on", begunOn.isEmpty() ? 1 : begunOn.get(0));
    }

    /** The last entry that version 1.0 or 1.1 made; 0 in a workspace that was begun since. */
    static int lastEntryOfEarlierVersions(Store store) {
        if (store.lastEntry() == 0 || store.format() < FORMAT) return store.lastEntry();
        return store
                .query(
                        "SELECT entry, revision FROM begun_on ORDER BY entry LIMIT 1",
                        row -> row.getInt(2) == 1 ? row.getInt(1) - 1 : 0)
                .stream()
                .findFirst()
                .orElse(store.lastEntry());
    }

    /** As they stood after an entry. A workspace with no entry yet will be begun on the latest. */
    public RevisionsInUse upTo(int entry) {
        if (store.lastEntry() == 0) return RevisionsInUse.LATEST;
        if (store.format() < FORMAT) return new RevisionsInUse(1, List.of());
        return new RevisionsInUse(
                store.query("SELECT revision FROM begun_on LIMIT 1", row -> row.getInt(1)).stream()
                        .findFirst()
                        .orElse(1),
                store.query(
                        "SELECT r.entry, recorded_at, index_id, revision, actor, reason FROM adopted_revision r JOIN audit a ON a.entry = r.entry WHERE r.entry <= ? ORDER BY r.entry, r.seq",
                        row -> new Adoption(
                                row.getInt(1),
                                Instant.parse(row.getString(2)),
                                row.getString(3),
                                row.getInt(4),
                                row.getString(5),
                                row.getString(6)),
                        entry));
    }

    /** From the start of each index. */
    public void adopt(List<String> indices, int revision, String by, String reason) {
        store.append(
                by,
                EntryKind.REVISION,
                "Revision " + revision + " of the readings applies to " + String.join(", ", indices)
                        + " from the start. Reason: " + reason,
                rows -> indices.forEach(index -> rows.insert("adopted_revision", index, revision, reason)));
    }
}
