package org.plumbline.data.store;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.AccessMode;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.plumbline.data.internal.disk.FileCalls;
import org.plumbline.data.internal.disk.Reading;
import org.plumbline.data.internal.disk.Trouble;
import org.plumbline.data.internal.disk.WholeFile;
import org.plumbline.data.store.internal.Damaged;
import org.plumbline.model.Refusal;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.internal.problem.Remedy;

/** A workspace's folder: the store's file, and a note of how far that file must reach. */
final class Folder {
    private static final String HEAD = "plumbline.head";

    final Path path;
    final Path realPath;

    /** H2 opens a file that was cut short as its last whole state, without a word. This note exposes that. */
    record Head(int format, int entry) {
        static final Head NONE = new Head(0, 0);
    }

    Folder(Path folder) {
        path = folder.toAbsolutePath().normalize();
        // H2 compacts a file by its name, and takes a backslash in that for a separator.
        if (File.separatorChar != '\\' && path.toString().contains("\\"))
            throw Problem.of(
                            Fault.INVALID,
                            "the workspace {folder} has a backslash in its path, which the store cannot take.",
                            path)
                    .advise("Choose another folder.")
                    .refusal();
        try {
            if (!Files.isDirectory(path)) Files.createDirectories(path);
            realPath = path.toRealPath();
        } catch (IOException failure) {
            throw Problem.of(
                            Fault.FILE,
                            "the workspace folder {folder} cannot be created: {reason}.",
                            path,
                            Trouble.reason(failure))
                    .instruct(Remedy.Action.OPEN_WORKSPACE, "Choose another with -w.")
                    .refusal(failure);
        }
    }

    Path store() {
        return path.resolve("plumbline.mv.db");
    }

    /** Where the store's next file is made. */
    Path scratch() {
        return path.resolve("scratch.mv.db");
    }

    /** False only if the system says that there is no such file. */
    boolean hasStore() {
        try {
            return FileCalls.exists(store());
        } catch (IOException failure) {
            throw cannotRead(store(), failure);
        }
    }

    /** Whether a backup written there could take the place of one of the workspace's own files, however many links lead there. */
    boolean owns(Path file) {
        try {
            Path target = FileCalls.exists(file) ? file.toRealPath() : file.toAbsolutePath();
            Path folder = target.getParent();
            return folder != null
                    && String.valueOf(target.getFileName())
                            .toLowerCase(Locale.ROOT)
                            .matches("plumbline\\..*|scratch\\..*|before-recovery\\.mv\\.db")
                    && FileCalls.exists(folder)
                    && Files.isSameFile(folder, path);
        } catch (IOException failure) {
            throw Reading.failed(file.toString(), failure);
        }
    }

    boolean isWritable() {
        return obstacleToWriting().isEmpty();
    }

    void requireWritable() {
        obstacleToWriting().ifPresent(failure -> {
            throw Trouble.of(failure) == Trouble.DENIED
                    ? Problem.of(Fault.FILE, "the workspace {folder} is read-only, so nothing was stored.", path)
                            .advise("Ask for write access, or copy the folder and use the copy.")
                            .refusal()
                    : notStored(failure);
        });
    }

    private Optional<IOException> obstacleToWriting() {
        try {
            path.getFileSystem().provider().checkAccess(path, AccessMode.WRITE);
            if (FileCalls.exists(store())) path.getFileSystem().provider().checkAccess(store(), AccessMode.WRITE);
            return Optional.empty();
        } catch (IOException failure) {
            return Optional.of(failure);
        }
    }

    /** {@link Head#NONE} if there is no note that this user can make sense of. */
    Head head() {
        Path file = path.resolve(HEAD);
        try {
            Matcher note = Pattern.compile("format (\\d{1,9})\\s+entry (\\d{1,9})\\s*")
                    .matcher(FileCalls.reading(file, () -> Files.readString(file, StandardCharsets.ISO_8859_1)));
            return note.matches()
                    ? new Head(Integer.parseInt(note.group(1)), Integer.parseInt(note.group(2)))
                    : Head.NONE;
        } catch (NoSuchFileException | AccessDeniedException absent) {
            return Head.NONE;
        } catch (IOException failure) {
            throw cannotRead(file, failure);
        }
    }

    /** The store may be ahead of this note but never behind it, so a failure to write it loses nothing. */
    void note(Head head) {
        try {
            WholeFile.write(
                    path.resolve(HEAD),
                    out -> out.write(("format " + head.format() + "\nentry " + head.entry() + "\n")
                            .getBytes(StandardCharsets.UTF_8)));
        } catch (Refusal failure) {
            Logger.getLogger(Folder.class.getName()).log(Level.FINE, "The head note was not written", failure);
        }
    }

    /** A text that changes whenever anything is stored. Where that cannot be told, it differs every time. */
    String stamp() {
        try {
            BasicFileAttributes file = Files.readAttributes(store(), BasicFileAttributes.class);
            return head().entry() + " " + file.size() + " "
                    + file.lastModifiedTime().to(TimeUnit.NANOSECONDS);
        } catch (NoSuchFileException absent) {
            return "";
        } catch (IOException unknown) {
            return String.valueOf(System.nanoTime());
        }
    }

    /** What a failure of a read means. A file that gave its bytes, and makes no sense, is damaged. */
    Refusal unreadable(Exception failure) {
        return failure instanceof IOException
                ? cannotRead(store(), failure)
                : new Damaged(path, "its file cannot be read as a store", failure);
    }

    /** The refusal for a failed write. Use it only if the change is known not to be in the store. */
    Refusal notStored(Exception failure) {
        Problem problem = Problem.of(
                Fault.FILE,
                "the workspace {folder} could not be written: {reason}. This change was not stored, and the records before it are as they were.",
                path,
                Trouble.reason(failure));
        return Trouble.advised(problem, failure).refusal(failure);
    }

    private static Refusal cannotRead(Path file, Exception failure) {
        Problem problem = Problem.of(Fault.FILE, "{file} cannot be read: {reason}.", file, Trouble.reason(failure));
        return Trouble.advised(problem, failure).refusal(failure);
    }
}
