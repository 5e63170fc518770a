package org.plumbline.model.analysis;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plumbline.model.Statistics;
import org.plumbline.model.Words;
import org.plumbline.model.formula.Run;
import org.plumbline.model.market.Instrument;
import org.plumbline.model.working.Rebalance;

/**
 * What other rules would have made of an index over a span: what a committee weighs before it amends.
 *
 * @param from the close that the span is measured from: the last before the change, or the start
 * @param to the last day that both have
 * @param components after that day's close, by id
 */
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
            return current == 0 ? "Enters" : amended == 0 ? "Leaves" : "";
        }
    }

    /** Takes the first day of the other rules. Empty when the two have no level in common from then on. */
    public static Optional<Study> of(Run current, Run amended, LocalDate since) {
        LocalDate to = Collections.min(List.of(current.lastDate(), amended.lastDate()));
        LocalDate from = Collections.max(List.of(since.minusDays(1), current.date(0), amended.date(0)));
        if (to.isBefore(since) || !to.isAfter(from)) return Optional.empty();
        Map<String, Double> before = figures(current, from, to);
        Map<String, Double> after = figures(amended, from, to);
        List<Measure> measures = before.keySet().stream()
                .map(name -> new Measure(
                        name,
                        name.equals("Level")
                                ? Scale.POINTS
                                : name.equals("Rebalances") || name.equals("Components") ? Scale.COUNT : Scale.FRACTION,
                        before.getOrDefault(name, Double.NaN),
                        after.getOrDefault(name, Double.NaN)))
                .toList();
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
        List<String> in = moving("Enters");
        List<String> out = moving("Leaves");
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

    private List<String> moving(String move) {
        return components.stream()
                .filter(component -> component.move().equals(move))
                .map(component -> component.instrument().id())
                .toList();
    }

    private static Map<String, Double> figures(Run run, LocalDate from, LocalDate to) {
        int first = run.floor(from);
        int last = run.floor(to);
        double[] path = Arrays.copyOfRange(run.levels(), first, last + 1);
        DoubleSummaryStatistics turnover = new DoubleSummaryStatistics();
        run.replay(
                first + 1,
                last,
                run::rebalances,
                day -> turnover.accept(requireNonNull(day.rebalance()).turnover()));
        Map<String, Double> figures = new LinkedHashMap<>();
        figures.put("Level", run.level(last));
        figures.put("Return", run.level(last) / run.level(first) - 1);
        figures.put("Volatility", Statistics.realisedVolatility(path));
        figures.put(
                "Largest fall", Arrays.stream(Statistics.drawdowns(path)).min().orElse(0));
        figures.put("Turnover", turnover.getSum());
        figures.put("Rebalances", (double) turnover.getCount());
        figures.put("Components", (double)
                run.day(last).holdings().stream().filter(held -> !held.isCash()).count());
        return figures;
    }
}
