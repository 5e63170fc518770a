package org.plumbline.data.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.plumbline.data.Lab;
import org.plumbline.data.Workspace;
import org.plumbline.model.Progress;

class CompactionTest extends Lab {
    @Test
    void smallEntriesLeaveTheStoreSmallWholeAndAsSharedAsItWas() throws IOException {
        definePair("shares");
        load(closes("B", "2024-01-08", flat(100, 62)));
        Path file = workspace.folder().resolve("plumbline.mv.db");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-rw----"));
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
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                .isEqualTo("rw-rw----");
        assertThat(workspace.folder()).isDirectoryNotContaining("glob:**scratch*");
    }
}
