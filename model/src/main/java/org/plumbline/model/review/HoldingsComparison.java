package org.plumbline.model.review;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.plumbline.model.Days;
import org.plumbline.model.Decimals;
import org.plumbline.model.Words;
import org.plumbline.model.formula.Run;
import org.plumbline.model.market.Instruments;
import org.plumbline.model.review.internal.Naming;
import org.plumbline.model.working.Day;
import org.plumbline.model.working.Holding;

/**
 * An index's holdings against someone else's.
 *
 * @param lines those that differ first, the largest gap in weight leading
 * @param scale their shares for each of ours, as a fund has; NaN if they give none
 * @param afterRebalance whether the file fits the holdings after the day's rebalance better than those before
 * @deprecated For Plumbline's own use. See the supported API in the manual.
 */
@Deprecated
public record HoldingsComparison(LocalDate date, List<Line> lines, double scale, boolean afterRebalance) {
    private static final double USUAL_TOLERANCE = 1e-4;

    /** Of a price or a number of shares: files round them. */
    private static final double RELATIVE = 5e-4;

    /** A row of their file. What it does not give is NaN. */
    public record Theirs(List<String> identifiers, String name, double weight, double shares, double price) {}

    /** {@code difference} is "missing" from theirs, "extra" in theirs, some of "weight shares price", or empty. */
    public record Line(
            String id,
            String name,
            String difference,
            double ourWeight,
            double theirWeight,
            double ourShares,
            double theirShares,
            double ourPrice,
            double theirPrice) {
        public double gap() {
            return (Double.isNaN(ourWeight) ? 0 : ourWeight) - (Double.isNaN(theirWeight) ? 0 : theirWeight);
        }
    }

    /** The tolerance is of the weights, in basis points or percentage points. */
    public static HoldingsComparison of(Run run, LocalDate date, List<Theirs> theirs, Tolerance tolerance) {
        if (run.indexOf(date) < 0) throw run.noLevel(date).refusal();
        Day day = run.day(run.indexOf(date));
        double allowed = tolerance.equals(Tolerance.NONE)
                ? USUAL_TOLERANCE
                : tolerance.basisPoints() / 1e4 + tolerance.points() / 100;
        Instruments known = run.market().data().instruments();
        HoldingsComparison after = of(date, day.holdings(), theirs, known, allowed, day.rebalance() != null);
        if (day.rebalance() == null || day.valued().isEmpty()) return after;
        HoldingsComparison before = of(date, day.valued(), theirs, known, allowed, false);
        return before.distance() <= after.distance() ? before : after;
    }

    public List<Line> differences() {
        return lines.stream().filter(line -> !line.difference().isEmpty()).toList();
    }

    public String summary() {
        Function<String, Long> count = word ->
                lines.stream().filter(line -> line.difference().contains(word)).count();
        long common = lines.size() - count.apply("missing") - count.apply("extra");
        return "On " + date + (afterRebalance ? ", after its rebalance: " : ": ") + common + " in both, "
                + count.apply("missing") + " missing from the file and " + count.apply("extra") + " extra in it. "
                + (common == 0
                        ? "Nothing matches by id, ISIN, RIC, ticker or name: check the index and its instruments."
                        : Words.count(count.apply("weight"), "weight") + ", "
                                + Words.count(count.apply("shares"), "number") + " of shares and "
                                + Words.count(count.apply("price"), "price") + " differ.")
                + (Math.abs(scale - 1) > RELATIVE
                        ? " Their shares are compared as " + Decimals.brief(Decimals.round(scale, 6)) + " times ours."
                        : "");
    }

    private double distance() {
        return lines.stream().mapToDouble(line -> Math.abs(line.gap())).sum();
    }

    private static HoldingsComparison of(
            LocalDate date,
            List<Holding> ours,
            List<Theirs> theirs,
            Instruments known,
            double allowed,
            boolean afterRebalance) {
        Map<String, Holding> held = ours.stream().collect(Collectors.toMap(Holding::id, holding -> holding));
        Map<String, List<String>> aliases = new HashMap<>();
        for (Holding holding : ours) {
            Stream.of(
                            Naming.plain(holding.instrument().name()),
                            Naming.plain(holding.instrument().attribute("ric").replaceFirst("\\..*", "")))
                    .filter(alias -> !alias.isEmpty())
                    .distinct()
                    .forEach(alias -> aliases.computeIfAbsent(alias, key -> new ArrayList<>())
                            .add(holding.id()));
        }
        Map<String, Theirs> matched = new LinkedHashMap<>();
        List<Line> lines = new ArrayList<>();
        for (Theirs row : theirs) {
            Optional<String> byCode = row.identifiers().stream()
                    .map(code -> known.idOf(code, Days.of(date)))
                    .filter(id -> held.containsKey(id) || known.find(id).isPresent())
                    .min(Comparator.comparing(id -> !held.containsKey(id)));
            String id = byCode.or(() -> Stream.concat(Stream.of(row.name()), row.identifiers().stream())
                            .map(text -> aliases.getOrDefault(Naming.plain(text), List.of()))
                            .filter(ids -> ids.size() == 1)
                            .map(ids -> ids.get(0))
                            .findFirst())
                    .orElse(row.identifiers().isEmpty() ? "" : row.identifiers().get(0));
            // A fund may hold one share in several lots.
            if (held.containsKey(id))
                matched.merge(
                        id,
                        row,
                        (one, other) -> new Theirs(
                                one.identifiers(),
                                one.name(),
                                one.weight() + other.weight(),
                                one.shares() + other.shares(),
                                one.price()));
            else
                lines.add(new Line(
                        id,
                        row.name(),
                        "extra",
                        Double.NaN,
                        row.weight(),
                        Double.NaN,
                        row.shares(),
                        Double.NaN,
                        row.price()));
        }
        double[] ratios = matched.entrySet().stream()
                .mapToDouble(pair -> pair.getValue().shares()
                        / requireNonNull(held.get(pair.getKey())).shares())
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        double scale = ratios.length == 0
                ? Double.NaN
                : Arrays.stream(ratios).anyMatch(ratio -> Math.abs(ratio - 1) < 1e-6) ? 1 : ratios[ratios.length / 2];
        for (Holding holding : ours) {
            Theirs row =
                    matched.getOrDefault(holding.id(), new Theirs(List.of(), "", Double.NaN, Double.NaN, Double.NaN));
            lines.add(new Line(
                    holding.id(),
                    holding.instrument().name(),
                    matched.containsKey(holding.id()) ? difference(holding, row, scale, allowed) : "missing",
                    holding.weight(),
                    row.weight(),
                    holding.shares(),
                    row.shares(),
                    holding.price(),
                    row.price()));
        }
        lines.sort(Comparator.comparing((Line line) -> line.difference().isEmpty())
                .thenComparingDouble(line -> -Math.abs(line.gap()))
                .thenComparing(Line::id));
        return new HoldingsComparison(date, List.copyOf(lines), scale, afterRebalance);
    }

    /** Their price may be in the listing unit, in its whole currency, or in the index's. */
    private static String difference(Holding ours, Theirs row, double scale, double allowed) {
        boolean price = !Double.isNaN(row.price())
                && DoubleStream.of(1, ours.instrument().unit().factor(), ours.fx())
                        .noneMatch(factor -> Math.abs(ours.price() * factor - row.price())
                                <= Math.min(0.00501, RELATIVE * 10 * row.price()));
        return Stream.of(
                        // A weight that cannot be read confirms nothing.
                        Math.abs(ours.weight() - row.weight()) <= allowed + 1e-12 ? "" : "weight",
                        Math.abs(row.shares() / (ours.shares() * scale) - 1) > RELATIVE ? "shares" : "",
                        price ? "price" : "")
                .filter(word -> !word.isEmpty())
                .collect(Collectors.joining(" "));
    }
}
