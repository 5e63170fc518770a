package org.plumbline.data.read.internal.values;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.plumbline.data.facts.Batch;
import org.plumbline.data.facts.Kind;
import org.plumbline.data.read.Preview;
import org.plumbline.data.read.ReadOptions;
import org.plumbline.data.read.internal.cells.Document;
import org.plumbline.data.read.internal.cells.Grid;
import org.plumbline.data.read.internal.cells.Line;
import org.plumbline.data.read.internal.cells.RowList;
import org.plumbline.data.read.internal.layout.Known;
import org.plumbline.data.read.internal.layout.Layout;
import org.plumbline.data.read.internal.layout.Layouts;
import org.plumbline.data.read.internal.layout.Table;
import org.plumbline.model.Parallel;
import org.plumbline.model.Progress;
import org.plumbline.model.Words;

/** Reads the rows of one layout into a batch, and accounts for every row and column that it does not store. */
public final class TableReader {
    private static final int PREVIEW_ROWS = 40;

    private final Layout layout;
    private final Table table;
    private final Remarks remarks;
    private final List<TablePass> passes;
    private final List<Grid> parts;
    private final List<String> problems = new ArrayList<>();
    private final Map<Integer, String> numberForms = new TreeMap<>();

    /** Takes the file's position in the batch. */
    public TableReader(Layout layout, Known known, Remarks remarks, int file) {
        this.layout = layout;
        this.table = layout.table();
        this.remarks = remarks;
        boolean halves =
                layout.shape().equals("long") && layout.kind() != Kind.FUNDAMENTALS && layout.kind() != Kind.DIVIDENDS;
        parts = halves ? table.grid().parts() : List.of(table.grid());
        passes = parts.stream()
                .map(part -> new TablePass(new PassState(layout, known, remarks, file)))
                .toList();
    }

    /** {@code held} counts the values of the whole import. */
    public Batch read(AtomicLong held, Progress progress) {
        Parallel.forEach(
                IntStream.range(0, parts.size()).boxed().toList(),
                at -> passes.get(at).read(parts.get(at), at == parts.size() - 1, held, progress));
        faults().forEach(fault -> problems.add(fault.message()));
        long count = passes.stream().mapToLong(pass -> pass.faultCount).sum();
        if (count > problems.size())
            problems.add(table.where() + " has " + (count >= TablePass.MOST_FAULTS ? "over " : "")
                    + Words.count(count - problems.size(), "more bad cell") + ".");
        for (TablePass pass : passes) {
            pass.numberForms().forEach((column, form) -> {
                if (!numberForms.computeIfAbsent(column, key -> form).equals(form))
                    problems.add(table.where() + ", column " + table.title(column)
                            + " has decimal points and decimal commas. Write all its numbers in one form.");
            });
        }
        Batch batch = new Batch();
        batch.addAll(passes.stream().map(pass -> pass.state.batch).toList());
        if (problems.isEmpty()) account(batch);
        return batch;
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
                layout.shape(),
                table.titles(),
                mapping,
                passes.get(0).dateForm(),
                numberForms.values().stream().findFirst().orElse(""),
                rowCount(),
                rows(table, faults()),
                List.copyOf(problems));
    }

    /** Of a table that was not understood. */
    public static Preview unread(Path path, Document document, Grid grid, List<String> problems) {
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
                problems);
    }

    private void account(Batch batch) {
        layout.notes().forEach(remarks::note);
        table.grid().remarks().forEach(remark -> remarks.warn(table.where() + ": " + remark));
        RowList passedOver = gathered(pass -> pass.passedOver);
        RowList empty = gathered(pass -> pass.empty);
        RowList leftOut = gathered(pass -> pass.leftOut);
        if (passedOver.count() > 0)
            remarks.note(table.where() + ": passed over " + passedOver + " as totals or remarks.");
        if (empty.count() > 0)
            remarks.note(table.where() + ": " + Words.count(empty.count(), "row") + " with no value "
                    + (empty.count() == 1 ? "was" : "were") + " dropped"
                    + (layout.shape().equals("transposed") ? "." : ": " + empty + "."));
        if (leftOut.count() > 0 && rowCount() == 0)
            problems.add(table.where() + " has no row that --where keeps. Check the value.");
        else if (leftOut.count() > 0)
            remarks.note(
                    table.where() + ": --where left out " + Words.count(leftOut.count(), "row") + ": " + leftOut + ".");
        if (passes.stream().flatMap(pass -> pass.state.dates.values().stream()).anyMatch(DateColumn::hasShifted))
            remarks.note(
                    table.where()
                            + ": some time stamps fall on another date where the instruments trade, and were stored under that one.");
        new UnusedColumns(layout, remarks).name();
        if (layout.kind() == Kind.PRICES) new AdjustedCloses(layout, batch, remarks).mend();
    }

    private long rowCount() {
        return passes.stream().mapToLong(pass -> pass.rows).sum();
    }

    private List<TablePass.Fault> faults() {
        return passes.stream().flatMap(pass -> pass.faults.stream()).toList();
    }

    private RowList gathered(Function<TablePass, RowList> rows) {
        RowList all = new RowList();
        passes.stream().map(rows).forEach(all::addAll);
        return all;
    }

    private static List<Preview.PreviewRow> rows(Table table, List<TablePass.Fault> faults) {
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
                                        TablePass.Fault::column, TablePass.Fault::message, (one, other) -> one))))
                .toList();
    }
}
