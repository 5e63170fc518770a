package org.plumbline.model.formula.internal.equity;

import java.util.ArrayList;
import java.util.List;
import org.plumbline.model.market.Effect;
import org.plumbline.model.working.Booking;

/** Lists a day's changes of shares with their inputs, in the order in which they are made. */
final class ShareChanges {
    final List<Booking> all = new ArrayList<>();

    void event(Booking.Kind kind, Position position, Effect effect, double dividendFactor, double fx) {
        all.add(new Booking(
                kind,
                position.id(),
                effect.event().terms(),
                effect,
                effect.before(),
                fx,
                dividendFactor,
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

    /** An entrant with shares of its own, such as its free float. */
    void enters(Position position, String text) {
        entrant(Booking.Kind.ENTERS, position, text, Double.NaN);
    }

    /** An entrant that is bought with a part of what the leavers were worth. */
    void buys(Position position, String text, double part) {
        entrant(Booking.Kind.BUYS, position, text, part);
    }

    private void entrant(Booking.Kind kind, Position position, String text, double part) {
        all.add(new Booking(
                kind,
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

    /** Ends a group of exits and entries, and says whether the divisor or all shares then kept the level. */
    void settle(boolean rescales) {
        all.add(Booking.mark(rescales ? Booking.Kind.RESCALE : Booking.Kind.SETTLED));
    }

    void close() {
        all.add(Booking.mark(Booking.Kind.CLOSE));
    }

    void rebalance(Traded traded, List<PositionSnapshot> after) {
        for (int at = 0; at < after.size(); at++) {
            PositionSnapshot line = after.get(at);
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
