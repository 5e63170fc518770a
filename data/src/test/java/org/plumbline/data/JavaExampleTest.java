package org.plumbline.data;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class JavaExampleTest extends Lab {
    @Test
    void theManualsExampleCompilesAndPrintsTheLevels() throws IOException {
        definePair("shares");
        load(closes("A", "2024-01-08", 100, 150), closes("B", "2024-01-08", 100, 100));
        Path source = Path.of("../docs/examples/PrintLevels.java");
        Process java = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        System.getProperty("java.class.path"),
                        source.toString(),
                        workspace.folder().toString(),
                        "PAIR")
                .redirectErrorStream(true)
                .start();
        assertThat(new String(java.getInputStream().readAllBytes(), StandardCharsets.UTF_8).lines())
                .containsExactly("2024-01-08,100.0", "2024-01-09,125.0");
        assertThat(Path.of("../docs/scripting.md")).content().contains(Files.readString(source));
    }
}
