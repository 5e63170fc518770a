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
import static org.plumbline.model.testing.Fixtures.date;
import static org.plumbline.model.testing.Fixtures.flat;
import static org.plumbline.model.testing.Fixtures.waterfall;
import static org.plumbline.model.testing.Fixtures.weights;
import static org.plumbline.model.testing.Indices.overlay;
import static org.plumbline.model.testing.Indices.pair;

import java.time.LocalDate;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.plumbline.model.Decimals;
import org.plumbline.model.Progress;
import org.plumbline.model.analysis.Attribution;
import org.plumbline.model.market.Decision;
import org.plumbline.model.market.EventType;
import org.plumbline.model.testing.MarketBuilder;
import org.plumbline.model.testing.OverlayBuilder;
import org.plumbline.model.working.Day;
import org.plumbline.model.working.OverlayLeg;

/** Overlays from Thursday 2024-01-11, on the share A or on PAIR. The rate R is 3.6%. */
class OverlayTest {
    private static final OverlayBuilder OVER = overlay("OVER", "A").start(THURSDAY);

    private final MarketBuilder market = new MarketBuilder().usShares("A", "B").rates("R", MONDAY, 3.6);

    /** From Monday 2024-01-08, with B flat. */
    private MarketBuilder closesOfA(double... closes) {
        return market.closes("A", MONDAY, closes).closes("B", MONDAY, flat(50, closes.length));
    }

    /** A day at 3.6% over 360 days, or at 3.65% over 365, is 0.01 points. */
    static Stream<Arguments> kinds() {
        return Stream.of(
                Arguments.of("decrement", OVER.fee(0.0365), "Underlying 10, Fee -0.01", 109.99),
                Arguments.of("decrement in points", OVER.feePoints(36).feeDays(360), "Underlying 10, Fee -0.1", 109.9),
                Arguments.of("excess return", OVER.rate("R").excessReturn(), "Underlying 10, Interest -0.01", 109.99),
                Arguments.of(
                        "excess return with a spread",
                        OVER.rate("R").excessReturn().spread(0.072),
                        "Underlying 10, Interest -0.01, Financing cost -0.02",
                        109.97),
                Arguments.of(
                        "leveraged",
                        OVER.exposure(2).rate("R").spread(0.036).borrowCost(0.5),
                        "Underlying 20, Interest -0.01, Financing cost -0.01",
                        119.98),
                Arguments.of(
                        "short",
                        OVER.exposure(-1).rate("R").borrowCost(0.036).spread(0.5),
                        "Underlying -10, Interest 0.02, Financing cost -0.01",
                        90.01),
                Arguments.of(
                        "half in cash",
                        OVER.exposure(0.5).rate("R").spread(0.5),
                        "Underlying 5, Interest 0.005",
                        105.005),
                Arguments.of(
                        "a year of 300 days",
                        OVER.exposure(0.5).rate("R").rateDays(300),
                        "Underlying 5, Interest 0.006",
                        105.006));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("kinds")
    void eachKindOfOverlayOnAGainOfATenth(String kind, OverlayBuilder index, String causes, double level) {
        Day day = index.run(closesOfA(100, 100, 100, 100, 110)).day(1);
        assertThat(day.level()).as(kind).isCloseTo(level, within(1e-9));
        assertThat(waterfall(day)).isEqualTo(causes);
        assertThat(day.waterfall().get(day.waterfall().size() - 1).points()).isCloseTo(0, within(1e-9));
    }

    @Test
    void aWeekendCostsThreeDaysAtFridaysRate() {
        closesOfA(flat(100, 6)).rates("R", FRIDAY, 7.2, 50);
        Run run = OVER.start(FRIDAY)
                .baseLevel(1000)
                .rate("R")
                .excessReturn()
                .fee(0.0365)
                .feePoints(365)
                .run(market);
        // Each day takes 0.2 in interest, 0.1 in fee and 1 point.
        assertThat(run.level(1)).isCloseTo(996.1, within(1e-9));
        assertThat(run.day(1).overlay().ratePercent()).isEqualTo(7.2);
        assertThat(run.day(1).overlay().previousDate()).isEqualTo(FRIDAY);
    }

    @Test
    void leverageIsSetAnewAtEveryClose() {
        // 100 × 1.2 × 0.8, where a position that was left alone would be at 98.
        Run run = OVER.exposure(2).run(closesOfA(100, 100, 100, 100, 110, 99));
        assertThat(run.levels()).containsExactly(new double[] {100, 120, 96}, within(1e-9));
        assertThat(weights(run.day(1).valued())).isEqualTo("A 183.333, CASH -83.333");
        assertThat(weights(run, FRIDAY)).isEqualTo("A 200, CASH -100");
    }

    @Test
    void aSplitIsNoLossAndALevelOfZeroIsTheEnd() {
        Run run = OVER.exposure(5).run(closesOfA(100, 100, 100, 100, 55, 40, 50).split("A", FRIDAY, 2));
        assertThat(run.levels()).containsExactly(new double[] {100, 150, 0}, within(1e-9));
        assertThat(run.hasEnded()).isTrue();
        assertThat(run.day(2).summary()).contains("the index ends");
        assertThat(run.day(1).overlay().history().get())
                .extracting(OverlayLeg.Value::factor)
                .containsExactly(1.0, 1.0, 1.0, 1.0, 0.5);
    }

    @Test
    void anInstrumentsDividendIsALoss() {
        assertThat(OVER.run(closesOfA(100, 100, 100, 100, 95).dividend("A", FRIDAY, 5))
                        .level(1))
                .isCloseTo(95, within(1e-9));
    }

    @Test
    void aRiskControlFollowsTheLaggedVolatilityBeyondItsThreshold() {
        double up = 100 * Math.exp(0.02);
        closesOfA(100, up, 100, up, up, up, up);
        OverlayBuilder control = OVER.target(0.1).windows(2).lag(1).threshold(0.2);
        // σ is 0.02 × √252 twice, then that over √2, and then 0.
        assertThat(IntStream.range(0, 4)
                        .mapToObj(control.run(market)::day)
                        .map(day -> Decimals.fixed(day.volatility().optimalWeight(), 4) + " "
                                + Decimals.fixed(day.volatility().effectiveWeight(), 4)))
                .containsExactly("0.3150 0.3150", "0.3150 0.3150", "0.4454 0.3150", "1.0000 1.0000");
        // V = 0.75 × 0.0004 + 0.25 × 0.
        assertThat(control.decays(0.75).run(market).day(2).volatility().volatility())
                .isCloseTo(Math.sqrt(252 * 0.0003), within(1e-12));
        assertThat(control.amended(FRIDAY, rules -> rules.target(0.11))
                        .run(market)
                        .day(1)
                        .volatility()
                        .effectiveWeight())
                .isCloseTo(0.11 / 0.02 / Math.sqrt(252), within(1e-12));
        assertThatThrownBy(() -> control.windows(3).run(market)).hasMessageContaining("needs 3 returns");
    }

    /** The squared returns to Tuesday, Wednesday and Thursday are 16, 4 and 0, in units of 0.0001. */
    static Stream<Arguments> estimates() {
        OverlayBuilder control = OVER.target(0.1);
        return Stream.of(
                Arguments.of("the last two", control.windows(2), 2),
                Arguments.of("the greatest of three windows", control.windows(1, 3, 2), 20 / 3.0),
                Arguments.of("16, then 13, then 9.75", control.decays(0.75), 9.75),
                Arguments.of("4, then 3", control.decays(0.75).volatilityFrom(WEDNESDAY), 3),
                Arguments.of("two days earlier", control.windows(1).lag(2), 16));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("estimates")
    void theVarianceIsTheGreatestEstimate(String estimate, OverlayBuilder index, double variance) {
        closesOfA(100, 100 * Math.exp(0.04), 100 * Math.exp(0.02), 100 * Math.exp(0.02));
        assertThat(index.run(market).day(0).volatility().volatility())
                .as(estimate)
                .isCloseTo(Math.sqrt(252 * variance * 1e-4), within(1e-12));
    }

    @Test
    void theDaysLevelUsesTheExposureOfTheCloseBefore() {
        // A flat history, which a split does not disturb, gives the maximum. The day's own gain lowers it only at the
        // close.
        Run run = OVER.target(0.1)
                .windows(2)
                .maximumWeight(1.5)
                .run(closesOfA(200, 200, 100, 100, 110).split("A", WEDNESDAY, 2));
        assertThat(run.level(1)).isCloseTo(115, within(1e-9));
        // 0.1 / (ln 1.1 × √126).
        assertThat(run.day(1).volatility().effectiveWeight()).isCloseTo(0.093471, within(1e-6));
    }

    @Test
    void aLowVolatilityIsCappedAtTheMaximumWeight() {
        assertThat(weights(
                        OVER.target(0.1).windows(2).maximumWeight(1.5).run(closesOfA(100, 100, 100, 100.01)), THURSDAY))
                .isEqualTo("A 150, CASH -50");
    }

    @Test
    void anAmendedExposureIsFirstSetAtItsDaysClose() {
        Run run = OVER.amended(FRIDAY, rules -> rules.exposure(2)).run(closesOfA(100, 100, 100, 100, 110, 121));
        assertThat(run.levels()).containsExactly(new double[] {100, 110, 132}, within(1e-9));
    }

    @Test
    void withAnExposureOfOneAndNoCostsItIsItsUnderlyingAsPublished() {
        Random random = new Random(13);
        closesOfA(DoubleStream.iterate(100, close -> Decimals.round(close * Math.exp(0.03 * random.nextGaussian()), 4))
                .limit(200)
                .toArray());
        OverlayBuilder onPair =
                overlay("OVER", pair()).start(THURSDAY).rate("R").decimals(10);
        Run below = pair().run(market);
        double[] rebased = IntStream.range(3, below.size())
                .mapToDouble(
                        at -> 100 * Double.parseDouble(below.published(at)) / Double.parseDouble(below.published(3)))
                .toArray();
        Run run = onPair.run(market);
        assertThat(run.levels()).containsExactly(rebased, within(1e-9));
        assertThat(overlay("ABOVE", onPair).start(THURSDAY).run(market).levels())
                .containsExactly(rebased, within(1e-8));
        assertThat(run.underlying(0).orElseThrow().levels()).containsExactly(below.levels());
        assertThat(Attribution.of(run, below.date(3), below.lastDate(), Attribution.By.ID, Progress.NONE)
                        .rows())
                .extracting(Attribution.Row::group)
                .containsExactly("PAIR");
    }

    @Test
    void anAmendedUnderlyingIsMeasuredAgainstItselfInTheOverlaysCurrency() {
        closesOfA(100, 100, 100, 100, 110, 1)
                .instrument("E", "EUR")
                .closes("E", FRIDAY, 10, 10)
                .fx("EUR/USD", FRIDAY, 1, 1.1);
        assertThat(OVER.amended("2024-01-13", rules -> rules.on("E"))
                        .run(market)
                        .levels())
                .containsExactly(new double[] {100, 110, 121}, within(1e-9));
        assertThatThrownBy(() -> OVER.amended(FRIDAY, rules -> rules.on("E")).run(market))
                .hasMessageContaining("E has nothing on or before 2024-01-11");
    }

    @Test
    void itsDaysAreItsUnderlyingsLessThoseDisrupted() {
        // No close on the 15th, a holiday, nor on the 17th, a session. Friday is disrupted.
        closesOfA(100, 100, 100, 100, 1, NONE, 110, NONE, 110);
        Run run = OVER.fee(0.0365)
                .decided(FRIDAY, Decision.Type.MARKET_DISRUPTION, "")
                .run(market);
        assertThat(run.dates()).extracting(LocalDate::getDayOfMonth).containsExactly(11, 16, 18);
        assertThat(run.level(1)).isCloseTo(109.95, within(1e-9));
        assertThat(run.skippedDays()).containsExactly(date("2024-01-17"));
        assertThat(run.whyNoLevel(date("2024-01-17"))).contains("its underlying, A, has nothing");
    }

    @Test
    void itEndsWithItsUnderlying() {
        closesOfA(flat(100, 8));
        Run onIndex = overlay("OVER", pair().end(FRIDAY)).start(THURSDAY).run(market);
        Run onShare = OVER.run(market.removal("A", FRIDAY, EventType.DELISTING));
        assertThat(List.of(onIndex, onShare))
                .extracting(Run::lastDate, Run::hasEnded)
                .containsOnly(tuple(date(FRIDAY), true));
    }

    @Test
    void saysWhatItsUnderlyingLacks() {
        closesOfA(100, 100, 100, NONE, 100);
        assertThatThrownBy(() -> OVER.run(market))
                .hasMessageContainingAll("no level or close on the start date", "2024-01-12");
        assertThatThrownBy(() -> OVER.on("NOBODY").run(market)).hasMessageContaining("NOBODY is no index");
        assertThatThrownBy(() -> OVER.start(WEDNESDAY).rate("NONE").run(market))
                .hasMessageContaining("no NONE fixing on or before 2024-01-10");
        assertThatThrownBy(() -> overlay("OVER", pair()).run(market.dividend("B", TUESDAY, 60)))
                .isInstanceOf(Stopped.class)
                .hasMessageContainingAll("OVER stops on 2024-01-09", "PAIR stops on 2024-01-09");
    }
}
