package org.plumbline.data.read;

import de.siegmar.fastcsv.reader.AbstractBaseCsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.plumbline.data.Disk;
import org.plumbline.model.Refusal;

/** Separated text, read as a stream so that its size does not matter. */
record CsvGrid(TextFile text, char separator, long from, long to, int linesBefore) implements Grid {
    /** In order of preference: a comma also stands inside numbers and sentences. */
    private static final String SEPARATORS = "\t;|,";

    static CsvGrid of(TextFile text) {
        CsvGrid best = new CsvGrid(text, ',', 0, text.file().size(), 0);
        long bestScore = 0;
        for (char separator : SEPARATORS.toCharArray()) {
            CsvGrid candidate = new CsvGrid(text, separator, 0, text.file().size(), 0);
            // The right separator gives the most rows of one width.
            long score = candidate.head().stream()
                    .filter(line -> line.width() > 1)
                    .collect(Collectors.groupingBy(Line::width, Collectors.counting()))
                    .values()
                    .stream()
                    .max(Long::compare)
                    .orElse(0L);
            if (score > bestScore * (separator == ',' ? 1.5 : 1)) {
                best = candidate;
                bestScore = score;
            }
        }
        return best;
    }

    @Override
    public String name() {
        return "";
    }

    @Override
    public long estimatedRows() {
        return 2L * text.linesBeforeMiddle();
    }

    @Override
    public List<Grid> parts() {
        if (text.middle() == 0) return List.of(this);
        return List.of(
                new CsvGrid(text, separator, 0, text.middle(), 0),
                new CsvGrid(text, separator, text.middle(), to, text.linesBeforeMiddle()));
    }

    @Override
    public void scan(Predicate<Line> visitor) {
        String name = text.file().name();
        try (CsvReader<Line> lines = CsvReader.builder()
                .fieldSeparator(separator)
                .allowExtraFields(true)
                .allowMissingFields(true)
                .allowExtraCharsAfterClosingQuote(true)
                .trimWhitespacesAroundQuotes(text.middle() == 0 && hasSpacedQuotes())
                .build(new Lines(name, linesBefore), text.open(from, to))) {
            for (Line line : lines) {
                if (!line.isBlank() && !visitor.test(line)) return;
            }
        } catch (CsvParseException failure) {
            if (failure.getCause() instanceof Refusal refusal) throw refusal;
            throw new Refusal(
                    name + " cannot be read as a table: "
                            + Disk.reason(failure).lines().findFirst().orElse("")
                            + ". Look for a quote that is not closed.",
                    failure);
        } catch (IOException | UncheckedIOException failure) {
            throw Disk.cannotRead(name, failure);
        }
    }

    /** Whether quoted cells are set off from their separators, as in {@code 1, "a"}. */
    private boolean hasSpacedQuotes() throws IOException {
        return new String(text.file().start(1 << 16), text.charset())
                .matches("(?s).*(^|\\n|\\Q" + separator + "\\E) +\"[^\"\\n]*\" *(\\Q" + separator + "\\E|\\r?\\n|$).*");
    }

    /** Builds lines straight from the parser's buffer. */
    private static final class Lines extends AbstractBaseCsvCallbackHandler<Line> {
        private final String name;
        private final int linesBefore;
        private String[] cells = new String[16];

        Lines(String name, int linesBefore) {
            this.name = name;
            this.linesBefore = linesBefore;
        }

        @Override
        protected void handleField(int column, char[] buffer, int offset, int length, boolean quoted) {
            if (column == cells.length) {
                Limits.require(column + 1L, Limits.COLUMNS, name, "columns");
                cells = Arrays.copyOf(cells, Math.min(2 * column, Limits.COLUMNS));
            }
            if (!repeats(cells[column], buffer, offset, length))
                cells[column] = Cells.clean(new String(buffer, offset, length));
        }

        @Override
        protected void handleEmpty() {
            cells[0] = "";
        }

        @Override
        protected Line buildRecord() {
            long number = linesBefore + getStartingLineNumber();
            Limits.require(number, Limits.ROWS, name, "rows");
            return new Line((int) number, Arrays.copyOf(cells, getFieldCount()));
        }

        /** Long files repeat a date or an id for thousands of rows. */
        private static boolean repeats(@Nullable String above, char[] buffer, int offset, int length) {
            if (above == null || above.length() != length) return false;
            for (int at = length - 1; at >= 0; at--) {
                if (above.charAt(at) != buffer[offset + at]) return false;
            }
            return true;
        }
    }
}
