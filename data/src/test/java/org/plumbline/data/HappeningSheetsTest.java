package org.plumbline.data;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.plumbline.data.facts.Kind;
import org.plumbline.data.facts.SeriesKey;
import org.plumbline.data.happenings.internal.ChangedValue;
import org.plumbline.data.happenings.internal.Happening;
import org.plumbline.data.happenings.internal.Topic;
import org.plumbline.data.report.internal.HappeningSheets;
import org.plumbline.data.report.internal.Spreadsheet;
import org.plumbline.data.store.internal.Value;
import org.plumbline.model.Days;

class HappeningSheetsTest extends Workbooks {
    private static final LocalDate DAY = LocalDate.of(2024, 3, 6);

    @Test
    void whatAFamilySharesStandsOnceWithEachIndexsOwnHold() throws IOException {
        Workbook book = written(sheets().add("T", List.of(typed("A jump.")))
                .add("U", List.of(typed(""), Happening.of(Topic.NOT_PUBLISHED, DAY, DAY.plusDays(1), "Two days."))));

        assertThat(rows(book.getSheet("Exceptions")))
                .endsWith(
                        "Not published | 2024-03-06 | 2024-03-07 | U | Two days.",
                        "Input changed | 2024-03-06 | T, U | By hand. | =1+1 | Ann | 2024-03-07");
        assertThat(rows(book.getSheet("Interventions")))
                .endsWith("2024-03-07 | Close of A | 2024-03-06 | T, U | 1020 | 102 | Ann | =1+1 | T: A jump.");
    }

    @Test
    void valuesAreNumbersAndAReasonIsText() throws IOException {
        Row row = written(sheets().add("T", List.of(typed(""))))
                .getSheet("Interventions")
                .getRow(FIRST);

        assertThat(row.getCell(3).getNumericCellValue()).isEqualTo(1020);
        assertThat(row.getCell(4).getNumericCellValue()).isEqualTo(102);
        assertThat(row.getCell(6).getCellType()).isEqualTo(CellType.STRING);
    }

    private HappeningSheets sheets() {
        return new HappeningSheets(workspace.state().data().instruments());
    }

    private static Happening typed(String hold) {
        ChangedValue value = new ChangedValue(
                new SeriesKey(Kind.PRICES, "A", "close"), Days.of(DAY), new Value(1020, null), new Value(102, null));
        return Happening.of(
                        Topic.INTERVENTION,
                        DAY,
                        DAY,
                        "By hand.",
                        "=1+1",
                        new Happening.Recorded(7, DAY.plusDays(1), "Ann"))
                .with(new Happening.Details("", 0, List.of(value), hold, progress -> ""));
    }

    private static Workbook written(HappeningSheets sheets) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (Spreadsheet spreadsheet = new Spreadsheet("A family", "")) {
            sheets.write(spreadsheet);
            spreadsheet.write(out, List.of());
        }
        return new XSSFWorkbook(new ByteArrayInputStream(out.toByteArray()));
    }
}
