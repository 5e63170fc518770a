package org.plumbline.data.report;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.ss.util.CellReference;
import org.plumbline.data.State;
import org.plumbline.data.Workspace;
import org.plumbline.data.happenings.internal.Topic;
import org.plumbline.data.report.internal.ExceptionDigest;
import org.plumbline.data.report.internal.HappeningSheets.Shared;
import org.plumbline.data.report.internal.IndexRecord;
import org.plumbline.data.report.internal.PackContents;
import org.plumbline.data.report.internal.PackVerdict;
import org.plumbline.data.report.internal.PrintedSheet;
import org.plumbline.data.report.internal.PrintedSheet.Entry;
import org.plumbline.data.report.internal.RecordTable;
import org.plumbline.data.report.internal.SignOff;
import org.plumbline.data.report.internal.Spreadsheet;
import org.plumbline.data.report.internal.Styles;
import org.plumbline.data.report.internal.Styles.Look;
import org.plumbline.data.report.internal.TableSheet;
import org.plumbline.data.report.internal.TableSheet.Column;

/** The pack's first page. The exceptions take the room that they need, and the returns and the chart share what is left. */
final class PackSummary {
    private static final int HEADING_POINTS = 22;
    private static final int NOTE_POINTS = 14;
    private static final int LOWEST_CHART = 140;
    private static final int USUAL_CHART = 190;
    private static final int HIGHEST_CHART = 405;

    /** Of many indices, so many from each end of the ranking are charted. */
    private static final int FROM_EACH_END = 3;

    private final Workspace workspace;
    private final State state;
    private final PackContents contents;
    private final List<IndexRecord> ranking;
    private final boolean chartsAll;
    private final List<IndexRecord> charted;
    private final List<LocalDate> dates;

    PackSummary(Workspace workspace, State state, PackContents contents) {
        this.workspace = workspace;
        this.state = state;
        this.contents = contents;
        ranking = contents.ranking();
        // Those that are not ranked come last.
        List<IndexRecord> all = Stream.concat(ranking.stream(), contents.records().stream())
                .distinct()
                .filter(index -> index.path().hasReturn())
                .toList();
        chartsAll = all.size() <= 2 * FROM_EACH_END;
        charted = chartsAll ? all : ranking.size() > 2 * FROM_EACH_END ? ends() : sample(all);
        dates = charted.stream()
                .flatMap(index -> index.path().levels().keySet().stream())
                .distinct()
                .sorted()
                .toList();
    }

    void write(Spreadsheet spreadsheet) {
        List<IndexRecord> records = contents.records();
        List<Shared> rows = contents.happenings().rows();
        SummarySheet summary = new SummarySheet(spreadsheet, RecordTable.widths());
        PrintedSheet page = summary.page();
        page.sheet().getPrintSetup().setLandscape(false);
        page.narrowMargins();
        String administrator = workspace.oversight().administrator();
        summary.title(
                "Committee pack" + (administrator.isEmpty() ? "" : ": " + administrator),
                spreadsheet.subject + ", for " + records.size() + " published "
                        + (records.size() == 1 ? "index" : "indices"));
        PackVerdict verdict = new PackVerdict(
                records, rows.stream().map(row -> row.happening().topic()).toList());
        summary.verdict(verdict.sentence(), verdict.worst());
        List<String> losses = workspace.losses().all();
        // Losses have no bound, and may need further pages.
        if (losses.isEmpty()) page.fitOnePage();
        else summary.list("Lost records, which this pack cannot count", losses);
        summary.heading("Publication");
        new RecordTable(records).writeFirstPage(page);
        summary.heading("Exceptions");
        if (verdict.worst() == Topic.Weight.NOTE)
            page.line("None." + (rows.isEmpty() ? "" : " These are for the record."), Look.WRAPPED);
        if (!rows.isEmpty())
            new ExceptionDigest(rows, records.size())
                    .write(
                            page,
                            roomLeft(page) - NOTE_POINTS - (charted.isEmpty() ? 0 : HEADING_POINTS + LOWEST_CHART));
        if (!charted.isEmpty()) performance(summary);
        // The lines to sign on stand at the foot of the page.
        if (roomLeft(page) > NOTE_POINTS) page.newRow(Math.min(TableSheet.TALLEST_POINTS, roomLeft(page)));
        summary.signOff(administrator, workspace.today());
        summary.footnote(Spreadsheet.provenance(workspace, state));
    }

    /** What the chart is drawn from. It is hidden, so that a printed pack has no pages of levels. */
    void writeLevels(Spreadsheet spreadsheet) {
        if (charted.isEmpty()) return;
        TableSheet levels = spreadsheet.table(
                "Levels",
                "The published levels of the chart, rebased to 100.",
                Stream.concat(
                                Stream.of(Column.date("Date")),
                                charted.stream().map(index -> Column.number(index.id(), 2)))
                        .toArray(Column[]::new));
        for (LocalDate date : dates)
            levels.add(Stream.concat(
                            Stream.of(date),
                            charted.stream().map(index -> index.path().rebased(date)))
                    .toArray());
        levels.hide();
    }

    private static double roomLeft(PrintedSheet page) {
        return page.room() - SignOff.POINTS;
    }

    private List<IndexRecord> ends() {
        return Stream.concat(
                        ranking.stream().limit(FROM_EACH_END), ranking.stream().skip(ranking.size() - FROM_EACH_END))
                .toList();
    }

    /** Those that are ranked, and others from across the catalog, whose neighbours are often variants of one index. */
    private List<IndexRecord> sample(List<IndexRecord> all) {
        int others = 2 * FROM_EACH_END - ranking.size();
        return Stream.concat(
                        ranking.stream(),
                        IntStream.range(0, others)
                                .mapToObj(at -> all.get(ranking.size() + at * (all.size() - ranking.size()) / others)))
                .toList();
    }

    private void performance(SummarySheet summary) {
        PrintedSheet page = summary.page();
        List<List<Entry>> returns = new ArrayList<>(List.of(List.of(
                Entry.header("Index").across(3),
                Entry.text("Rank", Look.HEADER_RIGHT).across(2),
                Entry.text("Last level", Look.HEADER_RIGHT),
                Entry.text("Return", Look.HEADER_RIGHT),
                Entry.text("Largest fall", Look.HEADER_RIGHT).across(2),
                Entry.text("Volatility", Look.HEADER_RIGHT))));
        charted.forEach(index -> returns.add(returnRow(index)));
        double room = roomLeft(page) - HEADING_POINTS;
        // The legend has the returns too, so a full page can do without their table.
        double table = HEADING_POINTS + page.pointsOf(returns);
        boolean hasTable = room - table >= USUAL_CHART;
        summary.chart(
                "Published levels, rebased to 100"
                        + (chartsAll
                                ? ""
                                : ranking.size() > charted.size()
                                        ? ": the highest and lowest returns of the " + ranking.size()
                                                + " that are up to date"
                                        : ": " + charted.size() + " of the indices"),
                dates,
                charted.stream().map(this::curve).toList(),
                Math.max(LOWEST_CHART, Math.min(HIGHEST_CHART, room - (hasTable ? table : 0))));
        if (!hasTable) return;
        summary.heading("Published returns");
        returns.forEach(page::add);
    }

    private List<Entry> returnRow(IndexRecord index) {
        String unranked = index.whyUnranked();
        return List.of(
                Entry.ruled(index.title()).across(3),
                new Entry(
                        unranked.isEmpty() ? (Object) (ranking.indexOf(index) + 1) : unranked,
                        index.behind() > 0 ? Look.TINTED_ERROR : Look.RULED,
                        Styles.WHOLE_OR_TEXT,
                        2),
                Entry.figure(
                        index.path().lastLevel(),
                        Look.RULED,
                        Styles.places(index.rules().publishedDecimals())),
                Entry.figure(index.path().totalReturn(), Look.RULED, Styles.PERCENT),
                Entry.figure(index.path().largestFall(), Look.RULED, Styles.PERCENT)
                        .across(2),
                Entry.figure(index.path().volatility(), Look.RULED, Styles.PERCENT));
    }

    private SummarySheet.Curve curve(IndexRecord index) {
        LocalDate last = index.path().levels().lastKey();
        return new SummarySheet.Curve(
                String.format(
                                Locale.ROOT,
                                "%s %+,.2f%%",
                                index.id(),
                                100 * index.path().totalReturn())
                        + (index.whyUnranked().isEmpty() ? "" : " (to " + last + ")"),
                CellReference.convertNumToColString(1 + charted.indexOf(index)),
                dates.stream()
                        .map(date -> index.path().rebased(date))
                        .map(level -> level.isNaN() ? null : level)
                        .toArray(Double[]::new));
    }
}
