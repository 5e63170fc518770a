package org.plumbline.model.formula.internal.equity;

import org.plumbline.model.market.Conversion;
import org.plumbline.model.market.History;
import org.plumbline.model.market.Instrument;

/** A position's shares, price, FX rate and target weight at one moment, which later changes leave as they are. */
record PositionSnapshot(History history, Conversion conversion, double shares, double price, double fx, double target) {
    static PositionSnapshot of(Position position) {
        return new PositionSnapshot(
                position.history,
                position.fx.conversion,
                position.shares(),
                position.price(),
                position.fx.value,
                position.target);
    }

    double value() {
        return shares * price * fx;
    }

    /** The instrument with the attributes of a day, in the unit of this price. */
    Instrument instrument(int day) {
        Instrument known = history.instrument();
        return known.changes().isEmpty()
                ? known
                : new Instrument(known.id(), conversion.from(), known.on(day).attributes(), known.source());
    }
}
