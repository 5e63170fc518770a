package org.plumbline.data.store;

import java.sql.Connection;
import java.sql.SQLException;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.plumbline.data.store.internal.Account;

/** Makes the rows of one entry: its content, and the link of the audit trail whose hash covers that. */
final class Entries {
    private Entries() {}

    /** Who stores what, and when. */
    record Heading(Instant at, String actor, String action, String summary) {}

    /** The number of the last entry; 0 when there is none. */
    static int last(Connection open) throws SQLException {
        return Sql.query(open, "SELECT MAX(entry) FROM audit", row -> row.getInt(1))
                .get(0);
    }

    /** An entry's hash; empty if there is no such entry. */
    static String hashOf(Connection open, int entry) throws SQLException {
        return Sql.query(open, "SELECT hash FROM audit WHERE entry = ?", row -> row.getString(1), entry).stream()
                .findFirst()
                .orElse("");
    }

    /** It is a row of the content, so the entry's hash covers it, and the hashes of formats 1 and 2 stay as they were. */
    static void addAccount(Store.Rows rows) {
        rows.insert("account", Account.current());
    }

    /** Hands each row to {@code tables} with its table's name, the audit trail's last, and returns that one. */
    static AuditEntry make(
            int entry,
            String previousHash,
            Heading heading,
            Consumer<Store.Rows> content,
            BiConsumer<String, List<@Nullable Object>> tables) {
        ContentHash hash = new ContentHash();
        Map<String, Integer> counts = new HashMap<>();
        content.accept((table, values) -> {
            List<@Nullable Object> row = new ArrayList<>(List.of(entry, counts.merge(table, 1, Integer::sum) - 1));
            row.addAll(List.of(values));
            hash.add(table, row);
            tables.accept(table, row);
        });
        AuditEntry unchained = new AuditEntry(
                entry,
                heading.at().truncatedTo(ChronoUnit.SECONDS),
                heading.actor(),
                heading.action(),
                heading.summary(),
                hash.finish(),
                "");
        AuditEntry link = unchained.withHash(unchained.chainedTo(previousHash));
        tables.accept("audit", link.toRow());
        return link;
    }
}
