package org.plumbline.model.formula.internal.equity;

import org.plumbline.model.market.History;

/** Shares of one instrument in a {@link Portfolio}, and how far its events have been applied. */
final class Position {
    final History history;
    Portfolio.Rate fx;

    /** The day of its first close in another currency. */
    int requoted;

    /** Whether it was spun off since the last adjustment that took place. */
    boolean spunOff;

    double target = Double.NaN;
    /** The position of the first effect not yet applied. */
    int nextEffect;
    /** Its place among the portfolio's positions. */
    int slot;

    private final Portfolio portfolio;
    private double shares;
    private double price;
    private int pricedOn;

    /** A position without shares, taken at a day's close. */
    Position(Portfolio portfolio, History history, Portfolio.Rate fx, int day) {
        this.portfolio = portfolio;
        this.history = history;
        this.fx = fx;
        nextEffect = history.firstEffectAfter(day);
        requoted = history.requotedAfter(day);
        setPrice(history.priceOn(day));
    }

    Position(Portfolio portfolio, Position other, Portfolio.Rate fx) {
        this.portfolio = portfolio;
        this.fx = fx;
        history = other.history;
        target = other.target;
        nextEffect = other.nextEffect;
        slot = other.slot;
        requoted = other.requoted;
        spunOff = other.spunOff;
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
        portfolio.sharesChanged(this, newShares - shares);
        shares = newShares;
    }

    /** The price in the listing unit: the close of the portfolio's day, or what an event has made of it since. */
    double price() {
        if (pricedOn != portfolio.day()) setPrice(history.priceOn(portfolio.day()));
        return price;
    }

    /** Sets the price that an event leaves, which holds until the next close. */
    void setPrice(double newPrice) {
        price = newPrice;
        pricedOn = portfolio.day();
    }

    /** Shares × price, in the index currency. */
    double value() {
        return shares * price() * fx.value;
    }

    /** The next day on which it has an event, its removal or another currency. */
    int due() {
        return Math.min(history.effectDay(nextEffect), Math.min(history.removalDay(), requoted));
    }
}
