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
import static org.plumbline.model.testing.Fixtures.day;
import static org.plumbline.model.testing.Fixtures.flat;
import static org.plumbline.model.testing.Fixtures.holding;
import static org.plumbline.model.testing.Fixtures.warnings;
import static org.plumbline.model.testing.Fixtures.weights;
import static org.plumbline.model.testing.Fixtures.working;
import static org.plumbline.model.testing.Indices.divisor;
import static org.plumbline.model.testing.Indices.highest;
import static org.plumbline.model.testing.Indices.never;
import static org.plumbline.model.testing.Indices.shares;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.plumbline.model.definition.Weighting;
import org.plumbline.model.market.Decision;
import org.plumbline.model.market.EventType;
import org.plumbline.model.testing.EquityBuilder;
import org.plumbline.model.testing.EquityBuilder.Removals;
import org.plumbline.model.testing.MarketBuilder;
import org.plumbline.model.testing.ScheduleBuilder;

/** Members change during a rebalance of four steps, from Tuesday to Friday. A to E close at 10, with floats of 5 down to 1. */
class PhasedChangesTest {
    private static final ScheduleBuilder FOUR_STEPS = never().dates(TUESDAY).phasedOver(4);

    /** From all in A to half each in B and C. */
    private static final EquityBuilder SENT = shares("OWN")
            .weighting(Weighting.Scheme.SUBMITTED)
            .schedule(FOUR_STEPS)
            .approved(MONDAY, Map.of("A", 1.0))
            .approved(TUESDAY, Map.of("B", 0.5, "C", 0.5));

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
    void anExitScalesUpTheStartingAndTheTargetWeightsEachOnTheirOwn() {
        market.removal("C", WEDNESDAY, EventType.DELISTING);
        for (EquityBuilder index : List.of(SENT, SENT.withDivisor())) {
            Run run = index.run(market);
            assertThat(weights(run, TUESDAY)).isEqualTo("A 75, B 12.5, C 12.5");
            // Halfway from A 100 to B 100.
            assertThat(weights(run, WEDNESDAY)).isEqualTo("A 50, B 50");
            assertThat(holding(day(run, WEDNESDAY), "B").target()).isEqualTo(1);
            assertThat(working(run, THURSDAY))
                    .contains(
                            "C left on 2024-01-10, so the others' starting and target weights are scaled up",
                            "0 + 3 × (1 − 0) / 4");
        }
    }

    @Test
    void anAcquirerThatIsAMemberIsNoEntrant() {
        market.action("C", WEDNESDAY, EventType.MERGER, 1, NONE, "A");
        assertThat(weights(SENT.run(market), WEDNESDAY)).isEqualTo("A 50, B 50");
    }

    @Test
    void whatTheCommitteeRemovedStaysOutAlthoughItIsReinstated() {
        Run run = SENT.removals(Removals.STAY)
                .decided(WEDNESDAY, Decision.Type.REMOVAL, "C")
                .decided(THURSDAY, Decision.Type.REINSTATEMENT, "C")
                .run(market);
        assertThat(weights(run, THURSDAY)).isEqualTo("A 25, B 75");
    }

    @Test
    void anAmendmentThatLetsRemovalsStayBringsNoLeaverBack() {
        market.removal("C", WEDNESDAY, EventType.DELISTING);
        assertThat(weights(
                        SENT.amended(THURSDAY, rules -> rules.removals(Removals.STAY))
                                .run(market),
                        FRIDAY))
                .isEqualTo("B 100");
    }

    @Test
    void anExitOnTheFirstDayScalesUpTheStartingWeights() {
        market.removal("D", TUESDAY, EventType.DELISTING);
        Run run = SENT.approved(MONDAY, Map.of("A", 0.5, "D", 0.5)).run(market);
        assertThat(weights(run, TUESDAY)).isEqualTo("A 75, B 12.5, C 12.5");
        assertThat(working(run, TUESDAY))
                .contains("D left on 2024-01-09, so the others' starting weights are scaled up");
    }

    @Test
    void withNoStartingWeightLeftTheTargetsAreReachedAtOnce() {
        assertThat(weights(SENT.run(market.removal("A", WEDNESDAY, EventType.DELISTING)), WEDNESDAY))
                .isEqualTo("B 50, C 50");
    }

    @Test
    void withNoTargetLeftTheNextStepIsRefused() {
        market.removal("B", WEDNESDAY, EventType.DELISTING).removal("C", THURSDAY, EventType.DELISTING);
        assertThat(weights(SENT.run(market, WEDNESDAY), WEDNESDAY)).isEqualTo("A 50, C 50");
        assertThatThrownBy(() -> SENT.run(market))
                .hasMessageContaining("began on 2024-01-09 has nothing left to buy on 2024-01-11");
    }

    @Test
    void aReplacementTakesOverItsLeaversSteps() {
        // From A 75, B 25 to B 75, A 25, and C is next in rank.
        market.fundamental("B", "float_shares", TUESDAY, 9).removal("B", THURSDAY, EventType.TAKEOVER);
        Run run = shares("OWN")
                .rankings(highest("float_shares", 2))
                .weightedByRank(3.0, 1.0)
                .removals(Removals.REPLACE)
                .schedule(FOUR_STEPS)
                .run(market);
        assertThat(weights(run, THURSDAY)).isEqualTo("A 37.5, C 62.5");
        assertThat(weights(run, FRIDAY)).isEqualTo("A 25, C 75");
        assertThat(working(run, FRIDAY)).contains("C took over the starting and target weights of B on 2024-01-11");
    }

    @Test
    void theEntrantsOfAListShareTheirLeaversSteps() {
        // From A 50, B 50 to thirds. D and E each go from 25 to 16.667.
        market.list("L", MONDAY, "A", "B").list("L", TUESDAY, "A", "B", "C").list("L", WEDNESDAY, "A", "C", "D", "E");
        Run run = divisor("OWN").following("L").schedule(FOUR_STEPS).run(market);
        assertThat(weights(run, WEDNESDAY)).isEqualTo("A 41.667, C 16.667, D 20.833, E 20.833");
        assertThat(weights(run, FRIDAY)).isEqualTo("A 33.333, C 33.333, D 16.667, E 16.667");
    }

    @Test
    void aListOfTheFirstDayHandsOverTheStartingWeight() {
        market.list("L", MONDAY, "A", "B").list("L", TUESDAY, "A", "C");
        assertThat(weights(shares("OWN").following("L").schedule(FOUR_STEPS).run(market), TUESDAY))
                .isEqualTo("A 50, C 50");
    }

    @Test
    void anEntrantWithItsOwnSharesAndNoLeaverKeepsTheWeightThatItCameInWith() {
        market.list("L", MONDAY, "A", "B").list("L", WEDNESDAY, "A", "B", "E");
        Run run = divisor("OWN")
                .weighting(Weighting.Scheme.FLOAT_CAP)
                .following("L")
                .schedule(FOUR_STEPS)
                .run(market);
        assertThat(day(run, WEDNESDAY).valued().get(2).weight()).isCloseTo(0.1, within(1e-12));
        assertThat(weights(run, FRIDAY)).isEqualTo("A 50, B 40, E 10");
    }

    @Test
    void targetsThatDriftedSinceTheirFixingAreScaledUpAsTheyStood() {
        // B doubles after the fixing, so the targets are B 50, C 25 and D 25, and without D 66.667 and 33.333.
        market.closes("B", WEDNESDAY, flat(20, 8)).removal("D", THURSDAY, EventType.DELISTING);
        Run run = SENT.schedule(never().dates(WEDNESDAY).lead(1).phasedOver(4))
                .fixedOnSelection(true)
                .approved(WEDNESDAY, Map.of("B", 1 / 3.0, "C", 1 / 3.0, "D", 1 / 3.0))
                .run(market);
        assertThat(weights(run, THURSDAY)).isEqualTo("A 50, B 33.333, C 16.667");
    }

    @Test
    void aRebalanceThatBuysASucceededComponentAgainSaysSo() {
        Run run = SENT.approved(MONDAY, Map.of("B", 1.0))
                .decided(MONDAY, Decision.Type.SUCCESSOR, "B", "E", NONE)
                .run(market);
        assertThat(warnings(run))
                .singleElement()
                .asString()
                .contains("2024-01-09 the rebalance buys B again, although E succeeded it");
    }
}
