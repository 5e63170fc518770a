package org.plumbline.data.store;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;
import org.plumbline.data.internal.disk.FileCalls;
import org.plumbline.data.internal.disk.Trouble;
import org.plumbline.model.Refusal;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Measure;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.internal.problem.Remedy;

/**
 * One store's turns at its file: many processes may read at once, or one may write. The locks are the operating
 * system's, so they end with the process. Whoever waits holds the queue, which keeps a writer from starving.
 */
final class Turns {
    private static final long STORE = 0;
    private static final long QUEUE = 1;
    private static final long NANOS_BEFORE_NOTICE = 1_000_000_000;
    private static final int MILLIS_BETWEEN_TRIES = 10;

    /** Closing any channel on a file releases all of a process's locks on it, so stores of one process go one by one. */
    private static final Map<Path, Semaphore> IN_THIS_PROCESS = new ConcurrentHashMap<>();

    private final Folder folder;
    private final Waiting waiting;
    private final BooleanSupplier abandoned;
    private final Semaphore here;
    private @Nullable FileChannel channel;
    private boolean canQueue;
    private boolean held;

    Turns(Folder folder, Waiting waiting, BooleanSupplier abandoned) {
        this.folder = folder;
        this.waiting = waiting;
        this.abandoned = abandoned;
        this.here = IN_THIS_PROCESS.computeIfAbsent(folder.realPath, path -> new Semaphore(1, true));
    }

    boolean isHeld() {
        return held;
    }

    void take(boolean toWrite) {
        Wait wait = new Wait();
        boolean taken = false;
        try {
            while (!here.tryAcquire(10 * MILLIS_BETWEEN_TRIES, TimeUnit.MILLISECONDS)) wait.goOn();
            held = true;
            FileChannel open = open(toWrite);
            if (open != null) {
                FileLock queue = canQueue ? lock(open, QUEUE, false, wait) : null;
                lock(open, STORE, !toWrite, wait);
                if (queue != null) queue.release();
            }
            taken = true;
        } catch (IOException failure) {
            throw cannotLock(failure);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        } finally {
            if (!taken) release();
            if (wait.noticed) waiting.notice().accept("");
        }
    }

    private Refusal cannotLock(IOException failure) {
        Problem problem = Problem.of(
                Fault.FILE, "the workspace {folder} cannot be locked: {reason}.", folder.path, Trouble.reason(failure));
        return (Trouble.of(failure) == Trouble.OTHER
                        ? problem.advise("Try again, or use a folder on a local disk.")
                        : Trouble.advised(problem, failure))
                .refusal(failure);
    }

    /** Whether someone is waiting for this turn to end. */
    boolean isWanted() {
        if (here.hasQueuedThreads()) return true;
        if (channel == null) return false;
        try (FileLock queue = channel.tryLock(QUEUE, 1, true)) {
            return queue == null;
        } catch (IOException failure) {
            return true;
        }
    }

    void release() {
        try {
            if (channel != null) channel.close();
        } catch (IOException failure) {
            Logger.getLogger(Turns.class.getName()).log(Level.FINE, "The lock file did not close cleanly", failure);
        }
        channel = null;
        if (held) here.release();
        held = false;
    }

    /** Null in a read-only folder that has no lock file, where no one can be writing. */
    private @Nullable FileChannel open(boolean toWrite) throws IOException {
        Path file = folder.path.resolve("plumbline.lock");
        try {
            channel = FileCalls.writing(
                    file,
                    () -> FileChannel.open(
                            file, StandardOpenOption.CREATE, StandardOpenOption.READ, StandardOpenOption.WRITE));
            canQueue = true;
        } catch (IOException readOnly) {
            if (toWrite) throw readOnly;
            canQueue = false;
            try {
                channel = FileChannel.open(file, StandardOpenOption.READ);
            } catch (NoSuchFileException | AccessDeniedException none) {
                channel = null;
            }
        }
        return channel;
    }

    private static FileLock lock(FileChannel open, long position, boolean shared, Wait wait)
            throws IOException, InterruptedException {
        while (true) {
            FileLock lock = open.tryLock(position, 1, shared);
            if (lock != null) return lock;
            wait.goOn();
            Thread.sleep(1 + ThreadLocalRandom.current().nextInt(2 * MILLIS_BETWEEN_TRIES));
        }
    }

    private final class Wait {
        private final long began = System.nanoTime();
        private boolean noticed;

        void goOn() {
            if (abandoned.getAsBoolean()) throw new CancellationException("The workspace is closed");
            long waited = System.nanoTime() - began;
            Measure limit = Measure.count(waiting.limit().toSeconds(), "second");
            if (Duration.ofNanos(waited).compareTo(waiting.limit()) >= 0) {
                throw Problem.of(
                                Fault.BUSY,
                                "the workspace {folder} is still in use by another Plumbline after {limit}, so this was not finished.",
                                folder.path,
                                limit)
                        .instruct(
                                Remedy.Action.WAIT_LONGER,
                                "Try again when that one has finished, or allow longer with --wait.")
                        .refusal();
            }
            if (!noticed && waited > NANOS_BEFORE_NOTICE) {
                noticed = true;
                waiting.notice()
                        .accept("another Plumbline is using the workspace. Waiting for a turn, " + limit + " at most.");
            }
        }
    }
}
