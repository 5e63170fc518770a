package org.plumbline.data.read.internal.cells;

import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.plumbline.data.internal.disk.FileCalls;
import org.plumbline.data.internal.disk.Reading;
import org.plumbline.data.read.internal.outcome.ReadFault;
import org.plumbline.data.store.Sha256;
import org.plumbline.model.Refusal;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Place;
import org.plumbline.model.internal.problem.Problem;

/** A file on disk, in a zip or in memory. */
public record InputFile(String name, long size, Opener opener) {
    private static final Set<String> TABLES = Set.of(
            "csv", "tsv", "txt", "tab", "dat", "xls", "xlsx", "xlsm", "xml", "zip", "json", "jsonl", "ndjson", "gz");

    private static final Pattern HIDDEN = Pattern.compile("(^|/)(\\.|~\\$|__MACOSX)");

    /** Opens the content afresh. */
    @FunctionalInterface
    interface Opener {
        InputStream open() throws IOException;
    }

    public static InputFile of(String name, byte[] content) {
        return new InputFile(name, content.length, () -> new ByteArrayInputStream(content));
    }

    /** The file, or the tables in the folder and below it. Other files there are named in the notes. */
    public static List<InputFile> under(Path path, List<Problem> notes) {
        try {
            BasicFileAttributes found = Files.readAttributes(path, BasicFileAttributes.class);
            if (!found.isDirectory()) {
                String name = String.valueOf(path.getFileName());
                return List.of(found.isRegularFile() ? onDisk(name, path) : of(name, Files.readAllBytes(path)));
            }
            List<InputFile> files = new ArrayList<>();
            try (Stream<Path> all = Files.find(
                    path,
                    Integer.MAX_VALUE,
                    (file, attributes) -> !attributes.isDirectory(),
                    FileVisitOption.FOLLOW_LINKS)) {
                for (Path file : all.sorted().toList()) {
                    String name = path.relativize(file).toString().replace(File.separatorChar, '/');
                    if (FileCalls.exists(file)
                            && Files.readAttributes(file, BasicFileAttributes.class)
                                    .isRegularFile()) {
                        InputFile input = onDisk(name, file);
                        if (input.isTable(notes)) files.add(input);
                    } else if (isTable(name, notes))
                        notes.add(Problem.of(
                                Fault.PASSED_OVER,
                                "{file} was passed over: it is a broken link, or no file on a disk.",
                                Place.inFile(name)));
                }
            }
            if (files.isEmpty())
                throw Problem.of(
                                Fault.NOT_FOUND,
                                "the folder {folder} holds no CSV, Excel, JSON or zip file.",
                                Place.inFile(path.toString()))
                        .advise("Check the path.")
                        .refusal();
            return files;
        } catch (IOException | UncheckedIOException failure) {
            throw Reading.failed(path.toString(), failure);
        }
    }

    private static InputFile onDisk(String name, Path file) throws IOException {
        return new InputFile(name, Files.size(file), () -> FileCalls.reading(file, () -> Files.newInputStream(file)));
    }

    /** Hidden files and Excel's lock files pass without a word. */
    static boolean isTable(String name, List<Problem> notes) {
        if (HIDDEN.matcher(name).find()) return false;
        boolean table =
                TABLES.contains(name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT));
        if (!table)
            notes.add(Problem.of(
                    Fault.PASSED_OVER,
                    "{file} was passed over: it is no CSV, Excel, JSON or zip file.",
                    Place.inFile(name)));
        return table;
    }

    /** A Data License reply has whatever name its request gave it, so it is told by its start. */
    boolean isTable(List<Problem> notes) {
        List<Problem> passedOver = new ArrayList<>();
        if (isTable(name, passedOver) || (!passedOver.isEmpty() && isDataLicenseReply())) return true;
        notes.addAll(passedOver);
        return false;
    }

    private boolean isDataLicenseReply() {
        try {
            return !name.endsWith(".req")
                    && DataLicense.begins(Cells.clean(new String(start(4096), StandardCharsets.UTF_8)));
        } catch (IOException unreadable) {
            return false;
        }
    }

    /** Folders and zips of tables often hold JSON that describes them. The note for such a file, if these reasons show it to be one. */
    public Optional<Problem> passedOver(List<Problem> reasons) {
        return Json.isNamedSo(name)
                        && reasons.stream()
                                .allMatch(
                                        reason -> reason.is(ReadFault.NO_TABLE) || reason.is(ReadFault.UNKNOWN_COLUMNS))
                ? Optional.of(Problem.of(
                                Fault.PASSED_OVER,
                                "{file} was passed over: it is JSON with no table of a known kind.",
                                place())
                        .advise("If it holds data, import it alone to see what it needs."))
                : Optional.empty();
    }

    public Place place() {
        return Place.inFile(name);
    }

    byte[] start(int bytes) throws IOException {
        try (InputStream in = opener.open()) {
            return in.readNBytes(bytes);
        }
    }

    byte[] whole() throws IOException {
        Limits.require(size, Limits.PIECE_BYTES, name, "bytes");
        byte[] content = new byte[(int) size];
        try (InputStream in = opener.open()) {
            int read = in.readNBytes(content, 0, content.length);
            return read == content.length ? content : Arrays.copyOf(content, read);
        }
    }

    /** The file's hash, which is worked out on another core while the file is read. */
    public Supplier<String> sha256() {
        CompletableFuture<Supplier<String>> hash = CompletableFuture.supplyAsync(() -> {
            try {
                String hex = hash();
                return () -> hex;
            } catch (Refusal unreadable) {
                return () -> {
                    throw unreadable;
                };
            }
        });
        return () -> hash.join().get();
    }

    private String hash() {
        try (InputStream in = opener.open()) {
            MessageDigest digest = Sha256.digest();
            byte[] buffer = new byte[1 << 16];
            for (int read = in.read(buffer); read >= 0; read = in.read(buffer)) digest.update(buffer, 0, read);
            return Sha256.hex(digest);
        } catch (IOException failure) {
            throw Reading.failed(name, failure);
        }
    }
}
