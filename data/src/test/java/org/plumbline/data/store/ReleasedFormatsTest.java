package org.plumbline.data.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.data.Oversight;
import org.plumbline.data.State;
import org.plumbline.data.Workspace;
import org.plumbline.data.facts.Kind;
import org.plumbline.model.Days;
import org.plumbline.model.Progress;
import org.plumbline.model.control.Breach;
import org.plumbline.model.control.Check;

/** A workspace and a backup of each released format. These files never change, and every later version must open them whole. */
class ReleasedFormatsTest {
    private static final Path FORMAT_1 = Path.of("src/test/resources/format-1");

    @TempDir
    Path folder;

    private static Path fixture(int format, String name) {
        return Path.of("src/test/resources/format-" + format, name);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void opensAWorkspace(int format) throws IOException {
        unpack(format);
        try (Workspace workspace = Workspace.open(folder)) {
            assertWhole(workspace, format);
        }
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "Its files have no modes")
    void aMigrationAndItsBackupKeepTheStoresPermissions() throws IOException {
        unpack(2);
        Set<PosixFilePermission> mode = PosixFilePermissions.fromString("rw-rw----");
        Files.setPosixFilePermissions(folder.resolve("plumbline.mv.db"), mode);
        Workspace.open(folder).close();
        for (String name : List.of("plumbline.mv.db", "before-format-3.plumbline"))
            assertThat(Files.getPosixFilePermissions(folder.resolve(name))).isEqualTo(mode);
    }

    private void unpack(int format) throws IOException {
        try (ZipFile zip = new ZipFile(fixture(format, "workspace.zip").toFile())) {
            for (ZipEntry entry : zip.stream().toList())
                Files.copy(zip.getInputStream(entry), folder.resolve(entry.getName()));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void restoresABackup(int format) throws IOException {
        try (Workspace workspace = Workspace.open(folder)) {
            workspace.restore(fixture(format, "backup.zip"), Progress.NONE);
            assertWhole(workspace, format);
        }
    }

    /** Format 2 is format 1, migrated, with a row in every new table. */
    private static void assertWhole(Workspace workspace, int format) throws IOException {
        assertWhole(workspace);
        assertThat(workspace.auditTrail()).hasSize(format == 1 ? 8 : 13);
        if (format == 1) return;
        State state = workspace.state();
        assertThat(state.catalog().amendments())
                .extracting(made -> made.binds("BASKET"))
                .containsExactly(true, false);
        assertThat(state.settings("BASKET").on(LocalDate.of(2024, 3, 1)).text("fee"))
                .isEqualTo("0.01");
        assertThat(state.data().instruments().find("A").orElseThrow().latest().name())
                .isEqualTo("Renamed");
        Publication restating =
                workspace.oversight().publications(state, "BASKET").get(1);
        assertThat(workspace.oversight().unmetChecks(restating))
                .extracting(Breach::check)
                .contains(Check.RESTATES);
        assertThat(workspace
                        .oversight()
                        .reproduce(restating, restating.to(), Progress.NONE)
                        .difference())
                .isEmpty();
    }

    /** It was made of the files in inputs/: BasketTest's market with one row of every other kind, and then one close corrected. */
    private static void assertWhole(Workspace workspace) throws IOException {
        assertThat(workspace.verify(Progress.NONE)).isEmpty();
        assertThat(workspace.auditTrail())
                .extracting(AuditEntry::action)
                .startsWith(
                        "definition",
                        "import",
                        "approval",
                        "rejection",
                        "publication",
                        "correction",
                        "acknowledgement",
                        "setting");
        for (Kind kind : Kind.ofFiles()) {
            StringWriter text = new StringWriter();
            workspace.stateAfterImport(1).export(kind, "", text);
            assertThat(text).hasToString(Files.readString(FORMAT_1.resolve("inputs/" + kind + ".csv")));
        }
        State state = workspace.state();
        Publication publication =
                workspace.oversight().publications(state, "BASKET").get(0);
        assertThat(workspace
                        .stateOf(publication)
                        .run("BASKET", Map.of(), publication.to())
                        .levels())
                .containsExactly(new double[] {100, 102.494, 107.17522506, 107.1677069339664}, within(1e-10));
        assertThat(workspace
                        .oversight()
                        .published(workspace.stateOf(publication), "BASKET")
                        .values())
                .extracting(Oversight.Published::level)
                .containsExactly(100.0, 102.49, 107.18, 107.17);
        assertThat(state.data().closes("B").valueOn(Days.of(LocalDate.of(2024, 2, 2))))
                .isEqualTo(56);
        assertThat(state.submissions("BASKET")).extracting(Submission::verdict).containsExactly("approved", "rejected");
        assertThat(state.findings(Progress.NONE)).anyMatch(noted -> !noted.isOpen());
        assertThat(workspace.oversight().materiality()).isEqualTo(2.5);
    }
}
