package org.plumbline.data.store;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.plumbline.data.Patience;
import org.plumbline.data.internal.disk.Trouble;
import org.plumbline.data.internal.disk.WholeFile;
import org.plumbline.data.internal.safekeeping.Losses;
import org.plumbline.data.store.internal.Salvaged;
import org.plumbline.model.Progress;
import org.plumbline.model.Refusal;

/** Writes a backup of all that still verifies in a store, which need not open. It only reads the store. */
record Salvage(Folder folder, Patience patience, Progress progress) {
    Salvaged to(Path file, String actor, Clock clock) {
        Backup.requireOutside(folder, file);
        if (!folder.hasStore())
            throw new Refusal("the workspace " + folder.path + " has no file "
                    + folder.store().getFileName() + ", so there is nothing to salvage. Check -w.");
        Shapes shapes = new Shapes(Schema.CURRENT);
        Remains remains = new Remains(shapes);
        int known = read(remains);
        // Beyond the last entry of a file that H2 reads to its end, there are only writes that came to nothing.
        boolean reachesItsEnd = known > 0 && remains.lastOfH2() == known;
        Reassembly whole = new Reassembly(remains, known, !reachesItsEnd, clock.instant());
        Salvaged outcome = whole.outcome();
        List<String> ofTheDisk = remains.failure().filter(failure -> outcome.lost() > 0).stream()
                .map(failure -> "part of " + folder.store() + " could not be read: " + Trouble.reason(failure)
                        + ". Another try may save more.")
                .toList();
        if (outcome.kept() == 0)
            throw new Refusal(Stream.concat(
                            ofTheDisk.stream(),
                            Stream.of(
                                    "no record in " + folder.store()
                                            + " verifies, so no backup was written. Restore an earlier backup into a new folder."))
                    .toList());
        write(file, whole.rows(actor), shapes);
        List<String> doubts = new ArrayList<>(outcome.findings());
        doubts.addAll(ofTheDisk);
        if (folder.head().equals(Folder.Head.NONE)) doubts.add(Losses.NO_HEAD);
        return new Salvaged(outcome.kept(), outcome.lost(), List.copyOf(doubts));
    }

    /** Returns the last entry that the store is known to have had. */
    private int read(Remains remains) {
        Turns turns = new Turns(folder, patience, () -> false);
        turns.take(false);
        try {
            Folder.Head head = folder.head();
            remains.readWithH2(folder.store(), progress);
            Schema.CURRENT.requireKnown(Math.max(head.format(), remains.format()), "the workspace " + folder.path);
            remains.readPages(folder.store(), progress);
            return head.entry();
        } catch (IOException failure) {
            throw folder.unreadable(failure);
        } finally {
            turns.release();
        }
    }

    private void write(Path file, Content rows, Shapes shapes) {
        WholeFile.write(
                file,
                out -> {
                    BackupFile.Writer writer = new BackupFile.Writer(out, Schema.CURRENT.format());
                    for (String table : shapes.tables()) {
                        writer.begin(table);
                        rows.rows(table).forEach(writer::add);
                    }
                    writer.finish();
                },
                written -> Backup.readBack(written, List.of(), progress));
    }
}
