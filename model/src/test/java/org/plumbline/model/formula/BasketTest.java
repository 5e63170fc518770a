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
import static org.plumbline.model.testing.Fixtures.day;
import static org.plumbline.model.testing.Fixtures.flat;
import static org.plumbline.model.testing.Fixtures.holding;
import static org.plumbline.model.testing.Fixtures.warnings;
import static org.plumbline.model.testing.Fixtures.waterfall;
import static org.plumbline.model.testing.Fixtures.weights;
import static org.plumbline.model.testing.Fixtures.working;
import static org.plumbline.model.testing.Indices.basket;
import static org.plumbline.model.testing.Indices.inMonths;
import static org.plumbline.model.testing.Indices.onFriday;
import static org.plumbline.model.testing.Indices.pair;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plumbline.model.Decimals;
import org.plumbline.model.calendar.Session;
import org.plumbline.model.definition.Weighting;
import org.plumbline.model.market.Decision;
import org.plumbline.model.market.EventType;
import org.plumbline.model.testing.BasketBuilder;
import org.plumbline.model.testing.MarketBuilder;
import org.plumbline.model.working.AppliedEvent;
import org.plumbline.model.working.Day;
import org.plumbline.model.working.Holding;

/** Target Real Estate §4.1. BASKET holds A in pence and B in dollars from Tuesday 2024-01-30, and rebalances on 02-01. */
class BasketTest {
    private static final BasketBuilder BASKET = basket("BASKET")
            .currency("GBP")
            .start("2024-01-30")
            .fee(0.0036)
            .schedule(inMonths(2).onBusinessDay(1).lead(5))
            .component("A", 0.5, "R", 0.006, 0.001)
            .component("B", 0.5);

    private final MarketBuilder market = new MarketBuilder()
            .instrument("A", "GBp")
            .instrument("B", "USD")
            .closes("A", "2024-01-30", 200, 210, 210, 210)
            .closes("B", "2024-01-30", 50, 50, 55, 55)
            .fx("USD/GBP", "2024-01-30", 0.8, 0.75)
            .rates("R", "2024-01-30", 3);

    /** For baskets that start on the usual Monday. */
    private final MarketBuilder dollars = new MarketBuilder().usShares("A", "B");

    @Test
    void followsSection41() {
        // NOSH: A 0.5, and B 50 / (0.8 × 100) = 0.625.
        // 01-31: profit 0.5 × 5; funding 0.5 × 100 × 3.6% / 360 = 0.005; fee 0.001. The dollar's fall does nothing.
        // 02-01: profit 0.625 × 10 × 0.75; funding 0.00525; fee 0.00102494. A is bought up from 52.5 to 53.58761253.
        // 02-02: funding 0.005358761253; fee 0.0010717522506; and yesterday's trade costs 0.00108761253.
        assertThat(BASKET.run(market).levels())
                .containsExactly(new double[] {100, 102.494, 107.17522506, 107.1677069339664}, within(1e-10));
    }

    @Test
    void theWaterfallNamesEachCause() {
        assertThat(day(BASKET.run(market), "2024-01-31").waterfall())
                .extracting(Day.Change::label, change -> Decimals.round(change.points(), 9) + 0.0)
                .containsExactly(
                        tuple("Prices", 2.5),
                        tuple("FX", 0.0),
                        tuple("Dividends", 0.0),
                        tuple("Replication cost", -0.005),
                        tuple("Transaction cost", 0.0),
                        tuple("Fee", -0.001),
                        tuple("Rounding", 0.0));
    }

    @Test
    void carryingTheRoundedLevelIsASwitch() {
        // 102.49 + 4.6875 − 0.00525 − 0.0010249 = 107.1712251
        assertThat(BASKET.carryRounded().run(market, "2024-02-01").levels()).containsExactly(100, 102.49, 107.17);
    }

    @Test
    void aSuccessorRateAppliesFromItsDate() {
        market.rates("NEW", "2024-01-30", 1, 6);
        Run run = BASKET.decided("2024-01-31", Decision.Type.RATE_SUCCESSOR, "R", "NEW", 0.6)
                .run(market, "2024-02-01");
        // The funding of 02-01 doubles to 0.5 × 105 × 7.2% / 360.
        assertThat(run.levels()).containsExactly(new double[] {100, 102.494, 107.16997506}, within(1e-10));
        assertThat(working(run, "2024-02-01")).contains("it is NEW plus 0.6 points");
    }

    @Test
    void aRateThatHasEndedIsCarriedAndFlagged() {
        Run run = BASKET.run(market.closes("A", "2024-02-05", flat(210, 10)));
        // Friday 02-09 is the tenth day. The level of Tuesday is the first to read a later one.
        assertThat(warnings(run))
                .anySatisfy(warning -> assertThat(warning)
                        .startsWith("2024-02-12")
                        .contains("the R fixing of 2024-01-30 is carried", "rate_successor"));
        assertThat(working(run, "2024-02-16")).contains("stale: carried for 16 days");
    }

    @Test
    void defaultWeightsAreScaledOverWhatIsNotRemoved() {
        assertThat(weights(BASKET.run(market.removal("B", "2024-02-01", EventType.MERGER)), "2024-02-01"))
                .isEqualTo("A 100");
    }

    @Test
    void saysWhatToDoAboutAComponentWithoutAClose() {
        assertThatThrownBy(() -> BASKET.start("2024-01-29").run(market))
                .hasMessageContainingAll("2024-01-29", "for A, B", "Import a prices file", "start later");
    }

    @Test
    void explainsEachFormulaWithItsSectionAndEachInputWithItsRow() {
        Run run = BASKET.run(market);
        assertThat(run.published(1)).isEqualTo("102.49");
        assertThat(working(run, "2024-01-31"))
                .contains(
                        "[§4.1]",
                        "= 100 + 2.5 − 0.005 − 0 − 0.001",
                        "Close on 2024-01-31, GBp = 210  <- prices.csv, row 3 (import 1)");
    }

    @Test
    void keepsItsValueAcrossAChangeOfCurrency() {
        double[] before = BASKET.run(market).levels();
        // 55 dollars at 0.75 are 4,125 pence.
        market.change("B", "2024-02-01", "currency=GBp").closes("B", "2024-02-01", 4125, 4125);
        assertThat(BASKET.run(market).levels()).containsExactly(before, within(1e-9));
        assertThat(day(BASKET.run(market), "2024-02-01").events())
                .extracting(AppliedEvent::id)
                .containsExactly("B");
    }

    @Test
    void approvedWeightsMoveWithADisruptedRebalance() {
        Run run = BASKET.approved("2024-02-01", Map.of("A", 0.52, "B", 0.48))
                .decided("2024-02-01", Decision.Type.MARKET_DISRUPTION, "")
                .run(market);
        assertThat(holding(day(run, "2024-02-02"), "A").weight()).isCloseTo(0.52, within(1e-12));
    }

    @Test
    void approvedWeightsCountOnTheirOwnDayAlone() {
        BasketBuilder monthly =
                BASKET.schedule(inMonths(2, 3).onBusinessDay(1)).approved("2024-02-01", Map.of("A", 0.7, "B", 0.3));
        Run run = monthly.run(market, "2024-03-01");
        assertThat(weights(run, "2024-02-01")).isEqualTo("A 70, B 30");
        assertThat(weights(run, "2024-03-01")).isEqualTo("A 50, B 50");
        assertThat(weights(monthly.weighting(Weighting.Scheme.FIXED).run(market), "2024-02-01"))
                .isEqualTo("A 50, B 50");
    }

    @Test
    void approvedWeightsOfAFormerComponentAreRefused() {
        assertThatThrownBy(() -> BASKET.approved("2024-02-01", Map.of("A", 0.5, "GONE", 0.5))
                        .run(market))
                .hasMessageContainingAll("2024-02-01", "GONE");
    }

    @Test
    void theProFormaIsTheApprovedWeightsAtTodaysPrices() {
        List<Holding> coming = BASKET.approved("2024-02-01", Map.of("A", 0.25, "B", 0.75))
                .run(market)
                .proForma(1);
        assertThat(weights(coming)).isEqualTo("A 25, B 75");
        // 0.25 × 102.494 / 105, and 0.75 × 102.494 / (0.75 × 100).
        assertThat(coming.stream().mapToDouble(Holding::shares).toArray())
                .containsExactly(new double[] {0.2440333333, 1.02494}, within(1e-9));
    }

    /** Friday's rate and a spread of 0.6% run for three days on 100 points, and so does a fee of 0.36%, which takes 0.003. */
    @ParameterizedTest
    @CsvSource({"3, 99.967", "-0.6, 99.997", "-4.2, 100.027"})
    void costsAccrueOverAWeekendAtTheRateOfTheDayBeforeWithNoFloor(double percent, double level) {
        dollars.closes("A", FRIDAY, 10, 10).rates("R", FRIDAY, percent, 50);
        Run run = basket("ONE")
                .start(FRIDAY)
                .fee(0.0036)
                .component("A", 1, "R", 0.006, 0)
                .run(dollars);
        assertThat(run.level(1)).isCloseTo(level, within(1e-10));
    }

    @Test
    void aShortPositionCostsAsMuchToHoldAsALongOne() {
        dollars.closes("A", MONDAY, 100, 110).closes("B", MONDAY, 100, 120);
        Run run = basket("SHORT")
                .component("A", 1.5, "", 0.036, 0)
                .component("B", -0.5, "", 0.036, 0)
                .run(dollars);
        // A gives 15 and B takes 10. Holding 150 + 50 points costs 200 × 3.6% / 360.
        assertThat(run.level(1)).isCloseTo(104.98, within(1e-10));
    }

    @Test
    void fxScalesTheDaysProfitAndCostsAndNothingElse() {
        dollars.instrument("A", "EUR").closes("A", MONDAY, 100, 110).fx("EUR/USD", MONDAY, 1, 1.2);
        Day day = basket("ONE").component("A", 1, "", 0.036, 0).run(dollars).day(1);
        // A profit of 10 euros and a cost of 0.01, both at 1.2.
        assertThat(day.level()).isCloseTo(111.988, within(1e-10));
        assertThat(waterfall(day)).isEqualTo("Prices 10, FX 2, Replication cost -0.012");
    }

    @Test
    void buyingAndSellingAreChargedOnceOnTheNextDayAtItsFx() {
        dollars.instrument("B", "EUR")
                .fx("EUR/USD", MONDAY, flat(1, 5, 2))
                .closes("A", MONDAY, flat(100, 4, 120, 120, 120))
                .closes("B", MONDAY, flat(100, 7));
        Run run = basket("PAIR")
                .schedule(onFriday())
                .component("A", 0.5, "", 0, 0.01)
                .component("B", 0.5, "", 0, 0.02)
                .run(dollars);
        // Friday sells 5 of A for 0.05 and buys 5 of B for 0.10 euros, which are 0.20 dollars on Monday.
        assertThat(run.levels()).containsExactly(flat(100, 4, 110, 109.75, 109.75), within(1e-10));
        assertThat(day(run, FRIDAY).rebalance().cost()).isCloseTo(0.15, within(1e-10));
        assertThat(day(run, FRIDAY).rebalance().turnover()).isCloseTo(5 / 110.0, within(1e-10));
        assertThat(waterfall(run.day(5))).isEqualTo("Transaction cost -0.25");
    }

    @Test
    void aDividendIsReinvestedInItsPayerAtTheClose() {
        dollars.closes("A", MONDAY, 100, 95, 190)
                .closes("B", MONDAY, flat(100, 3))
                .dividend("A", TUESDAY, 10)
                .withholding("US", MONDAY, 30);
        Run run = pair("basket").run(dollars);
        // TRICCL goes to (95 + 10) / 100 × 100, with no tax, and then doubles.
        assertThat(run.levels()).containsExactly(new double[] {100, 102.5, 155}, within(1e-10));
        assertThat(waterfall(run.day(1))).isEqualTo("Prices -2.5, Dividends 5");
        assertThat(List.of(run.hasDividend(1), run.hasAction(1), run.hasDividend(2)))
                .containsExactly(true, false, false);
    }

    @Test
    void aDividendAfterASplitOnAHolidayIsPaidOnTheNewShares() {
        dollars.closes("A", MONDAY, 100, NONE, 49)
                .closes("B", MONDAY, flat(1, 3))
                .split("A", TUESDAY, 2)
                .dividend("A", WEDNESDAY, 3)
                .session("OWN", TUESDAY, Session.CLOSED);
        // (49 × 2 + 3 × 2) / 100 on half of the index.
        assertThat(pair("basket").open("OWN").run(dollars).levels())
                .containsExactly(new double[] {100, 102}, within(1e-10));
    }

    @Test
    void aComponentThatListsLaterStartsAt100OnItsFirstClose() {
        dollars.closes("A", MONDAY, flat(10, 6)).closes("B", THURSDAY, 40, 50, 55);
        Run run = basket("LATE")
                .schedule(onFriday())
                .component("A", 1)
                .component("B", 0)
                .approved(FRIDAY, Map.of("A", 0.5, "B", 0.5))
                .run(dollars);
        assertThat(holding(day(run, FRIDAY), "B").price()).isCloseTo(125, within(1e-10));
        assertThat(run.levels()).containsExactly(flat(100, 5, 105), within(1e-10));
    }

    @Test
    void aRemovedComponentStaysAtItsLastPriceUntilARebalance() {
        dollars.closes("A", MONDAY, 100, 110, 300)
                .closes("B", MONDAY, flat(100, 5))
                .removal("A", TUESDAY, EventType.TAKEOVER);
        Run run = basket("PAIR")
                .schedule(onFriday())
                .component("A", 0.5)
                .component("B", 0.5)
                .run(dollars);
        assertThat(run.levels()).containsExactly(new double[] {100, 105, 105, 105, 105}, within(1e-10));
        assertThat(run.day(1).events()).extracting(AppliedEvent::terms).containsExactly("takeover");
        assertThat(day(run, FRIDAY).rebalance().leavers()).containsExactly("A");
    }

    @Test
    void anAmendedFeeCountsForTheWholeAccrualThatEndsUnderIt() {
        dollars.closes("A", THURSDAY, 10, 10, 10);
        Run run = basket("ONE")
                .start(THURSDAY)
                .component("A", 1)
                .amended("2024-01-14", rules -> rules.fee(0.036))
                .run(dollars);
        assertThat(run.levels()).containsExactly(new double[] {100, 100, 99.97}, within(1e-10));
    }

    @Test
    void aLevelOfZeroOrLessStopsTheCalculation() {
        dollars.closes("A", MONDAY, 100, 100).closes("B", MONDAY, 100, 200);
        assertThatThrownBy(() ->
                        basket("SHORT").component("A", 2).component("B", -1).run(dollars))
                .isInstanceOf(Stopped.class)
                .hasMessageContainingAll("2024-01-09", "the level would be 0");
    }
}
