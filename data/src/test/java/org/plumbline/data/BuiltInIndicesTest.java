package org.plumbline.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.plumbline.model.Decimals;
import org.plumbline.model.Progress;
import org.plumbline.model.definition.Timetable;
import org.plumbline.model.formula.Run;
import org.plumbline.model.market.Rulings;
import org.plumbline.model.working.Day;
import org.plumbline.model.working.Holding;
import org.plumbline.model.working.Selection;
import org.plumbline.model.working.VolatilityDecision;
import org.plumbline.model.working.VolatilityDecision.Verdict;

/** The built-in definitions give their guidelines' results on small markets. */
class BuiltInIndicesTest extends Lab {
    private static final String SUBSTITUTE = "LU0497418391";
    private static final String MONDAY = "2024-01-08";

    @Test
    void saysWhatToDoAboutAComponentWithoutAClose() {
        assertThatThrownBy(() -> run("SOLTARES"))
                .hasMessageContainingAll("2008-09-02", "GB0002869419", "Import a prices file", "start later");
    }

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
    void aDisruptedDayHasNoLevelAndCountsInNoVolatility() {
        loadFund(50, 100, 100, 100, 100, 100);
        load(DECISIONS + "2016-10-19,SOLTVS2,disrupted_day,Withdrawn,IE00B81TMV64,,\n");
        assertThat(run("SOLTVS1").levels()).containsExactly(flat(100, 6));
        assertThat(explain("SOLTVS1", "2016-10-19")).contains("has no level on 2016-10-19");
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

    @Test
    void superDividendReplacesACutAndKeepsTheOthersWeights() {
        // Yields in January: A 5%, B 4%, C 3%, D 2%, E 1%. Of the top four, A, B and C are calmest.
        load(
                Stream.of("A", "B", "C", "D", "E")
                        .map(id -> id + ",USD,US,true\n")
                        .collect(Collectors.joining("", "id,currency,country,reit\n", "")),
                closes("A", "2010-01-04", flat(10, 90)),
                closes("B", "2010-01-04", flat(10, 40, flat(20, 50))),
                closes("C", "2010-01-04", flat(10, 90)),
                closes("D", "2010-01-04", flat(10, 90)),
                closes("E", "2010-01-04", flat(10, 90)),
                """
                ex_date,id,amount
                2010-01-11,A,0.5
                2010-01-11,B,0.4
                2010-01-11,C,0.3
                2010-01-11,D,0.2
                2010-01-11,E,0.1
                2010-04-12,A,0.4
                2010-04-12,B,0.4
                2010-04-12,C,0.1
                2010-04-12,D,0.2
                2010-04-12,E,0.9
                """,
                Stream.of("A,0.2", "B,0.2", "C,0.2", "D,0.3", "E,0.1")
                        .flatMap(row ->
                                Stream.of("2010-01-22," + row + ",1e8,5e6\n", "2010-04-23," + row + ",1e8,5e6\n"))
                        .collect(Collectors.joining("", "date,id,volatility_90d,market_cap_usd,adv_3m_usd\n", "")));
        Run run = run("SRETP", "rankings.yield.count=4", "rankings.volatility.count=3");
        assertThat(run.day(0).holdings()).extracting(Holding::id).containsExactly("A", "B", "C");
        // 0.40 after 0.50 is a cut, but A's indicated 16% keeps its place. C's 4% loses to D's 8%. E is not in the
        // reserve.
        assertThat(run.selection(run.adjustments().get(1))
                        .orElseThrow()
                        .reasons()
                        .get("A"))
                .startsWith("cut its dividend; ranked 1 of 3");
        assertThat(day(run, "2010-05-06").holdings())
                .extracting(Holding::id, held -> Decimals.round(held.weight(), 4))
                .containsExactly(tuple("A", 0.25), tuple("B", 0.5), tuple("D", 0.25));
    }

    @Test
    void factorRanksByFiveCriteriaWithSharedRanksMissingInputsAndACap() {
        String hotel = ",USD,Hotel and Motel Equity REITs\n";
        load(
                "id,currency,subindustry\nA" + hotel + "B" + hotel + "C" + hotel
                        + "D,USD,Home Builders\nE,USD,Airlines\nF" + hotel,
                Stream.of("A", "B", "C", "D", "E", "F")
                        .map(id -> "2006-05-17," + id + ",10\n")
                        .collect(Collectors.joining("", "date,id,close\n", "2006-05-31,A,10\n")),
                Stream.of("A", "B", "C", "D", "E", "F")
                        .map(id -> "2006-05-17,GBS_DM," + id + "\n")
                        .collect(Collectors.joining("", "date,list,id\n", "")),
                """
                date,id,adv_1m_usd,adv_6m_usd,float_shares,roe,roa,price_to_book,price_to_earnings,ev_to_ebitda,eps,gross_margin,rsi_30d,volatility_3m,volatility_1y
                2006-05-17,A,6e6,6e6,1,0.3,0.1,1,10,10,5,0.5,40,0.1,0.2
                2006-05-17,B,6e6,6e6,2,0.2,0.2,1,10,10,5,0.5,40,0.2,0.1
                2006-05-17,C,6e6,6e6,1,0.1,0.05,2,20,20,4,0.4,50,0.3,0.3
                2006-05-17,D,6e6,6e6,1,0.9,,1,-5,1,3,0.3,60,0.4,0.1
                2006-05-17,E,6e6,6e6,1,,,,,,,,,,
                2006-05-17,F,6e6,5e6,1,,,,,,,,,,
                """);
        Run run = run("SOLGREP", "rankings.score.count=2", "rankings.score.group_cap=1");
        Selection selection = run.selection(run.adjustments().get(0)).orElseThrow();
        // A and B rank 1 on all five, and B's larger float wins. D lacks an input twice, and so gets the universe's
        // size, 4.
        assertThat(selection.chosen()).extracting(Selection.Candidate::id).containsExactly("B", "D");
        assertThat(selection.candidate("C").orElseThrow().ranks().values()).containsExactly(3, 3, 3, 3, 3, 3);
        assertThat(selection.candidate("D").orElseThrow().ranks())
                .containsEntry("fundamental", 4)
                .containsEntry("valuation", 4);
        assertThat(selection.reasons().get("A")).contains("Hotel & Lodging REITs has its 1 already");
        assertThat(selection.reasons().get("E")).contains("industry screen");
        assertThat(selection.reasons().get("F")).contains("adv_6m_usd is above 5,000,000");
    }

    @Test
    void coreTakesFloatSharesThroughEventsAndExcludesByCompany() {
        // The selection day is 2012-04-04, and the adjustment day 2012-05-02.
        load(
                "id,currency,country,company\nA,USD,US,\nB1,USD,US,Twin\nB2,USD,US,Twin\nC,USD,US,\nD,USD,US,\n",
                "date,id,close\n2012-04-04,A,20\n2012-05-02,A,10\n2012-05-02,B1,1\n2012-05-02,C,30\n2012-04-04,D,5\n",
                "date,list,id\n2012-04-04,GBS_US,A\n2012-04-04,GBS_US,B1\n2012-04-04,GBS_US,C\n2012-04-04,GBS_US,D\n2012-03-01,FWPL,B2\n",
                "date,id,float_shares\n2012-03-01,A,100\n2012-04-05,A,999\n2012-03-01,C,50\n",
                ACTIONS + "2012-05-02,A,split,2,,,\n2012-04-20,D,delisting,,,,\n");
        Day start = run("SFWUSP").day(0);
        assertThat(start.holdings())
                .extracting(Holding::id, Holding::shares)
                .containsExactly(tuple("A", 200.0), tuple("C", 50.0));
        assertThat(start.rebalance().divisorAfter()).isEqualTo(35);
        assertThat(new Explainer(workspace.state(), "SFWUSP", Map.of(), LocalDate.of(2012, 5, 2)).instrument("B1"))
                .contains("is not in the index", "its company is on list FWPL, as B2");
        assertThat(explain("SFWUSP", "2012-04-04")).contains("in   A", "out  B1");
    }

    @Test
    void coreNamesAMemberWithoutFloat() {
        load("id,currency\nA,USD\n", closes("A", "2012-05-02", 1), "date,list,id\n2012-04-04,GBS_US,A\n");
        assertThatThrownBy(() -> run("SFWUSP")).hasMessageContainingAll("float_shares", "2012-04-04", "for A");
    }

    @Test
    void theDivisorMovesBeforeTheOpen() {
        load(
                "id,currency,country\nA,USD,US\nB,USD,US\n",
                closes("A", MONDAY, 100, 90),
                closes("B", MONDAY, 100, 110),
                "ex_date,id,amount\n2024-01-09,A,10\n",
                "date,list,id\n2024-01-08,GBS_US,A\n2024-01-08,GBS_US,B\n",
                "date,id,float_shares\n2024-01-08,A,1\n2024-01-08,B,1\n",
                "date,country,rate_percent\n2000-01-01,US,30\n");
        List<Run> runs = workspace
                .state()
                .run(List.of("SFWUSG", "SFWUSN", "SFWUSP"), Map.of("start", MONDAY), null, Progress.NONE);
        // The divisor of 2 becomes 1.9, 1.93 and 2.
        assertThat(runs.stream().mapToDouble(run -> run.level(1)).toArray())
                .containsExactly(new double[] {105.263158, 103.626943, 100}, within(1e-6));
    }

    @Test
    void coreSelectsTwentyWeekdaysBeforeTheAdjustmentDayAsPostponed() {
        // Eurex is shut on Wednesday 2024-05-01.
        assertThat(new Timetable(
                                workspace.state().definition("SFWUSP", Map.of()),
                                workspace.state().data().calendars(),
                                Rulings.NONE)
                        .between(LocalDate.of(2024, 5, 1), LocalDate.of(2024, 5, 31)))
                .extracting(next -> next.selectionDay() + " " + next.adjustmentDay())
                .containsExactly("2024-04-04 2024-05-02");
    }

    private static List<Verdict> verdicts(Run run) {
        return IntStream.range(0, run.size())
                .mapToObj(at -> run.day(at).volatility().verdict())
                .toList();
    }
}
