package org.plumbline.model.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.plumbline.model.testing.Fixtures.FRIDAY;
import static org.plumbline.model.testing.Fixtures.MONDAY;
import static org.plumbline.model.testing.Fixtures.NONE;
import static org.plumbline.model.testing.Fixtures.THURSDAY;
import static org.plumbline.model.testing.Fixtures.TUESDAY;
import static org.plumbline.model.testing.Fixtures.WEDNESDAY;
import static org.plumbline.model.testing.Fixtures.date;
import static org.plumbline.model.testing.Fixtures.day;
import static org.plumbline.model.testing.Fixtures.flat;
import static org.plumbline.model.testing.Fixtures.holding;
import static org.plumbline.model.testing.Fixtures.weekdays;
import static org.plumbline.model.testing.Fixtures.weights;
import static org.plumbline.model.testing.Indices.divisor;
import static org.plumbline.model.testing.Indices.onFriday;
import static org.plumbline.model.testing.Indices.pair;
import static org.plumbline.model.testing.Indices.shares;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.model.Progress;
import org.plumbline.model.calendar.Session;
import org.plumbline.model.definition.ReturnType;
import org.plumbline.model.definition.Weighting;
import org.plumbline.model.market.EventType;
import org.plumbline.model.testing.MarketBuilder;

/** Faults that users of similar software have met. */
class CalculationTrapsTest {
    private final MarketBuilder market = new MarketBuilder().usShares("A", "B");

    @Test
    void theDivisorMovesBeforeTheOpen() {
        market.closes("A", MONDAY, 100, 90)
                .closes("B", MONDAY, 100, 110)
                .dividend("A", TUESDAY, 10)
                .fundamental("A", "float_shares", MONDAY, 1)
                .fundamental("B", "float_shares", MONDAY, 1)
                .withholding("US", "2000-01-01", 30);
        List<Calculator.Job> variants = Stream.of(ReturnType.GROSS, ReturnType.NET, ReturnType.PRICE)
                .map(type -> divisor(type.name())
                        .weighting(Weighting.Scheme.FLOAT_CAP)
                        .returning(type)
                        .job())
                .toList();
        List<Run> runs = Calculator.run(variants, market.build(), null, Progress.NONE);
        // The divisor of 2 becomes 1.9, 1.93 and 2.
        assertThat(runs.stream().mapToDouble(run -> run.level(1)).toArray())
                .containsExactly(new double[] {105.263158, 103.626943, 100}, within(1e-6));
    }

    @Test
    void aDividendInPoundsOnACloseInPenceIsTwoPercent() {
        market.instrument("A", "GBp")
                .closes("A", MONDAY, 600, 600)
                .closes("B", MONDAY, 1, 1)
                .dividend("A", TUESDAY, EventType.REGULAR_DIVIDEND, 0.12, "GBP")
                .fx("GBP/USD", MONDAY, 1.25);
        assertThat(pair().run(market).level(1)).isCloseTo(50 + 50 / 0.98, within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(strings = {"shares", "divisor", "basket"})
    void aDividendOnAHolidayCountsOnce(String formula) {
        market.closes("A", MONDAY, 100, NONE, 95, 95)
                .closes("B", MONDAY, 1, 1, 1, 1)
                .dividend("A", TUESDAY, 5);
        Run run = pair(formula).run(market);
        assertThat(run.levels()).containsExactly(flat(100, 4), within(1e-9));
        assertThat(holding(day(run, TUESDAY), "A").note()).isEqualTo("carried from 2024-01-08, made ex");
    }

    @ParameterizedTest
    @CsvSource({"shares, true", "shares, false", "divisor, true", "divisor, false", "basket, true", "basket, false"})
    void aDividendComesBeforeASplitOfTheSameDay(String formula, boolean splitFirst) {
        market.closes("A", MONDAY, 100, 49).closes("B", MONDAY, 1, 1);
        if (splitFirst) market.split("A", TUESDAY, 2).dividend("A", TUESDAY, 2);
        else market.dividend("A", TUESDAY, 2).split("A", TUESDAY, 2);
        assertThat(pair(formula).run(market).level(1)).isCloseTo(100, within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(strings = {"shares", "divisor", "basket"})
    void weightsDrift(String formula) {
        market.closes("A", MONDAY, 100, 200, 100).closes("B", MONDAY, 7, 7, 7);
        assertThat(pair(formula).run(market).levels()).containsExactly(new double[] {100, 150, 100}, within(1e-9));
    }

    @Test
    void aFiveDayRebalanceFadesTheLeaverOut() {
        Run run = switchFromAToB(flat(50, 12), 5);
        assertThat(weekdays(FRIDAY, 5))
                .extracting(date -> weights(run, date.toString()))
                .containsExactly("A 80, B 20", "A 60, B 40", "A 40, B 60", "A 20, B 80", "B 100");
    }

    @Test
    void anEntrantsGainOnItsRebalanceDayIsNotEarned() {
        assertThat(switchFromAToB(flat(50, 4, 55, 55), 1).levels()).containsExactly(flat(100, 6), within(1e-9));
    }

    /** The list holds A at the start, and B for the adjustment of Friday. */
    private Run switchFromAToB(double[] closesOfB, int days) {
        market.closes("A", MONDAY, flat(20, closesOfB.length))
                .closes("B", MONDAY, closesOfB)
                .list("L", MONDAY, "A")
                .list("L", WEDNESDAY, "B");
        return shares("SWITCH").list("L").schedule(onFriday().phasedOver(days)).run(market);
    }

    @ParameterizedTest
    @ValueSource(doubles = {5, 12})
    void aDividendOfThePriceOrMoreIsRefusedWithItsRow(double amount) {
        market.closes("A", MONDAY, 5, 5).closes("B", MONDAY, 1, 1).dividend("A", TUESDAY, amount);
        assertThatThrownBy(() -> pair().run(market))
                .isInstanceOfSatisfying(
                        Stopped.class, stopped -> assertThat(stopped.date()).isEqualTo(TUESDAY))
                .hasMessageContainingAll("of A on 2024-01-09", "dividends.csv, row 2");
        assertThat(pair().run(market, MONDAY).levels()).containsExactly(100);
    }

    @Test
    void fxTakesTheFreshestRouteAndAmongEqualOnesThePairItself() {
        market.instrument("A", "GBP")
                .instrument("B", "GBP")
                .closes("A", MONDAY, flat(1, 4))
                .closes("B", MONDAY, flat(1, 4))
                .fx("GBP/USD", "2019-06-03", 1.26)
                .fx("GBP/USD", THURSDAY, 1.5)
                .fx("USD/GBP", TUESDAY, 0.5)
                .fx("EUR/GBP", MONDAY, 0.8, NONE, NONE, 0.8)
                .fx("EUR/USD", MONDAY, 1, NONE, 9, 1);
        // 1.25 by the cross, 2 by the inverse, which a cross with one fresh leg does not beat, and 1.5.
        assertThat(pair("divisor").run(market).levels())
                .containsExactly(new double[] {100, 160, 160, 120}, within(1e-9));
    }

    @Test
    void aReturnOfCapitalBearsNoTax() {
        market.closes("A", MONDAY, 100, 90)
                .closes("B", MONDAY, 100, 100)
                .withholding("US", MONDAY, 30)
                .dividend("A", TUESDAY, EventType.RETURN_OF_CAPITAL, 10, "");
        assertThat(pair().returning(ReturnType.NET).run(market).level(1)).isCloseTo(100, within(1e-9));
        assertThat(pair().returning(ReturnType.PRICE)
                        .specialDividends(ReturnType.NET)
                        .run(market)
                        .level(1))
                .isCloseTo(100, within(1e-9));
    }

    @Test
    void aUserCanAddAClosureWithoutARelease() {
        market.closes("A", MONDAY, 1, 1, 1).closes("B", MONDAY, 1, 1, 1).session("XLON", TUESDAY, Session.CLOSED);
        assertThat(pair().open("XLON").run(market).dates()).containsExactly(date(MONDAY), date(WEDNESDAY));
    }

    @Test
    void aCalendarOfTheUsersOwnMayHaveWeekendSessions() {
        market.closes("A", MONDAY, flat(1, 6))
                .closes("B", MONDAY, flat(1, 6))
                .session("XNSE", WEDNESDAY, Session.CLOSED)
                .session("XNSE", "2024-01-13", Session.OPEN);
        assertThat(pair().open("XNSE").run(market).dates())
                .extracting(LocalDate::getDayOfMonth)
                .containsExactly(8, 9, 11, 12, 13, 15);
    }
}
