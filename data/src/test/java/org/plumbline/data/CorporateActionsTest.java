package org.plumbline.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.model.Days;
import org.plumbline.model.formula.Run;
import org.plumbline.model.market.Conversion;
import org.plumbline.model.market.Unit;
import org.plumbline.model.working.Day;

/** PAIR starts with 0.5 shares each of A and B at 100; with a divisor, with 500,000 each and a divisor of 1,000,000. */
class CorporateActionsTest extends Lab {
    private static final String MONDAY = "2024-01-08";
    private static final String TUESDAY = "2024-01-09";

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            # row                   | P′  | shares formula | divisor formula's shares | divisor
            split,2,,,              | 50  | 1              | 1000000                  | 1000000
            stock_dividend,0.25,,,  | 80  | 0.625          | 625000                   | 1000000
            capital_reduction,4,,,  | 400 | 0.125          | 125000                   | 1000000
            rights,0.25,60,,        | 92  | 0.543478       | 625000                   | 1075000
            rights,0.25,100,,       | 100 | 0.5            | 500000                   | 1000000
            buyback,0.2,120,,       | 95  | 0.526316       | 400000                   | 880000
            buyback,0.2,100,,       | 100 | 0.5            | 500000                   | 1000000
            spin_off,0.5,40,,C      | 80  | 0.625          | 625000                   | 1000000
            """)
    void anActionAtItsTheoreticalPriceKeepsTheLevel(
            String row, double exPrice, double shares, double indexShares, double divisor) {
        definePair("shares");
        load(closes("A", MONDAY, 100), closes("B", MONDAY, 100, 100), ACTIONS + TUESDAY + ",A," + row + "\n");
        Day byShares = day(run("PAIR", "share_decimals=6", "spin_offs=reinvest"), TUESDAY);
        assertThat(holding(byShares, "A").price()).isCloseTo(exPrice, within(1e-9));
        assertThat(holding(byShares, "A").shares()).isEqualTo(shares);
        assertThat(byShares.level()).isCloseTo(100, within(1e-4));
        Day byDivisor = day(run("PAIR", "formula=divisor", "spin_offs=reinvest"), TUESDAY);
        assertThat(holding(byDivisor, "A").shares()).isCloseTo(indexShares, within(1e-6));
        assertThat(byDivisor.divisor()).isCloseTo(divisor, within(1e-6));
        assertThat(byDivisor.level()).isCloseTo(100, within(1e-9));
    }

    @Test
    void theDividendDisadvantageCountsUnlessTheDefinitionSaysNot() {
        definePair("shares");
        load(closes("A", MONDAY, 100), closes("B", MONDAY, 100, 100), ACTIONS + TUESDAY + ",A,rights,0.25,60,10,\n");
        assertThat(holding(day(run("PAIR"), TUESDAY), "A").price()).isCloseTo(94, within(1e-9));
        assertThat(holding(day(run("PAIR", "dividend_disadvantage=false"), TUESDAY), "A")
                        .price())
                .isCloseTo(92, within(1e-9));
    }

    /** A pays 10 and falls to 90; the tax is 20%. The level is 50 + 45 × 100 / (100 − 10c). */
    @ParameterizedTest
    @CsvSource({
        "gross, gross, regular, 100",
        "net, gross, regular, 98.913043",
        "price, gross, regular, 95",
        "price, gross, special, 100",
        "price, net, special, 98.913043",
        "price, none, special, 95"
    })
    void theCorrectionFactorFollowsReturnTypeAndDividendType(
            String returnType, String special, String type, double level) {
        definePair("shares");
        load(
                closes("A", MONDAY, 100, 90),
                closes("B", MONDAY, 100, 100),
                "ex_date,id,amount,type\n2024-01-09,A,10," + type + "\n",
                "date,country,rate_percent\n2000-01-01,US,20\n2024-01-10,US,50\n");
        assertThat(run("PAIR", "return=" + returnType, "special_dividends=" + special)
                        .level(1))
                .isCloseTo(level, within(1e-6));
    }

    @Test
    void aNetIndexNeverAssumesThatThereIsNoTax() {
        definePair("divisor");
        load(closes("A", MONDAY, 100, 90), closes("B", MONDAY, 100, 100), "ex_date,id,amount\n2024-01-09,A,10\n");
        assertThatThrownBy(() -> run("PAIR", "return=net"))
                .hasMessageContainingAll("2024-01-09", "none for US", "Import a withholding file");
    }

    @Test
    void aSpunOffChildJoinsAtItsStatedWorthUntilItsFirstClose() {
        definePair("divisor");
        load(
                closes("A", MONDAY, 100, 80, 80, 80),
                closes("B", MONDAY, flat(100, 4)),
                closes("C", "2024-01-11", 44),
                ACTIONS + TUESDAY + ",A,spin_off,0.5,40,,C\n");
        assertThat(run("PAIR").levels()).containsExactly(new double[] {100, 100, 100, 101}, within(1e-9));
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            # row               | level | B's shares
            delisting,,,,       | 100   | 1
            takeover,,120,,     | 110   | 1.1
            insolvency,,0,,     | 50    | 0.5
            merger,0.8,,,B      | 100   | 1
            merger,0.8,,,GONE   | 100   | 1
            """)
    void aRemovedComponentLeavesAtItsExitPrice(String row, double level, double shares) {
        definePair("shares");
        load(closes("A", MONDAY, 100, 999), closes("B", MONDAY, 100, 100), ACTIONS + TUESDAY + ",A," + row + "\n");
        Day day = day(run("PAIR"), TUESDAY);
        assertThat(day.level()).isCloseTo(level, within(1e-9));
        assertThat(day.holdings())
                .singleElement()
                .satisfies(held -> assertThat(held.shares()).isCloseTo(shares, within(1e-9)));
        assertThat(run("PAIR", "formula=divisor").level(1)).isCloseTo(level, within(1e-9));
    }

    @Test
    void aRemovedComponentThatStaysIgnoresLaterClosesAndEvents() {
        definePair("shares");
        load(
                closes("A", MONDAY, 100, 110, 300),
                closes("B", MONDAY, flat(100, 3)),
                ACTIONS + TUESDAY + ",A,takeover,,,,\n2024-01-10,A,split,2,,,\n");
        Run run = run("PAIR", "removals=stay");
        assertThat(run.levels()).containsExactly(new double[] {100, 105, 105}, within(1e-9));
        assertThat(run.warnings())
                .singleElement()
                .satisfies(warning -> assertThat(warning.text()).contains("after its removal"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"formula=basket", "removals=stay"})
    void anInsolventShareIsWorthNothingAfterASessionWithoutAClose(String setting) {
        definePair("shares");
        // No close on Wednesday, a session. None on Monday the 15th, a holiday.
        load(
                closes("A", MONDAY, 100, 20, NONE, 10, 8, NONE, NONE),
                closes("B", MONDAY, flat(100, 7)),
                ACTIONS + TUESDAY + ",A,insolvency,,,,\n");
        assertThat(run("PAIR", setting).levels())
                .containsExactly(new double[] {100, 60, 50, 55, 54, 54, 50}, within(1e-9));
    }

    @Test
    void aSuccessorTakesOverTheValueAfterTheClose() {
        definePair("shares");
        load(
                closes("A", MONDAY, 100, 120, 1),
                closes("B", MONDAY, flat(100, 3)),
                closes("C", MONDAY, 25, 30, 33),
                DECISIONS + TUESDAY + ",PAIR,successor,Committee,A,C,\n");
        assertThat(holding(day(run("PAIR"), TUESDAY), "C").shares()).isCloseTo(2, within(1e-12));
        assertThat(run("PAIR").level(2)).isCloseTo(116, within(1e-9));
    }

    @Test
    void anEventDayShowsTheDivisorBeforeAndAfterAndThatTheLevelIsKept() {
        definePair("divisor");
        load(closes("A", MONDAY, 100, 95), closes("B", MONDAY, 100, 100), ACTIONS + TUESDAY + ",A,rights,0.25,60,,\n");
        assertThat(explain("PAIR", TUESDAY))
                .contains(
                        "shares from 500000 to = 625000",
                        "Divisor, from 1000000 to = 1075000",
                        "the events alone leave it unchanged",
                        "file-4.csv, row 2 (import 2)");
    }

    @Test
    void fxIsThePairThenItsInverseThenACross() {
        load(
                "date,base,quote,rate\n2024-01-08,EUR,USD,1.2\n2024-01-08,EUR,GBP,0.8\n2024-01-09,USD,GBP,0.625\n2024-01-10,GBP,USD,1.7\n");
        Conversion pence = workspace.state().market().conversion(new Unit("GBp"), new Unit("USD"));
        assertThat(weekdays(MONDAY, 4).stream()
                        .mapToDouble(date -> pence.on(Days.of(date)))
                        .toArray())
                .containsExactly(new double[] {0.015, 0.016, 0.017, 0.017}, within(1e-15));
        assertThatThrownBy(() -> pence.on(Days.of(LocalDate.of(2024, 1, 5))))
                .hasMessageContainingAll("GBP/USD", "2024-01-05", "Import an fx file");
    }
}
