package org.plumbline.data.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.h2.mvstore.MVStoreTool;
import org.plumbline.data.Disk;
import org.plumbline.model.Progress;

/** H2 leaves dead pages behind every commit, which after years of small entries would outweigh the records many times. */
final class Compaction {
    /** Looking at every entry would compact after one large import, for little gain. */
    static final int ENTRIES_BETWEEN_LOOKS = 16;

    private static final double LEAST_LIVE_SHARE = 0.6;

    private Compaction() {}

    /** Takes a connection that may write. */
    static boolean isDue(Connection open) throws SQLException {
        return Sql.query(
                                open,
                                "SELECT setting_value FROM information_schema.settings WHERE setting_name IN ('info.FILL_RATE', 'info.CHUNKS_FILL_RATE')",
                                row -> row.getInt(1) / 100.0)
                        .stream()
                        .reduce(1.0, (one, other) -> one * other)
                < LEAST_LIVE_SHARE;
    }

    /**
     * Swaps in a copy of the live pages, once it verifies and reaches the last entry. No one may have the file open. A failure
     * costs only space, so it is logged and no more.
     */
    static void run(Folder folder, int lastEntry) {
        Path file = Folder.file(folder.database());
        Path copy = Folder.file(folder.scratch());
        try {
            try {
                Files.copy(file, copy, StandardCopyOption.REPLACE_EXISTING);
                MVStoreTool.compact(copy.toString(), false);
                try (Connection open = Sql.open(folder.scratch(), false)) {
                    if (!Verifier.verify(open, Progress.NONE).isEmpty()
                            || Sql.query(open, "SELECT COUNT(*) FROM audit", row -> row.getInt(1))
                                            .get(0)
                                    != lastEntry) return;
                }
                shareLike(file, copy);
                Disk.replace(copy, file);
            } finally {
                Files.deleteIfExists(copy);
            }
        } catch (IOException | SQLException | RuntimeException failure) {
            Logger.getLogger(Compaction.class.getName()).log(Level.FINE, "The store was not compacted", failure);
        }
    }

    /** Whoever could use the file must be able to use the copy. */
    private static void shareLike(Path file, Path copy) throws IOException {
        PosixFileAttributeView view = Files.getFileAttributeView(copy, PosixFileAttributeView.class);
        if (view == null) return;
        PosixFileAttributes wanted = Files.readAttributes(file, PosixFileAttributes.class);
        view.setPermissions(wanted.permissions());
        view.setGroup(wanted.group());
        // Only an administrator may hand a file over. A team shares one by its group.
        if (!wanted.permissions().contains(PosixFilePermission.GROUP_WRITE)) view.setOwner(wanted.owner());
    }
}
