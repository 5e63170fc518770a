package org.plumbline.data.store;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import org.h2.store.fs.FakeFileChannel;
import org.h2.store.fs.FileBaseDefault;
import org.jspecify.annotations.Nullable;
import org.plumbline.data.internal.disk.FileCalls;

/**
 * An open file as H2 gets it. H2 passes over some failed calls: after a failed read it goes on from an older state,
 * which its next write would make final. So the first failure is kept for the lender, and no write follows it.
 */
final class LentFile extends FileBaseDefault {
    private final FileChannel file;
    private volatile @Nullable IOException failure;

    LentFile(FileChannel file) {
        this.file = file;
    }

    boolean hasFailed() {
        return failure != null;
    }

    /** Throws the first failure, if there was one. */
    void requireSound() throws IOException {
        IOException first = failure;
        if (first != null) throw new IOException(first);
    }

    @Override
    public synchronized int read(ByteBuffer into, long position) throws IOException {
        return watched(() -> file.read(into, position));
    }

    @Override
    public long size() throws IOException {
        return watched(file::size);
    }

    @Override
    public synchronized int write(ByteBuffer from, long position) throws IOException {
        requireSound();
        return watched(() -> file.write(from, position));
    }

    @Override
    protected void implTruncate(long size) throws IOException {
        requireSound();
        watched(() -> file.truncate(size));
    }

    @Override
    public void force(boolean metaData) throws IOException {
        watched(() -> {
            file.force(metaData);
            return true;
        });
    }

    /** The lender holds the real lock. */
    @Override
    public FileLock tryLock(long position, long size, boolean shared) {
        return new FileLock(FakeFileChannel.INSTANCE, position, size, shared) {
            @Override
            public boolean isValid() {
                return true;
            }

            @Override
            public void release() {}
        };
    }

    private <T> T watched(FileCalls.Call<T> call) throws IOException {
        try {
            return call.make();
        } catch (IOException failed) {
            if (failure == null) failure = failed;
            throw failed;
        }
    }
}
