package org.plumbline.data.read.internal.cells;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.DateUtil;
import org.apache.poi.ss.usermodel.Font;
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
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Place;
import org.plumbline.model.internal.problem.Problem;

/** Reads a workbook through POI's object model: the old xls format, and an xlsx whose formulas must be calculated. */
final class PoiGrids {
    private static final Problem CALCULATED_HERE =
            Problem.of(Fault.ASSUMED, "it has formulas that were never calculated. Their values were worked out here.");

    private PoiGrids() {}

    /** {@code zerosAreBlank}: a formula whose saved value is 0 was never calculated either. */
    static List<Grid> read(String name, byte[] content, boolean zerosAreBlank) {
        try (Workbook workbook = WorkbookFactory.create(new ByteArrayInputStream(content))) {
            FormulaEvaluator evaluator = workbook instanceof XSSFWorkbook
                    ? workbook.getCreationHelper().createFormulaEvaluator()
                    : null;
            Set<Integer> struckStyles = struckStyles(
                    workbook.getNumCellStyles(),
                    style -> workbook.getFontAt(workbook.getCellStyleAt(style).getFontIndex()));
            List<Grid> grids = new ArrayList<>();
            for (Sheet sheet : workbook) {
                HeldGrid grid = new HeldGrid(sheet.getSheetName(), name);
                if (workbook.getSheetVisibility(workbook.getSheetIndex(sheet)) != SheetVisibility.VISIBLE) grid.hide();
                int width = 0;
                for (Row row : sheet) {
                    for (Cell cell : row) {
                        boolean blank = evaluator != null && isUncalculated(cell, zerosAreBlank);
                        if (blank) grid.remark(CALCULATED_HERE);
                        if (struckStyles.contains((int) cell.getCellStyle().getIndex()))
                            grid.strike(row.getRowNum() + 1, cell.getColumnIndex());
                        grid.put(cell.getColumnIndex(), text(cell, blank ? evaluator : null));
                    }
                    width = Math.max(width, row.getLastCellNum());
                    grid.endRow(row.getRowNum() + 1, row.getZeroHeight());
                }
                IntStream.range(0, width)
                        .filter(sheet::isColumnHidden)
                        .forEach(column -> grid.hideColumns(column, column));
                grids.add(grid);
            }
            return grids;
        } catch (org.apache.poi.EncryptedDocumentException locked) {
            throw Problem.of(Fault.FILE, "{file} is protected by a password.", Place.inFile(name))
                    .advise(
                            "Open it in Excel, clear the password under File, Info, Protect Workbook, and save a copy. Or ask the sender for a copy without one.")
                    .refusal(locked);
        } catch (IOException | RuntimeException failure) {
            throw unreadable(name, failure);
        }
    }

    /** The numbers of the styles whose font is struck through. */
    static Set<Integer> struckStyles(int styles, IntFunction<Font> fontOf) {
        Set<Integer> struck = new HashSet<>();
        for (int style = 0; style < styles; style++) {
            try {
                if (fontOf.apply(style).getStrikeout()) struck.add(style);
            } catch (IndexOutOfBoundsException | IllegalArgumentException noFont) {
                // Some programs write styles without fonts, and their cells are read all the same.
            }
        }
        return struck;
    }

    static Refusal unreadable(String name, Exception failure) {
        return failure instanceof Refusal refusal
                ? refusal
                : Problem.of(
                                Fault.FILE,
                                "{file} cannot be read as a workbook: it is damaged or of another type.",
                                Place.inFile(name))
                        .advise("Open it in Excel and save it again as xlsx or CSV.")
                        .refusal(failure);
    }

    /** A number as its format means it: a time, a date, a percentage, a code with leading zeros, or itself. */
    static String numeric(double value, int formatIndex, @Nullable String format, boolean from1904) {
        if (format == null) return Cells.number(value, false);
        if (DateUtil.isADateFormat(formatIndex, format)
                && value >= 0
                && value < 1000
                && (value < 1
                        || !format.replaceAll("\\[[^]]{3,}]|\"[^\"]*\"", "").matches("(?is).*[dy].*"))) {
            long seconds = Math.round(value * 86_400);
            return String.format(Locale.ROOT, "%02d:%02d:%02d", seconds / 3600, seconds / 60 % 60, seconds % 60);
        }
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

    private static boolean isUncalculated(Cell cell, boolean zerosAreBlank) {
        String saved = Objects.requireNonNullElse(((XSSFCell) cell).getRawValue(), "");
        return cell.getCellType() == CellType.FORMULA
                && (saved.isEmpty() || (zerosAreBlank && saved.matches("0(\\.0+)?")));
    }

    /** With an evaluator, the cell's formula is calculated first. */
    private static String text(Cell cell, @Nullable FormulaEvaluator evaluator) {
        CellType type = cell.getCellType();
        if (evaluator != null) {
            try {
                if (evaluator.evaluateFormulaCell(cell) == CellType.ERROR) return "a formula that was never calculated";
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
