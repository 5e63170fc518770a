package org.plumbline.data.report.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.util.CellRangeAddress;
import org.plumbline.data.report.internal.Styles.Look;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Problem;

/** A sheet with a title, a note and one table, whose header is frozen, filtered and repeated in print. */
public final class TableSheet {
    /** The first row of data, counted from 1 as Excel does. */
    public static final int FIRST_ROW = 5;

    public static final int MOST_ROWS = 1_000_000;

    private static final int WIDEST = 70;
    public static final int TALLEST_POINTS = 409;

    private final Spreadsheet spreadsheet;
    private final Sheet sheet;
    private final List<Column> columns;
    private final int[] widths;
    private int nextRow = FIRST_ROW;
    private Printed printed;

    /** The height of each row, in lines of text. */
    private final List<Integer> heights = new ArrayList<>();

    /** Which rows are printed when one page does not hold them all. */
    private enum Printed {
        FIRST,
        LAST,
        ALL
    }

    /**
     * A column with its number format.
     *
     * @param widest in characters; a longer text is wrapped
     */
    public record Column(String title, String format, Look look, int widest) {
        public Column(String title, String format, Look look) {
            this(title, format, look, WIDEST);
        }

        /** Keeps a sheet with several long texts narrow enough to be read on paper. */
        public Column atMost(int characters) {
            return new Column(title, format, look, characters);
        }

        public static Column text(String title) {
            return new Column(title, Styles.TEXT, Look.WRAPPED);
        }

        public static Column date(String title) {
            return new Column(title, Styles.DATE, Look.PLAIN);
        }

        public static Column moment(String title) {
            return new Column(title + " (UTC)", "yyyy-mm-dd hh:mm", Look.LEFT);
        }

        public static Column number(String title, int places) {
            return new Column(title, Styles.places(places), Look.PLAIN);
        }

        public static Column percent(String title) {
            return new Column(title, Styles.PERCENT, Look.PLAIN);
        }

        public static Column input(String title, int places) {
            return new Column(title, Styles.places(places), Look.INPUT);
        }

        public boolean isNumeric() {
            return format.contains("0");
        }
    }

    TableSheet(Spreadsheet spreadsheet, String name, String note, List<Column> given) {
        this.spreadsheet = spreadsheet;
        columns = keptApart(given);
        sheet = spreadsheet.sheet(name);
        // A sheet that begins with a date is in order of time.
        printed = columns.get(0).format().startsWith(Styles.DATE) ? Printed.LAST : Printed.FIRST;
        widths = columns.stream().mapToInt(TableSheet::headerWidth).toArray();
        banner(0, name + ": " + spreadsheet.subject, Look.TITLE, 22);
        banner(
                1,
                spreadsheet.mark,
                Look.MARK,
                spreadsheet.mark.isEmpty() ? 4 : 14 * (1 + spreadsheet.mark.length() / 100));
        banner(2, note, Look.NOTE, 4 + 12 * (1 + note.length() / 115));
        Row header = sheet.createRow(FIRST_ROW - 2);
        header.setHeightInPoints(3
                + 13
                        * IntStream.range(0, columns.size())
                                .map(at -> Wrapping.lines(columns.get(at).title(), widths[at] - 1, Look.HEADER)
                                        .size())
                                .max()
                                .orElse(1));
        for (int at = 0; at < columns.size(); at++) {
            spreadsheet.put(
                    header,
                    at,
                    columns.get(at).title(),
                    columns.get(at).isNumeric()
                            ? Look.HEADER_RIGHT
                            : columns.get(at).look().isApart() ? Look.HEADER_APART : Look.HEADER,
                    Styles.TEXT);
        }
    }

    /** The number of the row that the next {@link #add} fills. */
    public int nextRow() {
        return nextRow;
    }

    /** Returns the row's number. */
    public int add(Object... values) {
        if (nextRow > MOST_ROWS + FIRST_ROW)
            throw Problem.of(
                            Fault.INVALID,
                            "the sheet {sheet} would have more rows than Excel allows.",
                            sheet.getSheetName())
                    .advise("Choose a shorter period.")
                    .refusal();
        Row row = sheet.createRow(nextRow - 1);
        int lines = 1;
        for (int at = 0; at < values.length; at++) {
            Column column = columns.get(at);
            spreadsheet.put(row, at, values[at], column.look(), column.format());
            int width = width(values[at] instanceof FormulaCell live ? live.value() : values[at], column)
                    + (column.look().isApart() ? 4 : 3);
            widths[at] = Math.min(column.widest(), Math.max(widths[at], width));
            if (values[at] instanceof String text && (width > column.widest() || text.indexOf('\n') >= 0))
                lines = Math.max(
                        lines,
                        Wrapping.lines(text, column.widest() - (column.look().isApart() ? 2 : 0), column.look())
                                .size());
        }
        // Not every spreadsheet program fits a streamed row to its wrapped text.
        if (lines > 1) row.setHeightInPoints(Math.min(TALLEST_POINTS, 13.5f * lines));
        heights.add(lines);
        return nextRow++;
    }

    void finish() {
        // The title and the note need room even above a narrow table.
        int spare = Math.max(0, 100 - Arrays.stream(widths).sum()) / widths.length;
        for (int at = 0; at < widths.length; at++) sheet.setColumnWidth(at, (widths[at] + spare) * 256);
        sheet.getPrintSetup().setLandscape(Arrays.stream(widths).sum() > Spreadsheet.PORTRAIT_CHARACTERS);
        if (!spreadsheet.printsWhole && printed != Printed.ALL) printOnePage();
        sheet.createFreezePane(0, FIRST_ROW - 1);
        sheet.setAutoFilter(
                new CellRangeAddress(FIRST_ROW - 2, Math.max(FIRST_ROW - 1, nextRow - 2), 0, columns.size() - 1));
        sheet.setRepeatingRows(new CellRangeAddress(0, FIRST_ROW - 2, -1, -1));
    }

    /** Makes the one page that is printed of a long sheet show its last rows, and not its first. */
    public TableSheet printingLastRows() {
        printed = Printed.LAST;
        return this;
    }

    /** A hidden sheet is not printed, and a chart can still be drawn from it. */
    public void hide() {
        spreadsheet.workbook.setSheetHidden(spreadsheet.workbook.getSheetIndex(sheet), true);
    }

    public TableSheet printingAllRows() {
        printed = Printed.ALL;
        return this;
    }

    /** Limits the print area to the rows that fit on one page, and says so in the footer. */
    private void printOnePage() {
        boolean printsLastRows = printed == Printed.LAST;

        int room = sheet.getPrintSetup().getLandscape() ? 42 : 56;
        int rows = 0;
        while (rows < heights.size() && (rows == 0 || room > 0))
            room -= heights.get(printsLastRows ? heights.size() - ++rows : rows++);
        sheet.getPrintSetup().setFitHeight((short) 1);
        if (rows == heights.size()) return;
        int top = printsLastRows ? nextRow - 1 - rows : 0;
        spreadsheet.workbook.setPrintArea(
                spreadsheet.workbook.getSheetIndex(sheet),
                0,
                columns.size() - 1,
                top,
                printsLastRows ? nextRow - 2 : FIRST_ROW - 2 + rows);
        sheet.getFooter()
                .setRight(String.format(
                        Locale.ROOT,
                        "&8&A: the %s %d of %,d rows. Page &P of &N",
                        printsLastRows ? "last" : "first",
                        rows,
                        heights.size()));
    }

    private void banner(int at, String text, Look look, int height) {
        Row row = sheet.createRow(at);
        row.setHeightInPoints(Math.min(TALLEST_POINTS, height));
        spreadsheet.put(row, 0, text, look, Styles.TEXT);
        sheet.addMergedRegionUnsafe(new CellRangeAddress(at, at, 0, columns.size() - 1));
    }

    /** A wrapped text may fill its column to the edge, so the text beside it is indented. */
    private static List<Column> keptApart(List<Column> given) {
        List<Column> columns = new ArrayList<>(given);
        for (int at = 1; at < given.size(); at++) {
            Column column = given.get(at);
            if (isText(given.get(at - 1)) && isText(column))
                columns.set(
                        at,
                        new Column(
                                column.title(),
                                column.format(),
                                column.look() == Look.RULED ? Look.RULED_APART : Look.APART,
                                column.widest() + 2));
        }
        return columns;
    }

    private static boolean isText(Column column) {
        return column.format().equals(Styles.TEXT) && (column.look() == Look.WRAPPED || column.look() == Look.RULED);
    }

    /** Room for the title on two lines, and for the filter's button. */
    private static int headerWidth(Column column) {
        int longestWord = Arrays.stream(column.title().split(" ", -1))
                .mapToInt(String::length)
                .max()
                .orElse(0);
        return Math.min(18, Math.max(longestWord, column.title().length() / 2) + 5);
    }

    private static int width(Object value, Column column) {
        if (value instanceof Number number) {
            int digits = Math.abs(number.doubleValue()) >= 1 ? (int) Math.log10(Math.abs(number.doubleValue())) + 1 : 1;
            return digits
                    + digits / 3
                    + column.format().length()
                    - column.format().indexOf('0');
        }
        if (value instanceof String text)
            return text.length()
                    + (int) text.chars()
                                    .limit(WIDEST)
                                    .filter(Character::isUpperCase)
                                    .count()
                            / 3;
        return column.format().length();
    }
}
