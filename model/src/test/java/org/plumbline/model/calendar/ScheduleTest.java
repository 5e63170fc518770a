package org.plumbline.model.calendar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.plumbline.model.testing.Fixtures.FRIDAY;
import static org.plumbline.model.testing.Fixtures.MONDAY;
import static org.plumbline.model.testing.Fixtures.THURSDAY;
import static org.plumbline.model.testing.Fixtures.TUESDAY;
import static org.plumbline.model.testing.Fixtures.WEDNESDAY;
import static org.plumbline.model.testing.Fixtures.date;
import static org.plumbline.model.testing.Indices.inMonths;
import static org.plumbline.model.testing.Indices.never;
import static org.plumbline.model.testing.Indices.onFriday;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plumbline.model.testing.ScheduleBuilder;

/** Adjustments in 2024. Each is written as its selection day, then its closes, by month and day. */
class ScheduleTest {
    private static final Calendars CALENDARS = new Calendars(Map.of());
    private static final BusinessDays WEEKDAYS = days(List.of(), List.of(), false);
    private static final BusinessDays NEW_YORK = days(List.of("XNYS"), List.of(), false);

    private static BusinessDays days(List<String> open, List<String> trading, boolean fullSessions) {
        return new BusinessDays(new CalendarRule(open, trading, fullSessions, null), CALENDARS);
    }

    private static List<Adjustment> in2024(ScheduleBuilder schedule, BusinessDays days) {
        return schedule.build().between(date("2024-01-01"), date("2024-12-31"), days);
    }

    private static String text(List<Adjustment> adjustments) {
        return adjustments.stream()
                .map(next -> Stream.concat(Stream.of(next.selectionDay()), next.days().stream())
                        .map(date -> date.toString().substring(5))
                        .collect(Collectors.joining(" ")))
                .collect(Collectors.joining(", "));
    }

    @Test
    void theLeadCountsFromTheScheduledDayUnlessItIsToCountFromThePostponedOne() {
        // Core's rule. Eurex is shut on Wednesday 1 May, so the adjustment is a day later.
        BusinessDays core = days(List.of(), List.of("XNYS", "XLON", "XEUR", "XTKS"), true);
        ScheduleBuilder may = inMonths(5).on(1, DayOfWeek.WEDNESDAY).lead(20);
        assertThat(text(in2024(may, core))).isEqualTo("04-03 05-02");
        assertThat(text(in2024(may.leadFromPostponed(), core))).isEqualTo("04-04 05-02");
    }

    /** Back from Friday 5 April. New York was shut on Good Friday, 29 March. */
    @ParameterizedTest
    @CsvSource({"WEEKDAYS, 03-29", "BUSINESS_DAYS, 03-28", "CALENDAR_DAYS, 03-31"})
    void theLeadCountsItsOwnUnit(Schedule.LeadUnit unit, String selectionDay) {
        assertThat(text(in2024(inMonths(4).on(1, DayOfWeek.FRIDAY).lead(5, unit), NEW_YORK)))
                .isEqualTo(selectionDay + " 04-05");
    }

    @ParameterizedTest
    @CsvSource({
        "1, 1, , 2024-01-02",
        "1, 2, , 2024-01-03",
        "3, -1, , 2024-03-28",
        "5, -1, , 2024-05-31",
        "3, 1, FRIDAY, 2024-03-01",
        "3, 3, FRIDAY, 2024-03-15",
        "3, -1, MONDAY, 2024-03-25",
        "3, -1, FRIDAY, 2024-04-01"
    })
    void theDayIsCountedFromEitherEndOfItsMonth(int month, int ordinal, DayOfWeek weekday, LocalDate expected) {
        assertThat(in2024(inMonths(month).on(ordinal, weekday), NEW_YORK))
                .extracting(Adjustment::adjustmentDay)
                .containsExactly(expected);
    }

    @Test
    void eachCloseOfAPhasedAdjustmentIsATradingDay() {
        // Thanksgiving is on 28 November, and the day after closes early.
        ScheduleBuilder phased = never().dates("2024-11-27").phasedOver(3);
        assertThat(text(in2024(phased, days(List.of(), List.of("XNYS"), false))))
                .isEqualTo("11-27 11-27 11-29 12-02");
        assertThat(text(in2024(phased, days(List.of(), List.of("XNYS"), true)))).isEqualTo("11-27 11-27 12-02 12-03");
    }

    @Test
    void aSpanHoldsBothItsEndsAndWhatIsPostponedIntoIt() {
        Schedule lastFridays = inMonths(3, 4, 5).on(-1, DayOfWeek.FRIDAY).build();
        assertThat(text(lastFridays.between(date("2024-04-01"), date("2024-04-26"), NEW_YORK)))
                .isEqualTo("03-29 04-01, 04-26 04-26");
        assertThat(lastFridays.between(date("2024-04-02"), date("2024-04-25"), NEW_YORK))
                .isEmpty();
    }

    @Test
    void aFullSelectionOutranksAReviewAndAReviewAReweighting() {
        assertThat(in2024(inMonths(1).reviewMonths(1, 2).reweightMonths(1, 2, 3), WEEKDAYS))
                .extracting(Adjustment::kind, Adjustment::title, Adjustment::isFull)
                .containsExactly(
                        tuple("full", "Selection", true),
                        tuple("review", "Review", false),
                        tuple("reweight", "Reweighting", false));
    }

    @Test
    void selectionDaysHaveTheirOwnRuleAndDatesAreStated() {
        Schedule schedule = inMonths(3)
                .dates("2024-06-15")
                .on(3, DayOfWeek.FRIDAY)
                .selectedOn(new Schedule.DayRule(-1, null), 1)
                .build();
        assertThat(text(schedule.fromStart(date(MONDAY), date("2024-12-31"), WEEKDAYS)))
                .isEqualTo("01-08 01-08, 02-29 03-15, 05-31 06-17");
    }

    @Test
    void theFixingDayCountsBusinessDaysFromTheScheduledDay() {
        // Monday 15 January is a holiday, so the adjustment is on the 16th.
        ScheduleBuilder third = inMonths(1).on(3, DayOfWeek.MONDAY).lead(5);
        BusinessDays days = days(List.of(), List.of("XNYS"), false);
        assertThat(in2024(third.fixingLead(2), days).get(0).fixingDay()).isEqualTo(THURSDAY);
        assertThat(in2024(third.fixingLead(0), days).get(0).fixingDay()).isEqualTo("2024-01-15");
        assertThat(in2024(third, days).get(0).fixingDay()).isEqualTo(MONDAY);
    }

    @Test
    void refusesDaysThatAreOutOfOrder() {
        assertThatThrownBy(() -> in2024(onFriday().lead(3).fixingLead(4), WEEKDAYS))
                .hasMessageContaining("before its selection day");
        assertThatThrownBy(() -> in2024(onFriday().selectedOn(new Schedule.DayRule(-1, null), 0), WEEKDAYS))
                .hasMessageContaining("would be selected after it");
    }

    @Test
    void theStartIsImplementedAtOnceAndKeepsOnlyAFullAdjustmentsSelectionDay() {
        ScheduleBuilder full = onFriday().lead(3).phasedOver(2);
        ScheduleBuilder review = full.months().reviewMonths(1);
        LocalDate to = date("2024-01-31");
        assertThat(text(full.build().fromStart(date(FRIDAY), to, WEEKDAYS))).isEqualTo("01-09 01-12");
        assertThat(text(review.build().fromStart(date(FRIDAY), to, WEEKDAYS))).isEqualTo("01-12 01-12");
        // A review needs components on its day, which a full selection does not.
        assertThat(text(full.build().fromStart(date(WEDNESDAY), to, WEEKDAYS)))
                .isEqualTo("01-10 01-10, 01-09 01-12 01-15");
        assertThat(text(review.build().fromStart(date(WEDNESDAY), to, WEEKDAYS)))
                .isEqualTo("01-10 01-10");
        assertThat(text(review.build().fromStart(date(TUESDAY), to, WEEKDAYS)))
                .isEqualTo("01-09 01-09, 01-09 01-12 01-15");
    }

    @Test
    void aBusinessDayNeedsAllItsCalendarsOpenFromTheDayThatTheyCount() {
        BusinessDays days = new BusinessDays(
                new CalendarRule(List.of("XNYS", "XLON"), List.of("XEUR"), false, date("2024-02-19")), CALENDARS);
        // Two holidays of New York, one of London, one of Eurex, and a Saturday.
        assertThat(Stream.of("2024-01-15", "2024-02-19", "2024-05-06", "2024-05-01", "2024-01-13"))
                .extracting(date -> days.isBusinessDay(date(date)), date -> days.isTradingDay(date(date)))
                .containsExactly(
                        tuple(true, true),
                        tuple(false, false),
                        tuple(false, false),
                        tuple(true, false),
                        tuple(false, false));
    }

    @Test
    void aDisruptedCloseOfAPhasedAdjustmentPushesTheLaterOnesOn() {
        Adjustment planned =
                in2024(never().dates(TUESDAY).phasedOver(3), WEEKDAYS).get(0);
        assertThat(text(List.of(WEEKDAYS.without(Set.of(date(WEDNESDAY))).postponed(planned))))
                .isEqualTo("01-09 01-09 01-11 01-12");
    }
}
