package org.plumbline.data.store;

import static java.util.Objects.requireNonNull;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.plumbline.model.Progress;

/** Checks the audit trail's chain, and that every stored row is as its entry recorded it. */
public final class Verifier {
    private Verifier() {}

    /** What is wrong; nothing when the store is whole. */
    public static List<String> verify(Store store, Progress progress) {
        return store.exists() ? store.read(connection -> verify(connection, progress)) : List.of();
    }

    static List<String> verify(Connection connection, Progress progress) throws SQLException {
        Map<Integer, ContentHash> contents = new TreeMap<>();
        for (String table : Sql.tables(connection)) {
            if (table.equals("audit")) continue;
            Sql.forEachRow(connection, table, row -> {
                progress.report("Verifying", -1);
                contents.computeIfAbsent((Integer) requireNonNull(row.get(0)), entry -> new ContentHash())
                        .add(table, row);
            });
        }
        List<String> problems = new ArrayList<>();
        String previousHash = "";
        int expected = 1;
        for (AuditEntry link : Sql.query(connection, "SELECT * FROM audit ORDER BY entry", AuditEntry::read)) {
            String name = "audit entry " + link.entry() + " (" + link.action() + " of " + link.at() + ")";
            if (link.entry() != expected) problems.add("audit entry " + expected + " is missing.");
            else if (!link.chainedTo(previousHash).equals(link.hash()))
                problems.add(name + " was altered: its hash does not follow from the entry before.");
            if (!Objects.requireNonNullElseGet(contents.remove(link.entry()), ContentHash::new)
                    .finish()
                    .equals(link.contentHash())) {
                problems.add("the data stored by " + name + " was altered.");
            }
            previousHash = link.hash();
            expected = link.entry() + 1;
        }
        contents.keySet()
                .forEach(entry ->
                        problems.add("there is data of entry " + entry + ", which the audit trail does not have."));
        return problems;
    }
}
