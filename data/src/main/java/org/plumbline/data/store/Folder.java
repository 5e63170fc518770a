package org.plumbline.data.store;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.plumbline.data.Disk;
import org.plumbline.model.Refusal;

/** A workspace's folder: the store's file, and a note of how far that file must reach. */
final class Folder {
    final Path path;
    final Path realPath;

    /** H2 opens a file that was cut short as its last whole state, without a word. This note exposes that. */
    record Head(int format, int entry) {}

    Folder(Path folder) {
        path = folder.toAbsolutePath().normalize();
        // H2 takes a semicolon for the start of its settings, and a backslash for a separator.
        if (path.toString().contains(";")
                || (File.separatorChar != '\\' && path.toString().contains("\\")))
            throw new Refusal(
                    "the workspace " + path + " has a " + (path.toString().contains(";") ? "semicolon" : "backslash")
                            + " in its path, which the store cannot take. Choose another folder.");
        try {
            if (!Files.isDirectory(path)) Files.createDirectories(path);
            realPath = path.toRealPath();
        } catch (IOException failure) {
            throw new Refusal(
                    "the workspace folder " + path + " cannot be created: " + Disk.reason(failure)
                            + ". Choose another with -w.",
                    failure);
        }
    }

    /** Without H2's suffix. */
    Path database() {
        return path.resolve("plumbline");
    }

    Path scratch() {
        return path.resolve("scratch");
    }

    static Path file(Path database) {
        return database.resolveSibling(database.getFileName() + ".mv.db");
    }

    boolean isWritable() {
        return Files.isWritable(path) && (!Files.exists(file(database())) || Files.isWritable(file(database())));
    }

    void requireWritable() {
        if (!isWritable()) {
            throw new Refusal(
                    "the workspace " + path
                            + " is read-only, so nothing was stored. Ask for write access, or copy the folder and use the copy.");
        }
    }

    Optional<Head> head() {
        try {
            Matcher note = Pattern.compile("format (\\d{1,9})\\s+entry (\\d{1,9})\\s*")
                    .matcher(Files.readString(path.resolve("plumbline.head")));
            return note.matches()
                    ? Optional.of(new Head(Integer.parseInt(note.group(1)), Integer.parseInt(note.group(2))))
                    : Optional.empty();
        } catch (IOException absent) {
            return Optional.empty();
        }
    }

    /** The store may be ahead of this note but never behind it, so a failure to write it loses nothing. */
    void note(Head head) {
        try {
            Disk.writeWhole(
                    path.resolve("plumbline.head"),
                    out -> out.write(("format " + head.format() + "\nentry " + head.entry() + "\n")
                            .getBytes(StandardCharsets.UTF_8)));
        } catch (Refusal failure) {
            Logger.getLogger(Folder.class.getName()).log(Level.FINE, "The head note was not written", failure);
        }
    }

    /** It changes whenever anything is stored. */
    String stamp() {
        try {
            BasicFileAttributes file = Files.readAttributes(file(database()), BasicFileAttributes.class);
            return head().map(Head::entry).orElse(0) + " " + file.size() + " "
                    + file.lastModifiedTime().to(TimeUnit.NANOSECONDS);
        } catch (IOException absent) {
            return "";
        }
    }
}
