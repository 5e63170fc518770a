package org.plumbline.data.report;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.plumbline.data.Disk;
import org.plumbline.data.State;
import org.plumbline.data.Workspace;
import org.plumbline.data.happenings.internal.Span;
import org.plumbline.data.happenings.internal.Topic;
import org.plumbline.data.report.internal.HappeningSheets.Shared;
import org.plumbline.data.report.internal.IndexRecord;
import org.plumbline.data.report.internal.PackContents;
import org.plumbline.data.report.internal.PublishedPath;
import org.plumbline.data.report.internal.RecordTable;
import org.plumbline.data.report.internal.Spreadsheet;
import org.plumbline.data.report.internal.TableSheet;
import org.plumbline.data.report.internal.TableSheet.Column;
import org.plumbline.model.Progress;

/**
 * The committee pack: a period of every published index, with the exceptions first.
 *
 * @param from null for each index's start
 * @param to null for the last close
 * @deprecated For Plumbline's own use. See the supported API in the manual.
 */
@Deprecated
public record Pack(
        Workspace workspace,
        State state,
        @Nullable LocalDate from,
        @Nullable LocalDate to) {

    /** Writes the file whole or not at all. An index that cannot be calculated is an exception, and stops no other. */
    public void write(Path file, Progress progress) {
        Spreadsheet.requireClosed(file);
        Spreadsheet.warmUp();
        PackContents contents = new PackContents(workspace, state, from, to, progress);
        PackSummary summary = new PackSummary(workspace, state, contents);
        Disk.writeWhole(file, out -> {
            try (Spreadsheet spreadsheet =
                    new Spreadsheet(period(contents.span()), state.isSynthetic() ? Spreadsheet.SYNTHETIC : "")) {
                spreadsheet.printsWhole = true;
                summary.write(spreadsheet);
                new RecordTable(contents.records()).writeSheet(spreadsheet);
                contents.happenings().write(spreadsheet);
                contents.writeCompliance(spreadsheet);
                indices(spreadsheet, contents);
                summary.writeLevels(spreadsheet);
                spreadsheet.write(out, List.of());
            }
        });
    }

    private String period(Span span) {
        if (span.from().isAfter(span.to())) return "From " + from + ", after the last close of " + span.to();
        return (from == null ? "From the start" : from.toString()) + " to " + span.to()
                + (to != null && to.isAfter(span.to()) ? ", the last close" : "");
    }

    private static void indices(Spreadsheet spreadsheet, PackContents contents) {
        List<IndexRecord> ranking = contents.ranking();
        List<Shared> rows = contents.happenings().rows();
        TableSheet sheet = spreadsheet.table(
                "Indices",
                "On the published levels, up to each index's last published day in the period. Rebalances are counted in days."
                        + " Each index's own report recomputes its levels.",
                Column.text("Index"),
                Column.text("Name").atMost(48),
                Column.text("Currency"),
                Column.date("Last day"),
                Column.number("Last level", 2),
                Column.percent("Return"),
                Column.percent("Volatility"),
                Column.percent("Largest fall"),
                Column.number("Rebalances", 0),
                Column.date("Published to"),
                Column.number("Exceptions", 0),
                Column.number("Rank", 0));
        for (IndexRecord index : contents.records()) {
            PublishedPath path = index.path();
            sheet.add(
                    index.id(),
                    index.rules().name() + (index.isBackTested() ? " (in part back-tested)" : ""),
                    index.rules().currency(),
                    path.levels().isEmpty() ? "" : path.levels().lastKey(),
                    path.lastLevel(),
                    path.totalReturn(),
                    path.volatility(),
                    path.largestFall(),
                    index.rebalances(),
                    index.publishedTo().<Object>map(date -> date).orElse(""),
                    rows.stream()
                            .filter(row -> row.indices().contains(index.id())
                                    && row.happening().topic().weight() != Topic.Weight.NOTE)
                            .count(),
                    index.whyUnranked().isEmpty() ? (Object) (ranking.indexOf(index) + 1) : index.whyUnranked());
        }
    }
}
