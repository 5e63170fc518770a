package org.plumbline.data.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.plumbline.data.report.TableSheet.Column;
import org.plumbline.model.definition.Definition;
import org.plumbline.model.working.Day;
import org.plumbline.model.working.Holding;

/** The shares and divisor formulas as Excel formulas: shares × price × FX, over the divisor where there is one. */
final class EquityRecomputation implements Recomputation {
    /** Rows of positions, beyond which only rebalance days are given in full. */
    static final int MOST_POSITIONS = 200_000;

    private final Definition definition;
    private final TableSheet daily;
    private final TableSheet positions;
    private final String base;
    private final boolean abridged;

    EquityRecomputation(Book book, Period period) {
        definition = period.definition();
        int components = Math.max(
                period.run().day(period.first()).holdings().size(),
                period.run().day(period.last()).holdings().size());
        abridged = (long) components * period.size() > MOST_POSITIONS;
        base = period.first() == 0 ? new TermCells(book).of("Base level", definition.baseLevel(), period.from()) : "";
        List<Column> columns = new ArrayList<>(
                List.of(Column.date("Date"), Column.input("Market value, " + definition.currency(), 4)));
        if (definition.terms().divisor()) columns.add(Column.input("Divisor", 6));
        daily = book.table(
                "Daily",
                "Each day's market value, from the sheet Positions." + abridgement() + " Blue cells are inputs.",
                columns.toArray(Column[]::new));
        positions = book.table(
                "Positions",
                "The shares held during each day, after its events and before any rebalance. FX includes the hundredth for pence. Blue cells are inputs."
                        + abridgement(),
                Column.date("Date"),
                new Column("Component", Styles.TEXT, Styles.Look.PLAIN),
                Column.input("Shares", 6),
                Column.input("Price", 4),
                Column.input("FX", 8),
                Column.number("Value, " + definition.currency(), 4),
                new Column("Note", Styles.TEXT, Styles.Look.PLAIN));
    }

    @Override
    public String note() {
        return "Recomputed is shares × price × FX, over the divisor if there is one, by live formulas on the sheets Positions and Daily."
                + abridgement();
    }

    @Override
    public Live level(Day day, int row) {
        if (Double.isNaN(day.previousLevel())) return new Live(base, day.level());
        boolean divided = !Double.isNaN(day.divisor());
        double marketValue =
                day.valued().stream().mapToDouble(EquityRecomputation::value).sum();
        Object total = marketValue;
        if ((!abridged || day.rebalance() != null)
                && positions.nextRow() + day.valued().size() < TableSheet.MOST_ROWS) {
            int top = positions.nextRow();
            for (Holding held : day.valued()) {
                positions.add(
                        day.date(),
                        held.id(),
                        held.shares(),
                        held.price(),
                        held.fx(),
                        Live.of("C#*D#*E#", positions.nextRow(), 0, value(held)),
                        held.note());
            }
            total = Live.of("SUM(Positions!F#:F@)", top, positions.nextRow() - 1, marketValue);
        }
        int dailyRow = divided ? daily.add(day.date(), total, day.divisor()) : daily.add(day.date(), total);
        return Live.of(divided ? "Daily!B#/Daily!C#" : "Daily!B#", dailyRow, 0, day.level())
                .carried(definition.on(day.date()));
    }

    private static double value(Holding held) {
        return held.shares() * held.price() * held.fx();
    }

    private String abridgement() {
        return !abridged
                ? ""
                : String.format(
                        Locale.ROOT,
                        " This period has more than %,d positions, so they are given in full on rebalance days only, and other days have"
                                + " their market value as an input. A shorter period gives every day in full.",
                        MOST_POSITIONS);
    }
}
