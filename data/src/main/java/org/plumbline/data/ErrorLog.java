package org.plumbline.data;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.util.List;

/** Keeps the details of an unexpected error from the user's sight, and for whoever will mend it. */
public final class ErrorLog {
    private ErrorLog() {}

    /** Appends to the workspace's log, or to one in the temporary folder, and returns what to tell the user. */
    public static String record(Path workspace, Throwable failure) {
        String what = failure instanceof OutOfMemoryError
                ? "there was not enough memory. Allow more, as in PLUMBLINE_OPTS=-Xmx4g."
                : "something unexpected went wrong.";
        StringWriter trace = new StringWriter();
        failure.printStackTrace(new PrintWriter(trace));
        for (Path folder : List.of(workspace, Path.of(System.getProperty("java.io.tmpdir")))) {
            Path log = folder.toAbsolutePath().resolve("plumbline.log");
            try {
                Files.writeString(
                        log,
                        Instant.now() + " Plumbline " + Product.VERSION + "\n" + trace + "\n",
                        StandardOpenOption.CREATE,
                        StandardOpenOption.APPEND);
                return what + " What was stored is safe. The details are in " + log + ".";
            } catch (IOException unwritable) {
                failure.addSuppressed(unwritable);
            }
        }
        return what + " No log could be written. The cause: " + Disk.reason(failure) + ".";
    }
}
