package org.plumbline.model.definition;

import static org.assertj.core.api.Assertions.assertThat;
import static org.plumbline.model.testing.Fixtures.date;
import static org.plumbline.model.testing.Indices.inMonths;
import static org.plumbline.model.testing.Indices.shares;

import java.time.DayOfWeek;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plumbline.model.calendar.Adjustment;
import org.plumbline.model.calendar.BusinessDays;
import org.plumbline.model.calendar.Calendars;
import org.plumbline.model.market.Decision;
import org.plumbline.model.market.Rulings;
import org.plumbline.model.testing.EquityBuilder;
import org.plumbline.model.testing.ScheduleBuilder;

/** Which adjustments take place when the schedule is amended. At first they are on 03-15 and 06-21, selected a week earlier. */
class TimetableTest {
    private static final ScheduleBuilder THIRD_FRIDAY = inMonths(3, 6).on(3, DayOfWeek.FRIDAY);
    private static final EquityBuilder INDEX = shares("OWN").schedule(THIRD_FRIDAY.lead(5));

    private static List<Adjustment> afterTheStart(EquityBuilder index) {
        List<Adjustment> plan =
                new Timetable(index.definition(), new Calendars(Map.of()), index.rulings()).upTo(date("2024-12-31"));
        return plan.subList(1, plan.size());
    }

    private static String days(EquityBuilder index) {
        return afterTheStart(index).stream()
                .map(next -> (next.selectionDay() + " " + next.adjustmentDay()).replace("2024-", ""))
                .collect(Collectors.joining(", "));
    }

    @ParameterizedTest
    @CsvSource({"2024-03-08, 04-12 04-19", "2024-03-09, '03-08 03-15, 04-12 04-19'", "2024-04-13, 03-08 03-15"})
    void anAdjustmentTakesPlaceIfTheRulesOfItsSelectionDayHaveIt(String from, String expected) {
        assertThat(days(INDEX.amended(
                        from, rules -> rules.schedule(THIRD_FRIDAY.months(4).lead(5)))))
                .isEqualTo(expected);
    }

    @Test
    void ifOldAndNewRulesBothSelectForADayTheLaterSelectionCounts() {
        assertThat(days(INDEX.amended("2024-03-11", rules -> rules.schedule(THIRD_FRIDAY.lead(2)))))
                .isEqualTo("03-13 03-15, 06-19 06-21");
    }

    @Test
    void ifNeitherIsInForceOnItsOwnSelectionDayTheOldRulesApply() {
        EquityBuilder index = INDEX.amended("2024-03-05", rules -> rules.schedule(THIRD_FRIDAY.lead(10)));
        assertThat(days(index)).isEqualTo("03-08 03-15, 06-07 06-21");
        assertThat(afterTheStart(index))
                .extracting(next -> index.definition()
                        .rulesOf(next)
                        .schedule()
                        .orElseThrow()
                        .lead())
                .containsExactly(5, 10);
    }

    @Test
    void nothingIsPlannedAfterTheEnd() {
        assertThat(days(INDEX.end("2024-06-20"))).isEqualTo("03-08 03-15");
    }

    @Test
    void anAdjustmentThatIsPostponedOntoTheNextGivesWayUnlessOnlyItIsAFullOne() {
        EquityBuilder disrupted = INDEX.decided("2024-03-14", Decision.Type.MARKET_DISRUPTION, "");
        assertThat(days(disrupted.schedule(THIRD_FRIDAY.months(3).dates("2024-03-14"))))
                .isEqualTo("03-15 03-15");
        assertThat(days(disrupted.schedule(
                        THIRD_FRIDAY.months().reweightMonths(3).dates("2024-03-14"))))
                .isEqualTo("03-14 03-15");
    }

    @Test
    void anAmendedCalendarCountsFromItsDay() {
        Definition amended =
                INDEX.amended("2024-02-19", rules -> rules.open("XNYS")).definition();
        BusinessDays days = new Timetable(amended, new Calendars(Map.of()), Rulings.NONE).days();
        assertThat(List.of(days.isBusinessDay(date("2024-01-15")), days.isBusinessDay(date("2024-02-19"))))
                .containsExactly(true, false);
    }
}
