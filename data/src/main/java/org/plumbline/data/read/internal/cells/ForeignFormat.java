package org.plumbline.data.read.internal.cells;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.poi.poifs.filesystem.DirectoryEntry;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.plumbline.model.Refusal;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Phrase;
import org.plumbline.model.internal.problem.Problem;

/** The formats that are not read. Each is told by its content, so that a refusal can name it and say what to do. */
final class ForeignFormat {
    private static final Phrase EXPORT =
            Phrase.of("Write its table as CSV with the program that made it, as pandas does with to_csv.");
    private static final Phrase QUERY = Phrase.of("Export the table that you need as CSV.");
    private static final Phrase UNPACK = Phrase.of("Unpack it first, or pack it as zip or gzip.");
    private static final Phrase ASK = Phrase.of("Ask for it as CSV or Excel.");
    private static final Phrase SAVE = Phrase.of("Save it as xlsx or CSV.");

    /** The pattern is matched with the first bytes, each as one character. */
    private record Signature(Pattern start, String name, Phrase advice) {
        Signature(String start, String name, Phrase advice) {
            this(Pattern.compile(start, Pattern.DOTALL), name, advice);
        }
    }

    private static final List<Signature> SIGNATURES = List.of(
            new Signature("%PDF", "a PDF", ASK),
            new Signature("\\{\\\\rtf", "an RTF document", ASK),
            new Signature("PAR1[\\x00-\\x08\\x15\\x19]", "a Parquet file", EXPORT),
            new Signature("ARROW1\\x00|FEA1\\x00|\\xFF{4}..\\x00\\x00", "an Arrow or Feather file", EXPORT),
            new Signature("\\x89HDF", "an HDF5 file", EXPORT),
            new Signature("Obj\\x01", "an Avro file", EXPORT),
            new Signature("ORC[\\x00-\\x08\\x11]", "an ORC file", EXPORT),
            new Signature("\\x80[\\x02-\\x05]", "a Python pickle", EXPORT),
            new Signature("\\x93NUMPY", "a NumPy file", EXPORT),
            new Signature("RD[XA][23]\n|X\n\\x00\\x00\\x00", "an R data file", EXPORT),
            new Signature("MATLAB \\d\\.\\d MAT-file", "a MATLAB file", EXPORT),
            new Signature("<stata_dta>", "a Stata file", EXPORT),
            new Signature("\\x00{12}\\xC2\\xEA\\x81\\x60", "a SAS file", EXPORT),
            new Signature("SQLite format 3\\x00", "an SQLite database", QUERY),
            new Signature(".{8}DUCK.\\x00", "a DuckDB database", QUERY),
            new Signature("\\x00\\x01\\x00\\x00Standard (Jet|ACE)", "an Access database", QUERY),
            new Signature("7z\\xBC\\xAF", "a 7z archive", UNPACK),
            new Signature("Rar!\\x1A", "a rar archive", UNPACK),
            new Signature("BZh[1-9](1AY&SY|\\x17rE8P)", "a bzip2 (bz2) file", UNPACK),
            new Signature("\\xFD7zXZ", "an xz file", UNPACK),
            new Signature("\\x28\\xB5\\x2F\\xFD", "a zstd file", UNPACK),
            new Signature("\\x04\\x22\\x4D\\x18", "an lz4 file", UNPACK),
            new Signature(".{257}ustar(\\x00|  \\x00)", "a tar archive", UNPACK),
            new Signature("\\x89PNG", "a PNG image", ASK),
            new Signature("\\xFF\\xD8\\xFF", "a JPEG image", ASK),
            new Signature("GIF8[79]a", "a GIF image", ASK),
            new Signature("II\\*\\x00|MM\\x00\\*", "a TIFF image", ASK),
            new Signature("RIFF....WEBP", "a WebP image", ASK),
            new Signature("BM....\\x00{4}", "a BMP image", ASK),
            new Signature("-----BEGIN PGP MESSAGE", "encrypted with PGP", Phrase.of("Decrypt it first.")));

    private ForeignFormat() {}

    static void refuseByStart(InputFile file, String start) {
        // Microsoft's wrapper for a protected file that is no Office document, such as a CSV.
        if (start.startsWith(".pfile")) throw rightsProtected(file);
        for (Signature signature : SIGNATURES) {
            if (signature.start().matcher(start).lookingAt()) throw refusal(file, signature.name(), signature.advice());
        }
    }

    /** Office's documents are zips too. */
    static void refuseByEntries(InputFile file, ZipFile zip) {
        if (zip.getEntry("word/document.xml") != null) throw refusal(file, "a Word document", ASK);
        if (zip.getEntry("ppt/presentation.xml") != null) throw refusal(file, "a PowerPoint presentation", ASK);
        if (zip.getEntry("xl/workbook.bin") != null) throw refusal(file, "a binary Excel workbook (xlsb)", SAVE);
        if (zip.getEntry("Index/Document.iwa") != null) throw refusal(file, "an Apple Numbers or Pages document", SAVE);
        if (zip.getEntry("mimetype") != null) throw refusal(file, "an OpenDocument file (ODS or ODT)", SAVE);
    }

    /** The older ones share their container with xls. */
    static void refuseByStreams(InputFile file, byte[] content) {
        Set<String> streams;
        try (POIFSFileSystem container = new POIFSFileSystem(new ByteArrayInputStream(content))) {
            streams = container.getRoot().getEntryNames();
            if (isRightsProtected(container.getRoot())) throw rightsProtected(file);
        } catch (IOException | RuntimeException damaged) {
            throw PoiGrids.unreadable(file.name(), damaged);
        }
        if (streams.contains("WordDocument")) throw refusal(file, "a Word document", ASK);
        if (streams.contains("PowerPoint Document")) throw refusal(file, "a PowerPoint presentation", ASK);
        if (streams.contains("__properties_version1.0"))
            throw refusal(file, "an Outlook mail", Phrase.of("Save its attachment, and import that."));
    }

    /** By the data spaces of [MS-OFFCRYPTO]. Such an xls also has a readable sheet, which holds only a notice. */
    private static boolean isRightsProtected(DirectoryEntry root) throws IOException {
        DirectoryEntry folder = root;
        for (String name : List.of("\6DataSpaces", "DataSpaceInfo")) {
            if (!folder.getEntryNames().contains(name) || !(folder.getEntry(name) instanceof DirectoryEntry inner))
                return root.getEntryNames().contains("\tDRMContent");
            folder = inner;
        }
        return folder.getEntryNames().stream().anyMatch(space -> space.contains("DRM"));
    }

    private static Refusal rightsProtected(InputFile file) {
        return Problem.of(
                        Fault.FILE,
                        "{file} is rights-protected: a sensitivity label or a restriction of access has encrypted it.",
                        file.place())
                .advise(
                        "If you may, open it and save a copy with a label that does not encrypt. Otherwise ask the sender for an unprotected copy.")
                .refusal();
    }

    /** {@code opening} is in lower case. A header such as {@code <TICKER>,<DATE>} is no markup. */
    static void refuseMarkup(InputFile file, String opening) {
        if (opening.matches("(?s)<(!doctype html|html|table|head>|body).*") || opening.matches("(?s)<[?!].*<html.*"))
            throw refusal(
                    file,
                    "a web page (HTML)",
                    Phrase.of(
                            "If it shows a table, open it in Excel and save it as xlsx or CSV. If it shows an error or a login, download the file again."));
        if (opening.matches("(?s)<(\\?xml|!doctype|!--).*")
                || opening.matches("(?s)<[\\w:.-]+(\\s[^<>]*=[^<>]*>|>\\s*<[\\w:.-]+[^<>]*>.*(</|/>)).*"))
            throw Problem.of(
                            Fault.INVALID,
                            "{file} is XML, of which only the ECB's rates and Excel 2003's workbooks are read.",
                            file.place())
                    .advise("Ask for it as CSV or JSON, or open it in Excel and save it as xlsx.")
                    .refusal();
    }

    private static Refusal refusal(InputFile file, String format, Phrase advice) {
        return Problem.of(Fault.INVALID, "{file} is {format}, which cannot be read as a table.", file.place(), format)
                .advise("{advice}", advice)
                .refusal();
    }
}
