package org.plumbline.data.store;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Clock;
import java.time.DateTimeException;
import java.util.List;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.plumbline.data.Overtaken;
import org.plumbline.data.Patience;
import org.plumbline.data.internal.disk.Permissions;
import org.plumbline.data.internal.disk.Trouble;
import org.plumbline.data.store.internal.Damaged;
import org.plumbline.data.store.internal.EntryKind;
import org.plumbline.model.Progress;
import org.plumbline.model.Refusal;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Measure;
import org.plumbline.model.internal.problem.Problem;

/**
 * A workspace's H2 file. It only appends: each change is one transaction and one entry of the audit trail. The file is
 * opened for writing only when there is something to write, so reading never alters it. Several processes share it by
 * taking {@link Turns}. An entry counts as stored once the file has been closed, opened again and seen to hold it.
 *
 * @deprecated For Plumbline's own use. See the supported API in the manual.
 */
@Deprecated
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

    /** Once its file has been seen, a store is never again taken for an empty one. */
    private volatile boolean exists;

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
        Waiting waiting = new Waiting(patience.limit(), patience.notice());
        this.access = new Access(folder, waiting, this::takeStock);
        try {
            inspect(waiting.notice());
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
        return inTurnToWrite(() -> {
            catchUp();
            return work.get();
        });
    }

    private <T> T inTurnToWrite(Supplier<T> work) {
        folder.requireWritable();
        writing.lock();
        try {
            access.beginWriting();
            try {
                return work.get();
            } finally {
                access.endWriting();
            }
        } finally {
            writing.unlock();
        }
    }

    /** The file's format. It is older than the schema's only in a read-only folder, which cannot be migrated. */
    int format() {
        return format;
    }

    public List<AuditEntry> auditTrail() {
        return query("SELECT * FROM audit ORDER BY entry", AuditEntry::read);
    }

    /** The last entry as of the last turn, without looking at the file again. */
    int knownEntries() {
        return lastEntry;
    }

    PublicationLog publications() {
        return publications;
    }

    Folder folder() {
        return folder;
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
        } catch (SQLException | IOException | DateTimeException failure) {
            throw folder.unreadable(failure);
        }
    }

    /** Stores all of the rows and their audit entry, or nothing. When it returns, the next process will find them. */
    int append(String actor, EntryKind kind, String summary, Consumer<Rows> content) {
        return append(actor, kind.action(), summary, content);
    }

    /** The same for market data, whose released signatures take any action. */
    int append(String actor, String action, String summary, Consumer<Rows> content) {
        return exclusively(() -> {
            if (!exists()) rebuild(false, this::migrate, open -> true);
            else if (format < schema.format()) upgrade();
            int entry = lastEntry + 1;
            Entries.Heading heading = new Entries.Heading(clock.instant(), actor, action, summary);
            boolean isWasteful;
            try {
                isWasteful = access.write(open -> {
                    insert(open, entry, heading, content);
                    return entry % Compaction.ENTRIES_BETWEEN_LOOKS == 0 && Compaction.isDue(open);
                });
            } catch (SQLException | IOException failure) {
                throw isFound(entry, failure) ? unconfirmed(entry, failure) : folder.notStored(failure);
            }
            if (!isFound(entry, null))
                throw folder.notStored(new IOException("the disk took the record, and then did not give it back"));
            folder.note(new Folder.Head(schema.format(), entry));
            if (isWasteful) compact();
            return entry;
        });
    }

    private void insert(Connection open, int entry, Entries.Heading heading, Consumer<Rows> content)
            throws SQLException {
        // To write, H2 first finishes a commit that a kill cut short.
        if (lastEntry >= entry)
            throw new Overtaken(
                    Problem.of(Fault.BUSY, "the workspace changed while this was being prepared. Nothing was stored.")
                            .advise("Try again."));
        Consumer<Rows> stamped = schema.format() < RevisionLog.FORMAT
                ? content
                : content.andThen(RevisionLog.stamp(open, entry)).andThen(Entries::addAccount);
        Entries.make(entry, Entries.hashOf(open, entry - 1), heading, stamped, (table, row) -> {
            try {
                Sql.insert(open, table, row);
            } catch (SQLException failure) {
                throw folder.notStored(failure);
            }
        });
        open.commit();
    }

    /** Opens the file afresh, as the next process would. A write can fail after its entry has reached the file. */
    private boolean isFound(int entry, @Nullable Exception ofWriting) {
        try {
            return read(open -> lastEntry) >= entry;
        } catch (Refusal unreadable) {
            throw Problem.behind(unreadable)
                    .get(0)
                    .after(
                            "it is not known whether this was stored{reason}. The workspace could not be read afterwards: ",
                            ofWriting == null ? "" : ": " + Trouble.reason(ofWriting))
                    .advise("Then see whether the audit trail has a record {entry}.", entry)
                    .refusal(unreadable);
        }
    }

    private static Refusal unconfirmed(int entry, Exception failure) {
        return Problem.of(
                        Fault.FILE,
                        "this was stored, as record {entry}, but the disk did not confirm it: {reason}. It could be lost if the computer stops.",
                        entry,
                        Trouble.reason(failure))
                .advise("Check the disk, run verify, and make a backup.")
                .refusal(failure);
    }

    /** Copies the file without its dead space, and returns whether that worked. Call it within {@link #exclusively}. */
    boolean compact() {
        access.disconnect();
        return Compaction.run(folder, lastEntry);
    }

    /**
     * Within a turn to write: builds a store in a scratch file, from a copy of this one or from nothing, and puts it in
     * this one's place. Before that the scratch file is closed and opened again for {@code check}, which throws or
     * returns false if it is not as it should be.
     */
    void rebuild(boolean fromCopy, Sql.Work<Boolean> build, Sql.Work<Boolean> check) {
        access.disconnect();
        try (Replacement next = fromCopy ? Replacement.asCopy(folder) : Replacement.empty(folder, !exists())) {
            next.write(build);
            Folder.Head head = next.read(open -> new Folder.Head(Schema.formatOf(open), Entries.last(open)));
            if (head.entry() < lastEntry || !next.read(check))
                throw new IOException("its new file does not read back as it was written");
            access.disconnect();
            // Unlike a compaction this cannot be left undone, so it goes ahead with as much as could be kept.
            next.shareAlike();
            next.install();
            exists = true;
            format = head.format();
            lastEntry = head.entry();
            folder.note(head);
        } catch (SQLException | IOException failure) {
            throw folder.notStored(failure);
        }
    }

    Refusal damaged(String how) {
        return new Damaged(folder.path, how, null);
    }

    @Override
    public void close() {
        access.close();
    }

    boolean exists() {
        if (!exists && folder.hasStore()) exists = true;
        return exists;
    }

    private void inspect(Consumer<String> notice) {
        try {
            catchUp();
        } catch (CutShort cut) {
            if (!Recovery.applies(cut) || !folder.isWritable()) throw cut;
            inTurnToWrite(() -> recover(notice));
        }
        if (format < schema.format() && folder.isWritable()) upgrade();
    }

    private boolean recover(Consumer<String> notice) {
        try {
            // Another process may have done it while this one waited.
            catchUp();
            return false;
        } catch (CutShort cut) {
            if (!Recovery.applies(cut)) throw cut;
            notice.accept(Recovery.run(this, cut, clock));
            notice.accept("");
            return true;
        }
    }

    /** Learns what is stored by now. The head file is read first, since the store may be ahead of it but never behind. */
    private void catchUp() {
        Folder.Head head = folder.head();
        schema.requireKnown(head.format(), "the workspace " + folder.path);
        if (exists()) read(open -> true);
        else if (head.entry() > 0)
            throw Problem.of(
                            Fault.DAMAGED,
                            "the workspace {folder} should hold {records}, but its file {file} was not found.",
                            folder.path,
                            Measure.count(head.entry(), "record"),
                            folder.store().getFileName())
                    .advise(
                            "If the folder is shared or synced, try again in a minute. Otherwise restore a backup into a new folder.")
                    .refusal();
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

    /** Reads the format and the last entry at the start of each turn, and refuses a file that has lost entries. */
    private boolean takeStock(Connection open) throws SQLException {
        format = Schema.formatOf(open);
        schema.requireKnown(format, "the workspace " + folder.path);
        if (format == 0) throw damaged("it lacks part of its tables");
        int stored = Entries.last(open);
        int known = Math.max(lastEntry, folder.head().entry());
        if (stored < known) throw new CutShort(folder.path, format, stored, known);
        lastEntry = stored;
        return true;
    }

    private void upgrade() {
        exclusively(() -> {
            // Another process may have done it while this one waited.
            if (format == schema.format()) return false;
            // A file that is cut short very early opens as it was while its tables were being made.
            if (!read(Sql::tables).equals(schema.tablesOf(format))) throw damaged("it lacks part of its tables");
            Path backup = folder.path.resolve("before-format-" + schema.format() + ".plumbline");
            List<Problem> problems = Backup.copy(this, backup, false, Progress.NONE);
            Permissions.passIfPossible(folder.store(), backup);
            // A store that does not verify still opens, but its copy must be no worse.
            rebuild(
                    true,
                    this::migrate,
                    open -> Schema.formatOf(open) == schema.format()
                            && Verifier.verify(open, Progress.NONE).equals(problems));
            return true;
        });
    }

    private boolean migrate(Connection scratch) throws SQLException {
        schema.migrate(scratch, schema.format());
        return true;
    }
}
