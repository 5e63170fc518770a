package org.plumbline.model.control.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.plumbline.model.Days;
import org.plumbline.model.Words;
import org.plumbline.model.calendar.MarketCalendar;
import org.plumbline.model.internal.problem.Measure;
import org.plumbline.model.internal.problem.Phrase;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.internal.problem.Remedy.Action;
import org.plumbline.model.market.RateSeries;

/** FX rates that are carried over a TARGET day, and interest rates that have grown old. */
public final class MissingFixings implements CloseCheck {
    public static final Limit RATE_AGE = new Limit(
            "controls.rate_age_days",
            Limit.Unit.DAYS,
            7,
            10_000,
            "Age of a rate",
            "The index is held when an interest rate that it uses is more than this many days old.");

    @Override
    public String subject() {
        return "Fixings";
    }

    @Override
    public List<Limit> limits() {
        return List.of(RATE_AGE);
    }

    @Override
    public Verdict judge(DayEvidence day) {
        List<Unmet> unmet = new ArrayList<>();
        carriedFx(day).ifPresent(unmet::add);
        day.inputs().rates.forEach(rate -> oldRate(day, rate).ifPresent(unmet::add));
        return Verdict.of(unmet, () -> whenMet(day.inputs()));
    }

    private Optional<Unmet> carriedFx(DayEvidence day) {
        MarketCalendar target = day.run().market().data().calendars().get("TARGET");
        Map<String, String> carried = new TreeMap<>();
        for (InputsOfDay.Exchange exchange : day.inputs().exchanges) {
            int fixedOn = exchange.conversion().fixedOn(exchange.day());
            if (fixedOn < exchange.day() && target.isOpen(Days.date(exchange.day())))
                carried.putIfAbsent(
                        exchange.pair(),
                        exchange.pair() + " (last fixed on " + Days.text(fixedOn) + ", needed for " + exchange.id()
                                + ")");
        }
        if (carried.isEmpty()) return Optional.empty();
        List<String> pairs = List.copyOf(carried.keySet());
        Problem missing = Problem.of(this, "the fixing is missing for {pairs}.", Words.some(carried.values(), 6))
                .advise("Import the day's FX.")
                .offer(Action.IMPORT);
        // A fixing that only a dividend lacks is of the day before, and the day's own must not be replaced for it.
        List<String> ofTheDay = day.inputs().exchanges.stream()
                .filter(exchange -> exchange.conversion().fixedOn(day.inputs().today) < day.inputs().today)
                .map(InputsOfDay.Exchange::pair)
                .toList();
        return Optional.of(day.unmet(
                pairs,
                ofTheDay.containsAll(pairs)
                        ? SourcesDiffer.offering(
                                missing, day.run(), pairs, day.inputs().date())
                        : missing));
    }

    private Optional<Unmet> oldRate(DayEvidence day, RateSeries rate) {
        InputsOfDay inputs = day.inputs();
        int fixedOn = rate.percent().day(rate.require(inputs.previous));
        int age = inputs.today - fixedOn;
        int limit = (int) day.limit(RATE_AGE);
        if (fixedOn >= inputs.previous || age <= limit) return Optional.empty();
        String id = inputs.rateInForce(rate);
        return Optional.of(day.unmet(
                List.of(id),
                Problem.of(
                                this,
                                "the {rate} fixing of {date} is {age} days old (limit {limit}).",
                                id,
                                Days.date(fixedOn),
                                age,
                                limit)
                        .advise("Import later fixings, or record the rate's successor.")
                        .offer(Action.IMPORT)
                        .offer(Action.RECORD_DECISION)));
    }

    private static Phrase whenMet(InputsOfDay inputs) {
        long pairs = inputs.exchanges.stream()
                .map(InputsOfDay.Exchange::pair)
                .distinct()
                .count();
        return pairs + inputs.rates.size() == 0
                ? Phrase.of("None is needed.")
                : Phrase.of(
                        "Up to date: {pairs} and {rates}.",
                        Measure.count(pairs, "FX rate"),
                        Measure.count(inputs.rates.size(), "interest rate"));
    }
}
