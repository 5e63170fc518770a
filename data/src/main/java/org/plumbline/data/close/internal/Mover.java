package org.plumbline.data.close.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.plumbline.model.Days;
import org.plumbline.model.formula.Run;
import org.plumbline.model.market.Conversion;
import org.plumbline.model.market.History;
import org.plumbline.model.market.Instrument;
import org.plumbline.model.working.Contribution;
import org.plumbline.model.working.Day;
import org.plumbline.model.working.Holding;

/**
 * What one instrument, or one of the costs, did to a day's level.
 *
 * @param id empty for a cost, cash or rounding
 * @param weight in the day's level, as a fraction; NaN for what is not held at the close
 * @param move of its price in its own currency, after its events, as a fraction; NaN where it has none
 * @param points index points, FX included
 * @param fxPoints the part of them that FX gave
 * @param pairs the stored currency pairs that convert it, such as "EUR/USD"
 */
public record Mover(
        String id, String name, double weight, double move, double points, double fxPoints, List<String> pairs) {
    /** All of them, the largest first. Their points add up to the day's change. None on an index's first day. */
    public static List<Mover> of(Run run, Day day) {
        int position = run.indexOf(day.date());
        if (position <= 0) return List.of();
        Map<String, Holding> valued = new HashMap<>();
        day.valued().forEach(held -> valued.put(held.id(), held));
        List<Mover> movers = new ArrayList<>();
        for (Contribution part : day.contributions())
            movers.add(of(
                    run,
                    day,
                    Days.of(run.date(position - 1)),
                    part,
                    valued.get(part.instrument().id())));
        for (Day.Change cost : day.overheads()) {
            if (Math.abs(cost.points()) >= 5e-5)
                movers.add(new Mover("", cost.label(), Double.NaN, Double.NaN, cost.points(), 0, List.of()));
        }
        movers.sort(Comparator.comparingDouble(mover -> -Math.abs(mover.points())));
        return List.copyOf(movers);
    }

    private static Mover of(Run run, Day day, int previous, Contribution part, @Nullable Holding held) {
        Instrument instrument = part.instrument();
        int today = Days.of(day.date());
        Conversion conversion =
                run.market().conversion(instrument.unit(), run.definition().unit());
        List<String> pairs =
                conversion.fixings(today).stream().map(Conversion.Fixing::pair).toList();
        double weight = held == null ? Double.NaN : held.weight();
        // A basket converts only the day's profit. The other formulas convert the whole position.
        double converted = day.basket().isEmpty() ? weight * day.level() : part.points();
        double fxPoints = converted * (1 - conversion.find(previous) / conversion.find(today));
        return new Mover(
                instrument.id(),
                instrument.name().isEmpty() ? instrument.id() : instrument.name(),
                weight,
                move(run, instrument.id(), previous, today),
                part.points(),
                pairs.isEmpty() || Double.isNaN(fxPoints) ? 0 : fxPoints,
                pairs);
    }

    private static double move(Run run, String id, int previous, int today) {
        Run below = run.underlying(run.floor(Days.date(today))).orElse(null);
        if (below != null) {
            int from = below.floor(Days.date(previous));
            return from < 0 ? Double.NaN : below.level(below.floor(Days.date(today))) / below.level(from) - 1;
        }
        History known = run.histories().find(id);
        History history = known != null ? known : run.market().provisionalHistory(id);
        double from = history.madeEx(previous, today);
        return from > 0 ? history.priceOn(today) / from - 1 : Double.NaN;
    }
}
