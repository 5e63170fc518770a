package org.plumbline.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.model.Progress;
import org.plumbline.model.Refusal;
import org.plumbline.model.formula.Run;
import org.plumbline.model.working.Holding;

/** Faults that users of similar software have met. */
class CalculationTrapsTest extends Lab {
    private static final String MONDAY = "2024-01-08";

    @Test
    void theDivisorMovesBeforeTheOpen() {
        load(
                "id,currency,country\nA,USD,US\nB,USD,US\n",
                closes("A", MONDAY, 100, 90),
                closes("B", MONDAY, 100, 110),
                "ex_date,id,amount\n2024-01-09,A,10\n",
                "date,list,id\n2024-01-08,GBS_US,A\n2024-01-08,GBS_US,B\n",
                "date,id,float_shares\n2024-01-08,A,1\n2024-01-08,B,1\n",
                "date,country,rate_percent\n2000-01-01,US,30\n");
        List<Run> runs = workspace
                .state()
                .run(List.of("SFWUSG", "SFWUSN", "SFWUSP"), Map.of("start", MONDAY), null, Progress.NONE);
        // The divisor of 2 becomes 1.9, 1.93 and 2.
        assertThat(runs.stream().mapToDouble(run -> run.level(1)).toArray())
                .containsExactly(new double[] {105.263158, 103.626943, 100}, within(1e-6));
    }

    @Test
    void aDividendInPoundsOnACloseInPenceIsTwoPercent() {
        definePair("shares");
        load(
                "id,currency\nA,GBp\n",
                closes("A", MONDAY, 600, 600),
                closes("B", MONDAY, 1, 1),
                "ex_date,id,amount,currency\n2024-01-09,A,0.12,GBP\n",
                "date,base,quote,rate\n2024-01-08,GBP,USD,1.25\n");
        assertThat(run("PAIR").level(1)).isCloseTo(50 + 50 / 0.98, within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(strings = {"shares", "divisor", "basket"})
    void aDividendOnAHolidayCountsOnce(String formula) {
        definePair(formula);
        load(
                closes("A", MONDAY, 100, NONE, 95, 95),
                closes("B", MONDAY, 1, 1, 1, 1),
                "ex_date,id,amount\n2024-01-09,A,5\n");
        assertThat(run("PAIR").levels()).containsExactly(new double[] {100, 100, 100, 100}, within(1e-9));
        assertThat(holding(day(run("PAIR"), "2024-01-09"), "A").note()).isEqualTo("carried from 2024-01-08, made ex");
    }

    @ParameterizedTest
    @CsvSource({"shares, true", "shares, false", "divisor, true", "divisor, false", "basket, true", "basket, false"})
    void aDividendComesBeforeASplitOfTheSameDay(String formula, boolean splitFirst) {
        definePair(formula);
        String split = ACTIONS + "2024-01-09,A,split,2,,,\n";
        String dividend = "ex_date,id,amount\n2024-01-09,A,2\n";
        load(
                closes("A", MONDAY, 100, 49),
                closes("B", MONDAY, 1, 1),
                splitFirst ? split : dividend,
                splitFirst ? dividend : split);
        assertThat(run("PAIR").level(1)).isCloseTo(100, within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(strings = {"shares", "divisor", "basket"})
    void weightsDrift(String formula) {
        definePair(formula);
        load(closes("A", MONDAY, 100, 200, 100), closes("B", MONDAY, 7, 7, 7));
        assertThat(run("PAIR").levels()).containsExactly(new double[] {100, 150, 100}, within(1e-9));
    }

    @Test
    void aFiveDayRebalanceFadesTheLeaverOut() {
        Run run = switchFromAToB(flat(50, 12), 5);
        assertThat(weekdays("2024-01-12", 5).stream()
                        .mapToDouble(date ->
                                1 - holding(day(run, date.toString()), "B").weight())
                        .toArray())
                .containsExactly(new double[] {0.8, 0.6, 0.4, 0.2, 0}, within(1e-9));
        assertThat(day(run, "2024-01-18").holdings()).extracting(Holding::id).containsExactly("B");
    }

    @Test
    void anEntrantsGainOnItsRebalanceDayIsNotEarned() {
        assertThat(switchFromAToB(flat(50, 4, 55, 55), 1).levels()).containsExactly(flat(100, 6), within(1e-9));
    }

    @Test
    void aDividendOfThePriceOrMoreIsRefusedWithItsRow() {
        definePair("shares");
        load(closes("A", MONDAY, 5, 5), closes("B", MONDAY, 1, 1), "ex_date,id,amount\n2024-01-09,A,12\n");
        assertThatThrownBy(() -> run("PAIR"))
                .isInstanceOf(Refusal.class)
                .hasMessageContainingAll("of A on 2024-01-09", "file-4.csv, row 2");
        assertThat(workspace
                        .state()
                        .run("PAIR", Map.of(), LocalDate.parse(MONDAY))
                        .levels())
                .containsExactly(100);
    }

    @Test
    void aUserCanAddAClosureWithoutARelease() {
        definePair("shares");
        load(
                closes("A", MONDAY, 1, 1, 1),
                closes("B", MONDAY, 1, 1, 1),
                "date,calendar,session\n2024-01-09,XLON,closed\n");
        assertThat(run("PAIR", "calendar.open=XLON").dates())
                .containsExactly(LocalDate.parse(MONDAY), LocalDate.parse("2024-01-10"));
    }

    /** The list holds A at the start, and B for the adjustment of Friday 2024-01-12. */
    private Run switchFromAToB(double[] closesOfB, int days) {
        load(
                "id,currency\nA,USD\nB,USD\n",
                closes("A", MONDAY, flat(20, closesOfB.length)),
                closes("B", MONDAY, closesOfB),
                "date,list,id\n2024-01-08,L,A\n2024-01-10,L,B\n");
        workspace.define("switch.toml", """
                id = "SWITCH"
                formula = "shares"
                currency = "USD"
                return = "price"
                start = 2024-01-08
                weighting = "equal"
                selection.list = "L"
                schedule = { months = [1], day = "second friday", rebalance_days = %d }
                """.formatted(days));
        return run("SWITCH");
    }

    @Test
    void fxTakesTheFreshestRouteAndAmongEqualOnesThePairItself() {
        definePair("divisor");
        load(
                "id,currency\nA,GBP\nB,GBP\n",
                closes("A", "2024-01-08", 1, 1, 1, 1),
                closes("B", "2024-01-08", 1, 1, 1, 1),
                """
                date,base,quote,rate
                2019-06-03,GBP,USD,1.26
                2024-01-08,EUR,GBP,0.8
                2024-01-08,EUR,USD,1
                2024-01-09,USD,GBP,0.5
                2024-01-10,EUR,USD,9
                2024-01-11,GBP,USD,1.5
                2024-01-11,EUR,GBP,0.8
                2024-01-11,EUR,USD,1
                """);
        // 1.25 by the cross, 2 by the inverse, which a cross with one fresh leg does not beat, and 1.5.
        assertThat(run("PAIR").levels()).containsExactly(new double[] {100, 160, 160, 120}, within(1e-9));
    }

    @Test
    void aReturnOfCapitalBearsNoTaxAndAFormerIsinStillNamesItsInstrument() {
        load("ex_date,id,amount,type\n2024-01-09,US0000000119,10,return_of_capital\n");
        definePair("shares");
        load(
                "id,currency,isin\nA,USD,US0000000119\n",
                closes("A", "2024-01-08", 100, 90),
                closes("B", "2024-01-08", 100, 100));
        load("id,currency,isin\nA,USD,US0000000226\n");
        assertThat(run("PAIR", "return=net").level(1)).isCloseTo(100, within(1e-9));
        assertThat(run("PAIR", "return=price", "special_dividends=net").level(1))
                .isCloseTo(100, within(1e-9));
    }

    @Test
    void aCalendarOfTheUsersOwnMayHaveWeekendSessions() {
        definePair("shares");
        load(
                "date,calendar,session\n2024-01-10,XNSE,closed\n2024-01-13,XNSE,open\n",
                closes("A", "2024-01-08", flat(1, 6)),
                closes("B", "2024-01-08", flat(1, 6)));
        assertThat(run("PAIR", "calendar.open=XNSE").dates())
                .extracting(LocalDate::getDayOfMonth)
                .containsExactly(8, 9, 11, 12, 13, 15);
    }
}
