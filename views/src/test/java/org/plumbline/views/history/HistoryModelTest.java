package org.plumbline.views.history;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.plumbline.data.life.Amendments;
import org.plumbline.data.life.Milestone;
import org.plumbline.model.Progress;
import org.plumbline.views.AtDesk;
import org.plumbline.views.View;
import org.plumbline.views.session.Outcome;

class HistoryModelTest extends AtDesk {
    private HistoryModel model;
    private Milestone amendment;

    @BeforeEach
    void amend() {
        Amendments amendments = workspace.amendments();
        amendments.store(
                amendments.plan(List.of("SFWUSG"), THURSDAY, Map.of("decimals", "3"), Progress.NONE),
                "Committee",
                "Finer",
                Progress.NONE);
        model = new HistoryModel(show("SFWUSG", View.HISTORY));
        amendment = model.milestones.get().stream()
                .filter(made -> made.type() == Milestone.Type.AMENDMENT)
                .findFirst()
                .orElseThrow();
    }

    @Test
    void anEntryHasANoticeThatCanBeSaved() {
        assertThat(model.noticeTitle.get()).isEqualTo("Notices due after the close of 2012-05-04");
        model.selected.set(Optional.of(amendment));
        assertThat(model.noticeTitle.get()).isEqualTo("Notice of the amendment of 2012-05-03");
        Path saved = willSaveAs("notice.txt");
        model.saveNotice();
        assertThat(saved).content().contains("decimals = 3 (was 2)");
    }

    @Test
    void anEntryLeadsToTheFirstLevelThatItCountsFor() {
        model.open(amendment);
        assertThat(desk.view.get()).isEqualTo(View.DAY);
        assertThat(desk.date().get()).contains(THURSDAY);
    }

    @Test
    void anAmendmentIsWithdrawnOnlyWithAReasonAndStaysInTheHistory() {
        Outcome outcome = new Outcome();
        model.withdraw(amendment, " ", outcome, () -> {});
        assertThat(outcome.problem.get()).contains("reason");
        model.withdraw(amendment, "A slip", outcome, () -> {});
        assertThat(model.milestones.get())
                .extracting(Milestone::type)
                .contains(Milestone.Type.WITHDRAWN_AMENDMENT)
                .doesNotContain(Milestone.Type.AMENDMENT);
    }
}
