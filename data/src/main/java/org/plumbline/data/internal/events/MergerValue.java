package org.plumbline.data.internal.events;

import java.time.LocalDate;
import org.plumbline.data.State;
import org.plumbline.model.Days;
import org.plumbline.model.Decimals;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.internal.problem.Term;
import org.plumbline.model.market.Histories;
import org.plumbline.model.market.History;
import org.plumbline.model.market.Rulings;

/**
 * What an offer of shares and cash is worth for one share of the target. Prices are in the target's listing unit.
 *
 * @param ratio the acquirer's shares for each of the target's
 * @param acquirerPrice its last before the effective day
 * @param pricedOn the day of the close that this comes from
 */
public record MergerValue(double ratio, double acquirerPrice, LocalDate pricedOn, double cash) {
    public static MergerValue of(
            State state, String target, String acquirer, LocalDate effective, double ratio, double cash) {
        int before = Days.of(effective) - 1;
        Histories histories = state.market().histories(History.Rules.PLAIN, Rulings.NONE);
        History leaver = histories.find(target);
        History buyer = histories.find(acquirer);
        double price = leaver == null || buyer == null
                ? Double.NaN
                : buyer.prices().valueOn(before)
                        * state.market()
                                .conversion(
                                        buyer.unitOn(before),
                                        leaver.instrument().unitOn(before + 1))
                                .find(before);
        if (buyer == null || Double.isNaN(price))
            throw Problem.of(
                            Fault.MISSING_DATA,
                            "the shares cannot be valued, since {acquirer} has no price in the currency of {target} before {date}.",
                            Term.instrument(acquirer),
                            Term.instrument(target),
                            effective)
                    .advise("Clear the cash part, and give the worth of the whole offer as the exit price.")
                    .refusal();
        return new MergerValue(
                ratio, price, Days.date(buyer.closes().day(buyer.closes().floor(before))), cash);
    }

    public double exitPrice() {
        return Decimals.round(ratio * acquirerPrice + cash, 6);
    }
}
