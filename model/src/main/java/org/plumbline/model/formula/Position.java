package org.plumbline.model.formula;

import org.plumbline.model.market.History;

/** Shares of one instrument in a {@link Book}, and how far its events have been applied. */
final class Position {
    final History history;
    final Book.Rate fx;
    double target = Double.NaN;
    /** The position of the first effect not yet applied. */
    int nextEffect;
    /** Its place among the book's positions. */
    int slot;

    private final Book book;
    private double shares;
    private double price;
    private int pricedOn;

    /** A position without shares, taken at a day's close. */
    Position(Book book, History history, Book.Rate fx, int day) {
        this.book = book;
        this.history = history;
        this.fx = fx;
        nextEffect = history.firstEffectAfter(day);
        setPrice(history.priceOn(day));
    }

    Position(Book book, Position other, Book.Rate fx) {
        this.book = book;
        this.fx = fx;
        history = other.history;
        target = other.target;
        nextEffect = other.nextEffect;
        slot = other.slot;
        shares = other.shares;
        price = other.price;
        pricedOn = other.pricedOn;
    }

    String id() {
        return history.id();
    }

    double shares() {
        return shares;
    }

    void setShares(double newShares) {
        book.sharesChanged(this, newShares - shares);
        shares = newShares;
    }

    /** In the listing unit: that of the book's day, or what an event has made of it since. */
    double price() {
        if (pricedOn != book.day()) setPrice(history.priceOn(book.day()));
        return price;
    }

    /** It holds until the next close. */
    void setPrice(double newPrice) {
        price = newPrice;
        pricedOn = book.day();
    }

    /** In the index currency. */
    double value() {
        return shares * price() * fx.value;
    }

    /** The next day on which it has an event, or its removal. */
    int due() {
        return Math.min(history.effectDay(nextEffect), history.removalDay());
    }
}
