package org.plumbline.model.review.internal.inspection;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plumbline.model.Decimals;
import org.plumbline.model.definition.Weighting;
import org.plumbline.model.internal.problem.Measure;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.internal.problem.Term;
import org.plumbline.model.market.Instrument;
import org.plumbline.model.market.Instruments;
import org.plumbline.model.review.WeightReview;
import org.plumbline.model.review.internal.Trade;
import org.plumbline.model.review.internal.WeightFault;

/** Sets a file's weights beside those that the index has, and finds the trades, the turnover and its cost. */
final class WeightChanges {
    private final Weighting weighting;
    private final Instruments instruments;
    private final WeightInspection.Before before;
    private final Map<String, Double> standard = new HashMap<>();
    private final Map<String, Double> costs = new HashMap<>();
    private final Map<String, Double> baseline;
    private final String baselineName;

    WeightChanges(Weighting weighting, Instruments instruments, WeightInspection.Before before) {
        this.weighting = weighting;
        this.instruments = instruments;
        this.before = before;
        for (Weighting.Component component : weighting.components()) {
            String id = instruments.idOf(component.id());
            if (component.weight() != 0) standard.put(id, component.weight());
            costs.put(id, component.transactionCost());
        }
        if (!before.current().isEmpty()) {
            baseline = before.current();
            baselineName = "the current weights";
        } else if (!before.lastApproved().isEmpty()) {
            baseline = before.lastApproved();
            baselineName = "the last approved weights";
        } else {
            baseline = standard;
            baselineName = standard.isEmpty() ? "no holdings" : "the default weights";
        }
    }

    String baselineName() {
        return baselineName;
    }

    /** Whether there is nothing to measure a change from, as for the first file of an open universe. */
    boolean isFirstComposition() {
        return baseline.isEmpty();
    }

    /** The instruments that have a weight now. */
    Stream<Instrument> held() {
        return new TreeMap<>(baseline)
                .entrySet().stream()
                        .filter(weight -> weight.getValue() != 0)
                        .flatMap(weight -> instruments.find(weight.getKey()).stream());
    }

    /** Row 0 is for a component that the file omits. */
    WeightReview.Line line(int row, Instrument component, double weight) {
        ToDoubleFunction<Map<String, Double>> in =
                weights -> weights.isEmpty() ? Double.NaN : weights.getOrDefault(component.id(), 0.0);
        return new WeightReview.Line(
                row,
                component.id(),
                component.name(),
                true,
                weight,
                in.applyAsDouble(before.current()),
                in.applyAsDouble(before.lastApproved()),
                in.applyAsDouble(standard),
                weight - baseline.getOrDefault(component.id(), 0.0));
    }

    /** Entrants, then leavers, then the rest, each by the size of the change. */
    List<Trade> trades(List<WeightReview.Line> lines) {
        return lines.stream()
                .filter(WeightReview.Line::known)
                .map(line -> new Trade(line.id(), line.name(), baseline.getOrDefault(line.id(), 0.0), line.weight()))
                .filter(trade -> trade.before() != 0 || trade.after() != 0)
                .sorted(Comparator.comparing((Trade trade) -> trade.kind() != Trade.Kind.ENTRANT)
                        .thenComparing(trade -> trade.kind() != Trade.Kind.LEAVER)
                        .thenComparingDouble(trade -> -Math.abs(trade.change()))
                        .thenComparing(Trade::id))
                .toList();
    }

    /** One-way. NaN for a first composition. */
    double turnover(List<Trade> trades) {
        return isFirstComposition()
                ? Double.NaN
                : trades.stream().mapToDouble(trade -> Math.abs(trade.change())).sum() / 2;
    }

    /** As a fraction of the level. NaN for a first composition. */
    double cost(List<Trade> trades) {
        return isFirstComposition()
                ? Double.NaN
                : trades.stream()
                        .mapToDouble(trade -> Math.abs(trade.change()) * costs.getOrDefault(trade.id(), 0.0))
                        .sum();
    }

    void warnOfLargeOnes(
            List<WeightReview.Line> lines, double turnover, @Nullable LocalDate day, WeightFindings findings) {
        if (isFirstComposition()) return;
        for (WeightReview.Line line : lines) {
            if (line.known() && Decimals.compare(Math.abs(line.change()), weighting.changeWarning()) > 0)
                findings.warn(
                        line.row(),
                        line.id(),
                        Problem.of(
                                WeightFault.LARGE_CHANGE,
                                "{id} moves by {change} points from {basis} on {day}, more than {limit}.",
                                Term.instrument(line.id()),
                                new Measure(line.change(), Decimals.fixed(line.change() * 100, 2)),
                                baselineName,
                                String.valueOf(day),
                                new Measure(
                                        weighting.changeWarning(), Decimals.brief(weighting.changeWarning() * 100))));
        }
        if (Decimals.compare(turnover, weighting.turnoverWarning()) > 0)
            findings.warn(
                    0,
                    "",
                    Problem.of(
                            WeightFault.LARGE_TURNOVER,
                            "the turnover from {basis} on {day} is {turnover}, more than {limit}.",
                            baselineName,
                            String.valueOf(day),
                            Measure.percent(turnover, 2),
                            Measure.briefPercent(weighting.turnoverWarning())));
    }
}
