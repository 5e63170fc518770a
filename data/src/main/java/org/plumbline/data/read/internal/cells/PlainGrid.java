package org.plumbline.data.read.internal.cells;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.function.Predicate;
import org.plumbline.data.Disk;
import org.plumbline.model.Refusal;

/**
 * A stretch of a large file that is plain ASCII without quotes, so that a line is a row and a separator ends a cell.
 * Cutting bytes takes half the time of a CSV parser, which decides how long a whole market takes to import.
 */
record PlainGrid(InputFile file, char separator, long from, long to, int linesBefore, long estimatedRows)
        implements Grid {
    private static final int LONGEST_LINE = 1 << 20;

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
                    throw new Refusal(
                            file.name()
                                    + " has a line of more than a megabyte, or it changed while it was read. Check that it is a table, and import it again.");
                left -= read;
                int end = kept + read;
                if (left == 0) buffer[end++] = '\n';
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
            throw Disk.cannotRead(file.name(), failure);
        }
    }

    /** Dates and ids repeat for thousands of rows, so their texts are kept and used again. */
    private final class Cutter {
        private static final int KEPT = 1 << 16;

        private final byte[][] keptBytes = new byte[KEPT][];
        private final String[] keptTexts = new String[KEPT];
        private String[] cells = new String[16];
        private int number = linesBefore;
        int position;

        Line line(byte[] buffer, int start) {
            int count = 0;
            int at = start;
            for (boolean last = false; !last; at++) {
                int first = at;
                int hash = 0;
                boolean numeric = true;
                for (byte next = buffer[at]; next != separator && next != '\n'; next = buffer[++at]) {
                    hash = 31 * hash + next;
                    numeric &= next <= '9' && (next >= '0' || next == '.' || next == ',' || next == '\r');
                }
                last = buffer[at] == '\n';
                if (count == cells.length) {
                    Limits.require(count + 1L, Limits.COLUMNS, file.name(), "columns");
                    cells = Arrays.copyOf(cells, Math.min(2 * count, Limits.COLUMNS));
                }
                cells[count++] =
                        numeric ? text(buffer, first, at) : kept(buffer, first, at, (hash * 0x9E3779B1) >>> 16);
            }
            position = at;
            Limits.require(++number, Limits.ROWS, file.name(), "rows");
            String[] row = new String[count];
            System.arraycopy(cells, 0, row, 0, count);
            return new Line(number, row);
        }

        private String kept(byte[] buffer, int first, int end, int slot) {
            byte[] known = keptBytes[slot];
            boolean same = known != null && known.length == end - first;
            for (int at = 0; same && at < known.length; at++) same = known[at] == buffer[first + at];
            if (!same) {
                keptBytes[slot] = Arrays.copyOfRange(buffer, first, end);
                keptTexts[slot] = text(buffer, first, end);
            }
            return keptTexts[slot];
        }

        private static String text(byte[] buffer, int first, int end) {
            return Cells.clean(new String(buffer, first, end - first, StandardCharsets.ISO_8859_1));
        }
    }
}
