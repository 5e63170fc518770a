package org.plumbline.data.store.internal;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.plumbline.model.review.internal.DayOutcome;
import org.plumbline.model.review.internal.FileOrigin;

/**
 * What the review of a weight file saw, as it is kept with the verdict.
 *
 * @param received null when it is not known
 */
public record ReviewDetails(
        FileOrigin origin,
        @Nullable LocalDate received,
        List<DayOutcome> days,
        List<Remark> findings,
        List<String> notes,
        List<Match> matches) {
    /** A finding, with its place in its text. */
    public record Remark(boolean isError, String text) {}

    /** A name that a reviewer's match explained. It is new if this review made the match. */
    public record Match(String written, String id, boolean isNew) {}
}
