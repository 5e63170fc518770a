package org.plumbline.model.review.internal;

/**
 * Where in a file the weights were read. A part that does not apply is empty.
 *
 * @param attachment the file inside a mail or an archive
 * @param column the header of the weights' column
 * @param letter that column's letter, as a spreadsheet shows it
 */
public record FileOrigin(String attachment, String sheet, String column, String letter) {
    public static final FileOrigin UNKNOWN = new FileOrigin("", "", "", "");
}
