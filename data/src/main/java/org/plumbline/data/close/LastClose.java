package org.plumbline.data.close;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.plumbline.data.State;
import org.plumbline.data.internal.Archive;
import org.plumbline.data.internal.Runs;
import org.plumbline.data.store.Publication;
import org.plumbline.model.Progress;
import org.plumbline.model.Refusal;
import org.plumbline.model.formula.Run;

/**
 * How far the checks have been through an index.
 *
 * @param date the last published day
 * @param publication the latest one that was stored
 */
record LastClose(LocalDate date, Publication publication) {
    static Optional<LastClose> of(Archive archive, State state, String index, LocalDate publishedTo) {
        return archive.records().publications(state.entry(), index).stream()
                .max(Comparator.comparingInt(Publication::number))
                .map(latest -> new LastClose(publishedTo, latest));
    }

    /**
     * For an index that has never been published: that of the published overlay on it which is furthest behind. The days
     * that such an overlay catches up go out on this index's levels, so they must be checked here.
     */
    static Optional<LastClose> ofOverlaysOn(Archive archive, State state, String index) {
        return archive.records().publications(state.entry()).stream()
                .map(Publication::index)
                .distinct()
                .filter(above -> restsOn(state, above, index))
                .flatMap(above -> archive
                        .published(state, above)
                        .lastDate()
                        .filter(date -> goesOn(state, above, date))
                        .flatMap(date -> of(archive, state, above, date))
                        .stream())
                .min(Comparator.comparing(LastClose::date));
    }

    /** The index up to that day, on what the publication froze; null if that can no longer be calculated. */
    @Nullable
    Run run(Archive archive, Progress progress) {
        String index = publication.index();
        return requireNonNull(new Runs(archive.states().of(List.of(publication)), Map.of(), progress)
                        .all(Map.of(index, date))
                        .get(index))
                .run();
    }

    private static boolean restsOn(State state, String above, String index) {
        try {
            return state.restingOn(above).contains(index);
        } catch (Refusal invalid) {
            // It fails by itself, and publishes nothing.
            return false;
        }
    }

    private static boolean goesOn(State state, String index, LocalDate after) {
        LocalDate end = state.definition(index, Map.of()).life().end();
        return end == null || end.isAfter(after);
    }
}
