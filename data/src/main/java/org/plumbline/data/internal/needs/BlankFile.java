package org.plumbline.data.internal.needs;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.plumbline.data.Csv;
import org.plumbline.data.Disk;
import org.plumbline.data.facts.Kind;

/**
 * A file in the clean form, for the user to fill in and import.
 *
 * @param rows what is known already, by column, such as the ids that lack a value
 */
public record BlankFile(String name, List<String> columns, List<Map<String, String>> rows) {
    /** With the columns that the kind requires, and any others. */
    static BlankFile of(Kind kind, String name, List<String> others, List<Map<String, String>> rows) {
        String stem = name.equals(kind.toString()) ? name : kind + "-" + name;
        return new BlankFile(
                stem.replaceAll("[^\\p{L}\\p{N}._-]+", "-") + ".csv",
                Stream.concat(kind.required().stream(), others.stream())
                        .distinct()
                        .toList(),
                rows);
    }

    public void write(Path file) {
        Disk.writeCsv(file, out -> {
            try (Csv csv = new Csv(out, ',')) {
                csv.row(columns);
                rows.forEach(row -> csv.row(columns.stream()
                        .map(column -> row.getOrDefault(column, ""))
                        .toList()));
            }
        });
    }
}
