package org.plumbline.model.selection;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.plumbline.model.Days;
import org.plumbline.model.Words;
import org.plumbline.model.calendar.Adjustment;
import org.plumbline.model.definition.SelectionRules;
import org.plumbline.model.internal.problem.Phrase;
import org.plumbline.model.market.CorporateEvent;
import org.plumbline.model.market.Decision;
import org.plumbline.model.market.Histories;
import org.plumbline.model.market.History;
import org.plumbline.model.selection.internal.ExplainedSelection;
import org.plumbline.model.selection.internal.Funnel;
import org.plumbline.model.working.Reading;
import org.plumbline.model.working.Selection;

/** One selection or review while it is made. The same code runs with and without explanations. */
final class Round {
    final Adjustment adjustment;
    final int day;
    private final Histories histories;
    private final SelectionRules rules;
    private final boolean explained;
    private final Set<String> members;
    private final List<Candidate> considered = new ArrayList<>();
    private final List<Selection.Candidate> strangers = new ArrayList<>();
    private final List<Funnel.Stage> funnel = new ArrayList<>();

    Round(Adjustment adjustment, Histories histories, SelectionRules rules, Set<String> members, boolean explained) {
        this.members = members;
        this.adjustment = adjustment;
        this.day = Days.of(adjustment.selectionDay());
        this.histories = histories;
        this.rules = rules;
        this.explained = explained;
    }

    /** The day whose list, closes and removals say who can be chosen. */
    int listDay() {
        return rules.followsList() ? Days.of(adjustment.adjustmentDay()) : day;
    }

    boolean isExplained() {
        return explained;
    }

    Candidate consider(History history) {
        Candidate candidate = new Candidate(history, new Figures(histories.market(), rules, history, day), explained);
        candidate.member = members.contains(history.id());
        if (explained) considered.add(candidate);
        return candidate;
    }

    /** Notes a list member that no instruments file describes. */
    void stranger(String id) {
        strangers.add(new Selection.Candidate(id, "", false, 0, "is in no instruments file", Map.of(), Map.of()));
    }

    void stage(Phrase rule, int left) {
        funnel.add(new Funnel.Stage(rule, left, ""));
    }

    void keepPriced(List<Candidate> candidates, Predicate<Candidate> hasClose) {
        candidates.removeIf(hasClose.negate());
        if (explained)
            funnel.add(
                    new Funnel.Stage(Phrase.of("has a close"), candidates.size(), candidates.isEmpty() ? "price" : ""));
    }

    /** Keeps those that pass a screen, as one stage of the funnel. */
    void screen(List<Candidate> candidates, SelectionRules.Screen screen) {
        boolean unknown = explained
                && !candidates.isEmpty()
                && candidates.stream().noneMatch(candidate -> Screens.hasFigure(screen, candidate));
        candidates.removeIf(candidate -> !Screens.passes(screen, candidate));
        if (explained)
            funnel.add(new Funnel.Stage(Screens.describe(screen), candidates.size(), unknown ? screen.figure() : ""));
    }

    Funnel funnel() {
        return new Funnel(adjustment.selectionDay(), List.copyOf(funnel));
    }

    /** Keeps those that pass, as one stage of the funnel. */
    void keep(List<Candidate> candidates, Supplier<Phrase> rule, Predicate<Candidate> passes) {
        candidates.removeIf(passes.negate());
        if (explained) stage(rule.get(), candidates.size());
    }

    boolean isListed(Candidate candidate) {
        Optional<Decision> decided = histories.removalDecided(candidate.history, listDay());
        decided.ifPresent(decision -> candidate.because(() -> Phrase.of(
                "removed by the committee from {date}: {reason} ({source})",
                Days.date(decision.day()),
                decision.reason(),
                decision.source())));
        if (candidate.history.removalDay() > listDay()) return decided.isEmpty();
        CorporateEvent removal = candidate.history.removal().orElseThrow();
        candidate.because(() -> Phrase.of(
                "removed by {event} on {date} ({source})",
                Words.label(removal.type()),
                Days.date(removal.day()),
                removal.source()));
        return false;
    }

    /** An insolvent component stays at a review, unless the committee has removed it. */
    boolean mayStay(Candidate component) {
        return (component.history.isInsolvent()
                        && histories.removalDecided(component.history, day).isEmpty())
                || isListed(component);
    }

    /** The finished selection, given the target weight of each chosen candidate by id. */
    ExplainedSelection explanation(Map<String, Double> weights, List<Reading> readings) {
        List<Selection.Candidate> all = new ArrayList<>(strangers);
        Map<Selection.Candidate, Phrase> reasons = new HashMap<>();
        for (Candidate candidate : considered) {
            Selection.Candidate result =
                    candidate.explained(weights.containsKey(candidate.id()), weights.getOrDefault(candidate.id(), 0.0));
            all.add(result);
            reasons.put(result, candidate.reason());
        }
        // The further a candidate came, the more ranks and figures it has.
        all.sort(Comparator.comparing((Selection.Candidate candidate) -> !candidate.chosen())
                .thenComparing(candidate -> -candidate.ranks().size())
                .thenComparing(candidate -> candidate.ranks().values().stream().reduce(0, (earlier, last) -> last))
                .thenComparing(candidate -> -candidate.figures().size())
                .thenComparing(Selection.Candidate::id));
        List<Selection.Stage> stages = funnel.stream()
                .map(stage -> new Selection.Stage(stage.rule().toString(), stage.left()))
                .toList();
        return new ExplainedSelection(
                new Selection(adjustment, stages, List.copyOf(all), readings),
                funnel.stream().map(Funnel.Stage::rule).toList(),
                reasons);
    }
}
