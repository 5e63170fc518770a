package org.plumbline.data.report;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.plumbline.data.Disk;
import org.plumbline.data.Oversight;
import org.plumbline.data.State;
import org.plumbline.data.Workspace;
import org.plumbline.data.facts.Batch;
import org.plumbline.data.internal.published.LevelComparison;
import org.plumbline.data.internal.published.LevelDifference;
import org.plumbline.data.life.Chronicle;
import org.plumbline.data.report.internal.FormulaCell;
import org.plumbline.data.report.internal.Spreadsheet;
import org.plumbline.data.report.internal.TableSheet;
import org.plumbline.data.report.internal.TableSheet.Column;
import org.plumbline.data.store.internal.Ledger;
import org.plumbline.model.Progress;
import org.plumbline.model.Refusal;
import org.plumbline.model.Words;
import org.plumbline.model.definition.Life;
import org.plumbline.model.internal.formula.Formula;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.working.Holding;
import org.plumbline.model.working.WorkingText;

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
        List<Period> periods = state.run(indices, whatIf, to, progress).stream()
                .map(run -> Period.of(run, from))
                .toList();
        // The sheets of findings need them, and POI is still loading.
        state.findings(progress);
        String mark = ((state.isSynthetic() ? Spreadsheet.SYNTHETIC + " " : "")
                        + (whatIf.isEmpty() ? "" : "WHAT-IF, not the stored definition: " + WorkingText.pairs(whatIf)))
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

    private void single(Spreadsheet spreadsheet, Period period, Progress progress) {
        SummarySheet summary = new SummarySheet(spreadsheet, 27, 15, 6, 31, 15);
        LevelComparison compared = LevelComparison.of(state, whatIf, period.run(), to);
        Activity activity = levels(spreadsheet, period, compared, progress);
        List<Holding> holdings = period.run().day(period.last()).holdings();
        spreadsheet.tableOf(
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
                Column.number(
                        switch (Formula.describe(period.definition()).pricing()) {
                            case QUOTE -> "Price";
                            case TOTAL_RETURN_LEVEL -> "Total-return level";
                        },
                        4),
                Column.number("FX", 6),
                Column.percent("Weight"),
                Column.percent("Target"),
                Column.text("Note"));
        activity.write(spreadsheet);
        Governance governance = new Governance(workspace, state, compared, period, activity.held(), progress);
        history(spreadsheet, period);
        governance.write(spreadsheet);
        sources(spreadsheet);
        activity.writeReadings(spreadsheet);
        new IndexSummary(workspace, state, period, compared, activity, holdings, governance).write(summary);
    }

    private void family(Spreadsheet spreadsheet, List<Period> periods, Progress progress) {
        new FamilyReport(workspace, state, whatIf, periods).write(spreadsheet, progress);
        sources(spreadsheet);
    }

    private void history(Spreadsheet spreadsheet, Period period) {
        spreadsheet.tableOf(
                "History",
                "The whole life of the index. A date of this period leads to its level.",
                new Chronicle(workspace, state, period.definition().id()).milestonesInWords(period.run()),
                made -> List.of(
                        period.contains(made.date())
                                ? new Spreadsheet.DayLink(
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
                .printingLastRows();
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
                        accounts.getOrDefault(stored.id(), "")));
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
                        accounts.getOrDefault(made.entry(), ""))));
        spreadsheet.tableOf(
                "Sources",
                "Every file that the workspace's data came from.",
                rows,
                row -> row,
                Column.text("Record"),
                Column.moment("Stored"),
                Column.text("By"),
                Column.text("File"),
                Column.text("SHA-256"),
                Column.text("Account"));
    }
}
