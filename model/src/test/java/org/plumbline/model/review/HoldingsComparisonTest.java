package org.plumbline.model.review;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.plumbline.model.testing.Fixtures.MONDAY;
import static org.plumbline.model.testing.Fixtures.NONE;
import static org.plumbline.model.testing.Fixtures.TUESDAY;
import static org.plumbline.model.testing.Fixtures.date;
import static org.plumbline.model.testing.Indices.never;
import static org.plumbline.model.testing.Indices.pair;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plumbline.model.formula.Run;
import org.plumbline.model.testing.MarketBuilder;

/** On Tuesday PAIR holds half a share of A at 150, which is 75%, and half a share of B at 50. */
class HoldingsComparisonTest {
    private final MarketBuilder market = new MarketBuilder()
            .usShares("A", "B", "C")
            .closes("A", MONDAY, 100, 150)
            .closes("B", MONDAY, 100, 50);

    private static HoldingsComparison.Theirs row(String id, double weight, double shares, double price) {
        return new HoldingsComparison.Theirs(List.of(id), "", weight, shares, price);
    }

    private HoldingsComparison against(HoldingsComparison.Theirs... rows) {
        return HoldingsComparison.of(pair().run(market), date(TUESDAY), List.of(rows), Tolerance.NONE);
    }

    @Test
    void aFundWithAThousandTimesOurSharesAgrees() {
        HoldingsComparison found = against(row("A", 0.75, 500, 150), row("B", 0.25, 500, 50));
        assertThat(found.differences()).isEmpty();
        assertThat(found.scale()).isCloseTo(1000, within(1e-9));
    }

    @Test
    void itNamesTheMissingTheExtraAndWhatDiffers() {
        HoldingsComparison found = against(row("A", 0.74, 0.5, 148), row("C", 0.26, 1, 26));
        assertThat(found.differences())
                .extracting(HoldingsComparison.Line::id, HoldingsComparison.Line::difference)
                .containsExactly(tuple("C", "extra"), tuple("B", "missing"), tuple("A", "weight price"));
        assertThat(found.summary()).contains("1 in both, 1 missing from the file and 1 extra");
    }

    @Test
    void aWeightThatCannotBeReadDiffers() {
        assertThat(against(row("A", NONE, NONE, NONE), row("B", 0.25, NONE, NONE))
                        .differences())
                .extracting(HoldingsComparison.Line::id, HoldingsComparison.Line::difference)
                .containsExactly(tuple("A", "weight"));
    }

    @Test
    void ifOneNumberOfSharesIsOursThereIsNoScale() {
        assertThat(against(row("A", 0.75, 0.5, NONE), row("B", 0.25, 0.6, NONE)).summary())
                .contains("2 in both", "0 weights, 1 number of shares and 0 prices differ");
    }

    @ParameterizedTest
    @CsvSource({"0.7501, '', 0", "0.7502, '', 1", "0.7502, 2bp, 0", "0.76, 1, 0", "0.761, 1, 1"})
    void weightsMayDifferByABasisPointOrByTheTolerance(double weight, String tolerance, int differences) {
        assertThat(HoldingsComparison.of(
                                pair().run(market),
                                date(TUESDAY),
                                List.of(row("A", weight, NONE, NONE), row("B", 0.25, NONE, NONE)),
                                Tolerance.parse(tolerance))
                        .differences())
                .hasSize(differences);
    }

    @Test
    void rowsMatchByTickerOrNameAndLotsAddUp() {
        market.instrument("A", "USD", "ric=ALD.N").instrument("B", "USD", "name=Birch Estates plc");
        assertThat(against(
                                row("ALD", 0.5, 0.3, 150),
                                row("ALD.N", 0.25, 0.2, 150),
                                new HoldingsComparison.Theirs(List.of(), "BIRCH ESTATES", 0.25, 0.5, 50))
                        .differences())
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"150, 0", "1.5, 0", "3, 0", "15, 1"})
    void aPriceMayBeInPenceInPoundsOrInTheIndexCurrency(double price, int differences) {
        market.instrument("A", "GBp").fx("GBP/USD", MONDAY, 2);
        assertThat(against(row("A", 0.75, NONE, price), row("B", 0.25, NONE, NONE))
                        .differences())
                .hasSize(differences);
    }

    @ParameterizedTest
    @CsvSource({"0.75, false", "0.5, true"})
    void onARebalanceDayItTakesTheSideOfTheCloseThatFits(double weight, boolean after) {
        Run run = pair().schedule(never().dates(TUESDAY)).run(market);
        HoldingsComparison found = HoldingsComparison.of(
                run,
                date(TUESDAY),
                List.of(row("A", weight, NONE, NONE), row("B", 1 - weight, NONE, NONE)),
                Tolerance.NONE);
        assertThat(found.afterRebalance()).isEqualTo(after);
        assertThat(found.differences()).isEmpty();
    }
}
