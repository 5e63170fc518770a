package org.plumbline.model.analysis;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.model.Statistics;
import org.plumbline.model.formula.Run;

/**
 * One index over a span, beside a reference. All figures are fractions, and NaN where the span is too short.
 *
 * @param difference its return less the reference's
 * @param trackingError the annual volatility of their differences in return, on the days that both have
 * @deprecated For Plumbline's own use. See the supported API in the manual.
 */
@Deprecated
public record Performance(
        Run run, double totalReturn, double difference, double volatility, double largestFall, double trackingError) {
    /** From the close of one day, or the last before it, to that of another. All must have begun by then. */
    public static Performance of(Run run, Run reference, LocalDate from, LocalDate to) {
        double[] path = Arrays.copyOfRange(run.levels(), run.floor(from), run.floor(to) + 1);
        List<LocalDate> common = Stream.concat(
                        Stream.of(from),
                        run.dates().stream()
                                .filter(date ->
                                        date.isAfter(from) && !date.isAfter(to) && reference.indexOf(date) >= 0))
                .toList();
        double[] differences = IntStream.range(1, common.size())
                .mapToDouble(at -> change(run, common.get(at - 1), common.get(at))
                        - change(reference, common.get(at - 1), common.get(at)))
                .toArray();
        return new Performance(
                run,
                change(run, from, to),
                change(run, from, to) - change(reference, from, to),
                Statistics.realisedVolatility(run.dates().subList(run.floor(from), run.floor(to) + 1), path),
                Arrays.stream(Statistics.drawdowns(path)).min().orElse(0),
                Statistics.annualVolatility(differences, Statistics.levelsPerYear(common)));
    }

    /** Between the last closes on or before two days. */
    public static double change(Run run, LocalDate from, LocalDate to) {
        return run.level(run.floor(to)) / run.level(run.floor(from)) - 1;
    }
}
