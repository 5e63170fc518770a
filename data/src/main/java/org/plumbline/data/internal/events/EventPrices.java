package org.plumbline.data.internal.events;

import java.util.Optional;
import org.plumbline.data.State;
import org.plumbline.model.Days;
import org.plumbline.model.internal.problem.Phrase;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.market.CorporateEvent;
import org.plumbline.model.market.Effect;
import org.plumbline.model.market.History;
import org.plumbline.model.market.Rulings;
import org.plumbline.model.market.Unit;

/**
 * What an event does to its instrument's price, as every calculation reads it. Figures that are not known are NaN.
 *
 * @param cum the price before it: the last close before the ex-date, as earlier events have left it
 * @param theoretical the price after it, or a removal's exit price
 * @param afterAll the price after the last event of its ex-date, which is what the close compares with
 * @param close that of the ex-date
 * @param unit that of all four
 * @param remark why it changes no price, or cannot be used; else empty
 */
public record EventPrices(double cum, double theoretical, double afterAll, double close, String unit, Phrase remark) {

    public static final EventPrices NONE =
            new EventPrices(Double.NaN, Double.NaN, Double.NaN, Double.NaN, "", Phrase.EMPTY);

    public static EventPrices of(State state, String id, CorporateEvent event) {
        return of(history(state, id), state.data().instruments().find(id).isPresent(), event);
    }

    /** Only a known instrument has a unit. */
    static EventPrices of(History history, boolean isKnown, CorporateEvent event) {
        int day = event.day();
        int closed = history.closes().indexOf(day);
        Unit unit = history.unitOn(day - 1);
        // A close in another currency does not compare.
        double close = closed < 0 || !history.unitOn(day).equals(unit)
                ? Double.NaN
                : history.closes().value(closed);
        String code = isKnown ? unit.code() : "";
        if (history.removal().filter(event::equals).isPresent()) {
            double last = history.prices().valueOn(day - 1);
            double exit = Double.isNaN(event.amount()) ? last : event.amount();
            return new EventPrices(last, exit, exit, close, code, Phrase.EMPTY);
        }
        Effect effect = effect(history, event).orElse(null);
        if (effect == null)
            return new EventPrices(
                    Double.NaN,
                    Double.NaN,
                    Double.NaN,
                    close,
                    code,
                    Phrase.of(
                            "it is ignored, since the instrument is removed on {date}.",
                            Days.date(history.removalDay())));
        Optional<Problem> fault = history.faultOf(effect);
        if (fault.isPresent())
            return new EventPrices(
                    effect.before(), Double.NaN, Double.NaN, close, code, Phrase.of("{fault}", fault.get()));
        double afterAll = history.effect(history.firstEffectAfter(day) - 1).after();
        Phrase remark = Double.isNaN(effect.before())
                ? Phrase.of("there is no close before the ex-date.")
                : !effect.applies()
                        ? Phrase.of("it is out of the money, so it changes no price.")
                        : effect.equals(history.effect(history.firstEffectAfter(day - 1)))
                                ? Phrase.EMPTY
                                : Phrase.of("its cum price is what the day's earlier events left.");
        return new EventPrices(effect.before(), effect.after(), afterAll, close, code, remark);
    }

    /** How far the close lies from the theoretical price after the day's events, as a fraction. */
    public double difference() {
        return afterAll > 0 ? close / afterAll - 1 : Double.NaN;
    }

    static History history(State state, String id) {
        History known =
                state.market().histories(History.Rules.PLAIN, Rulings.NONE).find(id);
        return known != null ? known : state.market().provisionalHistory(id);
    }

    /** Empty for a removal, and for an event after one. */
    static Optional<Effect> effect(History history, CorporateEvent event) {
        for (int at = history.firstEffectAfter(event.day() - 1); history.effectDay(at) == event.day(); at++) {
            if (history.stated(history.effect(at)).equals(event)) return Optional.of(history.effect(at));
        }
        return Optional.empty();
    }
}
