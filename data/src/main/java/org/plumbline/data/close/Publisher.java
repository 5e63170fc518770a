package org.plumbline.data.close;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plumbline.data.Restatement;
import org.plumbline.data.State;
import org.plumbline.data.close.internal.Grounds;
import org.plumbline.data.facts.Facts;
import org.plumbline.data.internal.Archive;
import org.plumbline.data.internal.safekeeping.Losses;
import org.plumbline.data.store.Publication;
import org.plumbline.data.store.Records;
import org.plumbline.data.store.internal.NotedProblem;
import org.plumbline.data.store.internal.StandingDays;
import org.plumbline.model.Days;

/** Collects publications on one state of the workspace, and stores them as one entry. */
final class Publisher {
    private final Archive archive;
    private final State state;
    private final String by;
    private final List<Records.Draft> drafts = new ArrayList<>();
    private final List<NotedProblem> overridden = new ArrayList<>();
    private final List<StandingDays> standing = new ArrayList<>();

    Publisher(Archive archive, State state, String by) {
        this.archive = archive;
        this.state = state;
        this.by = by;
    }

    void add(Pending pending, String reason, Grounds unmet) {
        String index = pending.run().definition().id();
        Pending going = unmet.isCarriedForward() ? pending.carriedForward() : pending;
        if (unmet.isCarriedForward()) standing.add(standing(index, true, reason, pending.changes()));
        if (!going.passedOver().isEmpty()) standing.add(standing(index, false, "", going.passedOver()));
        if (!going.isEmpty()) drafts.add(going.draft(state, nextNumber(index), by, reason, unmet));
        overridden.addAll(unmet.noted(index));
    }

    /** Those that go out, or whose correction is carried forward. */
    Set<String> indices() {
        return Stream.concat(
                        drafts.stream().map(draft -> draft.publication().index()),
                        standing.stream().map(StandingDays::index))
                .collect(Collectors.toSet());
    }

    private StandingDays standing(String index, boolean isNew, String reason, List<Restatement.Change> changes) {
        Facts levels = new Facts();
        changes.forEach(change -> levels.add(Days.of(change.date()), change.recalculated(), null, 0));
        return new StandingDays(state.entry() + 1, Instant.EPOCH, by.strip(), index, isNew, reason.strip(), levels);
    }

    /** Call it while nothing else can be stored. */
    List<Publication> store() {
        if (indices().isEmpty()) return List.of();
        archive.records().publish(drafts, overridden, standing);
        int entry = state.entry() + 1;
        return archive.records().publications(entry).stream()
                .filter(made -> made.entry() == entry)
                .toList();
    }

    private int nextNumber(String index) {
        Optional<Publication> last =
                archive.records().publications(state.entry(), index).stream().reduce((earlier, later) -> later);
        int skipped = new Losses(archive.records())
                .numbersToSkip("publication", last.map(Publication::entry).orElse(0));
        return last.map(Publication::number).orElse(0) + skipped + 1;
    }
}
