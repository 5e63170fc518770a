package org.plumbline.data.read.internal.cells;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipException;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.io.input.BoundedInputStream;
import org.plumbline.data.internal.disk.Reading;
import org.plumbline.data.read.ReadOptions;
import org.plumbline.model.Refusal;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Problem;

/** An opened file: a grid of cells for each sheet. Its format is told from its content, never from its name. */
public record Document(InputFile file, List<Grid> grids) {

    /** One document, or one for each table in a zip. */
    public static List<Document> open(InputFile file, ReadOptions options, List<Problem> notes) {
        return open(file, options, notes, false);
    }

    /** For a message or a source: the file, and the sheet if there are several. */
    public String where(Grid grid) {
        return grid.isHidden()
                        || grids.stream().filter(other -> !other.isHidden()).count() > 1
                ? file.name() + ", sheet " + grid.name()
                : file.name();
    }

    /** The visible sheets, or the one that the options name. */
    public List<Grid> chosen(ReadOptions options) {
        String wanted = options.get(ReadOptions.Option.SHEET);
        if (wanted.isEmpty() || grids.get(0).name().isEmpty())
            return grids.stream().filter(grid -> !grid.isHidden()).toList();
        return List.of(grids.stream()
                .filter(grid -> grid.name().strip().equalsIgnoreCase(wanted))
                .findFirst()
                .orElseThrow(() -> Problem.of(
                                Fault.NOT_FOUND,
                                "{file} has no sheet {sheet}. Its sheets are {sheets}.",
                                file.place(),
                                wanted,
                                String.join(", ", sheetNames()))
                        .refusal()));
    }

    public List<String> sheetNames() {
        return grids.stream().map(Grid::name).filter(name -> !name.isEmpty()).toList();
    }

    private static List<Document> open(InputFile file, ReadOptions options, List<Problem> notes, boolean inZip) {
        try {
            byte[] start = file.start(4096);
            String signature = new String(start, StandardCharsets.ISO_8859_1);
            if (signature.startsWith("PK\3\4")) return unzip(file, options, notes, inZip);
            if (signature.startsWith(Gzip.SIGNATURE)) return gunzip(file, options, notes, inZip);
            if (signature.startsWith("\320\317\021\340")) {
                byte[] content = file.whole();
                ForeignFormat.refuseByStreams(file, content);
                return of(file, PoiGrids.read(file.name(), content, false));
            }
            ForeignFormat.refuseByStart(file, signature);
            Limits.require(file.size(), Limits.TEXT_BYTES, file.name(), "bytes");
            TextFile text = TextFile.inspect(file, options.get(ReadOptions.Option.ENCODING), notes);
            String opening = Cells.clean(new String(start, text.charset())).toLowerCase(Locale.ROOT);
            if (opening.contains("urn:schemas-microsoft-com:office:spreadsheet")
                    && opening.startsWith("<")
                    && !opening.contains("<html")) {
                return of(file, SpreadsheetMl.read(file.name(), new String(file.whole(), text.charset())));
            }
            if (EcbXml.begins(opening)) return of(file, List.of(EcbXml.read(text, notes)));
            if (Json.begins(opening, file.name())) return of(file, JsonTables.read(text, notes));
            if (DataLicense.begins(opening)) return of(file, DataLicense.read(text, notes));
            ForeignFormat.refuseMarkup(file, opening);
            return of(file, List.of(CsvGrid.of(text)));
        } catch (IOException | UncheckedIOException failure) {
            throw Reading.failed(file.name(), failure);
        }
    }

    private static List<Document> of(InputFile file, List<Grid> grids) {
        if (grids.stream().allMatch(Grid::isHidden))
            throw Problem.of(Fault.INVALID, "{file} has no visible sheet.", file.place())
                    .advise("Check that it is the right file.")
                    .refusal();
        return List.of(new Document(file, grids));
    }

    private static List<Document> gunzip(InputFile file, ReadOptions options, List<Problem> notes, boolean inZip)
            throws IOException {
        InputFile unpacked = Gzip.unpacked(file);
        if (new String(unpacked.start(2), StandardCharsets.ISO_8859_1).equals(Gzip.SIGNATURE))
            throw Problem.of(Fault.INVALID, "{file} is a gzip within a gzip.", file.place())
                    .advise("Unpack it first.")
                    .refusal();
        return open(unpacked, options, notes, inZip);
    }

    /** Opens a file of a zip. It yields no more bytes than the zip declares, since the limit was checked against those. */
    static InputStream unpack(byte[] content, String name) throws IOException {
        ZipFile zip = ZipFile.builder().setByteArray(content).get();
        return bounded(zip, zip.getEntry(name));
    }

    static InputStream bounded(ZipFile zip, ZipArchiveEntry entry) throws IOException {
        return BoundedInputStream.builder()
                .setInputStream(zip.getInputStream(entry))
                .setMaxCount(Math.max(0, entry.getSize()))
                .get();
    }

    private static List<Document> unzip(InputFile file, ReadOptions options, List<Problem> notes, boolean inZip)
            throws IOException {
        byte[] content = file.whole();
        try (ZipFile zip = ZipFile.builder().setByteArray(content).get()) {
            List<ZipArchiveEntry> entries = Collections.list(zip.getEntries());
            Limits.require(entries.size(), Limits.ZIP_ENTRIES, file.name(), "files in it");
            Limits.require(
                    entries.stream()
                            .mapToLong(entry -> Math.min(entry.getSize(), Limits.TEXT_BYTES))
                            .sum(),
                    Limits.UNPACKED_BYTES,
                    file.name(),
                    "bytes when unpacked");
            ForeignFormat.refuseByEntries(file, zip);
            if (zip.getEntry("[Content_Types].xml") != null) return of(file, XlsxGrids.read(file.name(), content, zip));
            if (inZip)
                throw Problem.of(Fault.INVALID, "{file} is a zip within a zip.", file.place())
                        .advise("Unpack it first.")
                        .refusal();
            List<Document> documents = new ArrayList<>();
            for (ZipArchiveEntry entry : entries) {
                String name = file.name() + "/" + entry.getName();

                InputFile unpacked =
                        new InputFile(name, Math.max(0, entry.getSize()), () -> unpack(content, entry.getName()));
                if (entry.isDirectory() || !unpacked.isTable(notes)) continue;
                try (CheckedInputStream in =
                        new CheckedInputStream(unpacked.opener().open(), new CRC32())) {
                    in.transferTo(OutputStream.nullOutputStream());
                    if (in.getChecksum().getValue() != entry.getCrc()) throw new ZipException("it is damaged");
                }
                try {
                    documents.addAll(open(unpacked, options, notes, true));
                } catch (Refusal refusal) {
                    notes.add(unpacked.passedOver(Problem.behind(refusal)).orElseThrow(() -> refusal));
                }
            }
            if (documents.isEmpty())
                throw Problem.of(Fault.INVALID, "{file} holds no CSV, Excel or JSON file.", file.place())
                        .advise("Check that it is the right one.")
                        .refusal();
            return documents;
        }
    }
}
