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
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.plumbline.data.Disk;
import org.plumbline.data.Patience;
import org.plumbline.model.Progress;
import org.plumbline.model.Refusal;
import org.plumbline.model.Words;

/**
 * A workspace's H2 file. It only appends: each change is one transaction and one entry of the audit trail. The file is
 * opened for writing only when there is something to write, so reading never alters it. Several processes share it by
 * taking {@link Turns}.
 */
public final class Store implements AutoCloseable {
    private static final AtomicBoolean WARMED = new AtomicBoolean();

    private final Folder folder;
    private final Schema schema;
    private final Clock clock;
    private final Access access;
    private final ReentrantLock writing = new ReentrantLock();
    private final PublicationLog publications = new PublicationLog(this);
    private volatile int lastEntry;
    private volatile int format;

    /** Forces a commit to disk. A test makes it fail. */
    Sql.Work<Boolean> sync = open -> {
        Sql.execute(open, "CHECKPOINT SYNC");
        return true;
    };

    /** Adds rows to the entry that is being written. */
    @FunctionalInterface
    interface Rows {
        /** The entry and the row's number within it are put in front of the values. */
        void insert(String table, Object... values);
    }

    public Store(Path path, Clock clock) {
        this(path, clock, Patience.USUAL);
    }

    public Store(Path path, Clock clock, Patience patience) {
        this(path, clock, patience, Schema.CURRENT);
    }

    Store(Path path, Clock clock, Schema schema) {
        this(path, clock, Patience.USUAL, schema);
    }

    private Store(Path path, Clock clock, Patience patience, Schema schema) {
        this.folder = new Folder(path);
        this.clock = clock;
        this.schema = schema;
        this.format = schema.format();
        this.access = new Access(folder, patience, this::takeStock);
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

    /** With what other processes have stored; 0 in an empty workspace. */
    public int lastEntry() {
        return access.hasMoved() && exists() ? read(open -> lastEntry) : lastEntry;
    }

    /** Runs the work while no other process or thread can store anything, so that what it reads is still so when it writes. */
    public <T> T exclusively(Supplier<T> work) {
        folder.requireWritable();
        writing.lock();
        try {
            access.beginWriting();
            try {
                if (exists()) read(open -> true);
                return work.get();
            } finally {
                access.endWriting();
            }
        } finally {
            writing.unlock();
        }
    }

    /** Older than the schema's in a read-only folder, which cannot be migrated. */
    int format() {
        return format;
    }

    public List<AuditEntry> auditTrail() {
        return query("SELECT * FROM audit ORDER BY entry", AuditEntry::read);
    }

    /** As of the last turn. */
    int knownEntries() {
        return lastEntry;
    }

    PublicationLog publications() {
        return publications;
    }

    Schema schema() {
        return schema;
    }

    <T> List<T> query(String sql, Sql.Mapper<T> mapper, Object... parameters) {
        return exists() ? read(open -> Sql.query(open, sql, mapper, parameters)) : List.of();
    }

    <T> T read(Sql.Work<T> work) {
        try {
            return access.read(work);
        } catch (SQLException | DateTimeException failure) {
            if (failure instanceof SQLException sql
                    && sql.getErrorCode() == org.h2.api.ErrorCode.DATABASE_ALREADY_OPEN_1)
                throw new Refusal(
                        "the store of the workspace " + folder.path + " is open in another program. Close that one.",
                        failure);
            if (!Files.isReadable(Folder.file(folder.database())))
                throw Disk.cannotRead(Folder.file(folder.database()).toString(), failure);
            throw damaged("its file cannot be read as a store", failure);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** Stores all of the rows and their audit entry, or nothing. When it returns, they are on disk. */
    int append(String actor, String action, String summary, Consumer<Rows> content) {
        return exclusively(() -> {
            if (!exists()) rebuild(false, this::migrate);
            else if (format < schema.format()) upgrade();
            int entry = lastEntry + 1;
            try {
                access.write(open -> {
                    insert(open, entry, actor, action, summary, content);
                    open.commit();
                    return sync.on(open);
                });
                lastEntry = entry;
            } catch (SQLException | IOException failure) {
                throw afterFailure(entry, failure);
            } finally {
                if (lastEntry != entry) access.disconnect();
            }
            folder.note(new Folder.Head(schema.format(), entry));
            if (entry % Compaction.ENTRIES_BETWEEN_LOOKS == 0 && isWasteful()) compact();
            return entry;
        });
    }

    private boolean isWasteful() {
        try {
            return access.write(Compaction::isDue);
        } catch (SQLException | IOException unknown) {
            // The entry is stored, and the next look comes soon.
            return false;
        }
    }

    /** Within {@link #exclusively}. True if it was done. */
    boolean compact() {
        access.disconnect();
        return Compaction.run(folder, lastEntry);
    }

    /** A commit or a sync can fail after the entry has reached the file, so only reading it again tells. */
    private Refusal afterFailure(int entry, Exception failure) {
        access.disconnect();
        if (read(open -> lastEntry) < entry) return notStored(failure);
        return new Refusal(
                "this was stored, as record " + entry + ", but the disk did not confirm it: " + Disk.reason(failure)
                        + ". It could be lost if the computer stops. Check the disk, run verify, and make a backup.",
                failure);
    }

    private void insert(Connection open, int entry, String actor, String action, String summary, Consumer<Rows> content)
            throws SQLException {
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
                Sql.query(open, "SELECT hash FROM audit WHERE entry = ?", row -> row.getString(1), entry - 1).stream()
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
    }

    /** Builds a store in a scratch file, from a copy of this one or from nothing, and then puts it in this one's place. */
    void rebuild(boolean fromCopy, Sql.Work<Boolean> build) {
        exclusively(() -> {
            access.disconnect();
            try (Replacement next = new Replacement(folder)) {
                if (fromCopy) next.beginAsCopy();
                try (Connection open = next.open(true)) {
                    build.on(open);
                }
                access.disconnect();
                // Unlike a compaction this cannot be left undone, so it goes ahead with as much as could be kept.
                next.shareAlike();
                next.install();
            } catch (SQLException | IOException failure) {
                throw notStored(failure);
            }
            folder.note(new Folder.Head(schema.format(), read(open -> lastEntry)));
            return true;
        });
    }

    Refusal damaged(String how, @Nullable Throwable cause) {
        String message = "the workspace " + folder.path + " is damaged: " + how
                + ". It was left as it is. Restore a backup into a new folder.";
        return cause == null ? new Refusal(message) : new Refusal(message, cause);
    }

    @Override
    public void close() {
        access.close();
    }

    boolean exists() {
        return Files.exists(Folder.file(folder.database()));
    }

    private void inspect() {
        Folder.Head head = folder.head().orElse(new Folder.Head(0, 0));
        schema.requireKnown(head.format(), "the workspace " + folder.path);
        if (exists()) read(open -> true);
        else requireReach(0, head.entry());
        if (format < schema.format() && folder.isWritable()) upgrade();
    }

    /** Loads H2's classes while an empty workspace's first files are read. A failure is dropped, since the first write would meet it too. */
    public void warmUp() {
        if (exists() || WARMED.getAndSet(true)) return;
        Thread thread = new Thread(
                new FutureTask<>(() -> {
                    try (Connection scratch = Sql.openInMemory()) {
                        return migrate(scratch);
                    }
                }),
                "Plumbline warm-up");
        thread.setDaemon(true);
        thread.start();
    }

    /** At the start of each turn. */
    private boolean takeStock(Connection open) throws SQLException {
        format = Schema.formatOf(open);
        schema.requireKnown(format, "the workspace " + folder.path);
        int stored = Sql.query(open, "SELECT MAX(entry) FROM audit", row -> row.getInt(1))
                .get(0);
        requireReach(
                stored,
                Math.max(lastEntry, folder.head().map(Folder.Head::entry).orElse(0)));
        lastEntry = stored;
        return true;
    }

    private void requireReach(int stored, int known) {
        if (stored < known)
            throw damaged("its file is cut short, and holds " + stored + " of " + Words.count(known, "record"), null);
    }

    private void upgrade() {
        exclusively(() -> {
            // Another process may have done it while this one waited.
            if (format == schema.format()) return false;
            Backup.copy(
                    this, folder.path.resolve("before-format-" + schema.format() + ".plumbline"), false, Progress.NONE);
            rebuild(true, this::migrate);
            return true;
        });
    }

    private boolean migrate(Connection scratch) throws SQLException {
        schema.migrate(scratch, schema.format());
        return true;
    }

    private Refusal notStored(Exception failure) {
        return new Refusal(
                "the workspace " + folder.path + " could not be written: " + Disk.reason(failure)
                        + ". Nothing was stored, and what was there is unchanged. Free some space or check the disk, and try again.",
                failure);
    }
}
