package org.plumbline.model.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.plumbline.model.testing.Fixtures.MONDAY;
import static org.plumbline.model.testing.Fixtures.THURSDAY;
import static org.plumbline.model.testing.Fixtures.TUESDAY;
import static org.plumbline.model.testing.Fixtures.WEDNESDAY;
import static org.plumbline.model.testing.Fixtures.date;
import static org.plumbline.model.testing.Indices.highest;
import static org.plumbline.model.testing.Indices.never;
import static org.plumbline.model.testing.Indices.pair;
import static org.plumbline.model.testing.Indices.shares;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.plumbline.model.Decimals;
import org.plumbline.model.Statistics;
import org.plumbline.model.formula.Run;
import org.plumbline.model.review.Comparison;
import org.plumbline.model.testing.EquityBuilder;
import org.plumbline.model.testing.MarketBuilder;

/** ONE holds A alone and goes 100, 120, 90. PAIR holds as much of a flat B, and goes 100, 110, 95. */
class PerformanceTest {
    private static final EquityBuilder ONE = shares("ONE").component("A", 1);

    private final MarketBuilder market = new MarketBuilder()
            .usShares("A", "B")
            .closes("A", MONDAY, 100, 120, 90)
            .closes("B", MONDAY, 100, 100, 100);

    @Test
    void anIndexBesideItsReference() {
        Performance found = Performance.of(ONE.run(market), pair().run(market), date(MONDAY), date(WEDNESDAY));
        assertThat(found.totalReturn()).isCloseTo(-0.1, within(1e-12));
        assertThat(found.difference()).isCloseTo(-0.05, within(1e-12));
        assertThat(found.largestFall()).isCloseTo(-0.25, within(1e-12));
        // The log returns differ by ln 1.6, so their sample deviation is 0.470004/√2; times √252.
        assertThat(found.volatility()).isCloseTo(5.275775, within(1e-5));
        // The daily differences are 0.1 and −0.113636, whose sample deviation is 0.213636/√2; times √252.
        assertThat(found.trackingError()).isCloseTo(2.398062, within(1e-5));
    }

    @Test
    void onlyAYearOrMoreIsAnnualised() {
        assertThat(Statistics.annualised(0.1, 364)).isNaN();
        // 1.1 to the fourth, over four years with their leap day.
        assertThat(Statistics.annualised(0.4641, 1461)).isCloseTo(0.1, within(1e-12));
    }

    @Test
    void aStudyMeasuresFromTheLastCloseBeforeTheChange() {
        // The other rules sell B at Wednesday's close, when it is 50 of 95 points. A then gains a fifth.
        market.closes("A", THURSDAY, 108).fundamental("A", "size", MONDAY, 1);
        Run amended = shares("OWN")
                .amended(WEDNESDAY, rules -> rules.rankings(highest("size", 1)).schedule(never().dates(WEDNESDAY)))
                .run(market);
        Study study = Study.of(pair().run(market), amended, date(WEDNESDAY)).orElseThrow();
        assertThat(List.of(study.from(), study.to())).containsExactly(date(TUESDAY), date(THURSDAY));
        assertThat(study.measures())
                .extracting(
                        Study.Measure::name,
                        Study.Measure::scale,
                        measure -> Decimals.round(measure.current(), 6),
                        measure -> Decimals.round(measure.amended(), 6))
                .contains(
                        tuple("Level", Study.Scale.POINTS, 104.0, 114.0),
                        tuple("Return", Study.Scale.FRACTION, -0.054545, 0.036364),
                        tuple("Largest fall", Study.Scale.FRACTION, -0.136364, -0.136364),
                        tuple("Turnover", Study.Scale.FRACTION, 0.0, 0.526316),
                        tuple("Rebalances", Study.Scale.COUNT, 0.0, 1.0),
                        tuple("Components", Study.Scale.COUNT, 2.0, 1.0));
        assertThat(study.measures().get(0).change()).isCloseTo(10, within(1e-9));
        assertThat(study.componentsSentence()).isEqualTo("On 2024-01-11 it would hold none of B.");
    }

    @Test
    void aStudyNamesEntrantsAndNeedsALevelUnderTheOtherRules() {
        assertThat(Study.of(ONE.run(market), pair().run(market), date(TUESDAY))
                        .orElseThrow()
                        .componentsSentence())
                .endsWith("would hold B as well.");
        assertThat(Study.of(ONE.run(market), pair().run(market), date(THURSDAY)))
                .isEmpty();
    }

    @Test
    void aComparisonGivesTheGapInBasisPointsAndTheDayThatTwoPathsPart() {
        Comparison found = Comparison.of(ONE.run(market), pair().run(market));
        // 110/120 and 95/90.
        assertThat(found.basisPoints()).containsExactly(new double[] {0, -833.3333, 555.5556}, within(1e-4));
        assertThat(found.partsOn()).isEqualTo(TUESDAY);
        assertThat(Comparison.of(pair().run(market), pair("divisor").run(market))
                        .partsOn())
                .isNull();
        assertThat(Comparison.of(pair().run(market), pair().end(TUESDAY).run(market))
                        .partsOn())
                .isEqualTo(WEDNESDAY);
    }
}
