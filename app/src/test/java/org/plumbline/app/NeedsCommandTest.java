package org.plumbline.app;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class NeedsCommandTest extends Typing {
    @Test
    void anIndexThatCalculatesExitsWithZeroAndWarnsOfWhatItAssumes() {
        definePair();
        Result result = done("needs PAIR");
        assertThat(result.out())
                .startsWith("kind,what,state,detail")
                .contains("prices,close,there,")
                .doesNotContain(",missing,");
        assertThat(result.err()).contains("warning: dividends: None is on file");
    }

    @Test
    void aMissingInputExitsWithOneAndGetsABlankFileThatIsNeverOverwritten() {
        definePair();
        assertThat(exits(1, "needs PAIR --set currency=EUR --blanks ./blanks").out())
                .contains("fx,EUR,missing,");
        assertThat(folder.resolve("blanks/fx-EUR.csv")).content().contains("2024-01-08,USD,EUR,");
        write("blanks/fx-EUR.csv", "mine");
        exits(1, "needs PAIR --set currency=EUR --blanks ./blanks");
        assertThat(folder.resolve("blanks/fx-EUR.csv")).hasContent("mine");
    }

    @Test
    void aCalculationThatLacksDataPointsToTheWholeList() {
        assertThat(exits(1, "levels SRET").err()).contains("plumbline needs SRET");
    }
}
