package org.plumbline.data.read.internal.values;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.plumbline.data.read.internal.cells.RowList;
import org.plumbline.data.read.internal.outcome.Flags;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.internal.problem.Term;

/** What was made of the rows of an event file. Each thing is said once, with the rows that it is true of. */
final class EventRemarks {
    private final Fields fields;
    private final Map<List<?>, Remark> remarks = new LinkedHashMap<>();

    private record Remark(boolean warns, Function<String, Problem> aboutRows, RowList rows) {}

    EventRemarks(Fields fields) {
        this.fields = fields;
    }

    void typed(String column, int row) {
        add(
                false,
                List.of("typed", column),
                row,
                rows -> Problem.of(
                        Fault.ASSUMED,
                        "the type of the dividend in {rows} was taken from the column {column}.",
                        rows,
                        column));
    }

    void overridden(String column, Term flag, int row) {
        add(
                true,
                List.of("overridden", column, flag),
                row,
                rows -> Problem.of(
                        Fault.PASSED_OVER,
                        "what the column {column} says in {rows} was not used, because of {flag}.",
                        column,
                        rows,
                        flag));
    }

    void cancelled(int row) {
        add(
                true,
                List.of("cancelled"),
                row,
                rows -> Problem.of(Fault.PASSED_OVER, "what is marked as cancelled is not stored: {rows}.", rows));
    }

    void cancelledElsewhere(int row) {
        add(
                true,
                List.of("elsewhere"),
                row,
                rows -> Problem.of(Fault.PASSED_OVER, "what another row cancels is not stored: {rows}.", rows));
    }

    void estimated(int row) {
        add(
                true,
                List.of("estimated"),
                row,
                rows -> Problem.of(
                                Fault.PASSED_OVER,
                                "estimates are not stored, since an index applies only what is declared: {rows}.",
                                rows)
                        .advise("To store them all the same, give {flag}.", Flags.map("status", "")));
    }

    void proposed(int row) {
        add(
                true,
                List.of("proposed"),
                row,
                rows -> Problem.of(
                                Fault.ASSUMED,
                                "what is proposed or pending is stored, and applies on its ex-date: {rows}.",
                                rows)
                        .advise("Check before then that it is confirmed."));
    }

    void repeated(int row) {
        add(
                false,
                List.of("repeated"),
                row,
                rows -> Problem.of(Fault.PASSED_OVER, "an event that is listed again was counted once: {rows}.", rows));
    }

    void noEvent(int row) {
        add(
                false,
                List.of("no event"),
                row,
                rows -> Problem.of(
                        Fault.PASSED_OVER,
                        "passed over {rows}: a meeting, a new name or the like changes neither shares nor price.",
                        rows));
    }

    void dividend(int row) {
        add(
                false,
                List.of("dividend"),
                row,
                rows -> Problem.of(Fault.ASSUMED, "the cash in {rows} is stored as dividends.", rows));
    }

    void removal(String name, String action, int row) {
        add(
                true,
                List.of("removal", name),
                row,
                rows -> Problem.of(
                                Fault.ASSUMED,
                                "{name} in {rows} was read as {action}, which takes the row's instrument out of its indices.",
                                name,
                                rows,
                                action)
                        .advise("Check that it is not the buyer."));
    }

    void overruled(String column, int row) {
        add(
                true,
                List.of("overruled", column),
                row,
                rows -> Problem.of(
                        Fault.CONFLICT,
                        "the column {column} contradicts the two factors in {rows}. The factors were taken: {fresh} shares for {old}.",
                        column,
                        rows,
                        fields.table().title(fields.column("ratio_new")),
                        fields.table().title(fields.column("ratio_old"))));
    }

    void turned(int row) {
        add(
                true,
                List.of("turned"),
                row,
                rows -> Problem.of(
                                Fault.CONFLICT,
                                "the ratio in {rows} was turned round, since a reverse split leaves fewer shares and a sub-division more.",
                                rows)
                        .advise("Check it against the announcement."));
    }

    void ordered(boolean oldFirst, int row) {
        add(
                true,
                List.of("ordered", oldFirst),
                row,
                rows -> oldFirst
                        ? Problem.of(
                                Fault.ASSUMED,
                                "terms such as 4:1 in {rows} were read as old shares, then new, as is usual in German.",
                                rows)
                        : Problem.of(
                                Fault.ASSUMED,
                                "terms such as 1:2 in {rows} were read as new shares, then those held.",
                                rows));
    }

    private void add(boolean warns, List<?> key, int row, Function<String, Problem> aboutRows) {
        remarks.computeIfAbsent(key, first -> new Remark(warns, aboutRows, new RowList()))
                .rows()
                .add(row);
    }

    void report() {
        for (Remark remark : remarks.values()) {
            Problem problem = remark.aboutRows()
                    .apply(remark.rows().toString())
                    .at(fields.table().place());
            if (remark.warns()) fields.pass.remarks.warn(problem);
            else fields.pass.remarks.note(problem);
        }
    }
}
