package org.plumbline.data.read.internal.weights;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.poi.ss.util.CellReference;
import org.plumbline.data.read.ReadOptions;
import org.plumbline.data.read.ReadOptions.Option;
import org.plumbline.data.read.internal.WeightTable;
import org.plumbline.data.read.internal.layout.Headers;
import org.plumbline.data.read.internal.layout.Table;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.review.WeightRow;
import org.plumbline.model.review.internal.FileOrigin;

/** Reads a selection party's file. */
public final class WeightReader {
    private WeightReader() {}

    /** Refuses a file that cannot be opened. */
    public static WeightReading read(String name, byte[] content, ReadOptions options, Expectation expectation) {
        WeightTable read = WeightTable.read(name, content, options);
        Table table = read.table();
        int column = new Headers.Names(table).one("weight");
        List<Page.Row> rows = new ArrayList<>();
        table.grid().scan(line -> {
            List<Page.Cell> cells = new ArrayList<>();
            for (String text : line.texts(line.width())) {
                Page.Use use = line.number == table.header().number
                        ? Page.Use.HEADER
                        : line.number > table.header().number && cells.size() == column
                                ? Page.Use.WEIGHT
                                : Page.Use.NONE;
                cells.add(new Page.Cell(text, use));
            }
            return rows.add(new Page.Row(line.number, false, cells));
        });
        Map<Integer, Problem> faults = new HashMap<>();
        read.rows().forEach(row -> read.faultOf(row).ifPresent(fault -> faults.put(row.row(), fault)));
        String sheet = table.grid().name();
        Candidate only = new Candidate(
                new FileOrigin("", sheet, table.title(column), CellReference.convertNumToColString(column)),
                0,
                column,
                read.rows().stream().mapToDouble(WeightRow::weight).filter(Double::isFinite).sum(),
                table.grid().isHidden(),
                expectation.repeatsWeightsInForce(read.rows()),
                options.with(Option.SHEET, sheet).with(Option.COLUMN, table.title(column)));
        return new WeightReading(
                table.where(),
                List.of(new Page("", sheet, table.grid().isHidden(), Set.of(), rows)),
                List.of(only),
                Optional.of(only),
                read.rows(),
                faults,
                List.of(),
                List.of(),
                read.notes(),
                Optional.empty());
    }

    /** What to read the file with so that any column of any page is taken. Both count from 0. */
    public static ReadOptions optionsFor(WeightReading reading, int page, int column, ReadOptions given) {
        return given.with(Option.SHEET, reading.pages().get(page).sheet())
                .with(Option.COLUMN, CellReference.convertNumToColString(column));
    }
}
