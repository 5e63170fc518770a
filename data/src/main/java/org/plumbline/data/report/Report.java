package org.plumbline.data.report;

import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.plumbline.data.Disk;
import org.plumbline.data.Oversight;
import org.plumbline.data.State;
import org.plumbline.data.Workspace;
import org.plumbline.data.definition.Wording;
import org.plumbline.data.facts.Batch;
import org.plumbline.data.facts.Kind;
import org.plumbline.data.happenings.internal.Happening;
import org.plumbline.data.happenings.internal.Span;
import org.plumbline.data.internal.published.LevelComparison;
import org.plumbline.data.internal.published.LevelDifference;
import org.plumbline.data.report.internal.FormulaCell;
import org.plumbline.data.report.internal.HappeningSheets;
import org.plumbline.data.report.internal.Spreadsheet;
import org.plumbline.data.report.internal.TableSheet;
import org.plumbline.data.report.internal.TableSheet.Column;
import org.plumbline.data.store.internal.Ledger;
import org.plumbline.model.Days;
import org.plumbline.model.Progress;
import org.plumbline.model.Refusal;
import org.plumbline.model.Words;
import org.plumbline.model.definition.Life;
import org.plumbline.model.formula.Run;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Problem;

/**
 * The committee workbook: in full for one index, or one summary for several.
 *
 * @param from null for each index's start
 * @param to null for its last close
 */
public record Report(
        @Deprecated Workspace workspace,
        @Deprecated State state,
        @Deprecated List<String> indices,
        @Deprecated Map<String, String> whatIf,
        @Deprecated @Nullable LocalDate from,
        @Deprecated @Nullable LocalDate to) {

    /**
     * Calculates the indices and writes the Excel workbook, whole or not at all. A file of that name is replaced.
     *
     * @throws Refusal if an index cannot be calculated, the period has no level, or the file cannot be written
     */
    public void write(Path file, Progress progress) {
        if (indices.isEmpty())
            throw Problem.of(Fault.NOT_GIVEN, "the report names no index.")
                    .advise("Name at least one.")
                    .refusal();
        Spreadsheet.requireClosed(file);
        Spreadsheet.warmUp();
        List<Period> periods = state.run(indices, whatIf, lastDay(), progress).stream()
                .map(run -> Period.of(upToLastPublished(run), from))
                .toList();
        // The sheets of findings need them, and POI is still loading.
        state.findings(progress);
        String mark = ((state.isSynthetic() ? Spreadsheet.SYNTHETIC + " " : "")
                        + (whatIf.isEmpty() ? "" : "WHAT-IF, not the stored definition: " + Wording.pairs(whatIf)))
                .strip();
        Disk.writeWhole(file, out -> {
            try (Spreadsheet spreadsheet = new Spreadsheet(
                    periods.size() == 1 ? periods.get(0).definition().id() : Words.count(periods.size(), "member"),
                    mark)) {
                if (periods.size() == 1) single(spreadsheet, periods.get(0), progress);
                else family(spreadsheet, periods, progress);
                progress.report("Writing the workbook", -1);
                spreadsheet.write(out, Recomputation.SHEETS);
            }
        });
    }

    /** Null for each index's last close: later days have not happened. */
    private @Nullable LocalDate lastDay() {
        return to == null || !state.hasData() || Days.of(to) > state.data().lastClose() ? null : to;
    }

    /** A day can have been published on carried prices alone, and so lie after the last close of any component. */
    private Run upToLastPublished(Run run) {
        if (lastDay() != null || run.hasEnded()) return run;
        String id = run.definition().id();
        return state.published(id)
                .lastDate()
                .filter(last -> last.isAfter(run.lastDate()))
                .map(last -> state.run(id, whatIf, last))
                .orElse(run);
    }

    private Attention attention(Progress progress) {
        return new Attention(workspace, state, Span.of(workspace, state, from, to), progress);
    }

    private void single(Spreadsheet spreadsheet, Period period, Progress progress) {
        SummarySheet summary = IndexSummary.sheet(spreadsheet);
        LevelComparison compared = LevelComparison.of(state, whatIf, period.run(), lastDay());
        Attention attention = attention(progress);
        List<Happening> happenings = attention.of(period, compared);
        HappeningSheets exceptions = new HappeningSheets(state.data().instruments())
                .add(period.definition().id(), happenings);
        exceptions.write(spreadsheet);
        attention.writeCompliance(spreadsheet, List.of(period), !whatIf.isEmpty());
        Activity activity = levels(spreadsheet, period, compared, progress);
        Constituents constituents = new Constituents(period);
        constituents.write(spreadsheet);
        activity.write(spreadsheet);
        history(spreadsheet, period, attention.history(period));
        new Governance(workspace, state, compared, period, activity.held(), happenings, progress).write(spreadsheet);
        sources(spreadsheet);
        activity.writeReadings(spreadsheet);
        new IndexSummary(workspace, state, period, compared, activity, constituents)
                .write(summary, attention, exceptions.rows());
    }

    private void family(Spreadsheet spreadsheet, List<Period> periods, Progress progress) {
        new FamilyReport(workspace, state, whatIf, periods).write(spreadsheet, attention(progress), progress);
        sources(spreadsheet);
    }

    private void history(Spreadsheet spreadsheet, Period period, List<Happening> history) {
        spreadsheet.tableOf(
                "History",
                "The whole life of the index. A date of this period leads to its level.",
                history,
                made -> List.of(
                        period.contains(made.from())
                                ? new Spreadsheet.DayLink(
                                        made.from(),
                                        TableSheet.FIRST_ROW
                                                + period.run().floor(made.from().minusDays(1))
                                                + 1
                                                - period.first())
                                : made.from(),
                        made.topic().title(),
                        made.what(),
                        made.reason(),
                        made.record()),
                Column.date("Date"),
                Column.text("Event").atMost(20),
                Column.text("What").atMost(64),
                Column.text("Reason").atMost(32),
                Column.text("Recorded").atMost(28));
    }

    private Activity levels(Spreadsheet spreadsheet, Period period, LevelComparison compared, Progress progress) {
        PublishedColumns beside = new PublishedColumns(period, compared);
        Recomputation recomputation = Recomputation.of(spreadsheet, period);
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
        int ownColumns = columns.size();
        columns.addAll(beside.columns());
        TableSheet sheet = spreadsheet
                .table(
                        "Levels",
                        recomputation.note() + " Both levels are held unrounded." + beside.note()
                                + (life.isBackTested(period.from())
                                        ? " Levels before the launch on " + life.launch()
                                                + " stand again under Back-tested."
                                        : ""),
                        columns.toArray(Column[]::new))
                .printingAllRows();
        Activity activity = new Activity(period);
        period.run().replay(period.first(), period.last(), position -> true, day -> {
            int row = sheet.nextRow();
            progress.report(
                    "Recomputing " + period.definition().id(), (double) (row - TableSheet.FIRST_ROW) / period.size());
            List<Object> cells = new ArrayList<>(List.of(
                    day.date(),
                    day.level(),
                    recomputation.level(day, row),
                    FormulaCell.of("ROUND(C#-B#,6)", row, 0, 0)));
            Oversight.Published frozen = published.get(day.date());
            // In a report of an earlier state, a level that stood then may have been restated since.
            cells.add(compared.on(day.date())
                    .map(LevelDifference::published)
                    .orElse(frozen == null ? Double.NaN : frozen.level()));
            cells.add(life.isBackTested(day.date()) ? day.level() : Double.NaN);
            cells.subList(ownColumns, cells.size()).clear();
            cells.addAll(beside.cells(day.date()));
            sheet.add(cells.toArray());
            activity.add(day);
        });
        return activity;
    }

    private void sources(Spreadsheet spreadsheet) {
        List<List<Object>> rows = new ArrayList<>();
        Ledger ledger = state.ledger();
        Set<Integer> seconds = secondSources();
        Map<Integer, String> accounts = workspace.accounts();
        for (Ledger.Entry stored : ledger.entries()) {
            String name = Words.capital(stored.label())
                    + (stored.number() == 0 ? ", with nothing new" : "")
                    + ledger.undoneBy(stored)
                            .map(undo -> ", undone by " + undo.label())
                            .orElse("");
            for (Batch.Origin file : stored.files())
                rows.add(List.of(
                        name,
                        stored.audit().at(),
                        stored.audit().actor(),
                        file.name(),
                        file.sha256(),
                        accounts.getOrDefault(stored.id(), ""),
                        seconds.contains(stored.id()) ? "Second source, for checks only" : ""));
        }
        indices.stream()
                .flatMap(index -> state.submissions(state.catalog().require(index)).stream())
                .distinct()
                .forEach(made -> rows.add(List.of(
                        "Weight file",
                        made.at(),
                        made.reviewer(),
                        made.file(),
                        made.sha256(),
                        accounts.getOrDefault(made.entry(), ""),
                        "")));
        if (rows.isEmpty()) return;
        TableSheet sheet = spreadsheet
                .table(
                        "Sources",
                        "Every file that the workspace's data came from.",
                        Column.text("Record").atMost(24),
                        Column.moment("Stored"),
                        Column.text("By"),
                        Column.text("File").atMost(36),
                        Column.text("SHA-256"),
                        Column.text("Account"),
                        Column.text("Use").atMost(18))
                .printingLastRows();
        rows.sort(Comparator.comparing(row -> (Instant) row.get(1)));
        rows.forEach(row -> sheet.add(row.toArray()));
    }

    /** The audit entries that stored closes or FX of a second source. */
    private Set<Integer> secondSources() {
        Ledger ledger = state.ledger();
        Set<Integer> entries = new HashSet<>();
        for (Kind kind : List.of(Kind.SECOND_PRICES, Kind.SECOND_FX)) {
            ledger.entries().stream()
                    .map(Ledger.Entry::id)
                    .filter(id -> !state.data().shelf(kind).keysOf(Set.of(id)).isEmpty())
                    .forEach(entries::add);
            // A file that only repeated what was stored has left marks.
            ledger.forEachMark(kind, stored -> true, (stored, mark) -> entries.add(stored.id()));
        }
        return entries;
    }
}
