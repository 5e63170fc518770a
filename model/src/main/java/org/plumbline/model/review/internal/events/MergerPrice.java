package org.plumbline.model.review.internal.events;

import java.util.Optional;
import org.plumbline.model.Decimals;
import org.plumbline.model.internal.event.EventFigure;
import org.plumbline.model.internal.problem.Measure;
import org.plumbline.model.internal.problem.Phrase;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.internal.problem.Remedy;
import org.plumbline.model.internal.problem.Term;
import org.plumbline.model.market.CorporateEvent;
import org.plumbline.model.market.Histories;
import org.plumbline.model.market.History;
import org.plumbline.model.market.Market;
import org.plumbline.model.review.internal.Anomaly;
import org.plumbline.model.review.internal.Doubt;

/** A merger's price is what one share is worth in all. Where the cash part alone was typed there, the index loses the rest. */
public final class MergerPrice {
    /** The acquirer's price moves between the day that a value is struck and the last close. */
    private static final double TOLERANCE = 0.1;

    private MergerPrice() {}

    public static Optional<Doubt> find(Market market, Histories histories, History history) {
        CorporateEvent merger = history.removal().orElse(null);
        if (merger == null || Double.isNaN(merger.amount()) || Double.isNaN(merger.ratio())) return Optional.empty();
        int before = merger.day() - 1;
        History acquirer = histories.find(market.data().instruments().idOf(merger.otherId(), merger.day()));
        if (acquirer == null) return Optional.empty();
        double inShares = merger.ratio()
                * acquirer.prices().valueOn(before)
                * market.conversion(
                                acquirer.unitOn(before), history.instrument().unitOn(merger.day()))
                        .find(before);
        double price = merger.amount();
        double last = history.prices().valueOn(before);
        boolean belowItsShares = price < inShares * (1 - TOLERANCE);
        boolean isTheCashPart =
                Math.abs(price + inShares - last) < Math.abs(price - last) / 3 && price < last * (1 - TOLERANCE / 3);
        if (!belowItsShares && !isTheCashPart) return Optional.empty();
        Problem problem = Problem.of(
                        Anomaly.IMPOSSIBLE_EXIT,
                        "Exit price too low: the {event} has it leave at {price}, but the shares of {acquirer} alone are worth {inShares}{last}.",
                        EventFigure.of(history.id(), merger),
                        Measure.plain(price),
                        Term.instrument(acquirer.id()),
                        Measure.brief(Decimals.round(inShares, 4)),
                        Double.isNaN(last)
                                ? Phrase.EMPTY
                                : Phrase.of(", and its last price is {last}", Measure.brief(last)))
                .advise(
                        "The price is the worth of the whole offer. If {price} is its cash part, give {whole}, or leave the price blank for the last one.",
                        Measure.plain(price),
                        Measure.brief(Decimals.round(price + inShares, 4)))
                .offer(Remedy.Action.RECORD_EVENT);
        return Optional.of(Doubt.warning(merger.day(), history.id(), merger.source(), problem)
                .ofEvent(merger.type().toString()));
    }
}
