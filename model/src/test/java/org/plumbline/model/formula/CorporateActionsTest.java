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
import static org.plumbline.model.testing.Fixtures.weights;
import static org.plumbline.model.testing.Fixtures.working;
import static org.plumbline.model.testing.Indices.divisor;
import static org.plumbline.model.testing.Indices.onFriday;
import static org.plumbline.model.testing.Indices.pair;
import static org.plumbline.model.testing.Indices.shares;

import java.time.LocalDate;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.model.Decimals;
import org.plumbline.model.definition.ReturnType;
import org.plumbline.model.market.EventType;
import org.plumbline.model.testing.EquityBuilder;
import org.plumbline.model.testing.IndexBuilder;
import org.plumbline.model.testing.MarketBuilder;
import org.plumbline.model.working.AppliedEvent;
import org.plumbline.model.working.Day;
import org.plumbline.model.working.Holding;

/** PAIR starts with 0.5 shares each of A and B at 100; with a divisor, with 500,000 each and a divisor of 1,000,000. */
class CorporateActionsTest {
    private final MarketBuilder market =
            new MarketBuilder().usShares("A", "B", "C").closes("A", MONDAY, 100).closes("B", MONDAY, 100, 100);

    @ParameterizedTest(name = "{0} {1} {2}")
    @CsvSource(delimiter = '|', textBlock = """
            # action          | r    | s   | P′  | shares formula | divisor formula's shares | divisor
            SPLIT             | 2    | NaN | 50  | 1              | 1000000                  | 1000000
            STOCK_DIVIDEND    | 0.25 | NaN | 80  | 0.625          | 625000                   | 1000000
            CAPITAL_REDUCTION | 4    | NaN | 400 | 0.125          | 125000                   | 1000000
            RIGHTS            | 0.25 | 60  | 92  | 0.543478       | 625000                   | 1075000
            RIGHTS            | 0.25 | 100 | 100 | 0.5            | 500000                   | 1000000
            BUYBACK           | 0.2  | 120 | 95  | 0.526316       | 400000                   | 880000
            BUYBACK           | 0.2  | 100 | 100 | 0.5            | 500000                   | 1000000
            SPIN_OFF          | 0.5  | 40  | 80  | 0.625          | 625000                   | 1000000
            """)
    void anActionAtItsTheoreticalPriceKeepsTheLevel(
            EventType type,
            double ratio,
            double price,
            double exPrice,
            double shares,
            double indexShares,
            double divisor) {
        market.action("A", TUESDAY, type, ratio, price, type == EventType.SPIN_OFF ? "C" : "");

        Day byShares = day(pair().shareDecimals(6).reinvestingSpinOffs().run(market), TUESDAY);
        assertThat(holding(byShares, "A").price()).isCloseTo(exPrice, within(1e-9));
        assertThat(holding(byShares, "A").shares()).isEqualTo(shares);
        assertThat(byShares.level()).isCloseTo(100, within(1e-4));

        Day byDivisor = day(pair().withDivisor().reinvestingSpinOffs().run(market), TUESDAY);
        assertThat(holding(byDivisor, "A").shares()).isCloseTo(indexShares, within(1e-6));
        assertThat(byDivisor.divisor()).isCloseTo(divisor, within(1e-6));
        assertThat(byDivisor.level()).isCloseTo(100, within(1e-9));
    }

    @Test
    void theDividendDisadvantageCountsUnlessTheDefinitionSaysNot() {
        market.rights("A", TUESDAY, 0.25, 60, 10);
        assertThat(holding(pair().run(market).day(1), "A").price()).isCloseTo(94, within(1e-9));
        assertThat(holding(pair().withoutDividendDisadvantage().run(market).day(1), "A")
                        .price())
                .isCloseTo(92, within(1e-9));
    }

    @Test
    void theDividendDisadvantageCanPutARightsIssueOutOfTheMoney() {
        market.rights("A", TUESDAY, 0.25, 95, 10);
        Holding held = holding(pair("divisor").run(market).day(1), "A");
        assertThat(new double[] {held.price(), held.shares()}).containsExactly(100, 500_000);
    }

    /** A pays 10 and falls to 90; the tax is 20%. By shares the level is 50 + 45 × 100 / (100 − 10c), and by divisor 95 / (1 − 0.05c). */
    @ParameterizedTest
    @CsvSource({
        "GROSS, GROSS, REGULAR_DIVIDEND, 100, 100",
        "NET, GROSS, REGULAR_DIVIDEND, 98.913043, 98.958333",
        "NET, GROSS, SPECIAL_DIVIDEND, 98.913043, 98.958333",
        "GROSS, NET, SPECIAL_DIVIDEND, 100, 100",
        "PRICE, GROSS, REGULAR_DIVIDEND, 95, 95",
        "PRICE, GROSS, SPECIAL_DIVIDEND, 100, 100",
        "PRICE, NET, SPECIAL_DIVIDEND, 98.913043, 98.958333",
        "PRICE, PRICE, SPECIAL_DIVIDEND, 95, 95",
        "PRICE, PRICE, RETURN_OF_CAPITAL, 95, 95"
    })
    void theCorrectionFactorFollowsReturnTypeAndDividendType(
            ReturnType returnType, ReturnType special, EventType type, double byShares, double byDivisor) {
        market.closes("A", TUESDAY, 90)
                .dividend("A", TUESDAY, type, 10, "")
                .withholding("US", "2000-01-01", 20)
                .withholding("US", WEDNESDAY, 50);
        EquityBuilder index = pair().returning(returnType).specialDividends(special);
        assertThat(index.run(market).level(1)).isCloseTo(byShares, within(1e-6));
        assertThat(index.withDivisor().run(market).level(1)).isCloseTo(byDivisor, within(1e-6));
    }

    @Test
    void aWithholdingRateCountsFromTheExDateItself() {
        market.closes("A", TUESDAY, 90)
                .dividend("A", TUESDAY, 10)
                .withholding("US", MONDAY, 0)
                .withholding("US", TUESDAY, 100);
        assertThat(pair().returning(ReturnType.NET).run(market).level(1)).isCloseTo(95, within(1e-9));
    }

    @Test
    void aNetIndexNeverAssumesThatThereIsNoTax() {
        market.closes("A", TUESDAY, 90).dividend("A", TUESDAY, 10);
        IndexBuilder<?> net = pair("divisor").returning(ReturnType.NET);
        assertThatThrownBy(() -> net.run(market))
                .hasMessageContainingAll("2024-01-09", "none for US", "Import a withholding file");
        assertThatThrownBy(() -> net.run(market.instrument("A", "USD"))).hasMessageContaining("has no country");
    }

    @Test
    void aDividendInAnotherCurrencyIsConvertedOnTheDayBeforeItsExDate() {
        market.dividend("A", TUESDAY, EventType.REGULAR_DIVIDEND, 10, "EUR");
        assertThatThrownBy(() -> pair().run(market))
                .hasMessageContainingAll("needs converting", "EUR/USD", "2024-01-08");
        market.fx("EUR/USD", MONDAY, 2, 3);
        assertThat(holding(pair().run(market).day(1), "A").price()).isCloseTo(80, within(1e-9));
    }

    @Test
    void theDivisorTakesADaysEventsTogetherAtThePreviousDaysFx() {
        market.instrument("A", "EUR")
                .fx("EUR/USD", MONDAY, 2, 4)
                .dividend("A", TUESDAY, 10)
                .rights("B", TUESDAY, 0.25, 60, NONE);
        // 250,000 A pay 10 euros at 2, and 500,000 B bring 0.25 × 60: ΔM is 7.5 − 5 million, on 100 million.
        Day day = pair("divisor").run(market).day(1);
        assertThat(day.divisor()).isCloseTo(1_025_000, within(1e-6));
        // (250,000 × 90 × 4 + 625,000 × 100) / 1,025,000.
        assertThat(day.level()).isCloseTo(148.780488, within(1e-6));
    }

    @Test
    void anEventOfAWeekendAppliesOnMondayAndOneOfTheStartDateNotAtAll() {
        market.closes("A", MONDAY, flat(100, 5, 50)).split("A", MONDAY, 10).split("A", "2024-01-13", 2);
        Run run = pair().run(market);
        assertThat(run.levels()).containsExactly(flat(100, 6), within(1e-9));
        assertThat(IntStream.range(0, 6).filter(run::hasAction)).containsExactly(5);
        assertThat(run.day(5).events())
                .extracting(
                        AppliedEvent::priceBefore,
                        AppliedEvent::priceAfter,
                        AppliedEvent::sharesBefore,
                        AppliedEvent::sharesAfter)
                .containsExactly(tuple(100.0, 50.0, 0.5, 1.0));
    }

    @ParameterizedTest
    @ValueSource(strings = {"shares", "divisor"})
    void aSpunOffChildJoinsAtItsStatedWorthUntilItsFirstClose(String formula) {
        market.closes("A", MONDAY, 100, 80, 80, 80)
                .closes("B", MONDAY, flat(100, 4))
                .closes("C", THURSDAY, 44)
                .spinOff("A", TUESDAY, 0.5, 40, "C");
        Run run = pair(formula).run(market);
        assertThat(run.levels()).containsExactly(new double[] {100, 100, 100, 101}, within(1e-9));
        assertThat(weights(run, TUESDAY)).isEqualTo("A 40, B 50, C 10");
    }

    @Test
    void aSpunOffChildLeavesAtTheNextAdjustment() {
        market.closes("B", MONDAY, flat(100, 5)).spinOff("A", TUESDAY, 0.5, 40, "C");
        assertThat(day(pair().schedule(onFriday()).run(market), FRIDAY)
                        .rebalance()
                        .leavers())
                .containsExactly("C");
    }

    @Test
    void aDistributionOfAComponentsStockAddsToItsShares() {
        assertThat(weights(pair().run(market.spinOff("A", TUESDAY, 0.2, 100, "B")), TUESDAY))
                .isEqualTo("A 40, B 60");
    }

    @Test
    void aChildIsWorthItsPriceInItsOwnCurrencyOrElseItsParents() {
        market.instrument("C", "EUR")
                .fx("EUR/USD", MONDAY, 2)
                .spinOff("A", TUESDAY, 0.5, 40, "C")
                .spinOff("B", TUESDAY, 0.5, 40, "NEW");
        Run run = pair().reinvestingSpinOffs().run(market);
        // A goes ex at 100 − 0.5 × 80. B goes ex at 100 − 0.5 × 40, so that its half share becomes 0.625.
        assertThat(holding(run.day(1), "A").price()).isCloseTo(60, within(1e-9));
        assertThat(holding(run.day(1), "B").shares()).isCloseTo(0.625, within(1e-9));
        assertThatThrownBy(() -> pair().run(market))
                .hasMessageContainingAll("NEW is spun off by B", "its currency is unknown");
        assertThat(warnings(run)).singleElement().asString().contains("NEW, spun off by B, is in no instruments file");
    }

    @ParameterizedTest(name = "{0} {3}")
    @CsvSource(delimiter = '|', textBlock = """
            # removal  | r   | s   | into | level | B's shares
            DELISTING  | NaN | NaN | ''   | 100   | 1
            TAKEOVER   | NaN | 120 | ''   | 110   | 1.1
            INSOLVENCY | NaN | 0   | ''   | 50    | 0.5
            MERGER     | 0.8 | NaN | B    | 100   | 1
            MERGER     | 0.8 | NaN | GONE | 100   | 1
            """)
    void aRemovedComponentLeavesAtItsExitPrice(
            EventType type, double ratio, double price, String acquirer, double level, double shares) {
        market.closes("A", TUESDAY, 999).action("A", TUESDAY, type, ratio, price, acquirer);
        Day day = day(pair().run(market), TUESDAY);
        assertThat(day.level()).isCloseTo(level, within(1e-9));
        assertThat(day.holdings())
                .singleElement()
                .satisfies(held -> assertThat(held.shares()).isCloseTo(shares, within(1e-9)));
        assertThat(pair("divisor").run(market).level(1)).isCloseTo(level, within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void anAcquirerGainsSharesBeforeTheRestIsSpread(boolean withDivisor) {
        market.closes("C", MONDAY, 100, 100).action("A", TUESDAY, EventType.MERGER, 0.5, NONE, "B");
        Run run = (withDivisor ? divisor("ALL") : shares("ALL")).run(market);
        // B holds 1.5 shares for each of C's.
        assertThat(weights(run, TUESDAY)).isEqualTo("B 60, C 40");
        assertThat(run.level(1)).isCloseTo(100, within(1e-9));
    }

    @Test
    void theLastComponentCannotLeave() {
        market.removal("A", TUESDAY, EventType.DELISTING).removal("B", TUESDAY, EventType.NATIONALISATION);
        assertThatThrownBy(() -> pair().run(market, TUESDAY))
                .hasMessageContainingAll("B leaves", "no component is left");
    }

    @Test
    void aRemovedComponentThatStaysIgnoresLaterClosesAndEvents() {
        market.closes("A", MONDAY, 100, 110, 300)
                .closes("B", MONDAY, flat(100, 3))
                .removal("A", TUESDAY, EventType.TAKEOVER)
                .split("A", WEDNESDAY, 2);
        Run run = pair().removals(EquityBuilder.Removals.STAY).run(market);
        assertThat(run.levels()).containsExactly(new double[] {100, 105, 105}, within(1e-9));
        assertThat(warnings(run)).singleElement().asString().contains("after its removal");
        assertThat(holding(run.day(2), "A").note()).isEqualTo("carried from 2024-01-09, held since its removal");
    }

    @Test
    void anInsolventShareIsWorthNothingAfterASessionWithoutAClose() {
        // No close on Wednesday, a session. None on Monday the 15th, a holiday.
        market.closes("A", MONDAY, 100, 20, NONE, 10, 8)
                .closes("B", MONDAY, flat(100, 7))
                .removal("A", TUESDAY, EventType.INSOLVENCY);
        for (IndexBuilder<?> index : List.of(
                pair("basket"),
                pair().removals(EquityBuilder.Removals.STAY),
                pair().withDivisor().removals(EquityBuilder.Removals.STAY))) {
            assertThat(index.run(market).levels())
                    .containsExactly(new double[] {100, 60, 50, 55, 54, 54, 50}, within(1e-9));
        }
    }

    @Test
    void withoutACalendarEveryWeekdayIsASessionOfAnInsolventShare() {
        market.instrument("A", "USD")
                .closes("A", MONDAY, flat(100, 5))
                .closes("B", MONDAY, flat(100, 6))
                .removal("A", TUESDAY, EventType.INSOLVENCY);
        Run run = pair().removals(EquityBuilder.Removals.STAY).run(market);
        assertThat(run.levels()).containsExactly(flat(100, 5, 50), within(1e-9));
        assertThat(warnings(run)).singleElement().asString().contains("has no calendar");
    }

    @Test
    void anEventDayShowsTheDivisorBeforeAndAfterAndThatTheLevelIsKept() {
        market.closes("A", TUESDAY, 95).rights("A", TUESDAY, 0.25, 60, NONE);
        assertThat(working(pair("divisor").run(market), TUESDAY))
                .contains(
                        "shares from 500000 to = 625000",
                        "Divisor, from 1000000 to = 1075000",
                        "the events alone leave it unchanged",
                        "actions.csv, row 2 (import 1)");
    }

    @Test
    void theWaterfallSeparatesPricesFxAndDividends() {
        market.instrument("A", "EUR")
                .fx("EUR/USD", MONDAY, 1, 1.1)
                .closes("A", TUESDAY, 110)
                .dividend("B", TUESDAY, 20);
        Day day = pair().run(market).day(1);
        // A's 50 points gain 5 by its price and 5.5 by the euro. B's 0.625 shares rise from 80 ex dividend to 100.
        assertThat(day.level()).isCloseTo(123, within(1e-9));
        assertThat(day.contributions())
                .extracting(part -> Decimals.round(part.points(), 9))
                .containsExactly(10.5, 12.5);
        assertThat(day.waterfall())
                .filteredOn(bar -> bar.label().equals("FX"))
                .singleElement()
                .satisfies(bar -> assertThat(bar.points()).isCloseTo(5.5, within(1e-9)));
    }

    /** Whatever events come, a total-return level stays put while prices are the theoretical ones. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5})
    void eventsAloneLeaveATotalReturnLevelUnchanged(int seed) {
        Random random = new Random(seed);
        // With no further close, every price is the theoretical one.
        MarketBuilder eventful = new MarketBuilder()
                .usShares("A", "B", "C")
                .closes("A", MONDAY, 100)
                .closes("B", MONDAY, 130);
        for (String exDate : date(TUESDAY)
                .datesUntil(date("2024-02-09"))
                .map(LocalDate::toString)
                .toList()) {
            for (String id : List.of("A", "B")) {
                if (random.nextInt(12) == 0) eventful.split(id, exDate, 1.25);
                if (random.nextInt(12) == 0) eventful.action(id, exDate, EventType.STOCK_DIVIDEND, 0.1, NONE, "");
                if (random.nextInt(12) == 0) eventful.action(id, exDate, EventType.CAPITAL_REDUCTION, 1.5, NONE, "");
                if (random.nextInt(12) == 0) eventful.rights(id, exDate, 0.3, 60, NONE);
                if (random.nextInt(12) == 0) eventful.action(id, exDate, EventType.BUYBACK, 0.05, 150, "");
                if (random.nextInt(12) == 0) eventful.spinOff(id, exDate, 0.2, 5, "C");
                for (EventType type : List.of(EventType.REGULAR_DIVIDEND, EventType.SPECIAL_DIVIDEND)) {
                    if (random.nextInt(6) == 0) eventful.dividend(id, exDate, type, (1 + random.nextInt(9)) / 10.0, "");
                }
            }
        }
        for (IndexBuilder<?> index : List.of(pair("basket"), pair(), pair().reinvestingSpinOffs(), pair("divisor"))) {
            assertThat(index.run(eventful, "2024-02-09").levels()).containsExactly(flat(100, 25), within(1e-9));
        }
    }
}
