package org.plumbline.data.close;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.plumbline.data.State;
import org.plumbline.data.close.internal.Grounds;
import org.plumbline.data.internal.Archive;
import org.plumbline.data.internal.safekeeping.Losses;
import org.plumbline.data.store.Publication;
import org.plumbline.data.store.Records;
import org.plumbline.data.store.internal.NotedProblem;

/** Collects publications on one state of the workspace, and stores them as one entry. */
final class Publisher {
    private final Archive archive;
    private final State state;
    private final String by;
    private final List<Records.Draft> drafts = new ArrayList<>();
    private final List<NotedProblem> overridden = new ArrayList<>();

    Publisher(Archive archive, State state, String by) {
        this.archive = archive;
        this.state = state;
        this.by = by;
    }

    void add(Pending pending, String reason, Grounds unmet) {
        String index = pending.run().definition().id();
        drafts.add(pending.draft(state, nextNumber(index), by, reason, unmet));
        overridden.addAll(unmet.noted(index));
    }

    Set<String> indices() {
        return drafts.stream().map(draft -> draft.publication().index()).collect(Collectors.toSet());
    }

    /** Call it while nothing else can be stored. */
    List<Publication> store() {
        if (drafts.isEmpty()) return List.of();
        archive.records().publish(drafts, overridden);
        int entry = drafts.get(0).publication().entry();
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
