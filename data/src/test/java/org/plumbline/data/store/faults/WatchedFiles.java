package org.plumbline.data.store.faults;

import java.io.IOException;
import java.net.URI;
import java.nio.channels.FileChannel;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.AccessMode;
import java.nio.file.CopyOption;
import java.nio.file.DirectoryStream;
import java.nio.file.FileStore;
import java.nio.file.FileSystem;
import java.nio.file.LinkOption;
import java.nio.file.OpenOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.FileAttributeView;
import java.nio.file.spi.FileSystemProvider;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The default file system of a child process. It is the real one, and shows each call to a {@link Watcher}, H2's too. */
public final class WatchedFiles extends FileSystemProvider {
    /** Null while no one watches. */
    static volatile Watcher watcher;

    private final FileSystemProvider real;
    private final WatchedFileSystem system;

    /** What a call does. */
    enum Kind {
        LOOK,
        OPEN,
        READ,
        CREATE,
        WRITE,
        FORCE,
        MOVE,
        DELETE
    }

    interface Watcher {
        /** What this throws, the call throws instead of being made. */
        default void before(Kind kind, Path file) throws IOException {}

        default void after(Kind kind, Path file) throws IOException {}
    }

    interface Call<T> {
        T make() throws IOException;
    }

    interface Action {
        void take() throws IOException;
    }

    public WatchedFiles(FileSystemProvider real) {
        this.real = real;
        this.system = new WatchedFileSystem(this, real.getFileSystem(URI.create("file:///")));
    }

    static <T> T call(Kind kind, Path file, Call<T> call) throws IOException {
        Watcher watching = watcher;
        if (watching != null) watching.before(kind, file);
        T result = call.make();
        if (watching != null) watching.after(kind, file);
        return result;
    }

    static void act(Kind kind, Path file, Action action) throws IOException {
        call(kind, file, () -> {
            action.take();
            return true;
        });
    }

    private static Path bare(Path path) {
        return WatchedFileSystem.unwrap(path);
    }

    @Override
    public FileChannel newFileChannel(Path path, Set<? extends OpenOption> options, FileAttribute<?>... attributes)
            throws IOException {
        boolean creates =
                options.contains(StandardOpenOption.CREATE) || options.contains(StandardOpenOption.CREATE_NEW);
        return new WatchedChannel(
                path,
                call(
                        creates ? Kind.CREATE : Kind.OPEN,
                        path,
                        () -> real.newFileChannel(bare(path), options, attributes)));
    }

    @Override
    public SeekableByteChannel newByteChannel(
            Path path, Set<? extends OpenOption> options, FileAttribute<?>... attributes) throws IOException {
        return newFileChannel(path, options, attributes);
    }

    @Override
    public DirectoryStream<Path> newDirectoryStream(Path folder, DirectoryStream.Filter<? super Path> filter)
            throws IOException {
        List<Path> found = new ArrayList<>();
        try (DirectoryStream<Path> all =
                call(Kind.OPEN, folder, () -> real.newDirectoryStream(bare(folder), file -> true))) {
            for (Path file : all) if (filter.accept(system.wrap(file))) found.add(system.wrap(file));
        }
        return new DirectoryStream<>() {
            @Override
            public Iterator<Path> iterator() {
                return found.iterator();
            }

            @Override
            public void close() {}
        };
    }

    @Override
    public void createDirectory(Path folder, FileAttribute<?>... attributes) throws IOException {
        act(Kind.CREATE, folder, () -> real.createDirectory(bare(folder), attributes));
    }

    @Override
    public void createLink(Path link, Path existing) throws IOException {
        act(Kind.MOVE, link, () -> real.createLink(bare(link), bare(existing)));
    }

    @Override
    public void delete(Path path) throws IOException {
        act(Kind.DELETE, path, () -> real.delete(bare(path)));
    }

    @Override
    public void copy(Path source, Path target, CopyOption... options) throws IOException {
        act(Kind.WRITE, target, () -> real.copy(bare(source), bare(target), options));
    }

    @Override
    public void move(Path source, Path target, CopyOption... options) throws IOException {
        act(Kind.MOVE, target, () -> real.move(bare(source), bare(target), options));
    }

    @Override
    public void checkAccess(Path path, AccessMode... modes) throws IOException {
        act(Kind.LOOK, path, () -> real.checkAccess(bare(path), modes));
    }

    @Override
    public <A extends BasicFileAttributes> A readAttributes(Path path, Class<A> type, LinkOption... options)
            throws IOException {
        return call(Kind.LOOK, path, () -> real.readAttributes(bare(path), type, options));
    }

    @Override
    public Map<String, Object> readAttributes(Path path, String names, LinkOption... options) throws IOException {
        return call(Kind.LOOK, path, () -> real.readAttributes(bare(path), names, options));
    }

    @Override
    public <V extends FileAttributeView> V getFileAttributeView(Path path, Class<V> type, LinkOption... options) {
        return real.getFileAttributeView(bare(path), type, options);
    }

    @Override
    public void setAttribute(Path path, String name, Object value, LinkOption... options) throws IOException {
        real.setAttribute(bare(path), name, value, options);
    }

    @Override
    public boolean isSameFile(Path one, Path other) throws IOException {
        return call(Kind.LOOK, one, () -> real.isSameFile(bare(one), bare(other)));
    }

    @Override
    public boolean isHidden(Path path) throws IOException {
        return real.isHidden(bare(path));
    }

    @Override
    public FileStore getFileStore(Path path) throws IOException {
        return real.getFileStore(bare(path));
    }

    @Override
    public String getScheme() {
        return real.getScheme();
    }

    @Override
    public FileSystem newFileSystem(URI uri, Map<String, ?> environment) {
        throw new UnsupportedOperationException();
    }

    @Override
    public FileSystem getFileSystem(URI uri) {
        return system;
    }

    @Override
    public Path getPath(URI uri) {
        return system.wrap(real.getPath(uri));
    }
}
