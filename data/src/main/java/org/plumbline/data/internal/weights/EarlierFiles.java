package org.plumbline.data.internal.weights;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.plumbline.data.State;
import org.plumbline.data.store.Submission;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.review.internal.Mandate;
import org.plumbline.model.review.internal.WeightFault;
import org.plumbline.model.review.internal.Withdrawal;

/** Finds the earlier file whose weights a new one repeats, as last month's file does when it is sent again. */
final class EarlierFiles {
    /** The same figures, with or without scaling to 100%. */
    private static final double TOLERANCE = 1e-7;

    private record Sent(Submission verdict, LocalDate day, Map<String, Double> weights) {}

    private final NavigableMap<LocalDate, Submission> inForce;
    private final List<Withdrawal> withdrawals;
    /** Latest first. */
    private final List<Sent> sent = new ArrayList<>();

    EarlierFiles(State state, String index) {
        inForce = state.approvalsInForce(index);
        withdrawals = state.withdrawals(index);
        for (Submission verdict : state.submissions(index)) {
            SortedMap<LocalDate, Map<String, Double>> days = new TreeMap<>();
            verdict.weights()
                    .forEach(row -> days.computeIfAbsent(row.rebalanceDay(), day -> new HashMap<>())
                            .merge(state.data().instruments().idOf(row.id()), row.weight(), Double::sum));
            days.forEach((day, weights) -> sent.add(new Sent(verdict, day, scaled(weights))));
        }
        Collections.reverse(sent);
    }

    /** A warning if the weights have been seen before, unless they are the ones that are in force for this very day. */
    Optional<Problem> repeatedBy(Map<String, Double> weights, LocalDate day, String sha256) {
        Map<String, Double> scaled = scaled(weights);
        List<Sent> same = sent.stream()
                .filter(file -> IndexInReview.areSame(scaled, file.weights(), TOLERANCE))
                .toList();
        if (same.stream().anyMatch(file -> file.day().equals(day) && isInForce(file))) return Optional.empty();
        return same.stream()
                // One file may give several days the same weights.
                .filter(file -> file.day().equals(day)
                        || !(file.verdict().sha256().equals(sha256)
                                && file.verdict().rebalanceDays().contains(day)))
                .findFirst()
                .map(file -> Problem.of(
                                WeightFault.SEEN_BEFORE,
                                "the weights for {day} are those of {file}, which was {fate} for {earlier}.",
                                day,
                                file.verdict().file(),
                                fate(file),
                                file.day())
                        .advise("Make sure that an old file was not sent again."));
    }

    private boolean isInForce(Sent file) {
        Submission approval = inForce.get(file.day());
        return approval != null && approval.entry() == file.verdict().entry();
    }

    private String fate(Sent file) {
        if (!file.verdict().approved() || isInForce(file)) return file.verdict().verdict();
        return withdrawals.stream()
                        .anyMatch(taken -> taken.approval() == file.verdict().entry()
                                && taken.rebalanceDay().equals(file.day()))
                ? "approved and then withdrawn"
                : "approved and then superseded";
    }

    private static Map<String, Double> scaled(Map<String, Double> weights) {
        double sum = weights.values().stream().mapToDouble(weight -> weight).sum();
        Map<String, Double> scaled = new HashMap<>(weights);
        if (Math.abs(sum - 1) <= 2 * Mandate.SUM_TOLERANCE) scaled.replaceAll((id, weight) -> weight / sum);
        return scaled;
    }
}
