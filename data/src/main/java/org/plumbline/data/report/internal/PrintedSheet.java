package org.plumbline.data.report.internal;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.poi.ss.usermodel.PageMargin;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.util.CellRangeAddress;
import org.jspecify.annotations.Nullable;
import org.plumbline.data.report.internal.Styles.Look;

/** A sheet that is printed whole on upright pages. Its columns have set widths, and each row is as high as its text. */
public final class PrintedSheet {
    /** What is left of an A4 page between its margins, when the columns are 96 characters wide together. */
    private static final int PAGE_POINTS = 740;

    private static final int LANDSCAPE_POINTS = 490;

    /** Programs differ a little in how they scale a page, and one row too many would stand alone on the next. */
    private static final double SAFE_SHARE = 0.97;

    /** A longer text goes on in the next row, since a row can neither pass 409 points nor break across pages. */
    private static final int MOST_LINES = 12;

    private static final int HEADING_AND_FIRST_ROWS = 90;

    private final Spreadsheet spreadsheet;
    private final Sheet sheet;
    private final int[] widths;
    private int next;
    private double usedPoints;
    private boolean breaksPages;

    /** A cell that takes {@code span} columns. */
    public record Entry(Object value, Look look, String format, int span) {
        public static Entry text(String text, Look look) {
            return new Entry(text, look, Styles.TEXT, 1);
        }

        public static Entry header(String title) {
            return text(title, Look.HEADER);
        }

        public static Entry ruled(String text) {
            return text(text, Look.RULED);
        }

        public static Entry date(@Nullable LocalDate date, Look look) {
            return new Entry(date == null ? "Not given" : date, look, Styles.DATE, 1);
        }

        /** One that is not known shows as a dash. */
        public static Entry figure(double value, Look look, String format) {
            return new Entry(Double.isFinite(value) ? (Object) value : "–", look, format, 1);
        }

        public Entry across(int columns) {
            return new Entry(value, look, format, columns);
        }

        private Entry with(String text) {
            return new Entry(text, look, format, span);
        }
    }

    public PrintedSheet(Spreadsheet spreadsheet, String name, int... widths) {
        this.spreadsheet = spreadsheet;
        this.widths = widths.clone();
        sheet = spreadsheet.sheet(name);
        sheet.setDisplayGridlines(false);
        sheet.setHorizontallyCenter(true);
        sheet.getPrintSetup().setLandscape(false);
        for (int at = 0; at < widths.length; at++) sheet.setColumnWidth(at, widths[at] * 256);
    }

    /** A text across the whole page. */
    public void line(String text, Look look) {
        add(List.of(Entry.text(text, look).across(widths.length)));
    }

    public void gap() {
        newRow(7);
    }

    public void heading(String text) {
        keepTogether(HEADING_AND_FIRST_ROWS);
        gap();
        line(text, Look.HEADING);
    }

    /** A label, and a text across the other columns. An empty text is left out. */
    public void fact(String label, String text) {
        if (!text.isEmpty())
            add(List.of(
                    Entry.text(label, Look.LABEL),
                    Entry.text(text, Look.WRAPPED).across(widths.length - 1)));
    }

    /** The rows so far head every printed page, and stay in view on the screen. */
    void repeatRowsSoFar() {
        sheet.setRepeatingRows(new CellRangeAddress(0, next - 1, -1, -1));
        sheet.createFreezePane(0, next);
    }

    /** Whether the first page has room for these rows, and for so many points after them. */
    public boolean hasRoomFor(List<List<Entry>> rows, int pointsAfter) {
        return pointsOf(rows) + pointsAfter <= room();
    }

    public double pointsOf(List<List<Entry>> rows) {
        return rows.stream().mapToDouble(this::points).sum();
    }

    /** The points that are left on the page. A wider sheet is printed smaller, so more of it fits. */
    public double room() {
        int width = Arrays.stream(widths).sum();
        return (sheet.getPrintSetup().getLandscape()
                                ? LANDSCAPE_POINTS * Math.max(1, width / 144.0)
                                : PAGE_POINTS * Math.max(1, width / 96.0))
                        * (breaksPages ? SAFE_SHARE : 1)
                - usedPoints;
    }

    /** From here on the sheet sets its own page breaks, so that a table can repeat its header and a block stay whole. */
    public void breakPages() {
        breaksPages = true;
        sheet.getPrintSetup().setFitHeight((short) 0);
    }

    /** For a sheet that is laid out to fill one page. What is a little too long is then printed a little smaller. */
    public void fitOnePage() {
        breaksPages = false;
        sheet.getPrintSetup().setFitHeight((short) 1);
    }

    /** Lets a wide sheet be printed larger. The page keeps its proportions, so as many rows fit. */
    public void narrowMargins() {
        sheet.setMargin(PageMargin.LEFT, 0.5);
        sheet.setMargin(PageMargin.RIGHT, 0.5);
        sheet.setMargin(PageMargin.TOP, 0.4);
        sheet.setMargin(PageMargin.BOTTOM, 0.55);
    }

    /** Begins a new page unless so many points are left, and says whether it did. */
    public boolean keepTogether(double points) {
        if (!breaksPages || points <= room() || usedPoints == 0) return false;
        sheet.setRowBreak(next - 1);
        usedPoints = 0;
        return true;
    }

    /** A table whose header stands again at the top of each page. */
    public void table(List<List<Entry>> header, List<List<Entry>> rows) {
        keepTogether(pointsOf(header) + pointsOf(rows.stream().limit(1).toList()));
        header.forEach(this::add);
        for (List<Entry> row : rows) {
            if (keepTogether(points(row))) header.forEach(this::add);
            add(row);
        }
    }

    public Sheet sheet() {
        return sheet;
    }

    public int columns() {
        return widths.length;
    }

    public void add(List<Entry> entries) {
        List<List<String>> lines = lines(entries);
        int most = lines.stream().mapToInt(List::size).max().orElse(0);
        if (most <= MOST_LINES) {
            write(entries);
            return;
        }
        for (int from = 0; from < most; from += MOST_LINES) {
            List<Entry> part = new ArrayList<>();
            for (int at = 0; at < entries.size(); at++) {
                Entry entry = entries.get(at);
                String text =
                        lines.get(at).stream().skip(from).limit(MOST_LINES).collect(Collectors.joining());
                part.add(from == 0 && !(entry.value() instanceof String) ? entry : entry.with(text));
            }
            write(part);
        }
    }

    private void write(List<Entry> entries) {
        Row row = newRow(points(entries));
        int column = 0;
        for (Entry entry : entries) {
            // A merged cell takes its lines from each cell under it.
            for (int at = 0; at < entry.span(); at++)
                spreadsheet.put(row, column + at, at == 0 ? entry.value() : "", entry.look(), entry.format());
            if (entry.span() > 1)
                sheet.addMergedRegionUnsafe(
                        new CellRangeAddress(row.getRowNum(), row.getRowNum(), column, column + entry.span() - 1));
            column += entry.span();
        }
    }

    /** An empty row, for a caller that fills its cells itself. */
    public Row newRow(double points) {
        keepTogether(points);
        Row row = sheet.createRow(next++);
        row.setHeightInPoints((float) points);
        usedPoints += points;
        return row;
    }

    private double points(List<Entry> entries) {
        List<List<String>> lines = lines(entries);
        return IntStream.range(0, entries.size())
                .mapToDouble(at -> {
                    int size = entries.get(at).look().points();
                    // Large type gets more air around it.
                    return lines.get(at).size() * size * 1.28 + (size > 10 ? 7 : 2);
                })
                .max()
                .orElse(0);
    }

    /** The lines of each entry. A figure or a date has one, which is empty. */
    private List<List<String>> lines(List<Entry> entries) {
        List<List<String>> lines = new ArrayList<>();
        int column = 0;
        for (Entry entry : entries) {
            int width = Arrays.stream(widths, column, column + entry.span()).sum();
            // These are indented.
            if (entry.look() == Look.HEADER_RIGHT || entry.look() == Look.RULED_APART) width--;
            lines.add(Wrapping.lines(entry.value() instanceof String text ? text : "", width, entry.look()));
            column += entry.span();
        }
        return lines;
    }
}
