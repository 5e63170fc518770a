package org.plumbline.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.plumbline.model.Decimals;
import org.plumbline.model.working.Day;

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
    void theWaterfallNamesEachCause() {
        assertThat(day(run("BASKET"), "2024-01-31").waterfall())
                .extracting(Day.Change::label, change -> Decimals.round(change.points(), 9) + 0.0)
                .containsExactly(
                        tuple("Prices", 2.5),
                        tuple("FX", 0.0),
                        tuple("Dividends", 0.0),
                        tuple("Replication cost", -0.005),
                        tuple("Transaction cost", 0.0),
                        tuple("Fee", -0.001),
                        tuple("Rounding", 0.0));
    }

    @Test
    void carryingTheRoundedLevelIsASwitch() {
        // 102.49 + 4.6875 − 0.00525 − 0.0010249 = 107.1712251
        assertThat(Arrays.copyOf(run("BASKET", "carry_rounded=true").levels(), 3))
                .containsExactly(100, 102.49, 107.17);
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
    void aRateThatHasEndedIsCarriedAndFlagged() {
        load(closes("A", "2024-02-05", flat(210, 10)));
        assertThat(run("BASKET").warnings())
                .anySatisfy(warning ->
                        assertThat(warning.text()).contains("the R fixing of 2024-01-30 is carried", "rate_successor"));
        assertThat(explain("BASKET", "2024-02-16")).contains("stale: carried for 16 days");
    }

    @Test
    void defaultWeightsAreScaledOverWhatIsNotRemoved() {
        load(ACTIONS + "2024-02-01,B,merger,,,,\n");
        assertThat(day(run("BASKET"), "2024-02-01").holdings())
                .singleElement()
                .satisfies(held -> assertThat(held.weight()).isCloseTo(1, within(1e-12)));
    }

    @Test
    void saysWhatToDoAboutAComponentWithoutAClose() {
        assertThatThrownBy(() -> run("SOLTARES"))
                .hasMessageContainingAll("2008-09-02", "GB0002869419", "Import a prices file", "start later");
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
}
