package org.plumbline.data.read;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.plumbline.data.facts.Kind;
import org.plumbline.data.read.internal.layout.Layout;

/**
 * How one sheet or file was understood, with its first rows and its bad ones.
 *
 * @param path the file or folder that it came from, as it was given
 * @param kind null when the table was not understood
 * @param mapping the header that each field is read from
 * @param dateForm "day-first", "month-first", or empty when the dates leave no doubt
 * @param numberForm "point", "comma", or empty likewise
 * @param problems why it cannot be imported
 * @deprecated For Plumbline's own use. See the supported API in the manual.
 */
@Deprecated
public record Preview(
        Path path,
        String where,
        List<String> sheets,
        String sheet,
        @Nullable Kind kind,
        String shape,
        List<String> header,
        Map<String, String> mapping,
        String dateForm,
        String numberForm,
        long rowCount,
        List<PreviewRow> rows,
        List<String> problems) {

    /** A row as it stands in the file, with a message for each bad cell by column. */
    public record PreviewRow(int number, List<String> cells, Map<Integer, String> faults) {}

    /** The columns that a file of this kind can be mapped to. */
    public static List<String> fields(Kind kind) {
        return Layout.fields(kind);
    }
}
