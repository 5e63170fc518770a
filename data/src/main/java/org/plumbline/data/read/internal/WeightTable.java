package org.plumbline.data.read.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.plumbline.data.read.ReadOptions;
import org.plumbline.data.read.ReadOptions.Option;
import org.plumbline.data.read.internal.cells.Document;
import org.plumbline.data.read.internal.cells.Grid;
import org.plumbline.data.read.internal.cells.InputFile;
import org.plumbline.data.read.internal.layout.Headers;
import org.plumbline.data.read.internal.layout.Layouts;
import org.plumbline.data.read.internal.layout.NamedColumns;
import org.plumbline.data.read.internal.layout.Table;
import org.plumbline.data.read.internal.outcome.Flags;
import org.plumbline.data.read.internal.weights.NameColumns;
import org.plumbline.data.read.internal.weights.WeightRows;
import org.plumbline.model.Words;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Phrase;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.review.WeightRow;

/**
 * The one table of a holdings file or a weight file whose headers leave no doubt. A review uses the weight reader,
 * which knows the index and weighs every column.
 */
public final class WeightTable {
    private final Table table;
    private final List<WeightRow> rows;
    private final Map<Integer, Problem> faults;
    private final List<Problem> notes;

    private WeightTable(Table table, List<Problem> notes) {
        WeightRows read =
                new WeightRows(table, NameColumns.of(table), new Headers.Names(table).one("weight"), text -> false);
        this.table = table;
        this.notes = notes;
        rows = read.rows();
        faults = read.faults();
        notes.addAll(read.notes());
    }

    /** Refuses a file that has no table of weights, or several. */
    public static WeightTable read(String name, byte[] content, ReadOptions options) {
        List<Problem> notes = new ArrayList<>();
        return new WeightTable(find(InputFile.of(name, content), options, notes), notes);
    }

    public Table table() {
        return table;
    }

    public List<WeightRow> rows() {
        return List.copyOf(rows);
    }

    /** What was assumed or passed over. */
    public List<Problem> notes() {
        return List.copyOf(notes);
    }

    /** The problem behind {@link WeightRow#fault}. It names the column, and leaves the file and the row to its caller. */
    public Optional<Problem> faultOf(WeightRow row) {
        return Optional.ofNullable(faults.get(row.row()));
    }

    private static Table find(InputFile file, ReadOptions given, List<Problem> notes) {
        String chosen = given.get(Option.COLUMN);
        ReadOptions options = chosen.isEmpty() ? given : given.mapped("weight", chosen);
        List<Table> tables = new ArrayList<>();
        for (Document document : Document.open(file, options, notes)) {
            for (Grid grid : document.chosen(options)) {
                grid.head().stream()
                        .filter(Layouts::couldBeHeader)
                        .map(line -> new Table(grid, document.where(grid), line, options))
                        .filter(table -> new NamedColumns(table).isWeightFile())
                        .findFirst()
                        .ifPresent(tables::add);
            }
        }
        if (tables.isEmpty())
            throw Problem.of(
                            Fault.NOT_FOUND,
                            "{file} has no header with an identifier (id, ISIN, RIC or name) and {weight}.",
                            file.place(),
                            chosen.isEmpty() ? Phrase.of("a weight") : Phrase.of("a column {column}", chosen))
                    .advise("Add one, or name the weight column with {flag}.", Flags.of(Option.COLUMN))
                    .refusal();
        if (tables.size() > 1)
            throw Problem.of(
                            Fault.AMBIGUOUS,
                            "{file} has weights in several places: {places}.",
                            file.place(),
                            Words.some(tables.stream().map(Table::where).toList(), 5))
                    .advise("Choose one with {flag}.", Flags.of(Option.SHEET))
                    .refusal();
        Table table = tables.get(0);
        table.grid().remarks().forEach(remark -> notes.add(remark.at(table.place())));
        return table;
    }
}
