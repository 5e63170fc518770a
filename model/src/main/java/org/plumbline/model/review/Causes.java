package org.plumbline.model.review;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.plumbline.model.Days;
import org.plumbline.model.Decimals;
import org.plumbline.model.Words;
import org.plumbline.model.formula.Run;
import org.plumbline.model.formula.internal.Descriptor;
import org.plumbline.model.internal.formula.Formula;
import org.plumbline.model.market.Series;
import org.plumbline.model.working.AppliedEvent;
import org.plumbline.model.working.Day;
import org.plumbline.model.working.Holding;

/** Looks through a day's events, costs and prices for what has about the size of a gap. */
final class Causes {
    private static final double NEAR = 0.3;

    /** Something that would move the level by about so many points if the other side treated it differently. */
    private record Cause(String text, double points) {}

    private Causes() {}

    /** The days from one position to another lie between two official levels. */
    static List<String> of(Run run, int from, int to, double gap, boolean blip) {
        List<Cause> causes = new ArrayList<>();
        run.replay(Math.max(from, to - 5), to, position -> true, day -> collect(run, day, causes));
        if (blip && to + 1 < run.size()) reversals(run.day(to), run.day(to + 1), causes);
        ToDoubleFunction<Cause> distance = cause -> Math.abs(Math.abs(cause.points() / gap) - 1);
        double rounding = Math.pow(10, -run.definition().publishedDecimals()) / Math.abs(gap);
        List<String> fitting = causes.stream()
                .filter(cause -> distance.applyAsDouble(cause) < NEAR + rounding)
                .sorted(Comparator.comparingDouble(distance))
                .limit(3)
                .map(cause -> cause.text() + ": about " + Decimals.fixed(Math.abs(cause.points()), 4) + " points.")
                .toList();
        return fitting.isEmpty()
                ? List.of(
                        "No event, cost or carried price of that day has this size. Compare the constituents, their closes and their events.")
                : fitting;
    }

    private static void collect(Run run, Day day, List<Cause> causes) {
        Map<String, Holding> held = day.valued().stream().collect(Collectors.toMap(Holding::id, holding -> holding));
        for (AppliedEvent event : day.events()) {
            Holding holding = held.get(event.id());
            if (holding == null || Double.isNaN(event.priceBefore())) continue;
            double value = holding.weight() * day.level();
            double points = value * (event.priceBefore() - event.priceAfter()) / event.priceBefore();
            String name = "the " + event.terms() + " of " + event.id() + " (" + event.source() + ")";
            causes.add(new Cause(Words.capital(name), points));
            double taxed = run.market()
                            .data()
                            .withholding(holding.instrument().country())
                            .valueOn(Days.of(day.date()))
                    / 100;
            if (event.dividend() && taxed > 0) {
                causes.add(new Cause("The withholding tax on " + name, points * taxed));
                causes.add(new Cause(Words.capital(name) + ", net of tax", points * (1 - taxed)));
            }
        }
        // The first bar is the market's move, which only another index's level can miss as a whole. The last is
        // rounding.
        int first = Formula.describe(run.definition()).levelDays() == Descriptor.LevelDays.UNDERLYING ? 0 : 1;
        for (int at = first; at < day.waterfall().size() - 1; at++) {
            Day.Change change = day.waterfall().get(at);
            causes.add(new Cause("The day's whole amount under " + change.label(), change.points()));
        }
        for (Holding holding : day.valued()) {
            if (holding.note().isEmpty()) continue;
            Series closes = run.market().data().closes(holding.id());
            int last = closes.floor(Days.of(day.date()));
            if (last < 0 || last + 1 == closes.size()) continue;
            causes.add(new Cause(
                    "The price of " + holding.id() + ", " + holding.note() + ", against its next close",
                    holding.weight() * day.level() * (closes.value(last + 1) / closes.value(last) - 1)));
        }
    }

    /** A wrong close moves the level one way, and the next close moves it back. */
    private static void reversals(Day day, Day next, List<Cause> causes) {
        Map<String, Double> back = next.valued().stream().collect(Collectors.toMap(Holding::id, Holding::contribution));
        for (Holding holding : day.valued()) {
            double after = back.getOrDefault(holding.id(), 0.0);
            if (holding.contribution() * after < 0)
                causes.add(new Cause(
                        "The close of " + holding.id() + ", which the next day takes back",
                        (holding.contribution() - after) / 2));
        }
    }
}
