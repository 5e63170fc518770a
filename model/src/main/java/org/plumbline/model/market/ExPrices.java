package org.plumbline.model.market;

import java.util.HashMap;
import java.util.Map;
import org.plumbline.model.Days;
import org.plumbline.model.Decimals;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Measure;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.internal.problem.Remedy;
import org.plumbline.model.internal.problem.Term;

/**
 * The theoretical price after each kind of event: the one place where these formulas stand.
 *
 * @deprecated For Plumbline's own use. See the supported API in the manual.
 */
@Deprecated
public final class ExPrices {
    private final Market market;
    private final Instrument instrument;

    /** Why each event that it has found unusable is so. */
    final Map<CorporateEvent, Problem> faults = new HashMap<>(0);

    ExPrices(Market market, Instrument instrument) {
        this.market = market;
        this.instrument = instrument;
    }

    /** The formula of P′, for a working. */
    public static String formula(EventType type) {
        return switch (type) {
            case REGULAR_DIVIDEND, SPECIAL_DIVIDEND, RETURN_OF_CAPITAL -> "P′ = P − d";
            case SPLIT -> "P′ = P / r";
            case STOCK_DIVIDEND -> "P′ = P / (1 + r)";
            case CAPITAL_REDUCTION -> "P′ = P × r";
            case RIGHTS -> "P′ = P − (P − s − N) / (1/r + 1), if s + N < P";
            case BUYBACK -> "P′ = (P − r × s) / (1 − r), if s > P";
            case SPIN_OFF -> "P′ = P − r × s";
            default -> "";
        };
    }

    /** The effect is in the unit of the price. */
    Effect of(CorporateEvent event, double price, Unit listing, boolean dividendDisadvantage) {
        double r = event.ratio();
        double s = event.amount();
        Unit unit = unitOfAmount(event);
        double n = dividendDisadvantage && event.dividendDisadvantage() > 0 ? event.dividendDisadvantage() : 0;
        if (!unit.equals(listing) && !listing.equals(Unit.UNKNOWN) && !Double.isNaN(s)) {
            Conversion conversion = market.conversion(unit, listing);
            s *= conversion.find(event.day() - 1);
            n *= conversion.find(event.day() - 1);
            if (Double.isNaN(s))
                return unusable(
                        event, price, conversion.missing(event.day() - 1).after("needs converting, but "));
        }
        boolean applies = applies(event.type(), price, s, n);
        double after = after(event.type(), price, r, s, n);
        if (after <= price * 1e-13) {
            return unusable(
                    event,
                    price,
                    Problem.of(
                                    Fault.INVALID,
                                    "takes all of the price before it, {price} {unit}, or more.",
                                    Measure.brief(price),
                                    listing)
                            .at(place -> place.subject(instrument.id()))
                            .advise("Correct the amount, its currency or the close.")
                            .offer(Remedy.Action.RECORD_EVENT));
        }
        return new Effect(event, event.type(), event.day(), price, after, s, unit, n, applies, null);
    }

    private static boolean applies(EventType type, double price, double s, double n) {
        return switch (type) {
            case RIGHTS -> !Double.isNaN(price) && Decimals.compare(s + n, price) < 0;
            case BUYBACK -> Decimals.compare(s, price) > 0;
            default -> true;
        };
    }

    private static double after(EventType type, double price, double r, double s, double n) {
        if (!applies(type, price, s, n)) return price;
        return switch (type) {
            case REGULAR_DIVIDEND, SPECIAL_DIVIDEND, RETURN_OF_CAPITAL -> price - s;
            case SPLIT -> price / r;
            case STOCK_DIVIDEND -> price / (1 + r);
            case CAPITAL_REDUCTION -> price * r;
            case RIGHTS -> price - (price - s - n) / (1 / r + 1);
            case BUYBACK -> (price - r * s) / (1 - r);
            case SPIN_OFF -> price - r * s;
            default -> price;
        };
    }

    /** What a usable effect would be with another price before it and another ratio, for a check that weighs two readings. */
    public static Effect supposing(Effect effect, double price, double ratio) {
        double s = effect.amount();
        double n = effect.disadvantage();
        return new Effect(
                effect.event().withRatio(ratio),
                effect.type(),
                effect.day(),
                price,
                after(effect.type(), price, ratio, s, n),
                s,
                effect.paidIn(),
                n,
                applies(effect.type(), price, s, n),
                null);
    }

    private Unit unitOfAmount(CorporateEvent event) {
        if (event.type() == EventType.SPIN_OFF) {
            Instruments known = market.data().instruments();
            return known.find(known.idOf(event.otherId(), event.day()))
                    .orElse(instrument)
                    .unitOn(event.day());
        }
        return event.currency().isEmpty() ? instrument.unitOn(event.day()) : new Unit(event.currency());
    }

    private Effect unusable(CorporateEvent event, double price, Problem why) {
        Problem fault = why.after(
                "the {event} of {instrument} on {date} ",
                event.terms(),
                Term.instrument(instrument.id()),
                Days.date(event.day()));
        faults.put(event, fault);
        String problem = event.source() + ": " + fault;
        return new Effect(
                event,
                event.type(),
                event.day(),
                price,
                price,
                Double.NaN,
                instrument.unitOn(event.day()),
                0,
                false,
                problem);
    }
}
