package org.plumbline.data.store;

import java.io.BufferedReader;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLDataException;
import java.sql.SQLException;
import java.sql.SQLIntegrityConstraintViolationException;
import java.sql.SQLSyntaxErrorException;
import java.time.DateTimeException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.jspecify.annotations.Nullable;
import org.plumbline.data.Disk;
import org.plumbline.model.Progress;
import org.plumbline.model.Refusal;

/**
 * A whole store as one zip that owes nothing to H2: {@code format.txt}, then a text file per table with a line per row.
 * Cells are separated by tabs and begin with their type: i, d, s (URL-encoded text), b (Base64), or n for null.
 */
public final class Backup {
    private static final String FORMAT = "format.txt";
    private static final String TITLE = "Plumbline backup, format ";

    /** The largest row is a weight file of 20 MB, in Base64. */
    private static final int LONGEST_LINE = 30_000_000;

    private static final int MOST_CELLS = 100;

    private Backup() {}

    /** A store that does not verify is refused: its backup could not be restored, and would replace one that can. */
    public static void write(Store store, Path file, Progress progress) {
        if (store.lastEntry() == 0 && !store.exists())
            throw new Refusal("the workspace " + store.path() + " is empty, so there is nothing to back up. Check -w.");
        if (isOwnFile(store, file)) {
            throw new Refusal(
                    file + " could be one of the workspace's own files. Choose another name, best on another disk.");
        }
        copy(store, file, true, progress);
    }

    /** However many links lead there. */
    private static boolean isOwnFile(Store store, Path file) {
        try {
            Path target = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
            Path folder = target.getParent();
            return folder != null
                    && Files.isDirectory(folder)
                    && Files.isSameFile(folder, store.path())
                    && String.valueOf(target.getFileName())
                            .toLowerCase(Locale.ROOT)
                            .matches("plumbline\\..*|scratch\\..*");
        } catch (IOException failure) {
            throw Disk.cannotRead(file.toString(), failure);
        }
    }

    static void copy(Store store, Path file, boolean verified, Progress progress) {
        Disk.writeWhole(
                file,
                out -> store.read(connection -> {
                    List<String> problems = verified ? Verifier.verify(connection, progress) : List.of();
                    if (!problems.isEmpty())
                        throw new Refusal(
                                "the workspace does not verify: " + problems.get(0) + " No backup was written, and "
                                        + file + " is as it was. Restore an earlier backup into a new folder.");
                    ZipOutputStream zip = new ZipOutputStream(out);
                    zip.setLevel(Deflater.BEST_SPEED);
                    zip.putNextEntry(new ZipEntry(FORMAT));
                    writeLine(zip, TITLE + Schema.formatOf(connection));
                    for (String table : Sql.tables(connection)) {
                        zip.putNextEntry(new ZipEntry(table + ".txt"));
                        Sql.forEachRow(connection, table, row -> {
                            progress.report("Backing up", -1);
                            writeLine(zip, row.stream().map(Backup::encode).collect(Collectors.joining("\t")));
                        });
                    }
                    zip.finish();
                    return true;
                }));
    }

    /** Fills an empty workspace, and only with a backup that verifies. */
    public static void restore(Store store, Path file, Progress progress) {
        store.exclusively(() -> {
            fill(store, file, progress);
            return true;
        });
    }

    private static void fill(Store store, Path file, Progress progress) {
        if (store.lastEntry() > 0) {
            throw new Refusal("the workspace " + store.path()
                    + " holds records already, and a restore would lose them. Restore into a new folder.");
        }
        if (!Files.isRegularFile(file)) throw new Refusal("there is no file " + file + ". Check the path.");
        try (ZipFile zip = new ZipFile(file.toFile())) {
            int format = format(zip);
            store.schema().requireKnown(format, "the backup " + file);
            store.rebuild(false, connection -> {
                store.schema().migrate(connection, format);
                connection.setAutoCommit(false);
                for (String table : Sql.tables(connection)) restore(zip, table, connection, progress);
                connection.commit();
                List<String> problems = Verifier.verify(connection, progress);
                if (!problems.isEmpty())
                    throw new Refusal("the backup " + file + " does not verify: " + problems.get(0)
                            + " Nothing was restored. Use another backup.");
                store.schema().migrate(connection, store.schema().format());
                connection.commit();
                return true;
            });
        } catch (IOException | UncheckedIOException | IllegalArgumentException | DateTimeException failure) {
            throw new Refusal(
                    file + " is no Plumbline backup, or it is damaged. Nothing was restored. Use another backup.",
                    failure);
        }
    }

    private static void restore(ZipFile zip, String table, Connection connection, Progress progress)
            throws SQLException {
        try (BufferedReader lines = open(zip, table + ".txt")) {
            for (String line = readLine(lines); line != null; line = readLine(lines)) {
                progress.report("Restoring", -1);
                List<@Nullable Object> row = new ArrayList<>();
                for (String cell : line.split("\t", MOST_CELLS)) row.add(decode(cell));
                Sql.insert(connection, table, row);
            }
        } catch (IOException
                | SQLSyntaxErrorException
                | SQLDataException
                | SQLIntegrityConstraintViolationException failure) {
            throw new IllegalArgumentException(failure);
        }
    }

    private static int format(ZipFile zip) throws IOException {
        try (BufferedReader lines = open(zip, FORMAT)) {
            return Integer.parseInt(
                    Objects.requireNonNullElse(readLine(lines), "").replace(TITLE, ""));
        }
    }

    /** Null at the end. */
    private static @Nullable String readLine(BufferedReader in) throws IOException {
        StringBuilder line = new StringBuilder();
        char[] buffer = new char[256];
        while (true) {
            in.mark(buffer.length);
            int read = in.read(buffer);
            if (read < 0) return line.isEmpty() ? null : line.toString();
            int end = 0;
            while (end < read && buffer[end] != '\n') end++;
            line.append(buffer, 0, end);
            if (line.length() > LONGEST_LINE) throw new IOException("A line is too long");
            if (end == read) continue;
            in.reset();
            if (in.skip(end + 1L) <= end) throw new EOFException();
            return line.toString();
        }
    }

    private static BufferedReader open(ZipFile zip, String name) throws IOException {
        ZipEntry entry = zip.getEntry(name);
        if (entry == null) throw new NoSuchFileException(name);
        return new BufferedReader(new InputStreamReader(zip.getInputStream(entry), StandardCharsets.UTF_8));
    }

    private static void writeLine(OutputStream out, String line) {
        try {
            out.write((line + "\n").getBytes(StandardCharsets.UTF_8));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private static String encode(@Nullable Object value) {
        if (value instanceof byte[] bytes) return "b" + Base64.getEncoder().encodeToString(bytes);
        if (value instanceof String text) return "s" + URLEncoder.encode(text, StandardCharsets.UTF_8);
        return value == null ? "n" : (value instanceof Double ? "d" : "i") + value;
    }

    private static @Nullable Object decode(String cell) {
        String text = cell.isEmpty() ? "" : cell.substring(1);
        return switch (cell.isEmpty() ? '?' : cell.charAt(0)) {
            case 'b' -> Base64.getDecoder().decode(text);
            case 's' -> URLDecoder.decode(text, StandardCharsets.UTF_8);
            case 'd' -> Double.valueOf(text);
            case 'i' -> Integer.valueOf(text);
            case 'n' -> null;
            default -> throw new IllegalArgumentException("Unknown cell type");
        };
    }
}
