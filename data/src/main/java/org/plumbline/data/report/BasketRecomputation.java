package org.plumbline.data.report;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plumbline.data.report.TableSheet.Column;
import org.plumbline.model.Decimals;
import org.plumbline.model.definition.Terms;
import org.plumbline.model.definition.Weighting;
import org.plumbline.model.working.BasketLeg;
import org.plumbline.model.working.Day;
import org.plumbline.model.working.Holding;

/** Target Real Estate §4.1 as Excel formulas: a row per day and component, each built on that of the day before. */
final class BasketRecomputation implements Recomputation {
    private final Period period;
    private final TableSheet sheet;
    private final String fee;
    private final String opening;
    private final Map<String, String> spreads = new HashMap<>();
    private final Map<String, String> costs = new HashMap<>();
    private boolean first = true;

    BasketRecomputation(Book book, Period period, Terms.Basket basket) {
        this.period = period;
        TableSheet terms = Recomputation.terms(book);
        opening = Recomputation.term(
                terms, "Level on " + period.from(), period.run().level(period.first()));
        fee = Recomputation.term(terms, "Fee a year", basket.fee());
        for (Weighting.Component component : basket.weighting().components()) {
            spreads.put(
                    component.id(),
                    Recomputation.term(terms, "Replication spread of " + component.id(), component.spread()));
            costs.put(
                    component.id(),
                    Recomputation.term(terms, "Transaction cost of " + component.id(), component.transactionCost()));
        }
        sheet = book.table(
                "Basket",
                "§4.1 for each day and component. Blue cells are inputs. Profit and costs are in index points; the cost of trading is in the component's currency, and is charged the next day.",
                Column.date("Date"),
                new Column("Component", Styles.TEXT, Styles.Look.PLAIN),
                Column.input("Close", 4),
                Column.input("Dividends", 4),
                Column.input("Event factor P/P′", 6),
                Column.input("FX", 6),
                Column.input("Rate of the day before, %", 4),
                Column.input("New weight", 6),
                Column.input("TRICCL", 6),
                Column.number("Profit", 6),
                Column.number("Replication cost", 8),
                Column.number("Transaction cost", 8),
                Column.input("NOSH after the close", 8),
                Column.input("Cost of trading", 8));
    }

    @Override
    public String note() {
        return "Recomputed is the previous level plus the profit, less the costs and the fee, by live formulas on the sheets Basket and Terms.";
    }

    @Override
    public Live level(Day day, int row) {
        int top = sheet.nextRow();
        Map<String, Double> after = day.holdings().stream().collect(Collectors.toMap(Holding::id, Holding::shares));
        for (BasketLeg leg : day.basket())
            add(day, leg, after.getOrDefault(leg.instrument().id(), 0.0), row);
        if (first) {
            first = false;
            return new Live(opening, day.level());
        }
        String sums = Stream.of("+SUM(Basket!J%d:J%d)", "-SUM(Basket!K%d:K%d)", "-SUM(Basket!L%d:L%d)")
                .map(sum -> String.format(Locale.ROOT, sum, top, sheet.nextRow() - 1))
                .collect(Collectors.joining());
        return Live.of("C@" + sums + "-C@*" + fee + "*(A#-A@)/360", row, row - 1, day.level())
                .carried(period.definition());
    }

    private void add(Day day, BasketLeg leg, double shares, int levelRow) {
        int row = sheet.nextRow();
        int before = row - day.basket().size();
        String id = leg.terms().id();
        boolean rebalances = !Double.isNaN(leg.newWeight());
        boolean startsIndex = Double.isNaN(day.previousLevel());
        Object totalReturn = first || !(leg.close() >= 0)
                ? leg.level()
                : leg.previousClose() > 0
                        ? Live.of("(C#*E#+D#)/C@*I@", row, before, leg.level())
                        : Live.of(
                                "C#*" + Decimals.plain(leg.close() == 0 ? 0 : leg.level() / leg.close()),
                                row,
                                before,
                                leg.level());
        Object newShares = rebalances
                ? Live.of("IF(H#=0,0,H#*Levels!C@/(F#*I#))", row, levelRow, shares)
                : first ? (Object) shares : Live.of("M@", row, before, shares);
        Object cost = !rebalances || startsIndex
                ? 0.0
                : first
                        ? (Object) leg.costOfTrading()
                        : Live.of("ABS(M#-M@)*I#*" + costs.get(id), row, before, leg.costOfTrading());
        sheet.add(
                day.date(),
                leg.instrument().id(),
                leg.close(),
                leg.dividends(),
                leg.factor(),
                leg.fx(),
                leg.ratePercent(),
                leg.newWeight(),
                totalReturn,
                first ? "" : Live.of("M@*(I#-I@)*F#", row, before, leg.profit()),
                first
                        ? ""
                        : Live.of(
                                "ABS(M@)*I@*(G#/100+" + spreads.get(id) + ")*(A#-A@)/360*F#",
                                row,
                                before,
                                leg.points(leg.replicationCost())),
                first ? "" : Live.of("N@*F#", row, before, leg.points(leg.transactionCost())),
                newShares,
                rebalances ? cost : "");
    }
}
