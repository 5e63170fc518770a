package org.plumbline.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.plumbline.model.Days;

/** Real processes with a small heap, on files that once filled it or were called damaged. */
class LargeFilesTest {
    @TempDir
    Path folder;

    private Process start(String... arguments) throws IOException {
        List<String> line = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx512m",
                "-XX:+UseSerialGC",
                "-Djava.io.tmpdir=" + Files.createDirectories(folder.resolve("temporary")),
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "-w",
                folder.resolve("workspace").toString()));
        line.addAll(List.of(arguments));
        return new ProcessBuilder(line)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
    }

    private String run(int status, String... arguments) throws IOException, InterruptedException {
        Process child = start(arguments);
        String said = new String(child.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(child.waitFor()).as(said).isEqualTo(status);
        assertThat(said).doesNotContain("plumbline.log");
        return said;
    }

    /** Each entry is its opening, a row for each number, and its closing. */
    private void zip(
            String name,
            Map<String, String> small,
            String entry,
            String opening,
            int rows,
            IntFunction<String> row,
            String closing)
            throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(folder.resolve(name)));
                Writer text = new BufferedWriter(new OutputStreamWriter(zip, StandardCharsets.UTF_8))) {
            zip.setLevel(Deflater.BEST_SPEED);
            for (Map.Entry<String, String> part : small.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                text.append(part.getValue()).flush();
            }
            zip.putNextEntry(new ZipEntry(entry));
            text.write(opening);
            for (int at = 0; at < rows; at++) text.write(row.apply(at));
            text.write(closing);
        }
    }

    @Test
    void aWorkbookWhoseSheetUnpacksToOverAHundredMegabytesIsRead() throws IOException, InterruptedException {
        String schemas = "http://schemas.openxmlformats.org/";
        String relation = "<Relationships xmlns='" + schemas + "package/2006/relationships'><Relationship Id='a' Type='"
                + schemas + "officeDocument/2006/relationships/%s' Target='%s'/></Relationships>";
        String part =
                "<Override PartName='/xl/%s.xml' ContentType='application/vnd.openxmlformats-officedocument.spreadsheetml.%s+xml'/>";
        IntFunction<String> row =
                at -> Stream.of(at == 0 ? "date,id,close" : Days.text(10_000 + at % 2000) + ",S" + at / 2000 + ",12.5")
                        .flatMap(line -> Arrays.stream(line.split(",")))
                        .map(cell -> "<c t='inlineStr'><is><t xml:space='preserve'>" + cell + "</t></is></c>")
                        .collect(Collectors.joining("", "<row>", "</row>"));
        zip(
                "large.xlsx",
                Map.of(
                        "[Content_Types].xml",
                        "<Types xmlns='" + schemas
                                + "package/2006/content-types'><Default Extension='rels' ContentType='application/vnd.openxmlformats-package.relationships+xml'/>"
                                + part.formatted("workbook", "sheet.main")
                                + part.formatted("worksheets/one", "worksheet") + "</Types>",
                        "_rels/.rels",
                        relation.formatted("officeDocument", "xl/workbook.xml"),
                        "xl/_rels/workbook.xml.rels",
                        relation.formatted("worksheet", "worksheets/one.xml"),
                        "xl/workbook.xml",
                        "<workbook xmlns='" + schemas + "spreadsheetml/2006/main' xmlns:r='" + schemas
                                + "officeDocument/2006/relationships'><sheets><sheet name='One' sheetId='1' r:id='a'/></sheets></workbook>"),
                "xl/worksheets/one.xml",
                "<worksheet><sheetData>",
                520_001,
                row,
                "</sheetData></worksheet>");
        assertThat(run(0, "import", "large.xlsx", "--dry-run")).contains("prices,520000,0,0");
    }

    @Test
    void proseBelowAHeaderIsRefusedWithoutBeingKept() throws IOException, InterruptedException {
        zip(
                "prose.zip",
                Map.of(),
                "prose.csv",
                "date,id,close\n2024-01-08,A,1\n",
                2_000_000,
                at -> "a row of prose,and more of it,and the end\n",
                "");
        assertThat(run(1, "import", "prose.zip")).contains("row 3", "is not a date");
    }

    @Test
    void aZipOfMoreNumbersThanTheMemoryHoldsIsRefused() throws IOException, InterruptedException {
        String rows = "2024-01-08,A,1,1\n".repeat(1000);
        zip("huge.zip", Map.of(), "huge.csv", "date,id,close,volume\n", 36_000, at -> rows, "");
        assertThat(run(1, "import", "huge.zip")).contains("all that the memory holds");
    }

    @Test
    void aBackupWithOneHugeLineIsRefused() throws IOException, InterruptedException {
        String stretch = "s".repeat(1_000_000);
        zip(
                "huge.plumbline",
                Map.of("format.txt", "Plumbline backup, format 1\n"),
                "acknowledgement.txt",
                "",
                600,
                at -> stretch,
                "");
        assertThat(run(1, "restore", "huge.plumbline")).contains("is no Plumbline backup");
    }

    @Test
    void aCellOfApostrophesIsText() throws IOException, InterruptedException {
        Files.writeString(folder.resolve("names.csv"), "id,currency,name\nA,USD," + "'".repeat(30_000) + "x\n");
        run(0, "import", "names.csv");
        assertThat(run(0, "export", "instruments")).contains("," + "'".repeat(30_000) + "x,");
    }

    @Test
    void aTerminatedReportLeavesNoFile() throws IOException, InterruptedException {
        assertThat(Result.of(folder.resolve("workspace"), "demo").status()).isZero();
        Process child = start("report", "SFWDMUG", "--from", "2020-01-01", "-o", "temporary/report.xlsx");
        while (child.isAlive() && !isAmidALongSheet()) TimeUnit.MILLISECONDS.sleep(20);
        child.destroy();
        assertThat(child.waitFor()).isNotZero();
        assertThat(folder.resolve("temporary")).isEmptyDirectory();
    }

    /** Then the report has temporary files, makes no new one for a while, and is far from its end. */
    private boolean isAmidALongSheet() {
        return Arrays.stream(folder.resolve("temporary").toFile().listFiles())
                .anyMatch(file -> file.length() > 1_000_000);
    }
}
