package org.plumbline.data.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.data.Importer;
import org.plumbline.data.Lab;
import org.plumbline.data.Patience;
import org.plumbline.data.Workspace;
import org.plumbline.data.close.Board;
import org.plumbline.data.facts.Kind;
import org.plumbline.data.read.ReadOptions;
import org.plumbline.data.store.internal.Salvaged;
import org.plumbline.model.Progress;

class SalvageTest extends Lab {
    private static final int BLOCK = 4096;

    private Path damaged;
    private List<AuditEntry> trail;
    private int restores;

    /** Eight entries: a definition, an import, a publication, an import, a repeat, a correction, its undo, a publication. */
    @BeforeEach
    void fill() {
        defineBasket();
        workspace.oversight().publish("BASKET", LocalDate.of(2024, 1, 31), "tester", "", Progress.NONE);
        load(Map.of(file("singular.csv", closes("C", "2024-01-30", 7, 8)), ReadOptions.NONE));
        load(closes("C", "2024-01-30", 7));
        workspace.enter(Kind.PRICES, Map.of("date", "2024-01-30", "id", "C", "close", "9"), "Checked");
        undo(3);
        workspace.oversight().publish("BASKET", LocalDate.of(2024, 2, 2), "tester", "", Progress.NONE);
        trail = workspace.auditTrail();
        damaged = workspace.folder();
        workspace.close();
    }

    private void undo(int number) {
        Importer importer = workspace.importer("tester");
        importer.store(importer.undo(number, Progress.NONE), "Wrong", Progress.NONE);
    }

    /** Leaves the restored salvage open as the workspace. */
    private Salvaged salvage() {
        workspace.close();
        Path file = folder.resolve("salvaged");
        Salvaged saved = Backup.salvage(damaged, file, "rescuer", Clock.systemUTC(), Patience.USUAL, Progress.NONE);
        workspace = Workspace.open(folder.resolve("restored-" + ++restores));
        workspace.restore(file, Progress.NONE);
        assertThat(workspace.verify(Progress.NONE)).isEmpty();
        return saved;
    }

    @Test
    void aWholeStoreIsSavedAsItIs() {
        assertThat(salvage()).isEqualTo(new Salvaged(8, 0, List.of()));
        assertThat(workspace.auditTrail()).isEqualTo(trail);
    }

    @Test
    void aStoreWithoutItsHeaderLosesNothingAndIsOnlyRead() throws IOException {
        Harm.zero(damaged, 0, 2 * BLOCK);
        byte[] before = Files.readAllBytes(Harm.store(damaged));
        assertThatThrownBy(() -> Workspace.open(damaged)).hasMessageContaining("backup --salvage");
        assertThat(salvage().lost()).isZero();
        assertThat(workspace.auditTrail()).isEqualTo(trail);
        assertThat(Harm.store(damaged)).hasBinaryContent(before);
    }

    @Test
    void aGarbledRecordIsNamedAndThoseAfterItAreKept() throws IOException {
        Harm.editForGood(damaged, "UPDATE import_file SET sha256 = 'x' WHERE name = 'singular.csv'");
        Salvaged saved = salvage();
        assertThat(saved.findings()).singleElement().asString().contains("record 4 is lost", "singular.csv");
        assertThat(workspace.auditTrail())
                .startsWith(trail.toArray(AuditEntry[]::new))
                .hasSize(9);
        assertThat(workspace.losses().unseen()).singleElement().asString().contains("Record 4 is lost");
        assertThat(export(Kind.PRICES)).noneMatch(row -> row.startsWith("2024-01-31,C"));
        load(closes("C", "2024-01-31", 8));
        assertThat(workspace.losses().unseen()).isEmpty();
        assertThat(workspace.losses().sinceLastPublication()).hasSize(1);
        assertThat(workspace.state().data().imports().last()).isEqualTo(5);
    }

    @Test
    void anAlteredRowIsSavedAsItWasWhileTheFileStillHasThat() {
        Harm.edit(damaged, "UPDATE import_file SET sha256 = 'x' WHERE name = 'singular.csv'");
        assertThat(salvage().lost()).isZero();
    }

    @Test
    void aSummaryThatWasAlteredIsNeverPassedOffAsTrue() throws IOException {
        Harm.garble(damaged, "Reason: Checked");
        assertThat(salvage().findings()).singleElement().asString().contains("record 6 is lost");
        assertThat(workspace.auditTrail()).noneMatch(link -> link.summary().contains("#eason"));
    }

    @Test
    void aLossOnRecordSurvivesASecondSalvageAndCannotBeAltered() {
        Harm.editForGood(damaged, "DELETE FROM block_data WHERE entry = 4");
        salvage();
        List<AuditEntry> once = workspace.auditTrail();
        damaged = workspace.folder();
        assertThat(salvage().lost()).isZero();
        assertThat(workspace.auditTrail()).isEqualTo(once);
        Harm.edit(damaged, "UPDATE audit SET actor = 'other' WHERE entry = 4");
        try (Workspace altered = Workspace.open(damaged)) {
            assertThat(altered.verify(Progress.NONE)).isNotEmpty();
        }
    }

    @Test
    void whereverTheFileIsCutOrHoledEveryRecordIsKeptOrNamed() throws IOException {
        byte[] whole = Files.readAllBytes(Harm.store(damaged));
        int afterFirst = new String(whole, StandardCharsets.ISO_8859_1).indexOf("Import 1:");
        for (int at = afterFirst / BLOCK * BLOCK; at < whole.length; at += 3 * BLOCK) {
            for (boolean isCut : List.of(true, false)) {
                Files.write(Harm.store(damaged), isCut ? Arrays.copyOf(whole, at) : whole);
                if (!isCut) Harm.zero(damaged, at, at + 2 * BLOCK);
                Salvaged saved = salvage();
                assertThat(saved.kept() + saved.lost()).isEqualTo(8);
                assertThat(workspace.auditTrail().stream().filter(trail::contains))
                        .hasSizeGreaterThanOrEqualTo(saved.kept());
                assertThat(workspace.losses().all()).hasSize(saved.findings().isEmpty() ? 0 : 1);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8})
    void workGoesOnWhicheverRecordIsLost(int entry) {
        Harm.editForGood(damaged, "DELETE FROM audit WHERE entry = " + entry);
        assertThat(salvage().findings().get(0)).startsWith("record " + entry + " is lost");
        defineBasket();
        load(closes("C", "2024-01-30", 1));
        undo(workspace.state().data().imports().last());
        Board board = workspace
                .dailyClose()
                .board(
                        workspace.state(),
                        new Board.Question(List.of("BASKET"), LocalDate.of(2024, 2, 2), "tester", Map.of()),
                        standing -> {},
                        Progress.NONE);
        assertThat(board.standings().get(0).problem()).isEmpty();
        for (Publication made : workspace.oversight().publications(workspace.state()))
            assertThat(workspace.stateOf(made).definition("BASKET", Map.of()).id())
                    .isEqualTo("BASKET");
        workspace.pack(null, null).write(folder.resolve("pack.xlsx"), Progress.NONE);
        assertThat(workspace.verify(Progress.NONE)).isEmpty();
    }

    @Test
    void aFileWithNoRecordInItIsRefused() throws IOException {
        Harm.zero(damaged, 0, Integer.MAX_VALUE);
        assertThatThrownBy(this::salvage).hasMessageContaining("no backup was written");
        assertThat(folder.resolve("salvaged")).doesNotExist();
    }

    @Test
    void whatSurvivesKeepsItsNumberAndNoLostNumberIsUsedAgain() {
        open();
        for (int version = 1; version <= 3; version++) {
            workspace.define("own.toml", "id = 'OWN'\nextends = 'BASKET'\nbase_level = " + version);
            amend(version);
        }
        workspace.close();
        // The first publication, version and amendment, and the last version.
        Harm.editForGood(damaged, "DELETE FROM serial WHERE entry IN (3, 9, 10, 13)");
        assertThat(salvage().lost()).isEqualTo(4);
        assertThat(workspace.oversight().publications(workspace.state()))
                .extracting(Publication::number)
                .containsExactly(2);
        assertThat(workspace.state().catalog().amendments())
                .extracting(made -> made.number())
                .containsExactly(2, 3);
        assertThat(amend(4)).isEqualTo(4);
        assertThat(workspace
                        .define("own.toml", "id = 'OWN'\nextends = 'BASKET'")
                        .orElseThrow()
                        .version())
                .isEqualTo(4);
        assertThat(workspace
                        .oversight()
                        .restatement(workspace.state(), "BASKET", Map.of(), Progress.NONE)
                        .causes())
                .first()
                .asString()
                .contains("the loss of record 3");
        assertThat(workspace
                        .oversight()
                        .publish("BASKET", LocalDate.of(2024, 2, 2), "tester", "Lost", Progress.NONE)
                        .orElseThrow()
                        .number())
                .isEqualTo(3);
    }

    private int amend(int day) {
        return workspace
                .amendments()
                .store(
                        workspace
                                .amendments()
                                .plan(
                                        List.of("BASKET"),
                                        LocalDate.of(2025, 1, day),
                                        Map.of("fee", "0.0" + day),
                                        Progress.NONE),
                        "committee",
                        "Fees",
                        Progress.NONE);
    }

    @Test
    void withoutItsHeadAStoreIsNotCalledWhole() throws IOException {
        Files.delete(damaged.resolve("plumbline.head"));
        assertThat(salvage().findings()).singleElement().asString().contains("plumbline.head is missing");
        workspace.close();
        open();
        assertThat(workspace.losses().unseen()).singleElement().asString().contains("plumbline.head is missing");
    }

    @Test
    void aStoreThatIsCutBeforeItsTablesAreMadeIsNotMigrated() throws IOException {
        byte[] whole = Files.readAllBytes(Harm.store(damaged));
        Files.write(Harm.store(damaged), Arrays.copyOf(whole, 10 * BLOCK));
        Files.delete(damaged.resolve("plumbline.head"));
        assertThatThrownBy(this::open).hasMessageContaining("is damaged");
        assertThat(damaged).isDirectoryNotContaining("glob:**before-format*");
    }
}
