package org.plumbline.data.store.faults;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.file.Path;
import org.h2.store.fs.FileBaseDefault;
import org.plumbline.data.store.faults.WatchedFiles.Kind;

/** An open file of {@link WatchedFiles}. */
final class WatchedChannel extends FileBaseDefault {
    private final Path path;
    private final FileChannel real;

    WatchedChannel(Path path, FileChannel real) {
        this.path = path;
        this.real = real;
    }

    @Override
    public synchronized int read(ByteBuffer into, long position) throws IOException {
        return WatchedFiles.call(Kind.READ, path, () -> real.read(into, position));
    }

    @Override
    public synchronized int write(ByteBuffer from, long position) throws IOException {
        return WatchedFiles.call(Kind.WRITE, path, () -> real.write(from, position));
    }

    @Override
    protected void implTruncate(long size) throws IOException {
        WatchedFiles.call(Kind.WRITE, path, () -> real.truncate(size));
    }

    /** No test cuts the power, so the real disk is spared this. */
    @Override
    public void force(boolean metaData) throws IOException {
        WatchedFiles.act(Kind.FORCE, path, () -> {});
    }

    @Override
    public long size() throws IOException {
        return real.size();
    }

    @Override
    public FileLock tryLock(long position, long size, boolean shared) throws IOException {
        return real.tryLock(position, size, shared);
    }

    @Override
    protected void implCloseChannel() throws IOException {
        real.close();
    }
}
