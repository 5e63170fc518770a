package org.plumbline.data.report.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.plumbline.data.State;
import org.plumbline.data.happenings.internal.FileDue;
import org.plumbline.data.happenings.internal.Happenings;
import org.plumbline.data.happenings.internal.IndexCompliance;
import org.plumbline.data.happenings.internal.Span;
import org.plumbline.data.report.internal.TableSheet.Column;
import org.plumbline.model.definition.Definition;
import org.plumbline.model.formula.Run;
import org.plumbline.model.review.internal.compliance.LimitLine;
import org.plumbline.model.review.internal.compliance.LimitLine.Result;

/** The sheet Compliance, and the two that hold its detail: Limits and Files due. Each is left out when it has nothing to say. */
public final class ComplianceSheets {
    private ComplianceSheets() {}

    /** A what-if has no published levels, so its volatility is that of its own. */
    public static void write(
            Spreadsheet spreadsheet, State state, Happenings happenings, Span span, List<Run> runs, boolean isWhatIf) {
        write(spreadsheet, state, happenings, span, runs, isWhatIf, List.of());
    }

    /** The same where some indices could not be calculated to the period's end, so that their limits were not all tested. */
    public static void write(
            Spreadsheet spreadsheet,
            State state,
            Happenings happenings,
            Span span,
            List<Run> runs,
            boolean isWhatIf,
            List<String> uncalculated) {
        List<IndexCompliance> indices =
                runs.stream().map(run -> happenings.compliance(span, run)).toList();
        ComplianceOverview.write(
                spreadsheet,
                indices,
                uncalculated,
                index -> isWhatIf ? date -> Double.NaN : state.published(index)::levelOn);
        limits(spreadsheet, indices);
        files(spreadsheet, indices);
    }

    private static void limits(Spreadsheet spreadsheet, List<IndexCompliance> indices) {
        // What the return variants of an index share stands once.
        Map<Definition, Map<LimitLine, List<String>>> families = new LinkedHashMap<>();
        for (IndexCompliance index : indices) {
            Map<LimitLine, List<String>> lines =
                    families.computeIfAbsent(index.run().definition().withoutVariant(), first -> new LinkedHashMap<>());
            for (LimitLine line : index.limits().lines())
                lines.computeIfAbsent(line, first -> new ArrayList<>()).add(index.index());
        }
        spreadsheet.tableOf(
                "Limits",
                "What needs attention comes first, and then the newest. The end is the close before the next rebalance's trades, or the period's last."
                        + " Where a bound is on each member, the value is that of the member nearest to it.",
                families.values().stream()
                        .flatMap(lines -> lines.entrySet().stream())
                        .sorted(Map.Entry.comparingByKey(Comparator.<LimitLine, Result>comparing(
                                        line -> line.result().needsAttention() ? line.result() : Result.MET)
                                .thenComparing(LimitLine::rebalance, Comparator.reverseOrder())))
                        .toList(),
                shared -> row(String.join(", ", shared.getValue()), shared.getKey()),
                text("Index", 21),
                date("Rebalance"),
                text("Limit", 28),
                text("Bound", 21),
                text("When set", 22),
                text("After the rebalance", 20),
                text("At the end", 20),
                date("End"),
                text("Result", 11),
                text("Explanation", 38));
    }

    private static List<Object> row(String indices, LimitLine line) {
        return List.of(
                indices,
                line.rebalance(),
                line.limit(),
                line.bound(),
                line.whenSet(),
                line.after(),
                line.atEnd(),
                line.atEnd().isEmpty() ? "" : line.heldTo(),
                line.result().title(),
                line.note());
    }

    /** Rows of several lines are told apart by a rule. */
    private static Column text(String title, int widest) {
        return new Column(title, Styles.TEXT, Styles.Look.RULED).atMost(widest);
    }

    private static Column date(String title) {
        return new Column(title, Styles.DATE, Styles.Look.RULED);
    }

    private static void files(Spreadsheet spreadsheet, List<IndexCompliance> indices) {
        spreadsheet.tableOf(
                "Files due",
                "The selection party's file for each rebalance, with the newest first.",
                indices.stream()
                        .flatMap(index -> index.files().stream().map(due -> Map.entry(index.index(), due)))
                        .sorted(Comparator.comparing(due -> due.getValue().rebalance(), Comparator.reverseOrder()))
                        .toList(),
                due -> row(due.getKey(), due.getValue()),
                Column.text("Index"),
                Column.date("Rebalance"),
                Column.date("Due by"),
                Column.date("Received"),
                Column.text("Result"),
                Column.text("What applied").atMost(36),
                Column.text("Files rejected").atMost(30));
    }

    private static List<Object> row(String index, FileDue due) {
        return List.of(
                index,
                due.rebalance(),
                due.dueBy(),
                due.received().<Object>map(date -> date).orElse(""),
                switch (due.arrival()) {
                    case ON_TIME -> "On time";
                    case LATE -> "Late";
                    case UNDATED -> "Undated";
                    case NONE -> "No approved file";
                },
                due.fallback()
                        .map(fallback -> switch (fallback) {
                            case DEFAULT -> "The default weights";
                            case LAST -> "The last approved weights";
                            case KEEP -> "The holdings were kept";
                        })
                        .orElse(due.file() + (due.isExtraordinary() ? ", in an extraordinary rebalance" : "")),
                String.join(", ", due.rejected()));
    }
}
