package org.plumbline.model.formula.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.plumbline.model.Days;
import org.plumbline.model.Decimals;
import org.plumbline.model.Words;
import org.plumbline.model.definition.Definition;
import org.plumbline.model.internal.problem.Phrase;
import org.plumbline.model.market.Conversion;
import org.plumbline.model.market.CorporateEvent;
import org.plumbline.model.market.Effect;
import org.plumbline.model.market.ExPrices;
import org.plumbline.model.market.History;
import org.plumbline.model.market.Instrument;
import org.plumbline.model.market.RateSeries;
import org.plumbline.model.market.Series;
import org.plumbline.model.market.Unit;
import org.plumbline.model.working.Reading;
import org.plumbline.model.working.Step;
import org.plumbline.model.working.internal.Subject;

/** The leaves of a working: each input with its file, row and import. */
public final class Inputs {
    private Inputs() {}

    public static Step price(String label, History history, int day) {
        int close = history.closes().floor(day);
        if (close < 0) return Step.remark(label + ": no close yet");
        return Step.of(label + " on " + Days.text(day) + ", " + history.unitOn(day), history.priceOn(day))
                .about(Subject.on(day, Subject.Kind.CLOSE, history.id()))
                .from(history.closes().source(close))
                .marked(history.carriedNote(day))
                .resting(history.isCarried(day), Reading.LAST_CLOSE);
    }

    /** The FX rate into a currency, with its fixings; empty when nothing is converted. */
    public static List<Step> fx(Conversion conversion, String currency, int day) {
        List<Conversion.Fixing> fixings = conversion.fixings(day);
        double factor = conversion.from().factor();
        if (fixings.isEmpty() && factor == 1) return List.of();
        String figures = Decimals.plain(factor)
                + fixings.stream()
                        .map(fixing -> (fixing.inverted() ? " / " : " × ") + Decimals.brief(fixing.rate()))
                        .collect(Collectors.joining());
        return List.of(Step.of("FX, " + currency + " per " + conversion.from(), conversion.on(day))
                .formula("", fixings.isEmpty() ? "" : figures)
                .with(() -> fixings.stream()
                        .map(fixing -> Step.of(fixing.pair() + " of " + Days.text(fixing.day()), fixing.rate())
                                .about(Subject.on(fixing.day(), Subject.Kind.FX_FIXING, fixing.pair()))
                                .from(fixing.source())
                                .resting(fixing.isLegalRate(), Reading.LEGAL_RATE)
                                .marked(fixing.day() < day ? "carried from " + Days.text(fixing.day()) : ""))
                        .toList()));
    }

    /** The last fixing on or before the day. */
    public static Step rate(RateSeries rate, int day) {
        Series percent = rate.percent();
        int at = percent.floor(day);
        boolean stale = day - percent.day(at) > Context.STALE_AFTER;
        Step step = Step.of(
                        Phrase.of("{rate} of {date} in percent", rate.id(), Days.date(percent.day(at))),
                        percent.value(at))
                .from(percent.source(at))
                .marked(stale ? "stale: carried for " + (day - percent.day(at)) + " days" : "")
                .resting(stale, Reading.RATE_CARRIED);
        return rate.successionOn(percent.day(at))
                .map(succession -> step.with(
                        Step.remark("Since " + Days.text(succession.day()) + " it is " + succession.otherId() + " plus "
                                        + (Double.isNaN(succession.value()) ? "0" : Decimals.plain(succession.value()))
                                        + " points: " + succession.reason())
                                .from(succession.source())))
                .orElse(step);
    }

    /** An event with its theoretical ex-price. */
    public static Step effect(Context context, History history, Effect effect) {
        CorporateEvent event = effect.event();
        Step step = Step.of(
                        Phrase.of(
                                "{event}, ex {date}: price after it",
                                Words.capital(history.stated(effect).terms()),
                                Days.date(event.day())),
                        effect.after())
                .from(event.source());
        String symbols = ExPrices.formula(event.type());
        double p = effect.before();
        double r = event.ratio();
        double s = effect.amount();
        if (!effect.applies()) return step.formula(symbols, "#, as s = # is out of the money", p, s);
        Step explained = switch (event.type()) {
            case SPLIT -> step.formula(symbols, "# / #", p, r);
            case STOCK_DIVIDEND -> step.formula(symbols, "# / (1 + #)", p, r);
            case CAPITAL_REDUCTION -> step.formula(symbols, "# × #", p, r);
            case RIGHTS ->
                step.formula(symbols, "# − (# − # − #) / (1/# + 1)", p, p, s, effect.disadvantage(), r)
                        .resting(true, Reading.DIVIDEND_DISADVANTAGE);
            case BUYBACK -> step.formula(symbols, "(# − # × #) / (1 − #)", p, r, s, r);
            case SPIN_OFF -> step.formula(symbols, "# − # × #", p, r, s);
            default -> step.formula(symbols, "# − #", p, s);
        };
        Unit listing = history.unitOn(event.day() - 1);
        double stated = history.stated(effect).ratio();
        return explained.with(() -> {
            List<Step> parts = new ArrayList<>();
            if (!history.stated(effect).equals(event))
                parts.add(Step.of("r, per share held after the day's earlier events", r)
                        .formula(
                                "r as stated for the shares of the cum-day / the multiple of those events",
                                "# / #",
                                stated,
                                stated / r));
            if (!effect.paidIn().equals(listing))
                parts.addAll(
                        fx(context.market().conversion(effect.paidIn(), listing), listing.code(), event.day() - 1));
            return parts;
        });
    }

    public static Step previousLevel(Definition definition, int day, double level) {
        return Step.of("Level on " + Days.text(day), level)
                .resting(!definition.carryRounded(), Reading.UNROUNDED_CARRY);
    }

    public static Step baseLevel(Definition definition) {
        return Step.of("Level on the start date, the base level", definition.baseLevel());
    }

    /** The first close in another currency: the previous price is converted, so that the change alone moves nothing. */
    public static Step requoted(History history, int day, Unit from, double price, double oldFx, double newFx) {
        Unit to = history.unitOn(day);
        return Step.of(
                        history.instrumentOn(day).title() + " is now quoted in " + to + ", not " + from
                                + ": its previous price in " + to,
                        price * oldFx / newFx)
                .about(Subject.of(history.id()))
                .formula("P × f_{old} / f_{new}", "# × # / #", price, oldFx, newFx)
                .from(history.instrument().changes().stream()
                        .filter(change ->
                                change.day() <= day && change.attributes().containsKey("currency"))
                        .map(Instrument.Change::source)
                        .reduce((earlier, later) -> later)
                        .orElse(null));
    }
}
