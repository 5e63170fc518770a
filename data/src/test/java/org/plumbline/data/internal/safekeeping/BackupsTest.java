package org.plumbline.data.internal.safekeeping;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.plumbline.data.Lab;
import org.plumbline.data.Workspace;
import org.plumbline.data.close.Policy;
import org.plumbline.model.Progress;

class BackupsTest extends Lab {
    private Path keepIn() {
        load(closes("A", "2024-01-08", 10));
        Path backups = folder.resolve("backups");
        workspace.dailyClose().setControls(new Policy(false, true), backups.toString(), "tester");
        return backups;
    }

    private void goTo(String day) {
        workspace.close();
        workspace = Workspace.open(
                folder.resolve("workspace"), Clock.fixed(Instant.parse(day + "T10:00:00Z"), ZoneOffset.UTC));
    }

    @Test
    void oneIsKeptForEachStateAndItRestores() {
        keepIn();
        assertThat(workspace.auditTrail()).hasSize(2);
        Path kept = workspace.backups().keep(Progress.NONE).orElseThrow();
        assertThat(kept.getFileName().toString()).matches("workspace-\\w{8}-2026-12-01T090000Z-record-2.plumbline");
        assertThat(workspace.backups().keep(Progress.NONE)).isEmpty();
        try (Workspace restored = Workspace.open(folder.resolve("restored"))) {
            restored.restore(kept, Progress.NONE);
            assertThat(restored.auditTrail()).isEqualTo(workspace.auditTrail());
        }
    }

    @Test
    void theReminderComesAfterAWeekAndWhenTheFileIsGone() throws IOException {
        assertThat(workspace.backups().reminder()).isEmpty();
        keepIn();
        assertThat(workspace.backups().reminder()).isPresent();
        workspace.backups().keep(Progress.NONE);
        goTo("2026-12-07");
        assertThat(workspace.backups().reminder()).isEmpty();
        goTo("2026-12-08");
        assertThat(workspace.backups().reminder().orElseThrow().toString()).contains("The last is of 2026-12-01");
        workspace.backup(folder.resolve("by-hand"), Progress.NONE);
        assertThat(workspace.backups().reminder()).isEmpty();
        Files.delete(folder.resolve("by-hand"));
        assertThat(workspace.backups().reminder()).isPresent();
    }

    @Test
    void thinningTouchesOnlyThisWorkspacesOwnFiles() throws IOException {
        Path backups = keepIn();
        Path foreign = Files.createFile(backups.resolve("workspace-00000000-2026-12-01T080000Z-record-1.plumbline"));
        for (int close = 11; close <= 17; close++) {
            load(closes("A", "2024-01-08", close));
            workspace.backups().keep(Progress.NONE);
        }
        try (Stream<Path> files = Files.list(backups)) {
            assertThat(files.filter(file -> !file.equals(foreign))
                            .map(file -> file.toString().replaceAll(".*record-|.plumbline", "")))
                    .containsExactlyInAnyOrder("5", "6", "7", "8", "9");
        }
        assertThat(foreign).exists();
    }

    /** Worked on a calendar: 2026-12-01 is a Tuesday, and 2026-09-06 a Sunday. */
    @Test
    void aYearOfDailyBackupsThinsToDaysThenWeeksThenMonths() {
        LocalDate today = LocalDate.of(2026, 12, 1);
        List<KeptBackup> all = Stream.iterate(today, day -> day.getMonthValue() >= 7, day -> day.minusDays(1))
                .map(day -> KeptBackup.in(folder, "w", day.atStartOfDay().toInstant(ZoneOffset.UTC), 1))
                .toList();
        List<KeptBackup> spare = Thinning.spare(all, today, ZoneOffset.UTC);
        assertThat(all.stream()
                        .filter(kept -> !spare.contains(kept))
                        .map(kept -> kept.at().toString().substring(5, 10)))
                .containsExactly(("12-01 11-30 11-29 11-28 11-27 11-26 11-25 11-24 11-23 11-22 11-21 11-20 11-19 11-18"
                                + " 11-15 11-08 11-01 10-31 10-25 10-18 10-11 10-04 09-30 09-27 09-20 09-13 09-06 08-31 07-31")
                        .split(" "));
    }

    @Test
    void aFolderThatHasGoneIsReportedAndNotMadeAgain() throws IOException {
        Path backups = keepIn();
        Files.delete(backups);
        assertThatThrownBy(() -> workspace.backups().keep(Progress.NONE))
                .hasMessageContainingAll("no backup was kept in " + backups, "share is connected");
        assertThat(backups).doesNotExist();
    }

    @Test
    void aFolderThatWillNotDoChangesNoControl() {
        for (Path wrong : List.of(file("taken", ""), workspace.folder()))
            assertThatThrownBy(() ->
                            workspace.dailyClose().setControls(new Policy(true, true), wrong.toString(), "tester"))
                    .hasMessageContaining(wrong.toString());
        assertThat(workspace.auditTrail()).isEmpty();
    }

    @Test
    void aBackupThatWasCutShortIsNone() throws IOException {
        keepIn();
        Path kept = workspace.backups().keep(Progress.NONE).orElseThrow();
        Files.write(kept, Arrays.copyOf(Files.readAllBytes(kept), 100));
        assertThat(workspace.backups().reminder()).isPresent();
        assertThat(workspace.backups().keep(Progress.NONE)).isPresent();
    }
}
