package org.plumbline.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Map;
import org.apache.poi.ss.usermodel.Workbook;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.plumbline.model.Progress;
import org.plumbline.model.analysis.Attribution;
import org.plumbline.model.formula.Run;
import org.plumbline.model.working.Holding;

/** From Monday 2024-03-04 a basket holds NOSH of 0.4 in A, 0.1 in B, whose euro is worth 2, and 0.4 in C. */
class BasketExitTest extends Workbooks {
    private static final String BASKET = """
            id = "T"
            formula = "basket"
            currency = "USD"
            return = "gross"
            start = 2024-03-04
            weighting = "fixed"
            components.A = { weight = 0.4, rate = "R" }
            components.B = { weight = 0.2, rate = "R", transaction_cost = 0.01 }
            components.C = { weight = 0.4 }
            """;
    private static final String EXIT = "removals = \"exit\"\n";

    @BeforeEach
    void market() {
        load(
                "id,currency\nA,USD\nB,EUR\nC,USD\n",
                closes("A", "2024-03-04", 100, 110, 110, 121),
                closes("C", "2024-03-04", 20, 20, 20, 20),
                closes("B", "2024-03-04", 50, 50),
                "date,base,quote,rate\n2024-03-04,EUR,USD,2\n2024-03-05,EUR,USD,2.5\n");
    }

    private void define(String keys, double ratePercent, String actions) {
        load("date,id,rate_percent\n2024-03-04,R," + ratePercent + "\n", ACTIONS + actions);
        workspace.define(file("t.toml", BASKET + keys));
    }

    private void assertLevels(double... byHand) throws IOException {
        Run run = run("T");
        assertThat(Arrays.copyOf(run.levels(), byHand.length)).containsExactly(byHand, within(1e-9));
        try (Workbook book = report("T", LocalDate.of(2024, 3, 4))) {
            assertThat(recomputed(book)).containsExactly(run.levels(), within(1e-9));
        }
    }

    @Test
    void theOthersAreRaisedAtThePreviousFxAndOnlyTheyAreFunded() throws IOException {
        define(EXIT, 3.6, "2024-03-05,B,takeover,,45,,\n");
        // V = 0.1 × 90 × 2 and K = 80, so A has 0.49. It gains 4.9 and costs 0.0049, and B loses 0.1 × 10 × 2.5.
        assertLevels(100, 102.3951);
        Run run = run("T");
        assertThat(run.day(1).holdings()).extracting(Holding::id).containsExactly("A", "C");
        assertThat(Attribution.of(run, run.date(0), run.date(1), Attribution.By.ID, Progress.NONE)
                        .rows())
                .extracting(Attribution.Row::group, Attribution.Row::points)
                .contains(tuple("A", 4.9), tuple("B", -2.5), tuple("Replication cost", -0.0049));
        assertThat(explain("T", "2024-03-05"))
                .contains("1 + 18 / 80", "Exit price (takeover, price 45)", "key removals");
    }

    @Test
    void leaversOfOneDayAreSpreadTogetherAndAnAcquirerGetsNoMore() throws IOException {
        define(EXIT, 0, "2024-03-05,B,insolvency,,0,,\n2024-03-05,C,merger,3,,,A\n");
        // B loses 0.1 × 100 × 2.5. C's 40 double A, which gains 0.8 × 10 and then 0.8 × 11.
        assertLevels(100, 83, 83, 91.8);
    }

    @Test
    void aLeaverPaysForTheTradeOfTheDayBefore() throws IOException {
        define(
                EXIT + "schedule.dates = [2024-03-05]\nschedule.selection_lead = 0\n",
                0,
                "2024-03-06,B,delisting,,,,\n");
        // At 104, B is sold down from 25 to 20.8 points, which costs 0.042. A's 41.6 then become 52, and gain a tenth.
        assertLevels(100, 104, 103.958, 109.158);
    }

    @Test
    void aRebalanceOnTheDayOfTheExitDoesNotSellTheLeaverAgain() throws IOException {
        define(
                EXIT + "schedule.dates = [2024-03-05]\nschedule.selection_lead = 0\n",
                0,
                "2024-03-05,B,delisting,,,,\n");
        assertLevels(100, 105, 105, 110.25);
    }

    @Test
    void aRemovedComponentStaysUnlessTheDefinitionSaysOtherwise() throws IOException {
        define("", 0, "2024-03-05,B,delisting,,,,\n");
        assertLevels(100, 104, 104, 108.4);
    }

    @Test
    void anAmendmentTakesOutWhatWasFrozen() throws IOException {
        define("[[amendments]]\nfrom = 2024-03-07\nreason = \"Agreed\"\n" + EXIT, 0, "2024-03-05,B,delisting,,,,\n");
        // V = 0.1 × 100 × 2.5 and K = 84.
        assertLevels(100, 104, 104, 104 + 4.4 * 109 / 84);
    }

    @Test
    void refusesAReplacementAndAnEmptyBasket() {
        define(EXIT, 0, "2024-03-05,A,delisting,,,,\n2024-03-05,B,delisting,,,,\n2024-03-05,C,delisting,,,,\n");
        assertThatThrownBy(() -> run("T", "removals=replace")).hasMessageContaining("exit or stay");
        assertThatThrownBy(() -> workspace.state().run("T", Map.of(), LocalDate.of(2024, 3, 5)))
                .hasMessageContaining("no component is left");
    }
}
