package org.plumbline.data.files.internal;

import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.List;
import org.plumbline.data.Csv;

/** The content of one CSV file. */
record Table(String header, List<List<Object>> rows) {
    byte[] bytes() {
        StringWriter text = new StringWriter();
        try (Csv csv = new Csv(text, ',')) {
            csv.row(columns());
            rows.forEach(csv::row);
        }
        return text.toString().getBytes(StandardCharsets.UTF_8);
    }

    List<String> columns() {
        return List.of(header.split(","));
    }

    /** Such as {@code levels_2024-03-05.csv}. */
    static String fileName(String stem, LocalDate day) {
        return stem + "_" + day + ".csv";
    }
}
