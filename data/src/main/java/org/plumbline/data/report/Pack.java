package org.plumbline.data.report;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import org.jspecify.annotations.Nullable;
import org.plumbline.data.Disk;
import org.plumbline.data.State;
import org.plumbline.data.Workspace;
import org.plumbline.data.close.DailyClose;
import org.plumbline.data.internal.Runs;
import org.plumbline.data.report.internal.Spreadsheet;
import org.plumbline.data.report.internal.Styles;
import org.plumbline.data.report.internal.TableSheet.Column;
import org.plumbline.model.Progress;
import org.plumbline.model.Words;
import org.plumbline.model.definition.Definition;
import org.plumbline.model.formula.Run;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Problem;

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
    private static final Map<Exceptions.Type, String> TITLES = Map.of(
            Exceptions.Type.NOT_CALCULATED,
            "Not calculated",
            Exceptions.Type.HELD_AND_ACCEPTED,
            "Held and accepted",
            Exceptions.Type.RESTATEMENT,
            "Restatement",
            Exceptions.Type.CARRIED_FORWARD,
            "Correction carried forward",
            Exceptions.Type.LOOSENING,
            "Control loosened",
            Exceptions.Type.HOLD,
            "Held by hand",
            Exceptions.Type.AMENDMENT,
            "Amendment",
            Exceptions.Type.DECISION,
            "Decision",
            Exceptions.Type.WEIGHT_FILE,
            "Weight file",
            Exceptions.Type.BREAK,
            "Break");

    /** Writes the file whole or not at all. An index that cannot be calculated is an exception, and stops no other. */
    public void write(Path file, Progress progress) {
        Spreadsheet.requireClosed(file);
        LocalDate last = to != null ? to : DailyClose.latestDay(state);
        Map<String, LocalDate> published = new HashMap<>();
        workspace
                .oversight()
                .publications(state)
                .forEach(made ->
                        published.merge(made.index(), made.to(), BinaryOperator.maxBy(Comparator.naturalOrder())));
        if (published.isEmpty())
            throw Problem.of(Fault.NOT_FOUND, "no index has been published, and a pack is about those that have.")
                    .advise("Close a day first, or report on an index by name.")
                    .refusal();
        Map<String, LocalDate> lastDays = new LinkedHashMap<>();
        state.catalog().ids().stream()
                .filter(id -> published.containsKey(id)
                        && !state.catalog().definition(id).start().isAfter(last))
                .forEach(id -> lastDays.put(id, last));
        List<Period> periods = new ArrayList<>();
        // What a family shares stands once.
        Map<Exceptions.Item, List<String>> exceptions = new LinkedHashMap<>();
        new Runs(state, Map.of(), progress).all(lastDays).forEach((id, attempt) -> {
            Run run = attempt.run();
            if (run != null && from != null && run.lastDate().isBefore(from)) return;
            List<Exceptions.Item> items = new ArrayList<>();
            if (run == null) {
                items.add(new Exceptions.Item(Exceptions.Type.NOT_CALCULATED, last, attempt.problem(), "", ""));
                items.addAll(new Exceptions(workspace, state, id, from == null ? LocalDate.MIN : from, last).all(null));
            } else {
                Period period = Period.of(run, from);
                periods.add(period);
                items.addAll(new Exceptions(workspace, state, id, period.from(), period.to()).all(run));
            }
            items.stream()
                    .distinct()
                    .forEach(item -> exceptions
                            .computeIfAbsent(item, first -> new ArrayList<>())
                            .add(id));
        });
        String span = (from == null ? "From the start" : from.toString()) + " to " + last;
        Disk.writeWhole(file, out -> {
            try (Spreadsheet spreadsheet = new Spreadsheet(span, state.isSynthetic() ? Spreadsheet.SYNTHETIC : "")) {
                spreadsheet.printsWhole = true;
                summary(spreadsheet, span, periods, exceptions);
                spreadsheet.tableOf(
                        "Exceptions",
                        "By kind, and then by date.",
                        exceptions.keySet().stream()
                                .sorted(Comparator.comparing(Exceptions.Item::type)
                                        .thenComparing(Exceptions.Item::date))
                                .toList(),
                        item -> List.of(
                                title(item.type()),
                                item.date(),
                                String.join(", ", exceptions.getOrDefault(item, List.of())),
                                item.what(),
                                item.reason(),
                                item.who()),
                        Column.text("Kind"),
                        Column.date("Date"),
                        Column.text("Indices"),
                        Column.text("What"),
                        Column.text("Reason"),
                        Column.text("By"));
                spreadsheet.tableOf(
                        "Indices",
                        "Each index's own report recomputes its levels. Rebalances are counted in days.",
                        periods,
                        period -> row(
                                period,
                                published.getOrDefault(period.definition().id(), last),
                                exceptions.values().stream()
                                        .filter(ids ->
                                                ids.contains(period.definition().id()))
                                        .count()),
                        Column.text("Index"),
                        Column.text("Name"),
                        Column.text("Currency"),
                        Column.date("Last day"),
                        Column.number("Last level", 2),
                        Column.percent("Return"),
                        Column.percent("Volatility"),
                        Column.percent("Largest fall"),
                        Column.number("Rebalances", 0),
                        Column.date("Published to"),
                        Column.number("Exceptions", 0));
                spreadsheet.write(out, List.of());
            }
        });
    }

    private void summary(
            Spreadsheet spreadsheet, String span, List<Period> periods, Map<Exceptions.Item, List<String>> exceptions) {
        SummarySheet summary = new SummarySheet(spreadsheet, 27, 15, 6, 31, 15);
        summary.title(
                "Committee pack",
                span + ", for " + periods.size() + " published " + (periods.size() == 1 ? "index" : "indices"));
        List<String> losses = workspace.losses().all();
        if (!losses.isEmpty()) summary.list("Lost records, which this pack cannot count", losses);
        summary.heading("Exceptions");
        for (Exceptions.Type type : Exceptions.Type.values()) {
            List<Map.Entry<Exceptions.Item, List<String>>> found = exceptions.entrySet().stream()
                    .filter(item -> item.getKey().type() == type)
                    .toList();
            if (found.isEmpty() && type == Exceptions.Type.NOT_CALCULATED) continue;
            summary.fact(
                    title(type),
                    found.isEmpty()
                            ? "None"
                            : found.size() + ", of "
                                    + Words.some(
                                            found.stream()
                                                    .flatMap(item -> item.getValue().stream())
                                                    .distinct()
                                                    .toList(),
                                            6));
        }
        if (!exceptions.isEmpty())
            summary.attention(
                    exceptions.entrySet().stream()
                            .sorted(Comparator.comparing(item -> item.getKey().type()))
                            .map(item -> Words.some(item.getValue(), 3) + ", "
                                    + item.getKey().date() + ". "
                                    + title(item.getKey().type())
                                    + (item.getKey().who().isEmpty()
                                            ? ""
                                            : " (" + item.getKey().who() + ")") + ": "
                                    + item.getKey().what())
                            .toList(),
                    "the sheet Exceptions");
        List<Map.Entry<String, Double>> returns = periods.stream()
                .map(period -> Map.entry(period.definition().id(), period.totalReturn()))
                .sorted(Map.Entry.comparingByValue())
                .toList();
        List<Map.Entry<String, Double>> best =
                new ArrayList<>(returns.subList(Math.max(returns.size() / 2, returns.size() - 8), returns.size()));
        Collections.reverse(best);
        summary.lists(
                "Highest returns",
                best,
                Styles.PERCENT,
                "Lowest returns",
                returns.subList(0, Math.min(8, returns.size() / 2)),
                Styles.PERCENT);
        summary.footnote(Spreadsheet.provenance(workspace, state));
    }

    private static List<Object> row(Period period, LocalDate publishedTo, long exceptions) {
        Definition rules = period.definition().on(period.to());
        return List.of(
                rules.id(),
                rules.name() + (period.definition().life().isBackTested(period.from()) ? " (in part back-tested)" : ""),
                rules.currency(),
                period.to(),
                period.run().level(period.last()),
                period.totalReturn(),
                period.volatility(),
                period.largestFall(),
                period.rebalances(),
                publishedTo,
                exceptions);
    }

    private static String title(Exceptions.Type type) {
        return requireNonNull(TITLES.get(type));
    }
}
