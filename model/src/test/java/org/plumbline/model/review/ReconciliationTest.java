package org.plumbline.model.review;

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
import static org.plumbline.model.testing.Fixtures.date;
import static org.plumbline.model.testing.Fixtures.flat;
import static org.plumbline.model.testing.Indices.pair;
import static org.plumbline.model.testing.Indices.shares;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plumbline.model.Refusal;
import org.plumbline.model.formula.Run;
import org.plumbline.model.market.Decision;
import org.plumbline.model.market.Series;
import org.plumbline.model.testing.MarketBuilder;

/** Someone else's levels against PAIR, which is at 100 from Monday 2024-01-08 unless a test says otherwise. */
class ReconciliationTest {
    private final MarketBuilder market = new MarketBuilder()
            .usShares("A", "B")
            .closes("A", MONDAY, flat(100, 20))
            .closes("B", MONDAY, flat(100, 20));

    private static Series official(double... levels) {
        return new MarketBuilder().closes("THEIRS", MONDAY, levels).data().closes("THEIRS");
    }

    private Reconciliation against(Tolerance tolerance, double... levels) {
        return Reconciliation.of(pair().run(market), official(levels), date(MONDAY), date("2024-12-31"), tolerance);
    }

    private Reconciliation against(double... levels) {
        return against(Tolerance.NONE, levels);
    }

    @Test
    void levelsAreComparedAtThePublishedPrecision() {
        assertThat(against(100, 100.004, 99.995).summary())
                .isEqualTo("All 3 official levels agree at the published precision.");
        Reconciliation found = against(100, 100.005, 100);
        assertThat(found.breaks()).containsExactly(new Reconciliation.Break(date(TUESDAY), 100.01, 100));
        assertThat(found.summary()).contains("1 of 3", "by at most 0.01 points", "Rounding accounts");
        assertThat(found.persists()).isFalse();
    }

    @Test
    void onlyTheSpanIsComparedAndADayWithoutOurLevelIsABreak() {
        Run run = pair().decided(WEDNESDAY, Decision.Type.MARKET_DISRUPTION, "").run(market);
        Reconciliation found = Reconciliation.of(run, official(1, 100, 100, 100, 1), date(TUESDAY), date(THURSDAY));
        assertThat(found.compared()).isEqualTo(3);
        assertThat(found.breaks()).extracting(Reconciliation.Break::date).containsExactly(date(WEDNESDAY));
        assertThat(found.summary()).contains("days without a level here");
    }

    @Test
    void aWrongCloseIsABlipThatNamesItsInstrument() {
        market.closes("A", WEDNESDAY, 104);
        Reconciliation found = against(flat(100, 10));
        assertThat(found.episodes())
                .extracting(Reconciliation.Episode::shape, Reconciliation.Episode::date, Reconciliation.Episode::points)
                .containsExactly(tuple(Reconciliation.Shape.BLIP, date(WEDNESDAY), 2.0));
        assertThat(found.episodes().get(0).causes())
                .containsExactly("The close of A, which the next day takes back: about 2.0000 points.");
        assertThat(found.persists()).isFalse();
        // 200 bp on one day in ten.
        assertThat(found.meanGap()).isCloseTo(20, within(1e-9));
    }

    /** A pays 4 on Wednesday, which is 2 points, and the tax is 30%. */
    @ParameterizedTest
    @CsvSource({
        "98, The regular dividend of 4 of A",
        "99.4, The withholding tax on the regular dividend",
        "98.6, net of tax",
        "90, No event"
    })
    void aLastingStepNamesWhatHasItsSize(double theirs, String cause) {
        market.closes("A", WEDNESDAY, flat(96, 18)).dividend("A", WEDNESDAY, 4).withholding("US", MONDAY, 30);
        Reconciliation found = against(flat(100, 2, flat(theirs, 8)));
        assertThat(found.episodes())
                .extracting(Reconciliation.Episode::shape, Reconciliation.Episode::date)
                .containsExactly(tuple(Reconciliation.Shape.STEP, date(WEDNESDAY)));
        assertThat(found.episodes().get(0).points()).isCloseTo(100 - theirs, within(1e-9));
        assertThat(found.episodes().get(0).text()).contains("above theirs, and stays there");
        assertThat(found.episodes().get(0).causes())
                .anySatisfy(text -> assertThat(text).contains(cause));
        assertThat(found.persists()).isTrue();
    }

    @Test
    void aCarriedPriceIsACauseAgainstItsNextClose() {
        market.usShares("C").closes("C", MONDAY, 100, NONE, 110, 110);
        Reconciliation found = Reconciliation.of(
                shares("ONE").component("C", 1).run(market), official(100, 110, 110, 110), date(MONDAY), date(FRIDAY));
        assertThat(found.episodes().get(0).causes())
                .anySatisfy(text ->
                        assertThat(text).contains("The price of C, carried from 2024-01-08", "about 10.0000 points"));
    }

    @Test
    void aGapThatOnlyGrowsWithTheLevelIsOneStep() {
        market.closes("A", MONDAY, 100, 100, 200, 300);
        assertThat(against(100, 110, 165, 220).episodes())
                .extracting(Reconciliation.Episode::date, Reconciliation.Episode::points)
                .containsExactly(tuple(date(TUESDAY), -10.0));
    }

    @Test
    void smallDailyDifferencesAddUpToADrift() {
        // 19 days of one basis point each, over 25 calendar days.
        Reconciliation found = against(
                IntStream.range(0, 20).mapToDouble(at -> 100 - 0.01 * at).toArray());
        assertThat(found.episodes())
                .extracting(Reconciliation.Episode::shape)
                .containsExactly(Reconciliation.Shape.DRIFT);
        assertThat(found.episodes().get(0).points()).isCloseTo(0.19, within(1e-3));
    }

    @Test
    void theBriefHasTheThreeLargestEpisodesInDateOrder() {
        List<String> lines = against(flat(
                        100,
                        2,
                        flat(
                                101, 1, 100, 100, 103, 100, 100, 102, 100, 100, 100, 100, 100, 104, 104, 104, 104, 104,
                                104)))
                .brief();
        assertThat(lines)
                .filteredOn(line -> !line.startsWith(" "))
                .extracting(line -> line.split(":", 2)[0])
                .containsExactly(
                        "One-day blip on 2024-01-15",
                        "One-day blip on 2024-01-18",
                        "Step on 2024-01-26",
                        "These are the largest of 1 lasting change and 3 one-day blips.");
    }

    @Test
    void levelsThatArePublishedInStepsOfFiveHundredthsAreAllowedFor() {
        double[] ours =
                IntStream.range(0, 20).mapToDouble(at -> 100 + 1.013 * at).toArray();
        market.closes("A", MONDAY, ours).closes("B", MONDAY, ours);
        double[] theirs = DoubleStream.of(ours)
                .map(level -> Math.round(level * 20) / 20.0)
                .toArray();
        assertThat(against(theirs).breaks()).isEmpty();
        assertThat(against(theirs).allowance()).contains("steps of 0.05");
        // Thursday's 103.039 is published as 103.05.
        theirs[3] = 103;
        assertThat(against(theirs).breaks())
                .extracting(Reconciliation.Break::date)
                .containsExactly(date(THURSDAY));
    }

    @ParameterizedTest
    @CsvSource({"'', 2", "0.1, 1", "0.2, 0", "11 bp, 1", "21BP, 0"})
    void aToleranceIsInPointsOrBasisPoints(String typed, int breaks) {
        assertThat(against(Tolerance.parse(typed), 100, 100.1, 100.2).breaks()).hasSize(breaks);
    }

    @Test
    void aToleranceInBasisPointsGrowsWithTheLevelAndNothingElseIsOne() {
        assertThat(Tolerance.parse("3bp").at(2000)).isCloseTo(0.6, within(1e-12));
        assertThatThrownBy(() -> Tolerance.parse("3%"))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("is no tolerance");
    }
}
