package org.plumbline.model.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.plumbline.model.testing.Fixtures.NONE;
import static org.plumbline.model.testing.Fixtures.date;
import static org.plumbline.model.testing.Fixtures.flat;
import static org.plumbline.model.testing.Fixtures.warnings;
import static org.plumbline.model.testing.Fixtures.waterfall;
import static org.plumbline.model.testing.Fixtures.weights;
import static org.plumbline.model.testing.Fixtures.working;
import static org.plumbline.model.testing.Indices.volatilityTarget;
import static org.plumbline.model.working.VolatilityDecision.Verdict.AWAITING_EXECUTION;
import static org.plumbline.model.working.VolatilityDecision.Verdict.INITIAL;
import static org.plumbline.model.working.VolatilityDecision.Verdict.INSIDE_BAND;
import static org.plumbline.model.working.VolatilityDecision.Verdict.NEW_TARGET;
import static org.plumbline.model.working.VolatilityDecision.Verdict.REBALANCE;
import static org.plumbline.model.working.VolatilityDecision.Verdict.SUBSTITUTION;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plumbline.model.calendar.Session;
import org.plumbline.model.market.Decision;
import org.plumbline.model.testing.MarketBuilder;
import org.plumbline.model.testing.VolatilityTargetBuilder;
import org.plumbline.model.working.VolatilityDecision;

/** Target Volatility §2, from Tuesday 2016-10-18. */
class VolatilityTargetTest {
    private static final VolatilityTargetBuilder INDEX = volatilityTarget("TV", "FUND", "EONIA")
            .currency("EUR")
            .start("2016-10-18")
            .open("TARGET")
            .substitute("OTHER", 2, 0);
    private static final String FIRST_NAV = "2016-09-06";

    private final MarketBuilder market = new MarketBuilder()
            .instrument("FUND", "EUR")
            .instrument("OTHER", "EUR")
            .rates("EONIA", "2016-10-18", 0);

    /** NAVs of 100 on the 31 weekdays up to the start, and then these. */
    private MarketBuilder navs(double... afterStart) {
        return market.closes("FUND", FIRST_NAV, flat(100, 31, afterStart));
    }

    private static List<VolatilityDecision.Verdict> verdicts(Run run) {
        return IntStream.range(0, run.size())
                .mapToObj(at -> run.day(at).volatility().verdict())
                .toList();
    }

    @Test
    void rebalancesAfterTheLagAndThenWaits() {
        Run run = INDEX.run(navs(110, 121, 121, 121, 121, 121, 121));
        assertThat(verdicts(run))
                .containsExactly(
                        INITIAL,
                        INSIDE_BAND,
                        INSIDE_BAND,
                        INSIDE_BAND,
                        REBALANCE,
                        AWAITING_EXECUTION,
                        AWAITING_EXECUTION,
                        REBALANCE);
        assertThat(IntStream.range(0, run.size()).filter(run::rebalances)).containsExactly(0, 4, 7);
        assertThat(IntStream.range(0, run.size()).filter(run::isHeldBack)).containsExactly(5, 6);

        // One return of ln 1.1 gives σ = 0.0953102 × √12.
        // New shares are 110 × (0.302880 − 1) / 121, by the level of three dates before.
        VolatilityDecision decision = run.day(4).volatility();
        assertThat(new double[] {
                    decision.volatility(), decision.optimalWeight(), decision.newShares(), decision.effectiveWeight()
                })
                .containsExactly(new double[] {0.330164, 0.302880, -0.633746, 0.366254}, within(1e-6));
        assertThat(run.day(5).volatility().sentence())
                .startsWith("No rebalance yet")
                .contains("only 1 of the 3 calculation dates");
        assertThat(run.day(5).volatility().conditions())
                .extracting(VolatilityDecision.Condition::met)
                .containsExactly(true, false);
    }

    @Test
    void theVolatilityTakes22ReturnsThatEndThreeDatesEarlier() {
        // The one return is that of position 1, so it counts at positions 4 to 25.
        Run run = INDEX.run(navs(flat(110, 27)));
        assertThat(IntStream.range(0, run.size())
                        .filter(at -> run.day(at).volatility().volatility() > 0)
                        .toArray())
                .containsExactly(IntStream.rangeClosed(4, 25).toArray());
        assertThat(run.day(4).volatility().returns())
                .hasSize(22)
                .last()
                .extracting(VolatilityDecision.FundReturn::date)
                .isEqualTo(date("2016-10-19"));
    }

    /**
     * With two returns and no lag, σ is √252 × the only return that is not 0. It is 0.2 at the start, where half of the index
     * is in the fund, and the next day's return brings it to the figure given, so that effective ÷ optimal weight is σ / 0.2.
     */
    @ParameterizedTest
    @CsvSource({"0.158, REBALANCE", "0.162, INSIDE_BAND", "0.218, INSIDE_BAND", "0.222, REBALANCE"})
    void theBandRunsFrom80To110PercentOfTheOptimalWeight(double volatility, VolatilityDecision.Verdict verdict) {
        double nav = 100 * Math.exp(0.2 / Math.sqrt(252));
        market.closes("FUND", "2016-10-14", 100, nav, nav, nav * Math.exp(volatility / Math.sqrt(252)));
        Run run = INDEX.returns(2).lags(0, 0).run(market);
        assertThat(weights(run, "2016-10-18")).isEqualTo("FUND 50, CASH 50");
        assertThat(verdicts(run)).containsExactly(INITIAL, verdict);
    }

    @Test
    void aWeightOnTheEdgeOfTheBandIsInsideIt() {
        assertThat(verdicts(INDEX.band(1, 1).lags(0, 0).run(navs(100)))).containsExactly(INITIAL, INSIDE_BAND);
    }

    @Test
    void theLevelRunsFromTheLastRebalanceAndTheBandIgnoresDrift() {
        // Half a share is held throughout, so the level is 50 + NAV / 2. Its weight drifts to 2/3 and is not tested.
        Run run = INDEX.maximumWeight(0.5).run(navs(200, 100));
        assertThat(run.levels()).containsExactly(100, 150, 100);
        assertThat(weights(run, "2016-10-19")).isEqualTo("FUND 66.667, CASH 33.333");
        assertThat(verdicts(run)).containsExactly(INITIAL, INSIDE_BAND, INSIDE_BAND);
    }

    @Test
    void theCashLegCompoundsOnEveryDateWithAFixing() {
        Run run = INDEX.maximumWeight(0.5).run(navs(100, NONE, 100).rates("EONIA", "2016-10-18", 3.6, 7.2, 3.6));
        // RF = 100 × 1.0001 × 1.0002 × 1.0001 = 100.0400050002, and half the index earns it.
        assertThat(run.levels()).containsExactly(new double[] {100, 100.005, 100.0200025001}, within(1e-10));
        assertThat(run.skippedDays()).containsExactly(date("2016-10-20"));
        assertThat(waterfall(run.day(1))).isEqualTo("Cash 0.005");
    }

    @Test
    void withoutANewFixingTheCashLegEarnsSimpleInterest() {
        // 0.1% a day on half of the index, for 1, 2, 3 and 6 days.
        assertThat(INDEX.maximumWeight(0.5)
                        .run(navs(flat(100, 4)).rates("EONIA", "2016-10-18", 36))
                        .levels())
                .containsExactly(new double[] {100, 100.05, 100.1, 100.15, 100.3}, within(1e-10));
    }

    @Test
    void aSuccessorRateOrAnAmendedOneCarriesTheCashLegOn() {
        navs(100, 100).rates("EONIA", "2016-10-18", 0, 0).rates("ESTR", "2016-10-18", 3.515, 3.515);
        VolatilityTargetBuilder half = INDEX.maximumWeight(0.5);
        // 3.515% + 0.085% for one day, on 50 points.
        assertThat(half.decided("2016-10-19", Decision.Type.RATE_SUCCESSOR, "EONIA", "ESTR", 0.085)
                        .run(market)
                        .levels())
                .containsExactly(100, 100, 100.005);
        assertThat(half.amended("2016-10-20", rules -> rules.rate("ESTR"))
                        .run(market)
                        .levels())
                .containsExactly(100, 100, 100.0048819444);
    }

    @Test
    void theFeeIsOnTheBaseLevelAndCountsCalendarDaysOver365() {
        Run run = INDEX.fee(0.0365).run(navs(200, 200, 200, 200));
        assertThat(run.levels()).containsExactly(new double[] {100, 199.99, 199.98, 199.97, 199.94}, within(1e-10));
        assertThat(waterfall(run.day(4))).isEqualTo("Fee -0.03");
    }

    @Test
    void aNavOnAHolidayGivesNoLevel() {
        Run run = INDEX.run(navs(100, 100).session("TARGET", "2016-10-19", Session.CLOSED));
        assertThat(run.dates()).containsExactly(date("2016-10-18"), date("2016-10-20"));
        assertThat(run.skippedDays()).isEmpty();
    }

    @Test
    void aDisruptedDayHasNoLevelAndCountsInNoVolatility() {
        Run run =
                INDEX.decided("2016-10-19", Decision.Type.DISRUPTED_DAY, "FUND").run(navs(50, 100, 100, 100, 100, 100));
        assertThat(run.levels()).containsExactly(flat(100, 6));
        assertThat(run.day(5).volatility().volatility()).isZero();
        assertThat(run.whyNoLevel(date("2016-10-19"))).contains("has no level on 2016-10-19", "disrupted");
    }

    /** The band calls for a rebalance on Monday 10-24, which is three business days before Thursday. */
    @ParameterizedTest
    @CsvSource({"2016-10-27, TOO_NEAR_THE_END", "2016-10-28, REBALANCE"})
    void doesNotRebalanceNearTheFinalDateAndEndsOnIt(String finalDate, VolatilityDecision.Verdict verdict) {
        Run run = INDEX.finalDate(finalDate).run(navs(flat(110, 9)));
        assertThat(run.lastDate()).isEqualTo(finalDate);
        assertThat(run.hasEnded()).isTrue();
        assertThat(run.day(4).volatility().verdict()).isEqualTo(verdict);
    }

    @Test
    void endsOnTheFirstNavOnOrAfterTheFinalDate() {
        assertThat(INDEX.finalDate("2016-10-20").run(navs(100, NONE, 101, 102)).levels())
                .containsExactly(100, 100, 101);
    }

    @Test
    void endsOnAnEstimateWhenTheCutOffPeriodHasNoNav() {
        navs(100, NONE, NONE, NONE, NONE, NONE, NONE, 100);
        VolatilityTargetBuilder ending = INDEX.finalDate("2016-10-20");
        assertThatThrownBy(() -> ending.run(market)).hasMessageContaining("record an estimate decision for 2016-10-27");
        assertThat(ending.decided("2016-10-27", Decision.Type.ESTIMATE, "FUND", "", 97.5)
                        .run(market)
                        .levels())
                .containsExactly(100, 100, 97.5);
    }

    @Test
    void substitutesOnTheFirstDateAfterTheEventThatBothFundsHaveANav() {
        navs(100, 101, 102, 50).closes("OTHER", FIRST_NAV, flat(20, 32, NONE, 20, 22));
        Run run = INDEX.decided("2016-10-19", Decision.Type.FUND_EXPOSURE_EVENT, "")
                .run(market);
        // The level of 10-21 uses the old fund. Its one share then buys 102 / 20 of the new one.
        assertThat(run.levels()).containsExactly(new double[] {100, 100, 101, 102, 112.2}, within(1e-10));
        assertThat(run.day(3).volatility().oldShares()).isCloseTo(5.1, within(1e-12));
        assertThat(run.day(3).volatility().lag()).isEqualTo(2);
        assertThat(verdicts(run)).containsExactly(INITIAL, INSIDE_BAND, INSIDE_BAND, SUBSTITUTION, INSIDE_BAND);
        assertThat(working(run, "2016-10-21")).contains("Old shares, converted into OTHER = 5.1");
    }

    @Test
    void warnsOfAnExposureEventThatFindsNoSubstitute() {
        Run run = INDEX.decided("2016-10-19", Decision.Type.FUND_EXPOSURE_EVENT, "")
                .run(navs(flat(100, 10)).rates("EONIA", "2016-10-18", flat(0, 10)));
        assertThat(warnings(run))
                .singleElement()
                .asString()
                .startsWith("2016-10-31")
                .contains("import the NAVs of OTHER");
    }

    @Test
    void anAmendedTargetIsSetAtOnceWhateverTheBandSays() {
        assertThat(verdicts(
                        INDEX.amended("2016-10-20", rules -> rules.target(0.11)).run(navs(100, 100, 100))))
                .containsExactly(INITIAL, INSIDE_BAND, NEW_TARGET, INSIDE_BAND);
    }

    @Test
    void anAmendedFundTakesOverOnItsFirstNav() {
        navs(100, 110, 1).closes("OTHER", FIRST_NAV, flat(20, 31, NONE, 20, 30));
        Run run = INDEX.amended(
                        "2016-10-19",
                        rules -> volatilityTarget("TV", "OTHER", "EONIA")
                                .currency("EUR")
                                .open("TARGET"))
                .run(market);
        assertThat(run.levels()).containsExactly(new double[] {100, 100, 110, 165}, within(1e-10));
        assertThat(warnings(run))
                .singleElement()
                .asString()
                .startsWith("2016-10-19")
                .contains("OTHER, which has no NAV");
    }

    @Test
    void saysHowManyNavsItLacks() {
        assertThatThrownBy(() -> INDEX.run(market)).hasMessageContaining("no NAV on the start date");
        market.closes("FUND", "2016-10-11", flat(100, 10));
        assertThatThrownBy(() -> INDEX.run(market))
                .hasMessageContainingAll("FUND", "needs 25 NAVs before 2016-10-18, and there are 5");
    }

    @Test
    void refusesAFundInAnotherCurrency() {
        assertThatThrownBy(() -> INDEX.currency("USD").run(navs(100)))
                .hasMessageContaining("quoted in EUR and the index is in USD");
        assertThatThrownBy(() -> INDEX.run(market.change("FUND", "2016-10-19", "currency=CHF")))
                .hasMessageContainingAll("stops on 2016-10-19", "changes from EUR to CHF");
    }

    @Test
    void warnsThatAFundsDistributionIsNotAddedBack() {
        Run run = INDEX.run(navs(95).dividend("FUND", "2016-10-19", 5));
        assertThat(run.level(1)).isEqualTo(95);
        assertThat(warnings(run)).singleElement().asString().contains("not adjusted for");
    }

    @Test
    void aCapOtherThanOneIsPointedToOverlays() {
        assertThat(warnings(INDEX.run(navs(100)))).isEmpty();
        assertThat(warnings(INDEX.maximumWeight(2).run(market)))
                .singleElement()
                .asString()
                .contains("never acts", "\"overlay\"");
    }
}
