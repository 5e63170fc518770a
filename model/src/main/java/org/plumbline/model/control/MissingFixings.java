package org.plumbline.model.control;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.plumbline.model.Days;
import org.plumbline.model.Words;
import org.plumbline.model.calendar.MarketCalendar;
import org.plumbline.model.market.RateSeries;

/** FX rates that are carried over a TARGET day, and interest rates that have grown old. */
final class MissingFixings {
    private MissingFixings() {}

    static List<Breach> of(DayInputs inputs, int rateAgeDays) {
        MarketCalendar target = inputs.run.market().data().calendars().get("TARGET");
        Map<String, String> carried = new TreeMap<>();
        for (DayInputs.Exchange exchange : inputs.exchanges) {
            int fixedOn = exchange.conversion().fixedOn(exchange.day());
            if (fixedOn < exchange.day() && target.isOpen(Days.date(exchange.day())))
                carried.putIfAbsent(
                        exchange.pair(),
                        exchange.pair() + " (last fixed on " + Days.text(fixedOn) + ", needed for " + exchange.id()
                                + ")");
        }
        List<Breach> breaches = new ArrayList<>();
        if (!carried.isEmpty())
            breaches.add(new Breach(
                    Check.MISSING_FIXINGS,
                    inputs.date(),
                    List.copyOf(carried.keySet()),
                    "the fixing is missing for " + Words.some(carried.values(), 6) + ". Import the day's FX."));
        for (RateSeries rate : inputs.rates) {
            int fixedOn = rate.percent().day(rate.require(inputs.previous));
            if (fixedOn < inputs.previous && inputs.today - fixedOn > rateAgeDays)
                breaches.add(new Breach(
                        Check.MISSING_FIXINGS,
                        inputs.date(),
                        List.of(inputs.rateInForce(rate)),
                        "the " + inputs.rateInForce(rate) + " fixing of " + Days.text(fixedOn) + " is "
                                + (inputs.today - fixedOn) + " days old (limit " + rateAgeDays
                                + "). Import later fixings, or record the rate's successor."));
        }
        return breaches;
    }

    /** "2 FX rates and 1 interest rate are up to date". */
    static String whenMet(DayInputs inputs) {
        long pairs = inputs.exchanges.stream()
                .map(DayInputs.Exchange::pair)
                .distinct()
                .count();
        return pairs + inputs.rates.size() == 0
                ? "None is needed."
                : "Up to date: " + Words.count(pairs, "FX rate") + " and "
                        + Words.count(inputs.rates.size(), "interest rate") + ".";
    }
}
