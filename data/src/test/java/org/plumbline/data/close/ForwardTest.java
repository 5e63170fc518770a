package org.plumbline.data.close;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.plumbline.data.Importer;
import org.plumbline.data.Oversight;
import org.plumbline.data.Reproduction;
import org.plumbline.data.Restatement;
import org.plumbline.data.close.internal.Forwarding;
import org.plumbline.data.internal.CarriedForward;
import org.plumbline.data.internal.PublishedLevels;
import org.plumbline.data.store.Publication;
import org.plumbline.model.Progress;
import org.plumbline.model.control.Breach;

/** A's late dividend of 1 lowers the divisor by 0.5%, so Tuesday's 101.00 would be 101 / 0.995 = 101.51. */
class ForwardTest extends Closing {
    private static final String THURSDAY = "2024-01-11";
    private static final String DIVIDEND = "ex_date,id,amount\n2024-01-09,A,1\n";

    @BeforeEach
    void tuesdayIsPublished() {
        publishPair();
        load(closes("A", TUESDAY, 101), closes("B", TUESDAY, 101));
        close(TUESDAY);
    }

    @Test
    void theLevelsStandAndTheNextDayGoesOnFromTheCorrectedData() {
        load(DIVIDEND, closes("A", WEDNESDAY, 102), closes("B", WEDNESDAY, 100));
        Standing closed =
                forward(board(WEDNESDAY, "Ann"), "pair").board().standings().get(0);
        assertThat(closed.status()).isEqualTo(Standing.Status.PUBLISHED);
        assertThat(closed.change()).isCloseTo(101.51 / 101 - 1, within(1e-12));
        assertThat(levels("PAIR")).containsExactly(100.0, 101.0, 101.51);
        assertThat(published("PAIR").superseded()).isEmpty();
        CarriedForward carried = published("PAIR").forwards().get(0);
        assertThat(List.of(carried.by(), carried.reason())).containsExactly("Ann", "Small");
        assertThat(carried.lastStanding()).isEqualTo(TUESDAY);
        assertThat(carried.changes())
                .containsExactly(new Restatement.Change(LocalDate.parse(TUESDAY), 101, 101.51, true));

        assertThat(standing(TUESDAY).level()).isEqualTo(101);
        assertThat(standing(WEDNESDAY).change()).isCloseTo(101.51 / 101 - 1, within(1e-12));
        load(closes("A", THURSDAY, 103), closes("B", THURSDAY, 102));
        close(THURSDAY);
        assertThat(levels("PAIR")).containsExactly(100.0, 101.0, 101.51, 103.02);
        assertThat(workspace.verify(Progress.NONE)).isEmpty();
    }

    @Test
    void aFurtherDifferenceCountsAfresh() {
        load(DIVIDEND, closes("A", WEDNESDAY, 102), closes("B", WEDNESDAY, 100));
        forward(board(WEDNESDAY, "Ann"), "PAIR");
        assertThat(restated()).isEmpty();
        correct("Bob", TUESDAY, "B", "102");
        // 101.5 / 0.995
        assertThat(restated()).containsExactly(new Restatement.Change(LocalDate.parse(TUESDAY), 101, 102.01, true));
        accept(board(WEDNESDAY, "Ann"), "PAIR");
        assertThat(levels("PAIR")).containsExactly(100.0, 102.01, 101.51);
    }

    @Test
    void aRestatementPassesOverTheDaysThatStand() {
        load(closes("A", WEDNESDAY, 102, 103), closes("B", WEDNESDAY, 102, 103));
        close(THURSDAY);
        correct("Bob", WEDNESDAY, "A", "102.2");
        forward(board(THURSDAY, "Ann"), "PAIR");
        correct("Bob", TUESDAY, "A", "101.6");
        accept(board(THURSDAY, "Ann"), "PAIR");
        assertThat(levels("PAIR")).containsExactly(100.0, 101.3, 102.0, 103.0);
        assertThat(published("PAIR").superseded()).hasSize(1);
        assertThat(published("PAIR").forwards()).hasSize(1);
        assertThat(standing(THURSDAY).status()).isEqualTo(Standing.Status.PUBLISHED);
    }

    @Test
    void itCanBeSettledOnADayThatIsOutAlready() {
        load(DIVIDEND);
        assertThat(forward(board(TUESDAY, "Ann"), "PAIR").publications()).isEmpty();
        assertThat(standing(TUESDAY).status()).isEqualTo(Standing.Status.PUBLISHED);
        assertThat(levels("PAIR")).containsExactly(100.0, 101.0);
        load(closes("A", WEDNESDAY, 102), closes("B", WEDNESDAY, 100));
        assertThat(standing(WEDNESDAY).status()).isEqualTo(Standing.Status.READY);
        assertThat(standing(WEDNESDAY).change()).isCloseTo(101.51 / 101 - 1, within(1e-12));
    }

    @Test
    void oneThatIsUndoneBeforeTheNextCloseAnnouncesNoStep() {
        load(DIVIDEND);
        forward(board(TUESDAY, "Ann"), "PAIR");
        Importer importer = workspace.importer("Bob");
        importer.store(
                importer.undo(workspace.state().data().imports().last(), Progress.NONE), "Not ours", Progress.NONE);
        load(closes("A", WEDNESDAY, 102), closes("B", WEDNESDAY, 100));
        close(WEDNESDAY);
        assertThat(levels("PAIR")).containsExactly(100.0, 101.0, 101.0);
        assertThat(workspace
                        .announcements()
                        .ofClose(workspace.state(), LocalDate.parse(WEDNESDAY), false, Progress.NONE)
                        .notices())
                .singleElement()
                .satisfies(notice -> assertThat(notice.text()).contains("taken back", "no step"));
    }

    @Test
    void anOverlayFollowsTheIndexThatItIsOn() {
        defineOverlay();
        close(TUESDAY, "OVER");
        load(DIVIDEND, closes("A", WEDNESDAY, 102), closes("B", WEDNESDAY, 100));
        assertThat(Forwarding.chosen(forward(board(WEDNESDAY, "Ann"), "PAIR").board()))
                .containsExactlyInAnyOrder("PAIR", "OVER");
        assertThat(levels("OVER")).containsExactly(100.0, 101.0, 101.51);
    }

    @Test
    void itSettlesNoOtherCheck() {
        load(DIVIDEND, closes("A", WEDNESDAY, 102));
        Standing held =
                forward(board(WEDNESDAY, "Ann"), "PAIR").board().standings().get(0);
        assertThat(Breach.names(held.breaches())).isEqualTo("missing_closes");
        assertThat(published("PAIR").forwards()).isEmpty();
    }

    @Test
    void aDoubtAboutTheCorrectionHoldsButOneThatWasPublishedDoesNot() {
        load(closes("A", WEDNESDAY, 90), closes("B", WEDNESDAY, 90));
        accept(board(WEDNESDAY, "Ann"), "PAIR");
        load(DIVIDEND, closes("A", THURSDAY, 91), closes("B", THURSDAY, 90.5));
        assertThat(checks(THURSDAY)).isEqualTo("level_move restates");
        assertThat(Forwarding.of(board(THURSDAY, "Ann"), List.of("PAIR")).needsAttention())
                .isFalse();

        correct("Bob", TUESDAY, "B", "80");
        assertThat(Breach.names(Forwarding.of(board(THURSDAY, "Ann"), List.of("PAIR"))
                        .standings()
                        .get(0)
                        .breaches()))
                .contains("price_move");
    }

    @Test
    void withFourEyesWhoeverCorrectedCannotCarryItForward() {
        workspace.dailyClose().setPolicy(new Policy(false, true), "Chief");
        correct("Bob", TUESDAY, "A", "101.2");
        assertThat(forward(board(TUESDAY, "Bob"), "PAIR").board().needsAttention())
                .isTrue();
        assertThat(forward(board(TUESDAY, "Ann"), "PAIR").board().needsAttention())
                .isFalse();
    }

    @Test
    void itCoversOnlyTheDifferencesThatWereShown() {
        load(DIVIDEND);
        Board seen = board(TUESDAY, "Ann");
        correct("Bob", TUESDAY, "B", "102");
        assertThat(forward(seen, "PAIR").board().standings().get(0).problem()).contains("have changed");
        assertThat(published("PAIR").forwards()).isEmpty();
    }

    @Test
    void itNeedsAReason() {
        load(DIVIDEND);
        Board seen = Forwarding.of(board(TUESDAY, "Ann"), List.of("PAIR"));
        assertThatThrownBy(() -> workspace.dailyClose().close(seen, Set.of(), " ", Progress.NONE))
                .hasMessageContaining("needs a reason");
    }

    @Test
    void aPublicationAfterItIsReproducedWithTheLevelsThatStand() {
        load(DIVIDEND, closes("A", WEDNESDAY, 102), closes("B", WEDNESDAY, 100));
        Publication made =
                forward(board(WEDNESDAY, "Ann"), "PAIR").publications().get(0);
        Reproduction again = workspace.oversight().reproduce(made, made.to(), Progress.NONE);
        assertThat(again.levels().get(LocalDate.parse(TUESDAY))).isCloseTo(101, within(1e-9));
        assertThat(again.difference()).contains("carried forward");
    }

    private DailyClose.Closed forward(Board board, String index) {
        return workspace.dailyClose().close(Forwarding.of(board, List.of(index)), Set.of(), "Small", Progress.NONE);
    }

    private PublishedLevels published(String index) {
        return workspace.state().published(index);
    }

    private List<Double> levels(String index) {
        return published(index).byDate().values().stream()
                .map(Oversight.Published::level)
                .toList();
    }

    private List<Restatement.Change> restated() {
        return workspace
                .oversight()
                .restatement(workspace.state(), "PAIR", Map.of(), Progress.NONE)
                .changes();
    }
}
