package org.plumbline.data.close;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.FillPatternType;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.plumbline.data.Importer;
import org.plumbline.data.facts.Kind;
import org.plumbline.data.facts.SeriesKey;
import org.plumbline.data.read.ReadOptions;
import org.plumbline.data.report.internal.CloseCounts;
import org.plumbline.data.report.internal.DayCounts;
import org.plumbline.data.report.internal.IndexRecord;
import org.plumbline.data.report.internal.PackContents;
import org.plumbline.model.Progress;

/** The pack's figures for each index, and its first page. PAIR's level is the mean of A's close and B's. */
class PackRecordTest extends Closing {
    private static final String THURSDAY = "2024-01-11";
    private static final String FRIDAY = "2024-01-12";

    @BeforeEach
    void publish() {
        publishPair();
    }

    @Test
    void eachWayOfBeingHeldCountsOnce() {
        badWeek();
        IndexRecord pair = contents(null, null).records().get(0);
        // Held are Tuesday (overridden), Wednesday (corrected), Thursday (late) and the next Monday (unpublished).
        assertThat(pair.days()).isEqualTo(new DayCounts(6, 5, 4, 1, 0));
        assertThat(pair.closes()).isEqualTo(new CloseCounts(10, 1, 1));
        assertThat(pair.behind()).isEqualTo(1);
        assertThat(pair.reconciled()).isEmpty();
        IndexRecord twoDays = contents(WEDNESDAY, THURSDAY).records().get(0);
        assertThat(twoDays.days()).isEqualTo(new DayCounts(2, 2, 2, 0, 0));
        assertThat(twoDays.closes()).isEqualTo(new CloseCounts(4, 0, 0));
        assertThat(twoDays.behind()).isZero();
    }

    @Test
    void performanceIsOfThePublishedLevelsAndWhatIsBehindIsNotRanked() {
        badWeek();
        // Published: 100, 101, 102, 103 and 101. The next Monday's 125 has not gone out.
        PackContents all = contents(null, null);
        assertThat(all.records().get(0).path().lastLevel()).isEqualTo(101);
        assertThat(all.records().get(0).path().totalReturn()).isCloseTo(0.01, within(1e-12));
        assertThat(all.records().get(0).path().largestFall()).isCloseTo(-2 / 103.0, within(1e-12));
        assertThat(all.ranking()).isEmpty();
        assertThat(contents(WEDNESDAY, THURSDAY).ranking().get(0).path().totalReturn())
                .isCloseTo(2 / 101.0, within(1e-12));
    }

    @Test
    void aCloseThatCameAfterItsLevelWentOutWasStillCarried() {
        load(closes("A", TUESDAY, 102));
        accept(board(TUESDAY, "Ann"), "PAIR");
        load(closes("B", TUESDAY, 104));
        // A correction of a close that was in time carries nothing.
        correct("Bob", TUESDAY, "A", "103");
        IndexRecord pair = contents(null, null).records().get(0);
        assertThat(pair.closes()).isEqualTo(new CloseCounts(4, 1, 0));
        assertThat(pair.path().lastLevel()).isEqualTo(101);
        accept(board(TUESDAY, "Ann"), "PAIR");
        IndexRecord restated = contents(null, null).records().get(0);
        assertThat(restated.closes()).isEqualTo(new CloseCounts(4, 1, 0));
        assertThat(restated.path().lastLevel()).isEqualTo(103.5);
    }

    @Test
    void aCloseThatWasWithdrawnAfterItsLevelWentOutWasNotCarried() {
        load(closes("A", TUESDAY, 102), closes("B", TUESDAY, 104));
        close(TUESDAY);
        workspace.withdraw(new SeriesKey(Kind.PRICES, "B", SeriesKey.CLOSE), LocalDate.parse(TUESDAY), "Wrong");
        assertThat(contents(null, null).records().get(0).closes()).isEqualTo(new CloseCounts(4, 0, 0));
    }

    @Test
    void aRestatementOfAnEarlierPeriodCountsInThePeriodThatMadeIt() {
        load(closes("A", TUESDAY, 102), closes("B", TUESDAY, 101));
        close(TUESDAY, "PAIR");
        correct("Bob", TUESDAY, "A", "103");
        load(closes("A", WEDNESDAY, 104), closes("B", WEDNESDAY, 102));
        accept(board(WEDNESDAY, "Ann"), "PAIR");
        assertThat(contents(WEDNESDAY, null).records().get(0).days()).isEqualTo(new DayCounts(1, 1, 0, 0, 1));
    }

    @Test
    void itWasLastReconciledOnTheLastPublishedDayWithAnOfficialLevel() {
        load(closes("A", TUESDAY, 102, 104), closes("B", TUESDAY, 101, 102));
        close(TUESDAY, "PAIR");
        load("date,index,level\n" + MONDAY + ",PAIR,100\n" + TUESDAY + ",PAIR,101.7\n" + WEDNESDAY + ",PAIR,103\n");
        IndexRecord pair = contents(null, null).records().get(0);
        assertThat(pair.reconciled()).contains(LocalDate.parse(TUESDAY));
        assertThat(pair.hasBreak()).isTrue();
        IndexRecord monday = contents(null, MONDAY).records().get(0);
        assertThat(monday.reconciled()).contains(LocalDate.parse(MONDAY));
        assertThat(monday.hasBreak()).isFalse();
    }

    @Test
    void anIndexWithNoPublishedDayInThePeriodKeepsItsRow() throws IOException {
        load(closes("A", TUESDAY, 102, 104), closes("B", TUESDAY, 101, 102));
        assertThat(contents(WEDNESDAY, null).records().get(0).days()).isEqualTo(new DayCounts(1, 0, 1, 0, 0));
        assertThat(texts(pack(WEDNESDAY, null).getSheet("Summary")))
                .contains("PAIR was not published for 2 days, and there was no other exception.");
    }

    @Test
    void aCleanPeriodSaysSoWithoutColourThoughItReachesBeyondTheData() throws IOException {
        load(closes("A", TUESDAY, 102), closes("B", TUESDAY, 101));
        close(TUESDAY, "PAIR");
        Sheet summary = pack(TUESDAY, "2026-12-31").getSheet("Summary");
        assertThat(texts(summary))
                .contains(
                        "2024-01-09 to 2024-01-09, the last close, for 1 published index",
                        "Every level that was due has been published, and there was no exception.",
                        "Administrator: not named in this workspace. Produced on 2026-12-01.");
        assertThat(tinted(summary)).isEmpty();
        assertThat(texts(pack("2024-04-01", "2024-06-28").getSheet("Summary")))
                .contains(
                        "The period has no closes, 1 matter is still open (closes stop early), and there was no other exception.");
    }

    @Test
    void onlyWhatIsWrongIsTintedAndNotBeingPublishedComesFirst() throws IOException {
        badWeek();
        Workbook book = pack(null, null);
        // Published, held, overridden and carried.
        assertThat(tinted(book.getSheet("Summary"))).containsExactly(5.0, 4.0, 1.0, 1.0);
        assertThat(book.getSheet("Exceptions").getRow(4).getCell(0)).hasToString("Not published");
    }

    @Test
    void whatIsTooMuchForTheFirstPageIsCountedThereAndFollowsInFull() throws IOException {
        for (int number = 1; number <= 40; number++) {
            workspace.holds().put(List.of("PAIR"), "Ann", "Doubt number " + number);
            workspace.holds().release(List.of("PAIR"), "Ann", "Cleared");
        }
        Workbook book = pack(null, null);
        assertThat(texts(book.getSheet("Summary"))).contains("Held by hand", "40 cases. 2026-12-01.");
        assertThat(book.getSheet("Summary").getRowBreaks()).isEmpty();
        assertThat(texts(book.getSheet("Exceptions")).stream().filter(text -> text.startsWith("Doubt number")))
                .hasSize(40);
        assertThat(book.getPrintArea(book.getSheetIndex("Exceptions"))).isNull();
    }

    @Test
    void ofManyIndicesTheFirstPageHasTheWorstAndTheSumOfTheRest() throws IOException {
        String[] copies =
                IntStream.rangeClosed(1, 9).mapToObj(number -> "ONLY" + number).toArray(String[]::new);
        for (String id : copies)
            workspace.define(id + ".toml", """
                    id = "%s"
                    formula = "divisor"
                    currency = "USD"
                    return = "gross"
                    start = 2024-01-08
                    weighting = "fixed"
                    components.C.weight = 1.0
                    """.formatted(id) + (id.equals("ONLY9") ? "end = 2024-01-09\n" : ""));
        load(closes("A", TUESDAY, 102, 103), closes("B", TUESDAY, 101, 102), closes("C", TUESDAY, 101, 102));
        close(TUESDAY, copies);
        close(WEDNESDAY, copies);
        Workbook book = pack(null, null);
        assertThat(texts(book.getSheet("Summary")))
                // Eight have three days each, and the one that ended has two.
                .containsSubsequence(
                        "PAIR: not published for 2 days",
                        "The other 9 together. Each has its row on the sheet Publication.",
                        "26.0",
                        "26.0");
        assertThat(texts(book.getSheet("Publication"))).contains("ONLY1", "ONLY8", "ONLY9: ended");
        assertThat(contents(null, null).ranking()).hasSize(8);
        assertThat(contents(WEDNESDAY, WEDNESDAY).records())
                .extracting(IndexRecord::id)
                .doesNotContain("ONLY9");
    }

    private void badWeek() {
        load(closes("A", TUESDAY, 102));
        accept(board(TUESDAY, "Ann"), "PAIR");
        load(closes("A", WEDNESDAY, 1030), closes("B", WEDNESDAY, 101));
        correct("Bob", WEDNESDAY, "A", "103");
        close(WEDNESDAY, "PAIR");
        load(closes("A", THURSDAY, 104, 102), closes("B", THURSDAY, 102, 100));
        Importer importer = workspace.importer("feed");
        Path theirs = file("theirs.csv", closes("A", FRIDAY, 102));
        importer.store(
                importer.secondSource(Map.of(theirs, ReadOptions.NONE), false, Progress.NONE), "", Progress.NONE);
        close(FRIDAY, "PAIR");
        load(closes("A", "2024-01-15", 149), closes("B", "2024-01-15", 101));
    }

    private PackContents contents(String from, String to) {
        return new PackContents(workspace, workspace.state(), date(from), date(to), Progress.NONE);
    }

    private Workbook pack(String from, String to) throws IOException {
        Path file = folder.resolve("pack.xlsx");
        workspace.pack(date(from), date(to)).write(file, Progress.NONE);
        try (InputStream in = Files.newInputStream(file)) {
            return new XSSFWorkbook(in);
        }
    }

    private static LocalDate date(String text) {
        return text == null ? null : LocalDate.parse(text);
    }

    private static List<String> texts(Sheet sheet) {
        List<String> texts = new ArrayList<>();
        for (Row row : sheet) row.forEach(cell -> texts.add(cell.toString()));
        return texts;
    }

    private static List<Double> tinted(Sheet sheet) {
        List<Double> figures = new ArrayList<>();
        for (Row row : sheet)
            for (Cell cell : row)
                if (cell.getCellType() == CellType.NUMERIC
                        && cell.getCellStyle().getFillPattern() != FillPatternType.NO_FILL)
                    figures.add(cell.getNumericCellValue());
        return figures;
    }
}
