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
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Collectors;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.jspecify.annotations.Nullable;
import org.plumbline.data.internal.disk.FileCalls;

/**
 * A whole store as one zip that owes nothing to H2: {@code format.txt}, then a text file per table with a line per row.
 * Cells are separated by tabs and begin with their type: i, d, s (URL-encoded text), b (Base64), or n for null.
 * Reading one that is not of this form throws {@link IllegalArgumentException}.
 */
final class BackupFile implements AutoCloseable {
    private static final String SUFFIX = ".txt";
    private static final String FORMAT = "format";
    private static final String TITLE = "Plumbline backup, format ";

    /** The largest row is a weight file of 20 MB, in Base64. */
    private static final int LONGEST_LINE = 30_000_000;

    private static final int MOST_CELLS = 100;

    private final ZipFile zip;

    /** Takes the tables one after the other. Its failures are unchecked, so that none is taken for a failure to read the store. */
    static final class Writer {
        private final ZipOutputStream zip;

        Writer(OutputStream out, int format) {
            zip = new ZipOutputStream(out);
            zip.setLevel(Deflater.BEST_SPEED);
            begin(FORMAT);
            writeLine(zip, TITLE + format);
        }

        void begin(String table) {
            try {
                zip.putNextEntry(new ZipEntry(table + SUFFIX));
            } catch (IOException failure) {
                throw new UncheckedIOException(failure);
            }
        }

        void add(List<@Nullable Object> row) {
            writeLine(zip, row.stream().map(BackupFile::encode).collect(Collectors.joining("\t")));
        }

        void finish() {
            try {
                zip.finish();
            } catch (IOException failure) {
                throw new UncheckedIOException(failure);
            }
        }
    }

    BackupFile(Path file) throws IOException {
        // ZipFile does not tell why a file cannot be opened.
        FileCalls.reading(file, () -> Files.newInputStream(file)).close();
        try {
            zip = new ZipFile(file.toFile());
        } catch (ZipException | EOFException malformed) {
            throw new IllegalArgumentException(malformed);
        }
    }

    int format() throws IOException {
        try (BufferedReader lines = open(FORMAT)) {
            return Integer.parseInt(
                    Objects.requireNonNullElse(readLine(lines), "").replace(TITLE, ""));
        } catch (ZipException | EOFException malformed) {
            throw new IllegalArgumentException(malformed);
        }
    }

    List<String> tables() {
        return zip.stream()
                .map(entry -> entry.getName().replace(SUFFIX, ""))
                .filter(table -> !table.equals(FORMAT))
                .toList();
    }

    void forEachRow(String table, Consumer<List<@Nullable Object>> action) throws IOException {
        try (BufferedReader lines = open(table)) {
            for (String line = readLine(lines); line != null; line = readLine(lines)) {
                List<@Nullable Object> row = new ArrayList<>();
                for (String cell : line.split("\t", MOST_CELLS)) row.add(decode(cell));
                action.accept(row);
            }
        } catch (ZipException | EOFException malformed) {
            throw new IllegalArgumentException(malformed);
        }
    }

    /** It was only read, so a failure to close it changes nothing. */
    @Override
    public void close() {
        try {
            zip.close();
        } catch (IOException failure) {
            Logger.getLogger(BackupFile.class.getName()).log(Level.FINE, "A backup did not close", failure);
        }
    }

    /** The next line; null at the end of the table. */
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
            if (line.length() > LONGEST_LINE) throw new ZipException("A line is too long");
            if (end == read) continue;
            in.reset();
            if (in.skip(end + 1L) <= end) throw new EOFException();
            return line.toString();
        }
    }

    private BufferedReader open(String table) throws IOException {
        ZipEntry entry = zip.getEntry(table + SUFFIX);
        if (entry == null) throw new ZipException("There is no table " + table);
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
