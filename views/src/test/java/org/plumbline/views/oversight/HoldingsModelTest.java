package org.plumbline.views.oversight;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.plumbline.model.review.HoldingsComparison;
import org.plumbline.views.AtDesk;
import org.plumbline.views.View;

/** A weighs 45% of SFWUSG on Thursday, and 90 / 190 on Friday. */
class HoldingsModelTest extends AtDesk {
    private HoldingsModel model;

    @BeforeEach
    void showTab() {
        model = new HoldingsModel(show("SFWUSG", View.OVERSIGHT));
    }

    @Test
    void aFileIsHeldAgainstTheChosenDayUntilTheIndexChanges() {
        willChoose("theirs.csv", "id,weight\nA,0.45\nB,0.55\n");
        model.choose();
        assertThat(model.lines.get()).extracting(HoldingsComparison.Line::id).containsExactlyInAnyOrder("A", "B");
        desk.select(THURSDAY);
        assertThat(model.lines.get()).isEmpty();
        model.differencesOnly.set(false);
        assertThat(model.lines.get()).hasSize(2);
        desk.select("SFWUSP");
        assertThat(model.lines.get()).isEmpty();
    }

    @Test
    void aFileThatHoldsNoHoldingsIsNamed() {
        willChoose("letter.csv", "Dear all\nThe file follows tomorrow\n");
        model.choose();
        assertThat(model.problem.get()).contains("letter.csv");
    }
}
