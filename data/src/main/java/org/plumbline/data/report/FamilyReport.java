package org.plumbline.data.report;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.poi.ss.util.CellReference;
import org.plumbline.data.State;
import org.plumbline.data.Workspace;
import org.plumbline.data.happenings.internal.Happening;
import org.plumbline.data.internal.published.LevelComparison;
import org.plumbline.data.internal.published.LevelDifference;
import org.plumbline.data.report.internal.HappeningSheets;
import org.plumbline.data.report.internal.HappeningTable;
import org.plumbline.data.report.internal.PrintedSheet;
import org.plumbline.data.report.internal.PrintedSheet.Entry;
import org.plumbline.data.report.internal.Spreadsheet;
import org.plumbline.data.report.internal.Styles;
import org.plumbline.data.report.internal.Styles.Look;
import org.plumbline.data.report.internal.TableSheet;
import org.plumbline.data.report.internal.TableSheet.Column;
import org.plumbline.model.Progress;
import org.plumbline.model.Words;
import org.plumbline.model.analysis.internal.Turnover;
import org.plumbline.model.definition.Definition;
import org.plumbline.model.formula.Run;

/** Several indices side by side, with what needs attention in each. */
record FamilyReport(Workspace workspace, State state, Map<String, String> whatIf, List<Period> periods) {
    private static final int CHART_POINTS = 200;
    private static final int LOWEST_CHART = 120;

    void write(Spreadsheet spreadsheet, Attention attention, Progress progress) {
        SummarySheet summary = new SummarySheet(spreadsheet, 25, 36, 10, 12, 12, 12, 10, 10, 11, 10, 11, 13);
        List<LocalDate> dates = periods.stream()
                .flatMap(period -> period.run().dates().stream().filter(period::contains))
                .distinct()
                .sorted()
                .toList();
        Map<Period, LevelComparison> compared = new LinkedHashMap<>();
        periods.forEach(period -> compared.put(period, LevelComparison.of(state, whatIf, period.run(), null)));
        HappeningSheets exceptions = new HappeningSheets(state.data().instruments());
        List<List<Object>> verdicts = new ArrayList<>();
        Map<String, List<String>> caveats = new LinkedHashMap<>();
        compared.forEach((period, levels) -> {
            String id = period.definition().id();
            progress.report("Gathering what happened to " + id, -1);
            List<Happening> happenings = attention.of(period, levels);
            exceptions.add(id, happenings);
            List<String> own = attention.caveats(period, levels);
            own.forEach(caveat ->
                    caveats.computeIfAbsent(caveat, first -> new ArrayList<>()).add(id));
            Stream.concat(Stream.of(AttentionBlock.verdict(happenings)), own.stream())
                    .filter(text -> !text.isEmpty())
                    .forEach(text -> verdicts.add(List.of(id, text)));
        });
        spreadsheet.tableOf(
                "Attention",
                "Index by index. The sheet Exceptions has the detail.",
                verdicts,
                row -> row,
                Column.text("Index"),
                Column.text("What needs attention"));
        exceptions.write(spreadsheet);
        attention.writeCompliance(spreadsheet, periods, !whatIf.isEmpty());
        List<SummarySheet.Curve> curves = levels(spreadsheet, dates, compared);

        summary.title("Index family report", subtitle(dates));
        new AttentionBlock(exceptions.rows(), periods.size())
                .write(
                        summary,
                        new HappeningTable(1, 1, 9, 1),
                        "No exception is on record.",
                        caveats.entrySet().stream()
                                .map(caveat -> Words.some(caveat.getValue(), 6) + ": " + caveat.getKey())
                                .toList());
        performance(summary.page(), compared);
        double room = summary.page().room() - 26;
        summary.chart(
                "Calculated levels, rebased to 100"
                        + (curves.size() < periods.size() ? " (the first " + curves.size() + " indices)" : ""),
                dates,
                curves,
                room < LOWEST_CHART ? CHART_POINTS : Math.min(room, CHART_POINTS));
        summary.signOff(workspace.oversight().administrator(), LocalDate.now(ZoneId.systemDefault()));
        summary.footnote(Spreadsheet.provenance(workspace, state));
    }

    private String subtitle(List<LocalDate> dates) {
        String guidelines = periods.stream()
                .map(period -> period.definition().guideline())
                .filter(text -> !text.isEmpty())
                .distinct()
                .collect(Collectors.joining("; "));
        return "Report to the oversight committee, " + dates.get(0) + " to " + dates.get(dates.size() - 1)
                + (guidelines.isEmpty() ? "" : ". Guidelines: " + guidelines);
    }

    private void performance(PrintedSheet page, Map<Period, LevelComparison> compared) {
        List<Entry> header = new ArrayList<>();
        Stream.of("Index", "Name", "Currency", "From", "To").forEach(title -> header.add(Entry.header(title)));
        Stream.of("Last level", "Return", "Return a year", "Volatility", "Largest fall", "Turnover")
                .forEach(title -> header.add(Entry.text(title, Look.HEADER_RIGHT)));
        header.add(Entry.header("Levels"));
        List<List<Entry>> rows = new ArrayList<>();
        compared.forEach((period, levels) -> {
            Definition rules = period.definition().on(period.to());
            Headline headline = Headline.of(state, period, levels);
            Track track = headline.ofPeriod();
            boolean isBehind = levels.isUnpublished(period.to());
            List<Entry> row = new ArrayList<>(List.of(
                    Entry.ruled(rules.id()),
                    Entry.ruled(rules.name()),
                    Entry.ruled(rules.currency()),
                    Entry.date(period.from(), Look.RULED),
                    Entry.date(headline.end(), isBehind ? Look.RULED_WARNING : Look.RULED),
                    Entry.figure(track.on(headline.end()), Look.RULED, Styles.places(rules.publishedDecimals()))));
            DoubleStream.of(
                            headline.totalReturn(),
                            headline.annualReturn(),
                            track.volatility(),
                            track.largestFall(),
                            Turnover.of(period.run(), period.first(), period.last()))
                    .forEach(figure -> row.add(Entry.figure(figure, Look.RULED, Styles.PERCENT)));
            row.add(Entry.text(
                    Words.capital(headline.kind()), headline.isPublished() ? Look.RULED : Look.RULED_WARNING));
            rows.add(row);
        });
        page.heading("Performance and risk");
        page.table(List.of(header), rows);
    }

    /** Writes the sheet Levels, and returns the curves that are drawn from it. */
    private List<SummarySheet.Curve> levels(
            Spreadsheet spreadsheet, List<LocalDate> dates, Map<Period, LevelComparison> compared) {
        List<SummarySheet.Curve> curves = new ArrayList<>();
        List<Column> columns = new ArrayList<>(List.of(Column.date("Date")));
        periods.forEach(period -> columns.add(
                Column.number(period.definition().id(), period.definition().publishedDecimals())));
        List<Period> charted = periods.subList(0, Math.min(periods.size(), SummarySheet.mostCurves()));
        for (Period period : charted) {
            Run run = period.run();
            Headline headline = Headline.of(state, period, compared.getOrDefault(period, LevelComparison.NONE));
            curves.add(new SummarySheet.Curve(
                    period.definition().id(),
                    CellReference.convertNumToColString(columns.size()),
                    dates.stream()
                            // A level that is still held may be wrong, and would set the scale.
                            .map(date -> period.contains(date) && !date.isAfter(headline.end())
                                    ? (Double) (100 * run.level(run.floor(date)) / run.level(period.base()))
                                    : null)
                            .toArray(Double[]::new)));
            columns.add(Column.number(period.definition().id() + ", rebased", 2));
        }
        List<LevelComparison> differing = new ArrayList<>();
        compared.forEach((period, levels) -> {
            if (levels.between(period.from(), period.to()).isEmpty()) return;
            String id = period.definition().id();
            differing.add(levels);
            columns.add(Column.number(id + ", published", period.definition().mostDecimals()));
            columns.add(Column.number(id + ", difference in bp", 2));
            columns.add(Column.text(id + ", status"));
        });
        boolean isBehind = compared.entrySet().stream()
                .anyMatch(each -> isDue(each.getKey().to(), each));
        if (isBehind) columns.add(Column.text("Not published").atMost(30));
        TableSheet levels = spreadsheet
                .table(
                        "Levels",
                        "The levels of each index. Its own report recomputes them."
                                + (differing.isEmpty()
                                        ? ""
                                        : " They are as calculated. Where another level was published, it stands at the right."),
                        columns.toArray(Column[]::new))
                .printingAllRows();
        for (int at = 0; at < dates.size(); at++) {
            LocalDate date = dates.get(at);
            List<Object> row = new ArrayList<>(List.of(date));
            periods.forEach(period -> row.add(
                    period.run().indexOf(date) < 0
                            ? Double.NaN
                            : period.run().level(period.run().indexOf(date))));
            for (SummarySheet.Curve curve : curves) row.add(Objects.requireNonNullElse(curve.values()[at], Double.NaN));
            for (LevelComparison each : differing) {
                Optional<LevelDifference> difference = each.on(date);
                row.add(difference.map(LevelDifference::published).orElse(Double.NaN));
                row.add(difference.map(day -> day.change().basisPoints()).orElse(Double.NaN));
                row.add(each.status(date));
            }
            if (isBehind)
                row.add(Words.some(
                        compared.entrySet().stream()
                                .filter(each -> isDue(date, each))
                                .map(each -> each.getKey().definition().id())
                                .toList(),
                        6));
            levels.add(row.toArray());
        }
        return curves;
    }

    /** Whether an index that has been published has a level for a day that is still to go out. */
    private static boolean isDue(LocalDate date, Map.Entry<Period, LevelComparison> index) {
        LevelComparison levels = index.getValue();
        return levels.publishedTo().isPresent()
                && levels.isUnpublished(date)
                && index.getKey().run().indexOf(date) >= 0;
    }
}
