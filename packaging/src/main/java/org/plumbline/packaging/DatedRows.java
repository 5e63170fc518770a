package org.plumbline.packaging;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;

/** The lines of a CSV file without quotes, by the date in its first column. */
record DatedRows(String header, NavigableMap<LocalDate, List<String>> days) {
    /** A file that is not there has no rows. One that is must begin with the columns given. */
    static DatedRows read(Path file, String firstColumns) throws IOException {
        List<String> lines = Files.exists(file) ? Files.readAllLines(file) : List.of(firstColumns);
        if (lines.isEmpty() || !lines.get(0).startsWith(firstColumns))
            throw new IOException(file + " must begin with the columns " + firstColumns);
        NavigableMap<LocalDate, List<String>> days = new TreeMap<>();
        for (String line : lines.subList(1, lines.size()))
            days.computeIfAbsent(LocalDate.parse(line.substring(0, 10)), day -> new ArrayList<>())
                    .add(line);
        return new DatedRows(lines.get(0), days);
    }

    List<String> on(LocalDate date) {
        return days.getOrDefault(date, List.of());
    }

    /** Those after one date and up to another. */
    List<String> between(LocalDate after, LocalDate until) {
        return days.subMap(after, false, until, true).values().stream()
                .flatMap(List::stream)
                .toList();
    }
}
