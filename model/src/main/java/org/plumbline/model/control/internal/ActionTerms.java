package org.plumbline.model.control.internal;

import java.util.Optional;
import org.plumbline.model.Decimals;
import org.plumbline.model.internal.problem.Measure;
import org.plumbline.model.internal.problem.Phrase;
import org.plumbline.model.market.CorporateEvent;
import org.plumbline.model.market.Effect;
import org.plumbline.model.market.EventType;

/** Judges the terms of a corporate action by the prices around it. */
record ActionTerms(DayEvidence day, MarketDay market, PriceMove move) {
    static final Limit MOVE = new Limit(
            "controls.event_move",
            Limit.Unit.FRACTION,
            0.1,
            4,
            "Move after an action",
            "The index is held when a close is further than this from the price that a corporate action's terms give, net of the market's move.");

    /** An offer's price that is further from the close than this factor is more likely in another unit. */
    private static final double ANOTHER_UNIT = 20;

    Optional<EventDoubt> doubt(Effect action) {
        double net = market.net(move);
        // Volume is no excuse here, since an action changes it.
        boolean misfits = Decimals.compare(Math.abs(Math.expm1(net)), day.limit(MOVE)) > 0
                || (Math.abs(net) > day.limit(UnusualMove.LEAST)
                        && Math.abs(net) > day.limit(UnusualMove.TIMES) * market.usual(move.history()));
        if (misfits)
            return Optional.of(new EventDoubt(
                    action,
                    move.points(),
                    Phrase.of(
                            "({terms}) takes its price from {before} to {expected}, but it closes at {close} ({move}).",
                            terms(action),
                            PriceMove.price(action.before()),
                            PriceMove.price(move.from()),
                            Measure.brief(move.to()),
                            Measure.signedPercent(move.size())),
                    advice(action, net)));
        boolean isOffer = action.type() == EventType.RIGHTS || action.type() == EventType.BUYBACK;
        if (!isOffer
                || !(action.amount() > 0)
                || Math.abs(Math.log(action.amount() / action.before())) < Math.log(ANOTHER_UNIT))
            return Optional.empty();
        double ratio = action.event().ratio();
        return Optional.of(new EventDoubt(
                action,
                EventTerms.weight(day, move.id()) * day.day().previousLevel() * ratio / (1 + ratio),
                Phrase.of(
                        "({terms}) has a price far from the share's {before}.",
                        terms(action),
                        PriceMove.price(action.before())),
                Phrase.of("Check its price, and whether that is in the listing unit.")));
    }

    private Phrase advice(Effect action, double net) {
        double stated = Math.log(action.after() / action.before());
        double shown = stated + net;
        if (Math.abs(shown) < Math.abs(stated) / 4)
            return Phrase.of(
                    "The price has hardly moved: check the ex-date, and whether the closes are adjusted already.");
        if (Math.abs(shown + stated) < Math.abs(stated) / 4)
            return Phrase.of("The price has moved the other way: the ratio may be upside down.");
        double ratio = switch (action.type()) {
            case SPLIT -> Math.exp(-shown);
            case STOCK_DIVIDEND -> Math.expm1(-shown);
            case CAPITAL_REDUCTION -> Math.exp(shown);
            default -> Double.NaN;
        };
        return ratio > 0
                ? Phrase.of(
                        "The prices fit a ratio of about {ratio}. Check the terms, and then the close.",
                        Measure.plain(Decimals.round(ratio, ratio < 1 ? 3 : 2)))
                : Phrase.of("Check the terms, and then the close.");
    }

    private static String terms(Effect action) {
        CorporateEvent event = action.event();
        return "ratio " + Decimals.plain(event.ratio())
                + (Double.isNaN(event.amount()) ? "" : ", price " + Decimals.plain(event.amount()));
    }
}
