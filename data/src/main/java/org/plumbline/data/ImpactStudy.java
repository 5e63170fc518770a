package org.plumbline.data;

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
import org.plumbline.data.internal.PublishedLevels;
import org.plumbline.data.internal.Runs;
import org.plumbline.data.store.Publication;
import org.plumbline.model.Progress;
import org.plumbline.model.formula.Run;

/** Calculates the published indices with and without a change, and keeps the published levels that the change itself moves. */
record ImpactStudy(Oversight oversight, State before, Progress progress) {
    /** Nothing dated after a day changes that day, so an index that is published up to before {@code from} is left out. */
    Impact of(Supplier<State> changed, LocalDate from, Predicate<String> mayConcern) {
        Map<String, LocalDate> lastDays = new LinkedHashMap<>();
        for (Publication made : oversight.publications(before)) {
            if (!made.to().isBefore(from))
                lastDays.merge(made.index(), made.to(), BinaryOperator.maxBy(Comparator.naturalOrder()));
        }
        // A salvage may have lost the definition of a published index.
        lastDays.keySet().retainAll(before.catalog().ids());
        lastDays.keySet().removeIf(index -> before.restingOn(index).stream().noneMatch(mayConcern));
        if (lastDays.isEmpty()) return Impact.NONE;
        Map<String, Runs.Attempt> after = new Runs(changed.get(), Map.of(), progress).all(lastDays);
        Map<String, List<Restatement.Change>> differences = new HashMap<>();
        after.forEach((index, attempt) -> {
            Run run = attempt.run();
            if (run == null) return;
            differences.put(index, oversight.inForce(before, index).changes(run, LocalDate.MAX));
            if (differences.getOrDefault(index, List.of()).isEmpty()) lastDays.remove(index);
        });
        Map<String, Runs.Attempt> without = new Runs(before, Map.of(), progress).all(lastDays);
        List<Restatement> restatements = new ArrayList<>();
        List<String> failures = new ArrayList<>();
        for (String index : before.catalog().ids()) {
            if (!without.containsKey(index)) continue;
            Run old = requireNonNull(without.get(index)).run();
            Runs.Attempt attempt = requireNonNull(after.get(index));
            if (attempt.run() == null) {
                if (old != null)
                    failures.add("the published levels of " + index + " could no longer be calculated. "
                            + attempt.problem());
                continue;
            }
            List<Restatement.Change> own = differences.getOrDefault(index, List.of()).stream()
                    .filter(change -> old == null
                            || Double.compare(
                                            PublishedLevels.rounded(old, old.indexOf(change.date())),
                                            change.recalculated())
                                    != 0)
                    .toList();
            if (!own.isEmpty())
                restatements.add(
                        new Restatement(index, attempt.run().definition().mostDecimals(), own, List.of()));
        }
        return new Impact(List.copyOf(restatements), List.copyOf(failures));
    }
}
