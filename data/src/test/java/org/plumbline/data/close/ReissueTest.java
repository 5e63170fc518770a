package org.plumbline.data.close;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.plumbline.data.State;
import org.plumbline.data.facts.Kind;
import org.plumbline.data.files.internal.Outdated;
import org.plumbline.data.life.Milestone;
import org.plumbline.model.Progress;
import org.plumbline.model.internal.problem.Problem;

class ReissueTest extends Sending {
    private static final LocalDate DAY = LocalDate.parse(TUESDAY);

    private void closeTuesdayWithASplitOfFive() {
        loadTuesday();
        load(ACTIONS + "2024-01-10,A,split,5,,,\n");
        send(close(TUESDAY));
    }

    private void correctTheSplitTo(String ratio) {
        workspace.enter(
                Kind.ACTIONS, Map.of("ex_date", WEDNESDAY, "id", "A", "action", "split", "ratio", ratio), "Notice");
    }

    private List<Outdated> outdated(String boardDay) {
        return workspace.outbox().outdated(board(boardDay, "closer"), Progress.NONE);
    }

    private List<Problem> warnings() {
        return workspace.outbox().warnings(List.of(), DAY, Progress.NONE);
    }

    private List<String> reissue(String... indices) {
        return workspace.outbox().reissue(List.of(indices), DAY, "Ann", "Wrong ratio", Progress.NONE);
    }

    @Test
    void aCorrectedRatioIsReportedUntilItsFilesAreReissued() {
        closeTuesdayWithASplitOfFive();
        correctTheSplitTo("4");
        List<String> files = List.of("PAIR_opening_2024-01-09.csv", "PAIR_events_2024-01-09.csv");
        assertThat(outdated(TUESDAY)).containsExactly(new Outdated("PAIR", DAY, files, List.of("A")));
        write(TUESDAY, out);
        // 102 / 5, as it went out.
        assertThat(rows("PAIR_opening", TUESDAY).get(0)).contains(",2500000,20.4,");
        assertThat(warnings()).hasSize(1);

        assertThat(reissue()).containsExactly("PAIR");
        assertThat(workspace.outbox().unwritten()).isPresent();
        loadWednesday();
        write(TUESDAY, out);
        assertThat(rows("PAIR_opening", TUESDAY).get(0))
                .contains(",2000000,25.5,")
                .endsWith(",reissued");
        assertThat(rows("PAIR_closing", TUESDAY)).noneMatch(row -> row.contains("reissued"));
        assertThat(outdated(WEDNESDAY)).isEmpty();
        assertThat(warnings()).isEmpty();
        assertManifestsHold();
        assertThat(workspace.outbox().reissues(workspace.state()))
                .singleElement()
                .satisfies(made -> {
                    assertThat(List.of(made.index(), made.by(), made.reason()))
                            .containsExactly("PAIR", "Ann", "Wrong ratio");
                    assertThat(made.files()).isEqualTo(files);
                });
        assertThat(workspace.chronicle("PAIR").milestones(null))
                .anyMatch(made ->
                        made.type() == Milestone.Type.REISSUE && made.reason().equals("Wrong ratio"));
        assertThat(workspace.verify(Progress.NONE)).isEmpty();
    }

    @Test
    void aReissueStandsAsItWasMadeAndAskingAgainAddsNothing() {
        closeTuesdayWithASplitOfFive();
        correctTheSplitTo("4");
        reissue("PAIR");
        assertThat(reissue("PAIR")).isEmpty();
        correctTheSplitTo("2");
        write(TUESDAY, out);
        assertThat(rows("PAIR_opening", TUESDAY).get(0)).contains(",25.5,");
        assertThat(outdated(TUESDAY)).hasSize(1);
    }

    @Test
    void aDividendForTheNextDayOutdatesTheFilesAndALaterOneWaitsForTheNextFile() {
        loadTuesday();
        send(close(TUESDAY));
        loadWednesday();
        load("ex_date,id,amount\n2024-01-16,C,1\n");
        assertThat(outdated(WEDNESDAY)).isEmpty();
        assertThat(warnings()).singleElement().asString().contains("SOLO_events_2024-01-09.csv");
        load("ex_date,id,amount\n2024-01-10,B,1\n");
        assertThat(outdated(WEDNESDAY)).extracting(Outdated::index).containsExactly("PAIR");
    }

    @Test
    void anEventThatIsTakenBackOutdatesItsFile() {
        loadTuesday();
        load("ex_date,id,amount\n2024-01-16,C,1\n");
        send(close(TUESDAY));
        workspace.withdraw(
                workspace.state().coverage().stream()
                        .map(State.Coverage::key)
                        .filter(key -> key.kind() == Kind.DIVIDENDS)
                        .findFirst()
                        .orElseThrow(),
                LocalDate.parse("2024-01-16"),
                "Cancelled");
        assertThat(outdated(TUESDAY))
                .containsExactly(new Outdated("SOLO", DAY, List.of("SOLO_events_2024-01-09.csv"), List.of("C")));
    }

    @Test
    void aProFormaFileThatNoLongerAppliesIsTakenAway() {
        String reset =
                "id = \"RESET\"\nextends = \"PAIR\"\nschedule = { months = [%d], day = \"second wednesday\", selection_lead = 1 }";
        workspace.define("reset.toml", reset.formatted(1));
        loadTuesday();
        send(close(TUESDAY, "RESET"));
        assertThat(listed(TUESDAY)).contains("RESET_proforma_2024-01-09.csv");
        workspace.define("reset.toml", reset.formatted(2));
        assertThat(reissue()).containsExactly("RESET");
        write(TUESDAY, out);
        assertThat(path("RESET_proforma", TUESDAY)).doesNotExist();
        assertThat(listed(TUESDAY)).doesNotContain("RESET_proforma_2024-01-09.csv");
    }

    @Test
    void aDayThatWouldBeRestatedIsLeftToTheCloseWhichEndsAnEarlierReissue() {
        closeTuesdayWithASplitOfFive();
        correctTheSplitTo("4");
        reissue("PAIR");
        correct("someone", TUESDAY, "A", "104");
        assertThat(outdated(TUESDAY)).isEmpty();
        assertThatThrownBy(() -> reissue("PAIR")).hasMessageContaining("another level");
        send(accept(board(TUESDAY, "closer"), "PAIR"));
        assertThat(rows("PAIR_opening", TUESDAY).get(0))
                .contains(",2000000,26,")
                .doesNotContain("reissued");
    }

    @Test
    void itNeedsAPublishedDayANameAndAReason() {
        loadTuesday();
        assertThatThrownBy(() -> reissue("PAIR")).hasMessageContaining("not published");
        close(TUESDAY);
        assertThatThrownBy(() -> workspace.outbox().reissue(List.of("PAIR"), DAY, "Ann", " ", Progress.NONE))
                .hasMessageContaining("a reason");
        assertThatThrownBy(() -> workspace.outbox().reissue(List.of("PAIR"), DAY, "", "Why", Progress.NONE))
                .hasMessageContaining("a name");
        assertThat(workspace.outbox().reissues(workspace.state())).isEmpty();
    }
}
