package org.plumbline.data.store;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.plumbline.data.definition.DatedChange;
import org.plumbline.data.definition.RecordedAmendment;
import org.plumbline.data.definition.Settings;
import org.plumbline.data.store.internal.EntryKind;

/**
 * The amendments that were recorded by command or in the window, and their withdrawals.
 *
 * @deprecated For Plumbline's own use. See the supported API in the manual.
 */
@Deprecated
public final class AmendmentLog {
    private final Store store;

    private record Row(int entry, String index, DatedChange change) {}

    AmendmentLog(Store store) {
        this.store = store;
    }

    /** The amendments recorded up to an audit entry, oldest first. */
    public List<RecordedAmendment> upTo(int entry) {
        if (entry == 0 || store.format() < 2) return List.of();
        Map<Integer, List<Row>> byEntry = store
                .query(
                        "SELECT m.entry, index_id, from_date, toml, reason, actor, recorded_at FROM amendment m JOIN audit a ON a.entry = m.entry WHERE m.entry <= ? ORDER BY m.entry, m.seq",
                        row -> new Row(
                                row.getInt(1),
                                row.getString(2),
                                new DatedChange(
                                        LocalDate.parse(row.getString(3)),
                                        row.getString(5),
                                        row.getString(6),
                                        dayOf(row.getString(7)),
                                        Settings.parse("the amendment from " + row.getString(3), row.getString(4)))),
                        entry)
                .stream()
                .collect(Collectors.groupingBy(Row::entry, TreeMap::new, Collectors.toList()));
        if (byEntry.isEmpty()) return List.of();
        Map<Integer, RecordedAmendment.Withdrawal> withdrawals = new HashMap<>();
        store.query(
                        "SELECT amendment_entry, actor, recorded_at, reason FROM amendment_withdrawal w JOIN audit a ON a.entry = w.entry WHERE w.entry <= ?",
                        row -> Map.entry(
                                row.getInt(1),
                                new RecordedAmendment.Withdrawal(
                                        row.getString(2), Instant.parse(row.getString(3)), row.getString(4))),
                        entry)
                .forEach(found -> withdrawals.put(found.getKey(), found.getValue()));
        List<RecordedAmendment> all = new ArrayList<>();
        Serials serials = new Serials(store);
        byEntry.forEach((made, rows) -> all.add(new RecordedAmendment(
                serials.of(made, 0, all.isEmpty() ? 0 : all.get(all.size() - 1).number()),
                made,
                rows.stream().map(Row::index).toList(),
                rows.get(0).change(),
                withdrawals.get(made))));
        return all;
    }

    /** The entry of each withdrawal, by that of its amendment. */
    public Map<Integer, Integer> withdrawalEntries() {
        if (store.format() < 2) return Map.of();
        return store
                .query(
                        "SELECT amendment_entry, entry FROM amendment_withdrawal",
                        row -> Map.entry(row.getInt(1), row.getInt(2)))
                .stream()
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue, Math::max));
    }

    /** Its entry and its day of approval are set by the store. */
    public void add(RecordedAmendment draft) {
        add(draft, "");
    }

    /** The remark goes into the entry's summary. */
    public void add(RecordedAmendment draft, String remark) {
        DatedChange change = draft.change();
        store.append(
                change.by(),
                EntryKind.AMENDMENT,
                "Amendment " + draft.number() + " of " + String.join(", ", draft.indices()) + ", from " + change.from()
                        + ": " + change.keys().lines().strip().replace("\n", "; ") + remark + ". Reason: "
                        + change.reason(),
                rows -> {
                    Serials.write(rows, List.of(draft.number()));
                    draft.indices()
                            .forEach(index -> rows.insert(
                                    "amendment",
                                    index,
                                    change.from().toString(),
                                    change.keys().lines(),
                                    change.reason()));
                });
    }

    public void withdraw(RecordedAmendment amendment, String by, String reason) {
        withdraw(amendment, by, reason, "");
    }

    /** The remark goes into the entry's summary. */
    public void withdraw(RecordedAmendment amendment, String by, String reason, String remark) {
        store.append(
                by,
                EntryKind.AMENDMENT,
                "Amendment " + amendment.number() + " of " + String.join(", ", amendment.indices()) + " is withdrawn"
                        + remark + ". Reason: " + reason,
                rows -> rows.insert("amendment_withdrawal", amendment.entry(), reason));
    }

    static LocalDate dayOf(String recordedAt) {
        return LocalDate.ofInstant(Instant.parse(recordedAt), ZoneId.systemDefault());
    }
}
