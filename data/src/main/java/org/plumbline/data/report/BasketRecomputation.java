package org.plumbline.data.report;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plumbline.data.report.internal.FormulaCell;
import org.plumbline.data.report.internal.Spreadsheet;
import org.plumbline.data.report.internal.Styles;
import org.plumbline.data.report.internal.TableSheet;
import org.plumbline.data.report.internal.TableSheet.Column;
import org.plumbline.model.Decimals;
import org.plumbline.model.definition.Definition;
import org.plumbline.model.definition.Terms;
import org.plumbline.model.working.BasketLeg;
import org.plumbline.model.working.Day;
import org.plumbline.model.working.Holding;

/** Target Real Estate §4.1 as Excel formulas: a row per day and component, each built on that of the day before. */
final class BasketRecomputation implements Recomputation {
    private final Period period;
    private final TableSheet sheet;
    private final TermCells terms;
    private final String opening;

    /** Each component's last row, and the NOSH that it ends with. */
    private final Map<String, Map.Entry<Integer, Double>> lastRows = new HashMap<>();

    private boolean first = true;

    BasketRecomputation(Spreadsheet spreadsheet, Period period) {
        this.period = period;
        terms = new TermCells(spreadsheet);
        opening = terms.of("Level on " + period.from(), period.run().level(period.first()), period.from());
        sheet = spreadsheet.table(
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
    public FormulaCell level(Day day, int row) {
        Definition rules = period.definition().on(day.date());
        String fee = terms.of("Fee a year", ((Terms.Basket) rules.terms()).fee(), day.date());
        int top = sheet.nextRow();
        Map<String, Double> after = day.holdings().stream().collect(Collectors.toMap(Holding::id, Holding::shares));
        for (BasketLeg leg : day.basket())
            add(day, leg, after.getOrDefault(leg.instrument().id(), 0.0), row);
        if (first) {
            first = false;
            return new FormulaCell(opening, day.level());
        }
        String sums = Stream.of("+SUM(Basket!J%d:J%d)", "-SUM(Basket!K%d:K%d)", "-SUM(Basket!L%d:L%d)")
                .map(sum -> String.format(Locale.ROOT, sum, top, sheet.nextRow() - 1))
                .collect(Collectors.joining());
        return FormulaCell.of("C@" + sums + "-C@*" + fee + "*(A#-A@)/360", row, row - 1, day.level())
                .carried(rules);
    }

    private void add(Day day, BasketLeg leg, double shares, int levelRow) {
        int row = sheet.nextRow();
        Map.Entry<Integer, Double> last = lastRows.put(leg.instrument().id(), Map.entry(row, shares));
        boolean opens = last == null;
        int before = last == null ? 0 : last.getKey();
        // A change of currency converts NOSH, and the cost that is still to be charged.
        String converted = last == null || last.getValue() == leg.shares()
                ? ""
                : "*" + Decimals.plain(leg.shares() / last.getValue());
        String held = opens ? "0" : "M@" + converted;
        String spread = terms.of(
                "Replication spread of " + leg.terms().id(), leg.terms().spread(), day.date());
        String costRate =
                terms.of("Transaction cost of " + leg.terms().id(), leg.terms().transactionCost(), day.date());
        boolean rebalances = !Double.isNaN(leg.newWeight());
        boolean startsIndex = Double.isNaN(day.previousLevel());
        Object totalReturn = opens || !(leg.close() >= 0)
                ? leg.level()
                : leg.previousClose() > 0
                        ? FormulaCell.of("(C#*E#+D#)/C@*I@", row, before, leg.level())
                        : FormulaCell.of(
                                "C#*" + Decimals.plain(leg.close() == 0 ? 0 : leg.level() / leg.close()),
                                row,
                                before,
                                leg.level());
        Object newShares = rebalances
                ? FormulaCell.of("IF(H#=0,0,H#*Levels!C@/(F#*I#))", row, levelRow, shares)
                : opens ? (Object) shares : FormulaCell.of(held, row, before, shares);
        Object cost = !rebalances || startsIndex
                ? 0.0
                : first
                        ? (Object) leg.costOfTrading()
                        : FormulaCell.of("ABS(M#-" + held + ")*I#*" + costRate, row, before, leg.costOfTrading());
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
                opens ? "" : FormulaCell.of(held + "*(I#-I@)*F#", row, before, leg.profit()),
                opens
                        ? ""
                        : FormulaCell.of(
                                "ABS(" + held + ")*I@*(G#/100+" + spread + ")*(A#-A@)/360*F#",
                                row,
                                before,
                                leg.points(leg.replicationCost())),
                opens ? "" : FormulaCell.of("N@" + converted + "*F#", row, before, leg.points(leg.transactionCost())),
                newShares,
                rebalances ? cost : "");
    }
}
