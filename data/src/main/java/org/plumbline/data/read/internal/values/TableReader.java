package org.plumbline.data.read.internal.values;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.data.facts.Batch;
import org.plumbline.data.facts.Kind;
import org.plumbline.data.read.Preview;
import org.plumbline.data.read.ReadOptions;
import org.plumbline.data.read.ReadOptions.Option;
import org.plumbline.data.read.internal.cells.Document;
import org.plumbline.data.read.internal.cells.Grid;
import org.plumbline.data.read.internal.cells.Line;
import org.plumbline.data.read.internal.cells.RowList;
import org.plumbline.data.read.internal.layout.EventHeaders;
import org.plumbline.data.read.internal.layout.Known;
import org.plumbline.data.read.internal.layout.Layout;
import org.plumbline.data.read.internal.layout.Layouts;
import org.plumbline.data.read.internal.layout.Shape;
import org.plumbline.data.read.internal.layout.Table;
import org.plumbline.data.read.internal.outcome.Flags;
import org.plumbline.data.read.internal.outcome.ReadDetails;
import org.plumbline.model.Parallel;
import org.plumbline.model.Progress;
import org.plumbline.model.Words;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Measure;
import org.plumbline.model.internal.problem.Phrase;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.internal.problem.Term;

/** Reads the rows of one layout into a batch, and accounts for every row and column that it does not store. */
public final class TableReader {
    private static final int PREVIEW_ROWS = 40;

    private final Layout layout;
    private final Table table;
    private final Known known;
    private final Remarks remarks;
    private final Zeros zeros = new Zeros();
    private final List<TablePass> passes;
    private final List<Grid> parts;
    private final List<Problem> problems = new ArrayList<>();
    private final Map<Integer, String> numberForms = new TreeMap<>();

    /** {@code file} is the file's position in the batch. */
    public TableReader(Layout layout, Known known, Remarks remarks, int file, DateOrder dateOrder) {
        this.known = known;
        this.layout = layout;
        this.table = layout.table();
        this.remarks = remarks;
        boolean halves = layout.shape() == Shape.LONG
                && layout.kind() != Kind.FUNDAMENTALS
                && !EventHeaders.isOfEvents(layout.kind());
        parts = halves ? table.grid().parts() : List.of(table.grid());
        passes = parts.stream()
                .map(part -> new TablePass(new PassState(layout, known, remarks, file, dateOrder)))
                .toList();
    }

    /** {@code held} counts the values of the whole import. */
    public Batch read(AtomicLong held, Progress progress) {
        Parallel.forEach(
                IntStream.range(0, parts.size()).boxed().toList(),
                at -> passes.get(at).read(parts.get(at), at == parts.size() - 1, held, progress));
        passes.forEach(pass -> zeros.addAll(pass.state.zeros));
        reportBadCells();
        reportMixedDecimalMarks();
        Batch batch = new Batch();
        batch.addAll(passes.stream().map(pass -> pass.state.batch).toList());
        if (problems.isEmpty()) reportAssumptions(batch);
        return batch;
    }

    /** Why the table cannot be imported; empty if it can. */
    public List<Problem> problems() {
        return List.copyOf(problems);
    }

    /** The problems of the cells that the preview shows as bad. */
    public Map<ReadDetails.Cell, Problem> cellProblems() {
        Map<ReadDetails.Cell, Problem> found = new HashMap<>();
        for (TablePass.BadCell cell : badCells())
            found.putIfAbsent(
                    new ReadDetails.Cell(cell.line().number, cell.fault().column),
                    table.describe(cell.line(), cell.fault()));
        return found;
    }

    public Preview preview(Path path, List<String> sheets) {
        Map<String, String> mapping = new LinkedHashMap<>();
        if (layout.bindings().size() == 1)
            layout.bindings()
                    .get(0)
                    .columns()
                    .forEach((field, column) -> mapping.put(field, column < Line.SUPPLIED ? table.title(column) : ""));
        return new Preview(
                path,
                table.where(),
                sheets,
                table.grid().name(),
                layout.kind(),
                Words.label(layout.shape()),
                table.titles(),
                mapping,
                passes.get(0).dateForm(),
                numberForms.values().stream().findFirst().orElse(""),
                rowCount(),
                rows(table, badCells()),
                Problem.texts(problems));
    }

    /** The preview of a table that was not understood. */
    public static Preview unread(Path path, Document document, Grid grid, List<Problem> problems) {
        List<Line> head = grid.head();
        Table table = new Table(
                grid,
                document.where(grid),
                head.isEmpty() ? new Line(0, new String[0]) : Layouts.likelyHeader(head),
                ReadOptions.NONE);
        return new Preview(
                path,
                table.where(),
                document.sheetNames(),
                grid.name(),
                null,
                "",
                table.titles(),
                Map.of(),
                "",
                "",
                0,
                rows(table, List.of()),
                Problem.texts(problems));
    }

    private void reportBadCells() {
        badCells().forEach(cell -> problems.add(table.describe(cell.line(), cell.fault())));
        if (zeros.areMost() && zeros.count > 1)
            problems.add(Problem.of(
                            Fault.INVALID,
                            "{file} has 0 for {zeros} of its {values}, which is too many to drop as untraded.",
                            table.place(),
                            zeros.count,
                            Measure.count(zeros.count + zeros.others, "value"))
                    .advise("Fetch the file again, or check that the right column is read."));
        long count = passes.stream().mapToLong(pass -> pass.faultCount).sum();
        if (count <= problems.size()) return;
        Measure more = Measure.count(count - problems.size(), "more bad cell");
        problems.add(
                count >= TablePass.MOST_FAULTS
                        ? Problem.of(Fault.INVALID, "{file} has over {cells}.", table.place(), more)
                        : Problem.of(Fault.INVALID, "{file} has {cells}.", table.place(), more));
    }

    /** Each part of a large file settles its decimal marks alone, so the parts can disagree. */
    private void reportMixedDecimalMarks() {
        for (TablePass pass : passes) {
            pass.numberForms().forEach((column, form) -> {
                if (!numberForms.computeIfAbsent(column, key -> form).equals(form))
                    problems.add(Problem.of(
                                    Fault.CONFLICT,
                                    "{place} has decimal points and decimal commas.",
                                    table.place().column(table.title(column)))
                            .advise("Write all its numbers in one form."));
            });
        }
    }

    private void reportAssumptions(Batch batch) {
        layout.notes().forEach(remarks::note);
        table.grid().remarks().forEach(remark -> remarks.warn(remark.at(table.place())));
        reportDroppedRows();
        reportZeros();
        reportFilteredRows();
        dateColumns()
                .filter(DateColumn::isRecalled)
                .findFirst()
                .ifPresent(dates -> remarks.note(Problem.of(
                                Fault.ASSUMED,
                                "its dates could have the day or the month first. They were read {order}, as another file with this header and such a name had them.",
                                dates.form())
                        .at(table.place())
                        .advise("If that is wrong, say so with {flag}.", Flags.of(Option.DATES))));
        if (dateColumns().anyMatch(DateColumn::isDoubtful))
            remarks.warn(Problem.of(
                            Fault.ASSUMED,
                            "the remembered order of day and month puts dates on a weekend, and the other order would not.")
                    .at(table.place())
                    .advise("Check the dates, and give their order with {flag}.", Flags.of(Option.DATES)));
        if (dateColumns().anyMatch(DateColumn::hasShifted))
            note(
                    Problem.of(
                            Fault.ASSUMED,
                            "some time stamps fall on another date where the instruments trade, and were stored under that one."));
        new UnusedColumns(layout, remarks, passes.get(0).state.consulted).report();
        if (layout.kind() == Kind.PRICES) new AdjustedCloses(layout, batch, remarks).restore();
    }

    private void reportDroppedRows() {
        RowList passedOver = gathered(pass -> pass.passedOver);
        if (passedOver.count() > 0)
            note(Problem.of(Fault.PASSED_OVER, "passed over {rows} as totals or remarks.", passedOver.toString()));
        RowList empty = gathered(pass -> pass.empty);
        if (empty.count() == 0) return;
        Phrase dropped = Phrase.of(
                "{count} with no value {was} dropped",
                Measure.count(empty.count(), "row"),
                empty.count() == 1 ? "was" : "were");
        // The rows of a transposed table are columns of the file, so their numbers would mislead.
        note(
                layout.shape() == Shape.TRANSPOSED
                        ? Problem.of(Fault.PASSED_OVER, "{dropped}.", dropped)
                        : Problem.of(Fault.PASSED_OVER, "{dropped}: {rows}.", dropped, empty.toString()));
    }

    /** A 0 for an instrument that the workspace knows may leave an index without a close, so it is a warning. */
    private void reportZeros() {
        if (zeros.count == 0) return;
        List<String> names = zeros.names.stream()
                .sorted(Comparator.comparing(name -> !isInUse(name)))
                .toList();
        Problem dropped = Problem.of(
                        Fault.PASSED_OVER,
                        "{count} of 0 {was} dropped, for {names}: {rows}.",
                        Measure.count(zeros.count, layout.kind() == Kind.PRICES ? "close" : "value"),
                        zeros.count == 1 ? "was" : "were",
                        Words.some(names, 8),
                        zeros.rows.toString())
                .at(table.place());
        if (isInUse(names.get(0))) remarks.warn(dropped);
        else remarks.note(dropped);
    }

    private boolean isInUse(String name) {
        return layout.kind() != Kind.PRICES
                || known.instruments().find(name).isPresent()
                || known.holds().test(name);
    }

    /** The order of day and month that the user or the table's own dates gave; empty if neither did. */
    public String settledDateOrder() {
        List<String> orders = dateColumns()
                .filter(DateColumn::isSettled)
                .map(DateColumn::form)
                .distinct()
                .toList();
        return orders.size() == 1 ? orders.get(0) : "";
    }

    private Stream<DateColumn> dateColumns() {
        return passes.stream().flatMap(pass -> pass.state.dates.values().stream());
    }

    private void reportFilteredRows() {
        RowList leftOut = gathered(pass -> pass.leftOut);
        if (leftOut.count() == 0) return;
        Term filter = Flags.of(Option.WHERE);
        if (rowCount() == 0)
            problems.add(Problem.of(Fault.NOT_FOUND, "{file} has no row that {flag} keeps.", table.place(), filter)
                    .advise("Check the value."));
        else
            note(Problem.of(
                    Fault.PASSED_OVER,
                    "{flag} left out {count}: {rows}.",
                    filter,
                    Measure.count(leftOut.count(), "row"),
                    leftOut.toString()));
    }

    private void note(Problem note) {
        remarks.note(note.at(table.place()));
    }

    private long rowCount() {
        return passes.stream().mapToLong(pass -> pass.rows).sum();
    }

    private List<TablePass.BadCell> badCells() {
        return Stream.concat(
                        passes.stream().flatMap(pass -> pass.faults.stream()),
                        zeros.areMost() ? zeros.cells.stream() : Stream.empty())
                .toList();
    }

    private RowList gathered(Function<TablePass, RowList> rows) {
        RowList all = new RowList();
        passes.stream().map(rows).forEach(all::addAll);
        return all;
    }

    private static List<Preview.PreviewRow> rows(Table table, List<TablePass.BadCell> faults) {
        Map<Integer, Line> lines = new TreeMap<>();
        table.scan(line -> lines.put(line.number, line) == null && lines.size() < PREVIEW_ROWS);
        faults.forEach(fault -> lines.put(fault.line().number, fault.line()));
        return lines.values().stream()
                .map(line -> new Preview.PreviewRow(
                        line.number,
                        line.texts(table.header().width()),
                        faults.stream()
                                .filter(fault -> fault.line().number == line.number)
                                .collect(Collectors.toMap(
                                        cell -> cell.fault().column,
                                        cell -> table.describe(line, cell.fault())
                                                .toString(),
                                        (one, other) -> one))))
                .toList();
    }
}
