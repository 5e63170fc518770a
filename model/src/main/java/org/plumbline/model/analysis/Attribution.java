package org.plumbline.model.analysis;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.plumbline.model.Decimals;
import org.plumbline.model.Progress;
import org.plumbline.model.Words;
import org.plumbline.model.formula.Run;
import org.plumbline.model.market.Instrument;

/**
 * The change of a level over a span, split into groups. Each day's points are added up, so nothing is left over.
 *
 * @param from the calculation day whose close the span starts at
 * @param rows largest gain first; their points add up to {@code endLevel − startLevel}
 * @deprecated For Plumbline's own use. See the supported API in the manual.
 */
@Deprecated
public record Attribution(LocalDate from, LocalDate to, double startLevel, double endLevel, List<Row> rows) {
    /** Places at which the rows add up exactly. */
    public static final int PLACES = 10;

    /** Binary arithmetic leaves less than this part of a level, which is no rounding by a guideline. */
    private static final double NOISE = 1e-11;

    /** What to group by. Costs, cash and rounding are groups of their own under each. */
    public enum By {
        ID,
        CAUSE,
        COUNTRY,
        CURRENCY,
        SUBINDUSTRY
    }

    /** One group, with its points as a fraction of the level at the start. */
    public record Row(String group, double points, double fraction) {}

    /** A date without a level stands for the last close before it. */
    public static Attribution of(Run run, LocalDate from, LocalDate to, By by, Progress progress) {
        int first = run.floor(from);
        int last = run.floor(to);
        if (first < 0)
            throw run.noLevel(from).advise("Choose that day or a later one.").refusal();
        Map<String, Double> groups = new TreeMap<>();
        Map<String, Double> overheads = new TreeMap<>();
        run.replay(first + 1, last, position -> true, day -> {
            progress.report("Attributing", (double) (run.indexOf(day.date()) - first) / (last - first));
            (by == By.CAUSE ? day.waterfall() : day.overheads())
                    .forEach(change -> overheads.merge(change.label(), change.points(), Double::sum));
            if (by != By.CAUSE)
                day.contributions()
                        .forEach(part -> groups.merge(group(part.instrument(), by), part.points(), Double::sum));
        });
        double start = run.level(first);
        double end = run.level(last);
        overheads.values().removeIf(points -> Math.abs(points) < NOISE * Math.max(start, end));
        List<Row> rows = Stream.concat(groups.entrySet().stream(), overheads.entrySet().stream())
                .map(group ->
                        new Row(group.getKey(), Decimals.round(group.getValue(), PLACES), group.getValue() / start))
                .sorted(Comparator.comparingDouble(row -> 0 - row.points()))
                .toList();
        return new Attribution(
                run.date(first),
                run.date(last),
                start,
                end,
                closed(rows, Decimals.round(end, PLACES) - Decimals.round(start, PLACES)));
    }

    /** The largest row takes the last decimal place that rounding the others leaves. */
    private static List<Row> closed(List<Row> rows, double change) {
        if (rows.isEmpty()) return rows;
        Row largest = Collections.max(rows, Comparator.comparingDouble(row -> Math.abs(row.points())));
        double left = change - rows.stream().mapToDouble(Row::points).sum();
        List<Row> all = new ArrayList<>(rows);
        all.set(
                rows.indexOf(largest),
                new Row(largest.group(), Decimals.round(largest.points() + left, PLACES), largest.fraction()));
        return List.copyOf(all);
    }

    private static String group(Instrument instrument, By by) {
        String group = by == By.CURRENCY ? instrument.unit().currency() : instrument.attribute(Words.key(by));
        return group.isEmpty() ? "No " + Words.key(by) : group;
    }
}
