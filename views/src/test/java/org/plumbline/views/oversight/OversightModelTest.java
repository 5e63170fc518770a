package org.plumbline.views.oversight;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.plumbline.data.Restatement;
import org.plumbline.data.store.AuditEntry;
import org.plumbline.data.store.Publication;
import org.plumbline.model.review.Reconciliation;
import org.plumbline.views.AtDesk;
import org.plumbline.views.View;

/** SFWUSP stands at 100, 100 and 95. */
class OversightModelTest extends AtDesk {
    private OversightModel model;

    @BeforeEach
    void showPriceIndex() {
        model = new OversightModel(show("SFWUSP", View.OVERSIGHT));
    }

    @Test
    void itPublishesUpToTheChosenDayButNeverAWhatIf() {
        desk.select(WEDNESDAY);
        desk.tryOut(Map.of("base_level", "1000"));
        model.publish();
        assertThat(model.publishing.problem.get()).contains("what-if");
        assertThat(model.publications.get()).isEmpty();
        desk.tryOut(Map.of());
        model.publish();
        assertThat(model.publishing.problem.get()).isEmpty();
        assertThat(model.publications.get())
                .extracting(Publication::from, Publication::to)
                .containsExactly(tuple(WEDNESDAY, WEDNESDAY));
    }

    @Test
    void aHeldDayNeedsAReasonWhichDoesNotPassToAnotherIndex() {
        load("date,id,close\n2012-05-07,A,90\n");
        model.reason.set("B is halted");
        desk.select("SFWUSG");
        model.publish();
        assertThat(model.publishing.problem.get()).contains("SFWUSG is held");
        model.reason.set("B is halted");
        model.publish();
        assertThat(model.overridden(model.publications.get().get(0))).isEqualTo("Closes");
    }

    @Test
    void aRestatementIsMaterialFromTheThresholdThatWasSaved() {
        publish("SFWUSP", FRIDAY);
        load("date,id,close\n2012-05-04,B,102\n");
        // 96 / 95 - 1 = 105.26 bp.
        assertThat(model.restated.get())
                .extracting(OversightModel.Restated::change)
                .extracting(
                        Restatement.Change::published, Restatement.Change::recalculated, Restatement.Change::material)
                .containsExactly(tuple(95.0, 96.0, true));
        model.materiality.set("many");
        model.saveMateriality();
        assertThat(model.setting.problem.get()).contains("no number of basis points");
        model.materiality.set("106");
        model.saveMateriality();
        assertThat(model.restated.get().get(0).change().material()).isFalse();
    }

    @Test
    void officialLevelsBreakOnlyBeyondTheTolerance() {
        load("date,index,level\n2012-05-03,SFWUSP,100\n2012-05-04,SFWUSP,95.02\n");
        assertThat(model.breaks.get()).containsExactly(new Reconciliation.Break(FRIDAY, 95.02, 95));
        model.tolerance.set("0.03");
        model.reconcile();
        assertThat(model.breaks.get()).isEmpty();
    }

    @Test
    void theTrailIsListedLatestFirstAndAVerificationLastsUntilItGrows() {
        AuditModel audit = new AuditModel(show("SFWUSP", View.AUDIT));
        audit.verify();
        assertThat(audit.verification.get()).contains("all stored data verify");
        load("date,id,close\n2012-05-07,A,90\n");
        assertThat(audit.auditTrail.get()).extracting(AuditEntry::entry).containsExactly(2, 1);
        assertThat(audit.verification.get()).isEmpty();
    }
}
