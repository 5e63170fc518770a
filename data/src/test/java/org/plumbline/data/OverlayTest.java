package org.plumbline.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plumbline.data.close.Board;
import org.plumbline.data.close.DailyClose;
import org.plumbline.data.facts.Kind;
import org.plumbline.data.store.Publication;
import org.plumbline.model.Decimals;
import org.plumbline.model.Progress;
import org.plumbline.model.analysis.Attribution;
import org.plumbline.model.control.Breach;
import org.plumbline.model.formula.Run;

/** Overlays from Thursday 2024-01-11, on the share A or on PAIR. */
class OverlayTest extends Lab {
    private void overlay(String id, String underlying, String keys) {
        workspace.define(
                id + ".toml",
                "id = \"" + id
                        + "\"\nformula = \"overlay\"\ncurrency = \"USD\"\nreturn = \"gross\"\nstart = 2024-01-11\nunderlying = \""
                        + underlying + "\"\n" + keys);
    }

    /** From Monday 2024-01-08, with B flat and a rate of 3.6%. */
    private void market(double... closesOfA) {
        definePair("shares");
        load(
                closes("A", "2024-01-08", closesOfA),
                closes("B", "2024-01-08", flat(50, closesOfA.length)),
                "date,id,rate_percent\n2024-01-08,R,3.6\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            fee=0.0365                              | 109.99
            fee_points=36 fee_day_count=360         | 109.9
            rate=R funded=false                     | 109.99
            exposure=2 rate=R spread=0.036          | 119.98
            exposure=-1 rate=R borrow_cost=0.036    | 90.01
            exposure=0.5 rate=R                     | 105.005
            """)
    void eachKindOfOverlayOnAGainOfATenth(String keys, double level) {
        market(100, 100, 100, 100, 110);
        overlay("OVER", "A", "");
        Run run = run("OVER", keys.split(" ", -1));
        assertThat(run.level(1)).isCloseTo(level, within(1e-9));
        assertThat(run.day(1).waterfall().get(run.day(1).waterfall().size() - 1).points())
                .isCloseTo(0, within(1e-9));
    }

    @Test
    void aSplitIsNoLossAndALevelOfZeroIsTheEnd() {
        market(100, 100, 100, 100, 55, 40, 50);
        load(ACTIONS + "2024-01-12,A,split,2,,,\n");
        overlay("OVER", "A", "exposure = 5");
        Run run = run("OVER");
        assertThat(run.levels()).containsExactly(new double[] {100, 150, 0}, within(1e-9));
        assertThat(run.hasEnded()).isTrue();
        assertThat(run.day(2).summary()).contains("the index ends");
    }

    @Test
    void aRiskControlFollowsTheLaggedVolatilityBeyondItsThreshold() {
        double up = Math.exp(0.02);
        market(100, 100 * up, 100, 100 * up, 100 * up, 100 * up, 100 * up);
        overlay("OVER", "A", "target_volatility = 0.1\nvolatility_windows = [2]\nvolatility_lag = 1\nthreshold = 0.2");
        // σ is 0.02 × √252 twice, then that over √2, and then 0.
        assertThat(IntStream.range(0, 4)
                        .mapToObj(run("OVER")::day)
                        .map(day -> Decimals.fixed(day.volatility().optimalWeight(), 4) + " "
                                + Decimals.fixed(day.volatility().effectiveWeight(), 4)))
                .containsExactly("0.3150 0.3150", "0.3150 0.3150", "0.4454 0.3150", "1.0000 1.0000");
        // V = 0.75 × 0.0004 + 0.25 × 0.
        assertThat(run("OVER", "volatility_decays=0.75").day(2).volatility().volatility())
                .isCloseTo(Math.sqrt(252 * 0.0003), within(1e-12));
        assertThat(run("OVER", "from=2024-01-12", "target_volatility=0.11")
                        .day(1)
                        .volatility()
                        .effectiveWeight())
                .isCloseTo(0.11 / 0.02 / Math.sqrt(252), within(1e-12));
        assertThatThrownBy(() -> run("OVER", "volatility_windows=3")).hasMessageContaining("needs 3 returns");
    }

    @Test
    void withAnExposureOfOneAndNoCostsItIsItsUnderlying() {
        Random random = new Random(13);
        market(DoubleStream.iterate(100, close -> Decimals.round(close * Math.exp(0.03 * random.nextGaussian()), 4))
                .limit(200)
                .toArray());
        overlay("OVER", "PAIR", "rate = \"R\"\ndecimals = 10");
        overlay("ABOVE", "OVER", "");
        Run below = run("PAIR");
        double[] rebased = IntStream.range(3, below.size())
                .mapToDouble(
                        at -> 100 * Double.parseDouble(below.published(at)) / Double.parseDouble(below.published(3)))
                .toArray();
        assertThat(run("OVER").levels()).containsExactly(rebased, within(1e-9));
        assertThat(run("ABOVE").levels()).containsExactly(rebased, within(1e-8));
        assertThat(Attribution.of(run("OVER"), below.date(3), below.lastDate(), Attribution.By.ID, Progress.NONE)
                        .rows())
                .extracting(Attribution.Row::group)
                .containsExactly("PAIR");
        assertThatThrownBy(() -> overlay("OVER", "ABOVE", ""))
                .hasMessageContaining("in a circle: OVER on ABOVE on OVER");
    }

    @Test
    void anAmendedUnderlyingIsMeasuredAgainstItselfInTheOverlaysCurrency() {
        market(100, 100, 100, 100, 110, 1);
        load(
                "id,currency\nE,EUR\n",
                closes("E", "2024-01-12", 10, 10),
                "date,base,quote,rate\n2024-01-12,EUR,USD,1\n2024-01-15,EUR,USD,1.1\n");
        overlay("OVER", "A", "");
        assertThat(run("OVER", "from=2024-01-13", "underlying=E").levels())
                .containsExactly(new double[] {100, 110, 121}, within(1e-9));
    }

    @Test
    void aHeldUnderlyingHoldsItsOverlayUntilItIsAcceptedAndACorrectionReachesBoth() {
        market(100, 100, 100, 100, 120);
        overlay("ABOVE", "PAIR", "exposure = 0.1");
        Board.Question question =
                new Board.Question(List.of("ABOVE", "PAIR"), LocalDate.of(2024, 1, 12), "x", Map.of());
        DailyClose close = workspace.dailyClose();
        Board board = close.board(workspace.state(), question, standing -> {}, Progress.NONE);
        assertThat(board.standings())
                .extracting(standing -> Breach.names(standing.breaches()))
                .containsExactly("underlying", "price_move level_move");
        assertThat(close.close(board, Set.of("PAIR"), "Checked", Progress.NONE).publications())
                .extracting(Publication::index)
                .containsExactly("PAIR", "ABOVE");
        Importer importer = workspace.importer("x");
        assertThat(importer.impact(
                                importer.row(Kind.PRICES, Map.of("date", "2024-01-12", "id", "A", "close", "102")),
                                Progress.NONE)
                        .summary())
                .isEqualTo("2 published levels of ABOVE, PAIR would change.");
        assertThat(workspace
                        .amendments()
                        .plan(List.of("PAIR"), LocalDate.of(2024, 1, 9), Map.of("end", "2024-01-11"), Progress.NONE)
                        .impact()
                        .restatements())
                .extracting(Restatement::index)
                .containsExactly("ABOVE", "PAIR");
        assertThat(workspace
                        .dayFiles()
                        .write(List.of("ABOVE"), LocalDate.of(2024, 1, 12), folder.resolve("out"), Progress.NONE)
                        .problems())
                .isEmpty();
    }

    @Test
    void aVolatilityTargetWithACapOtherThanOneIsPointedToOverlays() {
        loadFund(100);
        assertThat(run("SOLTVS1").warnings()).isEmpty();
        assertThat(run("SOLTVS1", "maximum_weight=2").warnings())
                .singleElement()
                .asString()
                .contains("never acts", "\"overlay\"");
    }
}
