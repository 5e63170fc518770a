package org.plumbline.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.poi.ss.usermodel.Workbook;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.model.formula.Run;
import org.plumbline.model.working.Day;
import org.plumbline.model.working.Holding;

/** A fund's events other than dividends move neither level nor volatility. Each index starts on Monday 2024-03-04. */
class FundEventsTest extends Workbooks {
    private static final double[] NAVS = {
        100, 104, 100, 104, 100, 104, 100, 100, 120, 100, 101, 102, 101, 102, 103, 102, 103
    };

    /** Defines an index on a fund whose NAVs are multiplied by a factor from one position on. */
    private Run index(String fund, int from, double factor, String keys) {
        load(
                "id,currency\n" + fund + ",USD\n",
                closes(
                        fund,
                        "2024-02-22",
                        IntStream.range(-2, NAVS.length)
                                .mapToDouble(at -> at < 0 ? 100 : NAVS[at] * (at < from ? 1 : factor))
                                .toArray()));
        workspace.define("index.toml", """
                id = "ON%s"
                currency = "USD"
                return = "price"
                start = 2024-03-04
                rate = "R"
                target_volatility = 0.05
                """.formatted(fund) + keys);
        return run("ON" + fund);
    }

    private static String target(String fund) {
        return """
                formula = "volatility_target"
                fund = "%s"
                nav_lag = 1
                execution_delay = 1
                volatility_returns = 4
                lower_bound = 0.8
                upper_bound = 1.2
                """.formatted(fund);
    }

    @BeforeEach
    void rates() {
        load("date,id,rate_percent\n2024-03-01,R,0\n2024-03-11,R,0\n");
    }

    /** The NAV before 03-06 is 100, so each factor is P′/100. The last split comes before the start. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2024-03-06,F,split,2,,,              | 7 | 0.5
            2024-03-06,F,stock_dividend,0.25,,,  | 7 | 0.8
            2024-03-06,F,capital_reduction,10,,, | 7 | 10
            2024-03-06,F,rights,1,50,,           | 7 | 0.75
            2024-03-06,F,buyback,0.2,180,,       | 7 | 0.8
            2024-03-06,F,spin_off,0.5,20,,PLAIN  | 7 | 0.9
            2024-03-09,F,split,4,,,              | 10 | 0.25
            2024-02-28,F,split,2,,,              | 2 | 0.5
            """)
    void theIndexIsThatOfAFundWithoutTheEvent(String action, int from, double factor) throws IOException {
        Run plain = index("PLAIN", 0, 1, target("PLAIN"));
        load("id,currency\nF,USD\n", ACTIONS + action + "\n");
        Run run = index("F", from, factor, target("F"));
        // Three returns of ±ln 1.04 and one of 0 give σ = 0.62261. On a weight of 8.0307% the NAV falls by 4/104.
        assertThat(run.level(1)).isCloseTo(99.6911, within(1e-4));
        assertSame(run, plain);
    }

    @Test
    void aSubstitutesSplitCountsInItsVolatilityAndOnTheDayThatItTakesOver() throws IOException {
        index("S", 0, 1, target("S"));
        load("id,currency\nT,USD\nF,USD\n", ACTIONS + "2024-03-06,T,split,2,,,\n2024-03-08,F,split,5,,,\n");
        index("T", 7, 0.5, target("T"));
        String amended = "[[amendments]]\nfrom = 2024-03-08\nreason = \"Agreed\"\nfund = ";
        assertSame(
                index("F", 9, 0.2, target("F") + amended + "\"T\""),
                index("PLAIN", 0, 1, target("PLAIN") + amended + "\"S\""));
    }

    @Test
    void aSplitIsExplainedAndIsNoLossOfTheFund() {
        load("id,currency\nF,USD\n", ACTIONS + "2024-03-06,F,split,2,,,\n");
        Day day = day(index("F", 7, 0.5, target("F")), "2024-03-06");
        assertThat(day.waterfall())
                .allSatisfy(change -> assertThat(change.points()).isCloseTo(0, within(1e-9)));
        assertThat(day.events())
                .singleElement()
                .satisfies(split -> assertThat(split.sharesAfter()).isEqualTo(2 * split.sharesBefore()));
        assertThat(explain("ONF", "2024-03-06"))
                .contains("104 × 0.5", "Split, ratio 2", "move neither level nor volatility");
    }

    @Test
    void norDoesItMoveARiskControlIndex() throws IOException {
        String overlay = "formula = \"overlay\"\nvolatility_windows = [4]\nunderlying = ";
        load("id,currency\nF,USD\n", ACTIONS + "2024-03-06,F,split,2,,,\n");
        assertSame(index("F", 7, 0.5, overlay + "\"F\""), index("PLAIN", 0, 1, overlay + "\"PLAIN\""));
    }

    /** The close of 03-05 is 100, so two for one opens at 50. */
    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void theOpeningBeforeASplitHasTwiceTheSharesAtHalfTheNav(boolean overlay) {
        load("id,currency\nF,USD\n", ACTIONS + "2024-03-06,F,split,2,,,\n");
        Run run = index(
                "F",
                7,
                0.5,
                overlay ? "formula = \"overlay\"\nvolatility_windows = [4]\nunderlying = \"F\"" : target("F"));
        List<Holding> closed = day(run, "2024-03-05").holdings();
        Day opening = new LookAhead(run, 1).opening();
        assertThat(opening.events()).hasSize(1);
        assertThat(opening.valued().get(0).price()).isEqualTo(50);
        assertThat(opening.valued().get(0).shares()).isEqualTo(2 * closed.get(0).shares());
        assertThat(opening.valued().get(1)).isEqualTo(closed.get(1));
        assertThat(new LookAhead(run, 0).opening().events()).isEmpty();
        assertThat(new LookAhead(run, 2).opening().events()).isEmpty();
    }

    private void assertSame(Run run, Run plain) throws IOException {
        assertThat(run.levels()).containsExactly(plain.levels(), within(1e-8));
        assertThat(run.warningProblems()).isEmpty();
        try (Workbook book = report(run.definition().id(), LocalDate.of(2024, 3, 4))) {
            assertThat(recomputed(book)).containsExactly(plain.levels(), within(1e-8));
        }
    }
}
