package org.plumbline.data.store;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.sql.Connection;
import java.sql.SQLException;
import org.h2.engine.Constants;
import org.h2.mvstore.MVStoreTool;
import org.plumbline.data.Disk;

/** A store's next file. It is made beside the present one, and takes its place in one step or not at all. */
final class Replacement implements AutoCloseable {
    private final Folder folder;
    private final Path present;
    private final Path next;

    /** No one may have the store's file open. What a killed process left is cleared away. */
    Replacement(Folder folder) throws IOException {
        this.folder = folder;
        present = Folder.file(folder.database());
        next = Folder.file(folder.scratch());
        close();
    }

    void beginAsCopy() throws IOException {
        Files.copy(present, next);
    }

    void dropDeadPages() {
        MVStoreTool.compact(next.toString(), false);
    }

    Connection open(boolean writable) throws SQLException {
        return Sql.open(folder.scratch(), writable);
    }

    /** Lets whoever can use the present file use the next. False if this user has no right to give its group or owner. */
    boolean shareAlike() throws IOException {
        PosixFileAttributeView view = Files.getFileAttributeView(next, PosixFileAttributeView.class);
        if (view == null || !Files.exists(present)) return true;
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
        Disk.replace(next, present);
    }

    @Override
    public void close() throws IOException {
        Files.deleteIfExists(next);
        Files.deleteIfExists(Path.of(next + Constants.SUFFIX_MV_STORE_TEMP_FILE));
    }
}
