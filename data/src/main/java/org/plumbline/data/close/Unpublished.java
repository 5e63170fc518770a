package org.plumbline.data.close;

import java.time.LocalDate;
import java.util.List;
import org.plumbline.data.store.Publication;

/**
 * Which audit entries no publication of an index has gone out on yet. What stands for a long time, such as a currency or a
 * definition, counts for four eyes only until one has.
 */
record Unpublished(List<Publication> publications) {
    boolean has(int entry) {
        return publications.isEmpty()
                || entry > publications.get(publications.size() - 1).entry();
    }

    /** The same for a selection's inputs: the daily closes between two rebalances do not look at those. */
    boolean hasSinceRebalance(LocalDate day, int entry) {
        return publications.stream()
                .filter(made -> !made.to().isBefore(day))
                .findFirst()
                .map(made -> entry > made.entry())
                .orElse(true);
    }
}
