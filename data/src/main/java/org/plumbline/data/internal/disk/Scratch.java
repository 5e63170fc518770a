package org.plumbline.data.internal.disk;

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

    /** One that cannot be deleted now is tried again when the process ends. */
    public static void discard(Path file) {
        FileCalls.discard(file);
        if (Files.notExists(file)) FILES.remove(file);
    }
}
