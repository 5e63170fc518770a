package org.plumbline.data.store;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.plumbline.data.store.internal.Packing;
import org.plumbline.data.store.internal.StandingDays;

/** The corrections that were carried forward. The store only appends, so each is read once. */
final class ForwardLog {
    private static final int FIRST_FORMAT = 3;

    private final Store store;
    private final List<StandingDays> all = new ArrayList<>();
    private int readUpTo;

    ForwardLog(Store store) {
        this.store = store;
    }

    /** Oldest first. */
    synchronized List<StandingDays> upTo(int wanted, String index) {
        int entry = Math.min(wanted, store.knownEntries());
        if (entry > readUpTo && store.format() >= FIRST_FORMAT) {
            all.addAll(store.query(
                    "SELECT c.entry, recorded_at, actor, index_id, is_new, reason, data FROM carried_forward c JOIN audit a ON a.entry = c.entry WHERE c.entry > ? AND c.entry <= ? ORDER BY c.entry, c.seq",
                    row -> new StandingDays(
                            row.getInt(1),
                            Instant.parse(row.getString(2)),
                            row.getString(3),
                            row.getString(4),
                            row.getInt(5) == 1,
                            row.getString(6),
                            PublicationLog.unpacked(row.getBytes(7))),
                    readUpTo,
                    entry));
            readUpTo = entry;
        }
        return all.stream()
                .filter(days -> days.entry() <= entry && days.index().equals(index))
                .toList();
    }

    static void write(Store.Rows rows, List<StandingDays> standing) {
        for (StandingDays days : standing)
            rows.insert(
                    "carried_forward",
                    days.index(),
                    days.isNew() ? 1 : 0,
                    days.reason(),
                    Packing.pack(days.recalculated()));
    }

    /** For the audit trail; empty if nothing new is carried forward. */
    static String summary(List<StandingDays> standing) {
        List<StandingDays> fresh = standing.stream().filter(StandingDays::isNew).toList();
        return fresh.isEmpty()
                ? ""
                : "A correction is carried forward, and the published levels stand: "
                        + fresh.stream().map(StandingDays::index).collect(Collectors.joining(", ")) + ". Reason: "
                        + fresh.get(0).reason();
    }
}
