package org.plumbline.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.util.Arrays;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.plumbline.data.read.ReadOptions;

/** A basket from its definition and its files to its levels and its explanation. */
class BasketTest extends Lab {
    @BeforeEach
    void basket() {
        defineBasket();
    }

    @Test
    void followsSection41() {
        // NOSH: A 0.5, and B 50 / (0.8 × 100) = 0.625.
        // 01-31: profit 0.5 × 5; funding 0.5 × 100 × 3.6% / 360 = 0.005; fee 0.001. The dollar's fall alone does
        // nothing.
        // 02-01: profit 0.625 × 10 × 0.75; funding 0.00525; fee 0.00102494. A is then bought up from 52.5 to
        // 53.58761253.
        // 02-02: funding 0.005358761253; fee 0.0010717522506; and yesterday's trade costs 0.00108761253.
        assertThat(run("BASKET").levels())
                .containsExactly(new double[] {100, 102.494, 107.17522506, 107.1677069339664}, within(1e-10));
    }

    @Test
    void aSuccessorRateAppliesFromItsDate() {
        load(
                "date,id,rate_percent\n2024-01-30,NEW,1\n2024-01-31,NEW,6\n",
                DECISIONS + "2024-01-31,BASKET,rate_successor,R ended,R,NEW,0.6\n");
        // The funding of 02-01 doubles to 0.5 × 105 × 7.2% / 360.
        assertThat(Arrays.copyOf(run("BASKET").levels(), 3))
                .containsExactly(new double[] {100, 102.494, 107.16997506}, within(1e-10));
    }

    @Test
    void explainsEachFormulaWithItsSectionAndEachInputWithItsRow() {
        assertThat(explain("BASKET", "2024-01-31"))
                .contains(
                        "Level 102.49 GBP",
                        "[§4.1]",
                        "= 100 + 2.5 − 0.005 − 0 − 0.001",
                        "Close on 2024-01-31, GBp = 210  <- file-2.csv, row 3 (import 1)");
    }

    @Test
    void approvedWeightsMoveWithADisruptedRebalance() {
        workspace
                .weights()
                .approve(
                        workspace
                                .weights()
                                .check(
                                        "BASKET",
                                        file("w.csv", "id,weight\nA,0.52\nB,0.48\n"),
                                        ReadOptions.NONE,
                                        LocalDate.of(2024, 2, 1),
                                        null),
                        "x",
                        "Seen");
        load(DECISIONS + "2024-02-01,BASKET,market_disruption,No closes,,,\n");
        assertThat(holding(day(run("BASKET"), "2024-02-02"), "A").weight()).isCloseTo(0.52, within(1e-12));
    }
}
