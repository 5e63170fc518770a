package org.plumbline.model.calendar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;
import static org.plumbline.model.testing.Fixtures.MONDAY;
import static org.plumbline.model.testing.Fixtures.TUESDAY;
import static org.plumbline.model.testing.Fixtures.date;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plumbline.model.Days;
import org.plumbline.model.calendar.internal.Sessions;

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
            XSES     | 2024 | 01-01 02-09* 02-12 03-29 04-10 05-01 05-22 06-17 08-09 10-31 12-24* 12-25 12-31*
            # Labour Day and Vesak fall on a Sunday.
            XSES     | 2022 | 01-31* 02-01 02-02 04-15 05-02 05-03 05-16 07-11 08-09 10-24 12-26
            XMEX     | 2024 | 01-01 02-05 03-18 03-28 03-29 05-01 09-16 10-01 11-18 12-12 12-25
            XJSE     | 2024 | 01-01 03-21 03-29 04-01 05-01 05-29 06-17 08-09 09-24 12-16 12-24* 12-25 12-26 12-31*
            XBRU     | 2024 | 01-01 03-29 04-01 05-01 12-24* 12-25 12-26 12-31*
            # Anzac Day and Boxing Day fall on a Saturday.
            XNZE     | 2026 | 01-01 01-02 02-06 04-03 04-06 04-27 06-01 07-10 10-26 12-24* 12-25 12-28 12-31*
            XNAS     | 2025 | 01-01 01-09 01-20 02-17 04-18 05-26 06-19 07-03* 07-04 09-01 11-27 11-28* 12-24* 12-25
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

    @Test
    void everyYearHasAPlausibleNumberOfHolidays() {
        Calendars calendars = new Calendars(Map.of());
        for (String id : List.of("XSES", "XMEX", "XJSE", "XNZE"))
            for (int year = 2005; year <= 2099; year++)
                assertThat(calendars.get(id).exceptions(year).values())
                        .as(id + " " + year)
                        .filteredOn(session -> session == Session.CLOSED)
                        .hasSizeBetween(5, 14);
    }

    @Test
    void theOtherAmericanExchangesTakeNewYorksChangesAndKeepTheirOwn() {
        Calendars calendars = new Calendars(
                Map.of("XNYS", Map.of(date(MONDAY), Session.CLOSED), "XNAS", Map.of(date(TUESDAY), Session.CLOSED)));
        assertThat(List.of("XNYS", "XNAS", "ARCX"))
                .noneMatch(id -> calendars.get(id).isOpen(date(MONDAY)))
                .filteredOn(id -> calendars.get(id).isOpen(date(TUESDAY)))
                .containsExactly("XNYS", "ARCX");
    }

    @Test
    void anEarlierWorkspaceKeepsItsOwnCalendarAndItsInsolventPrices() {
        Map<LocalDate, Session> monday = Map.of(date(MONDAY), Session.CLOSED);
        Calendars calendars =
                Calendars.ofEarlierWorkspace(Map.of("XSES", monday, "XLON", monday), Set.of("XSES", "XLON"));
        assertThat(calendars.get("XSES").exceptions(2024)).containsOnlyKeys(date(MONDAY));
        assertThat(calendars.get("XLON").isOpen(date("2024-12-25"))).isFalse();
        int christmas = Days.of(date("2024-12-25"));
        assertThat(new Sessions(calendars, "XNAS").isOpen(christmas)).isFalse();
        assertThat(new Sessions(calendars, "XNAS").countsForInsolvency(christmas))
                .isTrue();
        assertThat(new Sessions(new Calendars(Map.of()), "XNAS").countsForInsolvency(christmas))
                .isFalse();
    }
}
