package org.plumbline.data.read.internal.values;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.plumbline.data.read.internal.cells.CellFault;
import org.plumbline.data.read.internal.cells.Cells;
import org.plumbline.data.read.internal.cells.Line;
import org.plumbline.data.read.internal.cells.RowList;
import org.plumbline.model.Days;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Problem;

/** Reads an event's pay date and its vendor's id. No level depends on them, so one that cannot be read refuses nothing. */
final class DetailColumns {
    private final Fields fields;
    private final DateColumn payDates;
    private final boolean hasIds;
    private final RowList unreadable = new RowList();

    DetailColumns(Fields fields) {
        this.fields = fields;
        payDates = new DateColumn(fields.table(), fields.column("pay_date"));
        hasIds = fields.has("event_id") && !countsRows(fields);
        fields.pass.atTheEnd.add(this::report);
    }

    /** Whether the ids only run 1, 2, 3, as they would again in the next file. */
    private static boolean countsRows(Fields fields) {
        List<String> ids = new ArrayList<>();
        fields.table().scan(line -> ids.add(fields.text(line, "event_id")) && ids.size() < 1000);
        ids.removeIf(String::isEmpty);
        return ids.size() > 1
                && IntStream.of(0, 1)
                        .anyMatch(first -> IntStream.range(0, ids.size())
                                .allMatch(at -> ids.get(at).equals(String.valueOf(first + at))));
    }

    String eventId(Line line, String instrument) {
        String id = hasIds ? fields.text(line, "event_id").replaceAll("\\p{Cntrl}+", " ") : "";
        return Cells.isNoValue(id) || Cells.isError(id) || id.equals("0") || id.equalsIgnoreCase(instrument) ? "" : id;
    }

    @Nullable
    LocalDate payDate(Line line) {
        if (Cells.isNoValue(line.cell(payDates.column))) return null;
        try {
            return Days.date(payDates.asWritten(line, fields.date("ex_date")));
        } catch (CellFault fault) {
            unreadable.add(line.number);
            return null;
        }
    }

    private void report() {
        if (unreadable.count() == 0) return;
        fields.pass.remarks.note(Problem.of(
                        Fault.PASSED_OVER,
                        "{column} holds no clear date in {rows}, so no pay date is stored there.",
                        fields.table().title(payDates.column),
                        unreadable.toString())
                .at(fields.table().place()));
    }
}
