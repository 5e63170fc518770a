package org.plumbline.model.review;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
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
 * @param allowance what was allowed for, in words; else empty
 * @deprecated For Plumbline's own use. See the supported API in the manual.
 */
@Deprecated
public record Reconciliation(
        int compared, List<Break> pairs, List<Break> breaks, List<Episode> episodes, String allowance) {
    private static final int EPISODES_IN_BRIEF = 3;

    /** Some administrators publish in these steps. A dozen levels do not all fall on them by chance. */
    private static final double STEP = 0.05;

    private static final int LEVELS_FOR_A_STEP = 12;

    public Reconciliation(int compared, List<Break> pairs, List<Break> breaks, List<Episode> episodes) {
        this(compared, pairs, breaks, episodes, "");
    }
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
        return of(run, official, from, to, Tolerance.NONE);
    }

    public static Reconciliation of(Run run, Series official, LocalDate from, LocalDate to, Tolerance tolerance) {
        int places = run.definition().publishedDecimals();
        boolean stepped = places >= 2 && isStepped(official);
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
            double gap =
                    Math.abs((stepped && position >= 0 ? run.level(position) : pair.calculated()) - pair.official());
            if (!(gap <= (stepped ? STEP / 2 : 0) + tolerance.at(pair.official()) + 1e-13 * pair.official()))
                breaks.add(pair);
            if (position >= 0) pairs.add(pair);
        }
        return new Reconciliation(
                compared,
                List.copyOf(pairs),
                List.copyOf(breaks),
                breaks.isEmpty() || pairs.isEmpty()
                        ? List.of()
                        : episodes(
                                run,
                                pairs,
                                Math.max(
                                        stepped ? STEP / 2 : Math.pow(10, -places),
                                        tolerance.at(pairs.get(0).official()) / ROUNDING_UNITS)),
                (stepped ? " They are published in steps of 0.05, which is allowed for." : "")
                        + (tolerance.equals(Tolerance.NONE) ? "" : " The tolerance is " + tolerance + "."));
    }

    private static boolean isStepped(Series official) {
        double[] levels = IntStream.range(0, official.size())
                .mapToDouble(official::value)
                .distinct()
                .toArray();
        // Levels in whole tenths may be those of a flat or made-up index, and prove nothing.
        return levels.length >= LEVELS_FOR_A_STEP
                && Arrays.stream(levels).allMatch(level -> isMultiple(level, STEP))
                && !Arrays.stream(levels).allMatch(level -> isMultiple(level, 2 * STEP));
    }

    private static boolean isMultiple(double level, double step) {
        return Math.abs(level / step - Math.rint(level / step)) < 1e-6;
    }

    /** The mean size of the gap, in basis points. */
    public double meanGap() {
        return pairs.stream()
                .mapToDouble(pair -> Math.abs(pair.basisPoints()))
                .filter(Double::isFinite)
                .average()
                .orElse(0);
    }

    /** Whether the gap is more than rounding and one-day blips. */
    public boolean persists() {
        return episodes.stream().anyMatch(episode -> episode.shape() != Shape.BLIP) || 2 * breaks.size() > compared;
    }

    /** The largest few episodes with their likely causes, and a count of the rest. */
    public List<String> brief() {
        List<String> lines = new ArrayList<>();
        episodes.stream()
                .sorted(Comparator.comparingDouble(episode -> -Math.abs(episode.points())))
                .limit(EPISODES_IN_BRIEF)
                .sorted(Comparator.comparing(Episode::date))
                .forEach(episode -> {
                    lines.add(episode.text());
                    episode.causes().stream()
                            .limit(episodes.size() > 1 ? 1 : 3)
                            .forEach(cause -> lines.add("  " + cause));
                });
        if (episodes.size() > EPISODES_IN_BRIEF) {
            long blips = episodes.stream()
                    .filter(episode -> episode.shape() == Shape.BLIP)
                    .count();
            lines.add("These are the largest of " + Words.count(episodes.size() - blips, "lasting change") + " and "
                    + Words.count(blips, "one-day blip") + ".");
        }
        return lines;
    }

    /** In a sentence. */
    public String summary() {
        if (breaks.isEmpty())
            return "All " + Words.count(compared, "official level")
                    + (allowance.isEmpty() ? " agree at the published precision." : " agree." + allowance);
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
                        : episodes.isEmpty() ? " Rounding accounts for gaps of this size." : "")
                + allowance;
    }

    private static List<Episode> episodes(Run run, List<Break> pairs, double unit) {
        int size = pairs.size();
        double[] changes = new double[size];
        Arrays.setAll(changes, at -> change(pairs, at - 1, at));
        double usual =
                size < 5 ? 0 : Arrays.stream(changes).map(Math::abs).sorted().toArray()[size / 2];
        double notable = Math.max(ROUNDING_UNITS * unit, 6 * usual);
        double large =
                Arrays.stream(changes).map(Math::abs).sorted().toArray()[Math.max(0, size - 2 * EPISODES_IN_BRIEF)];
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
                    episodes.size() < 50 || Math.abs(changes[at]) >= large
                            ? Causes.of(run, since, position, changes[at], blip)
                            : List.of()));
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
