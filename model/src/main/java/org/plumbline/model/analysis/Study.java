package org.plumbline.model.analysis;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.model.Statistics;
import org.plumbline.model.Words;
import org.plumbline.model.analysis.internal.Turnover;
import org.plumbline.model.formula.Run;
import org.plumbline.model.market.Instrument;
import org.plumbline.model.working.Rebalance;

/**
 * What other rules would have made of an index over a span: what a committee weighs before it amends.
 *
 * @param from the close that the span is measured from: the last before the change, or the start
 * @param to the last day that both have
 * @param components after that day's close, by id
 * @deprecated For Plumbline's own use. See the supported API in the manual.
 */
@Deprecated
public record Study(
        Run current, Run amended, LocalDate from, LocalDate to, List<Measure> measures, List<Component> components) {
    /** What a measure is counted in. */
    public enum Scale {
        POINTS,
        FRACTION,
        COUNT
    }

    /** NaN where the span is too short for it. */
    public record Measure(String name, Scale scale, double current, double amended) {
        public double change() {
            return amended - current;
        }
    }

    /** Its weight under either rules; 0 where it is not held. */
    public record Component(Instrument instrument, double current, double amended) {
        public String move() {
            return enters() ? "Enters" : leaves() ? "Leaves" : "";
        }

        private boolean enters() {
            return current == 0;
        }

        private boolean leaves() {
            return current != 0 && amended == 0;
        }
    }

    /** Takes the first day of the other rules. Empty when the two have no level in common from then on. */
    public static Optional<Study> of(Run current, Run amended, LocalDate since) {
        LocalDate to = Collections.min(List.of(current.lastDate(), amended.lastDate()));
        LocalDate from = Collections.max(List.of(since.minusDays(1), current.date(0), amended.date(0)));
        if (to.isBefore(since) || !to.isAfter(from)) return Optional.empty();
        List<Measure> measures = measures(Figures.of(current, from, to), Figures.of(amended, from, to));
        List<Component> components =
                Rebalance.trades(
                                current.day(current.floor(to)).holdings(),
                                amended.day(amended.floor(to)).holdings())
                        .stream()
                        .filter(trade -> trade.weightBefore() != 0 || trade.weightAfter() != 0)
                        .map(trade -> new Component(trade.instrument(), trade.weightBefore(), trade.weightAfter()))
                        .toList();
        return Optional.of(new Study(current, amended, current.date(current.floor(from)), to, measures, components));
    }

    /** Which components differ at the end, in a sentence. */
    public String componentsSentence() {
        List<String> in = idsOf(Component::enters);
        List<String> out = idsOf(Component::leaves);
        return "On " + to + " it would hold "
                + (in.isEmpty() && out.isEmpty()
                        ? "the same components"
                        : Stream.of(
                                        in.isEmpty() ? "" : Words.some(in, 6) + " as well",
                                        out.isEmpty() ? "" : "none of " + Words.some(out, 6))
                                .filter(part -> !part.isEmpty())
                                .collect(Collectors.joining(", and ")))
                + ".";
    }

    private List<String> idsOf(Predicate<Component> wanted) {
        return components.stream()
                .filter(wanted)
                .map(component -> component.instrument().id())
                .toList();
    }

    private static List<Measure> measures(Figures current, Figures amended) {
        return List.of(
                new Measure("Level", Scale.POINTS, current.level(), amended.level()),
                new Measure("Return", Scale.FRACTION, current.totalReturn(), amended.totalReturn()),
                new Measure("Volatility", Scale.FRACTION, current.volatility(), amended.volatility()),
                new Measure("Largest fall", Scale.FRACTION, current.largestFall(), amended.largestFall()),
                new Measure("Turnover", Scale.FRACTION, current.turnover(), amended.turnover()),
                new Measure("Rebalances", Scale.COUNT, current.rebalances(), amended.rebalances()),
                new Measure("Components", Scale.COUNT, current.components(), amended.components()));
    }

    /** One run over the span. The level and the components are those of its last day. */
    private record Figures(
            double level,
            double totalReturn,
            double volatility,
            double largestFall,
            double turnover,
            int rebalances,
            int components) {
        static Figures of(Run run, LocalDate from, LocalDate to) {
            int first = run.floor(from);
            int last = run.floor(to);
            double[] path = Arrays.copyOfRange(run.levels(), first, last + 1);
            return new Figures(
                    run.level(last),
                    run.level(last) / run.level(first) - 1,
                    Statistics.realisedVolatility(run.dates().subList(first, last + 1), path),
                    Arrays.stream(Statistics.drawdowns(path)).min().orElse(0),
                    Turnover.of(run, first + 1, last),
                    (int) IntStream.rangeClosed(first + 1, last)
                            .filter(run::rebalances)
                            .count(),
                    (int) run.day(last).holdings().stream()
                            .filter(held -> !held.isCash())
                            .count());
        }
    }
}
