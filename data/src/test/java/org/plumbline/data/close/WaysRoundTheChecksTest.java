package org.plumbline.data.close;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.poi.xssf.extractor.XSSFExcelExtractor;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.plumbline.data.Importer;
import org.plumbline.data.close.internal.Cause;
import org.plumbline.data.close.internal.Causes;
import org.plumbline.data.close.internal.ClosePlan;
import org.plumbline.data.read.ReadOptions;
import org.plumbline.data.report.Report;
import org.plumbline.model.Progress;
import org.plumbline.model.control.internal.SecondOpinion;
import org.plumbline.model.internal.problem.Problem;

/** What seems to release a check, and must not. */
class WaysRoundTheChecksTest extends Closing {
    private static final String JUMP = "date,id,close\n2024-01-09,A,118\n2024-01-09,B,100.5\n";

    @BeforeEach
    void publish() {
        publishPair();
    }

    private void loadAs(String by, boolean second, String name, String content) {
        Importer importer = workspace.importer(by);
        Map<Path, ReadOptions> files = Map.of(file(name, content), ReadOptions.NONE);
        importer.store(
                second ? importer.secondSource(files, false, Progress.NONE) : importer.files(files, Progress.NONE),
                "",
                Progress.NONE);
    }

    @Test
    void aCloseThatWasTakenFromTheSecondSourceIsNotConfirmedByIt() {
        load("date,id,close\n2024-01-09,A,101\n2024-01-09,B,100.5\n");
        loadAs("feed", true, "other.csv", JUMP);
        correct("ann", TUESDAY, "A", "118");

        assertThat(checks(TUESDAY)).isEqualTo("price_move level_move");
    }

    @Test
    void oneFileAsBothSourcesIsToldToWhoeverCloses() {
        load(JUMP);
        loadAs("feed", true, "other.csv", JUMP);

        assertThat(Problem.texts(standing(TUESDAY).grounds().warnings()))
                .singleElement()
                .asString()
                .contains("other.csv", "the very file");
    }

    @Test
    void whoeverImportsTheSecondSourceThatReleasesACheckDoesNotClose() {
        workspace.dailyClose().setPolicy(new Policy(false, true), "boss");
        load(JUMP);
        loadAs("closer", true, "other.csv", "date,id,close\n2024-01-09,A,118\n");

        assertThat(checks(TUESDAY)).isEqualTo("same_person");
        assertThat(board(TUESDAY, "bob").needsAttention()).isFalse();
    }

    @Test
    void aSecondSourceThatReleasesNothingLeavesItsImporterFree() {
        workspace.dailyClose().setPolicy(new Policy(false, true), "boss");
        load(closes("A", TUESDAY, 101), closes("B", TUESDAY, 100.5));
        loadAs("closer", true, "other.csv", "date,id,close\n2024-01-09,A,101.0\n");

        assertThat(checks(TUESDAY)).isEmpty();
    }

    @Test
    void whoeverImportsAHolidayThatExcusesMissingClosesDoesNotClose() {
        workspace.dailyClose().setPolicy(new Policy(false, true), "boss");
        load("id,currency,exchange\nB,USD,XLON\n", closes("A", TUESDAY, 101));
        loadAs("closer", false, "holidays.csv", "date,calendar,session\n2024-01-09,XLON,closed\n");

        assertThat(checks(TUESDAY)).isEqualTo("same_person");
    }

    @Test
    void anOverlayDoesNotGetOutPastAHoldUnderIt() {
        workspace.define("over.toml", """
                id = "OVER"
                formula = "overlay"
                currency = "USD"
                return = "gross"
                start = 2024-01-08
                underlying = "PAIR"
                """);
        close(MONDAY, "OVER");
        load(closes("A", TUESDAY, 101), closes("B", TUESDAY, 100.5));
        workspace.holds().put(List.of("PAIR"), "ann", "A dividend is in doubt");

        Board board = board(TUESDAY, "closer", "OVER");
        List<Cause> causes = Causes.of(board);
        assertThat(ClosePlan.of(
                                board,
                                causes,
                                causes.stream().map(Cause::key).collect(Collectors.toSet()),
                                Set.of("OVER"))
                        .overridden())
                .isEmpty();
        assertThat(accept(board, "OVER").publications()).isEmpty();
        assertThatThrownBy(() ->
                        workspace.dailyClose().publish("OVER", LocalDate.parse(TUESDAY), "bob", "", Progress.NONE))
                .hasMessageContaining("PAIR is on hold");
    }

    @Test
    void aStrayCloseThatSetsTheDayIsNamed() {
        load(closes("A", TUESDAY, 101), closes("B", TUESDAY, 100.5));
        loadAs("feed", false, "typo.csv", "date,id,close\n2024-02-09,C,100\n");

        assertThat(checks(TUESDAY)).isEmpty();
        assertThat(board("2024-02-09", "closer").notes())
                .singleElement()
                .asString()
                .contains("only C (typo.csv, row 2");
    }

    @Test
    void aMissingCrossIsTakenAsTheFixingsThatWeMakeItFrom() {
        load("date,base,quote,rate\n2024-01-08,EUR,USD,1.1\n2024-01-08,EUR,GBP,0.88\n");
        loadAs("feed", true, "other.csv", "date,base,quote,rate\n2024-01-09,EUR,USD,1.11\n2024-01-09,EUR,GBP,0.87\n");

        assertThat(SecondOpinion.usual(workspace.state().market()).toTake(List.of("GBP/USD"), LocalDate.parse(TUESDAY)))
                .extracting(value -> value.id() + " " + value.value())
                .containsExactly("EUR/GBP 0.87", "EUR/USD 1.11");
    }

    @Test
    void aPublishedIndexWhoseStartIsMistypedIntoTheFutureDoesNotVanish() {
        load(closes("A", TUESDAY, 101), closes("B", TUESDAY, 100.5));
        workspace.define(
                "pair.toml", workspace.state().settings("PAIR").toToml().replace("2024-01-08", "2024-10-08"));

        assertThat(standing(TUESDAY).status()).isEqualTo(Standing.Status.FAILED);
    }

    @Test
    void theWorkbookTellsOfAnOverrideAndOfAHold() throws IOException {
        load(JUMP);
        accept(board(TUESDAY, "closer"), "PAIR");
        workspace.holds().put(List.of("PAIR"), "ann", "A dividend is in doubt");

        Path file = folder.resolve("report.xlsx");
        new Report(workspace, workspace.state(), List.of("PAIR"), Map.of(), null, null).write(file, Progress.NONE);
        try (XSSFExcelExtractor book = new XSSFExcelExtractor(new XSSFWorkbook(Files.newInputStream(file)))) {
            assertThat(book.getText())
                    .contains("Held and accepted\n2024-01-09", "Reason: Confirmed", "closer", "It is on hold");
        }
    }
}
