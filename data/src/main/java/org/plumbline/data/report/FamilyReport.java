package org.plumbline.data.report;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.poi.ss.util.CellReference;
import org.plumbline.data.State;
import org.plumbline.data.Workspace;
import org.plumbline.data.internal.published.LevelComparison;
import org.plumbline.data.internal.published.LevelDifference;
import org.plumbline.data.report.internal.Spreadsheet;
import org.plumbline.data.report.internal.TableSheet;
import org.plumbline.data.report.internal.TableSheet.Column;
import org.plumbline.model.Progress;
import org.plumbline.model.formula.Run;

/** Several indices side by side, with what needs attention in each. */
record FamilyReport(Workspace workspace, State state, Map<String, String> whatIf, List<Period> periods) {
    void write(Spreadsheet spreadsheet, Progress progress) {
        SummarySheet summary = new SummarySheet(spreadsheet, 12, 58, 10, 12, 12, 12, 11, 11, 11, 11);
        List<LocalDate> dates = periods.stream()
                .flatMap(period -> period.run().dates().stream().filter(period::contains))
                .distinct()
                .sorted()
                .toList();
        List<SummarySheet.Curve> curves = new ArrayList<>();
        List<Column> columns = new ArrayList<>(List.of(Column.date("Date")));
        periods.forEach(period -> columns.add(
                Column.number(period.definition().id(), period.definition().publishedDecimals())));
        List<Period> charted = periods.subList(0, Math.min(periods.size(), SummarySheet.mostCurves()));
        for (Period period : charted) {
            Run run = period.run();
            curves.add(new SummarySheet.Curve(
                    period.definition().id(),
                    CellReference.convertNumToColString(columns.size()),
                    dates.stream()
                            .map(date -> period.contains(date)
                                    ? (Double) (100 * run.level(run.floor(date)) / run.level(period.base()))
                                    : null)
                            .toArray(Double[]::new)));
            columns.add(Column.number(period.definition().id() + ", rebased", 2));
        }
        Map<Period, LevelComparison> compared = new LinkedHashMap<>();
        periods.forEach(period -> compared.put(period, LevelComparison.of(state, whatIf, period.run(), null)));
        List<LevelComparison> differing = new ArrayList<>();
        compared.forEach((period, levels) -> {
            if (levels.between(period.from(), period.to()).isEmpty()) return;
            String id = period.definition().id();
            differing.add(levels);
            columns.add(Column.number(id + ", published", period.definition().mostDecimals()));
            columns.add(Column.number(id + ", difference in bp", 2));
            columns.add(Column.text(id + ", status"));
        });
        TableSheet levels = spreadsheet
                .table(
                        "Levels",
                        "The levels of each index. Its own report recomputes them."
                                + (differing.isEmpty()
                                        ? ""
                                        : " They are as calculated. Where another level was published, it stands at the right."),
                        columns.toArray(Column[]::new))
                .printingLastRows();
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
            levels.add(row.toArray());
        }
        List<List<Object>> attention = new ArrayList<>();
        for (Period period : periods) {
            Set<String> held = new HashSet<>();
            period.run()
                    .replay(
                            period.first(),
                            period.last(),
                            position ->
                                    position == period.first() || period.run().rebalances(position),
                            day -> day.holdings().forEach(holding -> held.add(holding.id())));
            new Governance(
                            workspace,
                            state,
                            compared.getOrDefault(period, LevelComparison.NONE),
                            period,
                            held,
                            progress)
                    .attention()
                    .forEach(item -> attention.add(List.of(period.definition().id(), item)));
        }
        spreadsheet.tableOf(
                "Attention",
                "Each index's own report has the detail.",
                attention,
                row -> row,
                Column.text("Index"),
                Column.text("What needs attention"));

        summary.title(
                "Index family report",
                "Report to the oversight committee, " + dates.get(0) + " to " + dates.get(dates.size() - 1)
                        + ". Guidelines: "
                        + periods.stream()
                                .map(period -> period.definition().guideline())
                                .filter(text -> !text.isEmpty())
                                .distinct()
                                .collect(Collectors.joining("; ")));
        summary.heading("Performance and risk" + (differing.isEmpty() ? "" : ", on the calculated levels"));
        summary.table(
                List.of(
                        Column.text("Index"),
                        Column.text("Name"),
                        Column.text("Currency"),
                        Column.date("From"),
                        Column.date("To"),
                        Column.number("Last level", 2),
                        Column.percent("Return"),
                        Column.percent("Return a year"),
                        Column.percent("Volatility"),
                        Column.percent("Largest fall")),
                periods.stream()
                        .map(period -> List.<Object>of(
                                period.definition().id(),
                                period.definition().name(),
                                period.definition().currency(),
                                period.from(),
                                period.to(),
                                period.run().level(period.last()),
                                period.totalReturn(),
                                period.annualReturn(),
                                period.volatility(),
                                period.largestFall()))
                        .toList());
        summary.heading("Levels, rebased to 100"
                + (charted.size() < periods.size() ? " (the first " + charted.size() + " indices)" : ""));
        summary.chart(dates, curves);
        summary.attention(
                attention.stream().map(item -> item.get(0) + ": " + item.get(1)).toList(), "the sheet Attention");
        summary.footnote(Spreadsheet.provenance(workspace, state));
    }
}
