package org.plumbline.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plumbline.data.ErrorLog;

/** The fixed commands, columns and exit statuses. The market is the divisor trap: A pays 10 and opens at 90 while B gains 10. */
class CommandsTest {
    @TempDir
    Path folder;

    @BeforeEach
    void market() throws IOException {
        Path data = Files.createDirectory(folder.resolve("market data"));
        Files.writeString(data.resolve("1.csv"), "ID,CURRENCY,COUNTRY,REIT\nA,USD,US,TRUE\nB,USD,US,\n");
        Files.writeString(
                data.resolve("2.csv"),
                "date,id,close\n2012-05-02,A,100\n2012-05-02,B,100\n2012-05-03,A,90\n2012-05-03,B,110\n");
        Files.writeString(data.resolve("3.csv"), "ex_date,id,amount\n2012-05-03,A,10\n");
        Files.writeString(data.resolve("4.csv"), "date,list,id\n2012-04-04,gbs_us,A\n2012-04-04,gbs_us,B\n");
        Files.writeString(data.resolve("5.csv"), "date,id,float_shares\n2012-04-04,A,1\n2012-04-04,B,1\n");
        assertThat(plumbline("import", data.toString()).status()).isZero();
    }

    @Test
    void levelsAreByIndexThenDateWithWarningsOnStandardError() {
        Result result = plumbline("levels", "SFWUSP", "SFWUSG");
        assertThat(result.out())
                .isEqualTo(
                        "date,index,level,back_tested\n2012-05-02,SFWUSG,100.00,true\n2012-05-03,SFWUSG,105.26,true\n2012-05-02,SFWUSP,100.00,true\n2012-05-03,SFWUSP,100.00,true\n");
        assertThat(result.err()).startsWith("warning: ").contains("FWPL");
        assertThat(plumbline("levels", "SFWUSG", "--from", "2012-05-03", "--unrounded", "--set", "base_level=1")
                        .out())
                .endsWith("\n2012-05-03,SFWUSG,1.0526315789,true\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            list                                                 | id,name,currency,return,isin       | SOLTARES,Solactive Target Real Estate Index,GBP,GTR,DE000SLA9UU0
            holdings SFWUSG --date 2012-05-03                    | id,shares,price,fx,weight          | A,1,90,1,0.45
            schedule SOLTARES --from 2019-11-01 --to 2019-11-30  | selection_day,adjustment_day,kind  | 2019-10-28,2019-11-04,full
            calendar XLON --from 2027-12-24 --to 2027-12-31      | date,early_close,projected         | 2027-12-24,true,true
            status SFWUSP                                        | index,date,level,change_bp,state   | SFWUSP,2012-05-03,100.00,0.00,ready
            export dividends --id A                              | ex_date,id,amount                  | 2012-05-03,A,10
            ahead SFWUSG                                         | id,shares,price,fx,weight          | A,1,90,1,0.45
            """)
    void tablesHaveTheirColumns(String command, String header, String firstRow) {
        Result result = plumbline(command.split(" "));
        assertThat(result.status()).isZero();
        assertThat(result.out().lines().toList().get(0)).startsWith(header);
        assertThat(result.out().lines().toList().get(1)).startsWith(firstRow);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            levels SFWUSX                        | 1 | there is no index SFWUSX. Did you mean
            levels SFWUSN                        | 1 | Import a withholding file
            levels SFWUSG --as-of 7              | 1 | there is no import 7
            levels SFWUSG --set strat=2012-05-03 | 1 | Did you mean start?
            holdings SFWUSG --date 2012-05-05    | 1 | not one of its calculation days
            import nowhere.csv                   | 1 | there is no such file
            reconcile SFWUSG                     | 1 | no official levels
            demo                                 | 1 | holds data already
            levels                               | 2 | INDEX
            levels SFWUSG --to 3.5.2012          | 2 | Write it like 2020-03-31
            levles SFWUSG                        | 2 | levels
            open SRET --view nothing             | 2 | there is no view nothing
            """)
    void refusalsArePlain(String command, int status, String message) {
        Result result = plumbline(command.split(" "));
        assertThat(result.status()).isEqualTo(status);
        assertThat(result.err()).startsWith("error: ").contains(message).doesNotContain("\tat ");
        assertThat(result.out()).isEmpty();
    }

    @Test
    void aPublicationIsRestatedAndReproduced() {
        assertThat(plumbline("publish", "SFWUSG", "--to", "2012-05-03", "--by", "tester")
                        .status())
                .isZero();
        assertThat(plumbline("restatements", "SFWUSG").status()).isZero();
        plumbline("correct", "prices", "date=2012-05-03", "id=B", "close=119", "--reason", "Vendor notice");
        Result restated = plumbline("restatements", "SFWUSG");
        assertThat(restated.status()).isEqualTo(1);
        assertThat(restated.out())
                .startsWith("date,published,recalculated,difference_bp")
                .contains("\n2012-05-03,105.26,110.00,450.31,");
        assertThat(plumbline("levels", "SFWUSG", "--as-of", "1").out())
                .isEqualTo(plumbline("levels", "SFWUSG", "--publication", "1").out())
                .endsWith("105.26,true\n");
    }

    @Test
    void anAmendmentIsTriedRecordedShownAnnouncedAndWithdrawn() {
        assertThat(plumbline("amend", "SFWUSG", "--from", "2012-05-03", "--set", "decimals=3")
                        .err())
                .contains("--by and --reason");
        Result tried = plumbline("amend", "SFWUSG", "--from", "2012-05-03", "--set", "decimals=3", "--dry-run");
        assertThat(tried.out()).contains("SFWUSG,2012-05-02,2012-05-03,return,0.052632,0.052632,0.000000");
        assertThat(tried.err()).contains("leaves out SFWUSP, SFWUSN", "Nothing was stored");
        assertThat(plumbline(
                                "amend",
                                "SFWUSG",
                                "--from",
                                "2012-05-03",
                                "--set",
                                "decimals=3",
                                "--set",
                                "launch=2012-05-03",
                                "--by",
                                "Committee",
                                "--reason",
                                "Finer")
                        .err())
                .contains("Amendment 1 of SFWUSG is recorded");
        assertThat(plumbline("levels", "SFWUSG").out()).endsWith("100.00,true\n2012-05-03,SFWUSG,105.263,false\n");
        assertThat(plumbline("show", "SFWUSG").out()).contains("[[amendments]]");
        assertThat(plumbline("show", "SFWUSG", "--date", "2012-05-03").out())
                .contains("\ndecimals = 3")
                .doesNotContain("[[amendments]]");
        assertThat(plumbline("notice", "SFWUSG", "--date", "2012-05-02").out()).contains("decimals = 3 (was 2)");
        assertThat(plumbline("amend", "--withdraw", "1", "--by", "Committee", "--reason", "A slip")
                        .err())
                .contains("is withdrawn");
        assertThat(plumbline("history", "SFWUSG").out()).contains("2012-05-03,withdrawn_amendment,");
    }

    @Test
    void aDayIsHeldAcceptedAndSentOut() {
        plumbline("close", "SFWUSG", "SFWUSP", "--date", "2012-05-02", "--by", "tester");
        Result status = plumbline("status");
        assertThat(status.status()).isEqualTo(1);
        assertThat(status.out()).isEqualTo("""
                index,date,level,change_bp,state,checks,published_to
                SFWUSP,2012-05-03,100.00,0.00,ready,,2012-05-02
                SFWUSG,2012-05-03,105.26,526.00,held,level_move,2012-05-02
                """);
        assertThat(status.err()).contains("warning: SFWUSG, level_move on 2012-05-03: the level moves +5.26%");
        assertThat(plumbline("close", "--date", "2012-05-03", "--by", "tester").status())
                .isEqualTo(1);
        assertThat(plumbline(
                                "close",
                                "SFWUSG",
                                "--date",
                                "2012-05-03",
                                "--by",
                                "tester",
                                "--accept",
                                "SFWUSG",
                                "--reason",
                                "=Seen",
                                "-o",
                                folder.resolve("out").toString())
                        .status())
                .isZero();
        assertThat(folder.resolve("out/levels_2012-05-03.csv")).content().contains(",SFWUSP,", ",USD,105.26,526.00,2,");
        assertThat(plumbline("publications", "SFWUSG", "--checks").out())
                .contains("2,level_move,2012-05-03,", ",tester,'=Seen");
        Result tried = plumbline(
                "correct", "prices", "date=2012-05-03", "id=B", "close=119", "--reason", "Notice", "--dry-run");
        assertThat(tried.err()).contains("warning: 1 published level of SFWUSG would change", "Nothing was stored");
        assertThat(plumbline("controls", "--four-eyes", "on").out())
                .isEqualTo("enforce,four_eyes,backups,administrator\noff,on,off,\n");
    }

    @Test
    void resultsThatCannotBeWrittenAreAFailure() {
        PrintWriter full = new PrintWriter(Writer.nullWriter());
        full.close();
        StringWriter err = new StringWriter();
        assertThat(Plumbline.execute(
                        full,
                        new PrintWriter(err),
                        false,
                        "-w",
                        folder.resolve("workspace").toString(),
                        "levels",
                        "SFWUSG"))
                .isEqualTo(1);
        assertThat(err.toString()).contains("could not be written to standard output");
    }

    @Test
    void theReportOfAPublicationEndsWhereThatDoes() throws IOException {
        plumbline("publish", "SFWUSG", "--to", "2012-05-02", "--by", "tester");
        plumbline(
                "report",
                "SFWUSG",
                "--publication",
                "1",
                "-o",
                folder.resolve("report.xlsx").toString());
        try (org.apache.poi.ss.usermodel.Workbook book = org.apache.poi.ss.usermodel.WorkbookFactory.create(
                folder.resolve("report.xlsx").toFile(), null, true)) {
            org.apache.poi.ss.usermodel.Sheet levels = book.getSheet("Levels");
            assertThat(levels.getRow(levels.getLastRowNum())
                            .getCell(0)
                            .getLocalDateTimeCellValue()
                            .toLocalDate())
                    .isEqualTo("2012-05-02");
        }
    }

    @Test
    void theWindowsInstallerKeepsOutOfTheFolderOfTheDefaultWorkspace() throws IOException {
        assertThat(Files.readString(Path.of("../packaging/windows/plumbline.wxs")))
                .contains("ProgramFiles64Folder")
                .doesNotContain("AppData");
    }

    @Test
    void everyCommandsHelpHasAnExample() {
        Stream.concat(
                        Commands.NAMES.stream(),
                        Stream.of("weights check", "weights approve", "weights reject", "weights history"))
                .forEach(name -> assertThat(
                                plumbline((name + " --help").split(" ")).out())
                        .contains("Example: plumbline ")
                        .contains(name));
    }

    @Test
    void theHelpIsGroupedByTaskAndTheCompletionKnowsEveryCommand() {
        assertThat(plumbline("--help").out())
                .containsSubsequence(
                        "The daily close:", "  close ", "Market data:", "  import ", "Oversight:", "  report ");
        assertThat(plumbline("completion").out())
                .contains(Commands.NAMES.stream()
                        .map(name -> "function _picocli_plumbline_" + name + "(")
                        .toList())
                .contains("--accept");
    }

    @Test
    void aValueMayBeSpeltLikeACommand() {
        assertThat(plumbline("holiday", "add", "XLON", "2027-06-07", "--reason", "check")
                        .status())
                .isZero();
        StringWriter out = new StringWriter();
        Plumbline.execute(new PrintWriter(out), new PrintWriter(out), false, "-w", "demo", "levels", "--help");
        assertThat(out.toString()).startsWith("Usage: plumbline levels");
    }

    @Test
    void theVersionIsThatOfTheBuild() throws IOException {
        assertThat(Files.readString(Path.of("pom.xml")))
                .contains("<version>" + plumbline("--version").out().strip().replace("Plumbline ", "") + "</version>");
    }

    @Test
    void anUnexpectedErrorGoesToTheLogAndTheUserIsToldWhere() {
        assertThat(ErrorLog.record(folder, new IllegalStateException("inner detail")))
                .contains(folder.resolve("plumbline.log").toString())
                .doesNotContain("inner detail");
        assertThat(folder.resolve("plumbline.log")).content().contains("inner detail");
    }

    @ParameterizedTest
    @CsvSource({"de, DE, Pacific/Kiritimati", "tr, TR, America/Los_Angeles"})
    void resultsAreTheSameInAnyLocaleAndTimeZoneAndWithAccentsInPaths(String language, String country, String zone)
            throws IOException, InterruptedException {
        Path elsewhere = folder.resolve("Société générale").resolve("çalışma alanı");
        for (List<String> command : List.of(
                List.of("import", folder.resolve("market data").toString()),
                List.of("explain", "sfwusg", "--date", "2012-05-03"),
                List.of("export", "INSTRUMENTS"))) {
            List<String> line = new ArrayList<>(List.of(
                    Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                    "-XX:TieredStopAtLevel=1",
                    "-Duser.language=" + language,
                    "-Duser.country=" + country,
                    "-Duser.timezone=" + zone,
                    "-cp",
                    System.getProperty("java.class.path"),
                    Main.class.getName(),
                    "-w",
                    elsewhere.toString()));
            line.addAll(command);
            Process child = new ProcessBuilder(line)
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
            String out = new String(child.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            assertThat(child.waitFor()).isZero();
            if (!command.get(0).equals("import"))
                assertThat(out)
                        .isEqualTo(plumbline(command.toArray(String[]::new)).out());
        }
    }

    private Result plumbline(String... arguments) {
        return Result.of(folder.resolve("workspace"), arguments);
    }
}
