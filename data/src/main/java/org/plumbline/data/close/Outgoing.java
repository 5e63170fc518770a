package org.plumbline.data.close;

import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.plumbline.data.Restatement;
import org.plumbline.data.internal.PublishedLevels;
import org.plumbline.model.formula.Run;

/**
 * A day's level as clients have it after a close, and its change from the level that they then have before it.
 *
 * @param level at the published precision; NaN without one
 * @param change a fraction
 */
record Outgoing(double level, double change) {
    /** With the changes restated. Only what was carried forward earlier stands. */
    static Outgoing of(Pending pending, PublishedLevels published, LocalDate date) {
        return of(pending.run(), published, date, pending.settled());
    }

    /** With every published level standing. */
    static Outgoing carriedForward(Pending pending, PublishedLevels published, LocalDate date) {
        return of(pending.run(), published, date, published.differences(pending.run(), date));
    }

    private static Outgoing of(Run run, PublishedLevels published, LocalDate date, List<Restatement.Change> standing) {
        Set<LocalDate> days = standing.stream().map(Restatement.Change::date).collect(Collectors.toSet());
        double level = days.contains(date) ? published.levelOn(date) : PublishedLevels.rounded(run, run.indexOf(date));
        int before = run.floor(date.minusDays(1));
        // A day that stands may also be one that the calculation has dropped since.
        boolean followsStanding =
                before >= 0 && days.stream().anyMatch(day -> day.isBefore(date) && !day.isBefore(run.date(before)));
        double previous = followsStanding ? published.levelBefore(date) : PublishedLevels.rounded(run, before);
        return new Outgoing(level, level / previous - 1);
    }
}
