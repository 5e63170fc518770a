package org.plumbline.model.formula;

import org.plumbline.model.market.History;
import org.plumbline.model.market.Series;

/** Shares of one instrument, and how far a walk has read its prices and events. */
final class Position {
    final History history;
    final Book.Rate fx;
    private final Series prices;
    double shares;
    /** In the listing unit: the last close, or the theoretical price after an event. */
    double price;

    double target = Double.NaN;
    /** The position of the first effect not yet applied. */
    int nextEffect;
    /** The next day on which there is more to do than to read a close. */
    int due;

    private int cursor;

    /** A position taken at a day's close. */
    Position(History history, Book.Rate fx, int day) {
        this.history = history;
        this.fx = fx;
        prices = history.prices();
        cursor = prices.floor(day);
        price = history.priceOn(day);
        nextEffect = history.firstEffectAfter(day);
        reschedule();
    }

    Position(Position other, Book.Rate fx) {
        this.fx = fx;
        history = other.history;
        prices = other.prices;
        shares = other.shares;
        price = other.price;
        target = other.target;
        nextEffect = other.nextEffect;
        due = other.due;
        cursor = other.cursor;
    }

    String id() {
        return history.id();
    }

    /** In the index currency. */
    double value() {
        return shares * price * fx.value;
    }

    void reschedule() {
        due = Math.min(history.effectDay(nextEffect), history.removalDay());
    }

    /** Moves to the day's price, and returns false if that is stale. This is the hot loop. */
    boolean readClose(int day) {
        int at = cursor + 1;
        if (at < prices.size() && prices.day(at) == day) {
            cursor = at;
            price = prices.value(at);
            return true;
        }
        while (cursor + 1 < prices.size() && prices.day(cursor + 1) <= day) cursor++;
        price = day >= history.removalDay() ? history.priceOn(day) : prices.value(cursor);
        return day - prices.day(cursor) <= Context.STALE_AFTER;
    }
}
