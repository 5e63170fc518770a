package org.plumbline.data.report.internal;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.plumbline.data.Oversight.Published;
import org.plumbline.data.happenings.internal.Span;
import org.plumbline.model.Statistics;

/**
 * The published levels of a period. A figure is NaN where there are too few.
 *
 * @param levels they begin with the last one before the period, which performance is measured from
 */
public record PublishedPath(NavigableMap<LocalDate, Double> levels) {
    static PublishedPath of(NavigableMap<LocalDate, Published> all, Span span) {
        NavigableMap<LocalDate, Published> upToEnd = all.headMap(span.to(), true);
        LocalDate base = Objects.requireNonNullElse(all.lowerKey(span.from()), span.from());
        NavigableMap<LocalDate, Double> levels = new TreeMap<>();
        upToEnd.forEach((date, made) -> {
            if (!date.isBefore(base)) levels.put(date, made.level());
        });
        return new PublishedPath(levels);
    }

    public boolean hasReturn() {
        return levels.size() > 1;
    }

    public double lastLevel() {
        return levels.isEmpty() ? Double.NaN : levels.lastEntry().getValue();
    }

    public double totalReturn() {
        return hasReturn() ? lastLevel() / levels.firstEntry().getValue() - 1 : Double.NaN;
    }

    public double volatility() {
        return Statistics.realisedVolatility(List.copyOf(levels.keySet()), values());
    }

    public double largestFall() {
        return hasReturn() ? Arrays.stream(Statistics.drawdowns(values())).min().orElse(0) : Double.NaN;
    }

    /** With the first level as 100. A holiday has the level before it, and a day outside the path has NaN. */
    public double rebased(LocalDate date) {
        return date.isBefore(levels.firstKey()) || date.isAfter(levels.lastKey())
                ? Double.NaN
                : 100
                        * Objects.requireNonNull(levels.floorEntry(date)).getValue()
                        / levels.firstEntry().getValue();
    }

    private double[] values() {
        return levels.values().stream().mapToDouble(Double::doubleValue).toArray();
    }
}
