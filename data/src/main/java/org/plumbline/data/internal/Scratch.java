package org.plumbline.data.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Temporary files, which go when the process ends, also if it is terminated. */
public final class Scratch {
    private static final Set<Path> FILES = ConcurrentHashMap.newKeySet();

    static {
        Runtime.getRuntime()
                .addShutdownHook(new Thread(
                        () -> List.copyOf(FILES).forEach(file -> file.toFile().delete()), "Plumbline scratch"));
    }

    private Scratch() {}

    public static Path track(Path file) {
        FILES.add(file);
        return file;
    }

    public static void delete(Path file) throws IOException {
        Files.deleteIfExists(file);
        FILES.remove(file);
    }
}
