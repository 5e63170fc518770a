package org.plumbline.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class StatisticsTest {
    @Test
    void volatilityIsTheSampleDeviationTimesTheRootOf252() {
        // The mean is 0.01, and the squares about it add up to 0.0008 over 2 degrees of freedom.
        assertThat(Statistics.annualVolatility(new double[] {0.03, -0.01, 0.01}))
                .isCloseTo(0.02 * Math.sqrt(252), within(1e-12));
    }

    @Test
    void aDrawdownIsFromTheHighestLevelSoFar() {
        assertThat(Statistics.drawdowns(new double[] {100, 120, 90, 130}))
                .containsExactly(new double[] {0, 0, -0.25, 0}, within(1e-12));
    }

    @Test
    void aMonthsReturnRunsFromTheLastLevelOfTheMonthBefore() {
        List<LocalDate> dates = Stream.of("2024-01-30", "2024-01-31", "2024-02-01", "2024-02-29")
                .map(LocalDate::parse)
                .toList();
        Map<YearMonth, Double> returns = Statistics.returnsBy(YearMonth::from, dates, new double[] {100, 110, 50, 99});
        assertThat(returns.get(YearMonth.of(2024, 1))).isCloseTo(0.1, within(1e-12));
        assertThat(returns.get(YearMonth.of(2024, 2))).isCloseTo(-0.1, within(1e-12));
    }

    @Test
    void aSeriesIsAnnualisedByItsOwnFrequency() {
        LocalDate friday = LocalDate.of(2024, 3, 22);
        double[] levels = {100, 102, 100};
        // Returns of ±ln 1.02 have a sample deviation of √2 × 0.0198026 = 0.0280051.
        assertThat(Statistics.realisedVolatility(List.of(friday, friday.plusDays(6), friday.plusDays(14)), levels))
                .isCloseTo(0.0280051 * Math.sqrt(52), within(1e-5));
        assertThat(Statistics.realisedVolatility(List.of(friday, friday.plusMonths(1), friday.plusMonths(2)), levels))
                .isCloseTo(0.0280051 * Math.sqrt(12), within(1e-5));
        // Daily levels around Easter.
        assertThat(Statistics.levelsPerYear(List.of(friday.plusDays(5), friday.plusDays(6), friday.plusDays(11))))
                .isEqualTo(252);
    }
}
