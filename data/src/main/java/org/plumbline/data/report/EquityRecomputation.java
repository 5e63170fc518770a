package org.plumbline.data.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.plumbline.data.report.internal.FormulaCell;
import org.plumbline.data.report.internal.Spreadsheet;
import org.plumbline.data.report.internal.Styles;
import org.plumbline.data.report.internal.TableSheet;
import org.plumbline.data.report.internal.TableSheet.Column;
import org.plumbline.model.definition.Definition;
import org.plumbline.model.definition.Terms;
import org.plumbline.model.working.Booking;
import org.plumbline.model.working.Day;
import org.plumbline.model.working.Holding;

/** The shares and divisor formulas as Excel formulas: each day's shares × price × FX, on the shares that {@link EventsSheet} derives. */
final class EquityRecomputation implements Recomputation {
    /** Rows of positions, beyond which only some days are given in full. */
    static final int MOST_POSITIONS = 200_000;

    private final Definition definition;
    private final EventsSheet events;
    private final TableSheet positions;
    private final String base;
    private final boolean abridged;
    private boolean first = true;

    EquityRecomputation(Spreadsheet spreadsheet, Period period) {
        definition = period.definition();
        int components = Math.max(
                period.run().day(period.first()).holdings().size(),
                period.run().day(period.last()).holdings().size());
        abridged = (long) components * period.size() > MOST_POSITIONS;
        base = period.first() == 0
                ? new TermCells(spreadsheet).of("Base level", definition.baseLevel(), period.from())
                : "";
        events = new EventsSheet(spreadsheet);
        List<Column> columns = new ArrayList<>(List.of(
                Column.date("Date"),
                new Column("Component", Styles.TEXT, Styles.Look.PLAIN),
                Column.input("Shares", 6),
                Column.input("Price", 4),
                Column.input("FX", 8),
                Column.input("Value, " + definition.currency(), 4)));
        if (definition.terms().divisor()) columns.add(Column.input("Divisor", 6));
        columns.add(new Column("Note", Styles.TEXT, Styles.Look.PLAIN));
        positions = spreadsheet.table(
                "Positions",
                "What is held during each day, after its events and before any rebalance, and then its total. FX includes the hundredth for pence. Blue cells are inputs."
                        + abridgement(),
                columns.toArray(Column[]::new));
    }

    @Override
    public String note() {
        return "Recomputed is shares × price × FX, over the divisor if there is one, by live formulas on the sheet Positions. The shares and the divisor follow from the sheet Events."
                + abridgement();
    }

    @Override
    public FormulaCell level(Day day, int row) {
        Definition rules = definition.on(day.date());
        int close = day.bookings().stream().map(Booking::kind).toList().indexOf(Booking.Kind.CLOSE);
        boolean starts = Double.isNaN(day.previousLevel());
        events.begin(day.date(), (Terms.Equity) rules.terms());
        if (!first) day.bookings().subList(0, close).forEach(events::add);
        FormulaCell level =
                starts ? new FormulaCell(base, day.level()) : valued(day).carried(rules);
        events.closed(new FormulaCell("Levels!C" + row, day.level()));
        day.bookings().subList(close + 1, day.bookings().size()).forEach(events::add);
        first = false;
        return level;
    }

    /** Writes the day's positions and returns its level. On the period's first day, the shares and the divisor are inputs. */
    private FormulaCell valued(Day day) {
        Optional<FormulaCell> income = events.opened();
        double marketValue =
                day.valued().stream().mapToDouble(EquityRecomputation::value).sum();
        Object total = marketValue;
        if ((first || !abridged || day.rebalance() != null || events.hasRescaledShares())
                && positions.nextRow() + day.valued().size() < TableSheet.MOST_ROWS) {
            int top = positions.nextRow();
            for (Holding held : day.valued()) {
                int at = positions.nextRow();
                add(
                        day,
                        held.id(),
                        first ? (Object) held.shares() : events.shares(held.id()),
                        held.price(),
                        held.fx(),
                        FormulaCell.of("C#*D#*E#", at, 0, value(held)),
                        "",
                        held.note());
                if (first || events.hasRescaledShares())
                    events.sharesStandAt(held.id(), new FormulaCell("Positions!C" + at, held.shares()));
            }
            total = FormulaCell.of("SUM(F#:F@)", top, positions.nextRow() - 1, marketValue);
        }
        int at = add(day, "Total", "", "", "", total, first ? (Object) day.divisor() : events.divisor(), "");
        events.valued(
                new FormulaCell("Positions!F" + at, marketValue),
                new FormulaCell(
                        "Positions!G" + at,
                        first ? day.divisor() : events.divisor().value()));
        String money = income.map(paid -> "(Positions!F" + at + "+" + paid.formula() + ")")
                .orElse("Positions!F" + at);
        return new FormulaCell(definition.terms().divisor() ? money + "/Positions!G" + at : money, day.level());
    }

    private int add(
            Day day, String id, Object shares, Object price, Object fx, Object value, Object divisor, String note) {
        return definition.terms().divisor()
                ? positions.add(day.date(), id, shares, price, fx, value, divisor, note)
                : positions.add(day.date(), id, shares, price, fx, value, note);
    }

    private static double value(Holding held) {
        return held.shares() * held.price() * held.fx();
    }

    private String abridgement() {
        return !abridged
                ? ""
                : String.format(
                        Locale.ROOT,
                        " This period has more than %,d positions, so they are given in full on rebalance days only, and other days have their market value as an input. A shorter period gives every day in full.",
                        MOST_POSITIONS);
    }
}
