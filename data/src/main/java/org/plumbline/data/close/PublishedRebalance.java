package org.plumbline.data.close;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.plumbline.data.State;
import org.plumbline.data.facts.Kind;
import org.plumbline.data.internal.Archive;
import org.plumbline.data.internal.Runs;
import org.plumbline.data.store.Publication;
import org.plumbline.model.Progress;
import org.plumbline.model.control.internal.CloseEvidence.FormerRebalance;
import org.plumbline.model.formula.Run;

/**
 * Sets an index's last published rebalance beside the one that today's data gives. A rebalance follows its day's level,
 * so it can change though no published level does.
 */
final class PublishedRebalance {
    private PublishedRebalance() {}

    /** Empty where it cannot have changed unseen, which spares most closes a second calculation. */
    static Optional<FormerRebalance> of(
            Archive archive, State state, Pending pending, LastClose last, Progress progress) {
        Run run = pending.run();
        String index = run.definition().id();
        int lastPosition = run.indexOf(last.date());
        if (lastPosition < 0 || run.definition().weighting().isEmpty()) return Optional.empty();
        Optional<LocalDate> scheduled = run.adjustments().stream()
                .flatMap(due -> due.days().stream())
                .filter(date -> !date.isAfter(last.date()))
                .max(Comparator.naturalOrder());
        // With other rules or holidays, the rebalance that was published may be on no schedule any more.
        boolean mayDiffer = scheduled.filter(last.date()::equals).isPresent()
                || !pending.changes().isEmpty()
                || rulesChanged(state, last.publication());
        if (!mayDiffer || last.publication().entry() == state.entry()) return Optional.empty();

        Run then = requireNonNull(new Runs(archive.states().of(List.of(last.publication())), Map.of(), progress)
                        .all(Map.of(index, last.date()))
                        .get(index))
                .run();
        if (then == null) return Optional.empty();
        for (int position = lastPosition; position >= 0; position--) {
            int former = then.indexOf(run.date(position));
            if (former >= 0 && (run.rebalances(position) || then.rebalances(former)))
                return Optional.of(new FormerRebalance(
                        run.date(position),
                        then.day(former).holdings(),
                        run.day(position).holdings()));
        }
        return Optional.empty();
    }

    private static boolean rulesChanged(State state, Publication publication) {
        return !state.settings(publication.index()).toToml().equals(publication.toml())
                || !state.data()
                        .shelf(Kind.HOLIDAYS)
                        .keysOf(entriesSince(state, publication))
                        .isEmpty()
                || !state.data()
                        .shelf(Kind.DECISIONS)
                        .keysOf(entriesSince(state, publication))
                        .isEmpty()
                || state.submissions(publication.index()).stream().anyMatch(file -> file.entry() > publication.entry())
                || state.withdrawals(publication.index()).stream()
                        .anyMatch(taken -> taken.entry() > publication.entry());
    }

    private static Set<Integer> entriesSince(State state, Publication publication) {
        return IntStream.rangeClosed(publication.entry() + 1, state.entry())
                .boxed()
                .collect(Collectors.toSet());
    }
}
