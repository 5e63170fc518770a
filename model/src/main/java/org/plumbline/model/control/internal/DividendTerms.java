package org.plumbline.model.control.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.plumbline.model.internal.problem.Measure;
import org.plumbline.model.internal.problem.Phrase;
import org.plumbline.model.market.Effect;
import org.plumbline.model.market.EventType;
import org.plumbline.model.market.History;

/**
 * Judges a dividend by the payer's last ones and by its price. A price falls by the dividend that was really paid, so
 * after a wrong amount the share seems to move by the error. Amounts here are fractions of the price before the event.
 */
record DividendTerms(DayEvidence day, MarketDay market, PriceMove move) {
    static final Limit TIMES = new Limit(
            "controls.dividend_times",
            Limit.Unit.MULTIPLE,
            2,
            1000,
            "Dividend against the last ones",
            "A dividend that is larger or smaller than the payer's last ones by more than this factor holds the index, unless the price bears it out.");

    private static final int LAST_ONES = 4;
    private static final int OLDEST_DAYS = 800;

    /** A dividend within this factor of any recent one, such as last year's final, is in line. */
    private static final double IN_LINE = 1.25;

    /** At this multiple of the limit, a dividend is doubted even if it is too small for the price to tell. */
    private static final double GROSS = 2.5;

    /** Stands in for the usual move of a share with little history. */
    private static final double ASSUMED_MOVE = 0.01;

    /** A price tells an amount from none once it is this many usual moves. */
    private static final double TELLING = 2;

    Optional<EventDoubt> doubt(Effect dividend) {
        double[] last = dividend.type() == EventType.REGULAR_DIVIDEND ? lastOnes(dividend) : new double[0];
        if (Arrays.stream(last).anyMatch(earlier -> factor(dividend.amount(), earlier) <= IN_LINE))
            return Optional.empty();
        double expected = last.length == 0 ? 0 : (last[(last.length - 1) / 2] + last[last.length / 2]) / 2;
        double factor = factor(dividend.amount(), expected);
        if (!(factor > day.limit(TIMES))) return Optional.empty();
        double error = (dividend.amount() - expected) / dividend.before();
        double shown = Math.expm1(market.net(move)) * dividend.after() / dividend.before();
        double usual = market.usual(move.history());
        double noise = Double.isNaN(usual) ? ASSUMED_MOVE : usual;
        boolean priceTells = market.hasClose(move.history()) && Math.abs(error) > TELLING * noise;
        boolean doubted = priceTells ? shown / error > 0.5 : expected > 0 && factor >= GROSS * day.limit(TIMES);
        // A move of many times the error has another cause, which is for the check of the price to find.
        if (!doubted || Math.abs(shown) > 2 * Math.abs(error) + 4 * noise) return Optional.empty();
        double points = EventTerms.weight(day, move.id()) * day.day().previousLevel() * error;
        return Optional.of(new EventDoubt(dividend, points, words(dividend, expected), advice(dividend, expected)));
    }

    /** The regular dividends before this one, in its unit and per share as it is now, the smallest first. */
    private double[] lastOnes(Effect dividend) {
        History history = move.history();
        List<Double> amounts = new ArrayList<>();
        double shares = 1;
        for (int at = history.firstEffectAfter(dividend.day() - 1) - 1;
                at >= 0 && amounts.size() < LAST_ONES && history.effectDay(at) > dividend.day() - OLDEST_DAYS;
                at--) {
            Effect earlier = history.effect(at);
            shares *= earlier.shareMultiple();
            double amount = earlier.amount() / shares * history.unitFactor(earlier.day() - 1, dividend.day() - 1);
            if (earlier.type() == EventType.REGULAR_DIVIDEND && amount > 0) amounts.add(amount);
        }
        return amounts.stream().mapToDouble(Double::doubleValue).sorted().toArray();
    }

    private Phrase words(Effect dividend, double expected) {
        Phrase price = market.hasClose(move.history())
                ? Phrase.of(
                        "The price does not bear it out: it goes from {before} to {close}.",
                        PriceMove.price(dividend.before()),
                        Measure.brief(move.to()))
                : Phrase.of("There is no close to bear it out.");
        Phrase against = expected > 0
                ? Phrase.of(", and its last ones were about {last}", PriceMove.price(expected))
                : Phrase.EMPTY;
        return Phrase.of(
                "is {amount}, or {share} of the price{against}. {price}",
                PriceMove.price(dividend.amount()),
                Measure.percent(dividend.amount() / dividend.before(), 2),
                against,
                price);
    }

    private static Phrase advice(Effect dividend, double expected) {
        double factor = factor(dividend.amount(), expected);
        return factor > 60 && factor < 160
                ? Phrase.of(
                        "That is a factor of about 100, as between pence and pounds: check its currency and amount.")
                : Phrase.of("Check its amount, currency and ex-date.");
    }

    /** The larger over the smaller. */
    private static double factor(double one, double other) {
        return Math.max(one / other, other / one);
    }
}
