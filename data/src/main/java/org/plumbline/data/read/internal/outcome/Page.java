package org.plumbline.data.read.internal.outcome;

import java.util.List;
import java.util.Set;

/**
 * One sheet of a file as it was received, for showing. Columns count from 0.
 *
 * @param attachment the file inside a mail or an archive; else empty
 * @param sheet empty for a text file
 * @param rows those that have anything in them, in order
 */
public record Page(String attachment, String sheet, boolean isHidden, Set<Integer> hiddenColumns, List<Row> rows) {
    /** What was made of a cell. */
    public enum Use {
        NONE,
        HEADER,
        IDENTIFIER,
        WEIGHT,
        DATE,
        /** In a column that was read, but in a total, a heading or a footer. */
        PASSED_OVER
    }

    /** The text is what a spreadsheet would show, as far as that is known. */
    public record Cell(String text, Use use) {}

    /** The number counts from 1, as in findings. */
    public record Row(int number, boolean isHidden, List<Cell> cells) {}
}
