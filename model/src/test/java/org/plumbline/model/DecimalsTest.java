package org.plumbline.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DecimalsTest {
    @Test
    void roundsADecimalTieUpWhereverBinaryArithmeticLands() {
        // 0.123457 × 1.5 is 0.1851855 exactly.
        assertThat(Decimals.round(0.123457 * 1.5, 6)).isEqualTo(0.185186);
        assertThat(Decimals.round(-0.123457 * 1.5, 6)).isEqualTo(-0.185186);
    }

    @ParameterizedTest
    @CsvSource({
        "1.005, 2, 1.01",
        "2.675, 2, 2.68",
        "1.00499999, 2, 1.00",
        "-0.004, 2, 0.00",
        "-12.5, 0, -13",
        "0.05, 4, 0.0500",
        "5457171401.25, 6, 5457171401.250000"
    })
    void printsHalfAwayFromZero(double value, int places, String text) {
        assertThat(Decimals.fixed(value, places)).isEqualTo(text);
    }

    @Test
    void agreesWithDecimalArithmeticOnProducts() {
        Random random = new Random(1);
        for (int trial = 0; trial < 20_000; trial++) {
            BigDecimal shares = BigDecimal.valueOf(random.nextInt(50_000_000), 6);
            BigDecimal ratio = BigDecimal.valueOf(random.nextInt(400) + 1, 2);
            assertThat(Decimals.round(shares.doubleValue() * ratio.doubleValue(), 6))
                    .isEqualTo(shares.multiply(ratio)
                            .setScale(6, RoundingMode.HALF_UP)
                            .doubleValue());
        }
    }

    @Test
    void treatsFiguresThatAreEqualOnPaperAsEqual() {
        assertThat(Decimals.compare(0.1 + 0.2, 0.3)).isZero();
        assertThat(Decimals.compare(0.3000001, 0.3)).isPositive();
    }

    @Test
    void twelveSignificantDigitsAreBigDecimals() {
        Random random = new Random(12);
        for (int trial = 0; trial < 50_000; trial++) {
            double digits = trial % 2 == 0
                    ? random.nextGaussian() * 1e12
                    : random.nextLong(100_000_000_000L, 1_000_000_000_000L) + 0.5;
            double value = digits * Math.pow(10, random.nextInt(-26, 4));
            assertThat(Decimals.significant(value))
                    .isEqualTo(new BigDecimal(value, new MathContext(12, RoundingMode.HALF_UP)).doubleValue());
        }
    }
}
