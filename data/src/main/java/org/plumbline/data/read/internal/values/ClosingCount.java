package org.plumbline.data.read.internal.values;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.plumbline.data.read.internal.cells.CellFault;
import org.plumbline.data.read.internal.cells.Cells;
import org.plumbline.data.read.internal.cells.Line;
import org.plumbline.data.read.internal.layout.Table;
import org.plumbline.data.read.internal.text.DateText;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Measure;
import org.plumbline.model.internal.problem.Problem;

/**
 * A last line that counts the rows or the characters before it, so that a file which was cut short can be told.
 *
 * @param isLabelled whether words say that it is a count. A number alone may also be the start of a row.
 */
record ClosingCount(Line line, long stated, boolean isLabelled) {
    private static final String ROWS =
            "(?:rows?|records?|lines?|entries|items|zeilen|datensatze|satze|lignes|enregistrements|righe)";
    private static final Pattern LABELLED = Pattern.compile(
            "(?:(?:total |number of |no of |total number of |anzahl |nombre de |numero di )?(?:data ?)?" + ROWS
                    + "(?: ?count)?|(?:total )?count|anzahl|trailer|trl|eof|end of file) 0*(\\d{1,9})"
                    + "|(?:total )?(\\d{1,9}) " + ROWS + "(?: affected| selected| returned| exported)?");

    static Optional<ClosingCount> of(Line line) {
        String text = Cells.folded(
                String.join(" ", line.filled().stream().map(Cells::text).toList()));
        if (text.matches("0*\\d{1,9}")) return Optional.of(new ClosingCount(line, Long.parseLong(text), false));
        Matcher labelled = LABELLED.matcher(text.replaceAll("(?<=\\d)[,.'](?=\\d{3})", "")
                .replaceAll("[^\\p{L}\\d]+", " ")
                .strip());
        if (!labelled.matches()) return Optional.empty();
        return Optional.of(
                new ClosingCount(line, Long.parseLong(labelled.group(labelled.group(1) != null ? 1 : 2)), true));
    }

    /** A record of a short tag and a number, and perhaps the file's date. */
    static Optional<ClosingCount> ofTrailer(Line line) {
        List<String> cells =
                line.filled().stream().filter(cell -> !DateText.isDate(cell)).toList();
        return cells.size() == 2
                        && cells.get(0).matches("\\p{L}{1,8}|9+")
                        && cells.get(1).matches("0*\\d{1,9}")
                ? Optional.of(new ClosingCount(line, Long.parseLong(cells.get(1)), false))
                : Optional.empty();
    }

    /** The first cell that is no date. */
    String tag() {
        return line.filled().stream()
                .filter(cell -> !DateText.isDate(cell))
                .findFirst()
                .orElse("");
    }

    boolean hasTrailersName() {
        return Cells.folded(tag()).matches("trailer|trlr?|tlr|eof|end|footer|ftr|count|" + ROWS);
    }

    /** Whether it fits what stands before it. Where it fits only with the header counted, there is a warning. */
    boolean fits(Table table, Remarks remarks) {
        Size size = sizeOf(table);
        // The last line break may be counted or not, and each may be of one character or two.
        if (stated == size.rows
                || stated == size.fullRows
                || (!isLabelled && Math.abs(stated - size.characters) <= 1)
                || (!isLabelled && Math.abs(stated - size.characters - size.lines) <= 2)) return true;
        boolean withHeader = stated == size.lines || stated == size.lines + 1;
        if (withHeader)
            remarks.warn(Problem.of(
                            Fault.ASSUMED,
                            "the last line counts {stated}, and the table has {rows}. The count was taken to include the lines around them.",
                            stated,
                            Measure.count(size.rows, "row"))
                    .at(table.place(line))
                    .advise("If it does not, the file was cut short: fetch it again."));
        else if (isLabelled && stated < size.rows)
            remarks.warn(Problem.of(
                            Fault.CONFLICT,
                            "the last line counts {stated}, but the table has {rows}. All were read.",
                            stated,
                            Measure.count(size.rows, "row"))
                    .at(table.place(line))
                    .advise("Check that no rows were added to the file."));
        return withHeader || (isLabelled && stated < size.rows);
    }

    CellFault misfit(Table table) {
        int column = 0;
        while (line.cell(column).isEmpty()) column++;
        return new CellFault(
                column,
                Problem.of(
                                Fault.CONFLICT,
                                "ends the file with a count of {stated}, but {rows} came before it, so the file may have been cut short.",
                                stated,
                                Measure.count(sizeOf(table).rows, "row"))
                        .advise("Fetch the file again. If it is whole, remove that line."));
    }

    private static final class Size {
        long lines;
        long characters;
        long rows;

        /** Without the headings of sections, and other remarks of one cell. */
        long fullRows;
    }

    private Size sizeOf(Table table) {
        Size size = new Size();
        table.grid().scan(earlier -> {
            if (earlier.number >= line.number) return false;
            int filled = 0;
            for (int column = 0; column < earlier.width(); column++) {
                size.characters += earlier.cell(column).length() + 1;
                if (!earlier.cell(column).isEmpty()) filled++;
            }
            size.lines++;
            if (earlier.number > table.header().number) size.rows++;
            if (earlier.number > table.header().number && filled > 1) size.fullRows++;
            return true;
        });
        return size;
    }
}
