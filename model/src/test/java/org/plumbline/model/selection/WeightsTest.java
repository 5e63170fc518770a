package org.plumbline.model.selection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.plumbline.model.testing.Fixtures.FRIDAY;
import static org.plumbline.model.testing.Fixtures.MONDAY;
import static org.plumbline.model.testing.Fixtures.THURSDAY;
import static org.plumbline.model.testing.Fixtures.TUESDAY;
import static org.plumbline.model.testing.Fixtures.WEDNESDAY;
import static org.plumbline.model.testing.Fixtures.flat;
import static org.plumbline.model.testing.Fixtures.selection;
import static org.plumbline.model.testing.Fixtures.weights;
import static org.plumbline.model.testing.Fixtures.working;
import static org.plumbline.model.testing.Indices.divisor;
import static org.plumbline.model.testing.Indices.highest;
import static org.plumbline.model.testing.Indices.onFriday;
import static org.plumbline.model.testing.Indices.pair;
import static org.plumbline.model.testing.Indices.shares;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.model.definition.WeightLimits;
import org.plumbline.model.definition.Weighting;
import org.plumbline.model.formula.Run;
import org.plumbline.model.market.EventType;
import org.plumbline.model.testing.EquityBuilder;
import org.plumbline.model.testing.MarketBuilder;

/** Raw weights, their limits and their fixing. A and B are American, C and D German, and E is French. */
class WeightsTest {
    private static final EquityBuilder BY_FLOAT = shares("OWN").weighting(Weighting.Scheme.FLOAT_CAP);

    private final MarketBuilder market = new MarketBuilder();

    /** Each has a close of 10 dollars for six days, and these floats. */
    private MarketBuilder floats(double... floats) {
        for (int at = 0; at < floats.length; at++) {
            String id = String.valueOf((char) ('A' + at));
            market.instrument(id, "USD", "country=" + List.of("US", "DE", "FR").get(at / 2))
                    .closes(id, MONDAY, flat(10, 6))
                    .fundamental(id, "float_shares", "2024-01-01", floats[at]);
        }
        return market;
    }

    @Test
    void aCapSharesTheExcessOutInProportionAndEachWeightSaysWhy() {
        Run run = BY_FLOAT.withDivisor().cap(0.3).run(floats(50, 28, 12, 6, 4));
        assertThat(weights(run, MONDAY)).isEqualTo("A 30, B 30, C 21.818, D 10.909, E 7.273");
        assertThat(selection(run, MONDAY).reasons().get("B"))
                .contains("its raw weight of 28.00% becomes 30.00%, held at the cap");
        assertThat(working(run, MONDAY)).contains("Raw weight on 2024-01-08, by float_cap_usd = 0.5");
        assertThatThrownBy(() -> BY_FLOAT.cap(0.19).run(market)).hasMessageContaining("95.00%");
    }

    @Test
    void aFullGroupHasItsOwnFactorAndAFloorLifts() {
        floats(50, 30, 12, 6, 2);
        // US: 50% as 5 to 3. E would get 5%, so C and D share 42% as 2 to 1.
        assertThat(weights(byCountry(0.5, 0.08).run(market), MONDAY)).isEqualTo("A 31.25, B 18.75, C 28, D 14, E 8");
        assertThatThrownBy(() -> byCountry(0.3, 0.08).run(market))
                .hasMessageContaining("with 3 groups of at most 30%, 5 components reach only 90.00%");
        assertThatThrownBy(() -> byCountry(0.5, 0.21).run(market)).hasMessageContaining("the floor cannot be met");
        assertThatThrownBy(() -> byCountry(0.35, 0.18).run(market))
                .hasMessageContaining("the floors of the 2 components");
        assertThat(selection(byCountry(0.5, 0.08).run(market), MONDAY).reasons().values().stream()
                        .map(reason -> reason.substring(reason.indexOf("becomes"))))
                .contains(
                        "becomes 31.25%, scaled with US, which is at its cap of 50%",
                        "becomes 8.00%, raised to the floor");
        assertThatThrownBy(() -> byCountry(0.5, 0).run(market.instrument("E", "USD")))
                .hasMessageContaining("needs the country of E");
    }

    private static EquityBuilder byCountry(double groupCap, double floor) {
        return BY_FLOAT.limits(new WeightLimits(1, floor, "country", groupCap, 1, 1, 1));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            # The large ones fit.
            0.65 | 0.15 | A 35, B 30, C 15, D 12, E 8
            # A keeps 35 and B gets the 25 that are left. C is at 15, so D and E share 25 as 3 to 2.
            0.6  | 0.15 | A 35, B 25, C 15, D 15, E 10
            # Only 5 are left, so B gets the others' cap. C and D are at it too, and E takes the rest.
            0.4  | 0.17 | A 35, B 17, C 17, D 17, E 14
            """)
    void theFirstLargeWeightThatDoesNotFitGetsWhatIsLeft(double largeTotal, double restCap, String expected) {
        assertThat(weights(
                        BY_FLOAT.limits(new WeightLimits(1, 0, "", 1, 0.2, largeTotal, restCap))
                                .run(floats(35, 30, 15, 12, 8)),
                        MONDAY))
                .isEqualTo(expected);
    }

    @Test
    void weightsGoByAFigureItsReciprocalOrRank() {
        floats(1, 3);
        assertThat(weights(shares("OWN").weightedBy("float_shares").run(market), MONDAY))
                .isEqualTo("A 25, B 75");
        assertThat(weights(shares("OWN").weightedBy("float_shares").inversely().run(market), MONDAY))
                .isEqualTo("A 75, B 25");
        assertThat(weights(
                        shares("OWN")
                                .weightedByRank(3.0, 2.0)
                                .rankings(highest("float_shares", 2))
                                .run(market),
                        MONDAY))
                .isEqualTo("A 40, B 60");
    }

    @Test
    void aFigureThatIsMissingOrNotAboveZeroIsNamed() {
        assertThatThrownBy(() -> shares("OWN").weightedBy("roe").run(floats(1, 3)))
                .hasMessageContainingAll("the weights need roe above 0", "none for A, B");
        market.fundamental("A", "roe", MONDAY, 0).fundamental("B", "roe", MONDAY, 1);
        assertThatThrownBy(() -> shares("OWN").weightedBy("roe").run(market)).hasMessageContaining("none for A (0).");
    }

    @Test
    void weightsNeedANumberForEachRankAndAPriceToBeFixedAt() {
        floats(1, 3);
        assertThatThrownBy(() -> shares("OWN")
                        .weightedByRank(3.0)
                        .rankings(highest("float_shares", 2))
                        .run(market))
                .hasMessageContaining("1 number for 2 components");
        market.usShares("LATE")
                .closes("LATE", FRIDAY, 10)
                .list("L", MONDAY, "A")
                .list("L", TUESDAY, "A", "LATE");
        assertThatThrownBy(() -> shares("OWN")
                        .list("L")
                        .unpricedIsError()
                        .fixedOnSelection(true)
                        .schedule(onFriday().lead(2))
                        .run(market))
                .hasMessageContaining("LATE has no price on 2024-01-10");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void freeFloatWeightsCountPriceAndCurrency(boolean withDivisor) {
        floats(1, 100).instrument("B", "GBp").fx("GBP/USD", MONDAY, 1.5);
        // 10 dollars, and 100 × 10 pence at 1.5.
        Run run = (withDivisor ? BY_FLOAT.withDivisor() : BY_FLOAT).run(market);
        assertThat(weights(run, MONDAY)).isEqualTo("A 40, B 60");
        assertThat(selection(run, MONDAY).candidate("B").orElseThrow().weight()).isCloseTo(0.6, within(1e-12));
    }

    @Test
    void fixedWeightsDriftUntilTheAdjustmentDayButNotByASplit() {
        // Selected on Tuesday, and fixed on Wednesday at 20 and 10.
        floats(1, 1)
                .closes("A", WEDNESDAY, 20, 30, 30)
                .closes("B", THURSDAY, 5, 5)
                .split("B", THURSDAY, 2);
        EquityBuilder index = divisor("OWN").schedule(onFriday().lead(3));
        assertThat(weights(index.schedule(onFriday().lead(3).fixingLead(2)).run(market), FRIDAY))
                .isEqualTo("A 60, B 40");
        assertThat(weights(index.fixedOnSelection(true).run(market), FRIDAY)).isEqualTo("A 75, B 25");
        assertThat(weights(index.run(market), FRIDAY)).isEqualTo("A 50, B 50");
    }

    @Test
    void aBuyBackChangesNoFixedQuantity() {
        floats(1, 1).action("A", THURSDAY, EventType.BUYBACK, 0.5, 12, "");
        assertThat(weights(
                        shares("OWN")
                                .schedule(onFriday().lead(3))
                                .fixedOnSelection(true)
                                .run(market),
                        FRIDAY))
                .isEqualTo("A 50, B 50");
    }

    /** C leaves after the selection. On Wednesday, the fixing day, the cap is applied without it; a day later it is not applied again. */
    @ParameterizedTest
    @CsvSource({"2024-01-10, 'A 50, B 50'", "2024-01-11, 'A 66.667, B 33.333'"})
    void limitsHoldOnTheFixingDayWithNoSecondCapping(String removed, String expected) {
        floats(8, 1, 1).removal("C", removed, EventType.DELISTING);
        assertThat(weights(
                        BY_FLOAT.cap(0.5)
                                .schedule(onFriday().lead(3).fixingLead(2))
                                .run(market),
                        FRIDAY))
                .isEqualTo(expected);
    }

    @Test
    void approvedWeightsHoldInTheSharesFormulaToo() {
        EquityBuilder index = pair().weighting(Weighting.Scheme.SUBMITTED)
                .schedule(onFriday().lead(2))
                .approved(FRIDAY, Map.of("A", 0.2, "B", 0.8));
        assertThat(weights(index.run(floats(1, 1)), FRIDAY)).isEqualTo("A 20, B 80");
    }
}
