package org.plumbline.data.internal.disk;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.plumbline.data.Disk;
import org.plumbline.data.internal.Scratch;
import org.plumbline.model.Refusal;

/** Writes a file whole or not at all: beside the target first, and then into its place. */
public final class WholeFile {
    private WholeFile() {}

    /** Reads the finished file before it takes the target's place, and throws if it should not. */
    @FunctionalInterface
    public interface Inspection {
        void of(Path finished) throws IOException;
    }

    public static void write(Path target, Disk.Content content, Inspection inspection) {
        Path absolute = target.toAbsolutePath();
        if (Files.isDirectory(absolute)) throw new Refusal(target + " is a folder. Give the name of a file.");
        Path partial = Scratch.track(absolute.resolveSibling(
                "." + absolute.getFileName() + "." + ProcessHandle.current().pid() + ".partial"));
        try {
            try (OutputStream out = new BufferedOutputStream(
                    FileCalls.writing(partial, () -> Files.newOutputStream(partial)), 1 << 16)) {
                content.writeTo(out);
            }
            inspection.of(partial);
            FileCalls.replace(partial, absolute);
        } catch (IOException | UncheckedIOException failure) {
            throw new Refusal(
                    target + " was not written: " + Trouble.reason(failure) + ". " + Trouble.advice(failure), failure);
        } finally {
            Scratch.discard(partial);
        }
    }
}
