package org.plumbline.data.report;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.plumbline.data.Disk;
import org.plumbline.data.Product;
import org.plumbline.data.State;
import org.plumbline.data.report.internal.Spreadsheet;
import org.plumbline.data.report.internal.TableSheet;
import org.plumbline.data.report.internal.TableSheet.Column;
import org.plumbline.model.Words;
import org.plumbline.model.analysis.Study;
import org.plumbline.model.formula.Run;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Problem;

/**
 * The workbook that a committee decides on an amendment with.
 *
 * @param proposal the change, in words
 * @param doubts what was warned of
 * @deprecated For Plumbline's own use. See the supported API in the manual.
 */
@Deprecated
public record StudyReport(State state, String proposal, List<Study> studies, List<String> doubts) {
    /** Writes the file whole or not at all. */
    public void write(Path file) {
        if (studies.isEmpty())
            throw Problem.of(
                            Fault.NOT_FOUND,
                            "there are no levels from that day on to compare, so {file} was not written.",
                            file.toString())
                    .advise("Try an earlier day.")
                    .refusal();
        Spreadsheet.requireClosed(file);
        List<String> ids = studies.stream().map(StudyReport::id).toList();
        Disk.writeWhole(file, out -> {
            try (Spreadsheet spreadsheet = new Spreadsheet(
                    Words.some(ids, 4),
                    (state.isSynthetic() ? Spreadsheet.SYNTHETIC + " " : "") + "WHAT-IF, not the rules in force.")) {
                SummarySheet summary = new SummarySheet(spreadsheet, 14, 30, 17, 17, 17);
                summary.title("Study of an amendment: " + spreadsheet.subject, proposal);
                Study first = studies.get(0);
                summary.heading("Had it applied, from the close of " + first.from() + " to " + first.to());
                summary.table(
                        List.of(
                                Column.text("Index"),
                                Column.text("Measure"),
                                Column.number("As it is", 2),
                                Column.number("Amended", 2),
                                Column.number("Change", 2)),
                        studies.stream()
                                .flatMap(study -> study.measures().stream().map(measure -> row(study, measure)))
                                .toList());
                studies.forEach(study -> summary.fact(id(study), study.componentsSentence()));
                summary.heading("Level of " + id(first));
                levels(spreadsheet, summary);
                spreadsheet.tableOf(
                        "Components",
                        "Weights after the last close.",
                        studies.stream()
                                .flatMap(study ->
                                        study.components().stream().map(component -> Map.entry(id(study), component)))
                                .toList(),
                        held -> List.of(
                                held.getKey(),
                                held.getValue().instrument().id(),
                                held.getValue().instrument().name(),
                                held.getValue().current(),
                                held.getValue().amended(),
                                held.getValue().move()),
                        Column.text("Index"),
                        Column.text("Id"),
                        Column.text("Name"),
                        Column.percent("As it is"),
                        Column.percent("Amended"),
                        Column.text("Change"));
                if (!doubts.isEmpty())
                    summary.attention(doubts.stream().map(Words::capital).toList(), "the warnings of amend");
                summary.footnote("Turnover is one-way, over the whole span. Made by Plumbline " + Product.VERSION
                        + " at record " + state.entry() + " of the audit trail.");
                spreadsheet.write(out, List.of());
            }
        });
    }

    private void levels(Spreadsheet spreadsheet, SummarySheet summary) {
        List<LocalDate> dates = studies.stream()
                .flatMap(study -> Stream.concat(study.current().dates().stream(), study.amended().dates().stream())
                        .filter(date -> !date.isBefore(study.from()) && !date.isAfter(study.to())))
                .distinct()
                .sorted()
                .toList();
        List<Column> columns = new ArrayList<>(List.of(Column.date("Date")));
        for (Study study : studies) {
            int places = study.amended().definition().mostDecimals();
            columns.addAll(List.of(
                    Column.number(id(study) + " as it is", places),
                    Column.number(id(study) + " amended", places),
                    Column.number("Difference, bp", 2)));
        }
        TableSheet sheet = spreadsheet
                .table("Levels", proposal, columns.toArray(Column[]::new))
                .printingLastRows();
        for (LocalDate date : dates) {
            List<Object> row = new ArrayList<>(List.of(date));
            studies.forEach(study -> row.addAll(List.of(
                    level(study.current(), date),
                    level(study.amended(), date),
                    (level(study.amended(), date) / level(study.current(), date) - 1) * 1e4)));
            sheet.add(row.toArray());
        }
        Function<Run, Double[]> path = run -> dates.stream()
                .map(date -> run.indexOf(date) < 0 ? null : (Double) level(run, date))
                .toArray(Double[]::new);
        summary.chart(
                dates,
                List.of(
                        new SummarySheet.Curve(
                                "As it is", "B", path.apply(studies.get(0).current())),
                        new SummarySheet.Curve(
                                "Amended", "C", path.apply(studies.get(0).amended()))));
    }

    private static List<Object> row(Study study, Study.Measure measure) {
        double scale = measure.scale() == Study.Scale.FRACTION ? 100 : 1;
        Function<Double, Object> cell =
                value -> measure.scale() == Study.Scale.COUNT ? (Object) Math.round(value) : (Object) (value * scale);
        return List.of(
                id(study),
                measure.name() + (scale == 1 ? "" : ", %"),
                cell.apply(measure.current()),
                cell.apply(measure.amended()),
                cell.apply(measure.change()));
    }

    private static double level(Run run, LocalDate date) {
        return run.indexOf(date) < 0 ? Double.NaN : run.level(run.indexOf(date));
    }

    private static String id(Study study) {
        return study.current().definition().id();
    }
}
