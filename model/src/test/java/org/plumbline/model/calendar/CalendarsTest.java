package org.plumbline.model.calendar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plumbline.model.Refusal;

class CalendarsTest {
    private final Calendars calendars = new Calendars(Map.of());

    /** From the exchanges' announcements and the countries' holiday laws. */
    @ParameterizedTest(name = "{0} {1}: {3}")
    @CsvSource(delimiter = '|', textBlock = """
            XLON     | 2022-09-19 | CLOSED      | state funeral
            XLON     | 2023-05-08 | CLOSED      | coronation
            XLON     | 2020-05-04 | OPEN        | the May holiday was moved
            XLON     | 2027-12-28 | CLOSED      | Boxing Day made up
            XLON     | 2022-12-23 | EARLY_CLOSE | last session before Christmas
            XNYS     | 2025-01-09 | CLOSED      | national day of mourning
            XNYS     | 2026-07-03 | CLOSED      | Independence Day on a Saturday
            XNYS     | 2021-12-31 | OPEN        | New Year's Day on a Saturday is not made up
            XNYS     | 2021-06-18 | OPEN        | Juneteenth counts from 2022
            XNYS     | 2024-11-29 | EARLY_CLOSE | after Thanksgiving
            XEUR     | 2024-12-24 | CLOSED      | Christmas Eve
            XHKG     | 2023-09-08 | CLOSED      | black rainstorm
            XETR     | 2021-05-24 | CLOSED      | Whit Monday, for the last time
            XETR     | 2025-10-03 | OPEN        | German Unity Day is traded since 2022
            XSWX     | 2025-08-01 | CLOSED      | national day
            XMIL     | 2025-08-15 | CLOSED      | Ferragosto
            XPAR     | 2025-12-24 | EARLY_CLOSE | Christmas Eve
            XAMS     | 2026-04-27 | OPEN        | King's Day is traded
            XMAD     | 2026-01-06 | OPEN        | Epiphany is traded since 2007
            XSTO     | 2026-06-19 | CLOSED      | Midsummer Eve
            XTSE     | 2026-05-18 | CLOSED      | Victoria Day
            TARGET   | 2024-12-24 | OPEN        | Christmas Eve
            TARGET   | 2038-04-23 | CLOSED      | Good Friday before the latest possible Easter
            XDUB     | 2025-05-05 | CLOSED      | May bank holiday
            XDUB     | 2025-06-02 | OPEN        | the June holiday ended in 2018
            XHKG     | 2026-02-19 | CLOSED      | third day of the Lunar New Year
            XHKG     | 2026-04-07 | CLOSED      | Ching Ming on Easter Sunday
            XHKG     | 2026-10-19 | CLOSED      | Chung Yeung on a Sunday
            XHKG     | 2027-02-05 | EARLY_CLOSE | eve of a New Year whose new moon is minutes before midnight
            XHKG     | 2025-10-07 | CLOSED      | after Mid-Autumn, in a year with a leap month
            XASX     | 2022-09-22 | CLOSED      | national day of mourning
            XASX     | 2026-04-27 | OPEN        | Anzac Day on a Saturday is not made up
            XTKS     | 2026-09-22 | CLOSED      | between two holidays
            XTKS     | 2020-10-01 | CLOSED      | system failure
            LUXBANKS | 2018-05-09 | OPEN        | Europe Day counts from 2019
            LUXBANKS | 2019-05-09 | CLOSED      | Europe Day
            """)
    void knowsTheDay(String calendar, LocalDate date, Session session, String why) {
        assertThat(calendars.get(calendar).session(date)).as(why).isEqualTo(session);
    }

    @Test
    void aUsersChangesComeLast() {
        MarketCalendar london = new Calendars(Map.of(
                        "XLON",
                        Map.of(LocalDate.of(2027, 6, 7), Session.CLOSED, LocalDate.of(2022, 9, 19), Session.OPEN)))
                .get("XLON");
        assertThat(london.isOpen(LocalDate.of(2027, 6, 7))).isFalse();
        assertThat(london.isOpen(LocalDate.of(2022, 9, 19))).isTrue();
    }

    @Test
    void refusesDaysThatItDoesNotKnow() {
        assertThatThrownBy(() -> calendars.get("XNYS").session(LocalDate.of(2004, 6, 11)))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("2005-01-01");
    }

    @Test
    void theFactorScheduleGivesTheDaysOfSolactivesNotices() {
        BusinessDays days = new BusinessDays(
                new CalendarRule(List.of("XHKG", "XNYS", "XEUR", "XASX", "XTKS"), List.of("XNYS"), true, null),
                calendars);
        Schedule november = new Schedule(
                Set.of(11), Set.of(), new Schedule.DayRule(-1, null), 14, Schedule.LeadUnit.CALENDAR_DAYS, false, 1);
        List<Adjustment> found = november.between(LocalDate.of(2022, 1, 1), LocalDate.of(2024, 12, 31), days);
        assertThat(found.get(0).adjustmentDay()).isEqualTo("2022-11-30");
        // Friday the 29th closes early. The selection day counts from it all the same.
        assertThat(found.get(2).adjustmentDay()).isEqualTo("2024-12-02");
        assertThat(found.get(2).selectionDay()).isEqualTo("2024-11-15");
    }
}
