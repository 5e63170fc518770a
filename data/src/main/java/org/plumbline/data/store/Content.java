package org.plumbline.data.store;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Rows by table, held in memory. */
final class Content {
    private final Map<String, List<List<@Nullable Object>>> tables = new TreeMap<>();

    void add(String table, List<@Nullable Object> row) {
        tables.computeIfAbsent(table, first -> new ArrayList<>()).add(row);
    }

    void addAll(Content other) {
        other.tables.forEach((table, rows) -> rows.forEach(row -> add(table, row)));
    }

    List<List<@Nullable Object>> rows(String table) {
        return tables.getOrDefault(table, List.of());
    }

    /** As the audit trail hashes the rows of one entry. */
    String hash() {
        ContentHash hash = new ContentHash();
        tables.forEach((table, rows) -> rows.forEach(row -> hash.add(table, row)));
        return hash.finish();
    }
}
