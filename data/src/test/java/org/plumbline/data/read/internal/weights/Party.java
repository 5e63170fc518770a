package org.plumbline.data.read.internal.weights;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Collectors;
import org.apache.poi.hssf.usermodel.HSSFRow;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.plumbline.data.read.ReadOptions;
import org.plumbline.data.read.internal.outcome.WeightReading;
import org.plumbline.model.review.WeightRow;

/** An index of four shares at 25% each, which rebalances monthly and selects a day before, and the files sent for it. */
record Party(Optional<LocalDate> rebalanceDay) implements Expectation {
    static final Party MARCH = new Party(Optional.of(LocalDate.of(2024, 3, 7)));
    static final Map<String, Double> NEW = Map.of("AAA", 0.4, "BBB", 0.3, "CCC", 0.2, "DDD", 0.1);
    static final Map<String, Double> OLD = Map.of("AAA", 0.25, "BBB", 0.25, "CCC", 0.25, "DDD", 0.25);
    private static final List<LocalDate> DAYS = List.of(
            LocalDate.of(2024, 2, 1), LocalDate.of(2024, 3, 7), LocalDate.of(2024, 4, 4), LocalDate.of(2024, 5, 2));

    /** POI would log two lines for each of the hundreds of workbooks. */
    private static final Logger POI = Logger.getLogger("org.apache.poi.POIDocument");

    static {
        POI.setLevel(Level.SEVERE);
    }

    /** A text file, with " | " between its rows. */
    static byte[] text(String rows) {
        return (rows.replaceAll(" ?\\| ?", "\n") + "\n").getBytes(StandardCharsets.UTF_8);
    }

    /** A workbook, from each sheet's name and rows. A ~ hides the sheet or the row that it begins, or a header's column. */
    static byte[] book(String... sheets) {
        try (HSSFWorkbook book = new HSSFWorkbook()) {
            for (int at = 0; at < sheets.length; at += 2) {
                HSSFSheet sheet = book.createSheet(sheets[at].replace("~", ""));
                book.setSheetHidden(at / 2, sheets[at].startsWith("~"));
                String[] rows = sheets[at + 1].split(" ?\\| ?", -1);
                for (int number = 0; number < rows.length; number++) fill(sheet.createRow(number), rows[number]);
            }

            ByteArrayOutputStream out = new ByteArrayOutputStream();
            book.write(out);
            return out.toByteArray();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private static void fill(HSSFRow row, String written) {
        row.setZeroHeight(written.startsWith("~"));
        String[] cells = written.split(",", -1);
        for (int column = 0; column < cells.length; column++) {
            if (column > 0 && cells[column].startsWith("~")) row.getSheet().setColumnHidden(column, true);
            String cell = cells[column].replace("~", "");
            if (cell.matches("-?[\\d.]+")) row.createCell(column).setCellValue(Double.parseDouble(cell));
            else row.createCell(column).setCellValue(cell);
        }
    }

    /** Without headings, footers and rows of 0%. */
    static Map<String, Double> weights(WeightReading reading) {
        return weights(reading.rows());
    }

    private static Map<String, Double> weights(List<WeightRow> rows) {
        return rows.stream()
                .filter(row -> !row.remark() && row.weight() != 0)
                .collect(Collectors.toMap(WeightRow::written, WeightRow::weight, Double::sum));
    }

    WeightReading read(byte[] content) {
        return read(content, ReadOptions.NONE);
    }

    WeightReading read(byte[] content, ReadOptions options) {
        return WeightReader.read("w", content, options, this);
    }

    @Override
    public String index() {
        return "GRN";
    }

    @Override
    public List<String> ownTitles() {
        return List.of("GRN", "Green Energy");
    }

    @Override
    public Map<String, String> otherIndices() {
        return Map.of("GRNPLUS", "Green Energy Plus", "WTR", "Clean Water", "SPC", "Space Travel Index");
    }

    @Override
    public Optional<LocalDate> rebalanceOf(LocalDate date) {
        return rebalancesBetween(date, date.plusDays(1)).stream().findFirst();
    }

    @Override
    public List<LocalDate> rebalancesBetween(LocalDate from, LocalDate to) {
        return DAYS.stream()
                .filter(day -> !day.isBefore(from) && !day.isAfter(to))
                .toList();
    }

    @Override
    public boolean isInstrument(String text) {
        return NEW.containsKey(text) || text.equals("EEE");
    }

    @Override
    public boolean repeatsWeightsInForce(List<WeightRow> rows) {
        return weights(rows).equals(OLD);
    }
}
