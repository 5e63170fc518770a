package org.plumbline.model.formula.internal.equity;

import java.util.ArrayList;
import java.util.List;
import org.plumbline.model.market.Effect;
import org.plumbline.model.working.Booking;

/** Lists a day's changes of shares with their inputs, in the order in which they are made. */
final class Bookings {
    final List<Booking> all = new ArrayList<>();

    void event(Booking.Kind kind, Position position, Effect effect, double correction, double fx) {
        all.add(new Booking(
                kind,
                position.id(),
                effect.event().terms(),
                effect,
                effect.before(),
                fx,
                correction,
                effect.event().ratio(),
                "",
                position.shares()));
    }

    void gains(Booking.Kind kind, Position position, String text, double ratio, Position other) {
        all.add(new Booking(
                kind,
                position.id(),
                text,
                null,
                position.price(),
                position.fx.value,
                Double.NaN,
                ratio,
                other.id(),
                position.shares()));
    }

    void exits(Position position, String text, double lastPrice) {
        all.add(new Booking(
                Booking.Kind.EXIT,
                position.id(),
                text,
                null,
                lastPrice,
                position.fx.value,
                position.price(),
                Double.NaN,
                "",
                0));
    }

    /** Takes NaN for its part of the freed value where it has shares of its own. */
    void enters(Position position, String text, double part) {
        all.add(new Booking(
                Double.isNaN(part) ? Booking.Kind.ENTERS : Booking.Kind.BUYS,
                position.id(),
                text,
                null,
                position.price(),
                position.fx.value,
                Double.NaN,
                part,
                "",
                position.shares()));
    }

    void settle(boolean rescales) {
        all.add(Booking.mark(rescales ? Booking.Kind.RESCALE : Booking.Kind.SETTLED));
    }

    void close() {
        all.add(Booking.mark(Booking.Kind.CLOSE));
    }

    void rebalance(Traded traded, List<Line> after) {
        for (int at = 0; at < after.size(); at++) {
            Line line = after.get(at);
            all.add(new Booking(
                    traded.inShares() ? Booking.Kind.SHARES : Booking.Kind.WEIGHT,
                    line.history().id(),
                    "rebalance",
                    null,
                    line.price(),
                    line.fx(),
                    traded.today().get(at).amount(),
                    Double.NaN,
                    "",
                    line.shares()));
        }
        all.add(Booking.mark(Booking.Kind.REBALANCED));
    }
}
