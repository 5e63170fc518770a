package org.plumbline.data.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.plumbline.data.internal.disk.Permissions;
import org.plumbline.data.internal.disk.WholeFile;
import org.plumbline.model.Progress;

/**
 * Opens a store that version 1.0 or 1.1 left one entry short. Those versions noted an entry before H2's header named
 * it, and after a kill in between H2 does not find the entry, though it is in the file.
 */
final class Recovery {
    private static final int LAST_FORMAT_AFFECTED = 2;
    private static final String OLD_FILE = "before-recovery.mv.db";

    private Recovery() {}

    static boolean applies(CutShort cut) {
        return cut.format <= LAST_FORMAT_AFFECTED && cut.stored == cut.known - 1;
    }

    /** Within a turn to write. It throws {@code cut} if more than that entry is wrong, and else returns what to tell the user. */
    static String run(Store store, CutShort cut, Clock clock) {
        Folder folder = store.folder();
        Reassembly whole = new Reassembly(remains(store), cut.known, false, clock.instant());
        if (!List.of(cut.known).containsAll(whole.lostEntries())) throw cut;
        boolean isFound = whole.lostEntries().isEmpty();
        Content rows = whole.rows("Plumbline");
        Path old = folder.path.resolve(OLD_FILE);
        WholeFile.write(old, out -> Files.copy(folder.store(), out));
        Permissions.passIfPossible(folder.store(), old);
        store.rebuild(
                false,
                open -> {
                    // Only the present format can hold a loss. Otherwise the usual migration follows, with its backup.
                    store.schema()
                            .migrate(open, isFound ? cut.format : store.schema().format());
                    for (String table : Sql.tables(open))
                        for (List<@Nullable Object> row : rows.rows(table)) Sql.insert(open, table, row);
                    return true;
                },
                open -> Entries.last(open) >= cut.known
                        && Verifier.verify(open, Progress.NONE).isEmpty());
        return "an earlier version of Plumbline was stopped as it stored record " + cut.known + ". "
                + (isFound
                        ? "That record was found again, and the workspace is whole."
                        : "That record could not be found again.")
                + " The file as it was is kept as " + old + ".";
    }

    /** Reads all that the file holds. A failed read ends the recovery, since the entry might lie in just that part. */
    private static Remains remains(Store store) {
        Remains remains = new Remains(new TableShapes(store.schema()));
        try {
            remains.readWithH2(store.folder().store(), Progress.NONE);
            remains.readPages(store.folder().store(), Progress.NONE);
            if (remains.failure().isPresent()) throw remains.failure().get();
        } catch (IOException failure) {
            throw store.folder().unreadable(failure);
        }
        return remains;
    }
}
