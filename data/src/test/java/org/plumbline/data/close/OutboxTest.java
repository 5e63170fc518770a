package org.plumbline.data.close;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.plumbline.data.Workspace;
import org.plumbline.data.close.internal.Forwarding;
import org.plumbline.data.files.internal.Sent;
import org.plumbline.data.files.internal.Unwritten;
import org.plumbline.model.Progress;

class OutboxTest extends Sending {
    private void closeUpToWednesday() {
        loadTuesday();
        send(close(TUESDAY));
        loadWednesday();
        send(close(WEDNESDAY));
    }

    /** PAIR's Tuesday becomes 101.50. */
    private DailyClose.Closed restateTuesday(String closeDay) {
        correct("someone", TUESDAY, "B", "101");
        return accept(board(closeDay, "closer"), "PAIR");
    }

    @Test
    void aCloseWritesTheDaysThatItCatchesUpAndItsManifestLast() {
        loadTuesday();
        loadWednesday();
        Sent sent = workspace.outbox().send(close(WEDNESDAY), out, Progress.NONE);
        assertThat(rows("levels", TUESDAY))
                .containsExactly("2024-01-09,PAIR,,USD,101.00,100.00,2,", "2024-01-09,SOLO,,USD,103.00,300.00,2,");
        // Two days of a levels file, and of three files for each of two indices.
        assertThat(listed(WEDNESDAY)).hasSize(14).contains("SOLO_opening_2024-01-09.csv");
        assertThat(sent.files()).hasSize(15).endsWith(path("manifest", WEDNESDAY));
        assertManifestsHold();
    }

    @Test
    void theFilesOfACloseAreThoseThatTheRecordGivesLater() {
        loadTuesday();
        send(close(TUESDAY));
        correct("someone", TUESDAY, "A", "110");
        Path copy = folder.resolve("copy");
        assertThat(write(TUESDAY, copy).files())
                .hasSize(8)
                .allSatisfy(file -> assertThat(file).hasSameBinaryContentAs(out.resolve(file.getFileName())));
    }

    @Test
    void aCorrectionCarriedForwardLeavesEarlierFilesAloneAndTheChangeIsFromThePublishedLevel() {
        loadTuesday();
        send(close(TUESDAY));
        loadWednesday();
        correct("someone", TUESDAY, "B", "101");
        send(workspace
                .dailyClose()
                .close(Forwarding.of(board(WEDNESDAY, "closer"), List.of("PAIR")), Set.of(), "Small", Progress.NONE));
        assertThat(rows("levels", TUESDAY).get(0)).isEqualTo("2024-01-09,PAIR,,USD,101.00,100.00,2,");
        // 102 / 101 - 1 = 99.01 bp.
        assertThat(rows("levels", WEDNESDAY).get(0)).isEqualTo("2024-01-10,PAIR,,USD,102.00,99.01,3,");
        assertThat(path("corrections", WEDNESDAY)).doesNotExist();
        assertThat(write(TUESDAY, out).problems()).isEmpty();
    }

    @Test
    void aRestatementReachesTheLevelsTheHoldingsAndTheOlderManifest() {
        loadTuesday();
        send(close(TUESDAY));
        loadWednesday();
        send(restateTuesday(WEDNESDAY));
        assertThat(rows("corrections", WEDNESDAY)).containsExactly("2024-01-09,PAIR,101.00,101.50,3,Confirmed");
        assertThat(rows("levels", TUESDAY))
                .containsExactly("2024-01-09,PAIR,,USD,101.50,150.00,3,", "2024-01-09,SOLO,,USD,103.00,300.00,2,");
        assertThat(rows("PAIR_closing", TUESDAY).get(1)).contains(",500000,101,1,50500000,");
        assertThat(listed(WEDNESDAY))
                .contains("corrections_2024-01-10.csv", "levels_2024-01-09.csv", "PAIR_opening_2024-01-09.csv");
        assertThat(listed(TUESDAY)).hasSize(7);
    }

    @Test
    void theDayAfterARestatementGetsItsNewChange() {
        closeUpToWednesday();
        send(restateTuesday(TUESDAY));
        // 102 / 101.5 - 1 = 49.26 bp.
        assertThat(rows("levels", WEDNESDAY).get(0)).isEqualTo("2024-01-10,PAIR,,USD,102.00,49.26,3,");
    }

    @Test
    void aSecondCloseOfADayKeepsTheRowsOfTheFirstAndTextStaysText() {
        loadTuesday();
        send(close(TUESDAY));
        loadWednesday();
        send(restateTuesday(WEDNESDAY));
        correct("someone", WEDNESDAY, "C", "105");
        send(workspace
                .dailyClose()
                .close(board(WEDNESDAY, "closer"), Set.of("SOLO"), "=1+1, said the vendor", Progress.NONE));
        assertThat(rows("corrections", WEDNESDAY))
                .containsExactly(
                        "2024-01-09,PAIR,101.00,101.50,3,Confirmed",
                        "2024-01-10,SOLO,104.00,105.00,4,\"'=1+1, said the vendor\"");
        assertThat(listed(WEDNESDAY)).contains("PAIR_closing_2024-01-09.csv", "SOLO_closing_2024-01-10.csv");
    }

    @Test
    void anIndexThatGoesOutADayLateJoinsThatDaysLevelsAndManifest() {
        loadTuesday();
        send(close(TUESDAY, "PAIR"));
        assertThat(rows("levels", TUESDAY)).hasSize(1);
        loadWednesday();
        send(close(WEDNESDAY));
        assertThat(rows("levels", TUESDAY)).hasSize(2);
        assertThat(listed(TUESDAY)).hasSize(7);
    }

    @Test
    void aFirstPublicationHasFilesForItsLastDayAndJoinsTheLevelsThatAreThere() {
        defineSolo("LATE");
        loadTuesday();
        send(close(TUESDAY, "LATE"));
        assertThat(path("LATE_closing", TUESDAY)).exists();
        assertThat(path("LATE_closing", MONDAY)).doesNotExist();
        assertThat(rows("levels", MONDAY)).hasSize(3);
    }

    @Test
    void aDayThatIsDroppedLeavesTheFolder() {
        closeUpToWednesday();
        amend("SOLO", TUESDAY, "end", TUESDAY, "someone");
        send(accept(board(WEDNESDAY, "closer"), "SOLO"));
        assertThat(rows("corrections", WEDNESDAY)).containsExactly("2024-01-10,SOLO,104.00,,4,Confirmed");
        assertThat(rows("levels", WEDNESDAY)).hasSize(1);
        assertThat(path("SOLO_closing", WEDNESDAY)).doesNotExist();
        assertThat(listed(WEDNESDAY)).doesNotContain("SOLO_closing_2024-01-10.csv");
    }

    @Test
    void aCloseWithoutFilesIsOwedUntilTheNextWriting() {
        loadTuesday();
        send(close(TUESDAY));
        restateTuesday(TUESDAY);
        assertThat(workspace.outbox().unwritten().orElseThrow().days()).containsExactly(LocalDate.parse(TUESDAY));
        loadWednesday();
        send(close(WEDNESDAY));
        assertThat(rows("corrections", TUESDAY)).containsExactly("2024-01-09,PAIR,101.00,101.50,3,Confirmed");
        assertThat(rows("levels", TUESDAY).get(0)).contains(",101.50,");
    }

    @Test
    void aFileThatCannotBeWrittenCostsNoLevelWithholdsTheManifestsAndStaysOwed() throws IOException {
        loadTuesday();
        send(close(TUESDAY));
        loadWednesday();
        Path blocked = path("PAIR_closing", TUESDAY);
        Files.delete(blocked);
        Files.createDirectory(blocked);
        int entries = workspace.state().entry();
        assertThat(workspace
                        .outbox()
                        .send(restateTuesday(WEDNESDAY), out, Progress.NONE)
                        .problems())
                .hasSize(1);
        assertThat(rows("levels", WEDNESDAY)).hasSize(2);
        assertThat(path("manifest", TUESDAY)).doesNotExist();
        assertThat(path("manifest", WEDNESDAY)).doesNotExist();

        close();
        open();
        Unwritten owed = workspace.outbox().unwritten().orElseThrow();
        assertThat(owed.days()).containsExactly(LocalDate.parse(TUESDAY), LocalDate.parse(WEDNESDAY));
        assertThat(owed.failure()).contains("PAIR_closing_2024-01-09.csv");

        Files.delete(blocked);
        assertThat(write(WEDNESDAY, out, "SOLO").problems()).isEmpty();
        assertThat(workspace.outbox().unwritten()).isEmpty();
        assertThat(listed(TUESDAY)).hasSize(7);
        assertThat(listed(WEDNESDAY)).contains("corrections_2024-01-10.csv", "PAIR_closing_2024-01-09.csv");
        assertThat(out).isDirectoryNotContaining("glob:**.aside");
        assertManifestsHold();
        // Only the correction and the close.
        assertThat(workspace.state().entry()).isEqualTo(entries + 2);
    }

    @Test
    void aWritingThatIsCutShortStaysOwed() {
        loadTuesday();
        DailyClose.Closed closed = close(TUESDAY);
        assertThatThrownBy(() -> workspace.outbox().send(closed, out, (task, fraction) -> {
                    throw new CancellationException();
                }))
                .isInstanceOf(CancellationException.class);
        assertThat(path("manifest", TUESDAY)).doesNotExist();
        assertThat(workspace.outbox().unwritten()).isPresent();
        send(close(TUESDAY));
        assertThat(listed(TUESDAY)).hasSize(7);
    }

    @Test
    void whatAFolderThatIsGoneMissedGoesToTheNextOne() {
        loadTuesday();
        assertThat(workspace
                        .outbox()
                        .send(close(TUESDAY), file("in-the-way", "").resolve("out"), Progress.NONE)
                        .problems())
                .singleElement()
                .asString()
                .contains("cannot be created");
        loadWednesday();
        out = folder.resolve("other");
        send(close(WEDNESDAY));
        assertThat(listed(TUESDAY)).hasSize(7);
        assertThat(path("levels", MONDAY)).doesNotExist();
    }

    @Test
    void withoutItsNoteTheOutboxGoesOnFromItsLastManifest() throws IOException {
        loadTuesday();
        close(TUESDAY);
        Files.delete(workspace.folder().resolve("plumbline.outbox"));
        loadWednesday();
        send(close(WEDNESDAY));
        assertThat(rows("levels", TUESDAY)).hasSize(2);
    }

    @Test
    void aCopyOfOneIndexHasEveryLevelAndNoManifestAndIsNotTheOutbox() {
        loadTuesday();
        close(TUESDAY);
        Path outbox = out;
        out = folder.resolve("copy");
        assertThat(write(TUESDAY, out, "PAIR").files()).hasSize(4);
        assertThat(rows("levels", TUESDAY)).hasSize(2);
        assertThat(path("manifest", TUESDAY)).doesNotExist();
        assertThat(workspace.outbox().unwritten().orElseThrow().folder()).isEqualTo(outbox);
    }

    @Test
    void aDayThatIsCaughtUpHasTheFilesThatItsOwnCloseWouldHaveGiven() {
        workspace.define(
                "reset.toml",
                "id = \"RESET\"\nextends = \"PAIR\"\nschedule = { months = [1], day = \"second wednesday\", selection_lead = 1 }");
        close(MONDAY, "RESET");
        loadTuesday();
        load("ex_date,id,amount\n2024-01-10,B,1\n");
        Path ahead = folder.resolve("ahead");
        write(TUESDAY, ahead, "RESET");
        loadWednesday();
        send(close(WEDNESDAY));
        for (String name : List.of("RESET_closing", "RESET_opening", "RESET_proforma", "RESET_events"))
            assertThat(ahead.resolve(name + "_2024-01-09.csv"))
                    .content()
                    .satisfies(text -> assertThat(path(name, TUESDAY)).hasContent(text.replace("not published", "")));
    }

    @Test
    void aWorkspaceFromAnOlderBackupSaysThatTheFolderHasLevelsThatItLacks() {
        loadTuesday();
        send(close(TUESDAY));
        workspace.backup(folder.resolve("old.bak"), Progress.NONE);
        send(restateTuesday(TUESDAY));
        try (Workspace restored = Workspace.open(folder.resolve("restored"))) {
            restored.restore(folder.resolve("old.bak"), Progress.NONE);
            assertThat(restored.outbox()
                            .send(LocalDate.parse(TUESDAY), out, Progress.NONE)
                            .problems())
                    .singleElement()
                    .asString()
                    .contains("2024-01-09", "never published");
        }
    }
}
