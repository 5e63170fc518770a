package org.plumbline.app;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;

/**
 * Makes the archive of classes that halves the time of a start. Every launcher has it made here, and where the program
 * lies, because an archive holds the jars' paths and times.
 *
 * <p>Beside the archive go a log and, last of all, a file ending in ".size". Its one line has the archive's size in
 * bytes and the Java option that names such an archive. A launcher uses no archive of another size, because Java
 * crashes on one that is cut short.
 */
public final class ClassArchive {
    private ClassArchive() {}

    /** Takes the archive's path, and archives for the Java and the class path that run it. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        Path archive = Path.of(arguments[0]);
        Path size = Path.of(archive + ".size");
        Path list = Path.of(archive + ".list");
        Path log = Path.of(archive + ".log");
        Files.deleteIfExists(size);
        Files.deleteIfExists(log);
        String classPath = classPath(Path.of(archive + ".jar"));
        boolean made = java(
                        log,
                        classPath,
                        "-XX:+UseSerialGC",
                        "-XX:TieredStopAtLevel=1",
                        "-XX:DumpLoadedClassList=" + list,
                        Rehearsal.class.getName())
                && java(
                        log,
                        classPath,
                        "-Xshare:dump",
                        "-XX:SharedClassListFile=" + list,
                        "-XX:SharedArchiveFile=" + archive);
        Files.deleteIfExists(list);
        // Java makes it read-only, and Windows then refuses to delete it.
        archive.toFile().setWritable(true);
        if (made) Files.writeString(size, Files.size(archive) + " -XX:SharedArchiveFile\n");
        else Files.deleteIfExists(archive);
    }

    /**
     * Java 17 archives no class from a jar whose URL has an escape, as that of "Program Files" has, and it makes a jar's
     * URL from its real path. It does take the URLs in a manifest as they stand. So if we were started by a plain
     * alias, such as Windows' short name, this writes a jar that lists the others by that alias. The Windows launcher
     * starts from that jar where there is one.
     */
    private static String classPath(Path index) throws IOException {
        Files.deleteIfExists(index);
        Path jar = Path.of(System.getProperty("java.class.path")).toAbsolutePath();
        if (hasEscape(jar) || !hasEscape(jar.toRealPath())) return jar.toString();
        StringBuilder folder = new StringBuilder("../".repeat(jar.toRealPath().getNameCount() - 1));
        for (int at = 0; at < jar.getNameCount() - 1; at++)
            folder.append(jar.getName(at)).append('/');
        Manifest manifest;
        try (JarFile main = new JarFile(jar.toFile())) {
            manifest = main.getManifest();
        }
        String names = jar.getFileName() + " " + manifest.getMainAttributes().getValue(Attributes.Name.CLASS_PATH);
        manifest.getMainAttributes().put(Attributes.Name.CLASS_PATH, folder + names.replace(" ", " " + folder));
        new JarOutputStream(Files.newOutputStream(index), manifest).close();
        return index.toString();
    }

    private static boolean hasEscape(Path file) {
        return file.toUri().toASCIIString().contains("%");
    }

    private static boolean java(Path log, String classPath, String... arguments)
            throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString(), "-cp", classPath));
        command.addAll(List.of(arguments));
        return new ProcessBuilder(command)
                        .redirectErrorStream(true)
                        .redirectOutput(ProcessBuilder.Redirect.appendTo(log.toFile()))
                        .start()
                        .waitFor()
                == 0;
    }
}
