package org.plumbline.model.review.internal.compliance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.plumbline.model.testing.Fixtures.FRIDAY;
import static org.plumbline.model.testing.Fixtures.MONDAY;
import static org.plumbline.model.testing.Fixtures.TUESDAY;
import static org.plumbline.model.testing.Fixtures.WEDNESDAY;
import static org.plumbline.model.testing.Fixtures.date;
import static org.plumbline.model.testing.Fixtures.flat;
import static org.plumbline.model.testing.Indices.divisor;
import static org.plumbline.model.testing.Indices.highest;
import static org.plumbline.model.testing.Indices.onFriday;
import static org.plumbline.model.testing.Indices.overlay;
import static org.plumbline.model.testing.Indices.screen;
import static org.plumbline.model.testing.Indices.shares;
import static org.plumbline.model.testing.Indices.volatilityTarget;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.plumbline.model.definition.SelectionRules;
import org.plumbline.model.definition.WeightLimits;
import org.plumbline.model.definition.Weighting;
import org.plumbline.model.definition.internal.SelectionParty;
import org.plumbline.model.formula.Run;
import org.plumbline.model.market.EventType;
import org.plumbline.model.review.internal.compliance.LimitLine.Result;
import org.plumbline.model.testing.EquityBuilder;
import org.plumbline.model.testing.IndexBuilder;
import org.plumbline.model.testing.MarketBuilder;
import org.plumbline.model.testing.RandomMarket;

/**
 * A, B and C have sizes of 6, 2 and 2, so a cap of 40% gives 40, 30 and 30. They are selected on Thursday and rebalanced on Friday. All close
 * at 100 until A goes to 125 on Friday and to 150 on the Monday after.
 */
class ComplianceTest {
    private static final String NEXT_MONDAY = "2024-01-15";
    private static final String FIRST = "2024-01-01";

    private final MarketBuilder market = new MarketBuilder()
            .usShares("A", "B")
            .instrument("C", "USD", "country=CA")
            .closes("A", FIRST, flat(100, 9, 125, 150))
            .closes("B", FIRST, flat(100, 11))
            .closes("C", FIRST, flat(100, 11))
            .fundamental("A", "size", FIRST, 6)
            .fundamental("B", "size", FIRST, 2)
            .fundamental("C", "size", FIRST, 2);

    private static EquityBuilder capped() {
        return divisor("CAPPED").weightedBy("size").cap(0.4).schedule(onFriday().lead(1));
    }

    private static EquityBuilder party() {
        return divisor("PARTY")
                .weighting(Weighting.Scheme.SUBMITTED)
                .schedule(onFriday().lead(1))
                .approved(MONDAY, Map.of("A", 0.4, "B", 0.3, "C", 0.3));
    }

    private List<LimitLine> lines(IndexBuilder<?> index, String from, String to) {
        return Compliance.of(index.run(market), date(from), date(to)).lines();
    }

    private List<LimitLine> lines(IndexBuilder<?> index) {
        return lines(index, TUESDAY, "2024-12-31");
    }

    private static List<String> shown(List<LimitLine> lines) {
        return lines.stream()
                .map(line -> String.join(
                        " | ",
                        line.limit(),
                        line.bound(),
                        line.whenSet(),
                        line.after(),
                        line.atEnd(),
                        line.result().name()))
                .toList();
    }

    @Test
    void weightsThatWereFixedEarlierDriftPastTheCapByTheRebalance() {
        // 40 × 1.25 = 50 of 110, and 40 × 1.5 = 60 of 120.
        List<LimitLine> lines = lines(capped().fixedOnSelection(true));
        assertThat(shown(lines))
                .containsExactly("Largest weight | at most 40% | 40.00%, A | 45.45%, A | 50.00%, A | DRIFTED");
        assertThat(lines.get(0).note()).contains("fixed on 2024-01-11", "no breach");
        assertThat(lines.get(0).heldTo()).isEqualTo(NEXT_MONDAY);
    }

    @Test
    void weightsThatAreImplementedAsWorkedOutDriftOnlyAfterwards() {
        // 40 × 150 / 125 = 48 of 108.
        assertThat(shown(lines(capped())))
                .containsExactly("Largest weight | at most 40% | 40.00%, A | 40.00%, A | 44.44%, A | DRIFTED");
        assertThat(shown(lines(capped(), TUESDAY, FRIDAY)))
                .containsExactly("Largest weight | at most 40% | 40.00%, A | 40.00%, A | 40.00%, A | MET");
    }

    @Test
    void anEarlierRebalanceEndsBeforeTheTradesOfTheNext() {
        assertThat(shown(lines(capped(), MONDAY, FRIDAY)).get(0))
                .endsWith("40.00%, A | 40.00%, A | 45.45%, A | DRIFTED");
    }

    @Test
    void aPeriodWithoutARebalanceHasTheOneWhoseWeightsItHeld() {
        assertThat(lines(capped(), NEXT_MONDAY, NEXT_MONDAY)).singleElement().satisfies(line -> {
            assertThat(line.rebalance()).isEqualTo(FRIDAY);
            assertThat(line.atEnd()).isEqualTo("44.44%, A");
        });
        assertThat(lines(capped(), "2024-01-16", "2024-12-31")).isEmpty();
    }

    @Test
    void eachRebalanceIsHeldToTheRulesOfItsSelectionDay() {
        assertThat(lines(capped().amended(WEDNESDAY, rules -> rules.cap(0.5)), MONDAY, FRIDAY))
                .extracting(LimitLine::bound)
                .containsExactly("at most 40%", "at most 50%");
        assertThat(lines(capped().amended(FRIDAY, rules -> rules.cap(0.35))))
                .extracting(LimitLine::bound)
                .containsExactly("at most 40%");
    }

    @Test
    void aPhasedRebalanceIsJudgedAtItsLastClose() {
        EquityBuilder phased =
                capped().schedule(onFriday().lead(1).phasedOver(2)).amended(WEDNESDAY, rules -> rules.cap(0.36));
        assertThat(shown(lines(phased)))
                .containsExactly("Largest weight | at most 36% | 36.00%, A | 36.00%, A | 36.00%, A | MET");
        // Half way from Thursday's 40% to 36%.
        List<LimitLine> halfWay = lines(phased, TUESDAY, FRIDAY);
        assertThat(shown(halfWay)).containsExactly("Largest weight | at most 36% | 36.00%, A |  | 38.00%, A | DRIFTED");
        assertThat(halfWay.get(0).note()).contains("not fully phased in by 2024-01-12");
    }

    @Test
    void aCapThatTheMembersLeftCannotMeetIsSaidToBeSo() {
        market.removal("C", FRIDAY, EventType.DELISTING);
        // 40 of the 70 that are left, and two members at 40% reach only 80%.
        List<LimitLine> lines = lines(capped(), TUESDAY, FRIDAY);
        assertThat(shown(lines))
                .containsExactly("Largest weight | at most 40% | 40.00%, A | 57.14%, A | 57.14%, A | OUT_OF_REACH");
        assertThat(lines.get(0).note())
                .isEqualTo("C left before the rebalance was complete. No weights of these 2 members could meet it.");
    }

    @Test
    void scalingUpPastACapThatCouldBeMetIsABreach() {
        market.removal("C", FRIDAY, EventType.DELISTING);
        // 55 of the 77.5 that are left.
        assertThat(shown(lines(capped().cap(0.55), TUESDAY, FRIDAY)))
                .containsExactly("Largest weight | at most 55% | 55.00%, A | 70.97%, A | 70.97%, A | BREACHED");
    }

    @Test
    void aFileIsHeldToEachLimitAndScreen() {
        EquityBuilder index = party().limits(new WeightLimits(0.45, 0.15, "country", 0.75, 0.3, 0.9, 0.3))
                .set(SelectionParty.MIN_COUNT, "3")
                .screens(screen("size", SelectionRules.Test.AT_LEAST, 2))
                .approved(FRIDAY, Map.of("A", 0.5, "B", 0.4, "C", 0.1));
        assertThat(lines(index, TUESDAY, FRIDAY))
                .extracting(line -> line.limit() + " | " + line.whenSet() + " | " + line.result())
                .containsExactly(
                        "Largest weight | 50.00%, A | BREACHED",
                        "Smallest weight | 10.00%, C | BREACHED",
                        "Weights above 30%, in all | 90.00%, 2 instruments | MET",
                        "Largest country | 90.00%, US | BREACHED",
                        "Fewest instruments | 3 | MET",
                        "Members outside the universe | none | MET",
                        "Each member: size | 2, B | MET");
    }

    @Test
    void aFallbackIsTestedAndKeptHoldingsAreNoTrade() {
        EquityBuilder tightened = party().cap(0.4).amended(WEDNESDAY, rules -> rules.cap(0.35));
        assertThat(lines(tightened.set(SelectionParty.FALLBACK, "last")))
                .singleElement()
                .satisfies(line -> {
                    assertThat(line.result()).isEqualTo(Result.BREACHED);
                    assertThat(line.statement())
                            .startsWith(
                                    "Largest weight must be at most 35%, and was 40.00%, A. No file was approved, and the last");
                });
        assertThat(shown(lines(party().cap(0.4))))
                .containsExactly(
                        "Largest weight | at most 40% | 40.00%, A | 40.00%, A | 50.00%, A | DRIFTED",
                        "Selection |  |  |  |  | NO_TRADE");
    }

    @Test
    void aReweightingThatIsNotTriggeredShowsTheWeightThatDecided() {
        EquityBuilder index = capped().trigger(0.45)
                .schedule(onFriday().months().reweightMonths(1).lead(1));
        assertThat(shown(lines(index)))
                .endsWith("Largest weight before a reweighting | at most 45% | 40.00%, A |  |  | NO_TRADE");
    }

    @Test
    void aSelectionIsHeldToItsPlacesGroupsAndLists() {
        market.list("ALL", FIRST, "A", "B", "C");
        SelectionRules.Best high = SelectionRules.Best.HIGH;
        EquityBuilder index = divisor("RANKED")
                .weighting(Weighting.Scheme.EQUAL)
                .list("ALL")
                .excluding("OUT")
                .rankings(new SelectionRules.Ranking("size", "size", high, List.of(), 3, "", high, "country", 1))
                .schedule(onFriday().lead(1));
        // A and C are chosen. 50 × 1.2 = 60 of 110.
        assertThat(shown(lines(index)))
                .containsExactly(
                        "Weights | equal | 50.00% each | 50.00% each | 45.45% to 54.55% | DRIFTED",
                        "Number of members | 3 | 2 | 2 | 2 | UNFILLED",
                        "Members from one country | at most 1 | 1, CA | 1, CA | 1, CA | MET",
                        "Members not on the list ALL | none | none |  |  | MET",
                        "Members on the exclusion list OUT | none | the list is not on file |  |  | NOT_TESTED");
    }

    @Test
    void anExposureIsHeldToItsCapAndItsVolatilityShownOnPublishedLevels() {
        // A is flat until Thursday, so the exposure is the cap. After Friday's 25% it is 0.1 / (ln 1.25 × √252) =
        // 2.82%, and after Monday's 20% it is 3.46%.
        Run run = overlay("RC", "A").target(0.1).maximumWeight(1.5).windows(1).run(market);
        Compliance compliance = Compliance.of(run, date(WEDNESDAY), date("2024-12-31"));
        assertThat(shown(compliance.lines()))
                .containsExactly("Exposure | at most 150% | 2.82% to 3.46% | 2.82% to 3.46% | 3.46% | MET");
        ExposureRecord exposure = compliance.exposure().orElseThrow();
        assertThat(exposure.days()).isEqualTo(4);
        assertThat(exposure.daysAtCap()).isEqualTo(2);
        assertThat(exposure.most()).isCloseTo(1.5, within(1e-12));

        // Log returns of +1%, −1%, +1% and −1%: √(4 × 0.0001 / 3 × 252) = 18.3303%.
        Set<LocalDate> up = Set.of(date(WEDNESDAY), date(FRIDAY));
        RealisedVolatility realised = RealisedVolatility.of(
                        run, exposure, day -> up.contains(day) ? 100 * Math.exp(0.01) : 100)
                .orElseThrow();
        assertThat(realised.period()).isCloseTo(0.183303, within(1e-6));
        assertThat(realised.lastYear()).isNaN();
        assertThat(realised.calculatedLevels()).isZero();
        assertThat(RealisedVolatility.of(run, exposure, day -> Double.NaN)
                        .orElseThrow()
                        .calculatedLevels())
                .isEqualTo(5);
    }

    @Test
    void aConstantExposureHasItsBoundAndNoTarget() {
        Run run = overlay("SHORT", "A").exposure(-1).run(market);
        Compliance compliance = Compliance.of(run, LocalDate.MIN, LocalDate.MAX);
        assertThat(shown(compliance.lines()))
                .containsExactly("Exposure | -100% | -100.00% | -100.00% | -100.00% | MET");
        assertThat(RealisedVolatility.of(run, compliance.exposure().orElseThrow(), day -> Double.NaN))
                .isEmpty();
    }

    @Test
    void aFundsWeightOutsideItsBandIsDriftWhileAnOrderIsUnderWay() {
        // VolatilityTargetTest works these days: 100% from the start, 30.29% called for on the fifth, which gives
        // 36.63%,
        // and 21.42% from the sixth on, which must wait for the eighth. 36.625 / 21.417 = 171.01%.
        Run run = volatilityTarget("TV", "FUND", "EONIA")
                .currency("EUR")
                .start("2016-10-18")
                .run(new MarketBuilder()
                        .instrument("FUND", "EUR")
                        .rates("EONIA", "2016-10-18", 0)
                        .closes("FUND", "2016-09-06", flat(100, 31, 110, 121, 121, 121, 121, 121, 121)));
        Compliance compliance = Compliance.of(run, LocalDate.MIN, LocalDate.MAX);
        assertThat(compliance.lines())
                .extracting(line -> line.bound() + " | " + line.whenSet() + " | " + line.result())
                .containsExactly(
                        "at most 100% | 21.42% to 100.00% | MET", "80% to 110% | 100.00% to 171.01% | DRIFTED");
        assertThat(compliance.lines().get(1).note()).contains("on 4 days, and was rebalanced on 2", "On 2 an order");
        assertThat(compliance.exposure().orElseThrow().daysAtCap()).isEqualTo(4);
    }

    @Test
    void aReviewThatChangesNothingLeavesTheLastSelectionInForce() {
        EquityBuilder index = shares("REVIEWED")
                .weighting(Weighting.Scheme.EQUAL)
                .rankings(highest("size", 3))
                .review("size", 0.2)
                .schedule(onFriday().months().reviewMonths(1).lead(1));
        // 150 and 100 of 350.
        assertThat(shown(lines(index)))
                .containsExactly(
                        "Weights | equal | 33.33% each | 33.33% each | 28.57% to 42.86% | DRIFTED",
                        "Number of members | 3 | 3 | 3 | 3 | MET", "Review |  |  |  |  | NO_TRADE");
    }

    @Test
    void roundedSharesAreNamedAsTheCause() {
        // 0.36 and 0.32 shares round to 0.4 and 0.3, all at 100.
        assertThat(lines(shares("ROUNDED").weightedBy("size").cap(0.36).shareDecimals(1), MONDAY, MONDAY))
                .singleElement()
                .satisfies(line -> {
                    assertThat(List.of(line.whenSet(), line.after())).containsExactly("36.00%, A", "40.00%, A");
                    assertThat(line.note()).startsWith("The numbers of shares are rounded.");
                });
    }

    @ParameterizedTest
    @MethodSource("org.plumbline.model.testing.RandomMarket#indices")
    void whatTheRulesWorkOutIsNeverCalledABreach(IndexBuilder<?> index) {
        assertThat(Compliance.of(index.run(RandomMarket.market()), LocalDate.MIN, LocalDate.MAX)
                        .lines())
                .filteredOn(line -> line.result() == Result.BREACHED)
                .isEmpty();
    }
}
