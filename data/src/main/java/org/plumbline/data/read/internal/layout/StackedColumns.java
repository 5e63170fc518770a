package org.plumbline.data.read.internal.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.plumbline.data.facts.Kind;
import org.plumbline.data.facts.SeriesKey;
import org.plumbline.data.read.ReadOptions;
import org.plumbline.data.read.ReadOptions.Option;
import org.plumbline.data.read.internal.cells.Cells;
import org.plumbline.data.read.internal.cells.Grid;
import org.plumbline.data.read.internal.cells.Line;
import org.plumbline.data.read.internal.outcome.Flags;
import org.plumbline.data.read.internal.outcome.ReadFault;
import org.plumbline.model.Refusal;
import org.plumbline.model.Words;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Problem;

/** The layout of a table whose headers name each column's series, and perhaps its field, apart. */
final class StackedColumns {
    private final Table table;
    private final ReadOptions options;
    private final List<HeaderStack.Column> columns;
    private final List<Problem> notes = new ArrayList<>();

    StackedColumns(Grid grid, String where, ReadOptions options, DatedRows shape, HeaderStack stack) {
        this.options = options;
        this.columns = stack.columns();
        Line nearest = shape.above().get(0);
        String[] titles = new String
                [Math.max(
                        shape.stack().stream().mapToInt(Line::width).max().orElse(0),
                        shape.datesOf().lastKey() + 1)];
        Arrays.setAll(titles, nearest::cell);
        shape.dateColumns().forEach(column -> titles[column] = "Date");
        columns.forEach(column -> titles[column.position()] = column.title());
        table = new Table(grid, where, new Line(nearest.number, titles), options);
        for (Line row : stack.unread()) {
            List<String> cells =
                    row.filled().stream().map(Cells::quoted).distinct().toList();
            notes.add(Problem.of(
                    Fault.PASSED_OVER,
                    "{place} of the header was not read: {cells}.",
                    table.place(row),
                    Words.some(cells, 4)));
        }
    }

    Layout layout(Known known) {
        String wanted = options.get(Option.COLUMN);
        boolean byField = columns.stream().anyMatch(column -> isWord(column, wanted));
        List<HeaderStack.Column> chosen = wanted.isEmpty() || byField ? columns : List.of(column(wanted));
        List<String> names =
                chosen.stream().map(HeaderStack.Column::name).distinct().toList();
        List<List<HeaderStack.Column>> series = wantedSeries(chosen, names, known);
        Kind kind = options.get(Option.KIND).isEmpty() ? kindOf(names, chosen, known) : SeriesKinds.stated(table);
        List<Layout.Binding> bindings = new ArrayList<>();
        for (List<HeaderStack.Column> group : series) {
            HeaderStack.Column value = wanted.isEmpty()
                    ? value(group, kind)
                    : byField ? one(group, column -> isWord(column, wanted)) : group.get(0);
            if (value != null) bindings.add(binding(kind, value, group));
        }
        if (bindings.isEmpty()) throw noValueColumn(kind);
        Vendor vendor = Vendor.of(
                columns.stream().map(column -> Headers.bare(column.word())).collect(Collectors.toSet()));
        return new Layout(
                table,
                kind,
                Shape.WIDE,
                bindings,
                chosen.stream().anyMatch(column -> !column.field().isEmpty()),
                notes,
                vendor);
    }

    /** The columns of each series, or only of the one that --id names. */
    private List<List<HeaderStack.Column>> wantedSeries(
            List<HeaderStack.Column> chosen, List<String> names, Known known) {
        Map<String, List<HeaderStack.Column>> series = new LinkedHashMap<>();
        chosen.forEach(column -> series.computeIfAbsent(column.name() + "\t" + column.dates(), key -> new ArrayList<>())
                .add(column));
        String id = options.get(Option.ID);
        if (!id.isEmpty() && names.size() > 1) {
            series.values()
                    .removeIf(group -> !known.instruments()
                            .idOf(group.get(0).name())
                            .equalsIgnoreCase(known.instruments().idOf(id)));
            if (series.isEmpty())
                throw Problem.of(
                                ReadFault.OTHER_SERIES,
                                "{file} holds the series {names}, and {id} is none of them.",
                                table.place(),
                                Words.some(names, 8),
                                id)
                        .advise("Leave out {flag}, or name one of them.", Flags.of(Option.ID))
                        .refusal();
        }
        return List.copyOf(series.values());
    }

    /** Binds a series' values, and for prices the volumes, dividends and splits among its other columns. */
    private Layout.Binding binding(Kind kind, HeaderStack.Column value, List<HeaderStack.Column> group) {
        Map<String, Integer> bound =
                new HashMap<>(Map.of(kind.required().get(0), value.dates(), Layout.valueField(kind), value.position()));
        for (String field : kind == Kind.PRICES ? List.of(SeriesKey.VOLUME, "dividend", "split") : List.<String>of()) {
            HeaderStack.Column extra = one(group, column -> column.field().equals(field));
            if (extra != null && !extra.equals(value)) bound.put(field, extra.position());
        }
        String id = options.get(Option.ID);
        Map<String, String> constants = new HashMap<>(Map.of(
                Layout.nameField(kind),
                id.isEmpty() ? (kind == Kind.FX ? options.get(Option.BASE) : "") + value.name() : id));
        if (!value.currency().isEmpty() && !Cells.isNoValue(value.currency()))
            constants.put("currency", value.currency());
        if (value.field().equals("adjusted")) constants.put("adjusted", value.title());
        return SeriesKinds.binding(table, kind, bound, constants);
    }

    private Refusal noValueColumn(Kind kind) {
        return Layouts.askForColumn(
                kind == Kind.PRICES
                        ? Problem.of(
                                Fault.NOT_FOUND,
                                "{file} has no column that holds {kind} as they were traded.",
                                table.place(),
                                kind)
                        : Problem.of(Fault.NOT_FOUND, "{file} has no column that holds {kind}.", table.place(), kind),
                columns.stream().map(HeaderStack.Column::word).distinct().toList());
    }

    /** Null if the series has no such column. Adjusted closes are taken only if they are all that it has, and prices were asked for. */
    private HeaderStack.@Nullable Column value(List<HeaderStack.Column> group, Kind kind) {
        if (group.get(0).word().isEmpty()) return one(group, column -> true);
        if (kind == Kind.DIVIDENDS) return one(group, column -> column.field().equals("dividend"));
        int best = group.stream()
                .filter(column -> column.field().equals("close"))
                .mapToInt(column -> Headers.rank("close", column.word()))
                .min()
                .orElse(Integer.MAX_VALUE);
        HeaderStack.Column close =
                one(group, column -> column.field().equals("close") && Headers.rank("close", column.word()) == best);
        boolean takesAdjusted =
                kind == Kind.OFFICIAL || !options.get(Option.KIND).isEmpty();
        return close != null || !takesAdjusted
                ? close
                : one(group, column -> column.field().equals("adjusted"));
    }

    private HeaderStack.@Nullable Column one(List<HeaderStack.Column> group, Predicate<HeaderStack.Column> wanted) {
        List<HeaderStack.Column> found = group.stream().filter(wanted).toList();
        if (found.size() > 1)
            throw Problem.of(
                            Fault.AMBIGUOUS,
                            "{count} columns are headed {column}.",
                            found.size(),
                            found.get(0).title())
                    .at(table.place(table.header()))
                    .advise("Rename or remove all but one.")
                    .refusal();
        return found.isEmpty() ? null : found.get(0);
    }

    private HeaderStack.Column column(String title) {
        int position = table.find(title);
        return columns.stream()
                .filter(column -> column.position() == position)
                .findFirst()
                .orElseThrow(() -> Layouts.askForColumn(
                        Problem.of(Fault.NOT_FOUND, "{file} has no column {column}.", table.place(), title),
                        columns.stream().map(HeaderStack.Column::title).toList()));
    }

    private Kind kindOf(List<String> names, List<HeaderStack.Column> chosen, Known known) {
        Set<String> fields = chosen.stream().map(HeaderStack.Column::field).collect(Collectors.toSet());
        if (fields.equals(Set.of("dividend"))) return Kind.DIVIDENDS;
        return SeriesKinds.byNames(names, known)
                .orElseGet(() -> fields.contains("close") || fields.contains("adjusted")
                        ? Kind.PRICES
                        : SeriesKinds.stated(table));
    }

    private static boolean isWord(HeaderStack.Column column, String wanted) {
        return !wanted.isEmpty() && Cells.folded(column.word()).equals(Cells.folded(wanted));
    }
}
