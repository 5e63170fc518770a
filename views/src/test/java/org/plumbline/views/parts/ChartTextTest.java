package org.plumbline.views.parts;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.List;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.plumbline.model.Days;

class ChartTextTest {
    private static final int MONDAY = Days.of(LocalDate.of(2024, 1, 8));
    private static final int[] DAYS = {MONDAY, MONDAY + 1, MONDAY + 3};
    private static final Plot.Curve PAIR = new Plot.Curve("PAIR", DAYS, new double[] {100, 102, 103}, false);

    @Test
    void itSaysWhatIsPlottedTheSpanTheSelectedDayAndTheEnds() {
        Plot plot = Plot.of(String::valueOf, PAIR).marked(new Plot.Marks("Rebalances", new int[] {MONDAY - 9, MONDAY}));
        assertThat(ChartText.of(plot, plot.extent(), OptionalInt.of(MONDAY + 1), "Synthetic data"))
                .isEqualTo("A chart of PAIR, from 2024-01-08 to 2024-01-11. Synthetic data."
                        + " The selected day is 2024-01-09. PAIR is 102.0."
                        + " PAIR goes from 100.0 on 2024-01-08 to 103.0 on 2024-01-11. Rebalances: 1 day.");
    }

    @Test
    void aDayWithoutAValueIsNotGivenAnothersUnsaid() {
        Plot plot = Plot.of(String::valueOf, PAIR);
        assertThat(ChartText.of(plot, plot.extent(), OptionalInt.of(MONDAY + 2), ""))
                .contains("PAIR is 102.0 on 2024-01-09.");
        assertThat(ChartText.of(plot, plot.extent(), OptionalInt.of(MONDAY - 1), ""))
                .contains("PAIR has no value then.");
        assertThat(ChartText.of(Plot.EMPTY, new Span(0, 1), OptionalInt.empty(), ""))
                .isEqualTo("An empty chart.");
    }

    @Test
    void aZoomedChartGivesTheValuesThatItDraws() {
        Plot.Curve other = new Plot.Curve("OTHER", DAYS, new double[] {40, 51, 60}, false);
        Plot plot = new Plot(List.of(PAIR, other), List.of(), List.of(), String::valueOf, false, true);
        // OTHER meets PAIR on the Tuesday, so it is doubled.
        assertThat(ChartText.of(plot, new Span(MONDAY + 1, MONDAY + 3), OptionalInt.empty(), ""))
                .endsWith("PAIR goes from 102.0 on 2024-01-09 to 103.0 on 2024-01-11."
                        + " OTHER, rebased, goes from 102.0 on 2024-01-09 to 120.0 on 2024-01-11.");
    }
}
