package org.plumbline.data.read.internal.values;

import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Function;
import org.plumbline.data.facts.Kind;
import org.plumbline.data.facts.internal.MemberRow;
import org.plumbline.data.facts.internal.MemberRow.Says;
import org.plumbline.data.read.ReadOptions;
import org.plumbline.data.read.internal.cells.Cells;
import org.plumbline.data.read.internal.cells.Line;
import org.plumbline.data.read.internal.layout.MemberHeaders;
import org.plumbline.data.read.internal.outcome.Flags;
import org.plumbline.model.Days;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Problem;

/** Reads the rows of a list, in whichever form {@link MemberHeaders} has found. */
final class MemberRows implements Consumer<Line> {
    private final Fields fields;
    private final DateColumn date;
    private final Function<Line, String> list;
    private final Function<Line, String> id;

    MemberRows(Fields fields) {
        this.fields = fields;
        date = fields.date("date");
        list = fields.name("list");
        id = fields.name("id");
        if (!fields.has(MemberHeaders.SPANS)) return;
        if (fields.has("until"))
            fields.pass.remarks.note(Problem.of(
                            Fault.ASSUMED,
                            "each row was read as a member from {start}, with {end} as its first day out.",
                            title("date"),
                            title("until"))
                    .at(fields.table().place()));
        else
            fields.pass.remarks.warn(Problem.of(
                            Fault.ASSUMED,
                            "each row was read as a member from {start} on. The file names none that has left, so its earlier memberships may lack some.",
                            title("date"))
                    .at(fields.table().place()));
    }

    @Override
    public void accept(Line line) {
        int day = fields.has("until") ? date.asWritten(line, fields.date("until")) : date.read(line);
        if (fields.has(MemberHeaders.SPANS)) span(line, day);
        else if (!fields.has("id")) {
            several(line, day, "added", Says.JOINS);
            several(line, day, "removed", Says.LEAVES);
        } else if (fields.has("change")) add(line, id.apply(line), mark(line), day, MemberRow.OPEN);
        else if (isInForce(line, day)) fields.add(Kind.LISTS, listOf(line), id.apply(line), day, 1, null, line, 0);
    }

    private void span(Line line, int day) {
        int until = until(line);
        if (until < day)
            throw fields.fault(
                    "until",
                    Problem.of(Fault.CONFLICT, "is before the member's start, {start}.", Days.date(day))
                            .advise("Correct one of them, or leave the end blank if it is still a member."));
        if (until > day) add(line, id.apply(line), Says.SPAN, day, until);
    }

    private int until(Line line) {
        return MemberHeaders.isOpenEnd(line.cell(fields.column("until")))
                ? MemberRow.OPEN
                : fields.date("until").asWritten(line, date);
    }

    /** A whole membership may also list those who have left, or are yet to join. */
    private boolean isInForce(Line line, int day) {
        return until(line) > day
                && (Cells.isNoValue(line.cell(fields.column("since")))
                        || fields.date("since").asWritten(line, date) <= day);
    }

    private Says mark(Line line) {
        String cell = line.cell(fields.column("change"));
        if (cell.isEmpty() && fields.has(MemberHeaders.UNMARKED_STAY)) return Says.STAYS;
        return MemberHeaders.mark(cell)
                .orElseThrow(() -> fields.fault(
                        "change",
                        Problem.of(Fault.INVALID, "is neither an addition nor a deletion.")
                                .advise(
                                        "Write Add or Delete, or keep only such rows with {flag}.",
                                        Flags.of(ReadOptions.Option.WHERE))));
    }

    /** A cell may hold several ids, perhaps as a script prints a list. A space does not part them: AA1 US is one. */
    private void several(Line line, int day, String field, Says says) {
        for (String written : List.of(fields.optionalName(line, field).split("[,;|]"))) {
            String member = written.replaceAll("^[\\s\\['\"]+|[\\s\\]'\"]+$", "");
            if (!member.isEmpty()) add(line, member, says, day, MemberRow.OPEN);
        }
    }

    private void add(Line line, String member, Says says, int day, int until) {
        fields.pass
                .batch
                .memberRows()
                .add(new MemberRow(listOf(line), member, says, day, until, fields.file(), line.number));
        fields.pass.values++;
    }

    private String listOf(Line line) {
        return list.apply(line).toUpperCase(Locale.ROOT);
    }

    private String title(String field) {
        return fields.table().title(fields.column(field));
    }
}
