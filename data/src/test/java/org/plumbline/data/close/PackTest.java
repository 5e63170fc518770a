package org.plumbline.data.close;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.plumbline.model.Progress;

class PackTest extends Closing {
    @Test
    void theExceptionsComeFirstWithWhoAcceptedThem() throws IOException {
        publishPair();
        load(closes("A", TUESDAY, 102));
        accept(board(TUESDAY, "Ann"), "PAIR");
        load(
                "date,id,close\n" + WEDNESDAY + ",A,104\n" + WEDNESDAY + ",B,100\n",
                DECISIONS + WEDNESDAY + ",PAIR,removal,Sanctioned,B,,\n");
        Path file = folder.resolve("pack.xlsx");
        workspace.pack(null, LocalDate.parse(WEDNESDAY)).write(file, Progress.NONE);
        try (InputStream in = Files.newInputStream(file);
                Workbook book = new XSSFWorkbook(in)) {
            assertThat(book)
                    .extracting(Sheet::getSheetName)
                    .containsExactly("Summary", "Exceptions", "Indices", "Levels");
            Sheet exceptions = book.getSheet("Exceptions");
            assertThat(exceptions.getRow(4)).extracting(Cell::toString).contains("Not published");
            assertThat(exceptions.getRow(5))
                    .extracting(Cell::toString)
                    .contains("Held and accepted", "Confirmed", "Ann");
            assertThat(exceptions.getRow(6)).extracting(Cell::toString).contains("Decision", "Sanctioned");
            Row pair = book.getSheet("Indices").getRow(4);
            assertThat(book.getSheet("Indices").getLastRowNum())
                    .as("only what is published")
                    .isEqualTo(4);
            assertThat(pair.getCell(10).getNumericCellValue()).isEqualTo(3);
        }
    }

    @Test
    void whatIsOnRecordIsListedThoughTheIndexCanNoLongerBeCalculated() throws IOException {
        publishPair();
        load(closes("A", TUESDAY, 102));
        accept(board(TUESDAY, "Ann"), "PAIR");
        // A dividend of more than the price stops the calculation.
        load(closes("A", WEDNESDAY, 102), "ex_date,id,amount\n" + WEDNESDAY + ",A,500\n");
        Path file = folder.resolve("pack.xlsx");
        workspace.pack(null, LocalDate.parse(WEDNESDAY)).write(file, Progress.NONE);
        try (InputStream in = Files.newInputStream(file);
                Workbook book = new XSSFWorkbook(in)) {
            Sheet exceptions = book.getSheet("Exceptions");
            assertThat(exceptions.getRow(4)).extracting(Cell::toString).contains("Not published");
            assertThat(exceptions.getRow(5)).extracting(Cell::toString).contains("Not calculated");
            assertThat(exceptions.getRow(6)).extracting(Cell::toString).contains("Open data finding");
            assertThat(exceptions.getRow(7)).extracting(Cell::toString).contains("Held and accepted", "Ann");
        }
    }

    @Test
    void aReportOnNoIndexIsRefused() {
        assertThatThrownBy(
                        () -> workspace.report(List.of(), null, null).write(folder.resolve("none.xlsx"), Progress.NONE))
                .hasMessageContaining("names no index");
    }

    @Test
    void withNothingPublishedItSaysWhatToDo() {
        definePair("shares");
        assertThatThrownBy(() ->
                        workspace.pack(null, LocalDate.parse(MONDAY)).write(folder.resolve("pack.xlsx"), Progress.NONE))
                .hasMessageContaining("Close a day first");
    }
}
