package org.plumbline.model.working;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.plumbline.model.Decimals;
import org.plumbline.model.Words;

/**
 * Everything about one calculation day, as the calculation recorded it.
 *
 * @param previousLevel NaN on the first day
 * @param waterfall index points from the previous level to this one; they add up to the change
 * @param valued the positions that the level was calculated from
 * @param holdings the positions after the close and any rebalance
 * @param divisor that of the day's level; NaN in other formulas
 * @param basket empty in other formulas
 * @param working the level's step first, then what else happened
 */
public record Day(
        LocalDate date,
        double level,
        double previousLevel,
        List<Change> waterfall,
        List<Holding> valued,
        List<Holding> holdings,
        double divisor,
        List<AppliedEvent> events,
        @Nullable Rebalance rebalance,
        @Nullable VolatilityDecision volatility,
        List<BasketLeg> basket,
        Supplier<List<Step>> working) {

    /** One bar of the waterfall. */
    public record Change(String label, double points) {}

    /** The changes, closed by whatever rounding left over. */
    public static List<Change> waterfall(double from, double to, List<Change> changes) {
        if (Double.isNaN(from)) return List.of();
        List<Change> all = new ArrayList<>(changes);
        all.add(new Change(
                "Rounding",
                to - from - changes.stream().mapToDouble(Change::points).sum()));
        return List.copyOf(all);
    }

    /** This close's holdings as those that a later day opens with. */
    public Day asOpening(LocalDate next) {
        return new Day(
                next, level, level, List.of(), holdings, holdings, divisor, List.of(), null, null, List.of(), List::of);
    }

    /** As a fraction; NaN on the first day. */
    public double change() {
        return level / previousLevel - 1;
    }

    /** What happened, in a few sentences. */
    public String summary() {
        List<String> sentences = new ArrayList<>();
        if (Double.isNaN(previousLevel)) {
            sentences.add("The index starts at its base level of " + Decimals.brief(level) + ".");
        } else if (Math.abs(change()) < 5e-5) {
            sentences.add("The level moved by less than 0.01%.");
        } else {
            Change largest = Collections.max(waterfall, Comparator.comparingDouble(part -> Math.abs(part.points())));
            sentences.add("The level " + (change() > 0 ? "rose " : "fell ") + Decimals.percent(Math.abs(change()), 2)
                    + " (largest part: " + largest.label() + ", " + Decimals.fixed(largest.points(), 4) + " points).");
        }
        if (!events.isEmpty()) {
            sentences.add("Applied: "
                    + Words.some(
                            events.stream()
                                    .map(event -> event.id() + " (" + event.terms() + ")")
                                    .toList(),
                            3) + ".");
        }
        if (volatility != null) sentences.add(volatility.sentence());
        else if (rebalance != null) sentences.add(rebalance.sentence());
        return String.join(" ", sentences);
    }
}
