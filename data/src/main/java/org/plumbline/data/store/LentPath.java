package org.plumbline.data.store;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.NoSuchFileException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import org.h2.engine.Constants;
import org.h2.store.fs.FilePath;
import org.jspecify.annotations.Nullable;

/**
 * The only file system that H2 sees of a workspace: the files that are lent to it, under made-up names. On a real one,
 * H2 takes a failed look for a missing file, and creates, moves and deletes files on the strength of that.
 */
final class LentPath extends FilePath {
    private static final String SCHEME = "lent";
    private static final String ROOT = SCHEME + ":/";
    private static final Map<String, LentFile> LENT = new ConcurrentHashMap<>();
    private static final AtomicLong NUMBERS = new AtomicLong();

    static {
        FilePath.register(new LentPath(ROOT));
    }

    private LentPath(String name) {
        this.name = name;
    }

    /** Returns the database's name for a JDBC URL. */
    static String lend(LentFile file) {
        String database = ROOT + "store-" + NUMBERS.incrementAndGet();
        LENT.put(database + Constants.SUFFIX_MV_FILE, file);
        return database;
    }

    static void takeBack(String database) {
        LENT.remove(database + Constants.SUFFIX_MV_FILE);
    }

    @Override
    public FileChannel open(String mode) throws IOException {
        LentFile file = LENT.get(name);
        if (file == null) throw new NoSuchFileException(name);
        return file;
    }

    @Override
    public String getScheme() {
        return SCHEME;
    }

    @Override
    public FilePath getPath(String path) {
        return new LentPath(path);
    }

    @Override
    public boolean exists() {
        return isDirectory() || isRegularFile();
    }

    @Override
    public boolean isDirectory() {
        return name.equals(ROOT);
    }

    @Override
    public boolean isRegularFile() {
        return LENT.containsKey(name);
    }

    @Override
    public @Nullable FilePath getParent() {
        return isDirectory() ? null : new LentPath(ROOT);
    }

    @Override
    public List<FilePath> newDirectoryStream() {
        return List.of();
    }

    @Override
    public FilePath toRealPath() {
        return this;
    }

    @Override
    public boolean isAbsolute() {
        return true;
    }

    @Override
    public boolean canWrite() {
        return true;
    }

    @Override
    public long lastModified() {
        return 0;
    }

    @Override
    public long size() {
        throw onlyOpens();
    }

    @Override
    public void moveTo(FilePath target, boolean atomicReplace) {
        throw onlyOpens();
    }

    @Override
    public boolean createFile() {
        throw onlyOpens();
    }

    @Override
    public void createDirectory() {
        throw onlyOpens();
    }

    @Override
    public void delete() {
        if (exists()) throw onlyOpens();
    }

    @Override
    public boolean setReadOnly() {
        throw onlyOpens();
    }

    private UnsupportedOperationException onlyOpens() {
        return new UnsupportedOperationException(name + " is lent, and can only be opened");
    }
}
