package org.plumbline.data;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.StreamSupport;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.DataFormatter;
import org.apache.poi.ss.usermodel.FormulaEvaluator;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.plumbline.data.report.Report;
import org.plumbline.model.Progress;

/** A workbook's formulas are worked out by POI's evaluator, which knows nothing of the engine. */
public abstract class Workbooks extends Lab {
    /** The first row under a sheet's headers. */
    protected static final int FIRST = 4;

    protected Workbook report(String index, LocalDate from) throws IOException {
        return open(new Report(workspace, workspace.state(), List.of(index), Map.of(), from, null));
    }

    protected Workbook open(Report report) throws IOException {
        report.write(folder.resolve("report.xlsx"), Progress.NONE);
        return new XSSFWorkbook(new ByteArrayInputStream(Files.readAllBytes(folder.resolve("report.xlsx"))));
    }

    protected static double[] recomputed(Workbook book) {
        FormulaEvaluator evaluator = book.getCreationHelper().createFormulaEvaluator();
        Sheet levels = book.getSheet("Levels");
        assertThat(levels.getRow(FIRST - 1))
                .extracting(Cell::getStringCellValue)
                .startsWith("Date", "Level", "Recomputed");
        return IntStream.rangeClosed(FIRST, levels.getLastRowNum())
                .mapToObj(row -> levels.getRow(row).getCell(2))
                .mapToDouble(cell -> {
                    assertThat(cell.getCellType()).isEqualTo(CellType.FORMULA);
                    return evaluator.evaluate(cell).getNumberValue();
                })
                .toArray();
    }

    /** Each row that has anything in it, as it is shown, with " | " between its cells. */
    public static List<String> rows(Sheet sheet) {
        DataFormatter shown = new DataFormatter(Locale.ROOT);
        return StreamSupport.stream(sheet.spliterator(), false)
                .map(row -> StreamSupport.stream(row.spliterator(), false)
                        .map(cell -> shown.formatCellValue(cell).strip())
                        .filter(text -> !text.isEmpty())
                        .collect(Collectors.joining(" | ")))
                .filter(text -> !text.isEmpty())
                .toList();
    }
}
