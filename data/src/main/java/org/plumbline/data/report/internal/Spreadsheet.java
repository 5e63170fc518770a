package org.plumbline.data.report.internal;

import java.io.File;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.FutureTask;
import java.util.function.Function;
import java.util.zip.Deflater;
import java.util.zip.GZIPOutputStream;
import org.apache.poi.common.usermodel.HyperlinkType;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.Hyperlink;
import org.apache.poi.ss.usermodel.PrintSetup;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.util.SheetUtil;
import org.apache.poi.util.DefaultTempFileCreationStrategy;
import org.apache.poi.util.TempFile;
import org.apache.poi.xssf.streaming.GZIPSheetDataWriter;
import org.apache.poi.xssf.streaming.SXSSFSheet;
import org.apache.poi.xssf.streaming.SXSSFWorkbook;
import org.apache.poi.xssf.streaming.SheetDataWriter;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.plumbline.data.Csv;
import org.plumbline.data.Product;
import org.plumbline.data.State;
import org.plumbline.data.Workspace;
import org.plumbline.data.internal.disk.FileCalls;
import org.plumbline.data.internal.disk.HeldFile;
import org.plumbline.data.internal.disk.Scratch;
import org.plumbline.data.store.AuditEntry;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Problem;

/** A workbook that is streamed to disk, so that its size is no matter of memory. */
public final class Spreadsheet implements AutoCloseable {
    private static final int MOST_IN_FOOTER = 60;

    /** A wider sheet is printed in landscape. */
    public static final int PORTRAIT_CHARACTERS = 110;

    public static final String SYNTHETIC = "SYNTHETIC DATA: these figures are made up.";

    private static final int LONGEST_TEXT = 32_000;

    static {
        // POI's own folder, poifiles, belongs to whichever user of the computer made it first.
        TempFile.setTempFileCreationStrategy(
                new DefaultTempFileCreationStrategy(new File(System.getProperty("java.io.tmpdir"))) {
                    @Override
                    public File createTempFile(String prefix, String suffix) throws IOException {
                        return Scratch.track(
                                        super.createTempFile(prefix, suffix).toPath())
                                .toFile();
                    }
                });
    }

    final SXSSFWorkbook workbook = new SXSSFWorkbook(new XSSFWorkbook(), 200) {
        @Override
        protected SheetDataWriter createSheetDataWriter() throws IOException {
            return new LightlyPackedSheet();
        }
    };
    /** Stands on every sheet: that the data is synthetic, or the definition a what-if. Empty otherwise. */
    public final String mark;

    public final String subject;

    /** Whether every row is printed, and not one page of each sheet. */
    public boolean printsWhole;

    private final Styles styles = new Styles(workbook.getXSSFWorkbook());
    private final List<TableSheet> tables = new ArrayList<>();

    /** A date that leads to its row of the sheet Levels. */
    public record DayLink(LocalDate date, int row) {}

    /** A sheet's temporary file. Unpacked, it could fill a disk, and POI's own packing is slower than the rest of the work. */
    private static final class LightlyPackedSheet extends GZIPSheetDataWriter {
        LightlyPackedSheet() throws IOException {}

        @Override
        protected OutputStream decorateOutputStream(FileOutputStream file) throws IOException {
            return new GZIPOutputStream(file, 1 << 16) {
                {
                    def.setLevel(Deflater.BEST_SPEED);
                }
            };
        }
    }

    public Spreadsheet(String subject, String mark) {
        this.subject = subject;
        this.mark = mark;
        // POI would parse each formula of ours only to check it.
        workbook.getXSSFWorkbook().setCellFormulaValidation(false);
        workbook.getXSSFWorkbook().getProperties().getCoreProperties().setCreator("Plumbline " + Product.VERSION);
    }

    /** POI takes a quarter of a second to load its schemas and fonts. A failure is dropped, since the spreadsheet would meet it too. */
    public static void warmUp() {
        Thread thread = new Thread(
                new FutureTask<>(() -> {
                    try (XSSFWorkbook empty = new XSSFWorkbook()) {
                        empty.createSheet();
                        return SheetUtil.getDefaultCharWidthAsFloat(empty);
                    }
                }),
                "Plumbline warm-up");
        thread.setDaemon(true);
        thread.start();
    }

    public Sheet sheet(String name) {
        Sheet sheet = workbook.createSheet(name);

        sheet.setFitToPage(true);
        sheet.getPrintSetup().setPaperSize(PrintSetup.A4_PAPERSIZE);

        sheet.getPrintSetup().setFitWidth((short) 1);
        sheet.getPrintSetup().setFitHeight((short) 0);
        // A page that is handed round alone must still say that its figures are not real. Excel limits a footer's
        // length.
        String shortMark = mark.length() > MOST_IN_FOOTER ? mark.substring(0, MOST_IN_FOOTER) + "…" : mark;
        sheet.getFooter()
                .setLeft("&8" + (mark.isEmpty() ? "" : shortMark.replace("&", "&&") + "\n") + Product.DISCLAIMER);
        sheet.getFooter().setRight("&8&A, page &P of &N");
        return sheet;
    }

    public TableSheet table(String name, String note, TableSheet.Column... columns) {
        TableSheet table = new TableSheet(this, name, note, List.of(columns));
        tables.add(table);
        return table;
    }

    /** A sheet that is left out when it has no rows. */
    public <T> void tableOf(
            String name,
            String note,
            Collection<T> items,
            Function<T, List<Object>> row,
            TableSheet.Column... columns) {
        if (items.isEmpty()) return;
        TableSheet table = table(name, note, columns);
        items.stream()
                .limit(TableSheet.MOST_ROWS)
                .forEach(item -> table.add(row.apply(item).toArray()));
    }

    /** Takes a text, a number, a date, a moment or a {@link FormulaCell}. NaN and empty texts leave the cell blank. */
    public void put(Row row, int column, Object value, Styles.Look look, String format) {
        if (value.equals("") && (look == Styles.Look.PLAIN || look == Styles.Look.INPUT)) return;
        if (value instanceof Double number && !Double.isFinite(number)) return;
        Cell cell = row.createCell(column);
        if (value instanceof FormulaCell live) {
            cell.setCellFormula(live.formula());
            cell.setCellValue(Double.isFinite(live.value()) ? live.value() : 0);
        } else if (value instanceof DayLink link) {
            Hyperlink target = workbook.getCreationHelper().createHyperlink(HyperlinkType.DOCUMENT);
            target.setAddress("Levels!A" + link.row());
            cell.setCellValue(link.date());
            cell.setHyperlink(target);
            cell.setCellStyle(styles.of(Styles.Look.LINK, format, false));
            return;
        } else if (value instanceof Number number) {
            cell.setCellValue(number.doubleValue());
        } else if (value instanceof LocalDate date) {
            cell.setCellValue(date);
        } else if (value instanceof Instant moment) {
            cell.setCellValue(LocalDateTime.ofInstant(moment, ZoneOffset.UTC));
        } else {
            String text = value.toString();
            cell.setCellValue(text.length() > LONGEST_TEXT ? text.substring(0, LONGEST_TEXT) + "…" : text);
        }
        cell.setCellStyle(styles.of(
                value instanceof FormulaCell && look == Styles.Look.INPUT ? Styles.Look.PLAIN : look,
                format,
                value instanceof String text && Csv.needsGuard(text)));
    }

    /** Moves the named sheets to the end, in that order, and writes the file. */
    public void write(OutputStream out, List<String> last) throws IOException {
        last.stream()
                .filter(name -> workbook.getSheet(name) != null)
                .forEach(name -> workbook.setSheetOrder(name, workbook.getNumberOfSheets() - 1));
        tables.forEach(TableSheet::finish);
        workbook.write(out);
    }

    @Override
    public void close() throws IOException {
        try (SXSSFWorkbook closing = workbook) {
            // POI flushes an unwritten sheet's rows only after it has closed their file, and logs the failure.
            for (Sheet sheet : closing)
                if (sheet instanceof SXSSFSheet streamed && !streamed.areAllRowsFlushed()) streamed.flushRows();
        }
    }

    public static String provenance(Workspace workspace, State state) {
        String hash = workspace.auditTrail().stream()
                .filter(link -> link.entry() == state.entry())
                .map(AuditEntry::hash)
                .findFirst()
                .orElse("none");
        return "Made by Plumbline " + Product.VERSION + " at record " + state.entry()
                + " of the audit trail, whose hash is " + hash + ".";
    }

    /** Excel and LibreOffice keep a lock file beside a workbook that they have open. */
    public static void requireClosed(Path file) {
        String name = String.valueOf(file.getFileName());
        if (!name.toLowerCase(Locale.ROOT).endsWith(".xlsx"))
            throw Problem.of(
                            Fault.INVALID, "{file} does not end in .xlsx, so Excel would not open it.", file.toString())
                    .advise("Give it that ending.")
                    .refusal();
        for (String lock : List.of("~$" + name, ".~lock." + name + "#")) {
            try {
                FileCalls.writing(file, () -> {
                    if (Files.exists(file) && Files.exists(file.resolveSibling(lock))) throw new HeldFile(file);
                    return file;
                });
            } catch (IOException held) {
                throw Problem.of(
                                Fault.FILE,
                                "{file} is open in Excel or another spreadsheet, and was not written.",
                                file.toString())
                        .advise("Close it, or choose another name. If it is not open, delete {lock} beside it.", lock)
                        .refusal(held);
            }
        }
    }
}
