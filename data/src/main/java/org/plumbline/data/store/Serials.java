package org.plumbline.data.store;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Keeps the numbers of publications, versions and amendments from shifting when a record before them is lost. */
final class Serials {
    private final Map<Integer, List<String>> byEntry = new HashMap<>();

    /** Where nothing is lost, counting gives the same numbers, and none are read. */
    Serials(Store store) {
        if (!new Records(store).losses().isEmpty())
            store.query(
                    "SELECT entry, numbers FROM serial",
                    row -> byEntry.computeIfAbsent(row.getInt(1), first -> new ArrayList<>())
                            .addAll(List.of(row.getString(2).split(" "))));
    }

    static void write(Store.Rows rows, List<Integer> numbers) {
        rows.insert("serial", numbers.stream().map(String::valueOf).collect(Collectors.joining(" ")));
    }

    /** The number of an entry's row. Formats 1 and 2 stored none, so theirs follows the one before. */
    int of(int entry, int row, int before) {
        List<String> stored = byEntry.get(entry);
        return stored == null ? before + 1 : Math.max(before + 1, Integer.parseInt(stored.get(row)));
    }
}
