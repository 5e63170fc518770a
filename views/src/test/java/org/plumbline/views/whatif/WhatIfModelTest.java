package org.plumbline.views.whatif;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.plumbline.views.AtDesk;
import org.plumbline.views.Samples;
import org.plumbline.views.View;

class WhatIfModelTest extends AtDesk {
    private WhatIfModel model;

    @BeforeEach
    void showFund() {
        Samples.load(workspace, Samples.fund(folder));
        model = new WhatIfModel(show("SOLTVS1", View.WHAT_IF));
        model.form.field("maximum_weight").orElseThrow().text().set("50");
    }

    @Test
    void itIsStoredOnlyWhenItIsSavedUnderANewId() {
        // Half of the fund's 10%: 105 against 110.
        assertThat(model.difference.get().curves().get(0).values()[1]).isCloseTo(-454.545, within(1e-3));
        model.newId.set("sret");
        model.save();
        assertThat(model.outcome.problem.get()).contains("an id that no other has");
        assertThat(workspace.auditTrail()).hasSize(2);
        model.newId.set("half");
        model.save();
        assertThat(workspace.state().run("HALF", Map.of(), null).level(1)).isEqualTo(105);
    }

    @Test
    void itIsShownEverywhereUntilItIsReset() {
        desk.select(LocalDate.of(2016, 10, 19));
        model.apply();
        assertThat(level()).isCloseTo(105, within(1e-9));
        model.reset();
        assertThat(level()).isCloseTo(110, within(1e-9));
        assertThat(model.changes()).isEmpty();
    }

    @Test
    void aChangeFromADayOnLeavesEarlierLevelsAlone() {
        model.from.set(LocalDate.of(2016, 10, 24));
        assertThat(model.whatIf()).containsOnly(entry("from", "2016-10-24"), entry("maximum_weight", "0.5"));
        assertThat(model.difference.get().curves().get(0).values()).startsWith(0, 0, 0, 0);
    }
}
