package org.plumbline.views.parts;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.plumbline.data.internal.published.LevelDifference;
import org.plumbline.model.Days;
import org.plumbline.model.formula.Run;
import org.plumbline.model.market.Series;

/**
 * What a {@link TimeChart} shows. Days are as in {@link org.plumbline.model.Days}, in ascending order.
 *
 * @param band two curves to shade between, or none
 * @param rebased whether the other curves are scaled to meet the first at the left edge
 * @param launch the days before it are shaded as back-tested
 * @param published where the published levels lie off the first curve, which is then of calculated ones
 */
public record Plot(
        List<Curve> curves,
        List<Curve> band,
        List<Marks> marks,
        DoubleFunction<String> format,
        boolean logarithmic,
        boolean rebased,
        int launch,
        List<Published> published) {
    public Plot(
            List<Curve> curves,
            List<Curve> band,
            List<Marks> marks,
            DoubleFunction<String> format,
            boolean logarithmic,
            boolean rebased) {
        this(curves, band, marks, format, logarithmic, rebased, Integer.MIN_VALUE, List.of());
    }

    /** For a chart of this run's levels. */
    public Plot launchedAs(Run run) {
        LocalDate date = run.definition().life().launch();
        return date == null
                ? this
                : new Plot(curves, band, marks, format, logarithmic, rebased, Days.of(date), published);
    }

    /**
     * For a chart whose first curve is of these levels.
     *
     * @param value where a published level of a day lies on the chart's scale
     */
    public Plot beside(List<LevelDifference> differences, ToDoubleFunction<LevelDifference> value) {
        List<Published> kinds = new ArrayList<>();
        differences.stream()
                .collect(Collectors.partitioningBy(LevelDifference::stands))
                .forEach((stands, days) -> {
                    if (!days.isEmpty())
                        kinds.add(new Published(
                                new Curve(
                                        stands ? "Published, carried forward" : "Published, not yet settled",
                                        days.stream()
                                                .mapToInt(day -> Days.of(day.date()))
                                                .toArray(),
                                        days.stream().mapToDouble(value).toArray(),
                                        false),
                                days));
                });
        return new Plot(curves, band, marks, format, logarithmic, rebased, launch, List.copyOf(kinds));
    }

    /** Published levels that differ in one way. Each is a dot, and has its difference at the same position. */
    public record Published(Curve dots, List<LevelDifference> differences) {
        boolean stands() {
            return differences.get(0).stands();
        }

        /** Its entry in the legend, with the figures if the day is one of these. */
        public String legend(int day) {
            int at = Arrays.binarySearch(dots.days(), day);
            return at < 0
                    ? dots.name()
                    : dots.name() + "  " + differences.get(at).publishedText() + " against "
                            + differences.get(at).calculatedText() + " ("
                            + differences.get(at).gapText() + ")";
        }
    }

    public static final Plot EMPTY = of(String::valueOf);

    /** A line. A stepped one holds each value until the next. */
    public record Curve(String name, int[] days, double[] values, boolean stepped) {
        public static Curve of(String name, List<LocalDate> dates, double[] values) {
            return new Curve(name, dates.stream().mapToInt(Days::of).toArray(), values, false);
        }

        public static Curve of(Run run) {
            return of(run.definition().id(), run.dates(), run.levels());
        }

        public static Curve of(String name, Series series) {
            return new Curve(
                    name,
                    IntStream.range(0, series.size()).map(series::day).toArray(),
                    IntStream.range(0, series.size()).mapToDouble(series::value).toArray(),
                    false);
        }

        /** Its present name stands for {@code %s}. */
        public Curve named(String pattern) {
            return new Curve(pattern.replace("%s", name), days, values, stepped);
        }

        public Curve asSteps() {
            return new Curve(name, days, values, true);
        }

        /** The position of the last point on or before the day, or -1. */
        int floor(int day) {
            int found = Arrays.binarySearch(days, day);
            return found >= 0 ? found : -found - 2;
        }

        /** NaN outside the curve. */
        double on(int day) {
            return floor(day) < 0 || day > days[days.length - 1] ? Double.NaN : values[floor(day)];
        }
    }

    /** Ticks along the foot of the chart. */
    public record Marks(String name, int[] days) {
        public static Marks of(String name, Run run, IntPredicate marked) {
            return new Marks(
                    name,
                    IntStream.range(0, run.size())
                            .filter(marked)
                            .map(at -> Days.of(run.date(at)))
                            .toArray());
        }
    }

    public static Plot of(DoubleFunction<String> format, Curve... curves) {
        return new Plot(List.of(curves), List.of(), List.of(), format, false, false);
    }

    public Plot marked(Marks... newMarks) {
        return new Plot(curves, band, List.of(newMarks), format, logarithmic, rebased, launch, published);
    }

    boolean isEmpty() {
        return curves.stream().allMatch(curve -> curve.days().length == 0);
    }

    /** From the first to the last day of any curve that is not rebased. */
    Span extent() {
        IntSummaryStatistics days = curves.stream()
                .limit(rebased ? 1 : curves.size())
                .filter(curve -> curve.days().length > 0)
                .flatMapToInt(curve -> IntStream.of(curve.days()[0], curve.days()[curve.days().length - 1]))
                .summaryStatistics();
        return new Span(days.getMin(), Math.max(days.getMax(), days.getMin() + 1));
    }

    /** What a curve is multiplied by when the chart begins on a day. */
    double scale(Curve curve, int from) {
        if (!rebased) return 1;
        int meeting = Math.max(from, Math.max(curve.days()[0], curves.get(0).days()[0]));
        return curves.get(0).on(meeting) / curve.on(meeting);
    }
}
