package org.plumbline.model.review;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.plumbline.model.definition.internal.SelectionParty.EXTRAORDINARY;
import static org.plumbline.model.definition.internal.SelectionParty.MAX_COUNT;
import static org.plumbline.model.definition.internal.SelectionParty.MIN_COUNT;
import static org.plumbline.model.testing.Fixtures.FRIDAY;
import static org.plumbline.model.testing.Fixtures.MONDAY;
import static org.plumbline.model.testing.Fixtures.THURSDAY;
import static org.plumbline.model.testing.Fixtures.TUESDAY;
import static org.plumbline.model.testing.Fixtures.WEDNESDAY;
import static org.plumbline.model.testing.Fixtures.date;
import static org.plumbline.model.testing.Fixtures.flat;
import static org.plumbline.model.testing.Indices.divisor;
import static org.plumbline.model.testing.Indices.never;
import static org.plumbline.model.testing.Indices.onFriday;
import static org.plumbline.model.testing.Indices.screen;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.plumbline.model.definition.SelectionRules;
import org.plumbline.model.definition.WeightLimits;
import org.plumbline.model.definition.Weighting;
import org.plumbline.model.formula.Run;
import org.plumbline.model.market.Decision;
import org.plumbline.model.market.EventType;
import org.plumbline.model.market.Instrument;
import org.plumbline.model.review.internal.LimitTest;
import org.plumbline.model.review.internal.Mandate;
import org.plumbline.model.testing.EquityBuilder;
import org.plumbline.model.testing.IndexBuilder;
import org.plumbline.model.testing.MarketBuilder;

/** How a file for Friday is held to the rules of Thursday. A and B are American and close at 100 and 50, C and D Canadian at 20 and 10. */
class MandateTest {
    private static final Map<String, Double> FILE = Map.of("A", 0.4, "B", 0.3, "C", 0.2, "D", 0.1);

    private final EquityBuilder index = divisor("PARTY")
            .weighting(Weighting.Scheme.SUBMITTED)
            .schedule(onFriday().lead(1));
    private final MarketBuilder market = new MarketBuilder()
            .usShares("A", "B")
            .instrument("C", "USD", "country=CA")
            .instrument("D", "USD", "country=CA")
            .closes("A", MONDAY, flat(100, 2))
            .closes("B", MONDAY, flat(50, 2))
            .closes("C", MONDAY, flat(20, 2))
            .closes("D", MONDAY, flat(10, 2));

    private Mandate mandate(IndexBuilder<?> rules, String... members) {
        return Mandate.of(rules.definition(), market.build(), rules.rulings(), date(FRIDAY), Set.of(members));
    }

    /** Each as its kind and its instrument: "above_cap A". */
    private List<String> breaches(IndexBuilder<?> rules, Map<String, Double> file, String... members) {
        return mandate(rules, members).test(file).breaches().stream()
                .map(breach -> (breach.kind().name() + " " + breach.place().subject()).strip())
                .toList();
    }

    private List<String> universe(IndexBuilder<?> rules) {
        return mandate(rules).universe().stream().map(Instrument::id).sorted().toList();
    }

    private static WeightLimits groupCap(String figure, double cap) {
        return new WeightLimits(1, 0, figure, cap, 1, 1, 1);
    }

    @Test
    void theUniverseIsTheComponentsOrElseTheListOrElseAllThatIsNotRemoved() {
        market.list("L", MONDAY, "A").list("L", THURSDAY, "B", "C").list("L", FRIDAY, "D");
        market.removal("C", FRIDAY, EventType.DELISTING).removal("D", THURSDAY, EventType.DELISTING);
        assertThat(universe(index.list("L").component("A", 0).component("B", 0)))
                .containsExactly("A", "B");
        assertThat(universe(index.list("L"))).containsExactly("B", "C");
        assertThat(universe(index)).containsExactly("A", "B", "C");
        assertThat(universe(index.decided(TUESDAY, Decision.Type.REMOVAL, "B"))).containsExactly("A", "C");
        assertThat(mandate(index.list("L")).outsiders(Map.of("A", 0.5, "B", 0.5, "D", 0.0)))
                .extracting(problem -> problem.place().subject())
                .containsExactly("A");
        assertThatThrownBy(() -> universe(index.list("NONE")))
                .hasMessageContaining("list NONE has no members on or before 2024-01-11");
    }

    @Test
    void aWeightMayLieExactlyAtItsCapOrFloor() {
        assertThat(breaches(index.limits(new WeightLimits(0.4, 0.1, "", 1, 1, 1, 1)), FILE))
                .isEmpty();
        EquityBuilder tighter = index.limits(new WeightLimits(0.3999, 0.1001, "", 1, 1, 1, 1));
        assertThat(breaches(tighter, FILE)).containsExactly("ABOVE_CAP A", "BELOW_FLOOR D");
        assertThat(mandate(tighter).test(FILE).limits())
                .containsExactly(
                        new LimitTest("Largest weight", "at most 39.99%", "40.00%, A", LimitTest.Outcome.FAIL),
                        new LimitTest("Smallest weight", "at least 10.01%", "10.00%, D", LimitTest.Outcome.FAIL));
    }

    @Test
    void aGroupIsHeldToItsCapByTheAttributesOfTheSelectionDay() {
        assertThat(breaches(index.limits(groupCap("country", 0.7)), FILE)).isEmpty();
        assertThat(breaches(index.limits(groupCap("country", 0.69)), FILE)).containsExactly("ABOVE_GROUP_CAP");
        market.change("C", FRIDAY, "country=US");
        assertThat(breaches(index.limits(groupCap("country", 0.7)), FILE)).isEmpty();
        market.change("D", THURSDAY, "country=US");
        assertThat(mandate(index.limits(groupCap("country", 0.7))).test(FILE).breaches())
                .singleElement()
                .asString()
                .contains("US (A, B, D) weighs 80.00%");
        assertThat(breaches(index.limits(groupCap("exchange", 0.7)), FILE)).containsExactly("NO_GROUP C", "NO_GROUP D");
    }

    @Test
    void onlyWeightsAboveTheBoundCountAsLarge() {
        assertThat(breaches(index.limits(new WeightLimits(1, 0, "", 1, 0.2, 0.7, 0.2)), FILE))
                .isEmpty();
        assertThat(breaches(index.limits(new WeightLimits(1, 0, "", 1, 0.19, 0.89, 0.19)), FILE))
                .containsExactly("TOO_CONCENTRATED");
    }

    @Test
    void theCountIsOfThoseWithAWeight() {
        EquityBuilder three = index.set(MIN_COUNT, "3").set(MAX_COUNT, "3");
        assertThat(breaches(three, FILE)).containsExactly("TOO_MANY");
        assertThat(breaches(three, Map.of("A", 0.5, "B", 0.3, "C", 0.2, "D", 0.0)))
                .isEmpty();
        assertThat(breaches(three, Map.of("A", 0.5, "B", 0.5, "C", 0.0))).containsExactly("TOO_FEW");
    }

    @Test
    void aWeightOfZeroIsTestedByNothingWhetherItsInstrumentIsKnownOrNot() {
        EquityBuilder strict = index.limits(new WeightLimits(1, 0.1, "exchange", 1, 1, 1, 1))
                .screens(screen("price", SelectionRules.Test.AT_LEAST, 50));
        assertThat(breaches(strict, Map.of("A", 0.5, "B", 0.5, "D", 0.0, "CASH", 0.0)))
                .isEmpty();
    }

    @Test
    void aMemberHasItsOwnBound() {
        EquityBuilder screened = index.screens(
                new SelectionRules.Screen("dear", "price", SelectionRules.Test.AT_LEAST, 25, List.of(), false, 15));
        assertThat(breaches(screened, FILE)).containsExactly("FAILS_SCREEN C", "FAILS_SCREEN D");
        assertThat(breaches(screened, FILE, "C", "D")).containsExactly("FAILS_SCREEN D");
        assertThat(mandate(screened, "C").passingScreens())
                .extracting(Instrument::id)
                .containsExactlyInAnyOrder("A", "B", "C");
        assertThat(breaches(index.screens(screen("country", SelectionRules.Test.ONE_OF, "CA")), FILE))
                .containsExactly("FAILS_SCREEN A", "FAILS_SCREEN B");
    }

    @Test
    void theMembersAreThoseHeldAtTheSelectionDaysCloseBeforeItsOwnRebalance() {
        Run run = index.set(EXTRAORDINARY, "true")
                .approved(MONDAY, Map.of("A", 1.0))
                .approved(WEDNESDAY, Map.of("B", 1.0))
                .approved(FRIDAY, Map.of("C", 1.0))
                .run(market, FRIDAY);
        assertThat(run.adjustments().subList(0, 3))
                .extracting(adjustment -> Mandate.members(run, adjustment))
                .containsExactly(Set.of(), Set.of("A"), Set.of("B"));
    }

    @Test
    void untilTheSelectionDaysClosesAreInTheLatestAreUsedAndThatIsSaid() {
        EquityBuilder screened = index.screens(screen("price", SelectionRules.Test.AT_LEAST, 10));
        assertThat(breaches(screened, FILE)).isEmpty();
        assertThat(mandate(screened).test(FILE).notes())
                .singleElement()
                .asString()
                .contains("the selection day, 2024-01-11, are not in yet", "the latest figures, of 2024-01-09");
        market.closes("D", THURSDAY, 9, 11);
        assertThat(breaches(screened, FILE)).containsExactly("FAILS_SCREEN D");
        assertThat(mandate(screened).test(FILE).notes()).isEmpty();
    }

    @Test
    void aWeightThatIsFixedNeedsACloseByThatDay() {
        market.usShares("NEW").closes("NEW", FRIDAY, 10);
        assertThat(breaches(index, Map.of("NEW", 1.0))).isEmpty();
        assertThat(breaches(index.fixedOnSelection(true), Map.of("NEW", 1.0))).containsExactly("NO_FIXING_PRICE NEW");
    }

    @Test
    void aDayOffTheScheduleHasAnAdjustmentOnlyIfExtraordinaryOnesAreTaken() {
        EquityBuilder unscheduled = index.schedule(never());
        assertThat(mandate(unscheduled).adjustment()).isEmpty();
        EquityBuilder allowed = unscheduled.set(EXTRAORDINARY, "true");
        assertThat(mandate(allowed).adjustment().orElseThrow().selectionDay()).isEqualTo(FRIDAY);
        assertThat(mandate(allowed.end(THURSDAY)).adjustment()).isEmpty();
        assertThat(Mandate.of(allowed.definition(), market.build(), allowed.rulings(), date("2024-01-13"), Set.of())
                        .adjustment())
                .isEmpty();
    }
}
