package org.plumbline.data;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.util.List;
import org.plumbline.data.internal.disk.Trouble;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Phrase;
import org.plumbline.model.internal.problem.Problem;

/**
 * Keeps the details of an unexpected error from the user's sight, and for whoever will mend it.
 *
 * @deprecated For Plumbline's own use. See the supported API in the manual.
 */
@Deprecated
public final class ErrorLog {
    private ErrorLog() {}

    /** Appends to the workspace's log, or to one in the temporary folder, and returns what to tell the user. */
    public static String record(Path workspace, Throwable failure) {
        return logged(workspace, failure).toString();
    }

    /** The same, with what to tell the user as data. */
    public static Problem logged(Path workspace, Throwable failure) {
        Phrase what = failure instanceof OutOfMemoryError
                ? Phrase.of("there was not enough memory. Allow more, as in PLUMBLINE_OPTS=-Xmx4g.")
                : Phrase.of("something unexpected went wrong.");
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
                return Problem.of(
                        Fault.UNEXPECTED, "{what} What was stored is safe. The details are in {log}.", what, log);
            } catch (IOException unwritable) {
                failure.addSuppressed(unwritable);
            }
        }
        return Problem.of(
                Fault.UNEXPECTED,
                "{what} No log could be written. The cause: {reason}.",
                what,
                Trouble.reason(failure));
    }
}
