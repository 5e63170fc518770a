package org.plumbline.views.decisions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.plumbline.model.market.Decision;
import org.plumbline.views.AtDesk;
import org.plumbline.views.Samples;
import org.plumbline.views.View;

class DecisionsModelTest extends AtDesk {
    @Test
    void anEstimateIsRecordedWithAReasonAndWithdrawnWithAnother() {
        DecisionsModel model = new DecisionsModel(show("SFWUSP", View.DECISIONS));
        model.type.set(Decision.Type.ESTIMATE);
        model.id.set("B");
        model.value.set("104");
        model.record();
        assertThat(model.outcome.problem.get()).contains("needs a reason");
        model.reason.set("Halted");
        model.record();
        // (90 + 104) / 2, on the day that is shown.
        assertThat(level()).isCloseTo(97, within(1e-9));

        Decision estimate = model.decisions.get().get(0);
        model.withdraw(estimate);
        assertThat(model.decisions.get()).containsExactly(estimate);
        model.reason.set("It traded after all");
        model.withdraw(estimate);
        assertThat(model.decisions.get()).isEmpty();
        assertThat(level()).isCloseTo(95, within(1e-9));
    }

    @Test
    void theFormOffersWhatFitsTheIndexAndSuggestsItsFundAndRate() {
        Samples.load(workspace, Samples.fund(folder));
        DecisionsModel model = new DecisionsModel(show("SOLTVS1", View.DECISIONS));
        assertThat(model.types).contains(Decision.Type.DISRUPTED_DAY).doesNotContain(Decision.Type.REMOVAL);
        assertThat(model.id.get()).isEqualTo("IE00B81TMV64");
        model.type.set(Decision.Type.RATE_SUCCESSOR);
        assertThat(model.id.get()).isEqualTo("EONIA");
        desk.select("SFWUSP");
        assertThat(model.types).contains(Decision.Type.REMOVAL).doesNotContain(Decision.Type.DISRUPTED_DAY);
    }
}
