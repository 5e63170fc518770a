package org.plumbline.data.read.internal.cells;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** FastCSV is the outside source: cutting bytes must give the rows that it gives. */
class PlainGridTest {
    private static final List<String> PIECES =
            List.of("", " ", "0", "7", "12.5", "1,5", "-", "A", "AB", "'=", "\t", "2024-01-02", "US0378331005");

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4})
    void givesTheRowsOfTheCsvParser(int seed) throws IOException {
        Random random = new Random(seed);
        String lineEnd = seed % 2 == 0 ? "\r\n" : "\n";
        StringBuilder text = new StringBuilder();
        while (text.length() < 2_100_000) {
            for (int cell = random.nextInt(4); cell >= 0; cell--) {
                for (int piece = random.nextInt(4); piece > 0; piece--)
                    text.append(PIECES.get(random.nextInt(PIECES.size())));
                text.append(cell > 0 ? ";" : lineEnd);
            }
        }
        if (seed > 2) text.append("no;line end");
        InputFile file = InputFile.of("large.csv", text.toString().getBytes(StandardCharsets.US_ASCII));
        CsvGrid parsed = new CsvGrid(TextFile.inspect(file, "", new ArrayList<>()), ';');

        assertThat(parsed.parts()).hasSize(2).allMatch(PlainGrid.class::isInstance);
        assertThat(rows(parsed.parts())).isEqualTo(rows(List.of(parsed)));
    }

    private static List<String> rows(List<Grid> parts) {
        List<String> rows = new ArrayList<>();
        parts.forEach(part ->
                part.scan(line -> rows.add(line.number + "|" + String.join("|", line.texts(line.width())))));
        return rows;
    }
}
