package org.plumbline.data.store;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Properties;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.h2.api.ErrorCode;
import org.h2.jdbc.JdbcConnection;
import org.plumbline.data.internal.disk.FileCalls;
import org.plumbline.data.internal.disk.HeldFile;

/**
 * An H2 file while it is open. An {@link IOException} from here means that a file call failed, and an
 * {@link SQLException} that the bytes or the statement were wrong.
 */
final class Database implements AutoCloseable {
    /**
     * A write goes at the end of the file and never into dead space. So it cannot harm an earlier state, and H2 finds
     * it after a kill. {@link Compaction} wins the space back.
     */
    private static final String FOR_WRITING = ";WRITE_DELAY=0;MAX_COMPACT_TIME=0;REUSE_SPACE=FALSE";

    private final FileChannel channel;
    private final LentFile lent;
    private final String name;
    private final boolean writable;
    private final Connection connection;

    private Database(FileChannel channel, boolean writable) throws SQLException, IOException {
        this.channel = channel;
        this.writable = writable;
        lent = new LentFile(channel);
        name = LentPath.lend(lent);
        try {
            connection = new JdbcConnection(
                    "jdbc:h2:" + name + ";TRACE_LEVEL_FILE=0;DB_CLOSE_ON_EXIT=FALSE;FILE_LOCK=FS"
                            + (writable ? FOR_WRITING : ";ACCESS_MODE_DATA=r"),
                    new Properties(),
                    "",
                    "",
                    false);
            connection.setAutoCommit(false);
        } catch (SQLException failure) {
            LentPath.takeBack(name);
            throw explained(failure);
        }
    }

    /** The file must be there. An empty one that is opened for writing becomes an empty database. */
    static Database open(Path file, boolean writable) throws SQLException, IOException {
        FileChannel channel = writable
                ? FileCalls.writing(file, () -> locked(file, true))
                : FileCalls.reading(file, () -> locked(file, false));
        try {
            return new Database(channel, writable);
        } catch (SQLException | IOException | RuntimeException failure) {
            channel.close();
            throw failure;
        }
    }

    /** The work's result counts only if no file call has failed, so this throws if one has. */
    <T> T use(Sql.Work<T> work) throws SQLException, IOException {
        lent.requireSound();
        try {
            T result = work.on(connection);
            lent.requireSound();
            return result;
        } catch (SQLException failure) {
            throw explained(failure);
        } catch (RuntimeException failure) {
            lent.requireSound();
            throw failure;
        }
    }

    boolean hasFailed() {
        return lent.hasFailed();
    }

    /** Rolls back what is not committed. When it returns, all that was committed is on disk. */
    @Override
    public void close() throws SQLException, IOException {
        if (connection.isClosed() && !channel.isOpen()) return;
        try (channel) {
            connection.close();
            lent.requireSound();
            if (writable) channel.force(true);
        } catch (SQLException failure) {
            throw explained(failure);
        } finally {
            LentPath.takeBack(name);
        }
    }

    /** Closes it where nothing depends on how that goes. */
    void abandon() {
        try {
            close();
        } catch (SQLException | IOException failure) {
            Logger.getLogger(Database.class.getName()).log(Level.FINE, "The store did not close cleanly", failure);
        }
    }

    /** Throws the failed file call or the lack of memory behind H2's exception, if there is one. */
    private SQLException explained(SQLException failure) throws IOException {
        lent.requireSound();
        if (failure.getErrorCode() == ErrorCode.OUT_OF_MEMORY) throw new OutOfMemoryError(failure.getMessage());
        return failure;
    }

    private static FileChannel locked(Path file, boolean writable) throws IOException {
        FileChannel channel = writable
                ? FileChannel.open(file, StandardOpenOption.READ, StandardOpenOption.WRITE)
                : FileChannel.open(file, StandardOpenOption.READ);
        boolean isLocked = false;
        try {
            isLocked = channel.tryLock(0, Long.MAX_VALUE, !writable) != null;
        } catch (OverlappingFileLockException heldInThisProcess) {
            Logger.getLogger(Database.class.getName()).log(Level.FINE, "The store is locked", heldInThisProcess);
        } finally {
            if (!isLocked) channel.close();
        }
        if (!isLocked) throw new HeldFile(file);
        return channel;
    }
}
