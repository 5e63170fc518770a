package org.plumbline.data.read.internal.cells;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.plumbline.model.internal.problem.Problem;

/** The cells of a text file or of one sheet of a workbook. It can be read as often as is needed. */
public interface Grid {
    /** How many rows a header is looked for in. */
    int HEAD = 200;

    /** The sheet's name; empty for a text file. */
    String name();

    /** Hands over the rows that are not blank, until the visitor returns false. */
    void scan(Predicate<Line> visitor);

    /** A hidden sheet is read only by name. */
    default boolean isHidden() {
        return false;
    }

    /** Whether it is a list of records, as in JSON. Of several such lists in a file, only one is read at a time. */
    default boolean isList() {
        return false;
    }

    /** The columns that a spreadsheet does not show, counted from 0. */
    default Set<Integer> hiddenColumns() {
        return Set.of();
    }

    /** The numbers of the rows that a spreadsheet does not show. */
    default Set<Integer> hiddenRows() {
        return Set.of();
    }

    /** Whether a cell's font is struck through. The row goes by its number, and the column counts from 0. */
    default boolean isStruck(int row, int column) {
        return false;
    }

    /** Warnings about values that may not be what their formulas give. They have no place yet. */
    default List<Problem> formulaRemarks() {
        return List.of();
    }

    /** Warnings about what its cells do not show, such as hidden rows. They have no place yet. */
    default List<Problem> remarks() {
        return List.of();
    }

    /** What separates the cells of a text file; 0 for a workbook. */
    default char separator() {
        return 0;
    }

    /** The row of the file that a cell stands in. */
    default int rowOf(Line line, int column) {
        return line.number;
    }

    /** Grids that together hold these rows, in order, and can be scanned side by side. Only a file without quotes has several. */
    default List<Grid> parts() {
        return List.of(this);
    }

    /** Roughly how many rows there are; 0 if unknown. */
    default long estimatedRows() {
        return 0;
    }

    default List<Line> head() {
        List<Line> head = new ArrayList<>();
        long[] characters = {0};
        scan(line -> {
            head.add(line);
            characters[0] += line.filled().stream().mapToLong(String::length).sum();
            return head.size() < HEAD && characters[0] < Limits.HEAD_CHARACTERS;
        });
        return head;
    }
}
