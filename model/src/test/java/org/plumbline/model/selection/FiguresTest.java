package org.plumbline.model.selection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.plumbline.model.testing.Fixtures.MONDAY;
import static org.plumbline.model.testing.Fixtures.NONE;
import static org.plumbline.model.testing.Fixtures.TUESDAY;
import static org.plumbline.model.testing.Fixtures.date;
import static org.plumbline.model.testing.Fixtures.flat;
import static org.plumbline.model.testing.Fixtures.selection;
import static org.plumbline.model.testing.Indices.highest;
import static org.plumbline.model.testing.Indices.shares;

import java.time.LocalDate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plumbline.model.definition.ReturnType;
import org.plumbline.model.market.EventType;
import org.plumbline.model.testing.EquityBuilder;
import org.plumbline.model.testing.MarketBuilder;

/** The figures that are derived for a selection on Monday 2024-01-08. */
class FiguresTest {
    private static final EquityBuilder INDEX =
            shares("ONE").returning(ReturnType.PRICE).untaxedCountry("US");

    private final MarketBuilder market = new MarketBuilder().usShares("A").closes("A", MONDAY, 10);

    /** As the selection shows it, without thousands separators. */
    private String figure(String name) {
        return selection(INDEX.rankings(highest(name, 1)).run(market, MONDAY), MONDAY)
                .candidate("A")
                .orElseThrow()
                .figures()
                .get(name)
                .replace(",", "");
    }

    /** The closes are 100, 110 and, after a two-for-one split, 49.5: comparably 50, 55 and 49.5. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            # 200 shares, 80 of them free, at 49.5 euros of 2 dollars
            market_cap_usd  | 19800
            float_cap_usd   | 7920
            # (110 × 10 + 49.5 × 40) × 2 / 2 rows; over six months with 100 × 4 more, and 3 rows
            adv_1m_usd      | 3080
            adv_3m_usd      | 3080
            adv_6m_usd      | 2320
            # the deviation of ln 1.1 and ln 0.9, times √252
            volatility_3m   | 2.252523
            volatility_1y   | missing
            # 4.4 and 5.5 before the split, less 25% tax
            dividend_yield  | 0.075
            # 2.75 twelve times a year
            indicated_yield | 0.666667
            """)
    void derivesFiguresFromComparableHistory(String figure, String expected) {
        market.instrument("A", "EUR", "country=DE")
                .closes("A", "2023-09-01", 100)
                .closes("A", "2024-01-05", 110, 49.5)
                .volumes("A", "2023-09-01", 4)
                .volumes("A", "2024-01-05", 10, 40)
                .split("A", MONDAY, 2)
                .dividend("A", "2023-12-08", 4.4)
                .dividend("A", MONDAY, 5.5)
                .fundamental("A", "shares_outstanding", "2023-01-02", 100)
                .fundamental("A", "float_shares", "2023-01-02", 40)
                .fx("EUR/USD", "2023-01-02", 2)
                .withholding("DE", "2000-01-01", 25);
        assertThat(figure(figure)).isEqualTo(expected);
    }

    /** A window of n months leaves out the day n months ago, and holds the day after it. */
    @ParameterizedTest
    @CsvSource({"adv_1m_usd, 2023-12-08", "adv_3m_usd, 2023-10-08", "adv_6m_usd, 2023-07-08"})
    void tradingIsTheMeanOverTheWindowAtEachDaysFx(String figure, LocalDate before) {
        String first = before.plusDays(1).toString();
        market.instrument("A", "EUR")
                .fx("EUR/USD", "2023-01-02", 3)
                .fx("EUR/USD", MONDAY, 1)
                .closes("A", before.toString(), 10)
                .volumes("A", before.toString(), 999)
                .closes("A", first, 10)
                .volumes("A", first, 1)
                .closes("A", "2024-01-05", 10)
                .volumes("A", MONDAY, 1);
        // 30 and 10. Friday's row has no volume.
        assertThat(figure(figure)).isEqualTo("20");
    }

    @Test
    void relativeStrengthIsGainsOverAllOfTheLast30Changes() {
        // The fall from 50 is the 31st change. The rest gain 3 and lose 1.
        market.closes("A", "2023-11-24", flat(50, 1, flat(10, 1, flat(13, 28, 12, 12))));
        assertThat(figure("rsi_30d")).isEqualTo("75");
    }

    @Test
    void relativeStrengthIs50WhenFlatAndMissingWithFewerChanges() {
        market.closes("A", "2023-11-28", flat(10, 30));
        assertThat(figure("rsi_30d")).isEqualTo("missing");
        market.closes("A", "2023-11-27", 10);
        assertThat(figure("rsi_30d")).isEqualTo("50");
    }

    @Test
    void theVolatilityOf90DaysNeeds91Closes() {
        market.closes("A", "2023-09-05", flat(10, 90));
        assertThat(figure("volatility_90d")).isEqualTo("missing");
        // One return of 0.1 among 90 has a sample variance of 0.01 / 90, and √(2.52 / 90) is 0.167332.
        market.closes("A", "2023-09-01", 999, 10 / Math.exp(0.1));
        assertThat(figure("volatility_90d")).isEqualTo("0.167332");
    }

    @Test
    void theYieldTakesTwelveMonthsOfRegularDividendsAndNoTaxAtHome() {
        market.closes("A", "2023-01-02", 10)
                .withholding("US", "2000-01-01", 30)
                .dividend("A", "2023-01-08", 4)
                .dividend("A", "2023-01-09", 0.2)
                .dividend("A", "2023-06-01", EventType.SPECIAL_DIVIDEND, 1, "")
                .dividend("A", MONDAY, 0.3)
                .dividend("A", TUESDAY, 2);
        assertThat(figure("dividend_yield")).isEqualTo("0.05");
    }

    /** The last dividend is 1% of the price. */
    @ParameterizedTest
    @CsvSource({"45, 0.12", "46, 0.04", "135, 0.04", "136, 0.02", "270, 0.02", "271, 0.01"})
    void theIndicatedYieldInfersPaymentsAYearFromTheLastGap(int gap, String expected) {
        market.closes("A", "2023-01-02", 10)
                .dividend("A", date(MONDAY).minusDays(gap).toString(), 0.5)
                .dividend("A", MONDAY, 0.1);
        assertThat(figure("indicated_yield")).isEqualTo(expected);
        market.fundamental("A", "dividend_frequency", "2023-01-02", 6);
        assertThat(figure("indicated_yield")).isEqualTo("0.06");
    }

    @Test
    void shareCountsFollowTheEventsAfterTheirDateButNoBuyBack() {
        market.closes("A", "2023-12-01", 10)
                .fundamental("A", "float_shares", "2023-12-04", 100)
                .split("A", "2023-12-04", 2)
                .action("A", "2023-12-05", EventType.STOCK_DIVIDEND, 0.5, NONE, "")
                .action("A", "2023-12-06", EventType.CAPITAL_REDUCTION, 3, NONE, "")
                .rights("A", "2023-12-07", 0.2, 1, NONE)
                .rights("A", "2023-12-08", 1, 99, NONE)
                .action("A", "2023-12-11", EventType.BUYBACK, 0.1, 20, "");
        // 100 × 1.5 / 3 × 1.2. The second rights issue is out of the money.
        assertThat(figure("float_shares")).isEqualTo("60");
    }

    @Test
    void aSuppliedFigureReplacesTheDerivedOneOnlyOnItsOwnDay() {
        market.fundamental("A", "shares_outstanding", "2024-01-01", 3)
                .fundamental("A", "market_cap_usd", "2024-01-05", 7);
        assertThat(figure("market_cap_usd")).isEqualTo("30");
        market.fundamental("A", "market_cap_usd", MONDAY, 8);
        assertThat(figure("market_cap_usd")).isEqualTo("8");
    }

    @Test
    void closesBeforeAChangeOfCurrencyAreConvertedAtTheFixingOfThatDay() {
        market.instrument("A", "EUR").change("A", MONDAY, "currency=USD").closes("A", "2023-11-27", flat(5, 30));
        assertThatThrownBy(() -> figure("rsi_30d")).hasMessageContaining("A changed from EUR to USD");
        market.fx("EUR/USD", "2024-01-05", 9, 2);
        assertThat(figure("rsi_30d")).isEqualTo("50");
    }
}
