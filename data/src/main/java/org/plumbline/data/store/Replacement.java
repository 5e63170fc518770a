package org.plumbline.data.store;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.sql.SQLException;
import java.util.List;
import org.h2.engine.Constants;
import org.h2.mvstore.MVStore;
import org.plumbline.data.internal.disk.FileCalls;
import org.plumbline.data.internal.disk.Permissions;

/**
 * A store's next file. It is made beside the present one, and takes its place in one step or not at all. Whoever makes
 * one has the turn to write, and has the store's file closed.
 */
final class Replacement implements AutoCloseable {
    private final Path present;
    private final Path next;
    private final boolean isFirst;

    /** What a killed process left is cleared away. */
    private Replacement(Folder folder, boolean isFirst) throws IOException {
        this.present = folder.store();
        this.next = folder.scratch();
        this.isFirst = isFirst;
        for (Path file : ownFiles()) FileCalls.writing(file, () -> Files.deleteIfExists(file));
    }

    /** The system copies the access list too, of which Java can read only a part on Windows and nothing on Linux. */
    static Replacement asCopy(Folder folder) throws IOException {
        Replacement copy = new Replacement(folder, false);
        FileCalls.reading(copy.present, () -> Files.copy(copy.present, copy.next, StandardCopyOption.COPY_ATTRIBUTES));
        return copy;
    }

    /** One that {@code isFirst} can never replace a store, even if a look for that store has missed it. */
    static Replacement empty(Folder folder, boolean isFirst) throws IOException {
        Replacement empty = isFirst ? new Replacement(folder, true) : asCopy(folder);
        if (isFirst) Files.createFile(empty.next);
        else FileCalls.writing(empty.next, () -> Files.write(empty.next, new byte[0]));
        return empty;
    }

    /** H2 compacts into a new file. Its bytes are written back, since a move would lose the access list. */
    void dropDeadPages() throws IOException {
        Path live = Path.of(next + Constants.SUFFIX_MV_STORE_TEMP_FILE);
        MVStore.compact(next.toString(), live.toString(), false, null);
        try (OutputStream out = FileCalls.writing(next, () -> Files.newOutputStream(next))) {
            Files.copy(live, out);
        }
    }

    /** Commits the work, and closes the file again. */
    void write(Sql.Work<?> work) throws SQLException, IOException {
        try (Database open = Database.open(next, true)) {
            open.use(connection -> {
                work.on(connection);
                connection.commit();
                return true;
            });
        }
    }

    /** Opens the file afresh and reads it, as the next process would. */
    <T> T read(Sql.Work<T> work) throws SQLException, IOException {
        try (Database open = Database.open(next, false)) {
            return open.use(work);
        }
    }

    /** Lets whoever can use the present file use the next. False if this user has no right to do so. */
    boolean shareAlike() throws IOException {
        return isFirst || Permissions.pass(present, next);
    }

    void install() throws IOException {
        if (isFirst) FileCalls.create(next, present);
        else FileCalls.replace(next, present);
    }

    /** It does not throw, since the next file may be in place already. */
    @Override
    public void close() {
        ownFiles().forEach(FileCalls::discard);
    }

    /** The scratch file, and those that a compaction of this or an earlier version makes beside it. */
    private List<Path> ownFiles() {
        return List.of(
                next,
                Path.of(next + Constants.SUFFIX_MV_STORE_TEMP_FILE),
                Path.of(next + Constants.SUFFIX_MV_STORE_NEW_FILE));
    }
}
