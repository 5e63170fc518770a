package org.plumbline.data.internal.weights;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.plumbline.data.life.Amendments;
import org.plumbline.data.store.Submission;
import org.plumbline.model.Progress;
import org.plumbline.model.review.internal.WeightFault;

class LapseTest extends Reviewing {
    @Test
    void anAmendmentThatMovesTheRebalanceStrandsItsFileAndSaysSo() {
        startParty();
        Submission april = approve(APRIL, "A,0.7;C,0.3");
        assertThat(amend("schedule.dates", "2024-03-07, 2024-04-11"))
                .anySatisfy(warning -> assertThat(warning).contains("2024-04-04", "not used"));
        assertThat(agenda().on(APRIL).orElseThrow().status()).isEqualTo(Agenda.Status.UNUSED);
        ReviewRecord record = reviews().record(april);
        assertThat(record.daysInForce()).isEmpty();
        assertThat(record.lapses()).extracting(Lapse::isUnused).containsExactly(true);

        withdraw(APRIL);
        assertThat(Lapse.all(workspace.state(), "PARTY")).isEmpty();
    }

    @Test
    void aNewCapPutsAFileInBreachThoughItStillCounts() {
        startParty();
        Submission april = approve(APRIL, "A,0.7;C,0.3");
        assertThat(amend("weights.cap", "0.6"))
                .anySatisfy(warning -> assertThat(warning).contains("now breaks", "60%"));
        assertThat(reviews().record(april).daysInForce()).containsExactly(APRIL);
        assertThat(reviews().record(april).lapses()).extracting(Lapse::isUnused).containsExactly(false);
        assertThat(amend("weights.cap", "0.65")).noneMatch(warning -> warning.contains("now breaks"));
    }

    @Test
    void aCorrectedCloseCanPutAFileInBreachOfAScreen() {
        startParty("screens.price = { figure = \"price\", at_least = 15 }");
        approve(MARCH, "A,0.7;C,0.3");
        assertThat(Lapse.all(workspace.state(), "PARTY")).isEmpty();
        load(closes("C", "2024-03-06", 14));
        assertThat(Lapse.all(workspace.state(), "PARTY"))
                .extracting(Lapse::rebalanceDay)
                .containsExactly(MARCH);
    }

    /** Returns its warnings. */
    private List<String> amend(String key, String value) {
        Amendments.Plan plan = workspace.amendments().plan(List.of("PARTY"), FRIDAY, Map.of(key, value), Progress.NONE);
        workspace.amendments().store(plan, "committee", "Minutes", Progress.NONE);
        return plan.warnings();
    }

    @Test
    void aRemovalThatLiftsTheRestOverTheCapIsABreach() {
        startParty("weights.cap = 0.5");
        approve(MARCH, "A,0.4;B,0.3;C,0.3");
        load(ACTIONS + "2024-03-07,C,takeover,,,,\n");
        // 0.4 / 0.7
        assertThat(Lapse.all(workspace.state(), "PARTY"))
                .singleElement()
                .satisfies(lapse -> assertThat(lapse.problem().toString()).contains("removal of C", "57.14%"));
        assertThat(review(APRIL, "A,0.5;C,0.5").findings())
                .extracting(doubt -> doubt.problem().kind())
                .contains(WeightFault.REMOVED);
    }

    @Test
    void aFileGivesWayToOneForTheDayThatADisruptionPostponesItTo() {
        startParty("weights.extraordinary = true");
        approve(MARCH, "A,1");
        approve(FRIDAY, "C,1");
        load(DECISIONS + "2024-03-07,PARTY,market_disruption,Outage,,,\n");
        assertThat(Lapse.all(workspace.state(), "PARTY"))
                .extracting(Lapse::rebalanceDay)
                .containsExactly(MARCH);
    }
}
