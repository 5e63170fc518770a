package org.plumbline.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The class archive is the only cache on disk. Plumbline is started here by the launcher's own function. */
@DisabledOnOs(OS.WINDOWS)
class ClassArchiveTest {
    private static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();
    private static final Path PACKAGING = Path.of("../packaging").toAbsolutePath();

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
        writeJar();
        run(List.of(JAVA, "-XX:+UseSerialGC", "-Xshare:dump", "-XX:SharedArchiveFile=" + archive));
        Files.writeString(folder.resolve("classes.jsa.size"), Files.size(archive) + "\n");
        plumbline(archive, "import", "instruments.csv", "prices.csv");
        plumbline(archive, "define", "one.toml");
        // 100 × 50 / 40.
        String levels = "date,index,level,back_tested\n2024-01-08,ONE,100.00,false\n2024-01-09,ONE,125.00,false\n";
        assertThat(plumbline(archive, "levels", "ONE")).isEqualTo(levels);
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

            assertThat(plumbline(archive, "levels", "ONE")).isEqualTo(levels);
        }
        Files.delete(archive);
        assertThat(plumbline(archive, "levels", "ONE")).isEqualTo(levels);
    }

    /** One that only names the test's class path. */
    private void writeJar() throws IOException {
        Manifest manifest = new Manifest();
        manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
        manifest.getMainAttributes().put(Attributes.Name.MAIN_CLASS, Main.class.getName());
        manifest.getMainAttributes()
                .put(
                        Attributes.Name.CLASS_PATH,
                        Pattern.compile(File.pathSeparator)
                                .splitAsStream(System.getProperty("java.class.path"))
                                .map(entry -> Path.of(entry).toUri().toString())
                                .collect(Collectors.joining(" ")));
        new JarOutputStream(Files.newOutputStream(folder.resolve("plumbline.jar")), manifest).close();
    }

    private String plumbline(Path archive, String... arguments) throws IOException, InterruptedException {
        List<String> line = new ArrayList<>(List.of(
                "bash",
                "-c",
                ". \"$0\" && run_plumbline \"$@\"",
                PACKAGING.resolve("launch.sh").toString(),
                JAVA,
                PACKAGING.resolve("jvm.options").toString(),
                archive.toString(),
                "plumbline.jar",
                "-w",
                "workspace"));
        line.addAll(List.of(arguments));
        return run(line);
    }

    private String run(List<String> line) throws IOException, InterruptedException {
        ProcessBuilder command =
                new ProcessBuilder(line).directory(folder.toFile()).redirectError(ProcessBuilder.Redirect.DISCARD);
        command.environment().put("PLUMBLINE_OPTS", "-Xlog:cds:file=classes.log");
        Process child = command.start();
        String out = new String(child.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(child.waitFor()).as(out).isZero();
        return out;
    }
}
