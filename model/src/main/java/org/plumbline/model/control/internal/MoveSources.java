package org.plumbline.model.control.internal;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.plumbline.model.Days;
import org.plumbline.model.formula.Run;
import org.plumbline.model.market.Conversion;
import org.plumbline.model.market.History;
import org.plumbline.model.market.Unit;
import org.plumbline.model.working.Day;
import org.plumbline.model.working.Holding;

/** Splits a day's change, in index points, into what FX gave, and into what a second source confirms and what it does not. */
final class MoveSources {
    private final InputsOfDay inputs;
    private final SecondOpinion opinion;
    private final Map<String, Double> fxPoints = new TreeMap<>();
    private double unconfirmed;

    /** The day must have one before it. */
    MoveSources(InputsOfDay inputs, SecondOpinion opinion) {
        this.inputs = inputs;
        this.opinion = opinion;
        Map<String, Double> unexplained = new HashMap<>();
        inputs.day
                .contributions()
                .forEach(part -> unexplained.merge(part.instrument().id(), part.points(), Double::sum));
        for (Holding held : inputs.day.valued()) {
            Double points = held.isCash() ? null : unexplained.remove(held.id());
            if (points != null) split(held, points);
        }
        // What has left, costs, fees and cash come from events and rules, which no close can confirm.
        unexplained.values().forEach(points -> unconfirmed += Math.abs(points));
        inputs.day.overheads().forEach(change -> unconfirmed += Math.abs(change.points()));
    }

    /** The points that the second source does not confirm, with none offsetting another. */
    double unconfirmed() {
        return unconfirmed;
    }

    double fxPoints() {
        return fxPoints.values().stream().mapToDouble(Double::doubleValue).sum();
    }

    /** The points of each stored pair, the largest first. A cross counts under its leg that moved most. */
    List<Day.Change> pairs() {
        return fxPoints.entrySet().stream()
                .map(pair -> new Day.Change(pair.getKey(), pair.getValue()))
                .sorted(Comparator.comparingDouble(pair -> -Math.abs(pair.points())))
                .toList();
    }

    private void split(Holding held, double points) {
        double ofFx = splitOffFx(held);
        unconfirmed += Math.abs(points - ofFx) * (held.isIndex() ? unconfirmedBelow() : isConfirmed(held) ? 0 : 1);
    }

    /** A basket converts only the day's profits, so a rate's move is no part of its change. */
    private double splitOffFx(Holding held) {
        Unit from = held.instrument().unit();
        Unit to = inputs.run.definition().unit();
        if (from.currency().equals(to.currency()) || !inputs.day.basket().isEmpty()) return 0;
        Conversion conversion = inputs.run.market().conversion(from, to);
        double before = conversion.find(inputs.previous);
        double points = held.weight() * inputs.day.level() * (1 - before / conversion.find(inputs.today));
        if (points == 0 || Double.isNaN(points)) return 0;
        conversion.fixings(inputs.today).stream()
                .map(Conversion.Fixing::pair)
                .max(Comparator.comparingDouble(this::sizeOfMove))
                .ifPresent(pair -> fxPoints.merge(pair, points, Double::sum));
        if (!opinion.confirmsMove(from.currency() + "/" + to.currency(), inputs.previous, inputs.today))
            unconfirmed += Math.abs(points);
        return points;
    }

    private double sizeOfMove(String pair) {
        Conversion leg = SecondOpinion.between(pair, inputs.run.market()::conversion);
        double size = Math.abs(Math.log(leg.find(inputs.today) / leg.find(inputs.previous)));
        return Double.isNaN(size) ? 0 : size;
    }

    private boolean isConfirmed(Holding held) {
        InputsOfDay.Component component = inputs.components.get(held.id());
        if (component == null) return false;
        History history = component.history();
        // From its removal on, its value may be an exit price and not its close.
        return history.removalDay() > inputs.today && opinion.confirmsMove(history, inputs.previous, inputs.today);
    }

    /** The fraction of the underlying index's move since the overlay's previous day that is not confirmed. */
    private double unconfirmedBelow() {
        Optional<Run> underlying = inputs.run.underlying(inputs.run.indexOf(inputs.date()));
        if (underlying.isEmpty()) return 1;
        Run below = underlying.get();
        int from = below.floor(Days.date(inputs.previous));
        int to = below.floor(inputs.date());
        if (from < 0 || below.level(to) == below.level(from)) return 1;
        double points = 0;
        for (int position = from + 1; position <= to; position++)
            points += new MoveSources(new InputsOfDay(below, below.day(position)), opinion).unconfirmed();
        return Math.min(1, points / Math.abs(below.level(to) - below.level(from)));
    }
}
