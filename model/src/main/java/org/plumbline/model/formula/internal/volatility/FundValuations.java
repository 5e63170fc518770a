package org.plumbline.model.formula.internal.volatility;

import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plumbline.model.Days;
import org.plumbline.model.definition.Terms;
import org.plumbline.model.formula.internal.Context;
import org.plumbline.model.formula.internal.FundEvents;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.internal.problem.Remedy;
import org.plumbline.model.internal.problem.Term;
import org.plumbline.model.market.CorporateEvent;
import org.plumbline.model.market.Decision;
import org.plumbline.model.market.Instrument;
import org.plumbline.model.market.MarketData;
import org.plumbline.model.market.Series;
import org.plumbline.model.market.Source;
import org.plumbline.model.market.Unit;

/** A fund's NAVs on its valuation dates: those with a NAV that no decision names as disrupted. */
final class FundValuations {
    final String id;
    final Terms.Fund terms;
    final Series navs;
    final FundEvents events;
    private final Context context;

    FundValuations(Context context, Terms.Fund terms) {
        MarketData data = context.market().data();
        this.context = context;
        this.terms = terms;
        this.id = data.instruments().idOf(terms.id());
        this.events = FundEvents.of(context.market(), context.rulings(), id);
        this.navs = data.closes(id)
                .without(decisions(Decision.Type.DISRUPTED_DAY)
                        .map(Decision::day)
                        .collect(Collectors.toSet()));
    }

    Instrument instrument() {
        return context.market()
                .data()
                .instruments()
                .find(id)
                .orElseGet(() -> new Instrument(id, context.definition().unit(), Map.of(), Source.BUILT_IN));
    }

    boolean isValued(int day) {
        return navs.indexOf(day) >= 0;
    }

    Optional<Decision> estimate(int day) {
        return decisions(Decision.Type.ESTIMATE)
                .filter(decision -> decision.day() == day)
                .findFirst();
    }

    /** The position of the last NAV of the volatility on a valuation date: L + D valuation dates earlier. */
    int lastVolatilityDate(int day, int returns) {
        int last = navs.floor(day) - terms.lag();
        if (last < returns) {
            throw Problem.of(
                            Fault.MISSING_DATA,
                            "the volatility of {fund} needs {needed} NAVs before {date}, and there are {found}.",
                            Term.instrument(id),
                            returns + terms.lag(),
                            Days.date(day),
                            Math.max(0, navs.floor(day - 1) + 1))
                    .at(place -> place.subject(id))
                    .advise(
                            "Import its NAVs from {from} on, or start later.",
                            Days.date(day - 2 * (returns + terms.lag())))
                    .offer(Remedy.Action.IMPORT)
                    .refusal();
        }
        return last;
    }

    /** The first NAV of the volatility on a day, as far as there are any. */
    int firstDayRead(int day, int returns) {
        return navs.isEmpty() ? day : Math.min(day, navs.day(Math.max(0, navs.floor(day) - terms.lag() - returns)));
    }

    /** The NAV before a position, made comparable with the one at it. */
    double previousNav(int at) {
        return navs.value(at - 1) * events.factor(navs.day(at - 1), navs.day(at));
    }

    /** The NAV of an earlier close, made comparable with that of a day. */
    double navOf(Close earlier, int day) {
        return earlier.nav() * events.factor(earlier.day(), day);
    }

    /** What the shares of an earlier close have become by a day. */
    double sharesOf(Close earlier, int day) {
        return earlier.shares() / events.factor(earlier.day(), day);
    }

    /** The guideline adds no distribution back, so one passes for a loss. Nor does it know a fund's removal. */
    void warnOfIgnoredEvents(int after, int day) {
        for (CorporateEvent event : context.market().data().events(id)) {
            boolean ignored = event.type().isDividend()
                    || event.type().isRemoval()
                    || event.day() > events.history().removalDay();
            if (ignored && event.day() > after && event.day() <= day) {
                context.warnings()
                        .warn(
                                "event " + event.type(),
                                day,
                                () -> Problem.of(
                                                Fault.PASSED_OVER,
                                                "the {event} of {fund} ({source}) and any like it are not adjusted for: this formula takes NAVs as they are.",
                                                event.terms(),
                                                Term.instrument(id),
                                                event.source())
                                        .at(place -> place.subject(id)));
            }
        }
    }

    double logReturn(int at) {
        return Math.log(navs.value(at) / previousNav(at));
    }

    /** The formula takes NAVs as they are, so it cannot be right in another currency. */
    void requireIndexCurrency(int from, int day) {
        Unit unit = instrument().unitOn(day);
        if (!instrument().unitOn(from).equals(unit))
            throw Problem.of(
                            Fault.CONFLICT,
                            "the fund {fund} changes from {before} to {after}, and this formula takes NAVs as they are.",
                            Term.instrument(id),
                            instrument().unitOn(from),
                            unit)
                    .at(place -> place.subject(id))
                    .advise("Import them all in one currency, or amend the index to another fund.")
                    .refusal();
        if (!unit.currency().equals(context.definition().currency())) {
            throw Problem.of(
                            Fault.CONFLICT,
                            "the fund {fund} is quoted in {unit} and the index is in {currency}.",
                            Term.instrument(id),
                            unit,
                            context.definition().currency())
                    .at(place -> place.subject(id))
                    .advise(
                            "Choose a share class in that currency, or set the index's currency and rate to the fund's.")
                    .refusal();
        }
    }

    private Stream<Decision> decisions(Decision.Type type) {
        return context.rulings().of(type).stream()
                .filter(decision -> context.market()
                        .data()
                        .instruments()
                        .idOf(decision.id())
                        .equals(id));
    }
}
