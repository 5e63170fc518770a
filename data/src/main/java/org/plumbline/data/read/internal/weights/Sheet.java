package org.plumbline.data.read.internal.weights;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.plumbline.data.read.internal.cells.Grid;
import org.plumbline.data.read.internal.cells.Line;

/**
 * A sheet of a workbook, or a text file, held in memory.
 *
 * @param attachment the file inside a mail or an archive; else empty
 * @param where the file and the sheet, for findings
 */
record Sheet(String attachment, String where, Grid grid, List<Line> lines) {
    static Sheet of(String attachment, String where, Grid grid) {
        List<Line> lines = new ArrayList<>();
        grid.scan(lines::add);
        return new Sheet(attachment, where, grid, lines);
    }

    String name() {
        return grid.name();
    }

    /** What tells it from every other sheet of the file, as in "march.xlsx/Weights". */
    String path() {
        return path(attachment, name());
    }

    static String path(String attachment, String name) {
        return attachment.isEmpty() || name.isEmpty() ? attachment + name : attachment + "/" + name;
    }

    /** Some of its lines, as a grid of their own. */
    Grid part(List<Line> some) {
        return new Grid() {
            @Override
            public String name() {
                return grid.name();
            }

            @Override
            public char separator() {
                return grid.separator();
            }

            @Override
            public void scan(Predicate<Line> visitor) {
                for (Line line : some) {
                    if (!visitor.test(line)) return;
                }
            }
        };
    }
}
