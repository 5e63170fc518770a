package org.plumbline.data.internal.disk;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.plumbline.model.Refusal;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Problem;

/** Reads a user's file, and says why one cannot be read. */
public final class Reading {
    private Reading() {}

    /** A file that is small enough to hold in memory. */
    public static byte[] whole(Path file, int mostMegabytes) {
        try {
            if (Files.size(file) > mostMegabytes * 1_000_000L)
                throw Problem.of(
                                Fault.INVALID,
                                "{file} is larger than {limit} MB, the limit for this kind of file.",
                                file,
                                mostMegabytes)
                        .advise("Check that it is the right one.")
                        .refusal();
            return FileCalls.reading(file, () -> Files.readAllBytes(file));
        } catch (IOException failure) {
            throw failed(file.toString(), failure);
        }
    }

    public static Refusal failed(String name, Exception failure) {
        Problem problem = Problem.of(Fault.FILE, "{file} cannot be read: {reason}.", name, Trouble.reason(failure));
        return (Trouble.of(failure) == Trouble.HELD
                        ? Trouble.advised(problem, failure)
                        : problem.advise("Check the path and the file."))
                .refusal(failure);
    }
}
