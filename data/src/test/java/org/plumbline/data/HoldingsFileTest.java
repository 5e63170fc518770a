package org.plumbline.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import org.junit.jupiter.api.Test;
import org.plumbline.data.read.HoldingsFile;
import org.plumbline.data.read.ReadOptions;
import org.plumbline.model.review.HoldingsComparison;
import org.plumbline.model.review.Tolerance;

/** A file of someone else's holdings, as it reaches the comparison. */
class HoldingsFileTest extends Lab {
    private HoldingsComparison against(String file) {
        definePair("shares");
        load(closes("A", "2024-01-08", 100, 150), closes("B", "2024-01-08", 100, 50));
        return HoldingsComparison.of(
                run("PAIR"),
                LocalDate.of(2024, 1, 9),
                HoldingsFile.read(file("theirs.csv", file), ReadOptions.NONE).rows(),
                Tolerance.NONE);
    }

    @Test
    void aFundWithAThousandTimesOurSharesAgrees() {
        HoldingsComparison found = against("Ticker,Weight (%),Shares,Price\nA,75,500,150\nB,25,500,50\n");
        assertThat(found.differences()).isEmpty();
        assertThat(found.scale()).isCloseTo(1000, within(1e-9));
    }

    @Test
    void aWeightThatCannotBeReadDiffers() {
        assertThat(against("Ticker,Weight (%)\nA,n/a\nB,25\n").differences())
                .extracting(HoldingsComparison.Line::id, HoldingsComparison.Line::difference)
                .containsExactly(tuple("A", "weight"));
    }

    @Test
    void aSemicolonInATextOfEveryRowIsNoSeparator() {
        HoldingsComparison found = against(
                "id,weight,shares,remark\nA,0.75,0.5,made up; not published\nB,0.25,0.6,made up; not published\n");
        assertThat(found.summary()).contains("2 in both", "0 weights, 1 number of shares and 0 prices differ");
    }
}
