package org.plumbline.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StaleBuildTest {
    @TempDir
    Path root;

    @Test
    void aBuildIsStaleOnlyIfItIsMissingOrASourceIsNewer() throws IOException {
        change("data/src/main/java/A.java", 1);
        assertThat(StaleBuild.isStale(root)).isTrue();
        change("app/target/launch/stamp", 2);
        change("data/src/test/java/ATest.java", 3);
        assertThat(StaleBuild.isStale(root)).isFalse();
        change("data/src/main/java/A.java", 3);
        assertThat(StaleBuild.isStale(root)).isTrue();
    }

    @Test
    void theBatchFileAsksThisClassAndNeedsNoPowerShell() {
        assertThat(Path.of("../plumbline.cmd"))
                .content()
                .contains(StaleBuild.class.getName())
                .doesNotContainIgnoringCase("powershell");
    }

    /** The times lie ahead, so that the folders made here count as old. */
    private void change(String name, int hours) throws IOException {
        Path file = root.resolve(name);
        Files.createDirectories(file.getParent());
        Files.writeString(file, "");
        Files.setLastModifiedTime(file, FileTime.from(Instant.now().plusSeconds(3600L * hours)));
    }
}
