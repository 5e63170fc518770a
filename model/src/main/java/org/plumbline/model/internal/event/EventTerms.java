package org.plumbline.model.internal.event;

import org.plumbline.model.Decimals;
import org.plumbline.model.Words;
import org.plumbline.model.internal.problem.Measure;
import org.plumbline.model.internal.problem.Phrase;
import org.plumbline.model.internal.problem.Term;
import org.plumbline.model.market.CorporateEvent;
import org.plumbline.model.market.EventType;
import org.plumbline.model.market.MarketData;

/** An event's terms as an announcement gives them, such as "4 new shares for 1". */
public final class EventTerms {
    /** A ratio that needs larger whole numbers than this is shown as so many for 1. */
    private static final int MOST_SHARES = 1000;

    private EventTerms() {}

    /** A ratio as so many shares for so many: 1.5 is 3 for 2. */
    public record Shares(double given, long per) {
        public static Shares of(double ratio) {
            for (int per = 1; per <= MOST_SHARES && ratio > 0; per++) {
                double given = Math.rint(ratio * per);
                // Files cut a third off after six places.
                boolean fits = given > 0 && Math.abs(given / per - ratio) < 1e-6 * Math.min(1, ratio * per);
                if (fits && (per == 1 || given <= MOST_SHARES / 10.0)) return new Shares(given, per);
            }
            return new Shares(ratio, 1);
        }

        private String counted(String noun) {
            return Decimals.plain(given) + " " + noun + (given == 1 ? "" : "s");
        }
    }

    /** What a desk calls it. A split that leaves fewer shares is a reverse split. */
    public static String name(CorporateEvent event) {
        return switch (event.type()) {
            case SPLIT -> event.ratio() < 1 ? "Reverse split" : "Split";
            case REGULAR_DIVIDEND -> "Dividend";
            case RIGHTS -> "Rights issue";
            case BUYBACK -> "Buy-back";
            case SPIN_OFF -> "Spin-off";
            default -> Words.capital(Words.label(event.type()));
        };
    }

    /** The terms of an instrument's stored event. */
    public static Phrase of(MarketData data, String id, CorporateEvent event) {
        String pricedIn = event.type() == EventType.SPIN_OFF ? event.otherId() : id;
        String unit = !event.currency().isEmpty()
                ? event.currency()
                : data.instruments()
                        .find(data.instruments().idOf(pricedIn, event.day()))
                        .or(() -> data.instruments().find(id))
                        .map(known -> known.unitOn(event.day()).code())
                        .orElse("");
        Phrase terms = of(event, unit);
        return data.details(id, event).onCumBasis() && !event.type().isRemoval()
                ? Phrase.of("{terms}, counted on the shares of the cum-day", terms)
                : terms;
    }

    /** Takes the unit of its amount or price, which may be empty. */
    public static Phrase of(CorporateEvent event, String unit) {
        String money = (Decimals.plain(event.amount()) + " " + unit).strip();
        Shares shares = Shares.of(event.type() == EventType.CAPITAL_REDUCTION ? 1 / event.ratio() : event.ratio());
        return switch (event.type()) {
            case REGULAR_DIVIDEND, SPECIAL_DIVIDEND, RETURN_OF_CAPITAL -> Phrase.of("{amount} per share", money);
            case SPLIT, CAPITAL_REDUCTION -> Phrase.of("{shares} for {old}", shares.counted("new share"), shares.per());
            case STOCK_DIVIDEND -> Phrase.of("{shares} for {held} held", shares.counted("more share"), shares.per());
            case RIGHTS ->
                Phrase.of(
                        "{shares} for {held} held, at {price}{disadvantage}",
                        shares.counted("more share"),
                        shares.per(),
                        money,
                        event.dividendDisadvantage() > 0
                                ? Phrase.of(
                                        ", forgoing a dividend of {amount}",
                                        Measure.plain(event.dividendDisadvantage()))
                                : Phrase.EMPTY);
            case BUYBACK -> Phrase.of("{part} of each holding, at {price}", Measure.briefPercent(event.ratio()), money);
            case SPIN_OFF ->
                Phrase.of(
                        "{shares} of {child} for {held} held, worth {price} each",
                        shares.counted("share"),
                        Term.instrument(event.otherId()),
                        shares.per(),
                        money);
            case MERGER, TAKEOVER, DELISTING, NATIONALISATION, INSOLVENCY -> removal(event, shares, money);
        };
    }

    private static Phrase removal(CorporateEvent event, Shares shares, String money) {
        Phrase exit = Double.isNaN(event.amount())
                ? Phrase.of("leaves at its last price")
                : Phrase.of("leaves at {price}", money);
        if (event.otherId().isEmpty()) return exit;
        Term acquirer = Term.instrument(event.otherId());
        return Double.isNaN(event.ratio())
                ? Phrase.of("goes to {acquirer}, and {exit}", acquirer, exit)
                : Phrase.of(
                        "{shares} of {acquirer} for {held}; {exit}",
                        shares.counted("share"),
                        acquirer,
                        shares.per(),
                        exit);
    }
}
