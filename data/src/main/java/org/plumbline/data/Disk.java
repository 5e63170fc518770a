package org.plumbline.data;

import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.plumbline.data.internal.disk.FileCalls;
import org.plumbline.data.internal.disk.Reading;
import org.plumbline.data.internal.disk.Trouble;
import org.plumbline.data.internal.disk.WholeFile;
import org.plumbline.model.Refusal;

/**
 * Writes files whole or not at all, and words what goes wrong with disks.
 *
 * @deprecated For Plumbline's own use. See the supported API in the manual.
 */
@Deprecated
public final class Disk {
    private Disk() {}

    /** Produces a file's content. */
    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    /** Writes beside the target, forces it to disk, and then moves it into place. */
    public static void writeWhole(Path target, Content content) {
        WholeFile.write(target, content::writeTo);
    }

    /** Forces a finished file to disk, moves it over another in one step, and forces the folder that records the move. */
    public static void replace(Path finished, Path target) throws IOException {
        FileCalls.replace(finished, target);
    }

    /** A file that is small enough to hold in memory. */
    public static byte[] read(Path file, int mostMegabytes) {
        return Reading.whole(file, mostMegabytes);
    }

    public static Refusal cannotRead(String name, Exception failure) {
        return Reading.failed(name, failure);
    }

    /** The cause in plain words. */
    public static String reason(Throwable failure) {
        return Trouble.reason(failure);
    }

    /** With the byte-order mark by which Excel knows UTF-8. */
    public static void writeCsv(Path file, Consumer<Writer> rows) {
        StringWriter text = new StringWriter().append('\uFEFF');
        rows.accept(text);
        writeWhole(file, out -> out.write(text.toString().getBytes(StandardCharsets.UTF_8)));
    }
}
