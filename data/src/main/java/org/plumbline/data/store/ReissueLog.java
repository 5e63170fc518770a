package org.plumbline.data.store;

import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.plumbline.data.store.internal.EntryKind;
import org.plumbline.data.store.internal.Reissue;

/** The files that were written again after they had gone out. */
record ReissueLog(Store store) {
    private static final int FIRST_FORMAT = 3;

    List<Reissue> upTo(int entry) {
        if (store.format() < FIRST_FORMAT) return List.of();
        return store.query(
                "SELECT r.entry, recorded_at, index_id, file_date, actor, reason, files FROM reissue r JOIN audit a ON a.entry = r.entry WHERE r.entry <= ? ORDER BY r.entry, r.seq",
                row -> new Reissue(
                        row.getInt(1),
                        Instant.parse(row.getString(2)),
                        row.getString(3),
                        LocalDate.parse(row.getString(4)),
                        row.getString(5),
                        row.getString(6),
                        Stream.of(row.getString(7).split(" "))
                                .filter(name -> !name.isEmpty())
                                .toList()),
                entry);
    }

    void add(LocalDate day, Map<String, List<String>> filesByIndex, String by, String reason) {
        store.append(
                by,
                EntryKind.REISSUE,
                "The files of " + day + " for " + String.join(", ", filesByIndex.keySet()) + ". Reason: " + reason,
                rows -> filesByIndex.forEach((index, files) ->
                        rows.insert("reissue", index, day.toString(), String.join(" ", files), reason)));
    }
}
