package org.plumbline.model.calendar.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.plumbline.model.testing.Fixtures.epochDay;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.plumbline.model.calendar.Calendars;

class SessionsTest {
    private final Calendars calendars = new Calendars(Map.of());

    @Test
    void aCalendarKnowsItsHolidays() {
        Sessions newYork = new Sessions(calendars, "XNYS");
        // Martin Luther King Day, and the Tuesday after it.
        assertThat(newYork.isKnown(epochDay("2024-01-15"))).isTrue();
        assertThat(newYork.isOpen(epochDay("2024-01-15"))).isFalse();
        assertThat(newYork.isOpen(epochDay("2024-01-16"))).isTrue();
    }

    @Test
    void withoutACalendarEveryWeekdayIsASession() {
        Sessions unknown = new Sessions(calendars, "");
        assertThat(unknown.isKnown(epochDay("2024-01-15"))).isFalse();
        assertThat(unknown.isOpen(epochDay("2024-01-15"))).isTrue();
        assertThat(unknown.isOpen(epochDay("2024-01-14"))).isFalse();
    }

    @Test
    void soItIsBeforeTheCalendarsBegin() {
        Sessions newYork = new Sessions(calendars, "XNYS");
        // Christmas Day of 2003 was a Thursday.
        assertThat(newYork.isKnown(epochDay("2003-12-25"))).isFalse();
        assertThat(newYork.isOpen(epochDay("2003-12-25"))).isTrue();
    }
}
