package org.plumbline.data.store;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.sql.SQLException;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * The connection to a store's file, which is open only during a turn. A reader keeps its turn through a burst of
 * queries, and gives it up after a short pause, or as soon as someone else waits.
 */
final class Access {
    private static final long IDLE_MILLIS = 250;
    private static final long NANOS_BETWEEN_LOOKS = 100_000_000;

    private final Folder folder;
    private final Turns turns;
    private final Sql.Work<Boolean> onOpening;
    private @Nullable Database database;

    /** Reads and writes under way, which the turn must outlast. */
    private int users;

    private int writers;
    private long lastUse;
    private long lastLook;
    private boolean watched;
    private volatile boolean closed;
    private volatile String seen = "";

    /** {@code onOpening} learns what other processes have stored since the last turn. */
    Access(Folder folder, Waiting waiting, Sql.Work<Boolean> onOpening) {
        this.folder = folder;
        this.turns = new Turns(folder, waiting, () -> closed);
        this.onOpening = onOpening;
    }

    /** Whether the files may have changed since they were last read. It takes no turn. */
    boolean hasMoved() {
        return !seen.equals(folder.stamp());
    }

    synchronized <T> T read(Sql.Work<T> work) throws SQLException, IOException {
        requireOpen();
        if (users == 0 && turns.isHeld() && System.nanoTime() - lastLook > NANOS_BETWEEN_LOOKS) {
            lastLook = System.nanoTime();
            if (turns.isWanted()) endTurn();
        }
        if (!turns.isHeld()) {
            turns.take(false);
            lastLook = System.nanoTime();
            watch();
        }
        users++;
        try {
            return use(false, work);
        } finally {
            users--;
            lastUse = System.nanoTime();
        }
    }

    synchronized void beginWriting() {
        requireOpen();
        if (writers == 0) {
            endTurn();
            turns.take(true);
        }
        writers++;
        users++;
    }

    /**
     * Between {@link #beginWriting} and {@link #endWriting}. When it returns, H2 has closed the file and the disk has
     * confirmed it. Only then does the file's header name what the work committed.
     */
    synchronized <T> T write(Sql.Work<T> work) throws SQLException, IOException {
        requireOpen();
        disconnect();
        try {
            T result = use(true, work);
            requireNonNull(database).close();
            return result;
        } finally {
            disconnect();
        }
    }

    synchronized void endWriting() {
        users--;
        if (--writers == 0) endTurn();
    }

    /** Closing rolls back, and lets the next use start afresh from what is on disk. */
    synchronized void disconnect() {
        if (database != null) database.abandon();
        database = null;
    }

    void close() {
        closed = true;
        synchronized (this) {
            if (writers == 0) endTurn();
            notifyAll();
        }
    }

    private <T> T use(boolean forWriting, Sql.Work<T> work) throws SQLException, IOException {
        Database open = database != null ? database : connect(forWriting);
        try {
            return open.use(work);
        } finally {
            if (open.hasFailed()) disconnect();
        }
    }

    private Database connect(boolean forWriting) throws SQLException, IOException {
        String stamp = folder.stamp();
        Database opened = Database.open(folder.store(), forWriting);
        database = opened;
        boolean sound = false;
        try {
            opened.use(onOpening);
            sound = true;
        } finally {
            if (!sound) disconnect();
        }
        seen = stamp;
        return opened;
    }

    private void endTurn() {
        disconnect();
        turns.release();
    }

    private void requireOpen() {
        if (closed) throw new CancellationException("The workspace is closed");
    }

    private void watch() {
        if (watched) return;
        watched = true;
        Thread watcher = new Thread(this::endWhenIdle, "Plumbline store");
        watcher.setDaemon(true);
        watcher.start();
    }

    private synchronized void endWhenIdle() {
        try {
            while (turns.isHeld()) {
                wait(IDLE_MILLIS / 5);
                boolean idle = System.nanoTime() - lastUse > TimeUnit.MILLISECONDS.toNanos(IDLE_MILLIS);
                if (users == 0 && (idle || turns.isWanted())) endTurn();
            }
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        } finally {
            watched = false;
        }
    }
}
