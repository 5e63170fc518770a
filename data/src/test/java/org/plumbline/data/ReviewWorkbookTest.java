package org.plumbline.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.plumbline.data.Workbooks.rows;

import java.io.ByteArrayInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.plumbline.data.internal.weights.ReviewRecord;
import org.plumbline.data.internal.weights.ReviewRecord.Remark;
import org.plumbline.data.internal.weights.ReviewRecord.Sequel;
import org.plumbline.data.internal.weights.ReviewRecord.Verdict;
import org.plumbline.data.report.internal.ReviewWorkbook;
import org.plumbline.model.review.internal.DayOutcome;
import org.plumbline.model.review.internal.FileOrigin;
import org.plumbline.model.review.internal.LimitTest;
import org.plumbline.model.review.internal.LimitTest.Outcome;
import org.plumbline.model.review.internal.Trade;

class ReviewWorkbookTest {
    private static final LocalDate JULY = LocalDate.of(2026, 7, 1);
    private static final String HASH = "0123456789abcdef".repeat(4);
    private static final Instant NOON = Instant.parse("2026-06-25T12:00:00Z");
    private static final Verdict APPROVAL = new Verdict(true, "Ann", NOON, "Confirmed by telephone", 17);
    private static final Remark WARNING = new Remark(false, "The turnover is above 25%.");
    private static final Remark ERROR = new Remark(true, "Row 4: Alder has 50%, above the cap of 45%.");
    private static final List<LimitTest> LIMITS = List.of(
            new LimitTest("Largest weight", "at most 55%", "50.00%, Alder", Outcome.PASS),
            new LimitTest("Turnover", "at most 25%", "40.00%", Outcome.WARNING),
            new LimitTest("Traded value", "at least 1,000,000", "No volumes are known", Outcome.NOT_TESTED));
    private static final List<Trade> TRADES = List.of(
            new Trade("A", "Alder", 0.4, 0.5),
            new Trade("B", "Birch", 0.3, 0),
            new Trade("C", "Cedar", 0, 0.2),
            new Trade("D", "Damson", 0, 0.1),
            new Trade("E", "Elm", 0.3, 0.2));

    @TempDir
    Path folder;

    private String file = "july.eml";
    private FileOrigin origin = new FileOrigin("weights.xlsx", "Final", "Revised weight", "D");
    private List<DayOutcome> days = List.of(day(JULY, TRADES));
    private List<Remark> findings = List.of(WARNING);
    private Map<String, String> matches = Map.of("Cedar Hldgs", "C");
    private Optional<Verdict> verdict = Optional.of(APPROVAL);
    private List<Sequel> sequels = List.of();

    @Test
    void theFirstPageSaysWhatWasReadWhatWasFoundAndWhoDecided() throws Exception {
        try (Workbook book = written()) {
            assertThat(book).extracting(Sheet::getSheetName).containsExactly("Review", "Trades");
            assertThat(rows(book.getSheet("Review")))
                    .containsSubsequence(
                            "Record of a weight review: TREES, 2026-07-01",
                            "APPROVED despite 1 warning",
                            "Approved by | Ann",
                            "On | 2026-06-25 at 12:00 UTC, as entry 17 of the audit trail",
                            "Reason | Confirmed by telephone",
                            "Index | Tree Index (TREES)",
                            "Selection day | 2026-06-24",
                            "Trades | 2 entrants, 1 leaver, 1 raised, 1 lowered, 0 unchanged, from the current weights",
                            "Turnover, one-way | 40.00%",
                            "Estimated cost | 8.00 basis points of the level",
                            "File | july.eml",
                            "SHA-256 | " + HASH,
                            "Received | 2026-06-23",
                            "Attachment | weights.xlsx",
                            "Sheet | Final",
                            "Column of weights | D, headed \"Revised weight\"",
                            "The turnover is above 25%. | Warning",
                            "Largest weight | at most 55% | 50.00%, Alder | Pass",
                            "Traded value | at least 1,000,000 | No volumes are known | Not tested",
                            "Cedar Hldgs | Cedar (C)");
            assertThat(book).allSatisfy(sheet -> {
                assertThat(rows(sheet).get(1)).startsWith("SYNTHETIC DATA");
                assertThat(sheet.getFooter().getLeft()).contains(Product.DISCLAIMER);
            });
        }
    }

    @Test
    void entrantsAndLeaversComeFirstAndTheTradesAddUp() throws Exception {
        try (Workbook book = written()) {
            assertThat(rows(book.getSheet("Trades")))
                    .endsWith(
                            "Trade | Id | Name | Before | In the file | Change",
                            "Entrant | C | Cedar | 0.0000% | 20.0000% | +20.0000%",
                            "Entrant | D | Damson | 0.0000% | 10.0000% | +10.0000%",
                            "2 entrants | 0.0000% | 30.0000% | +30.0000%",
                            "Leaver | B | Birch | 30.0000% | 0.0000% | -30.0000%",
                            "Raised | A | Alder | 40.0000% | 50.0000% | +10.0000%",
                            "Lowered | E | Elm | 30.0000% | 20.0000% | -10.0000%",
                            "Total of 5 instruments | 100.0000% | 100.0000% | 0.0000%");
        }
    }

    @Test
    void withoutAVerdictItSaysWhetherTheFileCouldBeApproved() throws Exception {
        verdict = Optional.empty();
        assertEveryPageSays("No verdict yet. It can be approved with a reason: 1 warning.");
        findings = List.of();
        assertEveryPageSays("No verdict yet. It can be approved: no findings.");
        findings = List.of(WARNING, ERROR);
        assertEveryPageSays("No verdict yet. It cannot be approved: 1 error and 1 warning.");
        verdict = Optional.of(new Verdict(false, "Ann", NOON, "Above the cap", 17));
        assertEveryPageSays("REJECTED");
    }

    @Test
    void aWithdrawalOrASupersessionHeadsEveryPage() throws Exception {
        sequels = List.of(new Sequel(JULY, true, "Bob", NOON.plusSeconds(86_400), "Sent in error"));
        assertEveryPageSays("WITHDRAWN: this approval is no longer in force.");
        try (Workbook book = written()) {
            assertThat(rows(book.getSheet("Review")))
                    .containsSubsequence(
                            "Withdrawn for 2026-07-01 | Bob\n2026-06-26 at 12:00 UTC | Sent in error",
                            "Approved by | Ann");
        }
        sequels = List.of(new Sequel(JULY, false, "Bob", NOON.plusSeconds(86_400), "july-2.csv was approved"));
        assertEveryPageSays("SUPERSEDED: this approval is no longer in force.");
    }

    @Test
    void aFileOfManyRebalancesSaysHowEachStands() throws Exception {
        days = IntStream.range(0, 24)
                .mapToObj(month -> day(JULY.plusMonths(month), TRADES))
                .toList();
        sequels = List.of(new Sequel(JULY.plusMonths(1), true, "Bob", NOON, "Sent in error"));
        assertEveryPageSays("IN PART WITHDRAWN: this approval is no longer in force for 2026-08-01.");
        try (Workbook book = written()) {
            assertThat(rows(book.getSheet("Rebalances")))
                    .contains(
                            "2026-07-01 | 2026-06-24 | In force | The current weights | 2 | 1 | 40.00% | 8.00",
                            "2026-08-01 | 2026-07-25 | Withdrawn | The current weights | 2 | 1 | 40.00% | 8.00");
            // Three limits on each of 24 days.
            assertThat(rows(book.getSheet("Review")))
                    .contains("72 tests: 24 passed, 24 with a warning, 24 not made. See the sheet Limits.");
            assertThat(rows(book.getSheet("Limits")))
                    .contains("2028-06-01 | Turnover | at most 25% | 40.00% | Warning");
            assertThat(rows(book.getSheet("Trades")))
                    .filteredOn(row -> row.contains("Total of 5"))
                    .hasSize(24);
        }
    }

    @Test
    void anUnreadableFileClaimsNothing() throws Exception {
        verdict = Optional.empty();
        origin = FileOrigin.UNKNOWN;
        matches = Map.of();
        days = List.of(new DayOutcome(null, null, "", Double.NaN, Double.NaN, List.of(), List.of()));
        findings = List.of(new Remark(true, "july.eml has no attachment."));
        try (Workbook book = written()) {
            assertThat(book).hasSize(1);
            assertThat(rows(book.getSheet("Review")))
                    .contains(
                            "Rebalance day | Not given",
                            "Column of weights | None was read",
                            "None was tested.",
                            "july.eml has no attachment. | Error")
                    .noneMatch(row -> row.contains("NaN") || row.contains("null"));
        }
    }

    @Test
    void aVerdictOfAnOlderVersionListsItsWeightsAndInventsNoTrades() throws Exception {
        origin = FileOrigin.UNKNOWN;
        matches = Map.of();
        List<Trade> weights =
                List.of(new Trade("A", "Alder", Double.NaN, 0.6), new Trade("B", "Birch", Double.NaN, 0.4));
        days = List.of(new DayOutcome(JULY, null, "", Double.NaN, Double.NaN, List.of(), weights));
        try (Workbook book = written()) {
            assertThat(rows(book.getSheet("Review")))
                    .contains("Column of weights | Not on record", "No test of a limit is on record with this verdict.")
                    .noneMatch(row -> row.contains("lowered"));
            assertThat(rows(book.getSheet("Trades")))
                    .endsWith(
                            "Id | Name | In the file",
                            "A | Alder | 60.0000%",
                            "B | Birch | 40.0000%",
                            "Total of 2 instruments | 100.0000%");
        }
    }

    @Test
    void longListsGetTheirOwnSheetsAndNoTextIsLost() throws Exception {
        String essay = "The weight of a company with a long name is far above what the guideline allows. ".repeat(60);
        days = List.of(day(
                JULY,
                IntStream.range(0, 500)
                        .mapToObj(number -> new Trade(
                                "GB00B" + (1_000_000 + number),
                                "WOODLAND & MEADOW ".repeat(1 + number % 7 / 6 * 3) + number,
                                0.002,
                                0.002))
                        .toList()));
        findings = Stream.concat(Stream.generate(() -> WARNING).limit(40), Stream.of(new Remark(true, essay)))
                .toList();
        verdict = Optional.empty();
        try (Workbook book = written()) {
            assertThat(rows(book.getSheet("Review"))).contains("1 error and 40 warnings. See the sheet Findings.");
            Sheet sheet = book.getSheet("Findings");
            StringBuilder text = new StringBuilder();
            for (int row = sheet.getRepeatingRows().getLastRow() + 1; row <= sheet.getLastRowNum(); row++)
                text.append(sheet.getRow(row).getCell(0).getStringCellValue());
            assertThat(text.toString()).isEqualTo(essay + WARNING.text().repeat(40));
            assertThat(rows(book.getSheet("Trades")))
                    .endsWith("Total of 500 instruments | 100.0000% | 100.0000% | 0.0000%");
            assertThat(book)
                    .allSatisfy(each -> assertThat(book.getPrintArea(book.getSheetIndex(each)))
                            .isNull());
        }
    }

    @Test
    void whatPeopleWroteStaysText() throws Exception {
        file = "=1+1.csv";
        matches = Map.of("@SUM(A1)", "C");
        verdict = Optional.of(new Verdict(true, "-Ann", NOON, "=HYPERLINK(\"x\")\nand a second line", 17));
        try (Workbook book = written()) {
            List<Cell> cells = new ArrayList<>();
            book.forEach(sheet -> sheet.forEach(row -> row.forEach(cells::add)));
            assertThat(cells).noneMatch(cell -> cell.getCellType() == CellType.FORMULA);
            assertThat(cells)
                    .filteredOn(cell -> cell.toString().matches("(?s)[=@].*|-Ann"))
                    .hasSize(4)
                    .allMatch(cell -> cell.getCellStyle().getQuotePrefixed());
            // Two lines of 10 points need more than 24.
            assertThat(cells)
                    .filteredOn(cell -> cell.toString().contains("second line"))
                    .singleElement()
                    .matches(cell -> cell.getRow().getHeightInPoints() > 24);
        }
    }

    @Test
    void aFileThatIsOpenOrWronglyNamedIsLeftAlone() throws Exception {
        Path old = Files.writeString(folder.resolve("old.xlsx"), "earlier");
        Files.writeString(folder.resolve("~$old.xlsx"), "");
        assertThatThrownBy(() -> ReviewWorkbook.write(record(), old)).hasMessageContaining("is open in Excel");
        assertThat(old).hasContent("earlier");
        assertThatThrownBy(() -> ReviewWorkbook.write(record(), folder.resolve("record.csv")))
                .hasMessageContaining("does not end in .xlsx");
        assertThat(folder.resolve("record.csv")).doesNotExist();
    }

    /** Buying 10%, 20% and 10% is a turnover of 40%. At 0.1% each way it costs 8 basis points. */
    private static DayOutcome day(LocalDate date, List<Trade> trades) {
        return new DayOutcome(date, date.minusDays(7), "the current weights", 0.4, 0.0008, LIMITS, trades);
    }

    private ReviewRecord record() {
        return new ReviewRecord(
                "TREES",
                "Tree Index",
                file,
                HASH,
                origin,
                LocalDate.of(2026, 6, 23),
                days,
                findings,
                List.of("read column C, and passed over column B."),
                matches,
                verdict,
                sequels,
                List.of(),
                true);
    }

    private Workbook written() throws Exception {
        Path target = folder.resolve("record.xlsx");
        ReviewWorkbook.write(record(), target);
        WorkbookValidityTest.assertValid(target);
        return new XSSFWorkbook(new ByteArrayInputStream(Files.readAllBytes(target)));
    }

    private void assertEveryPageSays(String headline) throws Exception {
        try (Workbook book = written()) {
            assertThat(book).allSatisfy(sheet -> {
                assertThat(rows(sheet).get(2)).isEqualTo(headline);
                assertThat(sheet.getRepeatingRows().containsRow(2)).isTrue();
            });
        }
    }
}
