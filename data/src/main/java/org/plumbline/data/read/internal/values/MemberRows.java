package org.plumbline.data.read.internal.values;

import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.plumbline.data.facts.Kind;
import org.plumbline.data.facts.internal.MemberRow;
import org.plumbline.data.facts.internal.MemberRow.Says;
import org.plumbline.data.read.ReadOptions;
import org.plumbline.data.read.internal.cells.CellFault;
import org.plumbline.data.read.internal.cells.Cells;
import org.plumbline.data.read.internal.cells.Line;
import org.plumbline.data.read.internal.layout.Headers;
import org.plumbline.data.read.internal.layout.MemberHeaders;
import org.plumbline.data.read.internal.layout.MemberHeadings;
import org.plumbline.data.read.internal.layout.Wording;
import org.plumbline.data.read.internal.layout.Wording.Sense;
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
    private final @Nullable MemberHeadings headings;
    private final boolean endsOnLastDay;

    MemberRows(Fields fields) {
        this.fields = fields;
        date = fields.date("date");
        list = fields.name("list");
        id = fields.name("id");
        headings = fields.has(MemberHeaders.HEADED)
                ? new MemberHeadings(fields.table(), fields.column("date") < Line.SUPPLIED)
                : null;
        endsOnLastDay = Headers.is("last_day_in", title("until"))
                || Headers.bare(title("until"))
                        .matches(".+(incl|inclusive|included|inklusive|inkl|einschliesslich|inclus|incluso)");
        if (Headers.is("may_be_last_day", title("until")))
            fields.pass.remarks.warn(Problem.of(
                            Fault.ASSUMED,
                            "the column {end} was read as the first day out, though its name suggests the last day in.",
                            title("until"))
                    .at(fields.table().place())
                    .advise("If it is that, head it \"last day\"."));
        if (!fields.has(MemberHeaders.SPANS)) return;
        if (endsOnLastDay)
            fields.pass.remarks.note(Problem.of(
                            Fault.ASSUMED,
                            "each row was read as a member from {start}, and as out from the weekday after {end}.",
                            title("date"),
                            title("until"))
                    .at(fields.table().place()));
        else if (fields.has("until"))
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
        if (headings != null
                && fields.column("date") >= Line.SUPPLIED
                && (headings.isHeading(line) || fields.table().repeatsHeader(line))) return;
        requireDateOfMember(line);
        int day = fields.has("until") ? date.asWritten(line, fields.date("until")) : date.read(line);
        if (isCalledOff(line)) return;
        if (fields.has(MemberHeaders.SPANS)) span(line, day);
        else if (!fields.has("id")) {
            several(line, day, "added", Says.JOINS);
            several(line, day, "removed", Says.LEAVES);
        } else if (headings != null) add(line, id.apply(line), headings.of(line), day, MemberRow.OPEN);
        else if (fields.has("change")) add(line, id.apply(line), mark(line), day, MemberRow.OPEN);
        else if (isInForce(line, day)) member(line, day);
    }

    /** At the end of a file, a member without a date would pass for a footer. */
    private void requireDateOfMember(Line line) {
        if (!line.cell(date.column).isEmpty()
                || !(fields.has(MemberHeaders.SPANS) || fields.has("change") || headings != null)) return;
        String member = fields.text(line, "id");
        if (line.filled().size() > 1
                && member.matches("\\S+( \\S+){0,2}")
                && !line.filled().get(0).matches("#.*|.*:")
                && !fields.table().isTotal(line))
            throw Problem.of(Fault.NOT_GIVEN, "{member} has no date.", Cells.quoted(member))
                    .at(fields.table().place(line).column(title("date")))
                    .advise("Fill it in. For a member from the beginning, write the list's first date.")
                    .refusal();
    }

    private boolean isCalledOff(Line line) {
        String cell = fields.text(line, "status");
        // Beside Delete, a status of Deleted only says it again.
        if (cell.isEmpty() || MemberHeaders.mark(cell).isPresent()) return false;
        Wording status = Wording.of(cell);
        if (status.has(Sense.UNSETTLED, Sense.ESTIMATED) || (status.has(Sense.CANCELLED) && !status.isPlain()))
            throw fields.fault(
                    "status",
                    Problem.of(Fault.AMBIGUOUS, "does not make clear whether the change stands.")
                            .advise(
                                    "Write confirmed or cancelled, or take the rows as they are with {flag}",
                                    Flags.map("status", "")));
        if (status.has(Sense.CANCELLED))
            fields.pass.remarks.warn(
                    Problem.of(Fault.PASSED_OVER, "this change is {status}, so it was left out.", Cells.quoted(cell))
                            .at(fields.table().place(line))
                            .advise("If it was imported before, undo that import."));
        else if (status.has(Sense.PROPOSED))
            fields.pass.remarks.warn(
                    Problem.of(Fault.ASSUMED, "changes that are {status} were applied too.", Cells.quoted(cell))
                            .at(fields.table().place())
                            .advise("To leave them out, give {flag}.", Flags.of(ReadOptions.Option.WHERE)));
        return status.has(Sense.CANCELLED);
    }

    /** A row of a whole membership. */
    private void member(Line line, int day) {
        if (!Cells.isNoValue(fields.text(line, "effective"))
                && fields.date("effective").asWritten(line, date) > day)
            throw CellFault.ofColumn(
                    fields.column("effective"),
                    Problem.of(Fault.AMBIGUOUS, "is after the row's date, so it is unclear from when the list holds.")
                            .advise(
                                    "Choose with {effective} or {date}.",
                                    Flags.map("date", title("effective")),
                                    Flags.map("date", title("date"))));
        // A share that is inactive today may well have been a member on the row's date.
        String active = fields.text(line, "active");
        if (!active.isEmpty()
                && (Fields.isNo(active)
                        || Headers.is("inactive", active)
                        || Wording.of(active).has(Sense.CANCELLED)))
            fields.pass.remarks.warn(Problem.of(
                            Fault.ASSUMED,
                            "rows whose {column} is {cell} were read as members too.",
                            title("active"),
                            Cells.quoted(active))
                    .at(fields.table().place())
                    .advise("If they are none, keep the others with {flag}.", Flags.of(ReadOptions.Option.WHERE)));
        fields.add(Kind.LISTS, listOf(line), id.apply(line), day, 1, null, line, 0);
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
        if (MemberHeaders.isOpenEnd(line.cell(fields.column("until")))) return MemberRow.OPEN;
        int end = fields.date("until").asWritten(line, date);
        if (!endsOnLastDay) return end;
        return end
                + switch (Days.date(end).getDayOfWeek()) {
                    case FRIDAY -> 3;
                    case SATURDAY -> 2;
                    default -> 1;
                };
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
        return (fields.has(MemberHeaders.FLAGGED) ? MemberHeaders.flag(cell) : MemberHeaders.mark(cell))
                .orElseThrow(() -> fields.fault(
                        "change",
                        Problem.of(Fault.INVALID, "is neither an addition nor a deletion.")
                                .advise(
                                        "Write Add or Delete, or keep only such rows with {flag}. If the rows are the whole list, give {whole}",
                                        Flags.of(ReadOptions.Option.WHERE),
                                        Flags.map("change", ""))));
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
