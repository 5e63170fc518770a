package org.plumbline.data.report;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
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

    private final Map<String, Row> lastRows = new HashMap<>();

    private boolean first = true;

    /** A component's row, and the NOSH that it ends with. */
    private record Row(int number, BasketLeg leg, double shares) {}

    /**
     * The components that leave before a day's open.
     *
     * @param raise what the NOSH of the others are multiplied by
     */
    private record Leavers(Set<String> ids, FormulaCell raise) {}

    BasketRecomputation(Spreadsheet spreadsheet, Period period) {
        this.period = period;
        terms = new TermCells(spreadsheet);
        opening = terms.of("Level on " + period.from(), period.run().level(period.first()), period.from());
        sheet = spreadsheet.table(
                "Basket",
                "§4.1 for each day and component. Blue cells are inputs. Profit and costs are in index points; the cost of trading is in the component's currency, and is charged the next day. A component that leaves has its exit price as its close, and its worth raises the NOSH of the others.",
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
                Column.input("Cost of trading", 8),
                Column.input("Leaves before the open", 0),
                Column.number("Worth at the previous FX", 6),
                Column.number("NOSH raised by", 8));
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
        Leavers leavers = leavers(day, top);
        for (BasketLeg leg : day.basket())
            add(day, leg, after.getOrDefault(leg.instrument().id(), 0.0), row, leavers);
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

    private Leavers leavers(Day day, int top) {
        Set<String> ids = day.basket().stream()
                .filter(leg -> leg.shares() != 0)
                .map(leg -> leg.instrument().id())
                .collect(Collectors.toCollection(HashSet::new));
        day.valued().forEach(held -> ids.remove(held.id()));
        if (first || ids.isEmpty()) return new Leavers(Set.of(), new FormulaCell("1", 1));
        double freed = 0;
        double kept = 0;
        for (BasketLeg leg : day.basket()) {
            if (ids.contains(leg.instrument().id())) freed += worth(leg, true);
            else kept += worth(leg, false);
        }
        return new Leavers(
                ids,
                FormulaCell.of(
                        "1+SUMIF(O#:O@,1,P#:P@)/SUMIF(O#:O@,0,P#:P@)",
                        top,
                        top + day.basket().size() - 1,
                        1 + freed / kept));
    }

    /** What it held at the previous close, at that day's FX. A leaver counts at its exit price. */
    private double worth(BasketLeg leg, boolean leaves) {
        Row last = lastRows.get(leg.instrument().id());
        return last == null || last.shares() == 0
                ? 0
                : last.shares()
                        * (leaves ? leg.level() : leg.previousLevel())
                        * last.leg().fx();
    }

    private void add(Day day, BasketLeg leg, double shares, int levelRow, Leavers leavers) {
        int row = sheet.nextRow();
        boolean leaves = leavers.ids().contains(leg.instrument().id());
        boolean inRemoval = !leavers.ids().isEmpty() && leg.shares() != 0;
        boolean raised = inRemoval && !leaves;
        double worth = worth(leg, leaves);
        Row last = lastRows.put(leg.instrument().id(), new Row(row, leg, shares));
        boolean opens = last == null;
        int before = last == null ? 0 : last.number();
        // A change of currency converts NOSH, and the cost that is still to be charged.
        double multiple = last == null || last.shares() == 0
                ? 1
                : leg.shares() / (last.shares() * (raised ? leavers.raise().value() : 1));
        String converted = Decimals.compare(multiple, 1) == 0 ? "" : "*" + Decimals.plain(multiple);
        String kept = opens || leaves ? "0" : "M@" + converted + (raised ? "*Q#" : "");
        String held = leaves ? "M@" : kept;
        String spread = terms.of(
                "Replication spread of " + leg.instrument().title(), leg.terms().spread(), day.date());
        String costRate = terms.of(
                "Transaction cost of " + leg.instrument().title(), leg.terms().transactionCost(), day.date());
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
                : opens ? (Object) shares : FormulaCell.of(kept, row, before, shares);
        Object cost = !rebalances || startsIndex
                ? 0.0
                : first
                        ? (Object) leg.costOfTrading()
                        : FormulaCell.of("ABS(M#-" + kept + ")*I#*" + costRate, row, before, leg.costOfTrading());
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
                opens || leaves
                        ? ""
                        : FormulaCell.of(
                                "ABS(" + held + ")*I@*(G#/100+" + spread + ")*(A#-A@)/360*F#",
                                row,
                                before,
                                leg.points(leg.replicationCost())),
                opens ? "" : FormulaCell.of("N@" + converted + "*F#", row, before, leg.points(leg.transactionCost())),
                newShares,
                rebalances ? cost : "",
                inRemoval ? (Object) (leaves ? 1 : 0) : "",
                inRemoval ? FormulaCell.of(leaves ? "M@*I#*F@" : "M@*I@*F@", row, before, worth) : "",
                raised ? leavers.raise() : "");
    }
}
