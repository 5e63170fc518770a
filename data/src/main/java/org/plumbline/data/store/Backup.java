package org.plumbline.data.store;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLDataException;
import java.sql.SQLException;
import java.sql.SQLIntegrityConstraintViolationException;
import java.sql.SQLSyntaxErrorException;
import java.time.Clock;
import java.time.DateTimeException;
import java.util.ArrayList;
import java.util.List;
import org.plumbline.data.Patience;
import org.plumbline.data.internal.disk.Reading;
import org.plumbline.data.internal.disk.WholeFile;
import org.plumbline.data.store.internal.Damaged;
import org.plumbline.data.store.internal.Salvaged;
import org.plumbline.model.Progress;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.internal.problem.Remedy;

/**
 * Writes a whole store to one portable file, and fills an empty store from such a file.
 *
 * @deprecated For Plumbline's own use. See the supported API in the manual.
 */
@Deprecated
public final class Backup {
    private Backup() {}

    /**
     * A store that does not verify is refused: its backup could not be restored, and would replace one that can. The
     * file is read back and verified before it takes its name.
     */
    public static void write(Store store, Path file, Progress progress) {
        if (store.lastEntry() == 0 && !store.exists())
            throw Problem.of(
                            Fault.NO_CHANGE,
                            "the workspace {folder} is empty, so there is nothing to back up.",
                            store.path())
                    .instruct(Remedy.Action.OPEN_WORKSPACE, "Check -w.")
                    .refusal();
        requireOutside(store.folder(), file);
        copy(store, file, true, progress);
    }

    /**
     * Writes a backup of every record that still verifies, from a workspace that need not open. The backup has the losses
     * on record, in the name of {@code actor}.
     */
    public static Salvaged salvage(
            Path workspace, Path file, String actor, Clock clock, Patience patience, Progress progress) {
        return new Salvage(new Folder(workspace), new Waiting(patience.limit(), patience.notice()), progress)
                .to(file, actor, clock);
    }

    /** A quick look, which a file that was emptied or cut short fails. Only a restore checks every record. */
    public static boolean looksWhole(Path file) {
        try (BackupFile backup = new BackupFile(file)) {
            return backup.format() > 0;
        } catch (IOException | IllegalArgumentException ruined) {
            return false;
        }
    }

    static void requireOutside(Folder folder, Path file) {
        if (folder.owns(file))
            throw Problem.of(Fault.NOT_ALLOWED, "{file} could be one of the workspace's own files.", file)
                    .advise("Choose another name, best on another disk.")
                    .refusal();
    }

    /** Returns what does not verify, in the store and the file alike. */
    static List<Problem> copy(Store store, Path file, boolean mustVerify, Progress progress) {
        List<Problem> problems = new ArrayList<>();
        WholeFile.write(
                file,
                out -> store.read(connection -> {
                    Verification verification = new Verification();
                    BackupFile.Writer writer = new BackupFile.Writer(out, Schema.formatOf(connection));
                    for (String table : Sql.tables(connection)) {
                        writer.begin(table);
                        Sql.forEachRow(connection, table, row -> {
                            progress.report("Backing up", -1);
                            verification.add(table, row);
                            writer.add(row);
                        });
                    }
                    writer.finish();
                    problems.addAll(verification.problems());
                    if (mustVerify && !problems.isEmpty())
                        throw Damaged.withRemedy(Problem.of(
                                        Fault.DAMAGED,
                                        "the workspace does not verify: {first} No backup was written.",
                                        problems.get(0)))
                                .refusal();
                    return true;
                }),
                written -> readBack(written, problems, progress));
        return problems;
    }

    /** Throws unless the file has just the problems of what was written into it. */
    static void readBack(Path file, List<Problem> expected, Progress progress) throws IOException {
        Verification verification = new Verification();
        try (BackupFile backup = new BackupFile(file)) {
            for (String table : backup.tables())
                backup.forEachRow(table, row -> {
                    progress.report("Verifying the backup", -1);
                    verification.add(table, row);
                });
            if (verification.problems().equals(expected)) return;
        } catch (IllegalArgumentException | DateTimeException malformed) {
            // One message serves both faults.
        }
        throw new IOException("it does not read back as it was written");
    }

    /** Fills an empty workspace, and only with a backup that verifies. */
    public static void restore(Store store, Path file, Progress progress) {
        store.exclusively(() -> {
            if (store.knownEntries() > 0) {
                throw Problem.of(
                                Fault.NOT_ALLOWED,
                                "the workspace {folder} holds records already, and a restore would lose them.",
                                store.path())
                        .advise("Restore into a new folder.")
                        .refusal();
            }
            if (Files.isDirectory(file))
                throw Problem.of(Fault.FILE, "{file} is a folder.", file)
                        .advise("Give the name of a backup in it.")
                        .refusal();
            try (BackupFile backup = new BackupFile(file)) {
                fill(store, backup, file, progress);
                return true;
            } catch (NoSuchFileException absent) {
                throw Problem.of(Fault.FILE, "there is no file {file}.", file)
                        .advise("Check the path.")
                        .refusal(absent);
            } catch (IOException | UncheckedIOException failure) {
                throw Reading.failed(file.toString(), failure);
            } catch (IllegalArgumentException | DateTimeException failure) {
                throw Problem.of(
                                Fault.DAMAGED,
                                "{file} is no Plumbline backup, or it is damaged. Nothing was restored.",
                                file)
                        .advise("Use another backup.")
                        .refusal(failure);
            }
        });
    }

    private static void fill(Store store, BackupFile backup, Path file, Progress progress) throws IOException {
        int format = backup.format();
        store.schema().requireKnown(format, "the backup " + file);
        store.rebuild(
                false,
                connection -> {
                    store.schema().migrate(connection, format);
                    for (String table : Sql.tables(connection)) fill(connection, table, backup, store, progress);
                    store.schema().migrate(connection, store.schema().format());
                    return true;
                },
                connection -> {
                    List<Problem> problems = Verifier.verify(connection, progress);
                    if (!problems.isEmpty())
                        throw Problem.of(
                                        Fault.DAMAGED,
                                        "the backup {file} does not verify: {first} Nothing was restored.",
                                        file,
                                        problems.get(0))
                                .advise("Use another backup.")
                                .refusal();
                    return true;
                });
    }

    private static void fill(Connection connection, String table, BackupFile backup, Store store, Progress progress) {
        try {
            backup.forEachRow(table, row -> {
                progress.report("Restoring", -1);
                try {
                    Sql.insert(connection, table, row);
                } catch (SQLSyntaxErrorException | SQLDataException | SQLIntegrityConstraintViolationException misfit) {
                    throw new IllegalArgumentException(misfit);
                } catch (SQLException failure) {
                    throw store.folder().notStored(failure);
                }
            });
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
