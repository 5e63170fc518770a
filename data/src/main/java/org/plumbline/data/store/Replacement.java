package org.plumbline.data.store;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.sql.SQLException;
import java.util.List;
import org.h2.engine.Constants;
import org.h2.mvstore.MVStoreTool;
import org.plumbline.data.internal.disk.FileCalls;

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

    static Replacement asCopy(Folder folder) throws IOException {
        Replacement copy = new Replacement(folder, false);
        FileCalls.reading(copy.present, () -> Files.copy(copy.present, copy.next));
        return copy;
    }

    /** One that {@code isFirst} can never replace a store, even if a look for that store has missed it. */
    static Replacement empty(Folder folder, boolean isFirst) throws IOException {
        Replacement empty = new Replacement(folder, isFirst);
        Files.createFile(empty.next);
        return empty;
    }

    void dropDeadPages() {
        MVStoreTool.compact(next.toString(), false);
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

    /** Lets whoever can use the present file use the next. False if this user has no right to give its group or owner. */
    boolean shareAlike() throws IOException {
        PosixFileAttributeView view = Files.getFileAttributeView(next, PosixFileAttributeView.class);
        if (view == null || isFirst) return true;
        PosixFileAttributes wanted = Files.readAttributes(present, PosixFileAttributes.class);
        try {
            view.setPermissions(wanted.permissions());
            view.setGroup(wanted.group());
            // Only an administrator may hand a file over. A team shares one by its group.
            if (!wanted.permissions().contains(PosixFilePermission.GROUP_WRITE)) view.setOwner(wanted.owner());
            return true;
        } catch (FileSystemException notPermitted) {
            return false;
        }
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

    /** The scratch file, and the two files that H2 makes beside it while it compacts. */
    private List<Path> ownFiles() {
        return List.of(
                next,
                Path.of(next + Constants.SUFFIX_MV_STORE_TEMP_FILE),
                Path.of(next + Constants.SUFFIX_MV_STORE_NEW_FILE));
    }
}
