package org.plumbline.data.report;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.plumbline.data.State;
import org.plumbline.model.Statistics;
import org.plumbline.model.formula.Run;

/** Levels by date, and the figures of performance that follow from them. A figure that has no levels to rest on is NaN. */
record Track(NavigableMap<LocalDate, Double> levels) {
    static Track calculated(Run run) {
        NavigableMap<LocalDate, Double> levels = new TreeMap<>();
        for (int at = 0; at < run.size(); at++) levels.put(run.date(at), run.level(at));
        return new Track(levels);
    }

    /** Those in force, which a correction carried forward has left standing. */
    static Track published(State state, String index) {
        NavigableMap<LocalDate, Double> levels = new TreeMap<>();
        state.published(index).byDate().forEach((date, published) -> levels.put(date, published.level()));
        return new Track(levels);
    }

    /** The day of the last level on or before a date. */
    Optional<LocalDate> dayOf(LocalDate date) {
        return Optional.ofNullable(levels.floorKey(date));
    }

    double on(LocalDate date) {
        Map.Entry<LocalDate, Double> level = levels.floorEntry(date);
        return level == null ? Double.NaN : level.getValue();
    }

    double change(LocalDate from, LocalDate to) {
        return on(to) / on(from) - 1;
    }

    /** From the last level on or before one date to another. */
    Track between(LocalDate from, LocalDate to) {
        return new Track(levels.subMap(dayOf(from).orElse(from), true, to, true));
    }

    double volatility() {
        return Statistics.realisedVolatility(List.copyOf(levels.keySet()), path());
    }

    double largestFall() {
        return Arrays.stream(Statistics.drawdowns(path())).min().orElse(Double.NaN);
    }

    DoubleSummaryStatistics dailyReturns() {
        double[] path = path();
        return IntStream.range(1, path.length)
                .mapToDouble(at -> path[at] / path[at - 1] - 1)
                .summaryStatistics();
    }

    private double[] path() {
        return levels.values().stream().mapToDouble(Double::doubleValue).toArray();
    }
}
