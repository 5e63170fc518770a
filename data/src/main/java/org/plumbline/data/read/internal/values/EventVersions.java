package org.plumbline.data.read.internal.values;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.data.read.internal.cells.CellFault;
import org.plumbline.data.read.internal.cells.Cells;
import org.plumbline.data.read.internal.layout.EventHeaders;
import org.plumbline.data.read.internal.layout.Headers;
import org.plumbline.data.read.internal.layout.Table;
import org.plumbline.data.read.internal.layout.Wording.Sense;

/** Tells whether two rows of one instrument are versions of one event, and which is the later. Their order in the file never decides. */
final class EventVersions {
    /** Calendar days. An id that recurs further apart names a series of payments, and not one that was moved. */
    static final int MOST_MOVED = 75;

    private static final Pattern TIME =
            Pattern.compile("[T ](\\d{1,2}):(\\d\\d)(?::(\\d\\d))?(?:\\.\\d+)? ?([AaPp][Mm])?");

    private final Fields fields;
    private final RowMarks marks;
    private final List<DateColumn> written = new ArrayList<>();

    /** The columns that can tell two payments of one day apart, such as a pay date. */
    private final List<Integer> traits;

    EventVersions(Fields fields, RowMarks marks) {
        this.fields = fields;
        this.marks = marks;
        Table table = fields.table();
        Set<Integer> others = new HashSet<>();
        Stream.of("ex_date", "id", "amount", "currency", "event_id", "status")
                .map(fields::column)
                .forEach(others::add);
        boolean isLong = fields.pass.layout.bindings().size() == 1;
        for (int column : isLong ? EventHeaders.written(table) : List.<Integer>of())
            if (column != fields.column("pay_date") && others.add(column)) written.add(new DateColumn(table, column));
        traits = IntStream.range(0, isLong ? table.header().width() : 0)
                .filter(column -> !others.contains(column)
                        && !table.header().cell(column).isEmpty()
                        && !Headers.is("bookkeeping", table.title(column))
                        && !Headers.is("not_of_the_event", table.title(column))
                        && !EventHeaders.isAmount(table.title(column)))
                .boxed()
                .toList();
    }

    /** Of two rows that are not cancelled. */
    boolean areOne(EventRow one, EventRow other) {
        if (!one.terms().field().equals(other.terms().field())) return false;
        if (one.hasIdOf(other)) return true;
        if (one.day() != other.day()) return false;
        if (!one.terms().type().isDividend()) return true;
        boolean sameTerms = one.hasTermsOf(other);
        if (one.hasOtherIdThan(other) && !(sameTerms && byStamp(one, other) != 0)) return false;
        if (!sameTerms && !Objects.equals(one.terms().text(), other.terms().text())) return false;
        // A row that is marked as amended, or as final beside a proposal, may have changed in any way.
        return one.status() != other.status() || difference(one, other).isEmpty();
    }

    /** The first column in which two payments differ. A pay date that only one of them has yet is no difference. */
    Optional<Integer> difference(EventRow one, EventRow other) {
        boolean gainedPayDate = (one.payDate() == null) != (other.payDate() == null)
                && (one.hasTermsOf(other) || byStamp(one, other) != 0);
        return traits.stream()
                .filter(column -> !marks.statusColumns.contains(column) || column == fields.column("action"))
                .filter(column -> !(gainedPayDate && column == fields.column("pay_date")))
                .filter(column -> !one.line().cell(column).equals(other.line().cell(column)))
                .findFirst();
    }

    /** Whether a cancelled row is about the event of another row, which is then no replacement for it. */
    boolean cancels(EventRow cancelled, EventRow row) {
        boolean hasTerms = cancelled.terms().value() > 0;
        boolean sameValue = cancelled.terms().value() == row.terms().value();
        boolean sameSort = cancelled.terms().field().equals(row.terms().field());
        if (!sameSort || cancelled.hasOtherIdThan(row)) return false;
        int order = byStamp(cancelled, row);
        if (order != 0 && cancelled.hasIdOf(row)) return order > 0;
        return order >= 0
                && cancelled.day() == row.day()
                && (sameValue || !hasTerms)
                && !cancelled.isPaidApartFrom(row);
    }

    /** Above 0 if the first row is the later word; 0 if nothing says. */
    int compare(EventRow one, EventRow other) {
        int order = byStamp(one, other);
        return order != 0
                ? order
                : Comparator.comparing((EventRow row) -> row.status() == Sense.AMENDED)
                        .thenComparing(row -> row.status() != Sense.PROPOSED)
                        .compare(one, other);
    }

    private int byStamp(EventRow one, EventRow other) {
        for (DateColumn column : written) {
            double apart = stamp(column, one) - stamp(column, other);
            if (apart > 0 || apart < 0) {
                fields.pass.consulted.add(column.column);
                return apart > 0 ? 1 : -1;
            }
        }
        return 0;
    }

    /** A version's number, or a time in days. NaN if the cell has neither. */
    private double stamp(DateColumn column, EventRow row) {
        String cell = Cells.text(row.line().cell(column.column));
        if (cell.matches("\\d+(\\.\\d+)?")) return Double.parseDouble(cell);
        try {
            int day = column.asWritten(row.line(), fields.date("ex_date"));
            Matcher time = TIME.matcher(cell);
            if (!time.find()) return day;
            int hour = Integer.parseInt(time.group(1));
            if (time.group(4) != null) hour = hour % 12 + (time.group(4).equalsIgnoreCase("pm") ? 12 : 0);
            int seconds = time.group(3) == null ? 0 : Integer.parseInt(time.group(3));
            return day + (hour * 3600 + Integer.parseInt(time.group(2)) * 60 + seconds) / 86_400.0;
        } catch (CellFault unreadable) {
            return Double.NaN;
        }
    }
}
