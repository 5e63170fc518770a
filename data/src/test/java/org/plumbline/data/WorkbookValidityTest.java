package org.plumbline.data;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.apache.xmlbeans.XmlError;
import org.apache.xmlbeans.XmlException;
import org.apache.xmlbeans.XmlObject;
import org.apache.xmlbeans.XmlOptions;
import org.junit.jupiter.api.Test;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.WorksheetDocument;
import org.plumbline.data.report.Report;
import org.plumbline.model.Progress;

/** Excel refuses a workbook that breaks the Office Open XML schemas, where LibreOffice forgives it. */
class WorkbookValidityTest extends Workbooks {
    private static final double HIGHEST_ROW = 409;

    @Test
    void everyPartOfEveryKindOfWorkbookIsValid() throws Exception {
        defineBasket();
        loadFund(110, 121, 121);
        workspace.define(
                "long.toml",
                "id = \"LONG\"\nformula = \"divisor\"\ncurrency = \"USD\"\nreturn = \"gross\"\nstart = 2024-01-30\nweighting = \"fixed\"\ncomponents.B.weight = 1");
        load("id,currency,name\nB,USD," + "A very long name ".repeat(400) + "\n");
        workspace.oversight().publish("BASKET", LocalDate.of(2024, 2, 2), "Ann", "", Progress.NONE);
        Path file = folder.resolve("book.xlsx");
        for (List<String> indices :
                List.of(List.of("BASKET"), List.of("SOLTVS1"), List.of("LONG"), List.of("BASKET", "LONG"))) {
            new Report(workspace, workspace.state(), indices, Map.of(), null, null).write(file, Progress.NONE);
            assertValid(file);
        }
        workspace.pack(null, null).write(file, Progress.NONE);
        assertValid(file);
    }

    static void assertValid(Path file) throws IOException, XmlException {
        try (ZipFile zip = new ZipFile(file.toFile())) {
            // The package's own parts have no schema here; POI checks them as it opens the file below.
            for (ZipEntry part : zip.stream()
                    .filter(entry -> entry.getName().matches("xl/.*\\.xml|docProps/app.xml"))
                    .toList()) {
                XmlObject xml = WorksheetDocument.type.getTypeSystem().parse(zip.getInputStream(part), null, null);
                List<XmlError> errors = new ArrayList<>();
                assertThat(xml.schemaType().isNoType())
                        .as("%s has a schema", part)
                        .isFalse();
                xml.validate(new XmlOptions().setErrorListener(errors));
                // Excel writes xml:space on text itself, though the schema omits it.
                errors.removeIf(error ->
                        error.getMessage().contains("space@http://www.w3.org/XML/1998/namespace in element t@"));
                assertThat(errors).as(part.getName()).isEmpty();
            }
        }
        try (InputStream in = Files.newInputStream(file);
                Workbook book = new XSSFWorkbook(in)) {
            book.forEach(sheet -> sheet.forEach(
                    row -> assertThat((double) row.getHeightInPoints()).isLessThanOrEqualTo(HIGHEST_ROW)));
        }
    }
}
