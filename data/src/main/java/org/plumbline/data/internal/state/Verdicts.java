package org.plumbline.data.internal.state;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plumbline.data.definition.Catalog;
import org.plumbline.data.store.Submission;
import org.plumbline.model.market.ApprovedWeights;
import org.plumbline.model.market.Instruments;
import org.plumbline.model.market.Source;
import org.plumbline.model.review.internal.Withdrawal;

/** The verdicts on weight files and the withdrawals of approvals, of every index and oldest first. */
public record Verdicts(List<Submission> submissions, List<Withdrawal> withdrawals) {
    public Verdicts with(Submission made) {
        return new Verdicts(Stream.concat(submissions.stream(), Stream.of(made)).toList(), withdrawals);
    }

    public Verdicts with(Withdrawal made) {
        return new Verdicts(
                submissions,
                Stream.concat(withdrawals.stream(), Stream.of(made)).toList());
    }

    /** The indices whose files count for one: those that it extends, if they have the same components, and then itself. */
    public static List<String> sharers(Catalog catalog, String index) {
        Function<String, Object> components = id -> catalog.settings(id).keys().stream()
                .filter(key -> key.startsWith("components.") && (key.endsWith(".weight") || key.endsWith(".enabled")))
                .collect(Collectors.toSet());
        List<String> found = new ArrayList<>();
        for (String link : catalog.lineage(index)) {
            if (components.apply(link).equals(components.apply(index))) found.add(0, link);
        }
        return found;
    }

    public List<Submission> submissions(Catalog catalog, String index) {
        if (submissions.isEmpty()) return List.of();
        return sharers(catalog, index).stream().flatMap(this::submissionsOf).toList();
    }

    public List<Withdrawal> withdrawals(Catalog catalog, String index) {
        if (withdrawals.isEmpty()) return List.of();
        List<String> sharers = sharers(catalog, index);
        return withdrawals.stream()
                .filter(made -> sharers.contains(made.index()))
                .toList();
    }

    /**
     * The approval that counts for each rebalance day. An index's own goes before that of an index which it extends. A
     * withdrawal does not bring back what the withdrawn file had superseded.
     */
    public NavigableMap<LocalDate, Submission> inForce(Catalog catalog, String index) {
        NavigableMap<LocalDate, Submission> found = new TreeMap<>();
        if (submissions.isEmpty()) return found;
        for (String link : sharers(catalog, index)) {
            Map<LocalDate, Submission> latest = new HashMap<>();
            submissionsOf(link)
                    .filter(Submission::approved)
                    .forEach(made -> made.rebalanceDays().forEach(day -> latest.put(day, made)));
            for (Withdrawal taken : withdrawals) {
                Submission made = latest.get(taken.rebalanceDay());
                if (made != null && taken.index().equals(link) && made.entry() < taken.entry())
                    latest.remove(taken.rebalanceDay());
            }
            found.putAll(latest);
        }
        return found;
    }

    /** The weights of the approvals in force. */
    public Map<LocalDate, ApprovedWeights> weights(Catalog catalog, String index, Instruments instruments) {
        Map<Integer, Map<LocalDate, List<Submission.Weight>>> rows = new HashMap<>();
        Map<LocalDate, ApprovedWeights> weights = new HashMap<>();
        inForce(catalog, index).forEach((day, made) -> {
            List<Submission.Weight> ofDay = rows.computeIfAbsent(
                            made.entry(),
                            entry -> made.weights().stream()
                                    .collect(Collectors.groupingBy(Submission.Weight::rebalanceDay)))
                    .getOrDefault(day, List.of());
            weights.put(day, approvedWeights(made, ofDay, instruments));
        });
        return weights;
    }

    /** The rows of one rebalance. Those that name the same instrument are added up. */
    private static ApprovedWeights approvedWeights(
            Submission made, List<Submission.Weight> rows, Instruments instruments) {
        Function<Submission.Weight, String> id = row -> instruments.idOf(row.id());
        return new ApprovedWeights(
                rows.stream().collect(Collectors.toMap(id, Submission.Weight::weight, Double::sum)),
                rows.stream()
                        .collect(Collectors.toMap(
                                id, row -> new Source(made.file(), row.row(), 0), (first, later) -> first)),
                "the weights of " + made.file() + " that " + made.reviewer() + " approved");
    }

    private Stream<Submission> submissionsOf(String index) {
        return submissions.stream().filter(made -> made.index().equals(index));
    }

    /** Empty if a salvage has lost it. */
    public Optional<Submission> approvalOf(Withdrawal taken) {
        return submissions.stream()
                .filter(made -> made.entry() == taken.approval())
                .findFirst();
    }
}
