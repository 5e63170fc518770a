package org.plumbline.views.rebalances;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.plumbline.model.working.VolatilityDecision;
import org.plumbline.views.AtDesk;
import org.plumbline.views.Samples;
import org.plumbline.views.View;

class VolatilityModelTest extends AtDesk {
    private VolatilityModel model;

    @BeforeEach
    void showFund() {
        Samples.load(workspace, Samples.fund(folder));
        model = new VolatilityModel(show("SOLTVS1", View.REBALANCES));
    }

    @Test
    void aRebalanceShowsItsTradeAndTheReturnsBehindItLatestFirst() {
        desk.select(LocalDate.of(2016, 10, 24));
        assertThat(model.verdict.get()).startsWith("Rebalance: volatility of 33.02% calls for 30.29%");
        assertThat(model.shares.get()).isEqualTo("It held 1.000000 shares, and sells 0.633746.");
        assertThat(model.returns.get())
                .hasSize(22)
                .first()
                .extracting(VolatilityDecision.FundReturn::date)
                .isEqualTo(LocalDate.of(2016, 10, 19));
        assertThat(model.levels.get().curves().get(0).values()).startsWith(new double[] {100, 110, 121}, within(1e-9));
    }

    @Test
    void itStepsToADayOnWhichARebalanceWasHeldBack() {
        desk.select(LocalDate.of(2016, 10, 24));
        model.stepToHeldBack(1);
        assertThat(desk.date().get()).contains(LocalDate.of(2016, 10, 25));
        assertThat(model.verdict.get()).startsWith("No rebalance yet");
        assertThat(model.shares.get()).endsWith("trades none.");
    }
}
