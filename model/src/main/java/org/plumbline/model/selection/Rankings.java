package org.plumbline.model.selection;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.plumbline.model.Words;
import org.plumbline.model.definition.SelectionRules.Best;
import org.plumbline.model.definition.SelectionRules.Criterion;
import org.plumbline.model.definition.SelectionRules.Ranking;
import org.plumbline.model.internal.problem.Measure;
import org.plumbline.model.internal.problem.Phrase;
import org.plumbline.model.internal.problem.Term;

/** Orders candidates and keeps the best. Real Estate Factor §2.1 is the fullest use. */
final class Rankings {
    private Rankings() {}

    /** Takes candidates in the order of their ids, and returns those kept in the same order. */
    static List<Candidate> keepBest(Ranking ranking, List<Candidate> candidates) {
        return keep(ranking, ordered(ranking, candidates));
    }

    /** Takes candidates in the order of their ids, and returns them best first. */
    static List<Candidate> ordered(Ranking ranking, List<Candidate> candidates) {
        double[] keys = ranking.criteria().isEmpty()
                ? keys(numbers(candidates, ranking.figure()), ranking.best())
                : scores(ranking, candidates);
        double[] ties = ranking.tieFigure().isEmpty()
                ? new double[keys.length]
                : keys(numbers(candidates, ranking.tieFigure()), ranking.tieBest());
        // NaN sorts last, and the sort is stable: ties that are left go to the lower id.
        return IntStream.range(0, keys.length)
                .boxed()
                .sorted(Comparator.<Integer>comparingDouble(at -> keys[at]).thenComparingDouble(at -> ties[at]))
                .map(candidates::get)
                .toList();
    }

    /** Takes candidates best first, and returns those kept in the order of their ids. */
    static List<Candidate> keep(Ranking ranking, List<Candidate> order) {
        IntPredicate favoured =
                place -> place < ranking.enterWithin() || (order.get(place).member && place < ranking.stayWithin());
        int[] turns = IntStream.concat(
                        IntStream.range(0, order.size()).filter(favoured),
                        IntStream.range(0, order.size()).filter(favoured.negate()))
                .toArray();
        List<Candidate> kept = new ArrayList<>();
        Map<String, Integer> groupSizes = new HashMap<>();
        for (int place : turns) {
            Candidate candidate = order.get(place);
            candidate.rank(ranking.name(), place + 1);
            Supplier<Phrase> standing =
                    () -> Phrase.of("ranked {rank} of {count} by {measure}", place + 1, order.size(), basis(ranking));
            String group = ranking.groupBy().isEmpty() ? "" : candidate.text(ranking.groupBy());
            if (kept.size() >= ranking.count()) {
                candidate.because(() -> Phrase.of(
                        "{standing}, and the {places} went to better ranks{buffer}",
                        standing.get(),
                        Measure.count(ranking.count(), "place"),
                        ranking.hasBuffer() && place < ranking.count() ? " and to members within the buffer" : ""));
            } else if (!group.isEmpty() && groupSizes.merge(group, 1, Integer::sum) > ranking.groupCap()) {
                candidate.because(() -> Phrase.of(
                        "{standing}, but {group} has its {cap} already", standing.get(), group, ranking.groupCap()));
            } else {
                candidate.because(() -> favoured.test(place) && place >= ranking.count()
                        ? Phrase.of(
                                "{standing}, and is kept by the buffer, as a member within the best {buffer}",
                                standing.get(),
                                ranking.stayWithin())
                        : Phrase.of(
                                "{standing}, which takes one of {places}",
                                standing.get(),
                                Measure.count(ranking.count(), "place")));
                kept.add(candidate);
            }
        }
        kept.sort(Comparator.comparing(Candidate::id));
        return kept;
    }

    static Phrase describe(Ranking ranking) {
        return Phrase.of(
                "the best {count} by {measure}{buffer}{groups}",
                ranking.count(),
                basis(ranking),
                ranking.hasBuffer() ? ", members first within " + ranking.stayWithin() : "",
                ranking.groupBy().isEmpty()
                        ? Phrase.EMPTY
                        : Phrase.of(
                                ", at most {cap} per {figure}", ranking.groupCap(), Term.figure(ranking.groupBy())));
    }

    private static Phrase basis(Ranking ranking) {
        return ranking.criteria().isEmpty()
                ? Phrase.of("{best} {figure}", Words.key(ranking.best()), Term.figure(ranking.figure()))
                : Phrase.of("score");
    }

    /** The mean of the criteria's ranks. */
    private static double[] scores(Ranking ranking, List<Candidate> candidates) {
        double[] scores = new double[candidates.size()];
        for (Criterion criterion : ranking.criteria()) {
            int[] ranks = ranks(criterionKeys(criterion, candidates));
            for (int at = 0; at < ranks.length; at++) {
                candidates.get(at).rank(criterion.name(), ranks[at]);
                scores[at] += ranks[at];
            }
        }
        for (int at = 0; at < scores.length; at++) {
            scores[at] /= ranking.criteria().size();
            candidates.get(at).note("score", scores[at]);
        }
        return scores;
    }

    /** What a criterion ranks by, lowest first: NaN for a candidate that lacks any of its inputs. */
    private static double[] criterionKeys(Criterion criterion, List<Candidate> candidates) {
        List<double[]> inputs = criterion.figures().stream()
                .map(figure -> numbers(candidates, figure))
                .toList();
        double[] combined = new double[candidates.size()];
        Arrays.fill(combined, criterion.greatest() ? Double.NEGATIVE_INFINITY : 0);
        for (double[] input : inputs) {
            for (int at = 0; at < input.length; at++) {
                if (Double.isNaN(input[at]) || (criterion.positiveOnly() && input[at] <= 0)) combined[at] = Double.NaN;
                else if (criterion.greatest()) combined[at] = Math.max(combined[at], input[at]);
            }
        }
        if (criterion.greatest()) return keys(combined, criterion.best());
        for (double[] input : inputs) {
            for (int at = 0; at < input.length; at++) {
                if (Double.isNaN(combined[at])) input[at] = Double.NaN;
            }
            int[] ranks = ranks(keys(input, criterion.best()));
            // The sum orders as the mean does, and is exact.
            for (int at = 0; at < ranks.length; at++) combined[at] += ranks[at];
        }
        return combined;
    }

    /** The lowest key ranks 1; equal keys share the better rank; NaN gets the number of candidates. */
    private static int[] ranks(double[] keys) {
        double[] sorted = keys.clone();
        Arrays.sort(sorted);
        int[] ranks = new int[keys.length];
        for (int at = 0; at < keys.length; at++)
            ranks[at] = Double.isNaN(keys[at]) ? keys.length : countBelow(sorted, keys[at]) + 1;
        return ranks;
    }

    private static int countBelow(double[] sorted, double key) {
        int low = 0;
        for (int high = sorted.length; low < high; ) {
            int middle = (low + high) >>> 1;
            if (sorted[middle] < key) low = middle + 1;
            else high = middle;
        }
        return low;
    }

    private static double[] numbers(List<Candidate> candidates, String figure) {
        double[] numbers = new double[candidates.size()];
        for (int at = 0; at < numbers.length; at++)
            numbers[at] = candidates.get(at).number(figure);
        return numbers;
    }

    /** The best value gets the lowest key. Adding 0 makes a negative zero equal to zero. */
    private static double[] keys(double[] values, Best best) {
        double[] keys = new double[values.length];
        for (int at = 0; at < keys.length; at++) keys[at] = (best == Best.HIGH ? -values[at] : values[at]) + 0.0;
        return keys;
    }
}
