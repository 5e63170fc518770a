package org.plumbline.data.close;

import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.data.State;
import org.plumbline.data.facts.Kind;
import org.plumbline.data.internal.Archive;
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

        int lastPosition = run.indexOf(last.date());
        if (lastPosition < 0 || run.definition().weighting().isEmpty()) return Optional.empty();
        boolean endsOnRebalance =
                run.adjustments().stream().anyMatch(due -> due.days().contains(last.date()));
        // With other rules or holidays, the rebalance that was published may be on no schedule any more.
        boolean mayDiffer = endsOnRebalance || !pending.changes().isEmpty() || rulesChanged(state, last.publication());
        if (!mayDiffer || last.publication().entry() == state.entry()) return Optional.empty();

        Run then = last.run(archive, progress);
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
        Set<Integer> since = IntStream.rangeClosed(publication.entry() + 1, state.entry())
                .boxed()
                .collect(Collectors.toSet());
        return !state.settings(publication.index()).toToml().equals(publication.toml())
                || Stream.of(Kind.HOLIDAYS, Kind.DECISIONS)
                        .anyMatch(
                                kind -> !state.data().shelf(kind).keysOf(since).isEmpty())
                || state.submissions(publication.index()).stream().anyMatch(file -> file.entry() > publication.entry())
                || state.withdrawals(publication.index()).stream()
                        .anyMatch(taken -> taken.entry() > publication.entry());
    }
}
