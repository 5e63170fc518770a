package org.plumbline.data.store;

import java.util.List;
import org.plumbline.data.store.internal.EntryKind;
import org.plumbline.model.control.internal.Hold;

/** The holds that people have put on indices, and their releases. */
record HoldLog(Store store) {
    private static final int FIRST_FORMAT = 3;

    List<Hold> upTo(int entry) {
        if (store.format() < FIRST_FORMAT) return List.of();
        return store.query(
                "SELECT h.entry, recorded_at, index_id, is_release, actor, reason FROM hold h JOIN audit a ON a.entry = h.entry WHERE h.entry <= ? ORDER BY h.entry, h.seq",
                row -> new Hold(
                        row.getInt(1),
                        AmendmentLog.dayOf(row.getString(2)),
                        row.getString(3),
                        row.getInt(4) == 1,
                        row.getString(5),
                        row.getString(6)),
                entry);
    }

    void add(List<String> indices, boolean isRelease, String by, String reason) {
        store.append(
                by,
                isRelease ? EntryKind.RELEASE : EntryKind.HOLD,
                (isRelease ? "Released: " : "Put on hold: ") + String.join(", ", indices) + ". Reason: " + reason,
                rows -> indices.forEach(index -> rows.insert("hold", index, isRelease ? 1 : 0, reason)));
    }
}
