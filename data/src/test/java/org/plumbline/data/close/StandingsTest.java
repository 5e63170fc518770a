package org.plumbline.data.close;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.plumbline.data.store.Publication;
import org.plumbline.model.Progress;
import org.plumbline.model.Refusal;
import org.plumbline.model.control.Breach;
import org.plumbline.model.control.Check;

/** Where an index stands on the unusual days, and what a close then does with it. */
class StandingsTest extends Closing {
    @Test
    void anEmptyWorkspaceHasNoDayAndNoBoard() {
        assertThatThrownBy(() -> DailyClose.latestDay(workspace.state())).isInstanceOf(Refusal.class);
        assertThat(board(MONDAY, "closer").standings()).isEmpty();
        publishPair();
        assertThat(DailyClose.latestDay(workspace.state())).isEqualTo(MONDAY);
    }

    @Test
    void anIndexBeforeItsStartHasNoSessionAndOneWithoutDataFails() {
        publishPair();
        workspace.define("late.toml", "id = \"LATE\"\nextends = \"PAIR\"\nstart = 2024-02-01");
        assertThat(board(MONDAY, "closer", "LATE", "PAIR", "SOLTVS1").standings())
                .extracting(Standing::index, Standing::status, Standing::levelText)
                .containsExactlyInAnyOrder(
                        tuple("LATE", Standing.Status.NO_SESSION, ""),
                        tuple("PAIR", Standing.Status.PUBLISHED, "100.00"),
                        tuple("SOLTVS1", Standing.Status.FAILED, ""));
    }

    @Test
    void noReasonPublishesADayMoreThanFourDaysPastTheLastClose() {
        publishPair();
        DailyClose.Closed refused = accept(board("2024-01-15", "closer"), "PAIR");
        assertThat(refused.publications()).isEmpty();
        assertThat(refused.board().standings().get(0).problem()).contains("end on 2024-01-08");
        assertThatThrownBy(() -> publish("2024-01-15", "Even so")).hasMessageContaining("end on 2024-01-08");
        assertThat(accept(board("2024-01-12", "closer"), "PAIR").publications()).hasSize(1);
    }

    @Test
    void publishingOverChangedLevelsNeedsAReason() {
        publishPair();
        load(closes("A", TUESDAY, 100), closes("B", TUESDAY, 100));
        workspace.dailyClose().setPolicy(new Policy(true, false), "tester");
        assertThat(publish(TUESDAY, "")).isPresent();
        assertThat(publish(TUESDAY, "")).isEmpty();
        workspace.dailyClose().setPolicy(new Policy(false, false), "tester");
        correct("someone", TUESDAY, "A", "102");
        assertThatThrownBy(() -> publish(TUESDAY, " ")).hasMessageContaining("give a reason");
        assertThat(publish(TUESDAY, "Corrected").orElseThrow().from()).isEqualTo(TUESDAY);
    }

    @Test
    void aWhatIfIsCheckedButNeverPublished() {
        publishPair();
        load(closes("A", TUESDAY, 104), closes("B", TUESDAY, 100));
        Board.Question question = new Board.Question(
                List.of("PAIR"), LocalDate.parse(TUESDAY), "closer", Map.of("controls.level_move", "0.01"));
        Board tried = workspace.dailyClose().board(workspace.state(), question, standing -> {}, Progress.NONE);
        // The level gains 2%.
        assertThat(Breach.names(tried.standings().get(0).breaches())).isEqualTo("level_move");
        assertThatThrownBy(() -> accept(tried, "PAIR")).hasMessageContaining("what-if");
    }

    @Test
    void anOverlayWaitsForItsUnderlyingAndGoesOutWithIt() {
        publishPair();
        workspace.define("half.toml", """
                id = "HALF"
                formula = "overlay"
                currency = "USD"
                start = 2024-01-08
                return = "gross"
                underlying = "PAIR"
                exposure = 0.5
                """);
        close(MONDAY, "HALF");
        load(closes("A", TUESDAY, 106), closes("B", TUESDAY, 106));
        assertThat(checks(TUESDAY, "HALF")).isEqualTo("underlying");
        assertThat(close(TUESDAY).publications()).isEmpty();

        // PAIR gains 6%, which is over its limit, and HALF 3%.
        assertThat(accept(board(TUESDAY, "closer"), "PAIR").board().standings())
                .extracting(Standing::index, Standing::status, Standing::levelText)
                .containsExactly(
                        tuple("HALF", Standing.Status.PUBLISHED, "103.00"),
                        tuple("PAIR", Standing.Status.PUBLISHED, "106.00"));
    }

    @Test
    void aPublishedDayThatIsDeclaredDisruptedIsHeldUntilItsLevelIsWithdrawn() {
        publishPair();
        load(closes("A", TUESDAY, 100), closes("B", TUESDAY, 100));
        close(TUESDAY);
        load(DECISIONS + "2024-01-09,PAIR,market_disruption,Outage,,,\n");
        assertThat(checks(TUESDAY)).isEqualTo("restates");
        assertThat(standing(TUESDAY).levelText()).isEmpty();
        assertThat(accept(board(TUESDAY, "closer"), "PAIR").publications()).hasSize(1);
        assertThat(standing(TUESDAY).status()).isEqualTo(Standing.Status.NO_SESSION);
    }

    @Test
    void aDayWithoutALevelCannotBeAccepted() {
        loadFund(100.1);
        close("2016-10-19", "SOLTVS1");
        DailyClose.Closed closed = accept(board("2016-10-20", "closer"), "SOLTVS1");
        assertThat(closed.publications()).isEmpty();
        assertThat(closed.board().standings().get(0).problem()).contains("no level on 2016-10-20");
    }

    @Test
    void anIndexThatEndedWithLevelsUnpublishedIsNoted() {
        publishPair();
        load(closes("A", TUESDAY, 100, 100), closes("B", TUESDAY, 100, 100));
        workspace.define("short.toml", "id = \"SHORT\"\nextends = \"PAIR\"\nend = 2024-01-09");
        close(MONDAY, "SHORT");
        Board board = board(WEDNESDAY, "closer");
        assertThat(board.standings()).extracting(Standing::index).containsExactly("PAIR");
        assertThat(board.notes()).singleElement().asString().contains("SHORT ended on 2024-01-09", "up to 2024-01-08");
        close(TUESDAY, "SHORT");
        assertThat(board(WEDNESDAY, "closer").notes()).isEmpty();
    }

    @Test
    void onlyTheLatestTwelveBreachesOfACheckAreListed() {
        publishPair();
        // B has no close on the 14 weekdays from the 9th to the 26th. New York was shut on the 15th, which leaves 13.
        load(closes(
                "A",
                TUESDAY,
                IntStream.range(0, 14).mapToDouble(day -> 100 + day % 2).toArray()));
        List<Breach> missing = standing("2024-01-26").breaches().stream()
                .filter(breach -> breach.check() == Check.MISSING_CLOSES)
                .toList();
        assertThat(missing).hasSize(13);
        assertThat(missing.get(0).date()).isEqualTo("2024-01-26");
        assertThat(missing.get(12).text()).contains("1 more", "2024-01-09");
    }

    @Test
    void controlsAreRecordedOnlyWhenTheyChange() {
        DailyClose close = workspace.dailyClose();
        String backups = folder.resolve("backups").toString();
        close.setControls(new Policy(true, true), backups, "tester");
        close.setPolicy(new Policy(true, true), "tester");
        assertThat(workspace.auditTrail()).hasSize(1);
        assertThat(workspace.backups().folder()).isEqualTo(backups);
        close.setControls(new Policy(true, false), "", "tester");
        assertThat(close.policy()).isEqualTo(new Policy(true, false));
        assertThat(workspace.backups().folder()).isEmpty();
    }

    private Optional<Publication> publish(String to, String reason) {
        return workspace.dailyClose().publish("PAIR", LocalDate.parse(to), "tester", reason, Progress.NONE);
    }
}
