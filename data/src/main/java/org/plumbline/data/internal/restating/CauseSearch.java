package org.plumbline.data.internal.restating;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.data.State;
import org.plumbline.data.facts.Batch;
import org.plumbline.data.facts.Facts;
import org.plumbline.data.facts.SeriesKey;
import org.plumbline.model.Progress;
import org.plumbline.model.Refusal;

/**
 * Measures what each revised input or rule does to the levels. They are laid in one order, and a calculation with the
 * first so many of them applied cuts that order in two. A stretch that moves no level is dropped whole, so one cause among
 * 5,000 values takes about 13 calculations. Each stretch is measured from where the one before it ends, so they add up.
 */
final class CauseSearch {
    private final State then;
    private final State now;
    private final Function<State, Optional<DayLevels>> calculation;
    private final Progress progress;
    private final int mostRuns;
    private List<Revised> order = List.of();
    private int runs;

    /** What some revised things do together. Mostly it is one. */
    record Found(List<Revised> revised, Shift shift) {}

    /**
     * @param start the levels with none of them applied
     */
    record Result(DayLevels start, List<Found> found) {}

    /** The positions from one up to another in the order, with the levels before and after them. */
    private record Stretch(int from, int to, DayLevels before, DayLevels after, Shift shift) {
        Stretch(int from, int to, DayLevels before, DayLevels after) {
            this(from, to, before, after, before.to(after));
        }
    }

    /** The calculation is empty for a state in which the index cannot be calculated. */
    CauseSearch(
            State then, State now, Function<State, Optional<DayLevels>> calculation, int mostRuns, Progress progress) {
        this.then = then;
        this.now = now;
        this.calculation = calculation;
        this.mostRuns = mostRuns;
        this.progress = progress;
    }

    /** Takes the levels of the two states. */
    Result search(List<Revised.Rule> rules, List<Revised.Input> inputs, DayLevels before, DayLevels after) {
        if (rules.isEmpty() && inputs.isEmpty()) return new Result(after, List.of());
        order = Stream.<Revised>concat(rules.stream(), inputs.stream()).toList();
        // New rules go first, so that what only the old ones read is no cause, unless they need the new data.
        if (!rules.isEmpty() && !inputs.isEmpty() && withFirst(rules.size()).isEmpty())
            order = Stream.<Revised>concat(inputs.stream(), rules.stream()).toList();
        DayLevels start = withFirst(0).orElse(before);
        List<Found> found = bisect(start, after);
        Set<Revised> overtaken = overtaken(found, after);
        if (overtaken.isEmpty()) return new Result(start, found);
        order = order.stream().sorted(Comparator.comparing(overtaken::contains)).toList();
        runs = 0;
        return new Result(start, bisect(start, after));
    }

    /**
     * The inputs that moved levels only on the way, such as the close of a component that a later input puts out. Today's
     * levels are the same without them, and they move nothing once they come last.
     */
    private Set<Revised> overtaken(List<Found> found, DayLevels after) {
        if (found.size() < 2) return Set.of();
        Set<Revised> overtaken = new HashSet<>();
        for (Found each : found.subList(0, Math.min(found.size(), mostRuns / 8))) {
            if (!each.revised().stream().allMatch(Revised.Input.class::isInstance)) continue;
            Set<Revised> without = new HashSet<>(overtaken);
            without.addAll(each.revised());
            if (with(at -> !without.contains(order.get(at)))
                    .filter(levels -> levels.to(after).isNone())
                    .isPresent()) overtaken = without;
        }
        return overtaken;
    }

    private List<Found> bisect(DayLevels start, DayLevels after) {
        Queue<Stretch> open = new PriorityQueue<>(Comparator.comparing(this::isOneSeries)
                .thenComparingDouble(stretch -> -stretch.shift().largest())
                .thenComparingInt(Stretch::from));
        open.add(new Stretch(0, order.size(), start, after));
        List<Found> found = new ArrayList<>();
        while (!open.isEmpty()) {
            Stretch stretch = open.remove();
            if (stretch.shift().isNone()) continue;
            List<Stretch> parts = split(stretch);
            if (parts.isEmpty()) found.add(new Found(order.subList(stretch.from(), stretch.to()), stretch.shift()));
            open.addAll(parts);
        }
        return found;
    }

    /** Empty for a single thing, once the calculations are used up, or where no part can be calculated without the rest. */
    private List<Stretch> split(Stretch stretch) {
        List<Integer> cuts = IntStream.range(stretch.from() + 1, stretch.to())
                .boxed()
                .sorted(Comparator.comparing(this::isInsideSeries)
                        .thenComparingInt(cut -> Math.abs(2 * cut - stretch.from() - stretch.to())))
                .limit(3)
                .toList();
        for (int cut : cuts) {
            if (runs >= mostRuns) break;
            DayLevels between = withFirst(cut).orElse(null);
            if (between != null)
                return List.of(
                        new Stretch(stretch.from(), cut, stretch.before(), between),
                        new Stretch(cut, stretch.to(), between, stretch.after()));
        }
        return List.of();
    }

    /** Which series moved the levels matters more than which of its days did. */
    private boolean isOneSeries(Stretch stretch) {
        return isSameSeries(stretch.from(), stretch.to() - 1);
    }

    private boolean isInsideSeries(int cut) {
        return isSameSeries(cut - 1, cut);
    }

    private boolean isSameSeries(int one, int other) {
        return order.get(one) instanceof Revised.Input first
                && order.get(other) instanceof Revised.Input second
                && first.kind() == second.kind()
                && first.subject().equals(second.subject());
    }

    private Optional<DayLevels> withFirst(int count) {
        return with(at -> at < count);
    }

    /** On a preview of today's data, in which the inputs at all other positions are put back as they were. */
    private Optional<DayLevels> with(IntPredicate applied) {
        progress.report("Looking for the causes", Math.min(1, (double) runs++ / mostRuns));
        State rules = then;
        Map<SeriesKey, Facts> putBack = new HashMap<>();
        for (int at = 0; at < order.size(); at++) {
            if (applied.test(at) && order.get(at) instanceof Revised.Rule rule)
                rules = then.with(rule.catalog()).with(rule.verdicts());
            if (!applied.test(at) && order.get(at) instanceof Revised.Input input)
                input.before()
                        .forEach((key, value) -> putBack.computeIfAbsent(key, first -> new Facts())
                                .add(input.day(), value.number(), value.text(), Facts.place(0, 0)));
        }
        putBack.replaceAll((key, facts) -> facts.sorted());
        try {
            return calculation.apply(
                    rules.with(now.data().with(List.of(new Batch.Origin("as published", "")), putBack)));
        } catch (Refusal inconsistent) {
            return Optional.empty();
        }
    }
}
