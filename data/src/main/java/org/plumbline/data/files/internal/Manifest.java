package org.plumbline.data.files.internal;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.plumbline.data.internal.disk.FileCalls;
import org.plumbline.data.internal.disk.Reading;
import org.plumbline.data.internal.disk.WholeFile;

/**
 * One day's list of files. While any of them is being changed it lies under a hidden name, so that it vouches for
 * nothing and its rows outlast a crash.
 */
final class Manifest {
    private static final String HEADER = "file,sha256,rows";
    private static final Pattern NAME = Pattern.compile("\\.?manifest_(\\d{4}-\\d\\d-\\d\\d)\\.csv(\\.aside)?");

    final SortedMap<String, Line> lines = new TreeMap<>();
    private final Path file;
    private final Path aside;
    private boolean isAside;

    /** A file's hash, and its rows without the header. */
    record Line(String sha256, String rows) {}

    /** With the rows that the folder has for that day, if any. */
    Manifest(Path folder, LocalDate day) {
        file = folder.resolve(nameFor(day));
        aside = folder.resolve("." + nameFor(day) + ".aside");
        isAside = !Files.isRegularFile(file);
        Path found = isAside ? aside : file;
        if (Files.isRegularFile(found)) read(found);
    }

    static String nameFor(LocalDate day) {
        return Table.fileName("manifest", day);
    }

    /** The day of a manifest, in its place or set aside; empty for any other file. */
    static Optional<LocalDate> dayOf(String fileName) {
        Matcher matcher = NAME.matcher(fileName);
        try {
            return matcher.matches() ? Optional.of(LocalDate.parse(matcher.group(1))) : Optional.empty();
        } catch (DateTimeException noDate) {
            return Optional.empty();
        }
    }

    /** One that cannot be moved stays. Its hashes then fail, and writing it anew reports why. */
    void setAside() {
        if (isAside) return;
        isAside = true;
        try {
            Files.move(file, aside, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING);
        } catch (IOException held) {
            Logger.getLogger(Manifest.class.getName()).log(Level.FINE, "A manifest was not set aside", held);
        }
    }

    /** Returns whether the file has changed. */
    boolean write() {
        List<List<Object>> rows = new ArrayList<>();
        lines.forEach((name, line) -> rows.add(List.of(name, line.sha256(), line.rows())));
        byte[] content = new Table(HEADER, rows).bytes();
        boolean differs = !OutFolder.holds(file, content);
        if (differs) WholeFile.write(file, out -> out.write(content));
        FileCalls.discard(aside);
        return differs;
    }

    /** No name of ours holds a comma. A row that is not one of ours is dropped. */
    private void read(Path found) {
        try {
            new String(FileCalls.reading(found, () -> Files.readAllBytes(found)), StandardCharsets.UTF_8)
                    .lines()
                    .map(line -> line.split(",", -1))
                    .filter(cells -> cells.length == 3 && cells[1].matches("[0-9a-f]{64}"))
                    .forEach(cells -> lines.put(cells[0], new Line(cells[1], cells[2])));
        } catch (IOException failure) {
            throw Reading.failed(found.toString(), failure);
        }
    }
}
