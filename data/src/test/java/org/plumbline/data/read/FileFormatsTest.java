package org.plumbline.data.read;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.data.facts.Kind;

/** The ECB's XML, Data License, gzip, and the formats that are refused. */
class FileFormatsTest extends FormatLab {
    private static final String CSV = "date,id,close\n2024-03-04,A,1.5\n";
    private static final String JSON = "[{\"date\":\"2024-03-04\",\"id\":\"B\",\"close\":2.5}]";
    private static final String ECB = """
        <?xml version="1.0"?>
        <g:Envelope xmlns:g="http://www.gesmes.org/xml/2002-08-01" xmlns="http://www.ecb.int/vocabulary/2002-08-01/eurofxref">
        <Cube><Cube time='2024-03-05'>
        <Cube currency='USD' rate='1.085'/>
        </Cube><Cube time='2024-03-04'>
        <Cube currency='USD' rate='1.080'/>
        </Cube></Cube></g:Envelope>
        """;
    private static final String BLOCKS = """
        START SECURITY|A US Equity|PX_LAST|
        A US Equity|04/03/2024|1.205|
        A US Equity|05/03/2024|N.A.|
        END SECURITY|A US Equity|PX_LAST|0|
        START SECURITY|A US Equity|PX_VOLUME|
        A US Equity|04/03/2024|700|
        END SECURITY|A US Equity|PX_VOLUME|0|
        START SECURITY|B US Equity|PX_LAST|
        END SECURITY|B US Equity|PX_LAST|10|
        """;

    @Test
    void theEcbsRatesArePerEuro() {
        read("rates.txt", ECB, "");
        assertThat(export(Kind.FX)).containsExactly("2024-03-04,EUR,USD,1.08", "2024-03-05,EUR,USD,1.085");
    }

    @Test
    void badXmlIsRefusedAtItsLine() {
        refusalOf("e.xml", ECB.replace("1.080", "x")).hasMessageContaining("e.xml, row 6, column rate");
        refusalOf("e.xml", ECB.substring(0, ECB.indexOf("</Cube></Cube>"))).hasMessageContaining("cut short");
    }

    @Test
    void anEntityIsNeverExpanded() {
        String declared = "?><!DOCTYPE e [<!ENTITY r '1.080'>]>";
        refusalOf("e.xml", ECB.replace("1.080", "&r;").replace("?>", declared))
                .hasMessageContaining("its XML cannot be read");
    }

    @Test
    void blocksOfFieldsBecomeOneRowAndAFailedSecurityIsNamed() {
        assertThat(read("r.out", history("DATEFORMAT=ddmmyyyy", BLOCKS), ""))
                .contains("B US Equity PX_LAST (return code 10");
        assertThat(export(Kind.PRICES)).containsExactly("2024-03-04,A US Equity,1.205,700");
    }

    @Test
    void aValueIsPlacedOnItsOwnLine() {
        refusalOf("r.out", history("DATEFORMAT=ddmmyyyy", BLOCKS.replace("700", "x")))
                .hasMessageContaining("row 14, column PX_VOLUME");
    }

    @Test
    void withoutAFormatTheOrderOfDayAndMonthIsNotGuessed() {
        refusalOf("r.out", history("", BLOCKS)).hasMessageContaining("--dates month-first");
    }

    @Test
    void aHorizontalHistoryMayHaveAnotherDelimiter() {
        assertThat(read(
                        "r.out",
                        history("DELIMITER=;\nDATEFORMAT=yyyyddmm", "A US Equity;0;2;20240403;1.205;N.S.;\n"),
                        ""))
                .contains("withheld");
        assertThat(export(Kind.PRICES)).containsExactly("2024-03-04,A US Equity,1.205,");
    }

    @Test
    void getdataIsDatedByItsLastUpdate() {
        read(
                "r.out",
                reply(
                        "getdata",
                        "DELIMITER=,\nDATEFORMAT=mmddyyyy",
                        "NAME\nPX_LAST\nLAST_UPDATE_DT",
                        "\"A US Equity\",0,3,\"A, Inc\",10.5,03/04/2024,\n"),
                "");
        assertThat(export(Kind.PRICES)).containsExactly("2024-03-04,A US Equity,10.5,");
    }

    @Test
    void aReplyThatIsNotWholeIsRefused() {
        String whole = history("DATEFORMAT=ddmmyyyy", BLOCKS);
        refusalOf("r.out", whole.substring(0, whole.indexOf("205"))).hasMessageContaining("is cut short");
        refusalOf("r.out", whole.replace("END SECURITY|A US Equity|PX_LAST|0|", ""))
                .hasMessageContaining("no END SECURITY");
        refusalOf("r.out", history("", "A US Equity|0|2|20240304|1.205|\n")).hasMessageContaining("row 9");
        refusalOf("r.req", history("", "A US Equity\n")).hasMessageContaining("request");
        refusalOf("r.out", reply("getactions", "", "", "")).hasMessageContaining("getactions");
    }

    @Test
    void gzipHoldsAnyFormatAndMayLieInAZip() throws IOException {
        read(file("a.csv.gz", gzip(CSV)), "");
        read(file("all.zip", zip("b.json.gz", gzip(JSON))), "");
        read(file("unnamed", gzip(ECB)), "");
        assertThat(export(Kind.PRICES)).containsExactly("2024-03-04,A,1.5,", "2024-03-04,B,2.5,");
        assertThat(export(Kind.FX)).hasSize(2);
    }

    /** Over two megabytes, so that it is read in two halves. */
    @Test
    void aLargeGzipIsReadWhole() throws IOException {
        StringBuilder rows = new StringBuilder("date,id,close\n");
        for (LocalDate day : weekdays("2020-01-01", 1000)) {
            for (int id = 0; id < 100; id++)
                rows.append(day).append(",SHARE").append(id).append(",100.25\n");
        }
        read(file("market.csv.gz", gzip(rows.toString())), "");
        assertThat(export(Kind.PRICES)).hasSize(100_000);
    }

    @Test
    void aGzipThatIsCutShortIsRefused() throws IOException {
        byte[] whole = gzip(CSV);
        refusalOf(file("a.csv.gz", Arrays.copyOf(whole, whole.length - 5))).hasMessageContaining("cut short");
    }

    @Test
    void aFolderTakesEveryFormatAndNamesJsonThatIsNoTable() throws IOException {
        Path files = Files.createDirectory(folder.resolve("in"));
        file("in/a.csv.gz", gzip(CSV));
        file("in/b.json", JSON);
        file("in/reply.20240305", history("DATEFORMAT=ddmmyyyy", BLOCKS));
        file("in/about.json", "{\"title\":\"Closes\"}");
        file("in/package.json", "{\"resources\":[{\"path\":\"a.csv\",\"format\":\"csv\"}]}");
        file("in/nohup.out", "started");
        assertThat(read(files, ""))
                .contains("about.json was passed over", "package.json was passed over", "nohup.out was passed over");
        assertThat(export(Kind.PRICES)).hasSize(3);
    }

    @ParameterizedTest
    @CsvSource({
        "504152311504,Parquet",
        "4152524f573100,Arrow",
        "894844460d0a,HDF5",
        "53514c69746520666f726d6174203300,SQLite",
        "255044462d,PDF",
        "377abcaf271c,7z",
        "526172211a07,rar",
        "425a6839314159265359,bzip2",
        "fd377a585a00,xz",
        "28b52ffd,zstd",
        "800495,pickle",
        "89504e47,PNG",
        "ffd8ffe0,JPEG"
    })
    void anotherFormatIsNamedWhateverTheFileIsCalled(String start, String format) {
        refusalOf(file("prices.csv", HexFormat.of().parseHex(start))).hasMessageContaining(format);
    }

    @ParameterizedTest
    @CsvSource({"word/document.xml,Word", "xl/workbook.bin,xlsb", "mimetype,ODS"})
    void soIsADocumentThatIsAZip(String entry, String format) throws IOException {
        refusalOf(file("prices.xlsx", zip(entry, new byte[1]))).hasMessageContaining(format);
    }

    @Test
    void soIsMarkup() {
        refusalOf("p.csv", "<!DOCTYPE html><html>Log in</html>").hasMessageContaining("web page");
        refusalOf("p.xml", "<prices><close>1</close></prices>").hasMessageContaining("is XML");
    }

    @ParameterizedTest
    @ValueSource(strings = {"[date],[id],[close]", "<DATE>,<TICKER>,<CLOSE>"})
    void aHeaderInBracketsIsStillAHeader(String header) {
        read("p.csv", header + "\n2024-03-04,A,1.5\n", "");
        assertThat(export(Kind.PRICES)).containsExactly("2024-03-04,A,1.5,");
    }

    @Test
    void pairsAmongSharesAreReadApartAndTheYenByItsSize() {
        String mixed = reply("gethistory", "", "PX_LAST", """
                A|0|1|2024-03-04|10.5|
                JPYEUR Curncy|0|1|2024-03-04|0.6125|
                JPYUSD BGN Curncy|0|1|2024-03-04|0.0066|
                """);
        assertThat(read("r.out", mixed, "")).contains("--sheet rates");
        assertThat(export(Kind.PRICES)).containsExactly("2024-03-04,A,10.5,");
        assertThat(read("r.out", mixed, "sheet rates"))
                .contains("JPYEUR was read as the price of 100 yen", "--sheet prices");
        assertThat(export(Kind.FX)).containsExactly("2024-03-04,JPY,EUR,0.006125", "2024-03-04,JPY,USD,0.0066");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            gethistory; HIST_CRNCY=EUR;      A|0|1|2024-03-04|10.5|;              is in EUR, but A is quoted in USD
            gethistory; HIST_OPTION=average; A|0|1|2024-03-04|10.5|;              holds averages
            gethistory; HIST_PERIOD=d;       KRWEUR Curncy|0|1|2024-03-04|0.069|; Ask for EURKRW Curncy
            getdata;    SECMASTER=yes;       A|0|1|10.5|;                         --fill date=
            """)
    void aReplyThatWouldBeMisreadIsRefused(String program, String setting, String row, String problem) {
        read("i.csv", "id,currency,exchange\nA,USD,XNYS\n", "");
        refusalOf("r.out", reply(program, setting, "PX_LAST", row + "\n")).hasMessageContaining(problem);
    }

    @Test
    void aMonthsVolumeIsNoDays() {
        assertThat(read("r.out", history("HIST_PERIOD=m", "A|0|2|2024-02-29|10.5|900|\n"), ""))
                .contains("HIST_PERIOD");
        assertThat(export(Kind.PRICES)).containsExactly("2024-02-29,A,10.5,");
    }

    /** With one line of settings, its data begins on line 9. */
    private static String history(String settings, String data) {
        return reply("gethistory", settings, "PX_LAST\nPX_VOLUME", data);
    }

    private static String reply(String program, String settings, String fields, String data) {
        return "START-OF-FILE\nPROGRAMNAME=%s\n%s\nSTART-OF-FIELDS\n%s\nEND-OF-FIELDS\nSTART-OF-DATA\n%sEND-OF-DATA\nEND-OF-FILE\n"
                .formatted(program, settings, fields, data);
    }

    private static byte[] gzip(String text) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(bytes)) {
            out.write(text.getBytes(StandardCharsets.UTF_8));
        }
        return bytes.toByteArray();
    }

    private static byte[] zip(String name, byte[] content) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream out = new ZipOutputStream(bytes)) {
            out.putNextEntry(new ZipEntry(name));
            out.write(content);
        }
        return bytes.toByteArray();
    }
}
