package org.plumbline.model.selection;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.plumbline.model.Days;
import org.plumbline.model.Decimals;
import org.plumbline.model.definition.SelectionRules;
import org.plumbline.model.definition.SelectionRules.Best;
import org.plumbline.model.internal.problem.Phrase;
import org.plumbline.model.market.History;

/** SuperDividend §2.1 and §1.5: components that cut their dividend compete with the reserve for the free places. */
final class DividendReview {
    private final SelectionRules rules;
    private final SelectionRules.Review review;

    DividendReview(SelectionRules rules) {
        this.rules = rules;
        this.review = requireNonNull(rules.review());
    }

    /**
     * The new weights in the order of ids.
     *
     * @param components with their weights at the review day's close
     * @param spunOff those of them that were spun off since the last rebalance: they leave, and never had a place to free
     * @param previousDay the last review or selection day before this one
     */
    List<Target.Part> review(
            Round round, List<Target.Part> components, Set<String> spunOff, List<History> reserve, int previousDay) {
        Map<String, Target.Part> held = new HashMap<>();
        Map<String, Target.Part> staying = new TreeMap<>();
        List<Candidate> competing = new ArrayList<>();
        Set<Candidate> cut = new HashSet<>();
        round.stage(Phrase.of("components"), components.size());
        for (Target.Part component : components) {
            Candidate candidate = round.consider(component.history());
            held.put(candidate.id(), component);
            if (spunOff.contains(candidate.id())) {
                candidate.because(
                        () -> Phrase.of("was spun off since the last rebalance, so it leaves and frees no place"));
                continue;
            }
            if (!round.mayStay(candidate) || !passes(candidate, true)) continue;
            if (hasCut(candidate, round.day, previousDay)) {
                competing.add(candidate);
                cut.add(candidate);
            } else {
                candidate.because(() -> Phrase.of("is a component that has not cut its dividend"));
                staying.put(candidate.id(), component);
            }
        }
        round.stage(
                spunOff.isEmpty()
                        ? Phrase.of("stay: not removed, no negative outlook, no cut")
                        : Phrase.of("stay: not spun off, not removed, no negative outlook, no cut"),
                staying.size());
        for (History history : reserve) {
            if (held.containsKey(history.id())) continue;
            Candidate candidate = round.consider(history);
            if (round.isListed(candidate) && passes(candidate, false)) competing.add(candidate);
        }
        competing.sort(Comparator.comparing(Candidate::id));
        round.stage(Phrase.of("compete: {count} that cut, and the eligible reserve", cut.size()), competing.size());

        int free = Math.max(0, rules.rankings().get(rules.rankings().size() - 1).count() - staying.size());
        List<Candidate> winners = Rankings.keepBest(
                new SelectionRules.Ranking("review", review.rankBy(), Best.HIGH, List.of(), free, "", Best.HIGH, "", 0),
                competing);
        cut.forEach(candidate -> candidate.prefix(Phrase.of("cut its dividend; ")));
        round.stage(Phrase.of("take the free places"), winners.size());

        winners.stream()
                .filter(cut::contains)
                .forEach(kept -> staying.put(kept.id(), requireNonNull(held.get(kept.id()))));
        List<Candidate> entrants =
                winners.stream().filter(winner -> !cut.contains(winner)).toList();
        double freed = components.stream()
                .filter(part -> !staying.containsKey(part.history().id()))
                .mapToDouble(Target.Part::amount)
                .sum();
        entrants.forEach(
                entrant -> staying.put(entrant.id(), new Target.Part(entrant.history, freed / entrants.size(), null)));
        round.stage(Phrase.of("components after the review"), staying.size());
        return List.copyOf(staying.values());
    }

    private boolean passes(Candidate candidate, boolean component) {
        return rules.screens().stream()
                .filter(screen -> screen.reviewsComponents() == component)
                .allMatch(screen -> Screens.passes(screen, candidate));
    }

    private boolean hasCut(Candidate candidate, int day, int previousDay) {
        double now = candidate.figures.lastDividend(day);
        double then = candidate.figures.lastDividend(previousDay);
        candidate.note("last dividend", now);
        candidate.note("dividend at " + Days.text(previousDay), then);
        return then > 0 && Decimals.compare(now, then * (1 - review.cut())) <= 0;
    }
}
