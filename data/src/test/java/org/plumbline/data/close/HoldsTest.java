package org.plumbline.data.close;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.plumbline.data.State;
import org.plumbline.data.life.Milestone;
import org.plumbline.model.Progress;

class HoldsTest extends Closing {
    @BeforeEach
    void aQuietTuesday() {
        publishPair();
        load(closes("A", TUESDAY, 101), closes("B", TUESDAY, 102));
    }

    @Test
    void aHoldLastsUntilItIsReleased() {
        workspace.holds().put(List.of("pair"), "Ann", "A dividend is in doubt");
        assertThat(checks(TUESDAY)).isEqualTo("on_hold");
        assertThat(standing(TUESDAY).breaches().get(0).text()).contains("Ann", "A dividend is in doubt");
        assertThat(close(TUESDAY).publications()).isEmpty();

        workspace.holds().release(List.of("PAIR"), "Bob", "Confirmed");
        assertThat(close(TUESDAY).publications()).hasSize(1);
        assertThat(workspace.verify(Progress.NONE)).isEmpty();
    }

    @Test
    void neitherAnAcceptanceNorPublishPassesIt() {
        workspace.holds().put(List.of("PAIR"), "Ann", "In doubt");
        DailyClose.Closed closed = accept(board(TUESDAY, "Bob"), "PAIR");
        assertThat(closed.publications()).isEmpty();
        assertThat(closed.board().standings().get(0).problem()).contains("until it is released");
        assertThatThrownBy(() -> workspace
                        .oversight()
                        .publish("PAIR", LocalDate.parse(TUESDAY), "Bob", "Why not", Progress.NONE))
                .hasMessageContainingAll("PAIR is on hold", "Ann", "--release");
    }

    @Test
    void itStopsACloseThatWasPreparedBeforeIt() {
        Board seen = board(TUESDAY, "Bob");
        workspace.holds().put(List.of("PAIR"), "Ann", "In doubt");
        assertThat(workspace
                        .dailyClose()
                        .close(seen, Set.of(), "", Progress.NONE)
                        .publications())
                .isEmpty();
    }

    @Test
    void aDayThatIsPublishedOrHasNoSessionKeepsItsStateAndGetsANote() {
        workspace.holds().put(List.of("PAIR"), "Ann", "In doubt");
        assertThat(standing(MONDAY).status()).isEqualTo(Standing.Status.PUBLISHED);
        assertThat(board(MONDAY, "Bob").notes()).singleElement().asString().contains("PAIR is on hold", "In doubt");
        assertThat(standing("2024-01-07").status()).isEqualTo(Standing.Status.NO_SESSION);
    }

    @Test
    void anOverlayWaitsEvenIfTheDayUnderItIsPublished() {
        defineOverlay();
        close(TUESDAY, "PAIR");
        assertThat(checks(TUESDAY, "OVER")).isEmpty();
        workspace.holds().put(List.of("PAIR"), "Ann", "In doubt");
        assertThat(checks(TUESDAY, "OVER")).isEqualTo("underlying");
    }

    @Test
    void holdingTwiceOrReleasingWhatIsFreeStoresNothing() {
        workspace.holds().put(List.of("PAIR"), "Ann", "In doubt");
        int entries = workspace.auditTrail().size();
        assertThatThrownBy(() -> workspace.holds().put(List.of("SRET", "PAIR"), "Bob", "Me too"))
                .hasMessageContainingAll("PAIR is on hold already", "Ann");
        assertThatThrownBy(() -> workspace.holds().release(List.of("PAIR", "SRET"), "Bob", "Fine"))
                .hasMessageContainingAll("no one has put SRET on hold", "On hold: PAIR");
        assertThatThrownBy(() -> workspace.holds().release(List.of("PAIR"), "Bob", " "))
                .hasMessageContaining("a reason");
        assertThat(workspace.auditTrail()).hasSize(entries);
    }

    @Test
    void theHistoryAndEarlierStatesKeepWhatWasDone() {
        workspace.holds().put(List.of("PAIR"), "Ann", "First");
        State held = workspace.state();
        workspace.holds().release(List.of("PAIR"), "Bob", "Fine");
        assertThat(workspace.holds().inForce(held)).containsOnlyKeys("PAIR");
        assertThat(workspace.holds().inForce(workspace.state())).isEmpty();

        workspace.holds().put(List.of("PAIR"), "Ann", "Second");
        assertThat(workspace.chronicle("PAIR").milestones(null))
                .extracting(Milestone::type, Milestone::reason)
                .endsWith(
                        tuple(Milestone.Type.HOLD, "First"),
                        tuple(Milestone.Type.RELEASE, "Fine"),
                        tuple(Milestone.Type.HOLD, "Second"));
    }
}
