package org.plumbline.data.report;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.apache.poi.ss.util.CellReference;
import org.jspecify.annotations.Nullable;
import org.plumbline.data.Disk;
import org.plumbline.data.Oversight;
import org.plumbline.data.State;
import org.plumbline.data.Workspace;
import org.plumbline.data.life.Chronicle;
import org.plumbline.data.report.TableSheet.Column;
import org.plumbline.data.store.Imports;
import org.plumbline.model.Decimals;
import org.plumbline.model.Progress;
import org.plumbline.model.Words;
import org.plumbline.model.definition.Definition;
import org.plumbline.model.definition.Life;
import org.plumbline.model.formula.Run;
import org.plumbline.model.market.Instrument;
import org.plumbline.model.working.Holding;
import org.plumbline.model.working.WorkingText;

/**
 * The committee workbook: in full for one index, or one summary for several.
 *
 * @param from null for each index's start
 * @param to null for its last close
 */
public record Report(
        Workspace workspace,
        State state,
        List<String> indices,
        Map<String, String> whatIf,
        @Nullable LocalDate from,
        @Nullable LocalDate to) {

    /** Writes the file whole or not at all. */
    public void write(Path file, Progress progress) {
        Book.requireClosed(file);
        List<Period> periods = state.run(indices, whatIf, to, progress).stream()
                .map(run -> Period.of(run, from))
                .toList();
        String mark = ((state.isSynthetic() ? "SYNTHETIC DATA: these figures are made up. " : "")
                        + (whatIf.isEmpty() ? "" : "WHAT-IF, not the stored definition: " + WorkingText.pairs(whatIf)))
                .strip();
        Disk.writeWhole(file, out -> {
            try (Book book = new Book(
                    periods.size() == 1 ? periods.get(0).definition().id() : Words.count(periods.size(), "member"),
                    mark)) {
                if (periods.size() == 1) single(book, periods.get(0), progress);
                else family(book, periods, progress);
                progress.report("Writing the workbook", -1);
                book.write(out, Recomputation.SHEETS);
            }
        });
    }

    private void single(Book book, Period period, Progress progress) {
        SummarySheet summary = new SummarySheet(book, 27, 15, 6, 31, 15);
        Activity activity = levels(book, period, progress);
        List<Holding> holdings = period.run().day(period.last()).holdings();
        book.tableOf(
                "Constituents",
                "After the close of " + period.to() + " and any rebalance.",
                holdings.stream()
                        .sorted(Comparator.comparingDouble(held -> -held.weight()))
                        .toList(),
                held -> List.of(
                        held.id(),
                        held.instrument().name(),
                        held.instrument().unit().code(),
                        held.shares(),
                        held.price(),
                        held.fx(),
                        held.weight(),
                        held.target(),
                        held.note()),
                Column.text("Id"),
                Column.text("Name"),
                Column.text("Unit"),
                Column.number("Shares", 6),
                Column.number(period.definition().terms().holdsTotalReturnLevels() ? "Total-return level" : "Price", 4),
                Column.number("FX", 6),
                Column.percent("Weight"),
                Column.percent("Target"),
                Column.text("Note"));
        activity.write(book);
        Governance governance = new Governance(workspace, state, whatIf, period, activity.held(), progress);
        history(book, period);
        governance.write(book);
        sources(book);
        activity.writeReadings(book);

        Definition definition = period.definition().on(period.to());
        Life life = period.definition().life();
        summary.title(definition.name(), "Report to the oversight committee, " + period.from() + " to " + period.to());
        summary.heading("The index");
        summary.fact(
                "Identifiers", definition.id() + (definition.isin().isEmpty() ? "" : ", ISIN " + definition.isin()));
        summary.fact(
                "Type",
                Words.capital(Words.key(definition.returnType())) + " return in " + definition.currency() + ", "
                        + Decimals.plain(definition.baseLevel()) + " on " + definition.start());
        summary.fact("Guideline", definition.guideline());
        if (life.launch() != null)
            summary.fact(
                    "Launch",
                    life.launch() + (life.isBackTested(period.from()) ? ". Earlier levels are back-tested." : ""));
        summary.fact(
                "Amended from",
                Words.some(
                        life.inForce(period.to()).stream()
                                .map(made -> made.from().toString())
                                .toList(),
                        6));
        summary.fact(
                "Definition and data",
                Words.capital(state.catalog().version(definition.id())) + "; data as of import "
                        + state.data().imports().last());
        summary.fact("Published", governance.publishedUntil());
        performance(summary, period, activity, holdings.size());
        summary.heading("Level");
        List<LocalDate> dates = period.run().dates().subList(period.first(), period.last() + 1);
        Function<Predicate<LocalDate>, Double[]> path = shown -> dates.stream()
                .map(date -> shown.test(date)
                        ? (Double) period.run().level(period.run().indexOf(date))
                        : null)
                .toArray(Double[]::new);
        SummarySheet.Curve level = new SummarySheet.Curve(definition.id(), "B", path.apply(date -> true));
        // The back-tested part is drawn over the whole.
        summary.chart(
                dates,
                life.isBackTested(period.from())
                        ? List.of(level, new SummarySheet.Curve("Back-tested", "F", path.apply(life::isBackTested)))
                        : List.of(level));
        composition(summary, holdings, activity);
        summary.attention(governance.attention(), "the sheet Data findings");
        summary.footnote("The sheet Levels recomputes every level from this workbook's own inputs. "
                + Book.provenance(workspace, state));
    }

    private static void composition(SummarySheet summary, List<Holding> holdings, Activity activity) {
        Map<String, Double> weights = holdings.stream()
                .collect(Collectors.toMap(held -> Activity.name(held.instrument()), Holding::weight, Double::sum));
        summary.lists(
                "Largest holdings",
                largest(weights, 7),
                Styles.PERCENT,
                "Largest contributors, in points",
                largest(activity.contributions(), 7),
                Styles.places(2));
        Function<Function<Instrument, String>, List<Map.Entry<String, Double>>> split = group -> {
            Map<String, Double> groups = holdings.stream()
                    .collect(Collectors.toMap(
                            held -> group.andThen(name -> name.isEmpty() ? "Not stated" : name)
                                    .apply(held.instrument()),
                            Holding::weight,
                            Double::sum));
            List<Map.Entry<String, Double>> shown = new ArrayList<>(largest(groups, groups.size() > 6 ? 5 : 6));
            if (shown.size() < groups.size())
                shown.add(Map.entry(
                        (groups.size() - shown.size()) + " others",
                        1 - shown.stream().mapToDouble(Map.Entry::getValue).sum()));
            return shown;
        };
        summary.lists(
                "By country",
                split.apply(Instrument::country),
                Styles.PERCENT,
                "By currency",
                split.apply(instrument -> instrument.unit().currency()),
                Styles.PERCENT);
    }

    /** By size, up or down. */
    private static List<Map.Entry<String, Double>> largest(Map<String, Double> figures, int most) {
        return new TreeMap<>(figures)
                .entrySet().stream()
                        .sorted(Comparator.comparingDouble(entry -> -Math.abs(entry.getValue())))
                        .limit(most)
                        .toList();
    }

    private void history(Book book, Period period) {
        book.tableOf(
                "History",
                "The whole life of the index. A date of this period leads to its level.",
                new Chronicle(workspace, state, period.definition().id()).milestones(period.run()),
                made -> List.of(
                        period.contains(made.date())
                                ? new Book.DayLink(
                                        made.date(),
                                        TableSheet.FIRST_ROW
                                                + period.run().floor(made.date().minusDays(1))
                                                + 1
                                                - period.first())
                                : made.date(),
                        Words.capital(Words.label(made.type())),
                        made.what(),
                        made.reason(),
                        made.record()),
                Column.date("Date"),
                Column.text("Event"),
                Column.text("What"),
                Column.text("Reason"),
                Column.text("Recorded"));
    }

    private Activity levels(Book book, Period period, Progress progress) {
        Recomputation recomputation = Recomputation.of(book, period);
        int places = period.definition().mostDecimals();
        Life life = period.definition().life();
        Map<LocalDate, Oversight.Published> published = workspace
                .oversight()
                .published(workspace.state(), period.definition().id());
        List<Column> columns = new ArrayList<>(List.of(
                Column.date("Date"),
                Column.number("Level", places),
                Column.number("Recomputed", places),
                Column.number("Difference", 6)));
        if (!published.isEmpty() || life.isBackTested(period.from()))
            columns.add(Column.number("As published", places));
        if (life.isBackTested(period.from())) columns.add(Column.number("Back-tested", places));
        TableSheet sheet = book.table(
                "Levels",
                recomputation.note() + " Both levels are held unrounded."
                        + (life.isBackTested(period.from())
                                ? " Levels before the launch on " + life.launch() + " stand again under Back-tested."
                                : ""),
                columns.toArray(Column[]::new));
        Activity activity = new Activity(period);
        period.run().replay(period.first(), period.last(), position -> true, day -> {
            int row = sheet.nextRow();
            progress.report(
                    "Recomputing " + period.definition().id(), (double) (row - TableSheet.FIRST_ROW) / period.size());
            List<Object> cells = new ArrayList<>(List.of(
                    day.date(), day.level(), recomputation.level(day, row), Live.of("ROUND(C#-B#,6)", row, 0, 0)));
            Oversight.Published frozen = published.get(day.date());
            if (frozen != null || life.isBackTested(day.date()))
                cells.add(frozen == null ? Double.NaN : frozen.level());
            if (life.isBackTested(day.date())) cells.add(day.level());
            sheet.add(cells.toArray());
            activity.add(day);
        });
        return activity;
    }

    private static void performance(SummarySheet summary, Period period, Activity activity, int components) {
        String level = Styles.places(period.definition().publishedDecimals());
        Run run = period.run();
        DoubleSummaryStatistics daily = period.dailyReturns();
        summary.heading("Performance and risk");
        summary.figures(
                "Level on " + run.date(period.base()),
                run.level(period.base()),
                level,
                "Volatility a year",
                period.volatility(),
                Styles.PERCENT);
        summary.figures(
                "Level on " + period.to(),
                run.level(period.last()),
                level,
                "Largest fall from a peak",
                period.largestFall(),
                Styles.PERCENT);
        summary.figures("Return", period.totalReturn(), Styles.PERCENT, "Worst day", daily.getMin(), Styles.PERCENT);
        summary.figures(
                "Return a year", period.annualReturn(), Styles.PERCENT, "Best day", daily.getMax(), Styles.PERCENT);
        summary.figures(
                "Days with a rebalance",
                (double) period.rebalances(),
                Styles.WHOLE,
                "Turnover, one-way",
                activity.turnover(),
                Styles.PERCENT);
        if (period.definition().schedule().isEmpty()) {
            summary.figures(
                    "Exposure at the end",
                    run.day(period.last()).holdings().get(0).weight(),
                    Styles.PERCENT,
                    "Target volatility",
                    run.rules(period.last()).terms().target(),
                    Styles.PERCENT);
        } else {
            summary.figures(
                    "Components at the end", components, Styles.WHOLE, "Calculation days", period.size(), Styles.WHOLE);
        }
    }

    private void family(Book book, List<Period> periods, Progress progress) {
        SummarySheet summary = new SummarySheet(book, 12, 58, 10, 12, 12, 12, 11, 11, 11, 11);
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
        TableSheet levels = book.table(
                "Levels", "The levels of each index. Its own report recomputes them.", columns.toArray(Column[]::new));
        for (int at = 0; at < dates.size(); at++) {
            LocalDate date = dates.get(at);
            List<Object> row = new ArrayList<>(List.of(date));
            periods.forEach(period -> row.add(
                    period.run().indexOf(date) < 0
                            ? Double.NaN
                            : period.run().level(period.run().indexOf(date))));
            for (SummarySheet.Curve curve : curves) row.add(Objects.requireNonNullElse(curve.values()[at], Double.NaN));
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
            new Governance(workspace, state, whatIf, period, held, progress)
                    .attention()
                    .forEach(item -> attention.add(List.of(period.definition().id(), item)));
        }
        book.tableOf(
                "Attention",
                "Each index's own report has the detail.",
                attention,
                row -> row,
                Column.text("Index"),
                Column.text("What needs attention"));
        sources(book);

        summary.title(
                "Index family report",
                "Report to the oversight committee, " + dates.get(0) + " to " + dates.get(dates.size() - 1)
                        + ". Guidelines: "
                        + periods.stream()
                                .map(period -> period.definition().guideline())
                                .filter(text -> !text.isEmpty())
                                .distinct()
                                .collect(Collectors.joining("; ")));
        summary.heading("Performance and risk");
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
        summary.footnote(Book.provenance(workspace, state));
    }

    private void sources(Book book) {
        List<List<Object>> rows = new ArrayList<>();
        for (Imports.Import stored : state.data().imports().all()) {
            stored.files()
                    .forEach(file -> rows.add(List.of(
                            "Import " + stored.number(),
                            stored.audit().at(),
                            stored.audit().actor(),
                            file.name(),
                            file.sha256())));
        }
        indices.stream()
                .flatMap(index -> state.submissions(state.catalog().require(index)).stream())
                .distinct()
                .forEach(made ->
                        rows.add(List.of("Weight file", made.at(), made.reviewer(), made.file(), made.sha256())));
        book.tableOf(
                "Sources",
                "Every file that the workspace's data came from.",
                rows,
                row -> row,
                Column.text("Record"),
                Column.moment("Stored"),
                Column.text("By"),
                Column.text("File"),
                Column.text("SHA-256"));
    }
}
