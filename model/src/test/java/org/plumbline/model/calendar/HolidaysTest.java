package org.plumbline.model.calendar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;
import static org.plumbline.model.testing.Fixtures.MONDAY;
import static org.plumbline.model.testing.Fixtures.TUESDAY;
import static org.plumbline.model.testing.Fixtures.date;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Whole years, worked out from each market's holiday rules. A star marks an early close. */
class HolidaysTest {
    @ParameterizedTest(name = "{0} {1}")
    @CsvSource(delimiter = '|', textBlock = """
            XNYS     | 2024 | 01-01 01-15 02-19 03-29 05-27 06-19 07-03* 07-04 09-02 11-28 11-29* 12-24* 12-25
            # Juneteenth and Christmas fall on a Sunday, and New Year's Day on a Saturday.
            XNYS     | 2022 | 01-17 02-21 04-15 05-30 06-20 07-04 09-05 11-24 11-25* 12-26
            XLON     | 2024 | 01-01 03-29 04-01 05-06 05-27 08-26 12-24* 12-25 12-26 12-31*
            # Christmas falls on a Saturday.
            XLON     | 2021 | 01-01 04-02 04-05 05-03 05-31 08-30 12-24* 12-27 12-28 12-31*
            XEUR     | 2024 | 01-01 03-29 04-01 05-01 12-24 12-25 12-26 12-31
            TARGET   | 2024 | 01-01 03-29 04-01 05-01 12-25 12-26
            LUXBANKS | 2025 | 01-01 04-18 04-21 05-01 05-09 05-29 06-09 06-23 08-15 12-25 12-26
            XASX     | 2024 | 01-01 01-26 03-29 04-01 04-25 06-10 12-24* 12-25 12-26 12-31*
            XTKS     | 2024 | 01-01 01-02 01-03 01-08 02-12 02-23 03-20 04-29 05-03 05-06 07-15 08-12 09-16 09-23 10-14 11-04 12-31
            XHKG     | 2025 | 01-01 01-28* 01-29 01-30 01-31 04-04 04-18 04-21 05-01 05-05 07-01 10-01 10-07 10-29 12-24* 12-25 12-26 12-31*
            XSWX     | 2024 | 01-01 01-02 03-29 04-01 05-01 05-09 05-20 08-01 12-24 12-25 12-26 12-31
            XTSE     | 2024 | 01-01 02-19 03-29 05-20 07-01 08-05 09-02 10-14 12-24* 12-25 12-26
            """)
    void hasTheseHolidaysAndNoOthers(String calendar, int year, String expected) {
        assertThat(new Calendars(Map.of()).get(calendar).exceptions(year).entrySet())
                .extracting(day ->
                        day.getKey().toString().substring(5) + (day.getValue() == Session.EARLY_CLOSE ? "*" : ""))
                .containsExactly(expected.split(" "));
    }

    @Test
    void aCalendarOfTheUsersOwnListsOnlyWhatDiffersFromTheWeekdays() {
        Calendars calendars = new Calendars(Map.of(
                "OWN",
                Map.of(
                        date(MONDAY),
                        Session.OPEN,
                        date(TUESDAY),
                        Session.CLOSED,
                        date("2024-01-13"),
                        Session.OPEN,
                        date("2025-01-02"),
                        Session.CLOSED)));
        assertThat(calendars.get("OWN").exceptions(2024))
                .containsExactly(entry(date(TUESDAY), Session.CLOSED), entry(date("2024-01-13"), Session.OPEN));
        assertThatThrownBy(() -> calendars.get("NONE"))
                .hasMessageContainingAll("there is no calendar NONE", "OWN", "XNYS");
    }
}
