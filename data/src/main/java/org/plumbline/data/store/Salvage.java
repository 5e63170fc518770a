package org.plumbline.data.store;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.plumbline.data.internal.disk.Trouble;
import org.plumbline.data.internal.disk.WholeFile;
import org.plumbline.data.store.internal.Loss;
import org.plumbline.data.store.internal.Salvaged;
import org.plumbline.model.Progress;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.internal.problem.Refused;
import org.plumbline.model.internal.problem.Remedy;

/** Writes a backup of all that still verifies in a store, which need not open. It only reads the store. */
record Salvage(Folder folder, Waiting waiting, Progress progress) {
    Salvaged to(Path file, String actor, Clock clock) {
        Backup.requireOutside(folder, file);
        if (!folder.hasStore())
            throw Problem.of(
                            Fault.NOT_FOUND,
                            "the workspace {folder} has no file {file}, so there is nothing to salvage.",
                            folder.path,
                            folder.store().getFileName())
                    .instruct(Remedy.Action.OPEN_WORKSPACE, "Check -w.")
                    .refusal();
        TableShapes shapes = new TableShapes(Schema.CURRENT);
        Remains remains = new Remains(shapes);
        int known = read(remains);
        // Beyond the last entry of a file that H2 reads to its end, there are only writes that came to nothing.
        boolean reachesItsEnd = known > 0 && remains.lastOfH2() == known;
        Reassembly whole = new Reassembly(remains, known, !reachesItsEnd, clock.instant());
        Salvaged outcome = whole.outcome();
        List<Problem> ofTheDisk = remains.failure().filter(failure -> outcome.lost() > 0).stream()
                .map(failure -> Problem.of(
                                Fault.FILE,
                                "part of {file} could not be read: {reason}.",
                                folder.store(),
                                Trouble.reason(failure))
                        .advise("Another try may save more."))
                .toList();
        if (outcome.kept() == 0)
            throw new Refused(Stream.concat(ofTheDisk.stream(), Stream.of(nothingVerifies()))
                    .toList());
        write(file, whole.rows(actor), shapes);
        List<Problem> doubts = new ArrayList<>(outcome.problems());
        doubts.addAll(ofTheDisk);
        if (folder.head().equals(Folder.Head.NONE)) doubts.add(Loss.NO_HEAD);
        return new Salvaged(outcome.kept(), outcome.lost(), List.copyOf(doubts));
    }

    private Problem nothingVerifies() {
        return Problem.of(Fault.DAMAGED, "no record in {file} verifies, so no backup was written.", folder.store())
                .advise("Restore an earlier backup into a new folder.");
    }

    /** Returns the last entry that the store is known to have had. */
    private int read(Remains remains) {
        Turns turns = new Turns(folder, waiting, () -> false);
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

    private void write(Path file, Content rows, TableShapes shapes) {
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
