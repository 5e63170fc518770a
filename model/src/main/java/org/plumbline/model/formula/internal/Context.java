package org.plumbline.model.formula.internal;

import java.util.List;
import org.plumbline.model.Days;
import org.plumbline.model.Words;
import org.plumbline.model.calendar.Adjustment;
import org.plumbline.model.calendar.BusinessDays;
import org.plumbline.model.definition.Amendment;
import org.plumbline.model.definition.Definition;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.internal.problem.Remedy;
import org.plumbline.model.internal.problem.Term;
import org.plumbline.model.market.Conversion;
import org.plumbline.model.market.CorporateEvent;
import org.plumbline.model.market.Decision;
import org.plumbline.model.market.Effect;
import org.plumbline.model.market.EventType;
import org.plumbline.model.market.History;
import org.plumbline.model.market.Market;
import org.plumbline.model.market.RateSeries;
import org.plumbline.model.market.Rulings;
import org.plumbline.model.market.Unit;
import org.plumbline.model.market.internal.Halts;
import org.plumbline.model.selection.internal.Plan;
import org.plumbline.model.working.Warnings;

/**
 * What stays the same throughout a walk.
 *
 * @param plan the adjustments from the start to some months past the end
 */
public record Context(Definition definition, Market market, BusinessDays days, Plan plan, Warnings warnings) {
    /** Calendar days after which a carried price, fixing or rate is worth a warning. */
    public static final int STALE_AFTER = 10;

    /** With each weight file under the day that it is implemented on. */
    public Rulings rulings() {
        return plan.rulings();
    }

    public int start() {
        return Days.of(definition.start());
    }

    /** The rules in force on a day. */
    public Definition rules(int day) {
        return definition.life().amendments().isEmpty() ? definition : definition.on(Days.date(day));
    }

    /** For a rebalance's working: which rules it follows, if there was a choice. */
    public String rulesNote(Adjustment adjustment) {
        List<Amendment> followed = definition.life().inForce(adjustment.rulesDay());
        List<Amendment> begun = definition.life().inForce(adjustment.lastDay());
        if (begun.size() > followed.size())
            return ", under the rules before the amendment from "
                    + begun.get(followed.size()).from();
        return followed.isEmpty()
                ? ""
                : ", under the rules as amended from "
                        + followed.get(followed.size() - 1).from();
    }

    public int businessDayAfter(int day) {
        return days.after(day);
    }

    public Conversion toIndexCurrency(Unit unit) {
        return market.conversion(unit, definition.unit());
    }

    public double fx(Conversion conversion, int day) {
        double rate = conversion.on(day);
        int fixedOn = conversion.fixedOn(day);
        if (day - fixedOn > STALE_AFTER) {
            String pair = conversion.from().currency() + "/" + definition.currency();
            warnings.warn(
                    pair,
                    day,
                    () -> Problem.of(Fault.ASSUMED, "the {pair} fixing of {date} is carried.", pair, Days.date(fixedOn))
                            .at(place -> place.subject(pair))
                            .advise("Import later fixings.")
                            .offer(Remedy.Action.IMPORT));
        }
        return rate;
    }

    /** The position of the rate's last fixing on or before the day. */
    public int fixing(RateSeries rate, int day) {
        int at = rate.require(day);
        int fixedOn = rate.percent().day(at);
        if (day - fixedOn > STALE_AFTER) {
            // The decision is named as a figure is: with an underscore on the command line, and a space in the window.
            warnings.warn(
                    rate.id() + fixedOn,
                    day,
                    () -> Problem.of(
                                    Fault.ASSUMED,
                                    "the {rate} fixing of {date} is carried.",
                                    rate.id(),
                                    Days.date(fixedOn))
                            .at(place -> place.subject(rate.id()))
                            .advise(
                                    "Import later fixings, or record a {decision} decision if the rate has ended.",
                                    Term.figure(Words.key(Decision.Type.RATE_SUCCESSOR)))
                            .offer(Remedy.Action.IMPORT)
                            .offer(Remedy.Action.RECORD_DECISION));
        }
        return at;
    }

    public void warnIfStale(History history, int day) {
        int closedOn = history.closes().day(history.closes().floor(day));
        if (day - closedOn > STALE_AFTER && day < history.removalDay()) {
            warnings.warn(
                    "stale " + history.id(),
                    day,
                    () -> Problem.of(
                                    Fault.ASSUMED,
                                    "the close of {instrument} of {date} is carried.",
                                    Term.instrument(history.id()),
                                    Days.date(closedOn))
                            .at(place -> place.subject(history.id()))
                            .advise("Import later closes, or its removal.")
                            .offer(Remedy.Action.IMPORT));
            if (history.sessionAfter(closedOn, Halts.SESSIONS) <= day)
                warnings.warn(
                        "halted " + history.id() + closedOn,
                        day,
                        () -> Halts.since(Fault.ASSUMED, closedOn)
                                .after("{instrument} has had ", Term.instrument(history.id()))
                                .at(place -> place.subject(history.id())));
        }
    }

    /** Says what is assumed about a removed instrument that the index still holds. */
    public void warnOfRemoved(History history, int day) {
        String exchange = history.sessions(day).exchange();
        if (history.isInsolvent() && !market.data().calendars().has(exchange)) {
            warnings.warn(
                    "exchange " + history.id(),
                    day,
                    () -> Problem.of(
                                    Fault.ASSUMED,
                                    "{instrument} is insolvent and its exchange has no calendar, so every weekday counts as a session.",
                                    Term.instrument(history.id()))
                            .at(place -> place.subject(history.id())));
        }
        if (history.isInsolvent()
                && market.data().calendars().has(exchange)
                && !market.data().calendars().setsPrices(exchange)) {
            warnings.warn(
                    "exchange " + history.id(),
                    day,
                    () -> Problem.of(
                                    Fault.ASSUMED,
                                    "{instrument} is insolvent and this workspace is older than the calendar of {exchange}, so every weekday counts as a session.",
                                    Term.instrument(history.id()),
                                    exchange)
                            .at(place -> place.subject(history.id())));
        }
        for (CorporateEvent event : history.ignoredEvents()) {
            if (event.day() <= day) {
                warnings.warn(
                        event.day(),
                        Problem.of(
                                        Fault.PASSED_OVER,
                                        "the {event} of {instrument} ({source}) comes after its removal and is ignored.",
                                        event.terms(),
                                        Term.instrument(history.id()),
                                        event.source())
                                .at(place -> place.subject(history.id())));
            }
        }
    }

    /** Returns the effect for an index that holds its instrument, and refuses if no calculation can use it. */
    public Effect held(History history, Effect effect) {
        String child = effect.type() == EventType.SPIN_OFF ? effect.event().otherId() : null;
        if (child != null && market.data().instruments().find(child).isEmpty()) {
            warnings.warn(
                    effect.day(),
                    Problem.of(
                                    Fault.ASSUMED,
                                    "{child}, spun off by {parent}, is in no instruments file, so its price is read in {unit}.",
                                    Term.instrument(child),
                                    Term.instrument(history.id()),
                                    history.instrument().unitOn(effect.day()))
                            .at(place -> place.subject(history.id()))
                            .offer(Remedy.Action.IMPORT));
        }
        return effect.usable();
    }
}
