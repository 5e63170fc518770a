package org.plumbline.data.read;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Map;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.usermodel.WorkbookFactory;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.data.ImportPlan;
import org.plumbline.data.Lab;
import org.plumbline.data.facts.Kind;
import org.plumbline.model.Progress;

/** What a workbook holds that its reader does not see. */
class UnseenCellsTest extends Lab {
    private ImportPlan plan(Workbook workbook) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (workbook) {
            workbook.write(bytes);
        }
        return workspace.prepare(Map.of(file("book.xlsx", bytes.toByteArray()), ReadOptions.NONE), Progress.NONE);
    }

    private static Sheet sheet(Workbook workbook, String name, String... lines) {
        Sheet sheet = workbook.createSheet(name);
        for (int at = 0; at < lines.length; at++) {
            Row row = sheet.createRow(at);
            for (String text : lines[at].split(",", -1))
                row.createCell(row.getPhysicalNumberOfCells()).setCellValue(text);
        }
        return sheet;
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void hiddenRowsAreReadAndNamedAndHiddenSheetsAreNamedAndNotRead(boolean xlsx) throws IOException {
        Workbook workbook = WorkbookFactory.create(xlsx);
        sheet(workbook, "Now", "date,id,close", "2024-03-04,A,1", "2024-03-05,A,2")
                .getRow(2)
                .setZeroHeight(true);
        sheet(workbook, "Old", "date,id,close", "2024-03-04,B,9");
        workbook.setSheetHidden(1, true);
        ImportPlan plan = plan(workbook);
        assertThat(plan.total().added()).isEqualTo(2);
        assertThat(plan.warnings()).singleElement().asString().contains("hidden rows", "row 3");
        assertThat(plan.notes()).anyMatch(note -> note.contains("Old (hidden)"));
    }

    @Test
    void aFormulaThatALibrarySavedAsZeroIsCalculated() throws IOException {
        XSSFWorkbook workbook = new XSSFWorkbook();
        Cell rate = sheet(workbook, "Rates", "date,id,rate_percent", "2024-03-04,ESTR")
                .getRow(1)
                .createCell(2);
        rate.setCellFormula("3.5+0.25");
        rate.setCellValue(0);
        workbook.setForceFormulaRecalculation(true);
        workspace.store(plan(workbook), "", Progress.NONE);
        assertThat(export(Kind.RATES)).containsExactly("2024-03-04,ESTR,3.75");
    }

    @Test
    void aRatioThatBecameATimeIsRefused() throws IOException {
        Workbook workbook = new XSSFWorkbook();
        Cell ratio = sheet(workbook, "Actions", "ex_date,id,action,ratio", "2024-03-04,A,split")
                .getRow(1)
                .createCell(3);
        ratio.setCellValue(25 / 24.0 + 1 / 1440.0);
        ratio.setCellStyle(workbook.createCellStyle());
        ratio.getCellStyle().setDataFormat(workbook.createDataFormat().getFormat("[h]:mm:ss"));
        assertThat(plan(workbook).problems()).singleElement().asString().contains("\"25:01:00\" is a time of day");
    }

    @Test
    void escapesAreUndoneAndPhoneticTextIsLeftOut() throws IOException {
        XSSFWorkbook workbook = new XSSFWorkbook();
        org.apache.poi.xssf.usermodel.XSSFCell name = (org.apache.poi.xssf.usermodel.XSSFCell)
                sheet(workbook, "Names", "id,currency,name", "A,JPY").getRow(1).createCell(2);
        name.getCTCell().setT(org.openxmlformats.schemas.spreadsheetml.x2006.main.STCellType.INLINE_STR);
        name.getCTCell().addNewIs().setT("東京_x000D_");
        name.getCTCell().getIs().addNewRPh().setT("トウキョウ");
        workspace.store(plan(workbook), "", Progress.NONE);
        assertThat(workspace
                        .state()
                        .data()
                        .instruments()
                        .find("A")
                        .orElseThrow()
                        .name())
                .isEqualTo("東京");
    }
}
