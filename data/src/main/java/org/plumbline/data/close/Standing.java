package org.plumbline.data.close;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.plumbline.model.control.Breach;
import org.plumbline.model.control.Check;
import org.plumbline.model.control.DayChecks;
import org.plumbline.model.formula.Run;
import org.plumbline.model.working.Day;

/**
 * Where one index stands on the day to be closed.
 *
 * @param level at the published precision; NaN without one
 * @param change from the level before, both at that precision, as a fraction; NaN without one
 * @param breaches by check, the latest day first
 * @param problem why it cannot be calculated or published, or has no level; else empty
 * @param run null if it cannot be calculated
 * @param day null without a level
 * @param checks the day's own figures; null without a level
 */
public record Standing(
        String index,
        Status status,
        double level,
        double change,
        Optional<LocalDate> publishedTo,
        List<Breach> breaches,
        String problem,
        @Nullable Run run,
        @Nullable Day day,
        @Nullable DayChecks checks) {

    /** The states, as {@code status} prints them. */
    public enum Status {
        PUBLISHED,
        READY,
        HELD,
        FAILED,
        NO_SESSION;

        public boolean needsAttention() {
            return this == HELD || this == FAILED;
        }
    }

    /** The level with its published places; empty without one. */
    public String levelText() {
        return run == null || day == null ? "" : run.definition().on(day.date()).published(level);
    }

    Standing asPublished(LocalDate to) {
        return new Standing(
                index,
                Status.PUBLISHED,
                level,
                change,
                Optional.of(publishedTo.filter(to::isBefore).orElse(to)),
                breaches,
                "",
                run,
                day,
                checks);
    }

    /** As it stands once some indices go out: an overlay no longer waits for those. */
    Standing once(Set<String> published) {
        List<Breach> left = breaches.stream()
                .filter(breach -> breach.check() != Check.UNDERLYING || !published.containsAll(breach.ids()))
                .toList();
        return left.size() == breaches.size() || day == null
                ? this
                : new Standing(
                        index,
                        left.isEmpty() && problem.isEmpty() ? Status.READY : status,
                        level,
                        change,
                        publishedTo,
                        left,
                        problem,
                        run,
                        day,
                        checks);
    }

    Standing because(String why) {
        return new Standing(index, status, level, change, publishedTo, breaches, why, run, day, checks);
    }
}
