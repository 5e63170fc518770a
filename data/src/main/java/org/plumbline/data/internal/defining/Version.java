package org.plumbline.data.internal.defining;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.plumbline.data.definition.Catalog;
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
}
