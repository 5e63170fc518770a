package org.plumbline.data.store;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The types of each table's columns, by which a row that was found on its own is told to be one of ours. */
final class TableShapes {
    private final Map<String, List<String>> classes = new TreeMap<>();

    TableShapes(Schema schema) {
        try (Connection empty = Sql.openInMemory()) {
            schema.migrate(empty, schema.format());
            for (String table : Sql.tables(empty)) classes.put(table, Sql.columnClasses(empty, table));
        } catch (SQLException impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    /** The tables' names, in ascending order. */
    Set<String> tables() {
        return classes.keySet();
    }

    Set<Integer> widths() {
        return classes.values().stream().map(List::size).collect(Collectors.toSet());
    }

    /** The tables that could hold the row. */
    List<String> tablesOf(List<@Nullable Object> row) {
        List<String> types = row.stream()
                .map(cell -> cell == null ? "" : cell.getClass().getName())
                .toList();
        return classes.keySet().stream()
                .filter(table -> types.equals(classes.get(table)))
                .toList();
    }
}
