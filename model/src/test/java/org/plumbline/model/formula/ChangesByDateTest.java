package org.plumbline.model.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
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
import static org.plumbline.model.testing.Fixtures.warnings;
import static org.plumbline.model.testing.Fixtures.waterfall;
import static org.plumbline.model.testing.Fixtures.weights;
import static org.plumbline.model.testing.Fixtures.working;
import static org.plumbline.model.testing.Indices.divisor;
import static org.plumbline.model.testing.Indices.onFriday;
import static org.plumbline.model.testing.Indices.pair;
import static org.plumbline.model.testing.Indices.shares;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.model.Progress;
import org.plumbline.model.definition.ReturnType;
import org.plumbline.model.market.Decision;
import org.plumbline.model.market.EventType;
import org.plumbline.model.market.Market;
import org.plumbline.model.review.DataChecks;
import org.plumbline.model.testing.EquityBuilder;
import org.plumbline.model.testing.MarketBuilder;
import org.plumbline.model.working.Holding;

/** Decisions, amendments and instruments that change. PAIR holds 0.5 A at 100 and 1 B at 50 from Monday 2024-01-08. */
class ChangesByDateTest {
    private final MarketBuilder market =
            new MarketBuilder().usShares("A", "B", "C").closes("A", MONDAY, 100).closes("B", MONDAY, 50);

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aRemovalLeavesAtItsValueAndTheIndexBearsTheDifference(boolean withDivisor) {
        market.closes("A", MONDAY, 100, 100, 110).closes("B", MONDAY, 50, 50, 999);
        Run run = (withDivisor ? pair().withDivisor() : pair())
                .removals(EquityBuilder.Removals.STAY)
                .decided(WEDNESDAY, Decision.Type.REMOVAL, "B", "", 10)
                .run(market);
        // 50 + 10 before the open, all in A, which gains a tenth.
        assertThat(run.levels()).containsExactly(new double[] {100, 100, 66}, within(1e-9));
        assertThat(working(run, WEDNESDAY)).contains("B, removed by the committee: Agreed");
    }

    @Test
    void aRemovedInstrumentIsSelectedAgainOnlyOnceItIsReinstated() {
        market.closes("A", MONDAY, flat(100, 6)).closes("B", MONDAY, flat(50, 6));
        EquityBuilder index = pair().schedule(onFriday()).decided(WEDNESDAY, Decision.Type.REMOVAL, "B");
        assertThat(weights(index.run(market), FRIDAY)).isEqualTo("A 100");
        assertThat(day(index.decided(FRIDAY, Decision.Type.REINSTATEMENT, "B").run(market), FRIDAY)
                        .holdings())
                .extracting(Holding::shares)
                .containsExactly(0.5, 1.0);
    }

    @Test
    void aDisruptedDayHasNoLevelAndItsDividendAndRebalanceMove() {
        market.closes("A", MONDAY, 100, 100, 100, 100, 1, 99)
                .closes("B", MONDAY, flat(50, 6))
                .dividend("A", FRIDAY, 10);
        Run run = pair().schedule(onFriday())
                .decided(FRIDAY, Decision.Type.MARKET_DISRUPTION, "")
                .run(market);
        assertThat(run.indexOf(date(FRIDAY))).isNegative();
        assertThat(run.whyNoLevel(date(FRIDAY))).contains("market disruption (Agreed");
        // 0.5 × 100/90 × 99 + 50.
        assertThat(run.level(4)).isCloseTo(105, within(1e-9));
        assertThat(run.adjustments().get(1).selectionDay()).isEqualTo(FRIDAY);
        assertThat(run.adjustments().get(1).adjustmentDay()).isEqualTo("2024-01-15");
        assertThat(run.day(4).remark()).contains("2024-01-12 has no level");
    }

    @ParameterizedTest
    @ValueSource(strings = {"shares", "divisor"})
    void aSuccessorTakesOverTheValueAfterTheClose(String formula) {
        market.closes("A", MONDAY, 100, 120, 1).closes("C", MONDAY, 25, 30, 33);
        Run run = pair(formula)
                .decided(TUESDAY, Decision.Type.SUCCESSOR, "A", "C", NONE)
                .run(market);
        assertThat(holding(run.day(1), "C").shares() / holding(run.day(1), "B").shares())
                .isCloseTo(2, within(1e-12));
        assertThat(run.levels()).containsExactly(new double[] {100, 110, 116}, within(1e-9));
    }

    @Test
    void aSuccessorThatIsAComponentAddsToItsShares() {
        market.closes("A", TUESDAY, 120);
        // 1 + 60 / 50.
        assertThat(pair().decided(TUESDAY, Decision.Type.SUCCESSOR, "A", "B", NONE)
                        .run(market)
                        .day(1)
                        .holdings())
                .extracting(Holding::id, Holding::shares)
                .containsExactly(tuple("B", 2.2));
    }

    @Test
    void aSuccessorNeedsACloseAndALeaverThatIsHeld() {
        assertThatThrownBy(() -> pair().decided(MONDAY, Decision.Type.SUCCESSOR, "A", "C", NONE)
                        .run(market))
                .hasMessageContaining("C cannot succeed A");
        assertThat(warnings(pair().decided(MONDAY, Decision.Type.SUCCESSOR, "C", "A", NONE)
                        .run(market)))
                .singleElement()
                .asString()
                .contains("C is no component");
    }

    @ParameterizedTest
    @ValueSource(strings = {"shares", "divisor", "basket"})
    void anEstimateStandsInForACloseInItsOwnIndexAlone(String formula) {
        Market shared = market.closes("B", MONDAY, 50, 50).build();
        assertThat(pair(formula)
                        .decided(TUESDAY, Decision.Type.ESTIMATE, "A", "", 120)
                        .run(shared, null)
                        .level(1))
                .isCloseTo(110, within(1e-9));
        assertThat(pair(formula).run(shared, null).level(1)).isCloseTo(100, within(1e-9));
    }

    @ParameterizedTest
    @EnumSource(names = {"REMOVAL", "SUCCESSOR"})
    void aDecisionThatTheFormulaDoesNotTakeIsIgnoredWithAWarning(Decision.Type type) {
        Run run = pair("basket").decided(TUESDAY, type, "A", "B", NONE).run(market.closes("A", TUESDAY, 100, 120));
        assertThat(run.level(2)).isCloseTo(110, within(1e-9));
        assertThat(warnings(run)).singleElement().asString().startsWith(TUESDAY).contains("is ignored");
    }

    @Test
    void withholdingIsThatOfTheCountryOnTheExDate() {
        market.change("A", WEDNESDAY, "country=DE")
                .closes("A", MONDAY, 100, 90, 80)
                .dividend("A", TUESDAY, 10)
                .dividend("A", WEDNESDAY, 10)
                .withholding("US", "2020-01-01", 0)
                .withholding("DE", "2020-01-01", 100);
        // The first is reinvested in full and the second not at all: 0.5 × 100/90 × 80 + 50.
        assertThat(pair().returning(ReturnType.NET).run(market).levels())
                .containsExactly(new double[] {100, 100, 94.4444444444}, within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(strings = {"shares", "divisor"})
    void aCloseIsInTheCurrencyOfItsOwnDateAlsoWhenCarried(String formula) {
        market.change("A", TUESDAY, "currency=EUR")
                .closes("A", WEDNESDAY, 55)
                .closes("B", MONDAY, flat(50, 3))
                .fx("EUR/USD", MONDAY, 2);
        Run run = pair(formula).run(market);
        assertThat(run.levels()).containsExactly(new double[] {100, 100, 105}, within(1e-9));
        assertThat(holding(run.day(1), "A").instrument().unit().code()).isEqualTo("USD");
        assertThat(holding(run.day(2), "A").instrument().unit().code()).isEqualTo("EUR");
        assertThat(waterfall(run.day(2))).isEqualTo("Prices 5");
        assertThat(DataChecks.run(
                        market.build(), market.data().inventory(List.of(), List.of(run.definition())), Progress.NONE))
                .isEmpty();
    }

    @Test
    void aCarriedCloseIsFlaggedAfterTenDaysAndAHaltAfterTwentySessions() {
        // The tenth day is the 18th. New York was shut on 15 January.
        assertThat(warnings(pair().run(market.closes("A", MONDAY, flat(100, 25)))))
                .satisfiesExactly(
                        stale -> assertThat(stale)
                                .startsWith("2024-01-19")
                                .contains("the close of B of 2024-01-08 is carried"),
                        halted -> assertThat(halted).startsWith("2024-02-06").contains("removal decision"));
    }

    @Test
    void aCarriedFixingIsFlaggedAfterTenDays() {
        market.instrument("A", "EUR")
                .fx("EUR/USD", MONDAY, 1)
                .closes("A", MONDAY, flat(100, 12))
                .closes("B", MONDAY, flat(50, 12));
        assertThat(warnings(pair().run(market)))
                .singleElement()
                .asString()
                .startsWith("2024-01-19")
                .contains("EUR/USD fixing of 2024-01-08");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void anAmendedTreatmentCountsForTheEventsOfItsFirstDay(boolean withDivisor) {
        market.closes("A", MONDAY, 100, 90, 45)
                .dividend("A", TUESDAY, EventType.SPECIAL_DIVIDEND, 10, "")
                .dividend("A", WEDNESDAY, EventType.SPECIAL_DIVIDEND, 45, "");
        Run run = (withDivisor ? divisor("ONE") : shares("ONE"))
                .component("A", 1)
                .returning(ReturnType.PRICE)
                .amended(WEDNESDAY, rules -> rules.specialDividends(ReturnType.PRICE))
                .run(market);
        assertThat(run.levels()).containsExactly(new double[] {100, 100, 50}, within(1e-9));
        assertThat(run.day(1).remark()).isEmpty();
        assertThat(run.day(2).remark()).startsWith("An amendment counts from this day");
    }

    @Test
    void amendedDecimalsRoundClosesAndLevelsFromTheirDay() {
        Run run = shares("ONE")
                .component("A", 1)
                .amended(WEDNESDAY, rules -> rules.priceDecimals(1).decimals(3))
                .run(market.closes("A", MONDAY, 100, 100.254, 100.254));
        assertThat(List.of(run.published(1), run.published(2))).containsExactly("100.25", "100.300");
        assertThat(run.definition().mostDecimals()).isEqualTo(3);
    }

    /** The selection day is Wednesday. */
    @ParameterizedTest
    @CsvSource({"2024-01-10, 'A 75, B 25', as amended from", "2024-01-11, 'A 50, B 50', before the amendment from"})
    void anAdjustmentFollowsTheRulesOfItsSelectionDay(String from, String expected, String note) {
        market.fundamental("A", "size", MONDAY, 3).fundamental("B", "size", MONDAY, 1);
        Run run = shares("OWN")
                .schedule(onFriday().lead(2))
                .amended(from, rules -> rules.weightedBy("size"))
                .run(market, FRIDAY);
        assertThat(weights(run, THURSDAY)).isEqualTo("A 50, B 50");
        assertThat(weights(run, FRIDAY)).isEqualTo(expected);
        assertThat(working(run, FRIDAY)).contains(note + " " + from);
    }

    @Test
    void anIndexIsBackTestedBeforeItsLaunchAndHasNoLevelAfterItsEnd() {
        Run run = pair().launch(TUESDAY).end(WEDNESDAY).run(market.closes("A", MONDAY, flat(100, 5)));
        assertThat(run.lastDate()).isEqualTo(WEDNESDAY);
        assertThat(run.hasEnded()).isTrue();
        assertThat(run.whyNoLevel(date(THURSDAY))).contains("it ended on 2024-01-10");
        assertThat(working(run, MONDAY)).contains("back-tested");
        assertThat(working(run, TUESDAY)).doesNotContain("back-tested");
        assertThat(run.day(2).remark()).contains("last level");
        assertThat(pair().end(WEDNESDAY).run(market, TUESDAY).hasEnded()).isFalse();
    }
}
