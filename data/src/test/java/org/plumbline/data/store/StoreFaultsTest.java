package org.plumbline.data.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.File;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Clock;
import java.time.Duration;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.data.ImportPlan;
import org.plumbline.data.Lab;
import org.plumbline.data.Patience;
import org.plumbline.data.Workspace;
import org.plumbline.data.facts.Facts;
import org.plumbline.data.facts.Kind;
import org.plumbline.data.read.ReadOptions;
import org.plumbline.data.store.internal.Packing;
import org.plumbline.model.Progress;
import org.plumbline.model.Refusal;
import org.plumbline.model.calendar.Calendars;

class StoreFaultsTest extends Lab {
    private Path path;
    private Path database;

    @BeforeEach
    void twoImports() {
        load(closes("A", "2024-01-08", 10, 11));
        load(closes("A", "2024-01-10", 12));
        path = workspace.folder();
        database = path.resolve("plumbline.mv.db");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Reading", "Comparing", "Storing"})
    void aCancelledImportStoresNothingAndTheWorkspaceStillWorks(String stage) {
        Progress cancelling = (task, fraction) -> {
            if (task.startsWith(stage) && (fraction == 1 || !stage.equals("Storing")))
                throw new CancellationException();
        };
        Map<Path, ReadOptions> files = Map.of(file("more.csv", closes("B", "2024-01-08", 1)), ReadOptions.NONE);
        assertThatThrownBy(() -> workspace.store(workspace.prepare(files, cancelling), "", cancelling))
                .isInstanceOf(CancellationException.class);
        assertThat(export(Kind.PRICES)).hasSize(3);
        load(files);
        assertThat(workspace.state().data().imports().last()).isEqualTo(3);
        assertThat(workspace.verify(Progress.NONE)).isEmpty();
    }

    @Test
    void aPlanThatAnotherImportOvertookIsRefused() {
        ImportPlan stale = workspace.prepare(
                Map.of(file("more.csv", closes("B", "2024-01-08", 1)), ReadOptions.NONE), Progress.NONE);
        load(closes("B", "2024-01-08", 2));
        assertThatThrownBy(() -> workspace.store(stale, "", Progress.NONE))
                .hasMessageContaining("another import was stored");
    }

    @Test
    void aWorkspaceThatIsOpenTwiceSeesWhatTheOtherStores() {
        try (Workspace other = Workspace.open(path)) {
            assertThat(other.state().data().closes("A").size()).isEqualTo(3);
            load(closes("A", "2024-01-11", 13));
            assertThat(other.state().data().closes("A").size()).isEqualTo(4);
        }
    }

    @Test
    void aWaitHasALimit() {
        try (Store writer = new Store(path, Clock.systemUTC())) {
            writer.exclusively(() -> assertThatThrownBy(() ->
                            Workspace.open(path, Clock.systemUTC(), new Patience(Duration.ofSeconds(1), text -> {})))
                    .hasMessageContaining("still in use by another Plumbline after 1 second"));
        }
    }

    @Test
    void aWaitIsAnnouncedAndSoIsItsEnd() {
        List<String> notices = new CopyOnWriteArrayList<>();
        CompletableFuture<String> announced = new CompletableFuture<>();
        Patience patience = new Patience(Duration.ofMinutes(5), text -> {
            notices.add(text);
            announced.complete(text);
        });
        CompletableFuture<Void> opened;
        try (Store writer = new Store(path, Clock.systemUTC())) {
            // The writer keeps its turn until the other has said that it waits.
            opened = writer.exclusively(() -> {
                CompletableFuture<Void> opening = CompletableFuture.runAsync(
                        () -> Workspace.open(path, Clock.systemUTC(), patience).close());
                CompletableFuture.anyOf(announced, opening).join();
                return opening;
            });
        }
        opened.join();
        assertThat(notices)
                .startsWith("another Plumbline is using the workspace. Waiting for a turn, 300 seconds at most.", "");
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.1, 0.5, 0.8})
    void aFileThatIsCutShortIsReportedAndLeftAsItIs(double kept) throws IOException {
        workspace.close();
        byte[] cut = Arrays.copyOf(Files.readAllBytes(database), (int) (Files.size(database) * kept));
        Files.write(database, cut);
        assertThatThrownBy(() -> Workspace.open(path))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("is damaged");
        assertThat(database).hasBinaryContent(cut);
        assertIsClosed(database);
    }

    /** Linux lists the open files, and Windows refuses to move one. */
    private void assertIsClosed(Path file) throws IOException {
        File[] handles = new File("/proc/self/fd").listFiles();
        if (handles != null)
            for (File handle : handles)
                assertThat(handle.getCanonicalFile()).isNotEqualTo(file.toFile().getCanonicalFile());
        assertThat(Files.move(file, folder.resolve("moved"))).exists();
    }

    @Test
    void aNewerFormatIsReportedAndLeftAsItIs() throws IOException {
        tamper("INSERT INTO format VALUES (99)");
        byte[] before = Files.readAllBytes(database);
        assertThatThrownBy(() -> Workspace.open(path)).hasMessageContaining("is from a newer version");
        assertThat(database).hasBinaryContent(before);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            UPDATE audit SET actor = 'someone else' WHERE entry = 1 | audit entry 1 (import of 2026-12-01T09:00:00Z) was altered
            DELETE FROM audit WHERE entry = 1                       | audit entry 1 is missing
            UPDATE import_file SET name = 'other' WHERE entry = 2   | the data stored by audit entry 2
            UPDATE block_data SET data = X'00' WHERE entry = 1      | the data stored by audit entry 1
            """)
    void anEditedRowFailsVerification(String sql, String problem) {
        tamper(sql);
        open();
        assertThat(workspace.verify(Progress.NONE)).anyMatch(text -> text.contains(problem));
    }

    @Test
    void alteredPricesNeverReachACalculation() {
        tamper("UPDATE block_data SET data = data || X'00'");
        open();
        assertThatThrownBy(() -> workspace.state().data().closes("A")).hasMessageContaining("fails its checksum");
    }

    @Test
    void aCalendarThatAnEarlierVersionImportedStaysTheUsersOwn() {
        load("date,calendar,session\n2024-01-09,XSES,closed\n");
        // Versions 1.0 and 1.1 wrote no such rows.
        tamper("DELETE FROM begun_on");
        open();
        load("date,calendar,session\n2024-01-09,XMEX,closed\n2024-01-10,XSES,closed\n");
        Calendars calendars = workspace.state().data().calendars();
        assertThat(calendars.get("XSES").exceptions(2024))
                .containsOnlyKeys(LocalDate.of(2024, 1, 9), LocalDate.of(2024, 1, 10));
        assertThat(calendars.get("XMEX").exceptions(2024))
                .containsKeys(LocalDate.of(2024, 1, 9), LocalDate.of(2024, 12, 25));
        assertThat(calendars.setsPrices("XNAS")).isFalse();
    }

    @Test
    void aMigrationBacksUpFirstAndAFailedOneChangesNothing() {
        workspace.close();

        assertThatThrownBy(() -> new Store(path, Clock.systemUTC(), next("DROP TABLE block; NONSENSE")))
                .isInstanceOf(Refusal.class);
        open();
        assertThat(export(Kind.PRICES)).hasSize(3);
        workspace.close();

        try (Store migrated = new Store(path, Clock.systemUTC(), next("ALTER TABLE import ADD remark VARCHAR"))) {
            assertThat(new Snapshot(migrated, migrated.lastEntry()).closes("A").size())
                    .isEqualTo(3);
            assertThat(Verifier.verify(migrated, Progress.NONE)).isEmpty();
        }
        try (Workspace restored = Workspace.open(folder.resolve("restored"))) {
            restored.restore(path.resolve("before-format-" + next("").format() + ".plumbline"), Progress.NONE);
            assertThat(export(restored.state(), Kind.PRICES)).hasSize(3);
        }
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "It has no POSIX permissions.")
    void aMigratedStoreIsAsSharedAsItWas() throws IOException {
        workspace.close();
        Path file = path.resolve("plumbline.mv.db");
        // No usual umask gives a new file these.
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-rw--w-"));

        new Store(path, Clock.systemUTC(), next("ALTER TABLE import ADD remark VARCHAR")).close();

        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                .isEqualTo("rw-rw--w-");
    }

    @Test
    void aRestoreNeedsAWholeBackupAndAnEmptyWorkspace() throws IOException {
        Path backup = folder.resolve("backup");
        workspace.backup(backup, Progress.NONE);
        assertThatThrownBy(() -> workspace.restore(backup, Progress.NONE))
                .hasMessageContaining("holds records already");
        try (Workspace empty = Workspace.open(folder.resolve("empty"))) {
            Path cut = file("cut", Arrays.copyOf(Files.readAllBytes(backup), 900));
            assertThatThrownBy(() -> empty.restore(cut, Progress.NONE)).hasMessageContaining("Nothing was restored");
            assertThat(empty.auditTrail()).isEmpty();
        }
    }

    @Test
    void packingLosesNothing() {
        Random random = new Random(7);
        for (int trial = 0; trial < 300; trial++) {
            Facts facts = new Facts();
            int places = random.nextInt(14);
            for (int at = random.nextInt(40), day = -20_000; at >= 0; at--) {
                double value = places == 13
                        ? random.nextGaussian() * Math.pow(10, random.nextInt(40) - 20)
                        : BigDecimal.valueOf(random.nextInt(), places).doubleValue();
                day += 1 + random.nextInt(900);
                facts.add(
                        day,
                        random.nextInt(200) == 0 ? Double.NaN : value,
                        trial % 5 == 0 && random.nextBoolean() ? "é\t" + at : null,
                        Facts.place(random.nextInt(2), random.nextInt(99_999_999)));
            }
            Facts unpacked = new Facts();
            Packing.unpack(Packing.pack(facts), 0, 0, unpacked);
            assertThat(rows(unpacked)).isEqualTo(rows(facts));
        }
    }

    private static List<String> rows(Facts facts) {
        return IntStream.range(0, facts.size())
                .mapToObj(at -> facts.day(at) + " " + facts.value(at) + " " + facts.text(at) + " " + facts.file(at)
                        + " " + facts.row(at))
                .toList();
    }

    @Test
    void aDamagedStoreNeverReplacesAGoodBackup() throws IOException {
        Path backup = folder.resolve("backup");
        workspace.backup(backup, Progress.NONE);
        byte[] good = Files.readAllBytes(backup);
        tamper("UPDATE import_file SET name = 'other'");
        open();
        assertThatThrownBy(() -> workspace.backup(backup, Progress.NONE)).hasMessageContaining("does not verify");
        assertThat(backup).hasBinaryContent(good);
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "Links need a privilege there, and Wine's lead nowhere.")
    void aBackupCannotReachTheStoreThroughALink() throws IOException {
        Path link = Files.createSymbolicLink(folder.resolve("link"), path);
        Path alias = Files.createSymbolicLink(folder.resolve("alias"), database);
        for (Path target : List.of(link.resolve("plumbline.mv.db"), alias))
            assertThatThrownBy(() -> workspace.backup(target, Progress.NONE))
                    .hasMessageContaining("workspace's own files");
    }

    @Test
    void aStoreThatAnotherProgramHoldsIsNamedWithTheLikelyCause() throws IOException {
        workspace.close();
        try (FileChannel other = FileChannel.open(database, StandardOpenOption.WRITE)) {
            assertThat(other.lock().isValid()).isTrue();
            assertThatThrownBy(() -> Workspace.open(path))
                    .hasMessageContainingAll("another program holds " + database, "virus scanner")
                    .hasMessageNotContainingAny("damaged", "Free some space");
        }
        open();
        assertThat(export(Kind.PRICES)).hasSize(3);
    }

    @Test
    void aStoreThatGoesMissingIsNeverTakenForAnEmptyOne() throws IOException {
        load("ex_date,id,amount\n2024-01-09,A,1\n");
        Snapshot data = workspace.state().data();
        // A turn of another's ends this one's, so that its file is closed.
        Workspace.open(path).close();
        Path away = Files.move(database, folder.resolve("away"));
        assertThatThrownBy(() -> data.events("A")).hasMessageContaining("cannot be read");
        assertThatThrownBy(() -> load(closes("A", "2024-01-11", 13))).isInstanceOf(Refusal.class);
        assertThatThrownBy(() -> Workspace.open(path)).hasMessageContaining("should hold 3 records");
        assertThat(database).doesNotExist();
        Files.move(away, database);
        assertThat(data.events("A")).hasSize(1);
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "A backslash parts folders there.")
    void aBackslashInTheFoldersNameIsNamedAsTheFault() {
        assertThatThrownBy(() -> Workspace.open(folder.resolve("a\\b"))).hasMessageContaining("has a backslash");
    }

    private static Schema next(String migration) {
        return new Schema(Stream.concat(Schema.CURRENT.migrations().stream(), Stream.of(migration))
                .toList());
    }

    private void tamper(String sql) {
        workspace.close();
        Harm.edit(path, sql);
    }
}
