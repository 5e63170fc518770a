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
import static org.plumbline.model.testing.Fixtures.selection;
import static org.plumbline.model.testing.Fixtures.warnings;
import static org.plumbline.model.testing.Fixtures.waterfall;
import static org.plumbline.model.testing.Fixtures.weekdays;
import static org.plumbline.model.testing.Fixtures.weights;
import static org.plumbline.model.testing.Fixtures.working;
import static org.plumbline.model.testing.Indices.divisor;
import static org.plumbline.model.testing.Indices.highest;
import static org.plumbline.model.testing.Indices.inMonths;
import static org.plumbline.model.testing.Indices.onFriday;
import static org.plumbline.model.testing.Indices.pair;
import static org.plumbline.model.testing.Indices.shares;

import java.time.LocalDate;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.plumbline.model.Decimals;
import org.plumbline.model.definition.ReturnType;
import org.plumbline.model.definition.Weighting;
import org.plumbline.model.market.Decision;
import org.plumbline.model.market.EventType;
import org.plumbline.model.testing.EquityBuilder;
import org.plumbline.model.testing.MarketBuilder;
import org.plumbline.model.testing.ScheduleBuilder;
import org.plumbline.model.working.Holding;
import org.plumbline.model.working.Rebalance;

/** How components come and go between and during adjustments. A to E close at 10 for two weeks, with floats of 5 down to 1. */
class MembersTest {
    private static final EquityBuilder TOP_TWO = shares("OWN").rankings(highest("float_shares", 2));
    private static final ScheduleBuilder REWEIGHTING =
            onFriday().months().reweightMonths(1).lead(2);

    private final MarketBuilder market = new MarketBuilder();

    @BeforeEach
    void fiveShares() {
        List<String> ids = List.of("A", "B", "C", "D", "E");
        for (String id : ids)
            market.usShares(id)
                    .closes(id, MONDAY, flat(10, 10))
                    .fundamental(id, "float_shares", "2024-01-01", 5 - ids.indexOf(id));
    }

    @Test
    void aReweightingNeedsItsTriggerAndTakesALaterReplacement() {
        market.closes("A", WEDNESDAY, 15, 15, 15).action("B", THURSDAY, EventType.MERGER, 1, NONE, "A");
        EquityBuilder index = TOP_TWO.withDivisor().schedule(REWEIGHTING).removals(EquityBuilder.Removals.REPLACE);
        Run run = index.trigger(0.59).run(market);
        assertThat(weights(run, THURSDAY)).isEqualTo("A 60, C 40");
        assertThat(weights(run, FRIDAY)).isEqualTo("A 50, C 50");
        assertThat(selection(run, WEDNESDAY).reasons()).containsEntry("C", "replaced B on 2024-01-11");

        Run untriggered = index.trigger(0.6).run(market);
        assertThat(day(untriggered, FRIDAY).summary()).contains("No weight was above the trigger");
        assertThat(weights(untriggered, FRIDAY)).isEqualTo("A 60, C 40");
        assertThat(selection(untriggered, WEDNESDAY).chosen())
                .extracting(candidate -> Decimals.round(candidate.weight(), 9))
                .containsExactly(0.6, 0.4);
    }

    @Test
    void aReweightingSelectsNoOneAndDropsWhatWasSpunOff() {
        market.fundamental("E", "float_shares", TUESDAY, 99).spinOff("A", TUESDAY, 0.1, 10, "D");
        Run run = TOP_TWO.schedule(REWEIGHTING).run(market);
        assertThat(day(run, THURSDAY).holdings()).extracting(Holding::id).containsExactly("A", "B", "D");
        assertThat(weights(run, FRIDAY)).isEqualTo("A 50, B 50");
    }

    @Test
    void aReweightingByRankRanksTheMembersAfresh() {
        Run run = TOP_TWO.weightedByRank(3.0, 1.0)
                .schedule(REWEIGHTING)
                .run(market.fundamental("B", "float_shares", TUESDAY, 9));
        assertThat(weights(run, THURSDAY)).isEqualTo("A 75, B 25");
        assertThat(weights(run, FRIDAY)).isEqualTo("A 25, B 75");
    }

    @Test
    void aLeaversExitValueBuysTheBestCandidateThatIsLeftAtThePreviousPrice() {
        market.removal("C", TUESDAY, EventType.DELISTING)
                .action("B", WEDNESDAY, EventType.TAKEOVER, NONE, 12, "")
                .closes("D", WEDNESDAY, 15);
        Run run = TOP_TWO.removals(EquityBuilder.Removals.REPLACE).run(market);
        // B's 5 shares fetch 60, which buy 6 of D at 10.
        assertThat(day(run, WEDNESDAY).holdings())
                .extracting(Holding::id, Holding::shares)
                .containsExactly(tuple("A", 5.0), tuple("D", 6.0));
        assertThat(run.level(2)).isCloseTo(140, within(1e-9));
    }

    @Test
    void withNoValueOrNoCandidateALeaverIsNotReplaced() {
        market.action("B", TUESDAY, EventType.INSOLVENCY, NONE, 0, "").removal("C", TUESDAY, EventType.DELISTING);
        assertThat(weights(TOP_TWO.removals(EquityBuilder.Removals.REPLACE).run(market), TUESDAY))
                .isEqualTo("A 100");
        assertThat(weights(
                        TOP_TWO.rankings(highest("float_shares", 5))
                                .removals(EquityBuilder.Removals.REPLACE)
                                .run(market),
                        TUESDAY))
                .isEqualTo("A 33.333, D 33.333, E 33.333");
    }

    @Test
    void aPriceWeightedIndexKeepsOneShareThroughASplitAndFollowsItsList() {
        market.closes("A", TUESDAY, 6, 6, 6)
                .closes("C", WEDNESDAY, 12)
                .split("A", TUESDAY, 2)
                .list("L", "2024-01-01", "A", "B")
                .list("L", WEDNESDAY, "A", "C");
        Run run =
                divisor("OWN").weighting(Weighting.Scheme.PRICE).following("L").run(market, WEDNESDAY);
        // 16/15 after the split, and then 18/16 with C in B's place.
        assertThat(run.levels()).containsExactly(new double[] {100, 106.6666666667, 120}, within(1e-9));
        assertThat(working(run, WEDNESDAY))
                .contains("The components follow list L of 2024-01-10", "C joins: shares = 1");
    }

    @Test
    void underOneShareEachNoChildJoinsAndNoAcquirerOrSuccessorGetsMore() {
        market.spinOff("A", TUESDAY, 0.5, 4, "E")
                .closes("A", TUESDAY, flat(8, 9))
                .action("B", WEDNESDAY, EventType.MERGER, 1, NONE, "A")
                .closes("D", MONDAY, flat(40, 10));
        Run run = divisor("OWN")
                .weighting(Weighting.Scheme.PRICE)
                .rankings(highest("float_shares", 3))
                .decided(THURSDAY, Decision.Type.SUCCESSOR, "C", "D", NONE)
                .run(market);
        assertThat(day(run, FRIDAY).holdings())
                .extracting(Holding::id, Holding::shares)
                .containsExactly(tuple("A", 1.0), tuple("D", 1.0));
        assertThat(run.levels()).containsExactly(flat(100, 10), within(1e-9));
    }

    @Test
    void aListsEntrantsShareItsLeaversValueOrWaitForTheNextAdjustment() {
        market.list("L", MONDAY, "A", "B")
                .list("L", TUESDAY, "A", "C", "D")
                .list("L", WEDNESDAY, "A", "C", "D", "E")
                .list("L", THURSDAY, "A", "C")
                .list("L", FRIDAY, "A", "C", "E");
        Run run = shares("OWN").following("L").schedule(onFriday().lead(3)).run(market);
        assertThat(Stream.of(TUESDAY, WEDNESDAY, THURSDAY, FRIDAY))
                .extracting(date -> weights(run, date))
                .containsExactly(
                        "A 50, C 25, D 25", "A 50, C 25, D 25", "A 66.667, C 33.333", "A 33.333, C 33.333, E 33.333");
    }

    @Test
    void aListsEntrantBringsItsFloatOfTheDayBeforeOnceItHasAClose() {
        market.list("L", MONDAY, "A")
                .list("L", TUESDAY, "A", "B", "NEW")
                .fundamental("B", "float_shares", TUESDAY, 99)
                .usShares("NEW")
                .closes("NEW", WEDNESDAY, 10);
        EquityBuilder index =
                divisor("OWN").weighting(Weighting.Scheme.FLOAT_CAP).following("L");
        assertThatThrownBy(() -> index.run(market)).hasMessageContainingAll("NEW joins list L", "float_shares");

        Run run = index.run(market.fundamental("NEW", "float_shares", WEDNESDAY, 1));
        assertThat(weights(run, WEDNESDAY)).isEqualTo("A 55.556, B 44.444");
        assertThat(weights(run, THURSDAY)).isEqualTo("A 50, B 40, NEW 10");
    }

    @Test
    void aListThatLeavesNothingToHoldIsRefused() {
        market.list("L", MONDAY, "A").list("L", TUESDAY, "NOBODY");
        assertThatThrownBy(() -> shares("OWN").following("L").run(market))
                .hasMessageContaining("leaves no component with a price");
    }

    @Test
    void aPhasedRebalanceStartsFromTheWeightsOfTheCloseBeforeItsFirstDay() {
        market.closes("A", THURSDAY, 40, 10, 70, 10);
        Run run = pair().schedule(onFriday().phasedOver(3)).run(market);
        // From Thursday's 80% to 50% in three steps, whatever A does meanwhile.
        assertThat(weekdays(THURSDAY, 4))
                .extracting(date -> weights(run, date.toString()))
                .containsExactly("A 80, B 20", "A 70, B 30", "A 60, B 40", "A 50, B 50");
        // Friday's 100 points are 70 in A, which rises sevenfold.
        assertThat(run.level(5)).isCloseTo(520, within(1e-9));
        assertThat(run.day(5).rebalance())
                .extracting(Rebalance::dayNumber, Rebalance::dayCount)
                .containsExactly(2, 3);
    }

    @Test
    void aLeaverDuringAPhasedRebalanceIsNotBoughtBack() {
        market.list("L", MONDAY, "A").list("L", FRIDAY, "B", "C").removal("C", "2024-01-15", EventType.TAKEOVER);
        Run run = shares("OWN").list("L").schedule(onFriday().phasedOver(4)).run(market);
        assertThat(day(run, "2024-01-15").holdings()).extracting(Holding::id).containsExactly("A", "B");
        assertThat(run.levels()).containsExactly(flat(100, 10), within(1e-9));
        assertThat(weights(run, "2024-01-17")).isEqualTo("B 100");
    }

    @Test
    void aRebalanceLeavesAComponentThatIsPricedAtZeroNoShares() {
        market.usShares("BUST")
                .closes("BUST", MONDAY, flat(10, 5))
                .removal("BUST", "2024-01-16", EventType.INSOLVENCY)
                .list("L", MONDAY, "BUST")
                .list("L", FRIDAY, "A");
        Run run = shares("OWN")
                .list("L")
                .removals(EquityBuilder.Removals.STAY)
                .schedule(onFriday().phasedOver(4))
                .run(market);
        // Half of the index is in BUST when it falls to 0. The third step cannot place its quarter of the 50 that are
        // left.
        assertThat(run.level(6)).isCloseTo(50, within(1e-9));
        assertThat(holding(run.day(6), "BUST").shares()).isZero();
        assertThat(run.level(7)).isCloseTo(37.5, within(1e-9));
        assertThat(warnings(run)).singleElement().asString().contains("BUST is priced at 0", "25.00%");
    }

    @Test
    void aSuccessorTakesItsLeaversPartInAPhasedRebalance() {
        market.list("L", MONDAY, "A").list("L", FRIDAY, "B");
        Run run = shares("OWN")
                .list("L")
                .schedule(onFriday().phasedOver(4))
                .decided(FRIDAY, Decision.Type.SUCCESSOR, "B", "C", NONE)
                .run(market);
        assertThat(weights(run, "2024-01-15")).isEqualTo("A 50, C 50");
    }

    @Test
    void aDividendIsReinvestedAtTheCloseIfSoDefined() {
        market.closes("A", TUESDAY, 11, 22).dividend("A", TUESDAY, 1);
        EquityBuilder index = divisor("OWN").component("A", 1).weighting(Weighting.Scheme.FLOAT_CAP);
        Run run = index.reinvestingAtClose().run(market, WEDNESDAY);
        assertThat(run.levels()).containsExactly(new double[] {100, 120, 240}, within(1e-9));
        assertThat(waterfall(run.day(1))).isEqualTo("Prices 10, Dividends 10");
        assertThat(run.opening(0).level()).isCloseTo(100, within(1e-9));
        assertThat(index.run(market).level(1)).isCloseTo(1100 / 9.0, within(1e-9));
    }

    @Test
    void aDividendAtTheCloseIsTaxedAndTakesThatDaysFxButASpecialOneDoesNotWait() {
        market.instrument("A", "EUR", "country=DE")
                .withholding("DE", MONDAY, 25)
                .fx("EUR/USD", MONDAY, 1, 2)
                .dividend("A", TUESDAY, 4)
                .dividend("B", TUESDAY, EventType.SPECIAL_DIVIDEND, 5, "");
        EquityBuilder index = divisor("OWN").reinvestingAtClose();
        // (10 + 0.75 × 4) × 2 against 10, and 10 against 10 − 5.
        assertThat(index.component("A", 1).returning(ReturnType.NET).run(market).level(1))
                .isCloseTo(260, within(1e-9));
        assertThat(index.component("B", 1).run(market).level(1)).isCloseTo(200, within(1e-9));
    }

    @Test
    void onAFlatMarketNoReweightingReplacementOrChangeOfListMovesTheLevel() {
        Random random = new Random(13);
        List<LocalDate> dates = weekdays(MONDAY, 120);
        MarketBuilder flatMarket = new MarketBuilder().fx("EUR/USD", "2024-01-01", 1.1);
        for (int at = 0; at < dates.size(); at += 1 + random.nextInt(15)) {
            flatMarket.list(
                    "L",
                    dates.get(at).toString(),
                    IntStream.range(0, 30)
                            .filter(number -> random.nextBoolean())
                            .mapToObj(number -> "S" + number)
                            .toArray(String[]::new));
        }
        for (int number = 0; number < 30; number++) {
            String id = "S" + number;
            flatMarket
                    .instrument(id, number % 2 == 0 ? "USD" : "EUR")
                    .closes(id, MONDAY, flat(1 + random.nextInt(500), 120))
                    .fundamental(id, "float_shares", "2024-01-01", 1 + random.nextInt(999));
            if (number % 3 == 0)
                flatMarket.removal(id, dates.get(1 + random.nextInt(119)).toString(), EventType.DELISTING);
        }
        EquityBuilder own =
                shares("OWN").schedule(inMonths(4).reweightMonths(2, 3, 5, 6).lead(4));
        for (EquityBuilder weighted : List.of(
                own,
                own.withDivisor(),
                own.withDivisor().weighting(Weighting.Scheme.FLOAT_CAP),
                own.withDivisor().weighting(Weighting.Scheme.PRICE))) {
            for (EquityBuilder index : List.of(
                    weighted.following("L"),
                    weighted.removals(EquityBuilder.Removals.REPLACE).rankings(highest("float_cap_usd", 15)))) {
                Run run = index.run(flatMarket);
                assertThat(run.levels()).containsExactly(flat(100, 120), within(1e-9));
                assertThat(IntStream.range(0, 120).filter(run::hasAction).count())
                        .isGreaterThan(2);
            }
        }
    }
}
