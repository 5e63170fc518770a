package org.plumbline.model.selection;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.plumbline.model.Decimals;
import org.plumbline.model.Words;
import org.plumbline.model.definition.WeightLimits;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Measure;
import org.plumbline.model.internal.problem.Phrase;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.internal.problem.Term;

/** Holds weights within their limits: each is k × its raw weight, between a floor and a cap, and a full group has a smaller k. */
final class Limiter {
    private static final double TOLERANCE = 1e-12;

    private final WeightLimits limits;
    private final double[] raw;
    private final Map<String, int[]> groups = new TreeMap<>();
    private final String[] groupOf;
    private final double[] least;
    private final double[] most;
    private final double[] groupMost;

    /** Why the concentration rule fixed a weight. */
    private final Map<Integer, String> fixed = new HashMap<>();

    final double[] weights;

    /** Takes raw weights above 0 in the order of ids, and each one's group if the limits have groups. */
    Limiter(WeightLimits limits, double[] raw, String[] groupOf) {
        this.limits = limits;
        this.raw = raw;
        this.groupOf = groupOf;
        IntStream.range(0, groupOf.length)
                .boxed()
                .collect(Collectors.groupingBy(at -> groupOf[at]))
                .forEach((name, members) ->
                        groups.put(name, members.stream().mapToInt(at -> at).toArray()));
        least = new double[raw.length];
        most = new double[raw.length];
        groupMost = new double[raw.length];
        weights = new double[raw.length];
        Arrays.fill(least, limits.floor());
        Arrays.fill(most, limits.cap());
        limit("a cap of " + Decimals.briefPercent(limits.cap()));
        if (limits.largeAbove() < 1 && concentrate())
            limit("the large ones at " + Decimals.briefPercent(limits.largeTotal()) + " and a cap of "
                    + Decimals.briefPercent(limits.restCap()) + " on the others");
    }

    /** Which limit decided a weight, in words that follow its percentage. */
    String why(int at) {
        if (fixed.containsKey(at)) return fixed.getOrDefault(at, "");
        if (weights[at] >= most[at] && most[at] < 1)
            return fixed.isEmpty() ? "held at the cap" : "held at the cap for all but the large weights";
        if (weights[at] <= least[at]) return "raised to the floor";
        if (weights[at] >= groupMost[at] && groupMost[at] < most[at])
            return "scaled with " + groupOf[at] + ", which is at its cap of "
                    + Decimals.briefPercent(limits.groupCap());
        return "scaled like all that no limit holds";
    }

    private void limit(String caps) {
        if (Arrays.stream(least).sum() > 1 + TOLERANCE)
            throw Problem.of(
                            Fault.CONFLICT,
                            "the floor cannot be met: {components} at {floor} are more than the whole.",
                            Measure.count(raw.length, "component"),
                            Measure.briefPercent(limits.floor()))
                    .advise("Lower {floor}, or select fewer.", Term.key("weights.floor"))
                    .refusal();
        requireRoom(most, caps, Phrase.of("Raise the cap, or select more."));
        System.arraycopy(most, 0, groupMost, 0, most.length);
        groups.forEach((name, members) -> {
            if (Arrays.stream(members).mapToDouble(at -> least[at]).sum() > limits.groupCap() + TOLERANCE)
                throw Problem.of(
                                Fault.CONFLICT,
                                "the group cap cannot be met: the floors of the {count} components of {group} add up to more than {cap}.",
                                members.length,
                                name,
                                Measure.briefPercent(limits.groupCap()))
                        .advise(
                                "Raise {cap}, or lower {floor}.",
                                Term.key("weights.group_cap"),
                                Term.key("weights.floor"))
                        .refusal();
            if (Arrays.stream(members).mapToDouble(at -> most[at]).sum() > limits.groupCap())
                share(members.clone(), limits.groupCap(), most, groupMost);
        });
        if (!groups.isEmpty())
            requireRoom(
                    groupMost,
                    Words.count(groups.size(), "group") + " of at most " + Decimals.briefPercent(limits.groupCap()),
                    Phrase.of("Raise {cap}, or select from more groups.", Term.key("weights.group_cap")));
        share(IntStream.range(0, raw.length).toArray(), 1, groupMost, weights);
    }

    private void requireRoom(double[] caps, String limit, Phrase advice) {
        double room = Arrays.stream(caps).sum();
        if (room < 1 - TOLERANCE)
            throw Problem.of(
                            Fault.CONFLICT,
                            "the limits cannot be met: with {limit}, {components} reach only {total}.",
                            limit,
                            Measure.count(raw.length, "component"),
                            Measure.percent(room, 2))
                    .advise("{advice}", advice)
                    .refusal();
    }

    /** Shares a total out. Whichever side is overstepped by more is at its bound in the solution, so it is settled, and the rest tried again. */
    private void share(int[] open, double total, double[] caps, double[] into) {
        double left = total;
        for (int count = open.length; count > 0; ) {
            double sum = 0;
            for (int i = 0; i < count; i++) sum += raw[open[i]];
            double k = left / sum;
            double over = 0;
            double under = 0;
            for (int i = 0; i < count; i++) {
                int at = open[i];
                into[at] = k * raw[at];
                if (into[at] > caps[at]) over += into[at] - caps[at];
                else if (into[at] < least[at]) under += least[at] - into[at];
            }
            if (over == 0 && under == 0) return;
            int still = 0;
            for (int i = 0; i < count; i++) {
                int at = open[i];
                if (over >= under ? into[at] > caps[at] : into[at] < least[at]) {
                    into[at] = over >= under ? caps[at] : least[at];
                    left -= into[at];
                } else {
                    open[still++] = at;
                }
            }
            count = still;
        }
    }

    /** Applies a concentration rule such as 5/10/40, which limits the sum of the large weights. Returns whether it acts. */
    private boolean concentrate() {
        List<Integer> large = IntStream.range(0, raw.length)
                .filter(at -> weights[at] > limits.largeAbove() + TOLERANCE)
                .boxed()
                .sorted(Comparator.<Integer>comparingLong(at -> -Math.round(weights[at] / TOLERANCE))
                        .thenComparingDouble(at -> -raw[at]))
                .toList();
        if (large.stream().mapToDouble(at -> weights[at]).sum() <= limits.largeTotal() + TOLERANCE) return false;
        Arrays.fill(most, limits.restCap());
        String total = "the " + Decimals.briefPercent(limits.largeTotal()) + " that weights above "
                + Decimals.briefPercent(limits.largeAbove()) + " may add up to";
        double left = limits.largeTotal();
        for (int at : large) {
            boolean fits = weights[at] <= left + TOLERANCE;
            least[at] = fits ? weights[at] : Math.max(left, limits.restCap());
            most[at] = least[at];
            fixed.put(
                    at,
                    fits
                            ? (weights[at] >= limits.cap() ? "held at the cap, " : "kept ") + "within " + total
                            : "the first that does not fit in " + total);
            if (!fits) break;
            left -= weights[at];
        }
        return true;
    }
}
