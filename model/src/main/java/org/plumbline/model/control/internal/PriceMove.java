package org.plumbline.model.control.internal;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import org.plumbline.model.Decimals;
import org.plumbline.model.internal.problem.Measure;
import org.plumbline.model.internal.problem.Phrase;
import org.plumbline.model.internal.problem.Term;
import org.plumbline.model.market.History;
import org.plumbline.model.working.Day;
import org.plumbline.model.working.Holding;

/**
 * A component's price on a day, against its previous one made ex for the events between.
 *
 * @param madeEx whether there were such events
 * @param points what the move gave the level. An entrant's are those that its new shares would have given, and will
 *     give if the close is wrong.
 */
record PriceMove(History history, double from, double to, boolean madeEx, double points, boolean enters) {
    /** Empty if there are no two prices to compare. */
    static Optional<PriceMove> of(InputsOfDay inputs, InputsOfDay.Component component) {
        return of(inputs, component, component.history().madeEx(inputs.previous, inputs.today));
    }

    /** The same from another previous price. */
    static Optional<PriceMove> of(InputsOfDay inputs, InputsOfDay.Component component, double from) {
        History history = component.history();
        Holding held = component.valued() != null ? component.valued() : requireNonNull(component.after());
        double to = history.priceOn(inputs.today);
        boolean worthless = to == 0 && history.priceOn(inputs.previous) == 0;
        if (!(from > 0) || Double.isNaN(to) || worthless) return Optional.empty();
        double points = to == 0 ? held.contribution() : held.weight() * inputs.day.level() * (1 - from / to);
        boolean madeEx = history.effectDay(history.firstEffectAfter(inputs.previous)) <= inputs.today;
        return Optional.of(new PriceMove(history, from, to, madeEx, points, component.valued() == null));
    }

    String id() {
        return history.id();
    }

    /** As a fraction. */
    double size() {
        return to / from - 1;
    }

    double logSize() {
        return Math.log(to / from);
    }

    /** Whether it moves the level by enough to hold the index. */
    boolean matters(DayEvidence day) {
        return Decimals.compare(Math.abs(points) / day.day().previousLevel() * 1e4, day.limit(PriceMoves.EFFECT)) > 0;
    }

    /** Whether it is over the fixed limit. */
    boolean isLarge(DayEvidence day) {
        return Decimals.compare(Math.abs(size()), day.limit(PriceMoves.MOVE)) > 0;
    }

    /** Such as "A +20.00%, from 40 to 48, gives +10.00 of the day's -2.50 points (+1000.0 bp)". */
    Phrase words(DayEvidence day) {
        return Phrase.of(
                "{id} {move}, from {from}{adjusted} to {to}, {effect}",
                Term.instrument(id()),
                Measure.signedPercent(size()),
                price(from),
                madeEx ? " after its events" : "",
                Measure.brief(to),
                effect(day));
    }

    Phrase effect(DayEvidence evidence) {
        Day day = evidence.day();
        int places = evidence.run().definition().publishedDecimals();
        return enters
                ? Phrase.of("enters at that close")
                : Phrase.of(
                        "gives {points} of the day's {total} points ({basisPoints} bp)",
                        Measure.signed(points, places),
                        Measure.signed(day.level() - day.previousLevel(), places),
                        Measure.signed(points / day.previousLevel() * 1e4, 1));
    }

    /** A price that was worked out, without the digits that no close has. */
    static Measure price(double price) {
        return Measure.brief(Decimals.round(price, 4));
    }
}
