package org.plumbline.model.review;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.plumbline.model.Days;
import org.plumbline.model.Words;
import org.plumbline.model.internal.event.EventFigure;
import org.plumbline.model.internal.problem.Measure;
import org.plumbline.model.internal.problem.Phrase;
import org.plumbline.model.internal.problem.Place;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.internal.problem.Remedy.Action;
import org.plumbline.model.market.CorporateEvent;
import org.plumbline.model.market.Effect;
import org.plumbline.model.market.EventType;
import org.plumbline.model.market.History;
import org.plumbline.model.market.Series;
import org.plumbline.model.review.internal.Anomaly;
import org.plumbline.model.review.internal.Doubt;

/** Looks for events that cannot be used, and for dividends that are implausible. */
final class DividendChecks {
    private static final double LARGE = 0.1;

    private DividendChecks() {}

    static void run(History history, List<Doubt> findings) {
        List<Effect> all = IntStream.range(0, history.firstEffectAfter(Days.NEVER - 1))
                .mapToObj(history::effect)
                .toList();
        List<Effect> dividends = all.stream()
                .filter(effect -> effect.type().isDividend() && effect.problem() == null)
                .toList();
        for (Effect effect : all) {
            Problem fault = history.faultOf(effect).orElse(null);
            if (fault == null) continue;
            findings.add(Doubt.error(
                            effect.day(),
                            history.id(),
                            effect.event().source(),
                            new Problem(
                                            Anomaly.UNUSABLE_EVENT,
                                            Place.NOWHERE,
                                            Phrase.of(
                                                    "{event}",
                                                    new EventFigure(
                                                            history.id(),
                                                            history.stated(effect),
                                                            Words.capital(fault.statement()
                                                                    .toString()))),
                                            fault.remedies())
                                    .offer(Action.RECORD_EVENT))
                    .ofEvent(effect.type().toString()));
        }
        for (int at = 0; at < dividends.size(); at++) {
            Effect dividend = dividends.get(at);
            doubt(
                            history,
                            dividend,
                            at > 0 ? dividends.get(at - 1) : null,
                            at + 1 < dividends.size() ? dividends.get(at + 1) : null)
                    .ifPresent(problem -> findings.add(Doubt.warning(
                                    dividend.day(),
                                    history.id(),
                                    dividend.event().source(),
                                    problem.offer(Action.RECORD_EVENT))
                            .ofEvent(Words.label(dividend.type()))));
        }
        for (CorporateEvent event : history.ignoredEvents()) {
            findings.add(Doubt.warning(
                            event.day(),
                            history.id(),
                            event.source(),
                            Problem.of(
                                            Anomaly.EVENT_AFTER_REMOVAL,
                                            "The {event} comes after its removal, and is ignored.",
                                            EventFigure.of(history.id(), event))
                                    .advise("Check both dates.")
                                    .offer(Action.RECORD_EVENT))
                    .ofEvent(event.type().toString()));
        }
    }

    /** A large dividend after which the close fell by less than half of it. */
    static boolean lacksItsFall(History history, Effect effect) {
        if (!effect.type().isDividend() || !(effect.amount() >= LARGE * effect.before())) return false;
        Series closes = history.closes();
        int next = closes.floor(effect.day() - 1) + 1;
        if (next == closes.size()) return false;
        double close = closes.value(next) / history.unitFactor(effect.day() - 1, closes.day(next));
        for (Effect change : history.capitalChanges(effect.day() - 1, closes.day(next)))
            close *= change.before() / change.after();
        return effect.before() - close < effect.amount() / 2;
    }

    private static Optional<Problem> doubt(
            History history, Effect dividend, @Nullable Effect before, @Nullable Effect after) {
        if (lacksItsFall(history, dividend)) {
            return Optional.of(Problem.of(
                            Anomaly.IMPLAUSIBLE_DIVIDEND,
                            "Implausible dividend: {event} is {share} of the price, and the close did not fall to match.",
                            amount(history, dividend),
                            Measure.percent(dividend.amount() / dividend.before(), 1))
                    .advise("Check its amount, unit and ex-date."));
        }
        if (before == null || dividend.amount() == 0) return Optional.empty();

        double times = dividend.amount() / before.amount() / history.unitFactor(before.day() - 1, dividend.day() - 1);
        if (dividend.type() != EventType.REGULAR_DIVIDEND || before.type() != dividend.type()) return Optional.empty();
        if (after != null
                && Math.abs(times - 2) < 0.001
                && Math.abs(dividend.amount() / after.amount() - 2) < 0.001
                && Math.abs((dividend.day() - before.day()) - (after.day() - dividend.day())) < 20
                && after.day() - dividend.day() < 135) {
            return Optional.of(Problem.of(
                            Anomaly.DOUBLED_DIVIDEND,
                            "Doubled dividend: {event} is exactly twice the one before and the one after.",
                            amount(history, dividend))
                    .advise("Check it with the vendor."));
        }
        // As when it is given in pounds for a share in pence, or in dinars for one in fils.
        boolean inFils = history.unitOn(dividend.day()).factor() < 0.01;
        double minorUnits = times * (inFils ? 1000 : 100);
        boolean inMajorUnit = minorUnits > 0.8
                && minorUnits < 1.25
                && history.capitalChanges(before.day() - 1, dividend.day()).isEmpty();
        return inMajorUnit
                ? Optional.of(Problem.of(
                                Anomaly.IMPLAUSIBLE_DIVIDEND,
                                "Implausible dividend: {event} is a {part} of the one before.",
                                amount(history, dividend),
                                inFils ? "thousandth" : "hundredth")
                        .advise("Give its currency if it is not in the listing unit."))
                : Optional.empty();
    }

    private static EventFigure amount(History history, Effect dividend) {
        return new EventFigure(
                history.id(), dividend.event(), Measure.brief(dividend.amount()).shown());
    }
}
