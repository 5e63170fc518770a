package org.plumbline.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.plumbline.model.formula.Run;
import org.plumbline.model.working.VolatilityDecision;
import org.plumbline.model.working.VolatilityDecision.Verdict;

class VolatilityTargetTest extends Lab {
    private static final String SUBSTITUTE = "LU0497418391";

    @Test
    void rebalancesAfterTheLagAndThenWaits() {
        loadFund(110, 121, 121, 121, 121, 121, 121);
        Run run = run("SOLTVS1");
        assertThat(verdicts(run))
                .containsExactly(
                        Verdict.INITIAL,
                        Verdict.INSIDE_BAND,
                        Verdict.INSIDE_BAND,
                        Verdict.INSIDE_BAND,
                        Verdict.REBALANCE,
                        Verdict.AWAITING_EXECUTION,
                        Verdict.AWAITING_EXECUTION,
                        Verdict.REBALANCE);
        // One return of ln 1.1 gives σ = 0.0953102 × √12. New shares are 110 × (0.302880 − 1) / 121, by the level of
        // three dates before.
        VolatilityDecision decision = run.day(4).volatility();
        assertThat(new double[] {
                    decision.volatility(), decision.optimalWeight(), decision.newShares(), decision.effectiveWeight()
                })
                .containsExactly(new double[] {0.330164, 0.302880, -0.633746, 0.366254}, within(1e-6));
        assertThat(run.day(5).volatility().sentence())
                .startsWith("No rebalance yet")
                .contains("only 1 of the 3 calculation dates");
    }

    @Test
    void theCashLegCompoundsOnEveryDateWithAFixing() {
        loadFund(100, NONE, 100);
        load("date,id,rate_percent\n2016-10-18,EONIA,3.6\n2016-10-19,EONIA,7.2\n2016-10-20,EONIA,3.6\n");
        Run run = run("SOLTVS1", "maximum_weight=0.5");
        // RF = 100 × 1.0001 × 1.0002 × 1.0001 = 100.0400050002, and half the index earns it.
        assertThat(run.levels()).containsExactly(new double[] {100, 100.005, 100.0200025001}, within(1e-10));
        assertThat(run.skippedDays()).containsExactly(LocalDate.of(2016, 10, 20));
    }

    @Test
    void aDisruptedDayHasNoLevelAndCountsInNoVolatility() {
        loadFund(50, 100, 100, 100, 100, 100);
        load(DECISIONS + "2016-10-19,SOLTVS2,disrupted_day,Withdrawn,IE00B81TMV64,,\n");
        assertThat(run("SOLTVS1").levels()).containsExactly(flat(100, 6));
        assertThat(explain("SOLTVS1", "2016-10-19")).contains("has no level on 2016-10-19");
    }

    @Test
    void doesNotRebalanceNearTheFinalDateAndEndsOnIt() {
        loadFund(110, 110, 110, 110, 110, 110, 110, 110, 110);
        Run run = run("SOLTVS1", "final=2016-10-27");
        assertThat(run.lastDate()).isEqualTo("2016-10-27");
        assertThat(run.day(4).volatility().verdict()).isEqualTo(Verdict.TOO_NEAR_THE_END);
    }

    @Test
    void endsOnAnEstimateWhenTheCutOffPeriodHasNoNav() {
        loadFund(100, NONE, NONE, NONE, NONE, NONE, NONE, 100);
        assertThatThrownBy(() -> run("SOLTVS1", "final=2016-10-20"))
                .hasMessageContaining("record an estimate decision for 2016-10-27");
        load(DECISIONS + "2016-10-27,SOLTVS1,estimate,Suspended,IE00B81TMV64,,97.5\n");
        assertThat(run("SOLTVS1", "final=2016-10-20").levels()).containsExactly(100, 100, 97.5);
    }

    @Test
    void substitutesOnTheFirstDateAfterTheEventThatBothFundsHaveANav() {
        loadFund(100, 101, 102, 50);
        load(
                closes(SUBSTITUTE, "2016-09-06", flat(20, 32, NONE, 20, 22)),
                DECISIONS + "2016-10-19,SOLTVS1,fund_exposure_event,Notice,,,\n");
        Run run = run("SOLTVS1");
        // The level of 10-21 uses the old fund. Its one share then buys 102 / 20 of the new one.
        assertThat(run.levels()).containsExactly(new double[] {100, 100, 101, 102, 112.2}, within(1e-10));
        assertThat(run.day(3).volatility().oldShares()).isCloseTo(5.1, within(1e-12));
        assertThat(run.day(3).volatility().lag()).isEqualTo(2);
    }

    @Test
    void saysHowManyNavsItLacks() {
        load(closes("IE00B81TMV64", "2016-10-11", flat(100, 10)));
        assertThatThrownBy(() -> run("SOLTVS1"))
                .hasMessageContainingAll("IE00B81TMV64", "needs 25 NAVs before 2016-10-18, and there are 5");
    }

    private static List<Verdict> verdicts(Run run) {
        return IntStream.range(0, run.size())
                .mapToObj(at -> run.day(at).volatility().verdict())
                .toList();
    }
}
