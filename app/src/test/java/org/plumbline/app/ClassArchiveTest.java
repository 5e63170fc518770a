package org.plumbline.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The class archive is the only cache on disk. Plumbline is started here by the launcher's own function. */
@DisabledOnOs(OS.WINDOWS)
class ClassArchiveTest {
    @TempDir
    Path folder;

    @Test
    void damagingOrDeletingItChangesNoLevel() throws IOException, InterruptedException {
        Path archive = folder.resolve("classes.jsa");
        Files.writeString(folder.resolve("instruments.csv"), "id,currency\nA,USD\n");
        Files.writeString(folder.resolve("prices.csv"), "date,id,close\n2024-01-08,A,40\n2024-01-09,A,50\n");
        Files.writeString(folder.resolve("one.toml"), """
                id = "ONE"
                formula = "shares"
                currency = "USD"
                return = "gross"
                start = 2024-01-08
                weighting = "equal"
                """);
        new Launcher(folder, "")
                .run(List.of(Launcher.JAVA, "-XX:+UseSerialGC", "-Xshare:dump", "-XX:SharedArchiveFile=" + archive));
        Files.writeString(folder.resolve("classes.jsa.size"), Files.size(archive) + "\n");
        plumbline("import", "instruments.csv", "prices.csv");
        plumbline("define", "one.toml");
        // 100 × 50 / 40.
        String levels = "date,index,level,back_tested\n2024-01-08,ONE,100.00,false\n2024-01-09,ONE,125.00,false\n";
        assertThat(plumbline("levels", "ONE")).isEqualTo(levels);
        assertThat(folder.resolve("classes.log"))
                .content()
                .contains("Opened archive " + archive, "Mapped static")
                .doesNotContain("Checksum verification failed");

        byte[] whole = Files.readAllBytes(archive);
        byte[] flipped = whole.clone();
        new Random(1).ints(2000, 1 << 16, whole.length).forEach(at -> flipped[at] ^= 1);
        for (byte[] damaged : List.of(flipped, Arrays.copyOf(whole, whole.length / 2), new byte[0])) {
            Files.delete(archive);
            Files.write(archive, damaged);

            assertThat(plumbline("levels", "ONE")).isEqualTo(levels);
        }
        Files.delete(archive);
        assertThat(plumbline("levels", "ONE")).isEqualTo(levels);
    }

    private String plumbline(String... arguments) throws IOException, InterruptedException {
        List<String> line = new ArrayList<>(List.of("-w", "workspace"));
        line.addAll(List.of(arguments));
        return new Launcher(folder, "-Xlog:cds:file=classes.log").start(Main.class, line);
    }
}
