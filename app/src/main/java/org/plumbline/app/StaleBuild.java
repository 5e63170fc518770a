package org.plumbline.app;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Tells plumbline.cmd whether to build again. A batch file cannot compare times, and many desks block PowerShell. */
public final class StaleBuild {
    private StaleBuild() {}

    /** Takes the source folder, and exits with 1 if a source is newer than the build. */
    public static void main(String[] arguments) throws IOException {
        System.exit(isStale(Path.of(arguments[0])) ? 1 : 0);
    }

    /** It looks at the same sources as the launcher for Linux. */
    static boolean isStale(Path root) throws IOException {
        Path stamp = root.resolve("app/target/launch/stamp");
        if (!Files.exists(stamp)) return true;
        FileTime built = Files.getLastModifiedTime(stamp);
        List<String> sources = new ArrayList<>(List.of("pom.xml", ".mvn", "README.md", "docs"));
        for (String module : List.of("model", "data", "views", "app"))
            sources.addAll(List.of(module + "/pom.xml", module + "/src/main"));
        for (String source : sources) {
            if (!Files.exists(root.resolve(source))) continue;
            try (Stream<Path> newer = Files.find(
                    root.resolve(source),
                    Integer.MAX_VALUE,
                    (file, attributes) -> attributes.lastModifiedTime().compareTo(built) > 0)) {
                if (newer.findAny().isPresent()) return true;
            }
        }
        return false;
    }
}
