package org.plumbline.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Seeded: whatever events come, a total-return level stays put while prices are the theoretical ones. */
class TheoreticalPriceTest extends Lab {
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5})
    void eventsAloneLeaveATotalReturnLevelUnchanged(int seed) {
        Random random = new Random(seed);
        StringBuilder actions = new StringBuilder(ACTIONS);
        StringBuilder dividends = new StringBuilder("ex_date,id,amount,type\n");
        List<String> terms = List.of(
                "split,1.25,,,",
                "stock_dividend,0.1,,,",
                "capital_reduction,1.5,,,",
                "rights,0.3,60,,",
                "buyback,0.05,150,,",
                "spin_off,0.2,5,,C");
        for (LocalDate date :
                LocalDate.of(2024, 1, 9).datesUntil(LocalDate.of(2024, 2, 9)).toList()) {
            for (String id : List.of("A", "B")) {
                terms.stream()
                        .filter(row -> random.nextInt(12) == 0)
                        .forEach(row -> actions.append(date + "," + id + "," + row + "\n"));
                Stream.of("regular", "special")
                        .filter(type -> random.nextInt(6) == 0)
                        .forEach(type -> dividends.append(
                                date + "," + id + ",0." + (1 + random.nextInt(9)) + "," + type + "\n"));
            }
        }
        definePair("shares");
        // With no further close, every price is the theoretical one.
        load(closes("A", "2024-01-08", 100), closes("B", "2024-01-08", 130), actions.toString(), dividends.toString());
        for (Map<String, String> whatIf : List.of(
                Map.of("formula", "basket"),
                Map.of("spin_offs", "join"),
                Map.of("spin_offs", "reinvest"),
                Map.of("formula", "divisor"))) {
            double[] levels = workspace
                    .state()
                    .run("PAIR", whatIf, LocalDate.of(2024, 2, 9))
                    .levels();
            assertThat(levels).as(whatIf.toString()).containsExactly(flat(100, 25), within(1e-9));
        }
    }
}
