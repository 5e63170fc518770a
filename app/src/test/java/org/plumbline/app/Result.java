package org.plumbline.app;

import static org.assertj.core.api.Assertions.assertThat;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** What a command gave. */
record Result(int status, String out, String err) {
    static Result of(Path workspace, String... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = Plumbline.execute(
                new PrintWriter(out),
                new PrintWriter(err),
                false,
                Stream.concat(Stream.of("-w", workspace.toString()), Arrays.stream(arguments))
                        .toArray(String[]::new));
        return new Result(status, out.toString(), err.toString());
    }

    /** The cells under a header of the printed table. */
    List<String> column(String header) {
        List<List<String>> rows = CsvReader.builder().ofCsvRecord(out).stream()
                .map(CsvRecord::getFields)
                .toList();
        assertThat(rows.get(0)).contains(header);
        return rows.stream()
                .skip(1)
                .map(row -> row.get(rows.get(0).indexOf(header)))
                .toList();
    }

    List<Double> numbers(String header) {
        return column(header).stream().map(Double::valueOf).toList();
    }
}
