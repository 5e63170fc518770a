package org.plumbline.model.review.internal.events;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.plumbline.model.Days;
import org.plumbline.model.Decimals;
import org.plumbline.model.internal.event.EventFigure;
import org.plumbline.model.internal.problem.Measure;
import org.plumbline.model.internal.problem.Phrase;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.internal.problem.Remedy;
import org.plumbline.model.market.CorporateEvent;
import org.plumbline.model.market.Effect;
import org.plumbline.model.market.ExPrices;
import org.plumbline.model.market.History;
import org.plumbline.model.market.MarketData;
import org.plumbline.model.market.Series;
import org.plumbline.model.review.internal.Anomaly;
import org.plumbline.model.review.internal.Doubt;

/**
 * Where an action follows one that changes the number of shares on the same day, its ratio may count the shares before
 * that or after it. This asks the day's close which is meant.
 */
public final class SameDayBasis {
    /** As a logarithm: by how much more closely the other reading must fit. */
    private static final double CLEARLY = 0.002;

    private SameDayBasis() {}

    public static List<Doubt> find(MarketData data, History history) {
        List<Doubt> found = new ArrayList<>();
        for (int at = 0; history.effectDay(at) != Days.NEVER; ) {
            int next = history.firstEffectAfter(history.effectDay(at));
            if (next - at > 1)
                ofDay(
                                data,
                                history,
                                IntStream.range(at, next)
                                        .mapToObj(history::effect)
                                        .toList())
                        .ifPresent(found::add);
            at = next;
        }
        return found;
    }

    private static Optional<Doubt> ofDay(MarketData data, History history, List<Effect> effects) {
        int day = effects.get(0).day();
        Series closes = history.closes();
        int next = closes.floor(day - 1) + 1;
        if (next == 0 || next == closes.size() || effects.stream().anyMatch(effect -> effect.problem() != null))
            return Optional.empty();
        double close = closes.value(next);
        double asRead = history.madeEx(closes.day(next - 1), closes.day(next));
        double toThatClose = asRead / effects.get(effects.size() - 1).after();
        double best = Math.abs(Math.log(close / asRead)) - CLEARLY;
        Doubt found = null;
        for (Effect doubted : effects) {
            boolean isCum = data.details(history.id(), history.stated(doubted)).onCumBasis();
            // An announcement states all of its parts one way, so those that follow are turned too.
            for (boolean withLater : List.of(false, true)) {
                double other = priceIfTurned(data, history, effects, doubted, withLater) * toThatClose;
                double miss = Math.abs(Math.log(close / other));
                if (!(miss < best) || !followsChangeOfShares(effects, doubted)) continue;
                best = miss;
                found = finding(history, history.stated(doubted), isCum, withLater, List.of(close, asRead, other));
            }
        }
        return Optional.ofNullable(found);
    }

    private static boolean followsChangeOfShares(List<Effect> effects, Effect action) {
        return effects.subList(0, effects.indexOf(action)).stream().anyMatch(earlier -> earlier.shareMultiple() != 1);
    }

    /** The price after the day's events, with the other basis for one of them, and perhaps for those after it. */
    private static double priceIfTurned(
            MarketData data, History history, List<Effect> effects, Effect doubted, boolean withLater) {
        boolean turnedTo = !data.details(history.id(), history.stated(doubted)).onCumBasis();
        int first = effects.indexOf(doubted);
        double price = effects.get(0).before();
        double multiple = 1;
        for (int at = 0; at < effects.size(); at++) {
            CorporateEvent stated = history.stated(effects.get(at));
            boolean isCum = (at == first || (withLater && at > first))
                    ? turnedTo
                    : data.details(history.id(), stated).onCumBasis();
            Effect supposed =
                    ExPrices.supposing(effects.get(at), price, isCum ? stated.ratio() / multiple : stated.ratio());
            price = supposed.after();
            multiple *= supposed.shareMultiple();
        }
        return price;
    }

    /** The prices are the close, the theoretical one as the rows stand, and that of the other reading. */
    private static Doubt finding(
            History history, CorporateEvent event, boolean isCum, boolean withLater, List<Double> prices) {
        Problem problem = Problem.of(
                Anomaly.OTHER_BASIS,
                "Other basis? The close is {close}, and the day's events give {asRead}. They give {other} if the {event}{later} counts the shares {when}.",
                Measure.plain(prices.get(0)),
                Measure.brief(Decimals.round(prices.get(1), 4)),
                Measure.brief(Decimals.round(prices.get(2), 4)),
                EventFigure.of(history.id(), event),
                withLater ? Phrase.of(", like each action after it,") : Phrase.EMPTY,
                isCum ? Phrase.of("held after the day's earlier events") : Phrase.of("held on the cum-day"));
        return Doubt.warning(
                        event.day(),
                        history.id(),
                        event.source(),
                        (isCum
                                        ? problem.advise("If the announcement says so, leave its basis blank.")
                                        : problem.advise("If the announcement says so, set its basis to cum."))
                                .offer(Remedy.Action.RECORD_EVENT))
                .ofEvent(event.type().toString());
    }
}
