package org.plumbline.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plumbline.model.working.Day;

/** Each column of the files of events, decisions and holidays reaches the calculation. PAIR starts with 0.5 shares each of A and B at 100. */
class EventFilesTest extends Lab {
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
    void aDividendInPoundsOnACloseInPenceIsTwoPercent() {
        definePair("shares");
        load(
                "id,currency\nA,GBp\n",
                closes("A", MONDAY, 600, 600),
                closes("B", MONDAY, 1, 1),
                "ex_date,id,amount,currency\n2024-01-09,A,0.12,GBP\n",
                "date,base,quote,rate\n2024-01-08,GBP,USD,1.25\n");
        assertThat(run("PAIR").level(1)).isCloseTo(50 + 50 / 0.98, within(1e-9));
    }

    @Test
    void aReturnOfCapitalBearsNoTaxAndAFormerIsinStillNamesItsInstrument() {
        load("ex_date,id,amount,type\n2024-01-09,US0000000119,10,return_of_capital\n");
        definePair("shares");
        load(
                "id,currency,isin\nA,USD,US0000000119\n",
                closes("A", "2024-01-08", 100, 90),
                closes("B", "2024-01-08", 100, 100));
        load("id,currency,isin\nA,USD,US0000000226\n");
        assertThat(run("PAIR", "return=net").level(1)).isCloseTo(100, within(1e-9));
        assertThat(run("PAIR", "return=price", "special_dividends=net").level(1))
                .isCloseTo(100, within(1e-9));
    }

    @Test
    void aUserCanAddAClosureWithoutARelease() {
        definePair("shares");
        load(
                closes("A", MONDAY, 1, 1, 1),
                closes("B", MONDAY, 1, 1, 1),
                "date,calendar,session\n2024-01-09,XLON,closed\n");
        assertThat(run("PAIR", "calendar.open=XLON").dates())
                .containsExactly(LocalDate.parse(MONDAY), LocalDate.parse("2024-01-10"));
    }

    @Test
    void aCalendarOfTheUsersOwnMayHaveWeekendSessions() {
        definePair("shares");
        load(
                "date,calendar,session\n2024-01-10,XNSE,closed\n2024-01-13,XNSE,open\n",
                closes("A", "2024-01-08", flat(1, 6)),
                closes("B", "2024-01-08", flat(1, 6)));
        assertThat(run("PAIR", "calendar.open=XNSE").dates())
                .extracting(LocalDate::getDayOfMonth)
                .containsExactly(8, 9, 11, 12, 13, 15);
    }
}
