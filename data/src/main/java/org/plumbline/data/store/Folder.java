package org.plumbline.data.store;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.plumbline.data.Disk;
import org.plumbline.model.Refusal;

/** A workspace's folder: the lock on it, the store's file, and a note of how far that file must reach. */
final class Folder implements AutoCloseable {
    /** Closing a second channel on a locked file would release this process's lock. */
    private static final Set<Path> OPEN_HERE = ConcurrentHashMap.newKeySet();

    final Path path;
    private final Path realPath;
    private final @Nullable FileChannel lock;

    /** H2 opens a file that was cut short as its last whole state, without a word. This note exposes that. */
    record Head(int format, int entry) {}

    Folder(Path folder) {
        path = folder.toAbsolutePath().normalize();
        if (path.toString().contains(";"))
            throw new Refusal("the workspace " + path
                    + " has a semicolon in its path, which the store cannot take. Choose another folder.");
        try {
            if (!Files.isDirectory(path)) Files.createDirectories(path);
            realPath = path.toRealPath();
        } catch (IOException failure) {
            throw new Refusal(
                    "the workspace folder " + path + " cannot be created: " + Disk.reason(failure)
                            + ". Choose another with -w.",
                    failure);
        }
        if (!OPEN_HERE.add(realPath)) throw alreadyOpen();
        try {
            lock = acquire();
        } catch (RuntimeException failure) {
            OPEN_HERE.remove(realPath);
            throw failure;
        }
    }

    /** Without H2's suffix. */
    Path database() {
        return path.resolve("plumbline");
    }

    Path scratch() {
        return path.resolve("scratch");
    }

    static Path file(Path database) {
        return database.resolveSibling(database.getFileName() + ".mv.db");
    }

    void requireWritable() {
        boolean fileLocked = Files.exists(file(database())) && !Files.isWritable(file(database()));
        if (lock == null || !Files.isWritable(path) || fileLocked) {
            throw new Refusal(
                    "the workspace " + path
                            + " is read-only, so nothing was stored. Ask for write access, or copy the folder and use the copy.");
        }
    }

    Optional<Head> head() {
        try {
            Matcher note = Pattern.compile("format (\\d{1,9})\\s+entry (\\d{1,9})\\s*")
                    .matcher(Files.readString(path.resolve("plumbline.head")));
            return note.matches()
                    ? Optional.of(new Head(Integer.parseInt(note.group(1)), Integer.parseInt(note.group(2))))
                    : Optional.empty();
        } catch (IOException absent) {
            return Optional.empty();
        }
    }

    /** The store may be ahead of this note but never behind it, so a failure to write it loses nothing. */
    void note(Head head) {
        try {
            Disk.writeWhole(
                    path.resolve("plumbline.head"),
                    out -> out.write(("format " + head.format() + "\nentry " + head.entry() + "\n")
                            .getBytes(StandardCharsets.UTF_8)));
        } catch (Refusal failure) {
            Logger.getLogger(Folder.class.getName()).log(Level.FINE, "The head note was not written", failure);
        }
    }

    @Override
    public void close() {
        try {
            if (lock != null) lock.close();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        } finally {
            OPEN_HERE.remove(realPath);
        }
    }

    /** Null in a read-only folder, which can still be read. */
    private @Nullable FileChannel acquire() {
        FileChannel channel;
        try {
            channel = FileChannel.open(
                    path.resolve("plumbline.lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        } catch (IOException readOnly) {
            return null;
        }
        try {
            if (channel.tryLock() != null) return channel;
            channel.close();
        } catch (IOException failure) {
            throw new Refusal(
                    "the workspace " + path + " cannot be locked: " + Disk.reason(failure)
                            + ". Use a folder on a local disk.",
                    failure);
        }
        throw alreadyOpen();
    }

    Refusal alreadyOpen() {
        return new Refusal("the workspace " + path
                + " is already open in another Plumbline. Close that one, or choose another workspace.");
    }
}
