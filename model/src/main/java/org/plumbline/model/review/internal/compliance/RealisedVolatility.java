package org.plumbline.model.review.internal.compliance;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.plumbline.model.Statistics;
import org.plumbline.model.formula.Run;

/**
 * An index's volatility beside its target, as fractions a year. A figure is NaN where there are too few levels for it.
 *
 * @param target that of the period's last day
 * @param otherTargets those that earlier days of the period or of the last year had
 * @param calculatedLevels how many of the levels behind the figures were not published
 */
public record RealisedVolatility(
        double target, List<Double> otherTargets, double period, double lastYear, int levels, int calculatedLevels) {
    /**
     * Measured from the close before the period, and from the last close a year before its end. Empty without a target.
     *
     * @param published a day's published level, or NaN
     */
    public static Optional<RealisedVolatility> of(Run run, ExposureRecord days, ToDoubleFunction<LocalDate> published) {
        int last = run.indexOf(days.to());
        double target = run.rules(last).terms().target();
        if (Double.isNaN(target)) return Optional.empty();
        int base = Math.max(0, run.indexOf(days.from()) - 1);
        int yearBase = run.floor(days.to().minusYears(1));
        int first = yearBase < 0 ? base : Math.min(base, yearBase);
        return Optional.of(new RealisedVolatility(
                target,
                IntStream.range(first, last)
                        .mapToObj(at -> run.rules(at).terms().target())
                        .filter(other -> !other.isNaN() && other != target)
                        .distinct()
                        .toList(),
                between(run, base, last, published),
                yearBase < 0 ? Double.NaN : between(run, yearBase, last, published),
                last - first + 1,
                (int) IntStream.rangeClosed(first, last)
                        .filter(at -> Double.isNaN(published.applyAsDouble(run.date(at))))
                        .count()));
    }

    private static double between(Run run, int first, int last, ToDoubleFunction<LocalDate> published) {
        return Statistics.realisedVolatility(
                run.dates().subList(first, last + 1),
                IntStream.rangeClosed(first, last)
                        .mapToDouble(at -> {
                            double level = published.applyAsDouble(run.date(at));
                            return Double.isNaN(level) ? run.level(at) : level;
                        })
                        .toArray());
    }
}
