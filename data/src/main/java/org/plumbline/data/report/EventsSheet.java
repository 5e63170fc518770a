package org.plumbline.data.report;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.plumbline.data.report.TableSheet.Column;
import org.plumbline.model.Decimals;
import org.plumbline.model.Words;
import org.plumbline.model.definition.Terms;
import org.plumbline.model.market.Effect;
import org.plumbline.model.market.EventType;
import org.plumbline.model.working.Booking;

/**
 * Derives an equity index's shares and divisor by formula, from its events and its rebalances' inputs. It knows the cell
 * that each of them stands in. Columns: D price, E amount, F ratio, G factor or weight, H FX, I price after, J and K shares, L value.
 */
final class EventsSheet {
    private static final Live NOTHING = new Live("0", 0);

    private final TableSheet sheet;
    private final Map<String, Live> shares = new HashMap<>();

    /** The shares that those who have just left had, and the terms of the comings and goings under way. */
    private final Map<String, Live> left = new HashMap<>();

    private final List<Live> exitGains = new ArrayList<>();
    private final List<Live> freed = new ArrayList<>();
    private final List<Live> spent = new ArrayList<>();
    private final List<Live> changes = new ArrayList<>();
    private final List<Live> incomes = new ArrayList<>();
    private final Map<String, Live> rebalanced = new HashMap<>();
    private final List<Live> rebalancedValues = new ArrayList<>();
    private LocalDate date = LocalDate.MIN;
    private Terms.@Nullable Equity terms;
    private Live marketValue = NOTHING;
    private Live divisor = NOTHING;
    private Live level = NOTHING;
    private boolean rescaled;

    EventsSheet(Book book) {
        sheet = book.table(
                "Events",
                "Every change of shares or of the divisor, in the order in which it is made. Amount is a dividend, or the price of an action or an exit, in the listing unit. Blue cells are inputs: change one, and the level moves.",
                Column.date("Date"),
                new Column("Component", Styles.TEXT, Styles.Look.PLAIN),
                new Column("Event", Styles.TEXT, Styles.Look.PLAIN),
                Column.input("Price", 4),
                Column.input("Amount", 4),
                Column.input("Ratio", 4),
                Column.input("Part reinvested, or weight", 6),
                Column.input("FX", 8),
                Column.number("Price after", 4),
                Column.number("Shares before", 6),
                Column.input("Shares after", 6),
                Column.number("Value", 6));
    }

    void begin(LocalDate day, Terms.Equity rules) {
        date = day;
        terms = rules;
        rescaled = false;
    }

    Live shares(String id) {
        return shares.getOrDefault(id, NOTHING);
    }

    Live divisor() {
        return divisor;
    }

    /** Whether the day's shares are long formulas, which later days should not repeat. */
    boolean hasRescaledShares() {
        return rescaled;
    }

    void standsAt(String id, Live cell) {
        shares.put(id, cell);
    }

    /** Ends the events before the open, and returns the dividends that wait for the close: an empty formula for none. */
    Live applied() {
        if (!changes.isEmpty()) {
            Live change = sum(changes);
            setDivisor(
                    "Divisor after the day's events",
                    divisor.formula() + "*(" + marketValue.formula() + "+" + change.formula() + ")/"
                            + marketValue.formula(),
                    divisor.value() * (marketValue.value() + change.value()) / marketValue.value());
            changes.clear();
        }
        return incomes.isEmpty() ? new Live("", 0) : sum(incomes);
    }

    void valued(Live total, Live divisorCell) {
        marketValue = total;
        divisor = divisorCell;
    }

    void closed(Live recomputed) {
        level = recomputed;
        if (!incomes.isEmpty())
            setDivisor(
                    "Divisor with the dividends reinvested",
                    marketValue.formula() + "/" + level.formula(),
                    marketValue.value() / level.value());
        incomes.clear();
    }

    void book(Booking booking) {
        switch (booking.kind()) {
            case EVENT, EVENT_ON_ONE_SHARE, INCOME, NO_CHANGE -> event(booking, requireNonNull(booking.effect()));
            case SPUN_OFF ->
                add(
                        booking,
                        Double.NaN,
                        Double.NaN,
                        "",
                        rounded("J#+" + shares(booking.other()).formula() + "*F#"),
                        "",
                        0);
            case ACQUIRES ->
                spent.add(add(
                        booking,
                        Double.NaN,
                        Double.NaN,
                        "",
                        "J#+" + left.getOrDefault(booking.other(), NOTHING).formula() + "*F#",
                        "(K#-J#)*D#*H#",
                        bought(booking)));
            case EXIT -> exit(booking);
            case BUYS ->
                spent.add(add(
                        booking,
                        Double.NaN,
                        Double.NaN,
                        "",
                        rounded("J#+" + sum(freed).formula() + "*F#/(D#*H#)"),
                        "(K#-J#)*D#*H#",
                        bought(booking)));
            case ENTERS -> spent.add(add(booking, Double.NaN, Double.NaN, "", "", "(K#-J#)*D#*H#", bought(booking)));
            case RESCALE, SETTLED -> settle(booking.kind() == Booking.Kind.RESCALE);
            case WEIGHT, SHARES -> target(booking);
            case REBALANCED -> rebalance();
            case CLOSE -> {}
        }
    }

    private void event(Booking booking, Effect effect) {
        boolean dividend = effect.type().isDividend();
        boolean divided = terms().divisor();
        String after = !effect.applies()
                ? "D#"
                : switch (effect.type()) {
                    case SPLIT -> "D#/F#";
                    case STOCK_DIVIDEND -> "D#/(1+F#)";
                    case CAPITAL_REDUCTION -> "D#*F#";
                    case RIGHTS -> "D#-(D#-E#-" + Decimals.plain(effect.disadvantage()) + ")/(1/F#+1)";
                    case BUYBACK -> "(D#-F#*E#)/(1-F#)";
                    case SPIN_OFF -> "D#-F#*E#";
                    default -> "D#-E#";
                };
        String newShares = booking.kind() != Booking.Kind.EVENT
                ? "J#"
                : rounded(
                        switch (effect.type()) {
                            case SPLIT -> "J#*F#";
                            case STOCK_DIVIDEND -> "J#*(1+F#)";
                            case CAPITAL_REDUCTION -> "J#/F#";
                            case RIGHTS -> divided ? "J#*(1+F#)" : "J#*D#/I#";
                            case BUYBACK -> divided ? "J#*(1-F#)" : "J#*D#/I#";
                            case SPIN_OFF -> "J#*D#/I#";
                            default -> divided ? "J#" : "J#*D#/(D#-G#*E#)";
                        });
        double money = shares(booking.id()).value() * booking.fx();
        double paid = money * effect.amount() * (dividend ? booking.amount() : booking.ratio());
        Live value = !divided || booking.kind() == Booking.Kind.NO_CHANGE
                ? new Live("", 0)
                : booking.kind() == Booking.Kind.INCOME
                        ? new Live("J#*G#*E#*H#", paid)
                        : booking.kind() == Booking.Kind.EVENT_ON_ONE_SHARE
                                ? new Live("J#*(I#-D#)*H#", money * (effect.after() - effect.before()))
                                : dividend
                                        ? new Live("-J#*G#*E#*H#", -paid)
                                        : effect.type() == EventType.RIGHTS
                                                ? new Live("J#*F#*E#*H#", paid)
                                                : effect.type() == EventType.BUYBACK
                                                        ? new Live("-J#*F#*E#*H#", -paid)
                                                        : new Live("", 0);
        Live cell = add(booking, effect.amount(), booking.amount(), after, newShares, value.formula(), value.value());
        if (!value.formula().isEmpty()) (booking.kind() == Booking.Kind.INCOME ? incomes : changes).add(cell);
    }

    private void exit(Booking booking) {
        Live held = shares(booking.id());
        left.put(booking.id(), held);
        exitGains.add(Live.of(
                "Events!J#*(Events!E#-Events!D#)*Events!H#",
                sheet.nextRow(),
                0,
                held.value() * (booking.amount() - booking.price()) * booking.fx()));
        freed.add(add(
                booking,
                booking.amount(),
                Double.NaN,
                "",
                "0",
                "J#*E#*H#",
                held.value() * booking.amount() * booking.fx()));
        shares.remove(booking.id());
    }

    /** M is the market value at the exit prices, and M′ that after the comings and goings. */
    private void settle(boolean rescales) {
        Live gain = exitGains.isEmpty()
                ? NOTHING
                : new Live(
                        exitGains.stream().map(Live::formula).collect(Collectors.joining("+")),
                        exitGains.stream().mapToDouble(Live::value).sum());
        Live before = total(
                "Market value at the exit prices",
                marketValue.formula() + "+" + gain.formula(),
                marketValue.value() + gain.value());
        Live after = total(
                "Market value afterwards",
                before.formula() + "-" + sum(freed).formula() + "+" + sum(spent).formula(),
                before.value() - sum(freed).value() + sum(spent).value());
        marketValue = rescales && !terms().divisor() ? before : after;
        if (rescales && terms().divisor())
            setDivisor(
                    "Divisor afterwards",
                    divisor.formula() + "*" + after.formula() + "/" + before.formula(),
                    divisor.value() * after.value() / before.value());
        if (rescales && !terms().divisor()) {
            shares.replaceAll((id, held) -> new Live(
                    rounded(held.formula() + "*" + before.formula() + "/" + after.formula()),
                    Decimals.round(held.value() * before.value() / after.value(), terms().shareDecimals())));
            rescaled = true;
        }
        List.of(exitGains, freed, spent).forEach(List::clear);
        left.clear();
    }

    private void target(Booking booking) {
        String invested = !terms().divisor()
                ? level.formula()
                : marketValue.equals(NOTHING)
                        ? level.formula() + "*" + Decimals.plain(Booking.FIRST_DIVISOR)
                        : marketValue.formula();
        boolean weighs = booking.kind() == Booking.Kind.WEIGHT;
        rebalancedValues.add(add(
                booking,
                Double.NaN,
                weighs ? booking.amount() : Double.NaN,
                "",
                weighs ? "IF(D#=0,0," + rounded("G#*" + invested + "/(D#*H#)") + ")" : "",
                "K#*D#*H#",
                booking.shares() * booking.price() * booking.fx()));
        rebalanced.put(booking.id(), shares(booking.id()));
    }

    private void rebalance() {
        shares.keySet().retainAll(rebalanced.keySet());
        Live sum = sum(rebalancedValues);
        marketValue = total("Market value after the rebalance", sum.formula(), sum.value());
        if (terms().divisor())
            setDivisor(
                    "Divisor after the rebalance",
                    marketValue.formula() + "/" + level.formula(),
                    marketValue.value() / level.value());
        rebalanced.clear();
        rebalancedValues.clear();
    }

    private double bought(Booking booking) {
        return (booking.shares() - shares(booking.id()).value()) * booking.price() * booking.fx();
    }

    /** An empty formula of the new shares makes them an input. Returns the cell of the row's value. */
    private Live add(
            Booking booking,
            double amount,
            double factor,
            String priceAfter,
            String newShares,
            String value,
            double money) {
        int row = sheet.nextRow();
        Effect effect = booking.effect();
        sheet.add(
                date,
                booking.id(),
                Words.capital(effect == null ? booking.text() : Words.label(effect.type())),
                booking.price(),
                amount,
                booking.ratio(),
                factor,
                booking.fx(),
                effect == null ? "" : Live.of(priceAfter, row, 0, effect.after()),
                shares(booking.id()),
                newShares.isEmpty() ? (Object) booking.shares() : Live.of(newShares, row, 0, booking.shares()),
                value.isEmpty() ? "" : Live.of(value, row, 0, money));
        shares.put(booking.id(), new Live("Events!K" + row, booking.shares()));
        return new Live("Events!L" + row, money);
    }

    private Live total(String what, String formula, double value) {
        return new Live(
                "Events!L" + sheet.add(date, "", what, "", "", "", "", "", "", "", "", new Live(formula, value)),
                value);
    }

    private void setDivisor(String what, String formula, double value) {
        int places = terms().divisorDecimals();
        divisor = total(
                what, places < 0 ? formula : "ROUND(" + formula + "," + places + ")", Decimals.round(value, places));
    }

    private String rounded(String formula) {
        return terms().shareDecimals() < 0 ? formula : "ROUND(" + formula + "," + terms().shareDecimals() + ")";
    }

    /** Of cells in the column of values: as a range where they lie together. */
    private static Live sum(List<Live> cells) {
        if (cells.isEmpty()) return NOTHING;
        List<String> ranges = new ArrayList<>();
        int[] rows = cells.stream()
                .mapToInt(cell -> Integer.parseInt(cell.formula().substring("Events!L".length())))
                .toArray();
        for (int from = 0, to = 0; from < rows.length; from = ++to) {
            while (to + 1 < rows.length && rows[to + 1] == rows[to] + 1) to++;
            ranges.add("SUM(Events!L" + rows[from] + ":L" + rows[to] + ")");
        }
        return new Live(
                "(" + String.join("+", ranges) + ")",
                cells.stream().mapToDouble(Live::value).sum());
    }

    private Terms.Equity terms() {
        return requireNonNull(terms);
    }
}
