package org.plumbline.model.market;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SeriesTest {
    @Test
    void findsTheLastValueOnOrBeforeADayHoweverUnevenTheDates() {
        Random random = new Random(2);
        int[] days = IntStream.concat(IntStream.range(0, 200), random.ints(40, 200, 5000))
                .distinct()
                .sorted()
                .toArray();
        Series series = new Series(days, new double[days.length], null, at -> Source.BUILT_IN);
        for (int day = -2; day < 5010; day++) {
            int wanted = day;
            assertThat(series.floor(day))
                    .isEqualTo(
                            Arrays.stream(days).filter(other -> other <= wanted).count() - 1);
        }
    }

    @Test
    void anAddedPointReplacesItsDayAndKeepsItsSource() {
        Source estimate = new Source("decisions.csv", 2, 3);
        Series series = new Series(
                        new int[] {1, 3}, new double[] {10, 30}, null, at -> new Source("prices.csv", at + 2, 1))
                .with(List.of(new Series.Point(2, 20, estimate), new Series.Point(3, 31, estimate)));
        assertThat(IntStream.range(0, series.size()).mapToDouble(series::value)).containsExactly(10.0, 20.0, 31.0);
        assertThat(series.source(0)).hasToString("prices.csv, row 2 (import 1)");
        assertThat(series.source(2)).isEqualTo(estimate);
    }
}
