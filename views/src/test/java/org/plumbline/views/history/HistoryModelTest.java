package org.plumbline.views.history;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.plumbline.data.facts.Kind;
import org.plumbline.data.happenings.internal.Happening;
import org.plumbline.data.happenings.internal.Topic;
import org.plumbline.data.life.Amendments;
import org.plumbline.model.Progress;
import org.plumbline.model.review.internal.Minute;
import org.plumbline.views.AtDesk;
import org.plumbline.views.View;
import org.plumbline.views.session.Outcome;

class HistoryModelTest extends AtDesk {
    private HistoryModel model;
    private Happening amendment;

    @BeforeEach
    void amend() {
        Amendments amendments = workspace.amendments();
        amendments.store(
                amendments.plan(List.of("SFWUSG"), THURSDAY, Map.of("decimals", "3"), Progress.NONE),
                "Committee",
                "Finer",
                Progress.NONE);
        model = new HistoryModel(show("SFWUSG", View.HISTORY));
        amendment = model.rows.get().stream()
                .filter(made -> made.topic() == Topic.AMENDMENT)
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
        assertThat(model.rows.get())
                .extracting(Happening::topic)
                .contains(Topic.WITHDRAWN_AMENDMENT)
                .doesNotContain(Topic.AMENDMENT);
    }

    @Test
    void theFilterKeepsItsKindWhileTheHistoryHasIt() {
        model.selected.set(Optional.of(amendment));
        model.kinds.set(Kinds.of(Topic.START));
        assertThat(model.selected.get()).isEmpty();
        model.kinds.set(Kinds.EXCEPTIONS);
        assertThat(model.rows.get()).containsExactly(amendment);
        model.kinds.set(Kinds.of(Topic.AMENDMENT));
        desk.reproduce(null);
        assertThat(model.rows.get()).extracting(Happening::topic).containsExactly(Topic.AMENDMENT);
        model.withdraw(amendment, "A slip", new Outcome(), () -> {});
        assertThat(model.kinds.get()).isEqualTo(Kinds.ALL);
    }

    @Test
    void anInterventionShowsItsValuesAndWhatHeldTheIndex() {
        publish("SFWUSG", THURSDAY);
        String id = desk.day().get().orElseThrow().holdings().get(0).id();
        workspace.enter(Kind.PRICES, Map.of("date", FRIDAY.toString(), "id", id, "close", "9000"), "Typed");
        workspace.enter(Kind.PRICES, Map.of("date", FRIDAY.toString(), "id", id, "close", "90"), "Mended");
        desk.reproduce(null);
        model.selected.set(model.rows.get().stream()
                .filter(made -> made.reason().equals("Mended"))
                .findFirst());
        assertThat(model.values.get())
                .extracting(value -> value.beforeShown() + " to " + value.afterShown())
                .containsExactly("9000 to 90");
        assertThat(model.hold.get()).contains("Price moves");
        model.selected.set(Optional.of(amendment));
        assertThat(model.values.get()).isEmpty();
        assertThat(model.hold.get()).isEmpty();
    }

    @Test
    void aWhatIfChangesNoEntry() {
        List<Happening.Key> before =
                model.rows.get().stream().map(Happening::key).toList();
        desk.tryOut(Map.of("end", THURSDAY.toString()));
        assertThat(model.rows.get()).extracting(Happening::key).isEqualTo(before);
    }

    @Test
    void anIndexThatCannotBeCalculatedStillHasItsRecords() {
        workspace.minutes().add(List.of("SOLTVS1"), Minute.About.COMPLAINT, FRIDAY, "Chair", "No level came");
        desk.reproduce(null);
        desk.select("SOLTVS1");
        assertThat(desk.run()).isEmpty();
        assertThat(model.rows.get()).extracting(Happening::what).contains("No level came");
    }
}
