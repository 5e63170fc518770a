package org.plumbline.model.calendar;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Which days an index counts.
 *
 * @param open calendars that must all be open on a business day; none means every weekday
 * @param trading calendars that must all have a session on a trading day
 * @param fullSessions whether an early close of those disqualifies a trading day
 * @param from before this date every weekday is both
 * @deprecated For Plumbline's own use. See the supported API in the manual.
 */
@Deprecated
public record CalendarRule(
        List<String> open,
        List<String> trading,
        boolean fullSessions,
        @Nullable LocalDate from) {
    public CalendarRule {
        open = List.copyOf(open);
        trading = List.copyOf(trading);
    }
}
