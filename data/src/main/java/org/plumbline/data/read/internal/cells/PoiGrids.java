package org.plumbline.data.read.internal.cells;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.DateUtil;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.usermodel.FormulaEvaluator;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.SheetVisibility;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.usermodel.WorkbookFactory;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.jspecify.annotations.Nullable;
import org.plumbline.model.Refusal;

/** Reads a workbook through POI's object model: the old xls format, and an xlsx whose formulas must be calculated. */
final class PoiGrids {
    private PoiGrids() {}

    static List<Grid> read(String name, byte[] content) {
        try (Workbook workbook = WorkbookFactory.create(new ByteArrayInputStream(content))) {
            FormulaEvaluator evaluator = workbook instanceof XSSFWorkbook
                    ? workbook.getCreationHelper().createFormulaEvaluator()
                    : null;
            List<Grid> grids = new ArrayList<>();
            for (Sheet sheet : workbook) {
                if (workbook.getSheetVisibility(workbook.getSheetIndex(sheet)) != SheetVisibility.VISIBLE) continue;
                HeldGrid grid = new HeldGrid(sheet.getSheetName(), name);
                for (Row row : sheet) {
                    for (Cell cell : row) grid.put(cell.getColumnIndex(), text(cell, evaluator));
                    grid.endRow(row.getRowNum() + 1);
                }
                grids.add(grid);
            }
            return grids;
        } catch (org.apache.poi.EncryptedDocumentException locked) {
            throw new Refusal(name + " is protected by a password. Save a copy without one.", locked);
        } catch (IOException | RuntimeException failure) {
            throw unreadable(name, failure);
        }
    }

    static Refusal unreadable(String name, Exception failure) {
        return failure instanceof Refusal refusal
                ? refusal
                : new Refusal(
                        name
                                + " cannot be read as a workbook: it is damaged or of another type. Open it in Excel and save it again as xlsx or CSV.",
                        failure);
    }

    /** A number as its format means it: a date, a percentage, a code with leading zeros, or itself. */
    static String numeric(double value, int formatIndex, @Nullable String format, boolean from1904) {
        if (format == null) return Cells.number(value, false);
        if (DateUtil.isADateFormat(formatIndex, format) && value >= 1 && value < 2_900_000)
            return DateUtil.getLocalDateTime(value, from1904, true)
                    .toLocalDate()
                    .toString();
        if (format.startsWith("00") && format.matches("0+") && value == Math.rint(value))
            return String.format(Locale.ROOT, "%0" + format.length() + ".0f", value);
        return Cells.number(
                value,
                format.indexOf('%') >= 0
                        && format.replaceAll("\"[^\"]*\"|\\\\.", "").indexOf('%') >= 0);
    }

    private static String text(Cell cell, @Nullable FormulaEvaluator evaluator) {
        CellType type = cell.getCellType();
        if (type == CellType.FORMULA
                && evaluator != null
                && Objects.requireNonNullElse(((XSSFCell) cell).getRawValue(), "")
                        .isEmpty()) {
            try {
                evaluator.evaluateFormulaCell(cell);
            } catch (RuntimeException unsupported) {
                return "a formula that was never calculated";
            }
        }
        Workbook workbook = cell.getSheet().getWorkbook();
        boolean from1904 = workbook instanceof HSSFWorkbook old
                ? old.getInternalWorkbook().isUsing1904DateWindowing()
                : ((XSSFWorkbook) workbook).isDate1904();
        return switch (type == CellType.FORMULA ? cell.getCachedFormulaResultType() : type) {
            case NUMERIC ->
                numeric(
                        cell.getNumericCellValue(),
                        cell.getCellStyle().getDataFormat(),
                        cell.getCellStyle().getDataFormatString(),
                        from1904);
            case STRING -> Cells.clean(cell.getStringCellValue());
            case BOOLEAN -> String.valueOf(cell.getBooleanCellValue());
            case ERROR -> FormulaError.forInt(cell.getErrorCellValue()).getString();
            default -> "";
        };
    }
}
