package org.plumbline.data.report;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.apache.poi.ss.usermodel.DateUtil;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.util.Units;
import org.apache.poi.xddf.usermodel.XDDFColor;
import org.apache.poi.xddf.usermodel.XDDFLineProperties;
import org.apache.poi.xddf.usermodel.XDDFSolidFillProperties;
import org.apache.poi.xddf.usermodel.chart.AxisCrosses;
import org.apache.poi.xddf.usermodel.chart.AxisPosition;
import org.apache.poi.xddf.usermodel.chart.AxisTickLabelPosition;
import org.apache.poi.xddf.usermodel.chart.ChartTypes;
import org.apache.poi.xddf.usermodel.chart.LegendPosition;
import org.apache.poi.xddf.usermodel.chart.MarkerStyle;
import org.apache.poi.xddf.usermodel.chart.XDDFDataSourcesFactory;
import org.apache.poi.xddf.usermodel.chart.XDDFDateAxis;
import org.apache.poi.xddf.usermodel.chart.XDDFLineChartData;
import org.apache.poi.xddf.usermodel.chart.XDDFNumericalDataSource;
import org.apache.poi.xddf.usermodel.chart.XDDFValueAxis;
import org.apache.poi.xssf.streaming.SXSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFChart;
import org.apache.poi.xssf.usermodel.XSSFDrawing;
import org.apache.xmlbeans.XmlCursor;
import org.openxmlformats.schemas.drawingml.x2006.chart.CTDateAx;
import org.plumbline.data.happenings.internal.Happening;
import org.plumbline.data.happenings.internal.Topic;
import org.plumbline.data.report.internal.HappeningTable;
import org.plumbline.data.report.internal.PrintedSheet;
import org.plumbline.data.report.internal.SignOff;
import org.plumbline.data.report.internal.Spreadsheet;
import org.plumbline.data.report.internal.Styles;
import org.plumbline.data.report.internal.Styles.Look;
import org.plumbline.data.report.internal.TableSheet;
import org.plumbline.model.Days;

/** The one printable page for a committee member, written from the top down. */
final class SummarySheet {
    private static final int ATTENTION_ITEMS = 8;
    private static final int CHART_POINTS = 196;
    private static final double ROW_POINTS = 13.5;
    private static final int[] COLOURS = {0x1F4E79, 0x2E9E8F, 0x8250DF, 0x6E7781, 0x54AEFF, 0xBF3989, 0x4D7C0F, 0x7D4E00
    };

    private final Spreadsheet spreadsheet;
    private final SXSSFSheet sheet;
    private final int[] widths;
    private final PrintedSheet page;

    /** A line of the chart, and the cells that it is drawn from. */
    record Curve(String name, String column, Double[] values) {}

    /** Takes the columns' widths in characters. */
    SummarySheet(Spreadsheet spreadsheet, int... widths) {
        this.spreadsheet = spreadsheet;
        this.widths = widths.clone();
        page = new PrintedSheet(spreadsheet, "Summary", widths);
        sheet = (SXSSFSheet) page.sheet();
        sheet.getPrintSetup().setLandscape(Arrays.stream(widths).sum() > Spreadsheet.PORTRAIT_CHARACTERS);
        sheet.getPrintSetup().setFitHeight((short) 1);
    }

    /** For rows of any shape, and for how much room is left. */
    PrintedSheet page() {
        return page;
    }

    /**
     * How matters stand, in a band across the page. From here on the sheet takes as many pages as it needs.
     *
     * @param worst the most serious weight among the happenings, which is {@code NOTE} if there are none
     */
    void verdict(String sentence, Topic.Weight worst) {
        page.breakPages();
        page.gap();
        page.line(
                sentence,
                switch (worst) {
                    case OPEN -> Look.BANNER_ALERT;
                    case EXCEPTION -> Look.BANNER_OPEN;
                    case NOTE -> Look.BANNER;
                });
    }

    /** The happenings of one index in full: the kind in the first column, who recorded it in the last, and the rest between. */
    void happenings(List<Happening> all) {
        new HappeningTable(1, 0, widths.length - 2, 1)
                .write(
                        page,
                        all.stream()
                                .map(made -> HappeningTable.Line.of(made, ""))
                                .toList());
    }

    /** Takes an empty name where the workspace has no administrator. */
    void signOff(String administrator, LocalDate produced) {
        new SignOff(administrator, produced).write(page);
    }

    void title(String title, String subtitle) {
        page.line(title, Look.TITLE);
        page.line(subtitle, Look.NOTE);
        if (!spreadsheet.mark.isEmpty()) page.line(spreadsheet.mark, Look.MARK);
    }

    void heading(String text) {
        page.heading(text);
    }

    /** A label, and a text across the other columns. */
    void fact(String label, String text) {
        page.fact(label, text);
    }

    /** Two labelled figures side by side. One that does not apply shows as a dash. */
    void figures(
            String leftLabel, double left, String leftFormat, String rightLabel, double right, String rightFormat) {
        Row row = page.newRow(ROW_POINTS);
        spreadsheet.put(row, 0, leftLabel, Look.LABEL, Styles.TEXT);
        spreadsheet.put(row, 1, Double.isFinite(left) ? (Object) left : "–", Look.PLAIN, leftFormat);
        spreadsheet.put(row, 3, rightLabel, Look.LABEL, Styles.TEXT);
        spreadsheet.put(row, 4, Double.isFinite(right) ? (Object) right : "–", Look.PLAIN, rightFormat);
    }

    /** Two short lists side by side, each under its heading. */
    void lists(
            String leftTitle,
            List<Map.Entry<String, Double>> left,
            String leftFormat,
            String rightTitle,
            List<Map.Entry<String, Double>> right,
            String rightFormat) {
        page.keepTogether(22 + ROW_POINTS * Math.max(left.size(), right.size()));
        page.gap();
        Row header = page.newRow(15);
        for (int column : new int[] {0, 3}) {
            spreadsheet.put(header, column, column == 0 ? leftTitle : rightTitle, Look.HEADING, Styles.TEXT);
            spreadsheet.put(header, column + 1, "", Look.HEADING, Styles.TEXT);
            sheet.addMergedRegion(new CellRangeAddress(header.getRowNum(), header.getRowNum(), column, column + 1));
        }
        for (int at = 0; at < Math.max(left.size(), right.size()); at++) {
            Row row = page.newRow(ROW_POINTS);
            if (at < left.size()) entry(row, 0, left.get(at), leftFormat);
            if (at < right.size()) entry(row, 3, right.get(at), rightFormat);
        }
    }

    private void entry(Row row, int column, Map.Entry<String, Double> entry, String format) {
        String name = entry.getKey();
        spreadsheet.put(
                row,
                column,
                name.length() > widths[column] ? name.substring(0, widths[column] - 1) + "…" : name,
                Look.LABEL,
                Styles.TEXT);
        spreadsheet.put(row, column + 1, entry.getValue(), Look.PLAIN, format);
    }

    void table(List<TableSheet.Column> columns, List<List<Object>> rows) {
        Row header = page.newRow(27);
        for (int at = 0; at < columns.size(); at++)
            spreadsheet.put(
                    header,
                    at,
                    columns.get(at).title(),
                    columns.get(at).isNumeric() ? Look.HEADER_RIGHT : Look.HEADER,
                    Styles.TEXT);
        for (List<Object> values : rows) {
            Row row = page.newRow(ROW_POINTS);
            for (int at = 0; at < columns.size(); at++)
                spreadsheet.put(
                        row,
                        at,
                        values.get(at),
                        columns.get(at).look(),
                        values.get(at) instanceof Long
                                ? Styles.WHOLE
                                : columns.get(at).format());
        }
    }

    void list(String title, List<String> items) {
        heading(title);
        items.forEach(this::bullet);
    }

    void attention(List<String> items, String whereElse) {
        heading("Needs attention");
        if (items.isEmpty())
            page.line(
                    "Nothing: no restatement, break, open finding, rejected file, decision or warning.", Look.WRAPPED);
        items.stream().limit(ATTENTION_ITEMS).forEach(this::bullet);
        if (items.size() > ATTENTION_ITEMS)
            bullet("And " + (items.size() - ATTENTION_ITEMS) + " more: see " + whereElse + ".");
    }

    private void bullet(String item) {
        page.line("•  " + item, Look.WRAPPED);
    }

    void footnote(String text) {
        page.gap();
        page.line(text, Look.NOTE);
    }

    /** A native chart of columns of the Levels sheet, with its values cached for previews. */
    void chart(List<LocalDate> dates, List<Curve> curves) {
        chart(dates, curves, CHART_POINTS);
    }

    /** A chart under its heading, on one page with it. */
    void chart(String heading, List<LocalDate> dates, List<Curve> curves, double points) {
        page.keepTogether(points + 22);
        heading(heading);
        chart(dates, curves, points);
    }

    private void chart(List<LocalDate> dates, List<Curve> curves, double points) {
        int top = page.newRow(points).getRowNum();
        sheet.createDrawingPatriarch();
        XSSFDrawing drawing = sheet.getDrawingPatriarch();
        int last = widths.length - 1;
        // It ends inside the last column. If it touched the next, that would be printed too.
        int into = Units.columnWidthToEMU(widths[last] * 256) - Units.EMU_PER_PIXEL;
        XSSFChart chart = drawing.createChart(drawing.createAnchor(0, 0, into, 0, 0, top, last, top + 1));
        chart.setAutoTitleDeleted(true);
        chart.displayBlanksAs(org.apache.poi.xddf.usermodel.chart.DisplayBlanks.GAP);
        chart.getCTChartSpace().addNewRoundedCorners().setVal(false);
        XDDFDateAxis days = dateAxis(chart, dates);
        XDDFValueAxis levels = levelAxis(chart, curves);
        XDDFLineChartData lines = (XDDFLineChartData) chart.createData(ChartTypes.LINE, days, levels);
        lines.setGrouping(org.apache.poi.xddf.usermodel.chart.Grouping.STANDARD);
        lines.setVaryColors(false);
        UnaryOperator<String> range = column -> "Levels!$" + column + "$" + TableSheet.FIRST_ROW + ":$" + column + "$"
                + (TableSheet.FIRST_ROW + dates.size() - 1);
        XDDFNumericalDataSource<Double> serials = XDDFDataSourcesFactory.fromArray(
                dates.stream().map(DateUtil::getExcelDate).toArray(Double[]::new), range.apply("A"));
        serials.setFormatCode(Styles.DATE);
        for (int at = 0; at < curves.size(); at++) {
            XDDFLineChartData.Series line = (XDDFLineChartData.Series) lines.addSeries(
                    serials,
                    XDDFDataSourcesFactory.fromArray(
                            curves.get(at).values(), range.apply(curves.get(at).column())));
            line.setTitle(curves.get(at).name(), null);
            line.setSmooth(false);
            line.setMarkerStyle(MarkerStyle.NONE);
            line.setLineProperties(stroke(COLOURS[at % COLOURS.length], 1.25));
            line.plot();
        }
        if (curves.size() > 1) chart.getOrAddLegend().setPosition(LegendPosition.BOTTOM);
    }

    static int mostCurves() {
        return COLOURS.length;
    }

    private static XDDFDateAxis dateAxis(XSSFChart chart, List<LocalDate> dates) {
        XDDFDateAxis axis = chart.createDateAxis(AxisPosition.BOTTOM);
        int span = Days.of(dates.get(dates.size() - 1)) - Days.of(dates.get(0));
        axis.setNumberFormat(span > 150 ? "mmm yyyy" : "d mmm yyyy");
        axis.setTickLabelPosition(AxisTickLabelPosition.LOW);
        CTDateAx detail = chart.getCTChart().getPlotArea().getDateAxArray(0);
        detail.getNumFmt().setSourceLinked(false);
        // About six labels, so that they need not slant.
        append(detail, "baseTimeUnit", "days");
        append(detail, "majorUnit", String.valueOf(1 + span / (span > 150 ? 183 : 6)));
        append(detail, "majorTimeUnit", span > 150 ? "months" : "days");
        return axis;
    }

    /** POI's small schema jar has no classes for an axis's time units. */
    private static void append(CTDateAx axis, String element, String value) {
        try (XmlCursor cursor = axis.newCursor()) {
            String namespace = cursor.getName().getNamespaceURI();
            cursor.toEndToken();
            cursor.beginElement(element, namespace);
            cursor.insertAttributeWithValue("val", value);
        }
    }

    private static XDDFValueAxis levelAxis(XSSFChart chart, List<Curve> curves) {
        XDDFValueAxis axis = chart.createValueAxis(AxisPosition.LEFT);
        DoubleSummaryStatistics all = curves.stream()
                .flatMap(curve -> Arrays.stream(curve.values()))
                .filter(Objects::nonNull)
                .mapToDouble(Double::doubleValue)
                .summaryStatistics();
        double step = Math.pow(10, Math.floor(Math.log10(Math.max(all.getMax() - all.getMin(), all.getMax() / 1000))));
        axis.setMinimum(Math.floor(all.getMin() / step) * step);
        axis.setCrosses(AxisCrosses.AUTO_ZERO);
        axis.setNumberFormat(Styles.places(step < 10 ? 1 : 0));
        chart.getCTChart().getPlotArea().getValAxArray(0).getNumFmt().setSourceLinked(false);
        axis.getOrAddMajorGridProperties().setLineProperties(stroke(0xD8DEE4, 0.5));
        return axis;
    }

    private static XDDFLineProperties stroke(int rgb, double points) {
        XDDFLineProperties line = new XDDFLineProperties(new XDDFSolidFillProperties(
                XDDFColor.from(new byte[] {(byte) (rgb >> 16), (byte) (rgb >> 8), (byte) rgb})));
        line.setWidth(points);
        return line;
    }
}
