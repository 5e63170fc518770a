package org.plumbline.data.report;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.plumbline.data.report.internal.Spreadsheet;
import org.plumbline.data.report.internal.TableSheet;
import org.plumbline.data.report.internal.TableSheet.Column;
import org.plumbline.model.Decimals;
import org.plumbline.model.formula.Run;
import org.plumbline.model.formula.internal.Descriptor;
import org.plumbline.model.internal.formula.Formula;
import org.plumbline.model.working.Day;
import org.plumbline.model.working.Holding;

/** What an index holds at the end of a period, with a row for what makes the weights add up to 100%. */
final class Constituents {
    static final String BALANCE = "Not held in components";

    /** Half of the last place that a weight is shown with. */
    private static final double UNSEEN = 5e-5;

    /** Up to so many are printed whole, which takes about five pages. */
    private static final int MOST_PRINTED = 200;

    private final Period period;
    private final List<Holding> holdings;

    Constituents(Period period) {
        this.period = period;
        holdings = period.run().day(period.last()).holdings().stream()
                .sorted(Comparator.comparingDouble(held -> -held.weight()))
                .toList();
    }

    /** The largest first. */
    List<Holding> holdings() {
        return holdings;
    }

    /** The fraction of the level that the holdings do not account for; 0 if it is too small to show. */
    double balance() {
        double rest = 1 - weightOf(holdings);
        return Math.abs(rest) < UNSEEN ? 0 : rest;
    }

    /** Why there is a balance; empty without one. */
    String explanation() {
        if (balance() == 0) return "";
        String sum = "The holdings add up to " + Decimals.percent(1 - balance(), 2) + " of the level. ";
        return sum + (isOfTotalReturnLevels() ? drift() : "The rest is held in no component.");
    }

    void write(Spreadsheet spreadsheet) {
        if (holdings.isEmpty()) return;
        TableSheet sheet = spreadsheet.table(
                "Constituents",
                "After the close of " + period.to() + " and any rebalance.",
                Column.text("Id"),
                Column.text("Name").atMost(44),
                Column.text("Unit"),
                Column.number("Shares", 6),
                Column.number(isOfTotalReturnLevels() ? "Total-return level" : "Price", 4),
                Column.number("FX", 6),
                Column.percent("Weight"),
                Column.percent("Target"),
                Column.text("Note").atMost(44));
        if (holdings.size() <= MOST_PRINTED) sheet.printingAllRows();
        for (Holding held : holdings)
            sheet.add(
                    held.id(),
                    held.instrument().name(),
                    held.instrument().unit().code(),
                    held.shares(),
                    held.price(),
                    held.fx(),
                    held.weight(),
                    held.target(),
                    held.note());
        if (balance() != 0) sheet.add("", BALANCE, "", "", "", "", balance(), "", explanation());
    }

    private boolean isOfTotalReturnLevels() {
        return Formula.describe(period.definition()).pricing() == Descriptor.Pricing.TOTAL_RETURN_LEVEL;
    }

    /**
     * Target Real Estate §4.1 adds each day's profit to the level, at that day's FX, and takes the costs from it. The holdings
     * pay no costs, and their whole worth moves with FX. Those two part the level from them until the next rebalance.
     */
    private String drift() {
        Run run = period.run();
        int rebalanced = period.last();
        while (rebalanced > 0 && !run.rebalances(rebalanced)) rebalanced--;
        Day start = run.day(rebalanced);
        double level = run.level(period.last());
        double unplaced = (1 - weightOf(start.holdings())) * start.level() / level;
        DoubleSummaryStatistics costs = new DoubleSummaryStatistics();
        if (rebalanced < period.last())
            run.replay(
                    rebalanced + 1,
                    period.last(),
                    position -> true,
                    day -> day.overheads().forEach(cost -> costs.accept(cost.points() / level)));
        return "Since the rebalance of " + start.date()
                + ", costs and the fee have come out of the level and not out of the holdings ("
                + signed(costs.getSum())
                + "), and exchange rates have moved the holdings' whole worth, while the level converts only each day's profit ("
                + signed(balance() - costs.getSum() - unplaced) + ")."
                + (Math.abs(unplaced) < UNSEEN ? "" : " That rebalance left " + signed(unplaced) + " in no component.");
    }

    private static String signed(double fraction) {
        return Decimals.signed(100 * fraction, 2) + "%";
    }

    private static double weightOf(List<Holding> holdings) {
        return holdings.stream().mapToDouble(Holding::weight).sum();
    }
}
