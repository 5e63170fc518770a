package org.plumbline.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.time.LocalDate;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plumbline.model.Decimals;
import org.plumbline.model.formula.Run;
import org.plumbline.model.working.Day;
import org.plumbline.model.working.Holding;
import org.plumbline.model.working.Selection;

class SelectionTest extends Lab {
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

    /** The closes are 100, 110 and, after a two-for-one split, 49.5: comparably 50, 55 and 49.5. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            # 200 shares at 49.5 euros of 2 dollars
            market_cap_usd  | 19800
            # (110 × 10 + 49.5 × 40) × 2 / 2 rows
            adv_1m_usd      | 3080
            # the deviation of ln 1.1 and ln 0.9, times √252
            volatility_3m   | 2.252523
            volatility_1y   | missing
            # 4.4 and 5.5 before the split, less 25% tax
            dividend_yield  | 0.075
            # 2.75 twelve times a year
            indicated_yield | 0.666667
            """)
    void derivesFiguresFromComparableHistory(String figure, String expected) {
        load(
                "id,currency,country\nA,EUR,DE\n",
                "date,id,close,volume\n2023-09-01,A,100,1\n2024-01-05,A,110,10\n2024-01-08,A,49.5,40\n",
                ACTIONS + "2024-01-08,A,split,2,,,\n",
                "ex_date,id,amount\n2023-12-08,A,4.4\n2024-01-08,A,5.5\n",
                "date,id,shares_outstanding\n2023-01-02,A,100\n",
                "date,base,quote,rate\n2023-01-02,EUR,USD,2\n",
                "date,country,rate_percent\n2000-01-01,DE,25\n");
        assertThat(figureOfA(figure).replace(",", "")).isEqualTo(expected);
    }

    @Test
    void relativeStrengthIsGainsOverAllChanges() {
        load("id,currency\nA,USD\n", closes("A", "2023-11-27", flat(10, 28, 13, 12, 12)));
        assertThat(figureOfA("rsi_30d")).isEqualTo("75");
    }

    private String figureOfA(String figure) {
        workspace.define("one.toml", """
                id = "ONE"
                formula = "shares"
                currency = "USD"
                return = "price"
                start = 2024-01-08
                weighting = "equal"
                rankings.only = { figure = "%s", count = 1 }
                """.formatted(figure));
        Run run = run("ONE");
        return run.selection(run.adjustments().get(0))
                .orElseThrow()
                .candidate("A")
                .orElseThrow()
                .figures()
                .get(figure);
    }
}
