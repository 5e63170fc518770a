package org.plumbline.model.market;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.plumbline.model.Days;
import org.plumbline.model.testing.MarketBuilder;

/** Minor units, and the currencies that the euro has replaced. */
class CurrenciesTest {
    private final MarketBuilder market = new MarketBuilder()
            .fx("EUR/BGN", "2025-12-30", 1.9558, 1.9558)
            .fx("EUR/USD", "2026-02-02", 1.2)
            .fx("GBP/USD", "2026-02-02", 1.5);

    private Conversion conversion(String from, String to) {
        return market.build().conversion(new Unit(from), new Unit(to));
    }

    private static int day(String date) {
        return Days.of(LocalDate.parse(date));
    }

    @Test
    void aFilsIsAThousandthOfADinar() {
        Unit fils = Unit.parse("kwf").orElseThrow();
        assertThat(fils.convert(895, new Unit("KWD"))).isEqualTo(0.895);
        assertThat(new Unit("KWD").convert(0.011, fils)).isEqualTo(11);
        market.fx("USD/KWD", "2026-02-02", 0.25);
        assertThat(conversion("KWF", "USD").on(day("2026-02-02"))).isEqualTo(0.004);
    }

    @Test
    void fixingsAgainstFilsStillCount() {
        market.fx("USD/KWF", "2026-02-02", 250);
        int day = day("2026-02-02");
        assertThat(conversion("KWF", "USD").on(day)).isCloseTo(0.004, within(1e-15));
        assertThat(conversion("USD", "KWD").on(day)).isCloseTo(0.25, within(1e-15));
        assertThat(conversion("KWF", "USD").fixings(day).get(0).rate()).isCloseTo(0.25, within(1e-15));
    }

    @Test
    void aCodeThatCouldMeanEitherUnitIsNotRead() {
        assertThat(Stream.of("KWd", "ILs", "ZAr", "gbp").map(Unit::parse)).containsOnly(Optional.empty());
    }

    @Test
    void theLegalRateHoldsFromTheChangeoverAndIsNeverOld() {
        Conversion lev = conversion("EUR", "BGN");
        assertThat(lev.on(day("2025-12-31"))).isEqualTo(1.9558);
        assertThat(lev.on(day("2026-01-01"))).isEqualTo(1.95583);
        assertThat(lev.fixedOn(day("2027-06-01"))).isEqualTo(day("2027-06-01"));
        assertThat(conversion("HRK", "EUR").find(day("2022-12-31"))).isNaN();
        assertThat(753.45 * conversion("HRK", "EUR").on(day("2023-01-01"))).isCloseTo(100, within(1e-10));
    }

    @Test
    void aCrossIsAsOldAsItsPublishedLeg() {
        int day = day("2026-02-03");
        assertThat(195.583 * conversion("BGN", "USD").on(day)).isCloseTo(120, within(1e-10));
        assertThat(195.583 * conversion("BGN", "GBp").on(day)).isCloseTo(8000, within(1e-8));
        assertThat(80 * conversion("GBP", "LTL").on(day)).isCloseTo(345.28, within(1e-10));
        assertThat(conversion("DEM", "BGN").on(day)).isCloseTo(1, within(1e-12));
        assertThat(conversion("BGN", "GBP").fixedOn(day)).isEqualTo(day - 1);
    }
}
