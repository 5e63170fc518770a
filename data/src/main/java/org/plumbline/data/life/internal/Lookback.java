package org.plumbline.data.life.internal;

import java.time.LocalDate;
import java.util.List;
import org.plumbline.data.close.Upcoming;
import org.plumbline.data.store.Publication;
import org.plumbline.model.formula.Run;

/**
 * How far back something that has happened is still news.
 *
 * @param day what took effect after this day is
 * @param entry and so is what was recorded after this audit entry, whatever its day
 * @param disruptedAfter market disruptions after this day are, which is earlier where nothing was published before
 */
public record Lookback(LocalDate day, int entry, LocalDate disruptedAfter) {
    /** Back to the close before the run's last day. */
    static Lookback of(Run run, List<Publication> publications) {
        return publications.stream()
                .filter(made -> made.to().isBefore(run.lastDate()))
                .reduce((earlier, later) -> later)
                .map(made -> new Lookback(made.to(), made.entry(), made.to()))
                .orElseGet(() -> new Lookback(
                        run.date(Math.max(0, run.size() - 2)),
                        publications.isEmpty()
                                ? Integer.MAX_VALUE
                                : publications.get(0).entry(),
                        run.date(Math.max(0, run.size() - 1 - Upcoming.DAYS_OF_EVENTS))));
    }
}
