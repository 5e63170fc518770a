package org.plumbline.data.internal.defining;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.plumbline.data.definition.Catalog;
import org.plumbline.data.definition.Settings;
import org.plumbline.data.store.Records;

/** One version of a user's definition, and the audit entry that stored it. */
public record Version(int entry, Catalog.Own own) {
    /** Of every index, oldest first. */
    public static List<Version> upTo(Records records, int last) {
        Map<String, Iterator<Integer>> entries = new HashMap<>();
        List<Version> all = new ArrayList<>();
        for (Catalog.Own own : records.definitions(last)) {
            int entry = entries.computeIfAbsent(
                            own.id(), id -> records.entriesDefining(id).iterator())
                    .next();
            if (entry <= last) all.add(new Version(entry, own));
        }
        return all;
    }

    /**
     * What one more version changed in an index's rules from the start. Of a new index, only the thresholds that are
     * looser than those it would have had.
     */
    public static List<KeyChange> changes(Catalog before, Catalog after, String index) {
        Settings now = after.settings(index);
        if (before.ids().contains(index)) return KeyChange.between(before.settings(index), now);
        Settings inherited = after.lineage(index).stream()
                .skip(1)
                .findFirst()
                .map(after::settings)
                .orElse(Settings.typed("", Map.of()));
        return KeyChange.between(inherited, now).stream()
                .filter(KeyChange::loosens)
                .toList();
    }
}
