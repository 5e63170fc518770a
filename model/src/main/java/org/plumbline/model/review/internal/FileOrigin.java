package org.plumbline.model.review.internal;

import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Where in a file the weights were read. A part that does not apply is empty.
 *
 * @param attachment the file inside a mail or an archive
 * @param column the header of the weights' column
 * @param letter that column's letter, as a spreadsheet shows it
 * @param headerRow tells one table from another above or below it; 0 if the sheet has no other
 */
public record FileOrigin(String attachment, String sheet, String column, String letter, int headerRow) {
    public FileOrigin(String attachment, String sheet, String column, String letter) {
        this(attachment, sheet, column, letter, 0);
    }

    public static final FileOrigin UNKNOWN = new FileOrigin("", "", "", "");

    public boolean isKnown() {
        return !equals(UNKNOWN);
    }

    /** Such as: sheet New, column C "Revised weight". */
    public String words() {
        return Stream.of(
                        attachment.isEmpty() ? "" : "attachment " + attachment,
                        sheet.isEmpty() ? "" : "sheet " + sheet,
                        ("column " + letter).strip() + (column.isEmpty() ? "" : " \"" + column + "\""),
                        headerRow == 0 ? "" : "under row " + headerRow)
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(", "));
    }
}
