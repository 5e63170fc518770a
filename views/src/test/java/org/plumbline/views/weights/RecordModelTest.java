package org.plumbline.views.weights;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.plumbline.data.internal.weights.Agenda;
import org.plumbline.views.session.Offer;
import org.plumbline.views.session.Outcome;

class RecordModelTest extends AtWeights {
    private static final String UNEVEN = "id,weight\nA,0.2\nB,0.8\n";

    private final Outcome outcome = new Outcome();

    @Test
    void aRejectedFileIsKeptAsItCameWithItsRecord() {
        String content = "id,weight\nA,0.5\nB,0.4\n";
        choose(content);
        model.decide(false);
        RecordModel.Entry entry = kept.entries.get().get(0);
        assertThat(entry.inForce()).isEmpty();
        assertThat(entry.detail()).contains("Read: Column B, weight.", "add up to 90%");
        Path original = willSaveAs("original.csv");
        kept.saveOriginal(entry);
        assertThat(original).hasContent(content);
        Path record = willSaveAs("record.xlsx");
        kept.saveRecord(entry);
        assertThat(record).isNotEmptyFile();
    }

    @Test
    void supersededAndWithdrawnApprovalsAreShownAsSuch() {
        approve(EVEN);
        model.chooseDay(WEDNESDAY);
        approve(UNEVEN);
        assertThat(kept.entries.get())
                .extracting(RecordModel.Entry::standing)
                .containsExactly("In force", "Superseded");
        agenda.withdraw(WEDNESDAY, " ", outcome, () -> {});
        assertThat(outcome.problem.get()).contains("a reason");
        agenda.withdraw(WEDNESDAY, "Sent in error", outcome, () -> {});
        assertThat(kept.entries.get())
                .extracting(RecordModel.Entry::standing)
                .containsExactly("Withdrawn", "Superseded");
        Agenda.Item item = agenda.on(WEDNESDAY).orElseThrow();
        assertThat(ReviewWords.status(item)).isEqualTo("Withdrawn");
        assertThat(ReviewWords.inForce(item)).isEqualTo("The default weights apply");
        assertThat(model.rebalanceDay.get()).isEqualTo(WEDNESDAY);
    }

    @Test
    void aWithdrawalThatChangesPublishedLevelsAsksFirst() {
        approve(UNEVEN);
        publishMay();
        dialogs.agrees = false;
        agenda.withdraw(WEDNESDAY, "Sent in error", outcome, () -> {});
        assertThat(dialogs.asked).singleElement().asString().contains("MIX");
        assertThat(kept.entries.get().get(0).inForce()).containsExactly(WEDNESDAY);
        dialogs.agrees = true;
        agenda.withdraw(WEDNESDAY, "Sent in error", outcome, () -> {});
        assertThat(kept.entries.get().get(0).inForce()).isEmpty();
    }

    @Test
    void theFileInForceCannotBeRejectedAndIsOfferedForWithdrawal() {
        approve(UNEVEN);
        model.chooseDay(WEDNESDAY);
        choose(UNEVEN);
        assertThat(model.inForce.get()).containsExactly(WEDNESDAY);
        model.reason.set("Sent in error");
        model.decide(false);
        assertThat(Offer.of(model.outcome.problem.problems().get().all()))
                .extracting(Offer::caption)
                .containsExactly("See the approval");
        assertThat(kept.entries.get()).hasSize(1);
    }
}
