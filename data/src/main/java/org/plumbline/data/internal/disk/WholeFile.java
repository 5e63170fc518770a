package org.plumbline.data.internal.disk;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Problem;

/** Writes a file whole or not at all: beside the target first, and then into its place. */
public final class WholeFile {
    private WholeFile() {}

    /** Produces a file's content. */
    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    /** Reads the finished file before it takes the target's place, and throws if it should not. */
    @FunctionalInterface
    public interface Inspection {
        void of(Path finished) throws IOException;
    }

    public static void write(Path target, Content content) {
        write(target, content, finished -> {});
    }

    public static void write(Path target, Content content, Inspection inspection) {
        Path absolute = target.toAbsolutePath();
        if (Files.isDirectory(absolute))
            throw Problem.of(Fault.FILE, "{file} is a folder.", target)
                    .advise("Give the name of a file.")
                    .refusal();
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
            throw Trouble.advised(
                            Problem.of(
                                    Fault.FILE, "{file} was not written: {reason}.", target, Trouble.reason(failure)),
                            failure)
                    .refusal(failure);
        } finally {
            Scratch.discard(partial);
        }
    }
}
