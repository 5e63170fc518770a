package org.plumbline.data.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.plumbline.data.Lab;
import org.plumbline.data.Workspace;
import org.plumbline.model.Progress;

class CompactionTest extends Lab {
    @Test
    void smallEntriesLeaveTheStoreSmallWholeAndAsSharedAsItWas() throws IOException {
        definePair("shares");
        load(closes("B", "2024-01-08", flat(100, 62)));
        Path file = workspace.folder().resolve("plumbline.mv.db");
        if (isPosix(file)) Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-rw----"));
        Object shared = permissions(file);
        List<LocalDate> days = weekdays("2024-01-08", 61);
        try (Workspace reader = Workspace.open(workspace.folder())) {
            for (int day = 0; day < days.size(); day++)
                load(closes("A", days.get(day).toString(), 100 + day));
            assertThat(reader.auditTrail()).hasSize(4 * Compaction.ENTRIES_BETWEEN_LOOKS);
            assertThat(reader.state().run("PAIR", Map.of(), null).level(60)).isCloseTo(130, within(1e-9));
            assertThat(reader.verify(Progress.NONE)).isEmpty();
        }
        // H2 writes at least one block of 4 KB for each commit.
        assertThat(Files.size(file)).isLessThan(64 * 4096);
        assertThat(permissions(file)).isEqualTo(shared);
        assertThat(workspace.folder()).isDirectoryNotContaining("glob:**scratch*");
    }

    /** Linux keeps a file's access list in an extended attribute. Java can set only a user's, which travels the same way. */
    @Test
    @EnabledOnOs(OS.LINUX)
    void theNextFileKeepsTheExtendedAttributes() throws IOException {
        definePair("shares");
        Folder files = new Folder(workspace.folder());
        int last = workspace.auditTrail().size();
        assumeTrue(Files.getFileStore(files.store()).supportsFileAttributeView("user"));
        byte[] mark = {1, 2, 3};
        Files.setAttribute(files.store(), "user:mark", mark);
        assertThat(Compaction.run(files, last)).isTrue();
        assertThat(Files.getAttribute(files.store(), "user:mark")).isEqualTo(mark);
        try (Replacement next = Replacement.empty(files, false)) {
            assertThat(next.shareAlike()).isTrue();
            assertThat(files.scratch()).isEmptyFile();
            assertThat(Files.getAttribute(files.scratch(), "user:mark")).isEqualTo(mark);
        }
    }

    private static boolean isPosix(Path file) {
        return file.getFileSystem().supportedFileAttributeViews().contains("posix");
    }

    private static Object permissions(Path file) throws IOException {
        return Files.getAttribute(file, isPosix(file) ? "posix:permissions" : "acl:acl");
    }
}
