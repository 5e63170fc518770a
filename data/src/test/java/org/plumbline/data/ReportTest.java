package org.plumbline.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.StreamSupport;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.data.life.Amendments;
import org.plumbline.data.report.Report;
import org.plumbline.model.Progress;

class ReportTest extends Workbooks {
    @Test
    void theBasketRecomputesAndAChangedCloseMovesIt() throws IOException {
        defineBasket();
        try (Workbook book = report("BASKET", null)) {
            assertThat(recomputed(book))
                    .containsExactly(new double[] {100, 102.494, 107.17522506, 107.1677069339664}, within(1e-9));
            // A at 220, not 210, on the second day: 0.5 × 5 more.
            book.getSheet("Basket").getRow(FIRST + 2).getCell(2).setCellValue(220);
            assertThat(recomputed(book)[1]).isCloseTo(104.994, within(1e-9));
        }
        try (Workbook book = report("BASKET", LocalDate.of(2024, 2, 1))) {
            assertThat(recomputed(book)).containsExactly(new double[] {107.17522506, 107.1677069339664}, within(1e-9));
        }
    }

    @Test
    void theVolatilityTargetRecomputesItsDecisionsToo() throws IOException {
        loadFund(110, 121, 121, 121, 133.1);
        try (Workbook book = report("SOLTVS1", null)) {
            // After the rebalance, 0.366254 of the index gains 10%.
            assertThat(recomputed(book))
                    .containsExactly(new double[] {100, 110, 121, 121, 121, 125.4317}, within(1e-4));
            // Without the first jump, the volatility is 0 on the fourth date and nothing is sold.
            StreamSupport.stream(book.getSheet("Fund").spliterator(), false)
                    .skip(FIRST)
                    .map(row -> row.getCell(2))
                    .filter(nav -> nav.getNumericCellValue() == 110)
                    .forEach(nav -> nav.setCellValue(100));
            assertThat(recomputed(book)[5]).isCloseTo(133.1, within(1e-9));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"shares", "divisor"})
    void sharesTimesPricesRecomputeAndAChangedPriceMovesThem(String formula) throws IOException {
        definePair(formula);
        load(
                closes("A", "2024-01-08", 100, 55),
                closes("B", "2024-01-08", 100, 100),
                ACTIONS + "2024-01-09,A,split,2,,,\n");
        try (Workbook book = report("PAIR", null)) {
            assertThat(book.getSheet("Levels").getRow(FIRST + 1).getCell(2).getNumericCellValue())
                    .as("the cached value")
                    .isCloseTo(105, within(1e-9));
            assertThat(recomputed(book)).containsExactly(new double[] {100, 105}, within(1e-9));
            book.getSheet("Positions").getRow(FIRST + 1).getCell(3).setCellValue(110);
            assertThat(recomputed(book)[1]).isCloseTo(110, within(1e-9));
            assertThat(book.getSheet("Weight submissions")).isNull();
            assertThat(((XSSFSheet) book.getSheetAt(0)).getDrawingPatriarch().getCharts())
                    .hasSize(1);
        }
    }

    @Test
    void aNameIsNeverAFormulaAndAWhatIfIsMarkedOnEverySheet() throws IOException {
        definePair("shares");
        load(
                "id,currency,name\nA,USD,\"=HYPERLINK(\"\"x\"\")\"\n",
                closes("A", "2024-01-08", 100, 101),
                closes("B", "2024-01-08", 100, 100));
        try (Workbook book = open(
                new Report(workspace, workspace.state(), List.of("PAIR"), Map.of("base_level", "50"), null, null))) {
            Cell name = book.getSheet("Constituents").getRow(FIRST).getCell(1);
            assertThat(name.getCellType()).isEqualTo(CellType.STRING);
            assertThat(name.getStringCellValue()).isEqualTo("=HYPERLINK(\"x\")");
            assertThat(book)
                    .allSatisfy(sheet -> assertThat(sheet.getRow(1).getCell(0) + " "
                                    + sheet.getRow(2).getCell(0))
                            .contains("WHAT-IF", "Base level: 50"));
        }
    }

    @Test
    void seventyThousandDatedRowsShareTheirStyles() throws IOException {
        load(
                IntStream.range(0, 100)
                        .mapToObj(number -> "S" + number + ",USD\n")
                        .collect(Collectors.joining("", "id,currency\n", "")),
                IntStream.range(0, 100)
                        .mapToObj(number -> "2020-01-06,S" + number + ",10\n")
                        .collect(Collectors.joining("", "date,id,close\n", "2022-09-12,S0,10\n")));
        workspace.define(
                "all.toml",
                "id = \"ALL\"\nformula = \"shares\"\ncurrency = \"USD\"\nreturn = \"price\"\nstart = 2020-01-06\nweighting = \"equal\"");
        new Report(workspace, workspace.state(), List.of("ALL"), Map.of(), null, null)
                .write(folder.resolve("large.xlsx"), Progress.NONE);
        try (ZipFile zip = new ZipFile(folder.resolve("large.xlsx").toFile());
                InputStream styles = zip.getInputStream(zip.getEntry("xl/styles.xml"))) {
            assertThat(zip.stream().mapToLong(ZipEntry::getSize).max().orElseThrow())
                    .isGreaterThan(70_000L * 100);
            assertThat(Pattern.compile("<xf ")
                            .matcher(new String(styles.readAllBytes(), StandardCharsets.UTF_8))
                            .results()
                            .count())
                    .isLessThan(100);
        }
    }

    @Test
    void formulasUseTheRulesOfTheirDayAndTheHistoryLeadsToIt() throws IOException {
        defineBasket();
        loadFund(110, 121, 121, 121, 133.1, 140, 141);
        load(
                "id,currency,from\nB,GBp,2024-02-02\nC,USD,\n",
                closes("B", "2024-02-02", 4200),
                closes("C", "2024-01-30", 5, 5, 6, 7),
                "date,id,rate_percent\n2016-10-18,OTHER,9\n");
        Amendments amendments = workspace.amendments();
        amendments.store(
                amendments.plan(
                        List.of("BASKET"),
                        LocalDate.of(2024, 1, 31),
                        Map.of(
                                "fee",
                                "0.1",
                                "components.A.spread",
                                "0.1",
                                "components.A.weight",
                                "0.2",
                                "components.C.weight",
                                "0.3",
                                "schedule.selection_lead",
                                "0"),
                        Progress.NONE),
                "x",
                "y",
                Progress.NONE);
        amendments.store(
                amendments.plan(
                        List.of("SOLTVS1"),
                        LocalDate.of(2016, 10, 26),
                        Map.of("fee", "0.1", "target_volatility", "0.2", "rate", "OTHER"),
                        Progress.NONE),
                "x",
                "y",
                Progress.NONE);
        for (String index : List.of("BASKET", "SOLTVS1")) {
            try (Workbook book = report(index, null)) {
                assertThat(recomputed(book)).containsExactly(run(index).levels(), within(1e-9));
                assertThat(book.getSheet("History")
                                .getRow(FIRST + 1)
                                .getCell(0)
                                .getHyperlink()
                                .getAddress())
                        .isEqualTo(index.equals("BASKET") ? "Levels!A6" : "Levels!A11");
            }
        }
    }

    @Test
    void anOverlayRecomputesItsExposureAndAChangedCloseMovesIt() throws IOException {
        load(
                "id,currency\nA,USD\n",
                closes("A", "2024-01-08", 100, 103, 100, 102, 55, 56, 50, 51),
                ACTIONS + "2024-01-12,A,split,2,,,\n",
                "date,id,rate_percent\n2024-01-08,R,3.6\n");
        workspace.define("over.toml", """
                id = "OVER"
                formula = "overlay"
                currency = "USD"
                return = "gross"
                start = 2024-01-11
                underlying = "A"
                rate = "R"
                fee = 0.05
                fee_points = 3
                spread = 0.01
                target_volatility = 0.9
                maximum_weight = 2
                volatility_windows = [2]
                volatility_decays = [0.9]
                threshold = 0.1
                [[amendments]]
                from = 2024-01-16
                reason = "Calmer"
                target_volatility = 0.5
                """);
        try (Workbook book = report("OVER", null)) {
            assertThat(recomputed(book)).containsExactly(run("OVER").levels(), within(1e-9));
            // At 51 after the split nothing is gained. The exposure is 2: 100 × (1 − 0.046/360 − 0.05/365) − 3/365.
            book.getSheet("Terms").forEach(row -> {
                if (row.getCell(0) != null && row.getCell(0).toString().equals("Target volatility"))
                    row.getCell(1).setCellValue(9);
            });
            book.getSheet("Underlying").getRow(FIRST + 4).getCell(2).setCellValue(51);
            assertThat(recomputed(book)[1]).isCloseTo(99.965304, within(1e-6));
        }
    }

    @Test
    void aFamilyHasOneSummary() throws IOException {
        defineBasket();
        workspace.define("free.toml", "id = \"FREE\"\nextends = \"BASKET\"\nfee = 0");
        try (Workbook book =
                open(new Report(workspace, workspace.state(), List.of("BASKET", "FREE"), Map.of(), null, null))) {
            Row second = book.getSheet("Levels").getRow(FIRST + 1);
            assertThat(new double[] {
                        second.getCell(1).getNumericCellValue(),
                        second.getCell(2).getNumericCellValue()
                    })
                    .containsExactly(new double[] {102.494, 102.495}, within(1e-9));
        }
    }

    @Test
    void aFileThatIsOpenOrAReportThatIsCancelledLeavesTheOldFile() {
        defineBasket();
        Report report = new Report(workspace, workspace.state(), List.of("BASKET"), Map.of(), null, null);
        Path old = file("old.xlsx", "earlier");
        assertThatThrownBy(() -> report.write(old, (task, fraction) -> {
                    if (task.startsWith("Writing")) throw new CancellationException();
                }))
                .isInstanceOf(CancellationException.class);
        file("~$old.xlsx", "");
        assertThatThrownBy(() -> report.write(old, Progress.NONE)).hasMessageContaining("is open in Excel");
        assertThat(old).hasContent("earlier");
        assertThat(folder).isDirectoryNotContaining("glob:**.partial");
    }
}
