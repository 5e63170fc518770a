package org.plumbline.model.formula;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.plumbline.model.market.Conversion;
import org.plumbline.model.market.History;
import org.plumbline.model.market.Unit;
import org.plumbline.model.selection.Target;

/** The positions of an index in the order of their ids, with the FX rates that they are valued at. */
final class Book {
    private final Context context;
    private final Map<Unit, Rate> rates = new HashMap<>();
    private List<Position> positions = new ArrayList<>();
    /** The day of the prices and rates. */
    private int day;

    private int lastClose = Integer.MIN_VALUE;

    /** Index currency per listing unit, shared by the positions in that unit. */
    static final class Rate {
        final Conversion conversion;
        double value;

        Rate(Conversion conversion, double value) {
            this.conversion = conversion;
            this.value = value;
        }
    }

    Book(Context context, int day) {
        this.context = context;
        this.day = day;
    }

    Book copy() {
        Book copy = new Book(context, day);
        rates.forEach((unit, rate) -> copy.rates.put(unit, new Rate(rate.conversion, rate.value)));
        for (Position position : positions) copy.positions.add(new Position(position, copy.rate(position.history)));
        copy.lastClose = lastClose;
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

    /** A position without shares, at the prices of a day. It is not in the book until it is added. */
    Position open(History history, int on) {
        return new Position(history, rate(history), on);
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

    /** Takes positions in the order of their ids. */
    void replace(List<Position> all) {
        positions = all;
        changed();
    }

    double value() {
        double value = 0;
        for (Position position : positions) value += position.value();
        return value;
    }

    /** Moves every position to a day's close, and returns the market value. */
    double close(int newDay) {
        day = newDay;
        for (Rate rate : rates.values()) rate.value = context.fx(rate.conversion, day);
        double value = 0;
        for (Position position : positions) {
            if (!position.readClose(newDay)) context.warnIfStale(position.history, newDay);
            value += position.value();
        }
        return value;
    }

    /** The positions with their weights. */
    List<Target.Part> weights() {
        double total = value();
        return positions.stream()
                .map(position -> new Target.Part(position.history, position.value() / total, null))
                .toList();
    }

    private Rate rate(History history) {
        Unit unit = history.instrument().unit();
        Rate rate = rates.get(unit);
        if (rate == null) {
            Conversion conversion = context.toIndexCurrency(unit);
            rate = new Rate(conversion, context.fx(conversion, day));
            rates.put(unit, rate);
        }
        return rate;
    }

    private void changed() {
        lastClose = Integer.MIN_VALUE;
        Set<Rate> used = new HashSet<>();
        for (Position position : positions) {
            lastClose = Math.max(lastClose, position.history.lastClose());
            used.add(position.fx);
        }
        rates.values().retainAll(used);
    }
}
