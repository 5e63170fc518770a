package org.plumbline.data.read.internal.cells;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.function.Predicate;
import org.plumbline.data.internal.disk.Reading;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Problem;

/**
 * A stretch of a large file that is plain ASCII without quotes, so that a line is a row and a separator ends a cell.
 * Cutting bytes takes half the time of a CSV parser, which decides how long a whole market takes to import.
 */
record PlainGrid(InputFile file, char separator, long from, long to, int linesBefore, long estimatedRows)
        implements Grid {
    private static final int LONGEST_LINE = 1 << 20;

    /** By byte: 0 for what a plain number is made of, or ends its line with. */
    private static final byte[] IS_TEXT = new byte[256];

    static {
        Arrays.fill(IS_TEXT, (byte) 1);
        "0123456789.,\r".chars().forEach(plain -> IS_TEXT[plain] = 0);
    }

    @Override
    public String name() {
        return "";
    }

    @Override
    public void scan(Predicate<Line> visitor) {
        Cutter cutter = new Cutter();
        byte[] buffer = new byte[LONGEST_LINE + 1];
        try (InputStream in = file.opener().open()) {
            in.skipNBytes(from);
            int kept = 0;
            for (long left = to - from; left > 0; ) {
                int read = in.readNBytes(buffer, kept, (int) Math.min(left, LONGEST_LINE - kept));
                if (read == 0)
                    throw Problem.of(
                                    Fault.INVALID,
                                    "{file} has a line of more than a megabyte, or it changed while it was read.",
                                    file.place())
                            .advise("Check that it is a table, and import it again.")
                            .refusal();
                left -= read;
                int end = kept + read;
                if (left == 0 && buffer[end - 1] != '\n') buffer[end++] = '\n';
                int whole = end;
                while (whole > 0 && buffer[whole - 1] != '\n') whole--;
                for (int at = 0; at < whole; at = cutter.position) {
                    Line line = cutter.line(buffer, at);
                    if (!line.isBlank() && !visitor.test(line)) return;
                }
                kept = end - whole;
                System.arraycopy(buffer, whole, buffer, 0, kept);
            }
        } catch (IOException failure) {
            throw Reading.failed(file.name(), failure);
        }
    }

    /** Dates and ids repeat for thousands of rows, so their texts are kept and used again. */
    private final class Cutter {
        private static final int KEPT = 1 << 16;

        /** A cell up to this long fits into two longs, behind a 1 that marks its start. */
        private static final int LONGEST_KEPT = 15;

        private final long[] keptBytes = new long[2 * KEPT];
        private final String[] keptTexts = new String[KEPT];
        private String[] cells = new String[16];
        private int number = linesBefore;
        int position;

        Line line(byte[] buffer, int start) {
            int count = 0;
            position = start;
            do {
                if (count == cells.length) {
                    Limits.require(count + 1L, Limits.COLUMNS, file.name(), "columns");
                    cells = Arrays.copyOf(cells, Math.min(2 * count, Limits.COLUMNS));
                }
                cells[count++] = cell(buffer);
            } while (buffer[position++] != '\n');
            Limits.require(++number, Limits.ROWS, file.name(), "rows");
            String[] row = new String[count];
            System.arraycopy(cells, 0, row, 0, count);
            return new Line(number, row);
        }

        /** Stops on the separator or the line's end. */
        private String cell(byte[] buffer) {
            int first = position;
            int at = first;
            long high = 0;
            long low = 1;
            int isText = 0;
            for (byte next = buffer[at]; next != separator && next != '\n'; next = buffer[++at]) {
                high = high << 8 | low >>> 56;
                low = low << 8 | (next & 0xFF);
                isText |= IS_TEXT[next & 0xFF];
            }
            position = at;
            return isText == 0 ? number(buffer, first, at) : kept(buffer, first, at, high, low);
        }

        private String kept(byte[] buffer, int first, int end, long high, long low) {
            if (end - first > LONGEST_KEPT) return text(buffer, first, end);
            int slot = (int) (((31 * high + low) * 0x9E3779B97F4A7C15L) >>> 48);
            if (keptBytes[2 * slot] != high || keptBytes[2 * slot + 1] != low) {
                keptBytes[2 * slot] = high;
                keptBytes[2 * slot + 1] = low;
                keptTexts[slot] = text(buffer, first, end);
            }
            return keptTexts[slot];
        }

        private static String number(byte[] buffer, int first, int end) {
            int from = first;
            int to = end;
            while (from < to && buffer[from] == '\r') from++;
            while (from < to && buffer[to - 1] == '\r') to--;
            return new String(buffer, from, to - from, StandardCharsets.ISO_8859_1);
        }

        private static String text(byte[] buffer, int first, int end) {
            return Cells.clean(new String(buffer, first, end - first, StandardCharsets.ISO_8859_1));
        }
    }
}
