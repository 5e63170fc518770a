package org.plumbline.data.store;

import static java.util.Objects.requireNonNull;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One link of the audit trail.
 *
 * @param contentHash of the rows that it added
 * @param hash of this entry and the hash of the one before
 * @deprecated For Plumbline's own use. See the supported API in the manual.
 */
@Deprecated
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

    /** From a row of the audit table. */
    static AuditEntry of(List<@Nullable Object> row) {
        return new AuditEntry(
                (Integer) requireNonNull(row.get(0)),
                Instant.parse(String.valueOf(row.get(2))),
                String.valueOf(row.get(3)),
                String.valueOf(row.get(4)),
                String.valueOf(row.get(5)),
                String.valueOf(row.get(6)),
                String.valueOf(row.get(7)));
    }

    List<@Nullable Object> toRow() {
        return Arrays.asList(entry, 0, at.toString(), actor, action, summary, contentHash, hash);
    }

    AuditEntry withHash(String other) {
        return new AuditEntry(entry, at, actor, action, summary, contentHash, other);
    }

    /** Covers this entry and the rows that are stored under it, where its own hashes no longer can. */
    String fingerprint(String storedContentHash) {
        return chainedTo(hash + storedContentHash);
    }

    /** The hash that this entry should have after one with the given hash. */
    String chainedTo(String previousHash) {
        return Sha256.of(
                Stream.of(previousHash, String.valueOf(entry), at.toString(), actor, action, summary, contentHash)
                        .map(part -> part.length() + ":" + part)
                        .collect(Collectors.joining()));
    }
}
