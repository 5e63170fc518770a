package org.plumbline.data.read.internal.cells;

import de.siegmar.fastcsv.reader.AbstractBaseCsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.plumbline.data.internal.disk.Reading;
import org.plumbline.data.internal.disk.Trouble;
import org.plumbline.model.Refusal;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Problem;

/** Separated text, read as a stream so that its size does not matter. */
record CsvGrid(TextFile text, char separator) implements Grid {
    /** In order of preference: a comma also stands inside numbers and sentences. */
    private static final List<Character> SEPARATORS = List.of('\t', ';', '|', ',');

    private record Shape(int width, long rows) {}

    static CsvGrid of(TextFile text) {
        CsvGrid best = new CsvGrid(text, ',');
        Shape bestShape = new Shape(0, 0);
        for (char separator : SEPARATORS) {
            CsvGrid candidate = new CsvGrid(text, separator);
            Shape shape = candidate.commonestShape();
            // A comma needs a clear lead, unless it also gives more columns: then the other stands inside a text of
            // each row.
            double lead = separator == ',' && shape.width() <= bestShape.width() ? 1.5 : 1;
            if (shape.rows() > bestShape.rows() * lead) {
                best = candidate;
                bestShape = shape;
            }
        }
        return best;
    }

    /** The right separator gives the most rows of one width. */
    private Shape commonestShape() {
        return head().stream()
                .filter(line -> line.width() > 1)
                .collect(Collectors.groupingBy(Line::width, TreeMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .max(Map.Entry.comparingByValue())
                .map(most -> new Shape(most.getKey(), most.getValue()))
                .orElse(new Shape(0, 0));
    }

    @Override
    public String name() {
        return "";
    }

    @Override
    public List<Grid> parts() {
        if (text.middle() == 0) return List.of(this);
        return List.of(
                new PlainGrid(text.file(), separator, 0, text.middle(), 0, text.linesBeforeMiddle()),
                new PlainGrid(
                        text.file(),
                        separator,
                        text.middle(),
                        text.file().size(),
                        text.linesBeforeMiddle(),
                        text.linesBeforeMiddle()));
    }

    @Override
    public void scan(Predicate<Line> visitor) {
        String name = text.file().name();
        try (CsvReader<Line> lines = builder().build(new Lines(name), text.open())) {
            for (Line line : lines) {
                if (!line.isBlank() && !visitor.test(line)) return;
            }
        } catch (CsvParseException failure) {
            if (failure.getCause() instanceof Refusal refusal) throw refusal;
            throw Problem.of(
                            Fault.INVALID,
                            "{file} cannot be read as a table: {reason}.",
                            text.file().place(),
                            Trouble.reason(failure).lines().findFirst().orElse(""))
                    .advise("Look for a quote that is not closed.")
                    .refusal(failure);
        } catch (IOException | UncheckedIOException failure) {
            throw Reading.failed(name, failure);
        }
    }

    private CsvReader.CsvReaderBuilder builder() throws IOException {
        boolean spaced = hasSpacedQuotes();
        return CsvReader.builder()
                .fieldSeparator(separator)
                .allowExtraFields(true)
                .allowMissingFields(true)
                .allowExtraCharsAfterClosingQuote(!spaced)
                .trimWhitespacesAroundQuotes(spaced);
    }

    /** Whether quoted cells are set off from their separators, as in {@code 1, "a"}. */
    private boolean hasSpacedQuotes() throws IOException {
        String edge = Pattern.quote(String.valueOf(separator));
        return Pattern.compile("(?m)" + edge + " +\"[^\"\\n]*\" *(" + edge + "|$)")
                .matcher(new String(text.file().start(1 << 14), text.charset()))
                .find();
    }

    /** Builds lines straight from the parser's buffer. */
    private static final class Lines extends AbstractBaseCsvCallbackHandler<Line> {
        private final String name;

        private String[] cells = new String[16];

        Lines(String name) {
            this.name = name;
        }

        @Override
        protected void handleField(int column, char[] buffer, int offset, int length, boolean quoted) {
            if (column == cells.length) {
                Limits.require(column + 1L, Limits.COLUMNS, name, "columns");
                cells = Arrays.copyOf(cells, Math.min(2 * column, Limits.COLUMNS));
            }

            cells[column] = Cells.clean(new String(buffer, offset, length));
        }

        @Override
        protected void handleEmpty() {
            cells[0] = "";
        }

        @Override
        protected Line buildRecord() {
            long number = getStartingLineNumber();
            Limits.require(number, Limits.ROWS, name, "rows");
            return new Line((int) number, Arrays.copyOf(cells, getFieldCount()));
        }
    }
}
