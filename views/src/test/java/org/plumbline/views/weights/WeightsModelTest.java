package org.plumbline.views.weights;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.time.LocalDate;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.plumbline.data.store.Submission;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.review.Finding;
import org.plumbline.views.AtDesk;
import org.plumbline.views.View;
import org.plumbline.views.parts.Bar;
import org.plumbline.views.session.WindowVoice;

/** MIX is a basket of half A and half B. It rebalances at its start, and on 2012-06-01. */
class WeightsModelTest extends AtDesk {
    private static final LocalDate JUNE = LocalDate.of(2012, 6, 1);
    private WeightsModel model;

    @BeforeEach
    void showBasket() {
        workspace.define("mix.toml", """
                id = "MIX"
                formula = "basket"
                currency = "USD"
                start = 2012-05-02
                weighting = "submitted"
                schedule.dates = [2012-06-01]
                components = { A.weight = 0.5, B.weight = 0.5 }
                """);
        model = new WeightsModel(show("MIX", View.WEIGHTS));
    }

    @Test
    void aFileWithoutADateIsForTheNextPendingRebalance() {
        assertThat(model.rebalanceDay.get()).isEqualTo(JUNE);
        choose("id,weight\nA,0.5\nB,0.5\n");
        assertThat(model.day.get().rebalanceDay()).isEqualTo(JUNE);
        assertThat(model.verdict.get()).isEqualTo("It can be approved: no findings.");
    }

    @Test
    void aHeldRebalanceIsReviewedAndNotTheNextOne() {
        desk.places.reviewWeights("MIX", LocalDate.of(2012, 5, 2));
        choose("id,weight\nA,0.5\nB,0.5\n");
        assertThat(model.day.get().rebalanceDay()).isEqualTo(LocalDate.of(2012, 5, 2));
    }

    @Test
    void aFileThatCannotBeReadKeepsItsNameAndTheBoxIsNamed() {
        choose("isin;Gewicht A;Gewicht B\nA;1;2\n");
        Problem problem = Finding.doubtsBehind(model.findings.get()).get(0).problem();
        assertThat(WindowVoice.sentenceInPlace(problem))
                .startsWith(model.fileName.get())
                .contains("“Weight column”");
    }

    @Test
    void warningsNeedAReasonAndTheApprovalChangesTheLevel() {
        desk.select(THURSDAY);
        choose("rebalance_date,id,weight\n2012-05-02,A,0.2\n2012-05-02,B,0.8\n");
        assertThat(model.changes.get())
                .extracting(Bar::label, Bar::text)
                .containsExactlyInAnyOrder(tuple("Alpha", "-30.00%"), tuple("Beta", "+30.00%"));
        model.decide(true);
        assertThat(model.outcome.problem.get()).contains("reason");
        model.reason.set("Confirmed");
        model.decide(true);
        // With its dividend A is flat, and B gains 10%.
        assertThat(level()).isCloseTo(108, within(1e-9));
        assertThat(model.isChecked.get()).isFalse();
    }

    @Test
    void aFileWithAnErrorIsRejectedAndKeptAsItCame() {
        String file = "id,weight\nA,0.5\nB,0.4\n";
        choose(file);
        assertThat(model.canApprove.get()).isFalse();
        assertThat(model.figures.get()).startsWith("Sum 90.00%");
        model.decide(false);
        assertThat(model.submissions.get()).extracting(Submission::approved).containsExactly(false);
        Path saved = willSaveAs("original.csv");
        model.saveOriginal(model.submissions.get().get(0));
        assertThat(saved).hasContent(file);
    }

    @Test
    void anotherIndexClosesTheFile() {
        choose("id,weight\nA,0.5\nB,0.5\n");
        desk.select("SFWUSG");
        assertThat(model.takesWeights.get()).isFalse();
        assertThat(model.fileName.get()).isEmpty();
        assertThat(model.canApprove.get()).isFalse();
    }

    private void choose(String content) {
        willChoose("weights.csv", content);
        model.choose();
    }
}
