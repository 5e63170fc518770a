package org.plumbline.data.files.internal;

import java.io.IOException;
import java.io.Reader;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.Optional;
import java.util.Properties;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plumbline.data.internal.disk.WholeFile;
import org.plumbline.data.store.Records;
import org.plumbline.data.store.Sha256;
import org.plumbline.model.Refusal;

/**
 * How far the files have followed the record. It lies beside the store, since it is about this computer's disks, and
 * would otherwise add an entry to the audit trail for every close.
 *
 * @param folder the outbox's absolute path; empty if files have only been written as copies
 * @param through the audit entry up to which closes and reissues are written, or owed
 * @param owed the days whose files were begun and not finished
 * @param failure why not, in words; empty if the writing was cut short
 */
record OutboxNote(String folder, int through, SortedSet<LocalDate> owed, String failure) {
    private static final String FILE = "plumbline.outbox";
    private static final Logger LOG = Logger.getLogger(OutboxNote.class.getName());

    /** Empty if no files have gone out. A copy of a workspace must not write into its original's outbox, so it has none. */
    static Optional<OutboxNote> of(Records records) {
        Properties note = new Properties();
        try (Reader in = Files.newBufferedReader(fileOf(records))) {
            note.load(in);
            if (!Sha256.of(records.identity()).equals(note.getProperty("workspace"))) return Optional.empty();
            return Optional.of(new OutboxNote(
                    note.getProperty("folder", ""),
                    Integer.parseInt(note.getProperty("through", "")),
                    Stream.of(note.getProperty("owed", "").split(" "))
                            .filter(day -> !day.isEmpty())
                            .map(LocalDate::parse)
                            .collect(Collectors.toCollection(TreeSet::new)),
                    note.getProperty("failure", "")));
        } catch (IOException | IllegalArgumentException | DateTimeException none) {
            return Optional.empty();
        }
    }

    static OutboxNote withoutFolder() {
        return new OutboxNote("", 0, new TreeSet<>(), "");
    }

    static String pathOf(Path folder) {
        return folder.toAbsolutePath().normalize().toString();
    }

    boolean isOf(Path other) {
        if (folder.isEmpty()) return false;
        try {
            return folder.equals(pathOf(other)) || Files.isSameFile(Path.of(folder), other);
        } catch (IOException absent) {
            return false;
        }
    }

    /** The days that the outbox lacks. */
    SortedSet<LocalDate> behind(OnRecord record) {
        if (folder.isEmpty()) return new TreeSet<>();
        SortedSet<LocalDate> days = record.daysAfter(through);
        days.addAll(owed);
        return days;
    }

    /** Files may be written from a workspace that is read-only, so a failure is none of theirs. */
    void store(Records records) {
        Properties note = new Properties();
        note.setProperty("workspace", Sha256.of(records.identity()));
        note.setProperty("folder", folder);
        note.setProperty("through", String.valueOf(through));
        note.setProperty("owed", owed.stream().map(LocalDate::toString).collect(Collectors.joining(" ")));
        note.setProperty("failure", failure);
        try {
            WholeFile.write(fileOf(records), out -> note.store(out, "How far the outbox has followed the record"));
        } catch (Refusal readOnly) {
            LOG.log(Level.FINE, "The outbox's state was not noted", readOnly);
        }
    }

    /** One writing at a time, in this process and among processes, or the slower would put older levels over newer ones. */
    static synchronized <T> T inTurn(Records records, Supplier<T> work) {
        FileChannel channel = null;
        try {
            channel = FileChannel.open(
                    records.store().path().resolve(FILE + ".lock"),
                    StandardOpenOption.CREATE,
                    StandardOpenOption.WRITE);
            channel.lock();
        } catch (IOException readOnly) {
            LOG.log(Level.FINE, "The outbox is written without its lock", readOnly);
        }
        try {
            return work.get();
        } finally {
            release(channel);
        }
    }

    private static void release(@Nullable FileChannel channel) {
        try {
            if (channel != null) channel.close();
        } catch (IOException failure) {
            LOG.log(Level.FINE, "The outbox's lock did not close cleanly", failure);
        }
    }

    private static Path fileOf(Records records) {
        return records.store().path().resolve(FILE);
    }
}
