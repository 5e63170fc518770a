package org.plumbline.data.read.internal.values;

import static java.util.Objects.requireNonNull;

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
import org.plumbline.data.read.internal.cells.CellFault;
import org.plumbline.data.read.internal.cells.Cells;
import org.plumbline.data.read.internal.cells.Line;
import org.plumbline.data.read.internal.layout.Table;
import org.plumbline.data.read.internal.text.DateText;
import org.plumbline.data.read.internal.text.Stamp;
import org.plumbline.model.Days;
import org.plumbline.model.Refusal;

/** Reads a column of dates. Whether day or month comes first is judged from the whole column. */
public final class DateColumn {
    private static final String DAY_FIRST = "day-first";
    private static final String MONTH_FIRST = "month-first";
    private static final int EXCEL_1970 = 25_569;

    public final int column;
    private final Table table;
    private final Map<String, Integer> known = new HashMap<>();
    private String order;
    private String evidence = "--dates says so";
    private boolean searched;
    private String lastCell = "\n";
    private int lastDay;

    /** The cells that have a time of day in some zone, other than midnight. */
    private final Map<String, Stamp> stamps = new HashMap<>();

    private final Map<String, Optional<ZoneId>> zones = new HashMap<>();
    private final Function<String, Optional<ZoneId>> exchangeZone;
    private final Optional<ZoneId> statedZone;
    private boolean shifted;

    public DateColumn(Table table, int column) {
        this(table, column, id -> Optional.empty());
    }

    DateColumn(Table table, int column, Function<String, Optional<ZoneId>> exchangeZone) {
        String zone = table.options().get(ReadOptions.Option.ZONE);
        try {
            statedZone = zone.isEmpty() ? Optional.empty() : Optional.of(ZoneId.of(zone));
        } catch (DateTimeException unknown) {
            throw new Refusal(
                    "--zone " + zone + " is no time zone. Write it like Europe/Berlin, America/New_York or UTC.",
                    unknown);
        }
        this.exchangeZone = exchangeZone;
        this.table = table;
        this.column = column;
        order = table.options().get(ReadOptions.Option.DATES);
        if (!List.of("", DAY_FIRST, MONTH_FIRST).contains(order))
            throw new Refusal("--dates " + order + " is unknown. Use day-first or month-first.");
    }

    /** Empty when the dates leave no doubt. */
    String form() {
        return order;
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

    /** Whether a stamp fell on another date than it shows. */
    boolean hasShifted() {
        return shifted;
    }

    private int inZone(Stamp stamp, LocalDate written, String id) {
        Optional<ZoneId> zone = statedZone.or(() -> zones.computeIfAbsent(id, exchangeZone));
        if (zone.isEmpty() && !stamp.isPlain(written)) {
            throw new CellFault(
                    column,
                    "falls on another date in some time zones"
                            + (id.isEmpty() ? "" : ", and the exchange of " + id + " is unknown")
                            + ". Give the zone of the trading day, as in --zone Europe/Berlin.",
                    true);
        }
        LocalDate date = zone.map(there -> stamp.in(there, written)).orElse(written);
        shifted |= !date.equals(written);
        return Days.of(date);
    }

    private int parse(String cell) {
        if (DateText.isSerial(cell)) return (int) Double.parseDouble(Cells.text(cell)) - EXCEL_1970;
        DateText text = DateText.of(cell);
        if (Cells.isError(cell))
            throw new CellFault(column, "is a spreadsheet's error, and no date. Mend its formula, or remove the row.");
        if (!text.isDate()) throw new CellFault(column, "is not a date. Write it like 2020-03-31.");
        if (Objects.equals(text.dayFirst(), text.monthFirst())) return Days.of(requireNonNull(text.dayFirst()));
        if (order.isEmpty() && !searched) search();
        // No locale writes the month first between dots.
        if (order.isEmpty() && cell.matches("\\d+\\. ?\\d+\\..*")) order = DAY_FIRST;
        if (order.isEmpty()) {
            throw new CellFault(
                    column,
                    "could be " + text.dayFirst() + " or " + text.monthFirst()
                            + ", and no date in the column settles it."
                            + " Say which with --dates day-first or --dates month-first.",
                    true);
        }
        LocalDate date = order.equals(DAY_FIRST) ? text.dayFirst() : text.monthFirst();
        if (date == null)
            throw new CellFault(
                    column,
                    "is no " + order + " date, as the column's are (" + evidence + "). Write them all in one order.");
        return Days.of(date);
    }

    private void search() {
        searched = true;
        Set<String> seen = new HashSet<>();
        table.scan(line -> {
            if (!seen.add(line.cell(column))) return true;
            DateText text = DateText.of(line.cell(column));
            if ((text.dayFirst() == null) == (text.monthFirst() == null)) return true;
            order = text.dayFirst() != null ? DAY_FIRST : MONTH_FIRST;
            evidence = "row " + table.grid().rowOf(line, column) + " has " + Cells.quoted(line.cell(column));
            return false;
        });
    }
}
