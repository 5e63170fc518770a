package org.plumbline.model.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.plumbline.model.testing.Fixtures.FRIDAY;
import static org.plumbline.model.testing.Fixtures.MONDAY;
import static org.plumbline.model.testing.Fixtures.THURSDAY;
import static org.plumbline.model.testing.Fixtures.TUESDAY;
import static org.plumbline.model.testing.Fixtures.WEDNESDAY;
import static org.plumbline.model.testing.Fixtures.flat;
import static org.plumbline.model.testing.Fixtures.warnings;
import static org.plumbline.model.testing.Fixtures.weights;
import static org.plumbline.model.testing.Indices.onFriday;
import static org.plumbline.model.testing.Indices.pair;
import static org.plumbline.model.testing.Indices.shares;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.model.definition.Weighting;
import org.plumbline.model.market.Decision;
import org.plumbline.model.market.EventType;
import org.plumbline.model.testing.MarketBuilder;

/** A member or a weight that someone stated is never passed over without a word. */
class DroppedMembersTest {
    private final MarketBuilder market = new MarketBuilder()
            .usShares("A", "B", "C")
            .closes("A", MONDAY, flat(10, 5))
            .closes("B", MONDAY, flat(10, 5));

    @ParameterizedTest
    @ValueSource(strings = {"shares", "divisor", "basket"})
    void aFixedComponentThatWasTakenOverBeforeTheStart(String formula) {
        Run run = pair(formula).run(market.removal("B", "2024-01-05", EventType.TAKEOVER));
        assertThat(run.level(4)).isEqualTo(100);
        assertThat(warnings(run))
                .singleElement()
                .asString()
                .startsWith(
                        "2024-01-08 B has a weight of 50% in the definition, but was removed by takeover on 2024-01-05")
                .contains("actions.csv", "goes to the others");
    }

    @Test
    void oneThatTheCommitteeRemovedIsNamedOnce() {
        Run run = pair().schedule(onFriday())
                .decided(MONDAY, Decision.Type.REMOVAL, "B")
                .run(market);
        assertThat(warnings(run))
                .singleElement()
                .asString()
                .contains("B has a weight", "removed by the committee from 2024-01-08");
    }

    @Test
    void oneThatWasHeldUntilItsRemovalNeedsNoWarning() {
        assertThat(warnings(pair().schedule(onFriday()).run(market.removal("B", TUESDAY, EventType.TAKEOVER))))
                .isEmpty();
    }

    @Test
    void oneThatAnAmendmentAddsIsGoneBeforeItsFirstRebalance() {
        Run run = shares("OWN")
                .weighting(Weighting.Scheme.FIXED)
                .component("A", 0.5)
                .schedule(onFriday())
                .amended(TUESDAY, rules -> rules.component("B", 0.5))
                .run(market.removal("B", WEDNESDAY, EventType.DELISTING));
        assertThat(warnings(run)).singleElement().asString().startsWith("2024-01-12 B has a weight of 50%");
    }

    @Test
    void aFilesWeightOnWhatWasRemovedAfterItsApproval() {
        Run run = pair().weighting(Weighting.Scheme.SUBMITTED)
                .schedule(onFriday())
                .approved(FRIDAY, Map.of("A", 0.7, "B", 0.3))
                .run(market.removal("B", THURSDAY, EventType.TAKEOVER));
        assertThat(warnings(run))
                .singleElement()
                .asString()
                .startsWith("2024-01-12 B has a weight of 30% in weights.csv");
    }

    @Test
    void namedComponentsOfAnEqualWeighting() {
        Run run = shares("OWN")
                .component("A", 0)
                .component("B", 0)
                .component("C", 0)
                .run(market.removal("B", MONDAY, EventType.DELISTING));
        assertThat(weights(run, MONDAY)).isEqualTo("A 100");
        assertThat(warnings(run))
                .satisfiesExactly(
                        first -> assertThat(first)
                                .contains("B is named in the definition, but was removed by delisting"),
                        second -> assertThat(second)
                                .contains("C is named in the definition, but has no close on or before 2024-01-08"));
    }
}
