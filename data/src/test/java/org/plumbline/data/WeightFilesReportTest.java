package org.plumbline.data;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.plumbline.data.close.Board;
import org.plumbline.data.internal.weights.ReviewRecord;
import org.plumbline.data.internal.weights.ReviewRequest;
import org.plumbline.data.internal.weights.Reviews;
import org.plumbline.data.report.Pack;
import org.plumbline.data.store.Submission;
import org.plumbline.model.Progress;

/** Two files are approved for BASKET's rebalance, one after the other, and the second is then withdrawn. */
class WeightFilesReportTest extends Workbooks {
    private static final LocalDate DAY = LocalDate.of(2024, 2, 1);

    @BeforeEach
    void approveTwiceAndWithdraw() {
        defineBasket();
        Reviews reviews = workspace.weights().reviews();
        for (String weights : List.of("A,0.52\nB,0.48", "A,0.53\nB,0.47")) {
            byte[] content = ("id,weight\n" + weights).getBytes(StandardCharsets.UTF_8);
            reviews.approve(
                    reviews.review(ReviewRequest.of("BASKET", "w.csv", content).withRebalanceDay(DAY)), "Ann", "Seen");
        }
        reviews.withdraw("BASKET", DAY, "Bob", "Meant for March", Impact.NONE);
    }

    @Test
    void noApprovalInTheReportReadsAsIfItStillCounted() throws IOException {
        try (Workbook book = report("BASKET", null)) {
            assertThat(rows(book.getSheet("Weight submissions")))
                    .filteredOn(row -> row.contains("| w.csv |"))
                    .satisfiesExactly(
                            first -> assertThat(first).contains("Approved, then superseded", "Column B"),
                            second ->
                                    assertThat(second).contains("Approved, then withdrawn", "by Bob: Meant for March"));
            assertThat(String.join("\n", rows(book.getSheetAt(0))))
                    .contains("was withdrawn.\nReason: Meant for March", "the default weights applied");
        }
    }

    @Test
    void theCommitteeHearsOfTheWithdrawal() throws IOException {
        Board.Question question = new Board.Question(List.of("BASKET"), DAY, "closer", Map.of());
        Board board = workspace.dailyClose().board(workspace.state(), question, standing -> {}, Progress.NONE);
        workspace.dailyClose().close(board, Set.of("BASKET"), "Seen", Progress.NONE);
        Path file = folder.resolve("pack.xlsx");
        new Pack(workspace, workspace.state(), DAY, DAY.plusDays(1)).write(file, Progress.NONE);
        try (Workbook book = new XSSFWorkbook(new ByteArrayInputStream(Files.readAllBytes(file)))) {
            List<String> all = new ArrayList<>();
            for (Sheet sheet : book) all.addAll(rows(sheet));
            assertThat(all)
                    .anySatisfy(row ->
                            assertThat(row).contains("The approval of w.csv was withdrawn.", "Meant for March", "Bob"));
        }
    }

    @Test
    void aBackupKeepsTheWithdrawalAndWhatEachReviewSaw() {
        Submission second = workspace.state().submissions("BASKET").get(1);
        ReviewRecord before = workspace.weights().reviews().record(second);
        workspace.backup(folder.resolve("backup.zip"), Progress.NONE);
        try (Workspace restored = Workspace.open(folder.resolve("restored"), Clock.systemUTC())) {
            restored.restore(folder.resolve("backup.zip"), Progress.NONE);
            assertThat(restored.verify(Progress.NONE)).isEmpty();
            assertThat(restored.state().approvalsInForce("BASKET")).isEmpty();
            assertThat(restored.weights().reviews().record(second)).isEqualTo(before);
        }
    }
}
