package org.plumbline.model.review;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.plumbline.model.Days;
import org.plumbline.model.Decimals;
import org.plumbline.model.Words;
import org.plumbline.model.formula.Run;
import org.plumbline.model.market.Series;

/**
 * Someone else's levels against ours, at the published precision.
 *
 * @param compared how many official levels lie within the run
 * @param pairs every day that both have, whether they differ or not
 * @param episodes what the gap does, in date order
 */
public record Reconciliation(int compared, List<Break> pairs, List<Break> breaks, List<Episode> episodes) {
    /** Gaps of up to this many units of the last published place can come from rounding alone. */
    private static final double ROUNDING_UNITS = 2.5;

    /** A day on which the two differ. {@code calculated} is NaN when we have no level for it. */
    public record Break(LocalDate date, double official, double calculated) {
        public double basisPoints() {
            return (calculated / official - 1) * 1e4;
        }
    }

    /** How a gap behaves. */
    public enum Shape {
        BLIP,
        STEP,
        DRIFT
    }

    /** A change in the gap, in index points of ours less theirs, with what could account for it. */
    public record Episode(Shape shape, LocalDate date, double points, String text, List<String> causes) {}

    public static Reconciliation of(Run run, Series official, LocalDate from, LocalDate to) {
        int places = run.definition().publishedDecimals();
        List<Break> breaks = new ArrayList<>();
        List<Break> pairs = new ArrayList<>();
        int compared = 0;
        int last = Math.min(Days.of(to), Days.of(run.lastDate()));
        for (int at = official.floor(Math.max(Days.of(from), Days.of(run.date(0))) - 1) + 1;
                at < official.size() && official.day(at) <= last;
                at++) {
            LocalDate date = Days.date(official.day(at));
            int position = run.indexOf(date);
            int own = run.definition().on(date).publishedDecimals();
            Break pair = new Break(
                    date,
                    Decimals.round(official.value(at), own),
                    position < 0 ? Double.NaN : Decimals.round(run.level(position), own));
            compared++;
            if (pair.official() != pair.calculated()) breaks.add(pair);
            if (position >= 0) pairs.add(pair);
        }
        return new Reconciliation(
                compared,
                List.copyOf(pairs),
                List.copyOf(breaks),
                breaks.isEmpty() || pairs.isEmpty() ? List.of() : episodes(run, pairs, Math.pow(10, -places)));
    }

    /** In a sentence. */
    public String summary() {
        if (breaks.isEmpty())
            return "All " + Words.count(compared, "official level") + " agree at the published precision.";
        double largest = breaks.stream()
                .mapToDouble(gap -> Math.abs(gap.calculated() - gap.official()))
                .filter(Double::isFinite)
                .max()
                .orElse(0);
        long unmatched =
                breaks.stream().filter(gap -> Double.isNaN(gap.calculated())).count();
        return breaks.size() + " of " + Words.count(compared, "official level") + " differ, first on "
                + breaks.get(0).date() + ", by at most " + Decimals.brief(Decimals.round(largest, 8)) + " points."
                + (unmatched > 0
                        ? " " + unmatched + " of them are for days without a level here."
                        : episodes.isEmpty() ? " Rounding accounts for gaps of this size." : "");
    }

    private static List<Episode> episodes(Run run, List<Break> pairs, double unit) {
        int size = pairs.size();
        double[] changes = new double[size];
        Arrays.setAll(changes, at -> change(pairs, at - 1, at));
        double usual =
                size < 5 ? 0 : Arrays.stream(changes).map(Math::abs).sorted().toArray()[size / 2];
        double notable = Math.max(ROUNDING_UNITS * unit, 6 * usual);
        List<Episode> episodes = new ArrayList<>();
        double drift = 0;
        for (int at = 0; at < size; at++) {
            Break pair = pairs.get(at);
            if (Math.abs(changes[at]) <= notable) {
                drift += changes[at] / pair.official();
                continue;
            }
            boolean blip = at + 1 < size
                    && Math.abs(change(pairs, at - 1, at + 1))
                            <= Math.max(ROUNDING_UNITS * unit, 0.25 * Math.abs(changes[at]));
            String text = (blip ? "One-day blip on " : "Step on ") + pair.date() + ": our level "
                    + (blip ? "is " : "moves ")
                    + Decimals.fixed(Math.abs(changes[at]), run.definition().publishedDecimals())
                    + " points (" + Decimals.fixed(Math.abs(changes[at]) / pair.official() * 1e4, 2) + " bp) "
                    + (changes[at] > 0 ? "above" : "below") + " theirs"
                    + (blip
                            ? ", and is back the next day."
                            : at + 1 < size ? ", and stays there." : ", on the last day compared.");
            int position = run.indexOf(pair.date());
            int since = at == 0 ? position : run.indexOf(pairs.get(at - 1).date()) + 1;
            episodes.add(new Episode(
                    blip ? Shape.BLIP : Shape.STEP,
                    pair.date(),
                    changes[at],
                    text,
                    episodes.size() < 50 ? Causes.of(run, since, position, changes[at], blip) : List.of()));
            if (blip) at++;
        }
        Break last = pairs.get(size - 1);
        if (Math.abs(drift * last.official()) > 2 * ROUNDING_UNITS * unit) {
            double years = (Days.of(last.date()) - Days.of(pairs.get(0).date())) / 365.25;
            episodes.add(
                    new Episode(
                            Shape.DRIFT,
                            last.date(),
                            drift * last.official(),
                            "Drift: by " + last.date() + " small daily differences add up to "
                                    + Decimals.fixed(drift * 1e4, 2) + " bp, or "
                                    + Decimals.fixed(drift * 1e4 / years, 2) + " bp a year.",
                            List.of(
                                    "A steady gap points to a fee, a rate, a day count or a withholding rate. A what-if can test each.")));
        }
        return List.copyOf(episodes);
    }

    /** In points. A gap that only grows with the level is no change. */
    private static double change(List<Break> pairs, int from, int to) {
        double ratio =
                from < 0 ? 1 : pairs.get(from).calculated() / pairs.get(from).official();
        return pairs.get(to).calculated() - ratio * pairs.get(to).official();
    }
}
