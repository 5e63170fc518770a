package org.plumbline.model.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.plumbline.model.testing.Fixtures.FRIDAY;
import static org.plumbline.model.testing.Fixtures.MONDAY;
import static org.plumbline.model.testing.Fixtures.THURSDAY;
import static org.plumbline.model.testing.Fixtures.TUESDAY;
import static org.plumbline.model.testing.Fixtures.WEDNESDAY;
import static org.plumbline.model.testing.Fixtures.date;
import static org.plumbline.model.testing.Fixtures.flat;
import static org.plumbline.model.testing.Fixtures.holding;
import static org.plumbline.model.testing.Fixtures.warnings;
import static org.plumbline.model.testing.Fixtures.weights;
import static org.plumbline.model.testing.Indices.divisor;
import static org.plumbline.model.testing.Indices.onFriday;
import static org.plumbline.model.testing.Indices.pair;
import static org.plumbline.model.testing.Indices.shares;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.model.Decimals;
import org.plumbline.model.Progress;
import org.plumbline.model.definition.Definition;
import org.plumbline.model.definition.Weighting;
import org.plumbline.model.market.Decision;
import org.plumbline.model.market.Rulings;
import org.plumbline.model.testing.EquityBuilder;
import org.plumbline.model.testing.IndexBuilder;
import org.plumbline.model.testing.MarketBuilder;
import org.plumbline.model.working.Day;
import org.plumbline.model.working.Holding;
import org.plumbline.model.working.Selection;

/** What a finished calculation tells, and where it begins, ends and rounds. */
class RunTest {
    private final MarketBuilder market = new MarketBuilder()
            .usShares("A", "B", "C")
            .closes("A", MONDAY, 100, 110, 120)
            .closes("B", MONDAY, 50, 50, 45);

    @Test
    void itRunsToTheLastCloseOfAComponentUnlessAskedForMore() {
        market.closes("C", MONDAY, flat(1, 10));
        assertThat(pair().run(market).lastDate()).isEqualTo(WEDNESDAY);
        Run further = pair().run(market, FRIDAY);
        assertThat(further.levels()).containsExactly(new double[] {100, 105, 105, 105, 105}, within(1e-9));
        assertThat(warnings(further))
                .singleElement()
                .asString()
                .startsWith(WEDNESDAY)
                .contains("carried prices");
    }

    @Test
    void aDateWithoutALevelFindsTheOneBeforeAndSaysWhy() {
        Run run = pair().run(market, "2024-01-15");
        assertThat(Stream.of("2024-01-05", MONDAY, "2024-01-14", "2024-02-01"))
                .extracting(date -> run.floor(date(date)), date -> run.indexOf(date(date)))
                .containsExactly(tuple(-1, -1), tuple(0, 0), tuple(4, -1), tuple(5, -1));
        assertThat(run.whyNoLevel(date("2024-01-05"))).contains("it starts on 2024-01-08");
        assertThat(run.whyNoLevel(date("2024-01-14")))
                .contains("not one of its calculation days", "that of 2024-01-12");
        assertThat(run.whyNoLevel(date("2024-02-01"))).contains("the data ends earlier");
    }

    @Test
    void itStartsOnACalculationDayThatIsNotAfterItsEnd() {
        assertThatThrownBy(() -> pair().start("2024-01-13").run(market))
                .hasMessageContainingAll("cannot start on 2024-01-13", "The next one is 2024-01-15");
        assertThatThrownBy(() -> pair().run(market, "2024-01-05"))
                .hasMessageContaining("starts on 2024-01-08, which is after 2024-01-05");
    }

    @ParameterizedTest
    @ValueSource(strings = {"shares", "divisor", "basket"})
    void itStartsAtItsBaseLevel(String formula) {
        assertThat(pair(formula).baseLevel(1000).run(market).levels())
                .containsExactly(new double[] {1000, 1050, 1050}, within(1e-9));
    }

    @Test
    void closesSharesAndLevelsAreRoundedWhereTheDefinitionSaysSo() {
        market.closes("A", MONDAY, 30, 33.335);
        EquityBuilder one = shares("ONE").component("A", 1);
        // 100 / 30 shares, unless they are 3.33, at 33.335, unless that is 33.34.
        assertThat(one.run(market).level(1)).isCloseTo(111.116667, within(1e-6));
        assertThat(one.priceDecimals(2).run(market).level(1)).isCloseTo(111.133333, within(1e-6));
        assertThat(one.shareDecimals(2).run(market).level(1)).isCloseTo(111.00555, within(1e-9));
        assertThat(one.carryRounded().run(market).level(1)).isEqualTo(111.12);
    }

    @Test
    void theDivisorIsRoundedAtARebalanceAndAfterEvents() {
        market.fundamental("A", "float_shares", MONDAY, 1.2345).dividend("A", TUESDAY, 10);
        Run run = divisor("ONE")
                .component("A", 1)
                .weighting(Weighting.Scheme.FLOAT_CAP)
                .divisorDecimals(2)
                .run(market);
        // 1.2345 becomes 1.23, and 1.23 × 0.9 = 1.107 becomes 1.11.
        assertThat(run.day(0).rebalance().divisorAfter()).isEqualTo(1.23);
        assertThat(run.day(1).divisor()).isEqualTo(1.11);
        assertThat(run.level(1)).isCloseTo(1.2345 * 110 / 1.11, within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(strings = {"shares", "divisor"})
    void theOpeningHasTheNextDaysEventsAtTodaysPrices(String formula) {
        Day opening =
                pair(formula).run(market.split("A", WEDNESDAY, 2), TUESDAY).opening(1);
        assertThat(opening.date()).isEqualTo(WEDNESDAY);
        assertThat(opening.level()).isCloseTo(105, within(1e-9));
        assertThat(opening.valued()).extracting(Holding::price).containsExactly(55.0, 50.0);
    }

    @Test
    void aBasketOpensWithItsLastHoldings() {
        Day opening = pair("basket").run(market).opening(2);
        assertThat(opening.date()).isEqualTo(THURSDAY);
        assertThat(weights(opening.valued())).isEqualTo("A 57.143, B 42.857");
    }

    @Test
    void theProFormaShowsTheComingWeightsFromTheSelectionDayUntilTheAdjustment() {
        Run run = pair().schedule(onFriday().lead(2)).run(market, FRIDAY);
        assertThat(IntStream.range(0, 5).filter(at -> !run.proForma(at).isEmpty()))
                .containsExactly(2, 3);
        // 52.5 / 120 and 52.5 / 45.
        assertThat(run.proForma(2))
                .extracting(held -> Decimals.round(held.shares(), 6), Holding::weight)
                .containsExactly(tuple(0.4375, 0.5), tuple(1.166667, 0.5));
    }

    @Test
    void theProFormaOfFloatSharesTakesNoSplitThatIsStillToCome() {
        market.fundamental("A", "float_shares", MONDAY, 3)
                .fundamental("B", "float_shares", MONDAY, 2)
                .split("A", FRIDAY, 2);
        List<Holding> coming = divisor("OWN")
                .weighting(Weighting.Scheme.FLOAT_CAP)
                .schedule(onFriday().lead(2))
                .run(market)
                .proForma(2);
        assertThat(coming).extracting(Holding::shares).containsExactly(3.0, 2.0);
        assertThat(weights(coming)).isEqualTo("A 80, B 20");
    }

    @Test
    void aHoldingKnowsItsDriftAndWhatItAdded() {
        Day day = pair().run(market).day(2);
        // A is 60 of 105 points, and its half share rose by 10.
        assertThat(holding(day, "A").drift()).isCloseTo(60 / 105.0 - 0.5, within(1e-12));
        assertThat(day.valued()).extracting(Holding::contribution).containsExactly(5.0, -5.0);
        assertThat(day.summary()).isEqualTo("The level moved by less than 0.01%.");
        assertThat(pair().run(market).day(1).summary())
                .isEqualTo("The level rose 5.00%. Largest movers, in points: A +5.0000.");
    }

    @Test
    void theFirstSelectionNeedsNoLevel() {
        market.list("L", MONDAY, "A", "B");
        Definition later = shares("OWN")
                .list("L")
                .start(FRIDAY)
                .schedule(onFriday().lead(2))
                .definition();
        assertThat(Calculator.firstSelection(later, market.build(), Rulings.NONE, date(TUESDAY)))
                .isEmpty();
        assertThat(Calculator.firstSelection(later, market.build(), Rulings.NONE, date(WEDNESDAY))
                        .orElseThrow()
                        .chosen())
                .extracting(Selection.Candidate::id)
                .containsExactly("A", "B");
    }

    @Test
    void indicesThatDifferOnlyInTheirDecisionsAreCalculatedApart() {
        IndexBuilder<?> other = pair("divisor").id("OTHER").decided(TUESDAY, Decision.Type.REMOVAL, "B");
        assertThat(Calculator.run(List.of(other.job(), pair("divisor").job()), market.build(), null, Progress.NONE))
                .extracting(run -> run.definition().id(), run -> run.published(1))
                .containsExactly(tuple("OTHER", "110.00"), tuple("PAIR", "105.00"));
    }
}
