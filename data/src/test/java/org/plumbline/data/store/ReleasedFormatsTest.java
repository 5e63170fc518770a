package org.plumbline.data.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.plumbline.data.Oversight;
import org.plumbline.data.State;
import org.plumbline.data.Workspace;
import org.plumbline.data.facts.Kind;
import org.plumbline.model.Days;
import org.plumbline.model.Progress;

/** A workspace and a backup of each released format. These files never change, and every later version must open them whole. */
class ReleasedFormatsTest {
    private static final Path FORMAT_1 = Path.of("src/test/resources/format-1");

    @TempDir
    Path folder;

    @Test
    void opensAWorkspaceOfFormat1() throws IOException {
        try (ZipFile zip = new ZipFile(FORMAT_1.resolve("workspace.zip").toFile())) {
            for (ZipEntry entry : zip.stream().toList())
                Files.copy(zip.getInputStream(entry), folder.resolve(entry.getName()));
        }
        try (Workspace workspace = Workspace.open(folder)) {
            assertWhole(workspace);
        }
    }

    @Test
    void restoresABackupOfFormat1() throws IOException {
        try (Workspace workspace = Workspace.open(folder)) {
            workspace.restore(FORMAT_1.resolve("backup.zip"), Progress.NONE);
            assertWhole(workspace);
        }
    }

    /** It was made of the files in inputs/: BasketTest's market with one row of every other kind, and then one close corrected. */
    private static void assertWhole(Workspace workspace) throws IOException {
        assertThat(workspace.verify(Progress.NONE)).isEmpty();
        assertThat(workspace.auditTrail())
                .extracting(AuditEntry::action)
                .containsExactly(
                        "definition",
                        "import",
                        "approval",
                        "rejection",
                        "publication",
                        "correction",
                        "acknowledgement",
                        "setting");
        for (Kind kind : Kind.values()) {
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
        assertThat(workspace.oversight().published(state, "BASKET").values())
                .extracting(Oversight.Published::level)
                .containsExactly(100.0, 102.49, 107.18, 107.17);
        assertThat(state.data().closes("B").valueOn(Days.of(LocalDate.of(2024, 2, 2))))
                .isEqualTo(56);
        assertThat(state.submissions("BASKET")).extracting(Submission::verdict).containsExactly("approved", "rejected");
        assertThat(state.findings(Progress.NONE)).anyMatch(noted -> !noted.isOpen());
        assertThat(workspace.oversight().materiality()).isEqualTo(2.5);
    }
}
