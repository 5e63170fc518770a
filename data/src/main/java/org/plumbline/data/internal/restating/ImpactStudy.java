package org.plumbline.data.internal.restating;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.plumbline.data.Impact;
import org.plumbline.data.Restatement;
import org.plumbline.data.State;
import org.plumbline.data.internal.Archive;
import org.plumbline.data.internal.PublishedLevels;
import org.plumbline.data.internal.Runs;
import org.plumbline.data.store.Publication;
import org.plumbline.model.Progress;
import org.plumbline.model.formula.Run;
import org.plumbline.model.internal.problem.Phrase;
import org.plumbline.model.internal.problem.Problem;

/** Calculates the published indices with and without a change, and keeps the published levels that the change itself moves. */
public record ImpactStudy(Archive archive, State before, Progress progress) {
    /**
     * The impact of one change.
     *
     * @param changed gives the workspace with the change, and is not asked if nothing published could be touched
     * @param from the first day that the change can move
     * @param mayConcern which indices the change can move directly. Overlays on them are studied too.
     */
    public Impact of(Supplier<State> changed, LocalDate from, Predicate<String> mayConcern) {
        Map<String, LocalDate> lastDays = lastPublishedDays(from, mayConcern);
        if (lastDays.isEmpty()) return Impact.NONE;
        Map<String, Runs.Attempt> after = new Runs(changed.get(), Map.of(), progress).all(lastDays);
        Map<String, List<Restatement.Change>> differences = new HashMap<>();
        after.forEach((index, attempt) -> {
            Run run = attempt.run();
            if (run == null) return;
            List<Restatement.Change> changes = archive.published(before, index).changes(run, LocalDate.MAX);
            differences.put(index, changes);
            if (changes.isEmpty()) lastDays.remove(index);
        });
        Map<String, Runs.Attempt> without = new Runs(before, Map.of(), progress).all(lastDays);
        List<Restatement> restatements = new ArrayList<>();
        List<Problem> failures = new ArrayList<>();
        for (String index : before.catalog().ids()) {
            if (!without.containsKey(index)) continue;
            Run old = requireNonNull(without.get(index)).run();
            Runs.Attempt attempt = requireNonNull(after.get(index));
            Run run = attempt.run();
            if (run == null) {
                if (old != null) failures.add(failure(attempt));
                continue;
            }
            List<Restatement.Change> own = causedByTheChange(differences.getOrDefault(index, List.of()), old);
            if (!own.isEmpty())
                restatements.add(new Restatement(index, run.definition().mostDecimals(), own, List.of()));
        }
        return new Impact(List.copyOf(restatements), Problem.texts(failures));
    }

    /** Nothing dated after a day changes that day, so an index whose publications end before {@code from} is left out. */
    private Map<String, LocalDate> lastPublishedDays(LocalDate from, Predicate<String> mayConcern) {
        Map<String, LocalDate> lastDays = new LinkedHashMap<>();
        for (Publication made : archive.records().publications(before.entry())) {
            if (!made.to().isBefore(from))
                lastDays.merge(made.index(), made.to(), BinaryOperator.maxBy(Comparator.naturalOrder()));
        }
        // A salvage may have lost the definition of a published index.
        lastDays.keySet().retainAll(before.catalog().ids());
        lastDays.keySet().removeIf(index -> before.restingOn(index).stream().noneMatch(mayConcern));
        return lastDays;
    }

    /** Leaves out the levels that would be restated in just the same way without the change. */
    private static List<Restatement.Change> causedByTheChange(
            List<Restatement.Change> differences, @Nullable Run without) {
        return differences.stream()
                .filter(change -> without == null
                        || Double.compare(
                                        PublishedLevels.rounded(without, without.indexOf(change.date())),
                                        change.recalculated())
                                != 0)
                .toList();
    }

    private static Problem failure(Runs.Attempt attempt) {
        List<Problem> causes = attempt.problems();
        Problem cause = causes.size() == 1
                ? causes.get(0)
                : Problem.of(causes.get(0).kind(), "{causes}", Phrase.joined("\n", causes));
        return cause.after("the published levels of {index} could no longer be calculated. ", attempt.index());
    }
}
