package org.plumbline.data;

import static java.util.Objects.requireNonNull;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.function.Consumer;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.plumbline.data.internal.Scratch;
import org.plumbline.model.Refusal;

/** Writes files whole or not at all, and words what goes wrong with disks. */
public final class Disk {
    private Disk() {}

    /** Produces a file's content. */
    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    /** Writes beside the target, forces it to disk, and then moves it into place. */
    public static void writeWhole(Path target, Content content) {
        Path absolute = target.toAbsolutePath();
        if (Files.isDirectory(absolute)) throw new Refusal(target + " is a folder. Give the name of a file.");
        Path partial = absolute.resolveSibling(
                "." + absolute.getFileName() + "." + ProcessHandle.current().pid() + ".partial");
        Scratch.track(partial);
        try {
            try {
                try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(partial), 1 << 16)) {
                    content.writeTo(out);
                }
                replace(partial, absolute);
            } finally {
                Scratch.delete(partial);
            }
        } catch (IOException failure) {
            throw cannotWrite(target, failure);
        } catch (UncheckedIOException failure) {
            throw cannotWrite(target, failure);
        }
    }

    /** Forces a finished file to disk, moves it over another in one step, and forces the folder that records the move. */
    public static void replace(Path finished, Path target) throws IOException {
        try (FileChannel channel = FileChannel.open(finished, StandardOpenOption.WRITE)) {
            channel.force(true);
        }
        Files.move(finished, target, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING);
        try (FileChannel folder =
                FileChannel.open(requireNonNull(target.toAbsolutePath().getParent()), StandardOpenOption.READ)) {
            folder.force(true);
        } catch (IOException unsupported) {
            // Windows cannot open a folder, and its journal does this.
            Logger.getLogger(Disk.class.getName()).log(Level.FINE, "The folder was not forced to disk", unsupported);
        }
    }

    /** A file that is small enough to hold in memory. */
    public static byte[] read(Path file, int mostMegabytes) {
        try {
            if (Files.size(file) > mostMegabytes * 1_000_000L)
                throw new Refusal(file + " is larger than " + mostMegabytes
                        + " MB, the limit for this kind of file. Check that it is the right one.");
            return Files.readAllBytes(file);
        } catch (IOException failure) {
            throw cannotRead(file.toString(), failure);
        }
    }

    public static Refusal cannotRead(String name, Exception failure) {
        return new Refusal(name + " cannot be read: " + reason(failure) + ". Check the path and the file.", failure);
    }

    /** The cause in plain words. */
    public static String reason(Throwable failure) {
        Throwable cause = failure;
        while (cause.getCause() != null && !(cause instanceof FileSystemException)) cause = cause.getCause();
        if (cause instanceof NoSuchFileException) return "there is no such file or folder";
        if (cause instanceof AccessDeniedException) return "permission is denied";
        if (cause instanceof FileAlreadyExistsException) return "a file of that name is in the way";
        String message = cause instanceof FileSystemException system ? system.getReason() : cause.getMessage();
        if (message == null) return "it is damaged or cut short";
        return message.contains("No space") || message.contains("not enough space")
                ? "the disk is full"
                : message.lines().findFirst().orElse("");
    }

    private static Refusal cannotWrite(Path target, Exception failure) {
        return new Refusal(
                target + " was not written: " + reason(failure)
                        + ". If it is open in another program, close it; otherwise choose another place. Any earlier file is unchanged.",
                failure);
    }

    /** With the byte-order mark by which Excel knows UTF-8. */
    public static void writeCsv(Path file, Consumer<Writer> rows) {
        StringWriter text = new StringWriter().append('\uFEFF');
        rows.accept(text);
        writeWhole(file, out -> out.write(text.toString().getBytes(StandardCharsets.UTF_8)));
    }
}
