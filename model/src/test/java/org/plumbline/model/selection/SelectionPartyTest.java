package org.plumbline.model.selection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.plumbline.model.definition.internal.SelectionParty.EXTRAORDINARY;
import static org.plumbline.model.definition.internal.SelectionParty.FALLBACK;
import static org.plumbline.model.testing.Fixtures.FRIDAY;
import static org.plumbline.model.testing.Fixtures.MONDAY;
import static org.plumbline.model.testing.Fixtures.THURSDAY;
import static org.plumbline.model.testing.Fixtures.TUESDAY;
import static org.plumbline.model.testing.Fixtures.WEDNESDAY;
import static org.plumbline.model.testing.Fixtures.date;
import static org.plumbline.model.testing.Fixtures.day;
import static org.plumbline.model.testing.Fixtures.flat;
import static org.plumbline.model.testing.Fixtures.selection;
import static org.plumbline.model.testing.Fixtures.weights;
import static org.plumbline.model.testing.Fixtures.working;
import static org.plumbline.model.testing.Indices.onFriday;
import static org.plumbline.model.testing.Indices.overlay;
import static org.plumbline.model.testing.Indices.screen;
import static org.plumbline.model.testing.Indices.shares;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.plumbline.model.Refusal;
import org.plumbline.model.analysis.internal.PartyRebalances;
import org.plumbline.model.control.Breach;
import org.plumbline.model.control.DayChecks;
import org.plumbline.model.control.Thresholds;
import org.plumbline.model.definition.SelectionRules;
import org.plumbline.model.definition.WeightLimits;
import org.plumbline.model.definition.Weighting;
import org.plumbline.model.definition.internal.Fallback;
import org.plumbline.model.formula.Run;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.market.Decision;
import org.plumbline.model.market.EventType;
import org.plumbline.model.selection.internal.FirstFile;
import org.plumbline.model.testing.EquityBuilder;
import org.plumbline.model.testing.IndexBuilder;
import org.plumbline.model.testing.MarketBuilder;

/**
 * What weight files, or the lack of them, do to an equity index. It starts with half A and half B, stands at 105 from Tuesday to
 * Friday, and is to rebalance on Friday as selected on Thursday. C gains 50% on Friday, and B and C gain 10% on the Monday after.
 */
class SelectionPartyTest {
    private static final String NEXT_MONDAY = "2024-01-15";
    private static final Map<String, Double> FIRST = Map.of("A", 0.5, "B", 0.5);
    private static final Map<String, Double> NEXT = Map.of("A", 0.5, "C", 0.5);

    private final MarketBuilder market = new MarketBuilder()
            .usShares("A", "B", "C", "D")
            .closes("A", MONDAY, 100, 110, 110, 110, 110, 110, 110)
            .closes("B", MONDAY, flat(50, 5, 55, 55))
            .closes("C", MONDAY, flat(20, 4, 30, 33, 33));

    private static EquityBuilder withoutFile() {
        return shares("PARTY")
                .weighting(Weighting.Scheme.SUBMITTED)
                .schedule(onFriday().lead(1));
    }

    static Stream<Named<EquityBuilder>> formulas() {
        EquityBuilder index = withoutFile().approved(MONDAY, FIRST);
        return Stream.of(Named.of("shares", index), Named.of("divisor", index.withDivisor()));
    }

    private void assertEndsAt(IndexBuilder<?> index, double level) {
        assertThat(day(index.run(market), NEXT_MONDAY).level()).isCloseTo(level, within(1e-9));
    }

    private List<Breach> breaches(IndexBuilder<?> index, String date) {
        Run run = index.run(market, date);
        return DayChecks.of(run, day(run, date), new Thresholds(1, 7, 9, 5, 9), List.of())
                .breaches();
    }

    @ParameterizedTest
    @MethodSource("formulas")
    void aFileGivesTheMembersAndIsImplementedAsSent(EquityBuilder index) {
        Run run = index.approved(FRIDAY, NEXT).run(market, NEXT_MONDAY);
        assertThat(run.levels()).containsExactly(new double[] {100, 105, 105, 105, 105, 110.25}, within(1e-9));
        assertThat(weights(run, FRIDAY)).isEqualTo("A 50, C 50");
        assertThat(selection(run, THURSDAY).reasons())
                .containsEntry("C", "has a weight in weights.csv, approved by Ann")
                .containsEntry("B", "has no weight in weights.csv, approved by Ann");
        assertThat(breaches(index.approved(FRIDAY, NEXT), FRIDAY)).isEmpty();
    }

    @ParameterizedTest
    @MethodSource("formulas")
    void limitsAndScreensNeverChangeAFile(EquityBuilder index) {
        Run run = index.cap(0.4)
                .screens(screen("price", SelectionRules.Test.AT_LEAST, 25))
                .approved(FRIDAY, NEXT)
                .run(market);
        assertThat(weights(run, FRIDAY)).isEqualTo("A 50, C 50");
        assertThat(selection(run, THURSDAY).reasons().get("C")).contains("counts although it fails the price screen");
    }

    @ParameterizedTest
    @MethodSource("formulas")
    void weightsDriftFromTheDayThatTheyAreFixedOn(EquityBuilder index) {
        market.closes("C", TUESDAY, 10);
        EquityBuilder approved = index.approved(FRIDAY, NEXT);
        // From Tuesday C trebles: 0.5 and 1.5. From Thursday it gains a half: 0.5 and 0.75.
        assertEndsAt(approved.schedule(onFriday().lead(3)).fixedOnSelection(true), 105 * (0.25 + 0.75 * 1.1));
        assertEndsAt(approved.schedule(onFriday().lead(3).fixingLead(1)), 105 * (0.4 + 0.6 * 1.1));
        assertEndsAt(approved.schedule(onFriday().lead(3).fixingLead(0)), 110.25);
    }

    @ParameterizedTest
    @MethodSource("formulas")
    void aSplitBeforeTheRebalanceChangesNoWeight(EquityBuilder index) {
        market.split("C", FRIDAY, 2).closes("C", FRIDAY, 15, 16.5, 16.5);
        assertEndsAt(index.approved(FRIDAY, NEXT), 110.25);
        assertEndsAt(index.approved(FRIDAY, NEXT).fixedOnSelection(true), 111.3);
    }

    @ParameterizedTest
    @MethodSource("formulas")
    void thoseRemovedSinceTheApprovalAreDroppedAndTheRestScaledUp(EquityBuilder index) {
        EquityBuilder approved = index.approved(FRIDAY, Map.of("A", 0.3, "B", 0.1, "C", 0.6));
        assertThat(weights(approved.decided(FRIDAY, Decision.Type.REMOVAL, "C").run(market), FRIDAY))
                .isEqualTo("A 75, B 25");
        market.removal("C", FRIDAY, EventType.DELISTING);
        assertEndsAt(approved, 105 * (0.75 + 0.25 * 1.1));
        assertEndsAt(approved.fixedOnSelection(true), 105 * (0.75 + 0.25 * 1.1));
        assertThat(selection(approved.run(market), THURSDAY).reasons())
                .containsEntry("C", "is removed by the adjustment day");
    }

    @ParameterizedTest
    @MethodSource("formulas")
    void aFileIsPhasedIn(EquityBuilder index) {
        EquityBuilder phased = index.schedule(onFriday().lead(1).phasedOver(2)).approved(FRIDAY, NEXT);
        // Half way from 55, 50 and 0 points to 52.5, 0 and 52.5.
        assertEndsAt(phased, 53.75 + 25 * 1.1 + 26.25 * 1.1);
        assertThat(weights(phased.run(market), NEXT_MONDAY)).isEqualTo("A 50, C 50");
        assertThat(weights(phased.fixedOnSelection(true).run(market), NEXT_MONDAY))
                .isEqualTo("A 40, C 60");
    }

    @ParameterizedTest
    @MethodSource("formulas")
    void anEntrantWithNoCloseStopsTheIndexAndAWeightOfZeroIsNoEntrant(EquityBuilder index) {
        EquityBuilder unpriced = index.approved(FRIDAY, Map.of("A", 0.5, "D", 0.5));
        assertThatThrownBy(() -> unpriced.run(market))
                .hasMessageContainingAll("stops on 2024-01-12", "no close on or before 2024-01-12 for D");
        market.closes("D", FRIDAY, 10);
        assertThat(weights(unpriced.run(market), FRIDAY)).isEqualTo("A 50, D 50");
        assertThatThrownBy(() -> unpriced.fixedOnSelection(true).run(market))
                .hasMessageContaining("D has no price on 2024-01-11");
        EquityBuilder zeros = index.approved(FRIDAY, Map.of("A", 0.5, "C", 0.5, "D", 0.0, "CASH", 0.0));
        assertEndsAt(zeros, 110.25);
        assertThat(breaches(zeros, FRIDAY)).isEmpty();
    }

    @ParameterizedTest
    @MethodSource("formulas")
    void theProFormaIsTheFileAtTheDaysPrices(EquityBuilder index) {
        EquityBuilder early = index.schedule(onFriday().lead(3));
        market.closes("C", TUESDAY, 10);
        assertThat(weights(early.approved(FRIDAY, NEXT).run(market, THURSDAY).proForma(3)))
                .isEqualTo("A 50, C 50");
        assertThat(weights(early.approved(FRIDAY, NEXT)
                        .fixedOnSelection(true)
                        .run(market, THURSDAY)
                        .proForma(3)))
                .isEqualTo("A 33.333, C 66.667");
        assertThat(early.run(market, THURSDAY).proForma(3)).isEmpty();
    }

    @ParameterizedTest
    @MethodSource("formulas")
    void withNoFileTheHoldingsAreKeptAndTheCloseIsHeld(EquityBuilder index) {
        assertEndsAt(index, 55 + 55);
        Run run = index.run(market);
        assertThat(run.rebalances(4)).isFalse();
        assertThat(working(run, FRIDAY)).contains("the holdings are kept");
        assertThat(breaches(index, FRIDAY))
                .singleElement()
                .extracting(Breach::message)
                .asString()
                .contains("default_weights on 2024-01-12", "the holdings are kept");
        assertThat(breaches(index, NEXT_MONDAY)).isEmpty();
        assertThat(new PartyRebalances(run).fallbacks(date(MONDAY), date("2025-12-31")))
                .isEqualTo(Map.of(Fallback.KEEP, List.of(date(FRIDAY))));
    }

    @ParameterizedTest
    @MethodSource("formulas")
    void theLastFileMayBeUsedAgain(EquityBuilder index) {
        EquityBuilder last = index.set(FALLBACK, "last");
        assertEndsAt(last, 105 * 1.05);
        assertEndsAt(last.approved("2025-01-10", Map.of("C", 1.0)), 105 * 1.05);
        assertThat(breaches(last, FRIDAY))
                .singleElement()
                .extracting(Breach::message)
                .asString()
                .contains("default_weights", "the last approved weights, those for 2024-01-08", "turnover of 2.38%");
    }

    @ParameterizedTest
    @MethodSource("formulas")
    void componentsWithWeightsAreTheUsualFallback(EquityBuilder index) {
        EquityBuilder named = index.component("A", 0.2).component("B", 0.8);
        assertEndsAt(named, 105 * 1.08);
        assertThat(breaches(named, FRIDAY))
                .singleElement()
                .extracting(Breach::message)
                .asString()
                .contains("default_weights", "the default weights");
        assertEndsAt(named.set(FALLBACK, "keep"), 110);
        assertEndsAt(named.set(FALLBACK, "last"), 110.25);
        assertEndsAt(index.component("A", 0).component("B", 0), 110);
    }

    @Test
    void theStartNeedsAFileUnlessThereAreDefaultWeights() {
        for (String fallback : List.of("keep", "last")) {
            EquityBuilder index = withoutFile().set(FALLBACK, fallback);
            assertThatThrownBy(() -> index.approved(FRIDAY, NEXT).run(market))
                    .hasMessageStartingWith(
                            "PARTY has no levels yet: its start needs a weight file, and none is approved for 2024-01-08.");
            assertThat(weights(index.component("A", 0.2).component("B", 0.8).run(market), MONDAY))
                    .isEqualTo("A 20, B 80");
        }
        assertThatThrownBy(() -> withoutFile().start(WEDNESDAY).run(market, TUESDAY))
                .hasMessageContainingAll("starts on 2024-01-10", "its start needs a weight file");
    }

    @Test
    void anOverlayFollowsItAndLeadsToItsMissingFile() {
        assertEndsAt(
                overlay("TWICE", withoutFile().approved(MONDAY, FIRST).approved(FRIDAY, NEXT))
                        .exposure(2),
                110 * 1.1);
        assertThatThrownBy(() -> overlay("TWICE", withoutFile()).run(market))
                .isInstanceOfSatisfying(
                        Refusal.class,
                        refusal -> assertThat(Problem.behind(refusal))
                                .extracting(
                                        Problem::kind,
                                        problem -> problem.place().index(),
                                        problem -> problem.place().date())
                                .containsExactly(tuple(FirstFile.NOT_APPROVED, "PARTY", date(MONDAY))));
    }

    @ParameterizedTest
    @MethodSource("formulas")
    void aFileOffTheScheduleCountsOnlyWhereTheRulesAllowIt(EquityBuilder index) {
        EquityBuilder offSchedule = index.approved(WEDNESDAY, NEXT);
        assertEndsAt(offSchedule, 110);
        EquityBuilder allowed = offSchedule.set(EXTRAORDINARY, "true");
        // 52.5 points in C grow by 65%, and Friday keeps them. It is its own selection day, so nothing drifts.
        assertEndsAt(allowed, 52.5 + 52.5 * 1.65);
        assertEndsAt(allowed.fixedOnSelection(true), 52.5 + 52.5 * 1.65);
        Run run = allowed.run(market);
        assertThat(selection(run, WEDNESDAY).adjustment().days()).containsExactly(date(WEDNESDAY));
        assertThat(working(run, WEDNESDAY)).contains("The rebalance is extraordinary");
        assertThat(run.adjustments().subList(0, 3))
                .extracting(new PartyRebalances(run)::isExtraordinary)
                .containsExactly(false, true, false);
        assertThat(breaches(allowed, WEDNESDAY)).isEmpty();
    }

    @ParameterizedTest
    @MethodSource("formulas")
    void aMarketDisruptionPostponesAFile(EquityBuilder index) {
        EquityBuilder extraordinary = index.set(EXTRAORDINARY, "true")
                .approved(WEDNESDAY, NEXT)
                .decided(WEDNESDAY, Decision.Type.MARKET_DISRUPTION, "");
        assertThat(weights(extraordinary.run(market), THURSDAY)).isEqualTo("A 50, C 50");
        EquityBuilder scheduled = index.approved(FRIDAY, NEXT).decided(FRIDAY, Decision.Type.MARKET_DISRUPTION, "");
        assertThat(weights(scheduled.run(market), NEXT_MONDAY)).isEqualTo("A 50, C 50");
        assertThat(breaches(scheduled, NEXT_MONDAY)).isEmpty();
    }

    @ParameterizedTest
    @MethodSource("formulas")
    void anExtraordinaryRebalanceTakesOverFromOneThatIsPhasedIn(EquityBuilder index) {
        Run run = index.schedule(onFriday().lead(1).phasedOver(2))
                .set(EXTRAORDINARY, "true")
                .approved(FRIDAY, NEXT)
                .approved(NEXT_MONDAY, Map.of("B", 1.0))
                .run(market);
        // Half way from Friday's 53.75, 25 and 26.25 points of 105 to all B.
        assertThat(weights(run, NEXT_MONDAY)).isEqualTo("A 25.595, B 61.905, C 12.5");
        assertThat(weights(run, "2024-01-16")).isEqualTo("B 100");
        assertThat(new PartyRebalances(run)
                        .tradedOn(date(NEXT_MONDAY), 1)
                        .orElseThrow()
                        .selectionDay())
                .isEqualTo(NEXT_MONDAY);
    }

    @ParameterizedTest
    @MethodSource("formulas")
    void anAdjustmentFollowsTheRulesOfItsSelectionDay(EquityBuilder index) {
        assertEndsAt(index.amended(THURSDAY, rules -> rules.set(FALLBACK, "last")), 110.25);
        assertEndsAt(index.amended(FRIDAY, rules -> rules.set(FALLBACK, "last")), 110);
        EquityBuilder offSchedule = index.approved(WEDNESDAY, NEXT);
        assertEndsAt(offSchedule.amended(WEDNESDAY, rules -> rules.set(EXTRAORDINARY, "true")), 139.125);
        assertEndsAt(offSchedule.amended(THURSDAY, rules -> rules.set(EXTRAORDINARY, "true")), 110);
        EquityBuilder approved = index.approved(FRIDAY, NEXT);
        assertThat(Breach.names(breaches(approved.amended(THURSDAY, rules -> rules.cap(0.4)), FRIDAY)))
                .isEqualTo("composition");
        assertThat(breaches(approved.amended(FRIDAY, rules -> rules.cap(0.4)), FRIDAY))
                .isEmpty();
    }

    @ParameterizedTest
    @MethodSource("formulas")
    void laterDataThatFailsAFileHoldsTheCloseAndTheFileStillCounts(EquityBuilder index) {
        market.list("L", MONDAY, "A", "B", "C");
        EquityBuilder screened = index.list("L")
                .screens(screen("price", SelectionRules.Test.AT_LEAST, 15))
                .approved(FRIDAY, NEXT);
        assertThat(breaches(screened, FRIDAY)).isEmpty();
        market.closes("C", THURSDAY, 14).list("L", WEDNESDAY, "B", "C");
        assertThat(breaches(screened, FRIDAY)).singleElement().satisfies(breach -> {
            assertThat(breach.ids()).containsExactly("A", "C");
            assertThat(breach.message())
                    .contains("composition on 2024-01-12", "A is outside the universe", "its price is 14");
        });
        assertEndsAt(screened, 110.25);
    }

    @Test
    void scalingAFileToAWholeBreaksNoLimitThatItKeptAsSent() {
        EquityBuilder limited = withoutFile().limits(new WeightLimits(0.4, 0.25, "", 1, 0.35, 0.4, 0.35));
        // At the cap, the bound of a large weight and their total, it adds up to 99.95%; at the floor, to 100.05%.
        EquityBuilder noFloor = withoutFile().limits(new WeightLimits(0.4, 0, "", 1, 0.35, 0.4, 0.35));
        assertThat(breaches(noFloor.approved(MONDAY, scaled(0.4, 0.35, 0.2495)), MONDAY))
                .isEmpty();
        assertThat(breaches(
                        withoutFile()
                                .limits(new WeightLimits(1, 0.25, "", 1, 1, 1, 1))
                                .approved(MONDAY, scaled(0.4, 0.3505, 0.25)),
                        MONDAY))
                .isEmpty();
        assertThat(breaches(limited.approved(MONDAY, scaled(0.4003, 0.35, 0.2497)), MONDAY))
                .singleElement()
                .extracting(Breach::message)
                .asString()
                .contains("above the cap of 40%", "below the floor of 25%");
    }

    private static Map<String, Double> scaled(double a, double b, double c) {
        double sum = a + b + c;
        return Map.of("A", a / sum, "B", b / sum, "C", c / sum);
    }
}
