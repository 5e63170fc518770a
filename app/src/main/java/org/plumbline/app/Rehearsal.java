package org.plumbline.app;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.jar.JarFile;
import java.util.logging.Logger;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;

/** Loads the classes that a start needs, so that the launcher can archive them. It needs no display. */
public final class Rehearsal {
    private static final Pattern WINDOW_JARS = Pattern.compile("(plumbline-|javafx-|atlantafx|ikonli).*\\.jar");

    private Rehearsal() {}

    public static void main(String[] arguments) throws IOException, URISyntaxException {
        Path folder = Files.createTempDirectory("plumbline");
        PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
        for (String command : List.of(
                "demo",
                "levels SOLTARES SOLTVS1 SRET SFWDMUN --to 2017-01-31",
                "explain SOLGREN --date 2006-08-17",
                "check")) {
            Plumbline.execute(
                    nowhere,
                    nowhere,
                    false,
                    Stream.concat(Stream.of("-w", folder.toString()), Arrays.stream(command.split(" ")))
                            .toArray(String[]::new));
        }
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.toList()) Files.delete(file);
        }
        Files.delete(folder);

        Path libraries = requireNonNull(Path.of(Rehearsal.class
                        .getProtectionDomain()
                        .getCodeSource()
                        .getLocation()
                        .toURI())
                .getParent());
        try (Stream<Path> jars = Files.list(libraries)) {
            for (Path jar : jars.filter(file ->
                            WINDOW_JARS.matcher(file.getFileName().toString()).matches())
                    .toList()) load(jar);
        }
    }

    private static void load(Path jar) throws IOException {
        try (JarFile classes = new JarFile(jar.toFile())) {
            for (String name : classes.stream()
                    .map(ZipEntry::getName)
                    .filter(entry -> entry.endsWith(".class"))
                    .toList()) {
                try {
                    Class.forName(
                            name.substring(0, name.lastIndexOf('.')).replace('/', '.'),
                            false,
                            Rehearsal.class.getClassLoader());
                } catch (ClassNotFoundException | LinkageError otherPlatform) {
                    Logger.getLogger(Rehearsal.class.getName()).fine(name);
                }
            }
        }
    }
}
