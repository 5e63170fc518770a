package org.plumbline.model.internal.problem;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * Where a problem is. Parts that do not apply are empty, 0 or null.
 *
 * @param file the name of a file, with its sheet if it has several, or of whatever else gave the input
 * @param row counted from 1, as a spreadsheet shows it
 * @param importNumber of the import that stored the row
 * @param column a column's header, as it should be shown
 * @param key a key of a definition
 * @param subject the instrument, currency pair or rate
 */
public record Place(
        String file,
        int row,
        int importNumber,
        String column,
        String key,
        String index,
        String subject,
        @Nullable LocalDate date) {
    public static final Place NOWHERE = new Place("", 0, 0, "", "", "", "", null);

    public static Place inFile(String file) {
        return NOWHERE.file(file);
    }

    public static Place ofIndex(String index) {
        return NOWHERE.index(index);
    }

    public Place file(String newFile) {
        return new Place(newFile, row, importNumber, column, key, index, subject, date);
    }

    public Place row(int newRow) {
        return new Place(file, newRow, importNumber, column, key, index, subject, date);
    }

    public Place importNumber(int newImportNumber) {
        return new Place(file, row, newImportNumber, column, key, index, subject, date);
    }

    public Place column(String newColumn) {
        return new Place(file, row, importNumber, newColumn, key, index, subject, date);
    }

    public Place key(String newKey) {
        return new Place(file, row, importNumber, column, newKey, index, subject, date);
    }

    public Place index(String newIndex) {
        return new Place(file, row, importNumber, column, key, newIndex, subject, date);
    }

    public Place subject(String newSubject) {
        return new Place(file, row, importNumber, column, key, index, newSubject, date);
    }

    public Place date(@Nullable LocalDate newDate) {
        return new Place(file, row, importNumber, column, key, index, subject, newDate);
    }

    /** The place in a file, such as "prices.csv, row 7, column close"; empty if there is no file. */
    @Override
    public String toString() {
        if (file.isEmpty()) return "";
        return file
                + (row > 0 ? ", row " + row : "")
                + (column.isEmpty() ? "" : ", column " + column)
                + (key.isEmpty() ? "" : ", key " + key)
                + (importNumber > 0 ? " (import " + importNumber + ")" : "");
    }
}
