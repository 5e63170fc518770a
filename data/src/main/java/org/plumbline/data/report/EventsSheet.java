package org.plumbline.data.report;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.plumbline.data.report.EventRows.Cells;
import org.plumbline.data.report.EventRows.Written;
import org.plumbline.data.report.internal.FormulaCell;
import org.plumbline.data.report.internal.Spreadsheet;
import org.plumbline.model.Decimals;
import org.plumbline.model.definition.Terms;
import org.plumbline.model.market.Effect;
import org.plumbline.model.working.Booking;

/**
 * Derives an equity index's shares and divisor by Excel formulas, one change of shares after another. It remembers the
 * cell in which each of them last stood, and {@link EventRows} names the columns that the formulas refer to.
 */
final class EventsSheet {
    private final EventRows rows;

    /** The cell of each component's shares, by id. */
    private final Map<String, FormulaCell> shares = new HashMap<>();

    /** The day's rows that change the market value before the open, and its dividends that wait for the close. */
    private final List<Written> valueChanges = new ArrayList<>();

    private final List<Written> incomes = new ArrayList<>();

    /** The rows of the rebalance that is under way, by id. */
    private final Map<String, Written> targets = new LinkedHashMap<>();

    private Turnover turnover = new Turnover();
    private LocalDate date = LocalDate.MIN;
    private Terms.@Nullable Equity terms;
    private FormulaCell marketValue = FormulaCell.ZERO;
    private FormulaCell divisor = FormulaCell.ZERO;
    private FormulaCell level = FormulaCell.ZERO;
    private boolean rescaled;

    /** The exits and entries since the level was last kept. */
    private static final class Turnover {
        final Map<String, FormulaCell> leaversShares = new HashMap<>();

        /** What each leaver's exit price adds to its value at the last close. */
        final List<FormulaCell> exitGains = new ArrayList<>();

        final List<Written> freed = new ArrayList<>();
        final List<Written> spent = new ArrayList<>();

        FormulaCell exitGain() {
            return exitGains.isEmpty()
                    ? FormulaCell.ZERO
                    : new FormulaCell(
                            exitGains.stream().map(FormulaCell::formula).collect(Collectors.joining("+")),
                            exitGains.stream().mapToDouble(FormulaCell::value).sum());
        }
    }

    EventsSheet(Spreadsheet spreadsheet) {
        rows = new EventRows(spreadsheet);
    }

    void begin(LocalDate day, Terms.Equity rules) {
        date = day;
        terms = rules;
        rescaled = false;
    }

    FormulaCell shares(String id) {
        return shares.getOrDefault(id, FormulaCell.ZERO);
    }

    FormulaCell divisor() {
        return divisor;
    }

    /** Whether the day's shares are long formulas, which later days should not repeat. */
    boolean hasRescaledShares() {
        return rescaled;
    }

    /** Later formulas take a component's shares from this cell. */
    void sharesStandAt(String id, FormulaCell cell) {
        shares.put(id, cell);
    }

    /** Ends the events before the open, and returns the sum of any dividends that wait for the close. */
    Optional<FormulaCell> opened() {
        if (!valueChanges.isEmpty()) {
            FormulaCell change = EventRows.sum(valueChanges);
            setDivisor(
                    "Divisor after the day's events",
                    divisor.formula() + "*(" + marketValue.formula() + "+" + change.formula() + ")/"
                            + marketValue.formula(),
                    divisor.value() * (marketValue.value() + change.value()) / marketValue.value());
            valueChanges.clear();
        }
        return incomes.isEmpty() ? Optional.empty() : Optional.of(EventRows.sum(incomes));
    }

    /** Takes the cells of the market value and the divisor at the close. */
    void valued(FormulaCell total, FormulaCell divisorCell) {
        marketValue = total;
        divisor = divisorCell;
    }

    /** Takes the cell of the day's level. */
    void closed(FormulaCell recomputed) {
        level = recomputed;
        if (!incomes.isEmpty()) setDivisorFromLevel("Divisor with the dividends reinvested");
        incomes.clear();
    }

    /** Takes a day's changes of shares in the order in which they were made. */
    void add(Booking change) {
        switch (change.kind()) {
            case EVENT, EVENT_ON_ONE_SHARE, INCOME, NO_CHANGE -> event(change, requireNonNull(change.effect()));
            case SPUN_OFF ->
                write(change, Cells.of(rounded("J#+" + shares(change.other()).formula() + "*F#"), Optional.empty()));
            case ACQUIRES ->
                entry(
                        change,
                        "J#+"
                                + turnover.leaversShares
                                        .getOrDefault(change.other(), FormulaCell.ZERO)
                                        .formula() + "*F#");
            case EXIT -> exit(change);
            case BUYS ->
                entry(change, rounded("J#+" + EventRows.sum(turnover.freed).formula() + "*F#/(D#*H#)"));
            case ENTERS -> entry(change, "");
            case RESCALE, SETTLED -> settle(change.kind() == Booking.Kind.RESCALE);
            case WEIGHT, SHARES -> target(change);
            case REBALANCED -> endRebalance();
            case CLOSE -> {}
        }
    }

    private void event(Booking change, Effect effect) {
        boolean hasDivisor = terms().divisor();
        String sharesAfter =
                change.kind() == Booking.Kind.EVENT ? rounded(EventFormulas.sharesAfter(effect, hasDivisor)) : "J#";
        Optional<FormulaCell> value = hasDivisor
                ? EventFormulas.value(change, effect, shares(change.id()).value())
                : Optional.empty();
        Written row = write(
                change,
                new Cells(effect.amount(), change.amount(), EventFormulas.priceAfter(effect), sharesAfter, value));
        if (value.isPresent()) (change.kind() == Booking.Kind.INCOME ? incomes : valueChanges).add(row);
    }

    private void entry(Booking change, String sharesAfter) {
        double bought = (change.shares() - shares(change.id()).value()) * change.price() * change.fx();
        turnover.spent.add(write(change, Cells.of(sharesAfter, Optional.of(new FormulaCell("(K#-J#)*D#*H#", bought)))));
    }

    private void exit(Booking change) {
        FormulaCell held = shares(change.id());
        turnover.leaversShares.put(change.id(), held);
        turnover.exitGains.add(FormulaCell.of(
                "Events!J#*(Events!E#-Events!D#)*Events!H#",
                rows.nextRow(),
                0,
                held.value() * (change.amount() - change.price()) * change.fx()));
        FormulaCell proceeds = new FormulaCell("J#*E#*H#", held.value() * change.amount() * change.fx());
        turnover.freed.add(write(change, new Cells(change.amount(), Double.NaN, "", "0", Optional.of(proceeds))));
        shares.remove(change.id());
    }

    /** Ends a group of exits and entries. M is the market value at the exit prices, and M′ that afterwards. */
    private void settle(boolean rescales) {
        FormulaCell gain = turnover.exitGain();
        FormulaCell freed = EventRows.sum(turnover.freed);
        FormulaCell spent = EventRows.sum(turnover.spent);
        turnover = new Turnover();
        FormulaCell before = rows.total(
                date,
                "Market value at the exit prices",
                marketValue.formula() + "+" + gain.formula(),
                marketValue.value() + gain.value());
        FormulaCell after = rows.total(
                date,
                "Market value afterwards",
                before.formula() + "-" + freed.formula() + "+" + spent.formula(),
                before.value() - freed.value() + spent.value());
        marketValue = after;
        if (!rescales) return;
        if (terms().divisor())
            setDivisor(
                    "Divisor afterwards",
                    divisor.formula() + "*" + after.formula() + "/" + before.formula(),
                    divisor.value() * after.value() / before.value());
        else rescaleShares(before, after);
    }

    /** The shares formula keeps the level by multiplying all shares by M / M′. */
    private void rescaleShares(FormulaCell before, FormulaCell after) {
        shares.replaceAll((id, held) -> new FormulaCell(
                rounded(held.formula() + "*" + before.formula() + "/" + after.formula()),
                Decimals.round(held.value() * before.value() / after.value(), terms().shareDecimals())));
        marketValue = before;
        rescaled = true;
    }

    private void target(Booking change) {
        Optional<FormulaCell> value =
                Optional.of(new FormulaCell("K#*D#*H#", change.shares() * change.price() * change.fx()));
        Cells cells = change.kind() == Booking.Kind.WEIGHT
                ? new Cells(
                        Double.NaN,
                        change.amount(),
                        "",
                        "IF(D#=0,0," + rounded("G#*" + valueToInvest() + "/(D#*H#)") + ")",
                        value)
                : Cells.of("", value);
        targets.put(change.id(), write(change, cells));
    }

    private String valueToInvest() {
        if (!terms().divisor()) return level.formula();
        return marketValue.equals(FormulaCell.ZERO)
                ? level.formula() + "*" + Decimals.plain(Booking.FIRST_DIVISOR)
                : marketValue.formula();
    }

    private void endRebalance() {
        shares.keySet().retainAll(targets.keySet());
        FormulaCell sum = EventRows.sum(List.copyOf(targets.values()));
        marketValue = rows.total(date, "Market value after the rebalance", sum.formula(), sum.value());
        if (terms().divisor()) setDivisorFromLevel("Divisor after the rebalance");
        targets.clear();
    }

    private Written write(Booking change, Cells cells) {
        Written written = rows.add(date, change, shares(change.id()), cells);
        shares.put(change.id(), new FormulaCell("Events!K" + written.row(), change.shares()));
        return written;
    }

    private void setDivisorFromLevel(String what) {
        setDivisor(what, marketValue.formula() + "/" + level.formula(), marketValue.value() / level.value());
    }

    private void setDivisor(String what, String formula, double value) {
        int places = terms().divisorDecimals();
        divisor = rows.total(
                date,
                what,
                places < 0 ? formula : "ROUND(" + formula + "," + places + ")",
                Decimals.round(value, places));
    }

    private String rounded(String shareFormula) {
        return terms().shareDecimals() < 0
                ? shareFormula
                : "ROUND(" + shareFormula + "," + terms().shareDecimals() + ")";
    }

    private Terms.Equity terms() {
        return requireNonNull(terms);
    }
}
