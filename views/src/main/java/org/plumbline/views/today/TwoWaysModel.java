package org.plumbline.views.today;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.plumbline.data.close.Board;
import org.plumbline.data.close.internal.Difference;
import org.plumbline.model.Decimals;
import org.plumbline.model.Words;
import org.plumbline.views.parts.Formats;

/**
 * The two ways to settle published levels that today's data would change, in figures and words.
 *
 * @param lines one for each index that differs; never empty
 * @param materiality in basis points
 */
record TwoWaysModel(List<Line> lines, double materiality) {
    /** {@code restated} is the day's change if the levels are restated, as a fraction. */
    record Line(String index, Difference difference, double restated) {
        /** The day's change if they stand. */
        double forward() {
            return difference.forward().map(Difference.Forward::change).orElse(Double.NaN);
        }

        /** In basis points. */
        double step() {
            return difference.forward().map(Difference.Forward::step).orElse(Double.NaN) * 1e4;
        }
    }

    /** Empty if no published level would change. */
    static Optional<TwoWaysModel> of(Board board, double materiality) {
        List<Line> lines = board.standings().stream()
                .flatMap(standing -> standing.grounds().difference().stream()
                        .map(difference -> new Line(standing.index(), difference, standing.change())))
                .toList();
        return lines.isEmpty() ? Optional.empty() : Optional.of(new TwoWaysModel(lines, materiality));
    }

    List<String> indices() {
        return lines.stream().map(Line::index).toList();
    }

    boolean canGoForward() {
        return lines.stream().anyMatch(line -> line.difference().isOpen());
    }

    boolean suggestsForward() {
        return lines.stream().noneMatch(line -> line.difference().isMaterial());
    }

    /** Why one way is suggested. */
    String verdict() {
        String limit = "the materiality of " + Decimals.plain(materiality) + " bp";
        double largest = furthest(line -> line.difference().largest());
        if (Double.isNaN(largest)) return "Days would be added or dropped, which is always material.";
        String size = "The largest difference is " + Decimals.fixed(Math.abs(largest), 2) + " bp";
        if (suggestsForward()) return size + ", below " + limit + ".";
        return Math.abs(largest) < materiality
                ? size + ", but days would be added or dropped, which is always material."
                : size + ", which reaches " + limit + ".";
    }

    String forward() {
        if (!canGoForward()) return "On today's data the index has ended, so there is nothing to go on from.";
        double step = furthest(Line::step);
        return "Every published level stands. "
                + (step == 0
                        ? "The last one is right, so the next has no step."
                        : "The next one has a step of " + (lines.size() > 1 ? "up to " : "") + Formats.signed(step, 2)
                                + " bp.");
    }

    String restate() {
        int levels = lines.stream()
                .mapToInt(line -> line.difference().changes().size())
                .sum();
        LocalDate first = lines.stream()
                .map(line -> line.difference().changes().get(0).date())
                .min(Comparator.naturalOrder())
                .orElseThrow();
        return Words.count(levels, "published level") + (levels == 1 ? " is" : " are") + " replaced, from " + first
                + " on, and clients are told.";
    }

    private double furthest(ToDoubleFunction<Line> figure) {
        return lines.stream()
                .map(figure::applyAsDouble)
                .filter(Double::isFinite)
                .max(Comparator.comparingDouble(Math::abs))
                .orElse(Double.NaN);
    }
}
