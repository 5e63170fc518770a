package org.plumbline.data.internal.disk;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.Duration;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.logging.Level;
import java.util.logging.Logger;

/** File calls that wait for a file which another program holds, and that never take a failure for an answer. */
public final class FileCalls {
    /** A virus scanner or a sync client lets go of a file within this time. */
    private static final Duration LONGEST_WAIT = Duration.ofSeconds(4);

    private static final long MILLIS_BETWEEN_TRIES = 100;

    private FileCalls() {}

    /** One call on a file, which may be made again after it has failed. */
    @FunctionalInterface
    public interface Call<T> {
        T make() throws IOException;
    }

    /** Unlike {@link Files#exists}, it says no only if the system does, and otherwise throws. */
    public static boolean exists(Path file) throws IOException {
        try {
            reading(file, () -> Files.readAttributes(file, BasicFileAttributes.class));
            return true;
        } catch (NoSuchFileException absent) {
            return false;
        }
    }

    /** Makes a call that reads a file. It throws {@link HeldFile} if another program still holds the file after a wait. */
    public static <T> T reading(Path file, Call<T> call) throws IOException {
        return patiently(file, () -> Files.isReadable(file), call);
    }

    /** The same for a call that writes, replaces or deletes a file. */
    public static <T> T writing(Path file, Call<T> call) throws IOException {
        return patiently(file, () -> Files.isWritable(file) && Files.isWritable(folderOf(file)), call);
    }

    /** Forces a finished file to disk, and moves it over another in one step. If this throws, the other is as it was. */
    public static void replace(Path finished, Path target) throws IOException {
        force(finished);
        try {
            writing(
                    target,
                    () -> Files.move(
                            finished, target, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING));
        } catch (IOException failure) {
            // A share can carry out a move and then lose its answer.
            if (!Files.notExists(finished) || !Files.exists(target)) throw failure;
        }
        forceFolder(folderOf(target));
    }

    /**
     * Gives a finished file a name that must be free. The disk itself refuses a name that is taken, whatever an earlier
     * look or a share's cache has said. The caller deletes the finished file's first name.
     */
    public static void create(Path finished, Path target) throws IOException {
        force(finished);
        try {
            Files.createLink(target, finished);
            forceFolder(folderOf(target));
        } catch (FileAlreadyExistsException taken) {
            throw taken;
        } catch (IOException | UnsupportedOperationException noLinks) {
            Files.createFile(target);
            try {
                replace(finished, target);
            } catch (IOException failure) {
                if (Files.size(target) == 0) Files.delete(target);
                throw failure;
            }
        }
    }

    /** For a file that nothing depends on: one that stays costs only space. */
    public static void discard(Path file) {
        try {
            Files.deleteIfExists(file);
        } catch (IOException failure) {
            Logger.getLogger(FileCalls.class.getName()).log(Level.FINE, "A scratch file stays", failure);
        }
    }

    private static void force(Path file) throws IOException {
        try (FileChannel channel = writing(file, () -> FileChannel.open(file, StandardOpenOption.WRITE))) {
            channel.force(true);
        }
    }

    /** Windows and some shares cannot do this at all, and their journal does it. So a second failure is no fault. */
    private static void forceFolder(Path folder) {
        for (int attempt = 0; attempt < 2; attempt++) {
            try (FileChannel channel = FileChannel.open(folder, StandardOpenOption.READ)) {
                channel.force(true);
                return;
            } catch (IOException failure) {
                Logger.getLogger(FileCalls.class.getName()).log(Level.FINE, "A folder was not forced to disk", failure);
            }
        }
    }

    /** Windows also denies access to a file that is held, so a denial counts as that where the permissions allow the call. */
    private static <T> T patiently(Path file, BooleanSupplier isPermitted, Call<T> call) throws IOException {
        long began = System.nanoTime();
        while (true) {
            try {
                return call.make();
            } catch (IOException failure) {
                boolean held = failure instanceof AccessDeniedException
                        ? isPermitted.getAsBoolean()
                        : Trouble.of(failure) == Trouble.HELD;
                if (!held) throw failure;
                if (System.nanoTime() - began > LONGEST_WAIT.toNanos()) {
                    HeldFile stillHeld = new HeldFile(file);
                    stillHeld.addSuppressed(failure);
                    throw stillHeld;
                }
                pause();
            }
        }
    }

    private static void pause() {
        try {
            Thread.sleep(MILLIS_BETWEEN_TRIES);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        }
    }

    private static Path folderOf(Path file) {
        return requireNonNull(file.toAbsolutePath().getParent());
    }
}
