package org.plumbline.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Starts a class in a folder by the launcher's own function, with that folder's classes.jsa and these PLUMBLINE_OPTS. */
record Launcher(Path folder, String options) {
    static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();
    private static final Path PACKAGING = Path.of("../packaging").toAbsolutePath();

    String start(Class<?> main, List<String> arguments) throws IOException, InterruptedException {
        writeJar(main);
        List<String> line = new ArrayList<>(List.of(
                "bash",
                "-c",
                ". \"$0\" && run_plumbline \"$@\"",
                PACKAGING.resolve("launch.sh").toString(),
                JAVA,
                PACKAGING.resolve("jvm.options").toString(),
                folder.resolve("classes.jsa").toString(),
                "plumbline.jar"));
        line.addAll(arguments);
        return run(line);
    }

    String run(List<String> line) throws IOException, InterruptedException {
        ProcessBuilder command =
                new ProcessBuilder(line).directory(folder.toFile()).redirectError(ProcessBuilder.Redirect.DISCARD);
        command.environment().put("PLUMBLINE_OPTS", options);
        Process child = command.start();
        String out = new String(child.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(child.waitFor()).as(out).isZero();
        return out;
    }

    /** One that only names the test's class path. */
    private void writeJar(Class<?> main) throws IOException {
        Manifest manifest = new Manifest();
        manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
        manifest.getMainAttributes().put(Attributes.Name.MAIN_CLASS, main.getName());
        manifest.getMainAttributes()
                .put(
                        Attributes.Name.CLASS_PATH,
                        Pattern.compile(File.pathSeparator)
                                .splitAsStream(System.getProperty("java.class.path"))
                                .map(entry -> Path.of(entry).toUri().toString())
                                .collect(Collectors.joining(" ")));
        new JarOutputStream(Files.newOutputStream(folder.resolve("plumbline.jar")), manifest).close();
    }
}
