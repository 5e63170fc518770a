package org.plumbline.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.usermodel.WorkbookFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.data.facts.Kind;
import org.plumbline.data.read.MarketFiles;
import org.plumbline.data.read.ReadOptions;
import org.plumbline.data.read.ReadOptions.Option;
import org.plumbline.data.read.WeightFile;
import org.plumbline.model.Progress;
import org.plumbline.model.Refusal;
import org.plumbline.model.market.Instruments;

/** Files as people receive them. */
class ReadingTest extends Lab {
    private static final ReadOptions OF_A =
            ReadOptions.NONE.with(Option.ID, "A").with(Option.KIND, "prices");
    private static final List<String> TWO_CLOSES = List.of("2026-06-26,A,1213.03,", "2026-08-03,A,1205,");

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Datum;Schlusskurs\n26.06.2026;1.213,03\n03.08.2026;1.205\n",
                "Datum;Kurs\n03.08.2026;1.205\n26.06.2026;1.213,03\n",
                "Date\tClôture\n03/08/2026\t1 205\n26/06/2026\t1 213,03\n",
                "date,price\n\"Aug 3, 2026\",\"$1,205.00\"\n\"Jun 26, 2026\",\"$1,213.03\"\n",
                "DATE|PX_LAST\n8/3/26|1205\n6/26/26|1'213.03\n7/1/26|#N/A N/A\n",
                "sep=;\nData;Chiusura\n26-giu-2026;1213,03\n3 ago 2026;1205\n",
                "Fund report,,\nAs of,2026-08-04,\n,,\n,Date,NAV (EUR)\n,20260626,1213.03\n,,\n,20260803,1205\n,Total,2418.03\nSource: the manager,,\n",
                "Date,Adj Close,Close,Open\n2026-06-26 00:00:00-04:00,1,1213.03,2\n2026-08-03T16:00:00-04:00,1,1205,2\n",
                "observation_date,XYZ\n2026-06-26,1213.03\n2026-07-03,.\n2026-08-03,1205\n",
                "Price,Close,High\nTicker,A,A\nDate,,\n2026-06-26,1213.03,9999\n2026-08-03,1205,9999\n",
                "2026-06-26,1213.03\n2026-08-03,1205\n",
                ",26/06/2026,01/07/2026,03/08/2026\nA,1213.03,--,1205\n",
                "date, close\n2026-06-26, \"1,213.03\"\n2026-08-03, \"1,205.00\"\n"
            })
    void oneSeriesReadsTheSameInEveryForm(String content) {
        load(Map.of(file("series.csv", content), OF_A));
        assertThat(export(Kind.PRICES)).isEqualTo(TWO_CLOSES);
    }

    @ParameterizedTest
    @CsvSource({"UTF-8, true", "UTF-16LE, true", "UTF-16BE, false", "UTF-32LE, true", "windows-1252, false"})
    void anyCommonEncodingKeepsItsAccents(String charset, boolean mark) {
        load(Map.of(
                file(
                        "names.csv",
                        ((mark ? "\uFEFF" : "") + "ID;Währung;Name\r\nA;EUR;Société\r\n")
                                .getBytes(Charset.forName(charset))),
                ReadOptions.NONE));
        assertThat(export(Kind.INSTRUMENTS).get(0)).startsWith("A,EUR,Société,");
    }

    @Test
    void whatStaysAmbiguousIsRefusedWithTheFlagThatSettlesIt() {
        Path dates = file("dates.csv", "date,close\n03/08/2026,5\n");
        assertThatThrownBy(() -> load(Map.of(dates, OF_A)))
                .hasMessageContainingAll("2026-08-03 or 2026-03-08", "--dates");
        Path numbers = file("numbers.csv", "date;close\n2026-06-26;1.205\n");
        assertThatThrownBy(() -> load(Map.of(numbers, OF_A))).hasMessageContainingAll("1.205 or 1205", "--decimal");
        load(Map.of(dates, OF_A.with(Option.DATES, "month-first"), numbers, OF_A.with(Option.DECIMAL, "comma")));
        assertThat(export(Kind.PRICES)).containsExactly("2026-03-08,A,5,", "2026-06-26,A,1205,");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            date;close>2026-06-26;1.5>2026-06-29;1,5        | does not fit the column's decimal point
            date;close>26/06/2026;1>06/29/2026;1            | is no day-first date
            date;adj close>2026-06-26;1                     | only adjusted closes
            date;1M;3M>2026-06-26;1;2                       | Choose with --column from: 1M, 3M
            date;close;close>2026-06-26;1;2                 | 2 columns could be the close
            date;symbol;close>2026-06-26;X;1>2026-06-26;Y;1 | is a second series
            """)
    void nothingIsGuessedSilently(String lines, String message) {
        assertThatThrownBy(() -> load(Map.of(file("doubtful.csv", lines.replace('>', '\n')), OF_A)))
                .hasMessageContaining(message);
    }

    @Test
    void aSeriesWithoutANameAsksForOne() {
        assertThatThrownBy(() -> load("Date,Open,Close\n2026-06-26,1,2\n")).hasMessageContaining("--id");
    }

    @Test
    void aVendorsDividendIsPerShareAfterItsSplit() {
        load(Map.of(
                file(
                        "vendor.csv",
                        "timestamp,close,adjusted_close,volume,dividend_amount,split_coefficient\n2026-06-29,49,49,7,1.0,2.0\n2026-06-26,100,49,7,0.0,1.0\n"),
                OF_A));
        assertThat(export(Kind.DIVIDENDS)).containsExactly("2026-06-29,A,2,,regular");
        assertThat(export(Kind.ACTIONS)).containsExactly("2026-06-29,A,split,2,,,");
    }

    @Test
    void wideTablesAreRecognisedByTheirColumns() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.putNextEntry(new ZipEntry("eurofxref-hist.csv"));
            zip.write("Date,USD,CYP,\n2026-06-26,1.1,N/A,\n".getBytes(StandardCharsets.UTF_8));
        }
        load(Map.of(file("rates.zip", bytes.toByteArray()), ReadOptions.NONE));
        load("Date,GBP/USD,USDJPY\n2026-06-26,1.3,150\n", "Date,SGRO.L,BYG.L\n2026-06-26,900,\n2026-06-29,901,1000\n");
        assertThat(export(Kind.FX))
                .containsExactly("2026-06-26,EUR,USD,1.1", "2026-06-26,GBP,USD,1.3", "2026-06-26,USD,JPY,150");
        assertThat(export(Kind.PRICES))
                .containsExactly(
                        "2026-06-26,GB00B5ZN1N88,900,",
                        "2026-06-29,GB0002869419,1000,",
                        "2026-06-29,GB00B5ZN1N88,901,");
        assertThatThrownBy(() -> load("Date,USD,JPY\n2026-06-26,1.3,190\n")).hasMessageContaining("--base");
    }

    @ParameterizedTest
    @CsvSource({"true, true", "true, false", "false, true"})
    void aWorkbooksRightSheetDatesFormulasAndPercentagesAreRead(boolean xlsx, boolean calculated) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook workbook = WorkbookFactory.create(xlsx)) {
            workbook.createSheet("Cover").createRow(0).createCell(0).setCellValue("Monthly rates");
            Sheet sheet = workbook.createSheet("Data");
            Row header = sheet.createRow(2);
            List.of("Date", "Id", "Rate")
                    .forEach(title -> header.createCell(header.getPhysicalNumberOfCells() + 1)
                            .setCellValue(title));
            Row row = sheet.createRow(3);
            row.createCell(1).setCellValue(LocalDate.of(2026, 8, 3));
            row.createCell(2).setCellValue("ESTR");
            row.createCell(3).setCellFormula("0.02+0.005");
            Map.of(1, "dd/mm/yyyy", 3, "0.00%").forEach((column, format) -> {
                CellStyle style = workbook.createCellStyle();
                style.setDataFormat(workbook.createDataFormat().getFormat(format));
                row.getCell(column).setCellStyle(style);
            });
            if (calculated)
                workbook.getCreationHelper().createFormulaEvaluator().evaluateAll();
            workbook.write(bytes);
        }
        load(Map.of(file("rates.xls", bytes.toByteArray()), ReadOptions.NONE));
        assertThat(export(Kind.RATES)).containsExactly("2026-08-03,ESTR,2.5");
        assertThat(workspace.state().data().rates("ESTR").source(0))
                .hasToString("rates.xls, sheet Data, row 4 (import 1)");
    }

    @Test
    void spreadsheetMlIsReadEvenWithABareAmpersand() {
        load(Map.of(file("fund.xls", """
                <?xml version="1.0"?>
                <ss:Workbook xmlns:ss="urn:schemas-microsoft-com:office:spreadsheet"><ss:Worksheet ss:Name="History"><ss:Table>
                <ss:Row><ss:Cell><ss:Data ss:Type="String">S&P fund</ss:Data></ss:Cell></ss:Row>
                <ss:Row><ss:Cell><ss:Data ss:Type="String">As Of</ss:Data></ss:Cell><ss:Cell ss:Index="3"><ss:Data ss:Type="String">NAV per Share</ss:Data></ss:Cell></ss:Row>
                <ss:Row><ss:Cell ss:MergeAcross="1"><ss:Data ss:Type="DateTime">2026-06-26T00:00:00.000</ss:Data></ss:Cell><ss:Cell><ss:Data ss:Type="Number">1.205</ss:Data></ss:Cell></ss:Row>
                </ss:Table></ss:Worksheet></ss:Workbook>
                """), OF_A));
        assertThat(export(Kind.PRICES)).containsExactly("2026-06-26,A,1.205,");
    }

    @Test
    void tooManyColumnsAreRefusedWithTheLimit() {
        assertThatThrownBy(() -> load("date" + ",x".repeat(20_000) + "\n"))
                .hasMessageContaining("more than 20,000 columns");
    }

    @Test
    void damagedInputEndsInAResultOrAClearError() {
        Random random = new Random(6);
        List<String> samples = List.of(
                "date,id,close,volume\n2024-01-08,A,\"1,213.5\",10\n2024-01-09,A,11,\n",
                ACTIONS + "2024-01-08,A,rights,0.2,5,1,\n",
                "id;currency;name\nA;USD;\"x\"\n",
                "Titel\n\nDatum;USD;JPY\n26.06.2026;1,1;N/A\n",
                ",02/01/2018,13/01/2018,14/01/2018\n3m,-0.3,-0.4,1\n",
                DECISIONS + "2024-01-08,SRET,successor,x,A,B,\n",
                "date,id,roe,negative_outlook\n2024-01-08,A,5%,true\n",
                "isin,name,weight,rebalance_date\nGB0002869419,Big Yellow,100%,2019-11-04\nTotal,,1,\n",
                "date,pair,rate\n2024-01-08,EURUSD,1.1\n");
        String noise = ",;\t|\"\n\r\0.-/%e9 <'=#é";
        Instruments known = workspace.state().data().instruments();
        int refused = 0;
        for (int trial = 0; trial < 3000; trial++) {
            StringBuilder text = new StringBuilder(samples.get(trial % samples.size()));
            for (int edits = 1 + random.nextInt(5); edits > 0 && !text.isEmpty(); edits--) {
                int at = random.nextInt(text.length());
                text.replace(
                        at,
                        at + random.nextInt(4),
                        String.valueOf(noise.charAt(random.nextInt(noise.length())))
                                .repeat(random.nextInt(3)));
            }
            byte[] content = text.toString()
                    .getBytes(random.nextInt(9) == 0 ? StandardCharsets.UTF_16 : StandardCharsets.ISO_8859_1);
            MarketFiles reader = new MarketFiles(known, Progress.NONE);
            ReadOptions options = List.of(
                            ReadOptions.NONE,
                            OF_A,
                            ReadOptions.NONE.with(Option.KIND, "fx").with(Option.BASE, "EUR"))
                    .get(random.nextInt(3));
            assertThatCode(() -> reader.read("fuzz.csv", content, options))
                    .as(text.toString())
                    .doesNotThrowAnyException();
            assertThat(reader.problems()).as(text.toString()).allMatch(problem -> problem.contains("fuzz.csv"));
            refused += reader.problems().isEmpty() ? 0 : 1;
            Throwable weights = catchThrowable(() -> WeightFile.read("fuzz.csv", content, ReadOptions.NONE));
            if (weights != null) assertThat(weights).as(text.toString()).isInstanceOf(Refusal.class);
        }
        assertThat(refused).isBetween(1, 2999);
    }
}
