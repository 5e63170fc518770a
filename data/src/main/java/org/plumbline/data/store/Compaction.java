package org.plumbline.data.store;

import java.io.IOException;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.plumbline.model.Progress;

/** H2 leaves dead pages behind every commit, which after years of small entries would outweigh the records many times. */
final class Compaction {
    /** Looking at every entry would compact after one large import, for little gain. */
    static final int ENTRIES_BETWEEN_LOOKS = 16;

    private static final double LEAST_LIVE_SHARE = 0.6;

    private Compaction() {}

    /** Whether enough of the file is dead space for a compaction. The connection must be one that may write. */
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
    static boolean run(Folder folder, int lastEntry) {
        try (Replacement next = Replacement.asCopy(folder)) {
            next.dropDeadPages();
            boolean isWhole = next.read(open -> Entries.last(open) == lastEntry
                    && Verifier.verify(open, Progress.NONE).isEmpty());
            if (!isWhole || !next.shareAlike()) return false;
            next.install();
            return true;
        } catch (IOException | SQLException | RuntimeException failure) {
            Logger.getLogger(Compaction.class.getName()).log(Level.FINE, "The store was not compacted", failure);
            return false;
        }
    }
}
