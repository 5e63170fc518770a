package org.plumbline.data.happenings.internal;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.function.BinaryOperator;
import org.jspecify.annotations.Nullable;
import org.plumbline.data.State;
import org.plumbline.data.Workspace;
import org.plumbline.data.close.DailyClose;
import org.plumbline.data.store.Publication;

/**
 * The period of a report.
 *
 * @param to never after the last close, since nothing has happened on later days
 * @param recordedTo the last day on which a record counts; {@link LocalDate#MAX} for all up to now
 */
public record Span(LocalDate from, LocalDate to, LocalDate recordedTo) {
    /** Without {@code from} it is from the start. Without {@code to} it is to the last close, with the records up to now. */
    public static Span of(Workspace workspace, State state, @Nullable LocalDate from, @Nullable LocalDate to) {
        // A day may have been published whose closes were undone since.
        LocalDate latest = workspace.oversight().publications(state).stream()
                .map(Publication::to)
                .reduce(DailyClose.latestDay(state), BinaryOperator.maxBy(Comparator.naturalOrder()));
        // A mistyped date can put a close in the future. East of this computer it may be tomorrow already.
        LocalDate lastClose = latest.isAfter(workspace.today().plusDays(1)) ? workspace.today() : latest;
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
