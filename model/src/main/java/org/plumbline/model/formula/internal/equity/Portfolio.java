package org.plumbline.model.formula.internal.equity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.plumbline.model.formula.internal.Context;
import org.plumbline.model.market.Conversion;
import org.plumbline.model.market.History;
import org.plumbline.model.market.Unit;
import org.plumbline.model.selection.Target;

/**
 * The positions of an index in the order of their ids, with the FX rates that they are valued at.
 *
 * <p>Reading one close from each of 2,500 series every day would wait on memory. So Σ x × p is added up for some weeks
 * ahead, series by series, and a change of shares corrects the days that are still to come. No day's sum holds anything
 * of a later day.
 */
final class Portfolio {
    private static final int DAYS_AHEAD = 66;

    private final Context context;
    private final Map<Unit, Rate> rates = new LinkedHashMap<>();
    private List<Position> positions = new ArrayList<>();
    /** Each position's {@link Position#due}. */
    private int[] dues = new int[0];
    /** The day whose closes and FX rates the positions are valued at. */
    private int day;

    private int lastClose = Integer.MIN_VALUE;
    /** The coming days for which the values have been added up. The sums are out of date once {@link #next} is past the last. */
    private int[] ahead = new int[0];

    private int next;
    /** The instruments whose close is carried for long enough, on one of those days, to need a warning. */
    private final List<History> carried = new ArrayList<>();

    /** Index currency per listing unit, and Σ x × p in that unit for the days ahead. */
    static final class Rate {
        final Conversion conversion;
        double value;
        private final double[] sums;
        private boolean used;

        private Rate(Conversion conversion, double value, double[] sums) {
            this.conversion = conversion;
            this.value = value;
            this.sums = sums;
        }
    }

    Portfolio(Context context, int day) {
        this.context = context;
        this.day = day;
    }

    Portfolio copy() {
        Portfolio copy = new Portfolio(context, day);
        rates.forEach((unit, rate) -> copy.rates.put(unit, new Rate(rate.conversion, rate.value, rate.sums.clone())));
        for (Position position : positions)
            copy.positions.add(new Position(copy, position, copy.rate(position.fx.conversion.from(), day)));
        copy.dues = dues.clone();
        copy.lastClose = lastClose;
        copy.ahead = ahead;
        copy.next = next;
        copy.carried.addAll(carried);
        return copy;
    }

    List<Position> positions() {
        return positions;
    }

    int day() {
        return day;
    }

    int lastClose() {
        return lastClose;
    }

    @Nullable
    Position find(String id) {
        for (Position position : positions) {
            if (position.id().equals(id)) return position;
        }
        return null;
    }

    /** The positions with an event or a removal to apply on or before a day. */
    List<Position> dueBy(int until) {
        List<Position> due = new ArrayList<>();
        for (int slot = 0; slot < dues.length; slot++) {
            if (dues[slot] <= until) due.add(positions.get(slot));
        }
        return due;
    }

    /** Notes that a position's events have been applied. */
    void reschedule(Position position) {
        dues[position.slot] = position.due();
    }

    /** A position without shares, at the prices of a day. It is not in the portfolio until it is added. */
    Position open(History history, int on) {
        return new Position(this, history, rate(history.unitOn(on), on), on);
    }

    /** An instrument's price in the index currency, at the last close. */
    double valueOfOneShare(History history) {
        return history.priceOn(day) * rate(history.unitOn(day), day).value;
    }

    /** Takes a position into the currency of its next close, at the same value. */
    void requote(Position position) {
        Rate rate = rate(position.history.unitOn(position.requoted), position.requoted);
        position.setPrice(position.price() * position.fx.value / rate.value);
        position.fx = rate;
        position.requoted = position.history.requotedAfter(position.requoted);
        changed();
    }

    void add(Position position) {
        positions.add(position);
        positions.sort(Comparator.comparing(Position::id));
        changed();
    }

    void remove(Position position) {
        positions.remove(position);
        changed();
    }

    /** Replaces all positions with these, which are in the order of their ids. */
    void replace(List<Position> all) {
        positions = all;
        changed();
    }

    /** Discards the sums for the days ahead. When most shares change, adding up afresh costs less than correcting them. */
    void dropSums() {
        next = ahead.length;
    }

    void sharesChanged(Position position, double change) {
        if (change != 0 && next < ahead.length) position.history.addValues(change, ahead, next, position.fx.sums);
    }

    double value() {
        double value = 0;
        for (Position position : positions) value += position.value();
        return value;
    }

    /** LevelAttribution to the close of the next calculation day, and returns the market value. */
    double close(int newDay) {
        if (next == ahead.length) addUp(newDay);
        day = newDay;
        double value = 0;
        for (Rate rate : rates.values()) {
            rate.value = context.fx(rate.conversion, day);
            value += rate.sums[next] * rate.value;
        }
        next++;
        for (History history : carried) context.warnIfStale(history, day);
        return value;
    }

    /** The positions with their weights. */
    List<Target.Part> weights() {
        double total = value();
        return positions.stream()
                .map(position -> new Target.Part(position.history, position.value() / total, null))
                .toList();
    }

    private void addUp(int from) {
        ahead = IntStream.iterate(from, context::businessDayAfter)
                .limit(DAYS_AHEAD)
                .toArray();
        next = 0;
        carried.clear();
        rates.values().forEach(rate -> Arrays.fill(rate.sums, 0));
        for (Position position : positions) {
            if (position.history.addValues(position.shares(), ahead, 0, position.fx.sums) > Context.STALE_AFTER)
                carried.add(position.history);
        }
    }

    /** A new currency may have no fixing before the day that it is first needed on. */
    private Rate rate(Unit unit, int neededOn) {
        Rate rate = rates.get(unit);
        if (rate == null) {
            Conversion conversion = context.toIndexCurrency(unit);
            rate = new Rate(
                    conversion,
                    context.fx(conversion, Double.isNaN(conversion.find(day)) ? neededOn : day),
                    new double[DAYS_AHEAD]);
            rates.put(unit, rate);
        }
        return rate;
    }

    private void changed() {
        dropSums();
        lastClose = Integer.MIN_VALUE;
        dues = new int[positions.size()];
        rates.values().forEach(rate -> rate.used = false);
        for (int slot = 0; slot < dues.length; slot++) {
            Position position = positions.get(slot);
            position.slot = slot;
            position.fx.used = true;
            dues[slot] = position.due();
            lastClose = Math.max(lastClose, position.history.lastClose());
        }
        rates.values().removeIf(rate -> !rate.used);
    }
}
