package org.plumbline.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.plumbline.model.Progress;
import org.plumbline.model.analysis.Attribution;
import org.plumbline.model.formula.Run;

class AttributionTest extends Lab {
    private static List<Attribution.Row> rows(Run run, Attribution.By by) {
        return Attribution.of(run, run.date(0), run.lastDate(), by, Progress.NONE)
                .rows();
    }

    @Test
    void aLeaversExitPriceIsItsOwn() {
        definePair("shares");
        // Half a share of A gains 10. B leaves at 80 for 100, and its 40 buy A at 110, which gains 11 on 95/110 shares.
        load(
                closes("A", "2024-01-08", 100, 110, 121),
                closes("B", "2024-01-08", 100, 100),
                ACTIONS + "2024-01-10,B,takeover,,80,,\n");
        assertThat(rows(run("PAIR"), Attribution.By.ID))
                .extracting(Attribution.Row::group, Attribution.Row::points)
                .containsExactly(tuple("A", 14.5), tuple("B", -10.0));
        assertThat(rows(run("PAIR"), Attribution.By.CAUSE))
                .extracting(Attribution.Row::group, Attribution.Row::points)
                .containsExactly(tuple("Prices", 14.5), tuple("Exit prices", -10.0));
        assertThat(day(run("PAIR"), "2024-01-10").summary())
                .startsWith("The level fell 0.48%. Largest movers, in points: B -10.0000, A +9.5000.");
    }

    @Test
    void aBasketsCostsAreRowsOfTheirOwn() {
        defineBasket();
        // A gains 5% on 50 points. Its funding is 50 × 3.6% / 360, and the fee 100 × 0.36% / 360.
        Run run = run("BASKET");
        assertThat(Attribution.of(run, run.date(0), run.date(1), Attribution.By.CURRENCY, Progress.NONE)
                        .rows())
                .extracting(Attribution.Row::group, Attribution.Row::points)
                .containsExactly(
                        tuple("GBP", 2.5), tuple("USD", 0.0), tuple("Fee", -0.001), tuple("Replication cost", -0.005));
    }

    @Test
    void everyFormulaAddsUpOverAnySpanAndLeavesLittleToRounding() {
        workspace.loadDemo(Progress.NONE);
        Random random = new Random(6);
        for (String index : List.of("SOLTARES", "SOLTVS1", "SRET", "SOLGREN", "SFWDMUP")) {
            Run run = run(index);
            for (Attribution.By by : Attribution.By.values()) {
                int from = random.nextInt(run.size() - 300);
                int to = from + random.nextInt(300);
                List<Attribution.Row> rows = Attribution.of(run, run.date(from), run.date(to), by, Progress.NONE)
                        .rows();
                assertThat(rows.stream().mapToDouble(Attribution.Row::points).sum())
                        .isCloseTo(run.level(to) - run.level(from), within(1e-9));
                assertThat(rows)
                        .filteredOn(row -> row.group().equals("Rounding"))
                        .allMatch(row -> Math.abs(row.fraction()) < 1e-4);
            }
        }
    }
}
