package org.plumbline.data.happenings.internal;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.plumbline.data.State;
import org.plumbline.data.close.DailyClose;

/**
 * The period of a report.
 *
 * @param to never after the last close, since nothing has happened on later days
 * @param recordedTo the last day on which a record counts; {@link LocalDate#MAX} for all up to now
 */
public record Span(LocalDate from, LocalDate to, LocalDate recordedTo) {
    /** Without {@code from} it is from the start. Without {@code to} it is to the last close, with the records up to now. */
    public static Span of(State state, @Nullable LocalDate from, @Nullable LocalDate to) {
        LocalDate lastClose = DailyClose.latestDay(state);
        return new Span(
                from == null ? LocalDate.MIN : from,
                to == null || to.isAfter(lastClose) ? lastClose : to,
                to == null ? LocalDate.MAX : to);
    }

    public boolean contains(LocalDate date) {
        return overlaps(date, date);
    }

    public boolean overlaps(LocalDate first, LocalDate last) {
        return !last.isBefore(from) && !first.isAfter(to);
    }

    boolean hasRecordOf(LocalDate date) {
        return !date.isBefore(from) && !date.isAfter(recordedTo);
    }
}
