package org.plumbline.data.close;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.plumbline.data.close.internal.Grounds;
import org.plumbline.model.control.Breach;
import org.plumbline.model.control.Check;
import org.plumbline.model.control.DayChecks;
import org.plumbline.model.formula.Run;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.working.Day;

/**
 * Where one index stands on the day to be closed.
 *
 * @param index the id of the index
 * @param status whether it can be published, or has been
 * @param level in index points, at the published precision; NaN without one
 * @param change from the level before, both at that precision, as a fraction; NaN without one
 * @param breaches the checks that it does not meet, by check and then with the latest day first
 * @param problem why it cannot be calculated or published, or has no level; else empty
 * @param run null if it cannot be calculated
 * @param day null without a level
 * @param checks the day's own figures; null without a level
 */
public record Standing(
        String index,
        Status status,
        double level,
        @Deprecated double change,
        @Deprecated Optional<LocalDate> publishedTo,
        List<Breach> breaches,
        String problem,
        @Deprecated @Nullable Run run,
        @Deprecated @Nullable Day day,
        @Deprecated @Nullable DayChecks checks) {

    /** The states, as {@code status} prints them. */
    public enum Status {
        /** The day is published, and today's data still gives every published level. */
        PUBLISHED,
        /** It meets every check, and the next close publishes it. */
        READY,
        /** A check is not met. */
        HELD,
        /** It cannot be calculated. */
        FAILED,
        /** The day is none of its calculation days. */
        NO_SESSION;

        /** @deprecated For Plumbline's own use. See the supported API in the manual. */
        @Deprecated
        public boolean needsAttention() {
            return this == HELD || this == FAILED;
        }
    }

    /**
     * The level with its published places; empty without one.
     *
     * @deprecated For Plumbline's own use. See the supported API in the manual.
     */
    @Deprecated
    public String levelText() {
        return run == null || day == null ? "" : run.definition().on(day.date()).published(level);
    }

    /**
     * The breaches and the problem as data. It is no part of the API.
     *
     * @deprecated For Plumbline's own use. See the supported API in the manual.
     */
    @Deprecated
    public Grounds grounds() {
        return Grounds.behind(breaches, problem);
    }

    Standing asPublished(LocalDate to) {
        return changed(
                Status.PUBLISHED,
                Optional.of(publishedTo.filter(to::isBefore).orElse(to)),
                grounds().withObstacles(List.of()));
    }

    /** As it stands once some indices go out: an overlay no longer waits for those. */
    Standing once(Set<String> published) {
        List<Grounds.Failure> left = grounds().failures().stream()
                .filter(failure -> failure.check() != Check.UNDERLYING
                        || !published.containsAll(failure.unmet().ids()))
                .toList();
        return left.size() == breaches.size() || (day == null && !grounds().isCarriedForward())
                ? this
                : changed(
                        left.isEmpty() && problem.isEmpty() ? Status.READY : status,
                        publishedTo,
                        grounds().withFailures(left));
    }

    Standing because(Problem obstacle) {
        return changed(status, publishedTo, grounds().withObstacles(List.of(obstacle)));
    }

    private Standing changed(Status newStatus, Optional<LocalDate> newPublishedTo, Grounds grounds) {
        return new Standing(
                index, newStatus, level, change, newPublishedTo, grounds, grounds.problem(), run, day, checks);
    }
}
