package org.plumbline.data;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.List;
import org.plumbline.data.internal.disk.FormulaGuard;
import org.plumbline.model.Decimals;

/**
 * Writes CSV in which a user's text stays text when a spreadsheet opens it.
 *
 * @deprecated For Plumbline's own use. See the supported API in the manual.
 */
@Deprecated
public final class Csv implements AutoCloseable {
    private final CsvWriter writer;

    /** Closing flushes {@code out} and leaves it open. */
    public Csv(Writer out, char separator) {
        writer = CsvWriter.builder()
                .fieldSeparator(separator)
                .lineDelimiter(LineDelimiter.LF)
                .build(out);
    }

    /** Whether a spreadsheet would take the text for a formula. Such a text is written behind an apostrophe, which import drops. */
    public static boolean needsGuard(String text) {
        return FormulaGuard.isNeeded(text);
    }

    /** Doubles are written in full, and NaN as an empty cell. */
    public void row(Object... cells) {
        row(List.of(cells));
    }

    public void row(List<?> cells) {
        String[] texts = new String[cells.size()];
        for (int at = 0; at < texts.length; at++) {
            Object cell = cells.get(at);
            String text = cell instanceof Double number ? Decimals.plain(number) : cell.toString();
            texts[at] = needsGuard(text) ? "'" + text : text;
        }
        writer.writeRecord(texts);
    }

    @Override
    public void close() {
        try {
            writer.flush();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
