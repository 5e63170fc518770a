package org.plumbline.data.read.internal.values;

import static java.util.Objects.requireNonNull;
import static org.plumbline.data.read.internal.values.DateOrder.DAY_FIRST;
import static org.plumbline.data.read.internal.values.DateOrder.MONTH_FIRST;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.plumbline.data.read.ReadOptions;
import org.plumbline.data.read.ReadOptions.Option;
import org.plumbline.data.read.internal.cells.CellFault;
import org.plumbline.data.read.internal.cells.Cells;
import org.plumbline.data.read.internal.cells.Line;
import org.plumbline.data.read.internal.layout.Table;
import org.plumbline.data.read.internal.outcome.Flags;
import org.plumbline.data.read.internal.outcome.ReadFault;
import org.plumbline.data.read.internal.text.DateText;
import org.plumbline.data.read.internal.text.Stamp;
import org.plumbline.model.Days;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Phrase;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.internal.problem.Term;

/** Reads a column of dates. Whether day or month comes first is judged from the whole column. */
public final class DateColumn {

    private static final int EXCEL_1970 = 25_569;

    private static final Phrase STATED = Phrase.of("{flag} says so", Flags.of(Option.DATES));

    public final int column;
    private final Table table;
    private final Map<String, Integer> known = new HashMap<>();
    private String order;

    /** Why the column is taken to have that order. */
    private Phrase evidence = STATED;

    private boolean searched;
    private String lastCell = "\n";
    private int lastDay;

    /** The cells that have a time of day in some zone, other than midnight. */
    private final Map<String, Stamp> stamps = new HashMap<>();

    private final Map<String, Optional<ZoneId>> zones = new HashMap<>();
    private final Function<String, Optional<ZoneId>> exchangeZone;
    private final Optional<ZoneId> statedZone;
    private boolean shifted;
    private final DateOrder others;
    private boolean asked;
    private boolean recalled;

    /** Whether the user or a date of the column gave the order. */
    private boolean settled;

    public DateColumn(Table table, int column) {
        this(table, column, id -> Optional.empty(), DateOrder.UNKNOWN);
    }

    DateColumn(Table table, int column, Function<String, Optional<ZoneId>> exchangeZone, DateOrder others) {
        this.others = others;
        String zone = table.options().get(ReadOptions.Option.ZONE);
        try {
            statedZone = zone.isEmpty() ? Optional.empty() : Optional.of(ZoneId.of(zone));
        } catch (DateTimeException unknown) {
            throw Problem.of(Fault.INVALID, "{flag} is no time zone.", Flags.of(Option.ZONE, zone))
                    .advise("Write it like Europe/Berlin, America/New_York or UTC.")
                    .refusal(unknown);
        }
        this.exchangeZone = exchangeZone;
        this.table = table;
        this.column = column;
        order = table.options().get(ReadOptions.Option.DATES);
        settled = !order.isEmpty();
        if (!List.of("", DAY_FIRST, MONTH_FIRST).contains(order))
            throw Problem.of(Fault.INVALID, "{flag} is unknown.", Flags.of(Option.DATES, order))
                    .advise("Use day-first or month-first.")
                    .refusal();
    }

    /** "day-first" or "month-first"; empty if no date could be read both ways. */
    String form() {
        return order;
    }

    /** Whether the order is worth remembering for the next file like this one. */
    boolean isSettled() {
        return settled;
    }

    /** Whether the order is that of another file. */
    boolean isRecalled() {
        return recalled;
    }

    /** Whether the order of another file fits this one badly. */
    boolean isDoubtful() {
        return recalled && others.isDoubtful(table, column, order);
    }

    public int read(Line line) {
        return read(line, unused -> "");
    }

    /** A stamp that is not midnight in its own zone is taken to the zone of the instrument's exchange. */
    int read(Line line, Function<Line, String> instrument) {
        String cell = line.cell(column);
        if (!cell.equals(lastCell)) {
            Integer day = known.get(cell);
            lastDay = day != null ? day : parse(cell);
            lastCell = cell;
            if (day == null) {
                known.put(cell, lastDay);
                Stamp.of(cell).filter(stamp -> !stamp.isMidnight()).ifPresent(stamp -> stamps.put(cell, stamp));
            }
        }
        Stamp stamp = stamps.isEmpty() ? null : stamps.get(cell);
        return stamp == null ? lastDay : inZone(stamp, Days.date(lastDay), instrument.apply(line));
    }

    /** The date without regard to a time of day. Where this column does not settle its order, another of the table does. */
    int asWritten(Line line, DateColumn other) {
        if (order.isEmpty() && !searched) search();
        if (order.isEmpty() && other.order.isEmpty() && !other.searched) other.search();
        if (order.isEmpty()) order = other.order;
        return known.computeIfAbsent(line.cell(column), this::parse);
    }

    /** Whether a stamp fell on another date than it shows. */
    boolean hasShifted() {
        return shifted;
    }

    private int inZone(Stamp stamp, LocalDate written, String id) {
        Optional<ZoneId> zone = statedZone.or(() -> zones.computeIfAbsent(id, exchangeZone));
        if (zone.isEmpty() && !stamp.isPlain(written)) {
            Problem problem = id.isEmpty()
                    ? Problem.of(ReadFault.UNCLEAR_ZONE, "falls on another date in some time zones.")
                    : Problem.of(
                            ReadFault.UNCLEAR_ZONE,
                            "falls on another date in some time zones, and the exchange of {id} is unknown.",
                            Term.instrument(id));
            throw CellFault.ofColumn(
                    column,
                    problem.advise(
                            "Give the zone of the trading day, as in {example}.",
                            Flags.of(Option.ZONE, "Europe/Berlin")));
        }
        LocalDate date = zone.map(there -> stamp.in(there, written)).orElse(written);
        shifted |= !date.equals(written);
        return Days.of(date);
    }

    /** The date of a spreadsheet's day number. */
    public static LocalDate ofSerial(String cell) {
        return Days.date((int) Double.parseDouble(Cells.text(cell)) - EXCEL_1970);
    }

    private int parse(String cell) {
        if (DateText.isSerial(cell)) return Days.of(ofSerial(cell));
        DateText text = DateText.of(cell);
        if (Cells.isError(cell))
            throw new CellFault(
                    column,
                    Problem.of(Fault.INVALID, "is a spreadsheet's error, and no date.")
                            .advise("Mend its formula, or remove the row."));
        if (!text.isDate())
            throw new CellFault(
                    column, Problem.of(Fault.INVALID, "is not a date.").advise("Write it like 2020-03-31."));
        if (Objects.equals(text.dayFirst(), text.monthFirst())) return Days.of(requireNonNull(text.dayFirst()));
        if (order.isEmpty() && !searched) search();
        // No locale writes the month first between dots.
        if (order.isEmpty() && cell.matches("\\d+\\. ?\\d+\\..*")) order = DAY_FIRST;
        if (order.isEmpty() && !asked) {
            asked = true;
            order = others.recall(table, column, text);
            recalled = !order.isEmpty();
        }
        if (order.isEmpty()) {
            throw CellFault.ofColumn(
                    column,
                    Problem.of(
                                    ReadFault.UNCLEAR_DATES,
                                    "could be {dayFirst} or {monthFirst}, and no date in the column settles it.",
                                    String.valueOf(text.dayFirst()),
                                    String.valueOf(text.monthFirst()))
                            .advise(
                                    "Say which with {one} or {other}.",
                                    Flags.of(Option.DATES, DAY_FIRST),
                                    Flags.of(Option.DATES, MONTH_FIRST)));
        }
        LocalDate date = order.equals(DAY_FIRST) ? text.dayFirst() : text.monthFirst();
        if (date == null)
            throw new CellFault(
                    column,
                    Problem.of(Fault.CONFLICT, "is no {order} date, as the column's are ({evidence}).", order, evidence)
                            .advise("Write them all in one order."));
        return Days.of(date);
    }

    private void search() {
        searched = true;
        Set<String> seen = new HashSet<>();
        table.scan(line -> {
            if (!seen.add(line.cell(column))) return true;
            order = DateOrder.settledBy(line.cell(column));
            if (order.isEmpty()) return true;
            settled = true;
            evidence = Phrase.of(
                    "row {row} has {example}", table.grid().rowOf(line, column), Cells.quoted(line.cell(column)));
            return false;
        });
    }
}
