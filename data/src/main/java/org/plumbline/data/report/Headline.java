package org.plumbline.data.report;

import java.time.LocalDate;
import java.util.Optional;
import org.plumbline.data.State;
import org.plumbline.data.internal.published.LevelComparison;
import org.plumbline.model.Days;
import org.plumbline.model.Statistics;

/**
 * The levels that a summary's figures rest on: the published ones, where the report is of today's data and the period has any.
 *
 * @param base the close that the period's return is measured from
 * @param end the period's last day that has such a level
 */
record Headline(Track track, boolean isPublished, LocalDate base, LocalDate end) {
    static Headline of(State state, Period period, LevelComparison compared) {
        LocalDate base = period.run().date(period.base());
        if (compared.isOfToday()) {
            Track published = Track.published(state, period.definition().id());
            Optional<LocalDate> end = published.dayOf(period.to()).filter(period::contains);
            // After a correction carried forward, the last published close need not be a calculated one.
            Optional<LocalDate> before =
                    published.dayOf(period.first() == 0 ? base : period.from().minusDays(1));
            if (end.isPresent())
                return new Headline(
                        published, true, before.orElse(published.levels().firstKey()), end.get());
        }
        return new Headline(Track.calculated(period.run()), false, base, period.to());
    }

    /** "published" or "calculated". */
    String kind() {
        return isPublished ? "published" : "calculated";
    }

    double totalReturn() {
        return track.change(base, end);
    }

    double annualReturn() {
        return Statistics.annualised(totalReturn(), Days.of(end) - Days.of(base));
    }

    Track ofPeriod() {
        return track.between(base, end);
    }
}
