package org.plumbline.data.store;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * One link of the audit trail.
 *
 * @param contentHash of the rows that it added
 * @param hash of this entry and the hash of the one before
 */
public record AuditEntry(
        int entry, Instant at, String actor, String action, String summary, String contentHash, String hash) {

    static AuditEntry read(ResultSet row) throws SQLException {
        return new AuditEntry(
                row.getInt("entry"),
                Instant.parse(row.getString("recorded_at")),
                row.getString("actor"),
                row.getString("action"),
                row.getString("summary"),
                row.getString("content_hash"),
                row.getString("hash"));
    }

    /** The hash that this entry should have after one with the given hash. */
    String chainedTo(String previousHash) {
        return Sha256.of(
                Stream.of(previousHash, String.valueOf(entry), at.toString(), actor, action, summary, contentHash)
                        .map(part -> part.length() + ":" + part)
                        .collect(Collectors.joining()));
    }
}
