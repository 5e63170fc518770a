package org.plumbline.data.store;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Clock;
import java.time.DateTimeException;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;
import org.plumbline.data.Disk;
import org.plumbline.model.Progress;
import org.plumbline.model.Refusal;
import org.plumbline.model.Words;

/**
 * A workspace's H2 file. It only appends: each change is one transaction and one entry of the audit trail. The file is
 * opened for writing only when there is something to write, so reading never alters it.
 */
public final class Store implements AutoCloseable {
    private final Folder folder;
    private final Schema schema;
    private final Clock clock;
    private @Nullable Connection connection;
    private boolean writable;
    private boolean closed;
    private volatile int lastEntry;

    /** Adds rows to the entry that is being written. */
    @FunctionalInterface
    interface Rows {
        /** The entry and the row's number within it are put in front of the values. */
        void insert(String table, Object... values);
    }

    public Store(Path path, Clock clock) {
        this(path, clock, Schema.CURRENT);
    }

    Store(Path path, Clock clock, Schema schema) {
        this.folder = new Folder(path);
        this.clock = clock;
        this.schema = schema;
        try {
            inspect();
        } catch (RuntimeException failure) {
            close();
            throw failure;
        }
    }

    public Path path() {
        return folder.path;
    }

    /** 0 in an empty workspace. */
    public int lastEntry() {
        return lastEntry;
    }

    public List<AuditEntry> auditTrail() {
        return query("SELECT * FROM audit ORDER BY entry", AuditEntry::read);
    }

    Schema schema() {
        return schema;
    }

    <T> List<T> query(String sql, Sql.Mapper<T> mapper, Object... parameters) {
        return exists() ? read(open -> Sql.query(open, sql, mapper, parameters)) : List.of();
    }

    synchronized <T> T read(Sql.Work<T> work) {
        try {
            return work.on(connect(false));
        } catch (SQLException | DateTimeException failure) {
            if (failure instanceof SQLException sql
                    && sql.getErrorCode() == org.h2.api.ErrorCode.DATABASE_ALREADY_OPEN_1) throw folder.alreadyOpen();
            if (!Files.isReadable(Folder.file(folder.database())))
                throw Disk.cannotRead(Folder.file(folder.database()).toString(), failure);
            throw damaged("its file cannot be read as a store", failure);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** Stores all of the rows and their audit entry, or nothing. When it returns, they are on disk. */
    synchronized int append(String actor, String action, String summary, Consumer<Rows> content) {
        folder.requireWritable();
        if (!exists())
            rebuild(false, scratch -> {
                schema.migrate(scratch, schema.format());
                return true;
            });
        int entry = lastEntry + 1;
        try {
            Connection open = connect(true);
            ContentHash hash = new ContentHash();
            Map<String, Integer> counts = new HashMap<>();
            content.accept((table, values) -> {
                List<@Nullable Object> row = new ArrayList<>(List.of(entry, counts.merge(table, 1, Integer::sum) - 1));
                row.addAll(List.of(values));
                hash.add(table, row);
                try {
                    Sql.insert(open, table, row);
                } catch (SQLException failure) {
                    throw notStored(failure);
                }
            });
            AuditEntry link = new AuditEntry(
                    entry, clock.instant().truncatedTo(ChronoUnit.SECONDS), actor, action, summary, hash.finish(), "");
            String previous =
                    Sql.query(open, "SELECT hash FROM audit WHERE entry = ?", row -> row.getString(1), entry - 1)
                            .stream()
                            .findFirst()
                            .orElse("");
            Sql.insert(
                    open,
                    "audit",
                    List.of(
                            entry,
                            0,
                            link.at().toString(),
                            actor,
                            action,
                            summary,
                            link.contentHash(),
                            link.chainedTo(previous)));
            open.commit();
            Sql.execute(open, "CHECKPOINT SYNC");
            lastEntry = entry;
        } catch (SQLException failure) {
            throw notStored(failure);
        } finally {
            // Closing rolls back, and lets the next use start afresh from what is on disk.
            if (lastEntry != entry) disconnect();
        }
        folder.note(new Folder.Head(schema.format(), entry));
        return entry;
    }

    /** Builds a store in a scratch file, from a copy of this one or from nothing, and then puts it in this one's place. */
    synchronized void rebuild(boolean fromCopy, Sql.Work<Boolean> build) {
        folder.requireWritable();
        disconnect();
        Path scratch = Folder.file(folder.scratch());
        try {
            try {
                Files.deleteIfExists(scratch);
                if (fromCopy) Files.copy(Folder.file(folder.database()), scratch);
                try (Connection open = Sql.open(folder.scratch(), true)) {
                    build.on(open);
                }
                Disk.replace(scratch, Folder.file(folder.database()));
            } finally {
                Files.deleteIfExists(scratch);
            }
        } catch (SQLException | IOException failure) {
            throw notStored(failure);
        }
        lastEntry = storedEntries();
        folder.note(new Folder.Head(schema.format(), lastEntry));
    }

    Refusal damaged(String how, @Nullable Throwable cause) {
        String message = "the workspace " + folder.path + " is damaged: " + how
                + ". It was left as it is. Restore a backup into a new folder.";
        return cause == null ? new Refusal(message) : new Refusal(message, cause);
    }

    @Override
    public synchronized void close() {
        if (closed) return;
        closed = true;
        disconnect();
        folder.close();
    }

    boolean exists() {
        return Files.exists(Folder.file(folder.database()));
    }

    private void inspect() {
        Folder.Head head = folder.head().orElse(new Folder.Head(0, 0));
        schema.requireKnown(head.format(), "the workspace " + folder.path);
        int format = exists() ? read(Schema::formatOf) : schema.format();
        schema.requireKnown(format, "the workspace " + folder.path);
        lastEntry = storedEntries();
        if (lastEntry < head.entry())
            throw damaged(
                    "its file is cut short, and holds " + lastEntry + " of " + Words.count(head.entry(), "record"),
                    null);
        if (format < schema.format()) {
            folder.requireWritable();
            Backup.write(this, folder.path.resolve("before-format-" + schema.format() + ".plumbline"), Progress.NONE);
            rebuild(true, scratch -> {
                schema.migrate(scratch, schema.format());
                return true;
            });
        }
    }

    private int storedEntries() {
        return query("SELECT MAX(entry) FROM audit", row -> row.getInt(1)).stream()
                .findFirst()
                .orElse(0);
    }

    private Connection connect(boolean forWriting) throws SQLException {
        if (closed) throw new CancellationException("The workspace is closed");
        if (forWriting && !writable) disconnect();
        if (connection == null) {
            connection = Sql.open(folder.database(), forWriting);
            connection.setAutoCommit(false);
            writable = forWriting;
        }
        return connection;
    }

    private void disconnect() {
        try {
            if (connection != null) connection.close();
        } catch (SQLException failure) {
            // What was committed is on disk already; a full disk can still make the close fail.
            Logger.getLogger(Store.class.getName()).log(Level.FINE, "The store did not close cleanly", failure);
        }
        connection = null;
        writable = false;
    }

    private Refusal notStored(Exception failure) {
        return new Refusal(
                "the workspace " + folder.path + " could not be written: " + Disk.reason(failure)
                        + ". Nothing was stored, and what was there is unchanged. Free some space or check the disk, and try again.",
                failure);
    }
}
