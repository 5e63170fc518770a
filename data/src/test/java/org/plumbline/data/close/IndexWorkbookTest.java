package org.plumbline.data.close;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.plumbline.data.State;
import org.plumbline.data.Workbooks;
import org.plumbline.data.report.Report;
import org.plumbline.model.Progress;

/** What the first sheet of an index's workbook, and of a family's, tells a committee. */
class IndexWorkbookTest extends Closing {
    @Test
    void anOrdinaryPeriodSaysSo() throws IOException {
        publishTuesday();
        assertThat(summary("PAIR")).contains("Every day was published, and no exception is on record.");
    }

    @Test
    void daysNotPublishedComeFirstAndTheReturnIsThePublishedOne() throws IOException {
        publishTuesday();
        load(closes("A", WEDNESDAY, 104), closes("B", WEDNESDAY, 104));
        List<String> summary = summary("PAIR");

        assertThat(summary.subList(2, 4)).containsExactly("Needs attention", "1 exception: not published.");
        // Half of +2% and half of 0%, and not Wednesday's 4%.
        assertThat(summary)
                .contains("PAIR|1.00%|–|–|–|–|–|1.00%", "On 2024-01-10|Calculated 104.00, and not published.")
                .anyMatch(row -> row.startsWith("Published level on 2024-01-09|101.00"));
    }

    @Test
    void anIndexThatWasNeverPublishedSaysSo() throws IOException {
        definePair("divisor");
        load(closes("A", MONDAY, 100, 102), closes("B", MONDAY, 100, 100));
        assertThat(summary("PAIR"))
                .contains("The index has never been published: all its levels are only calculated.")
                .noneMatch(row -> row.contains("Every day was published"));
    }

    @Test
    void nothingIsSaidOfDaysAfterTheLastClose() throws IOException {
        publishTuesday();
        Report report = new Report(
                workspace, workspace.state(), List.of("PAIR"), Map.of(), null, LocalDate.parse("2024-06-28"));
        assertThat(rows(report, "Summary")).contains("Report to the oversight committee, 2024-01-08 to 2024-01-09");
        assertThat(rows(report, "Levels")).last().asString().startsWith(TUESDAY);
    }

    @Test
    void aWhatIfIsNoCorrection() throws IOException {
        publishTuesday();
        assertThat(rows(report(workspace.state(), Map.of("base_level", "50"), "PAIR"), "Summary"))
                .noneMatch(row -> row.contains("not settled"))
                .anyMatch(row -> row.startsWith("Calculated level on 2024-01-09|50.50"));
    }

    @Test
    void aReportOfAnEarlierStateTellsWhatWasDoneSince() throws IOException {
        publishTuesday();
        int lastImport = workspace.state().data().imports().last();
        correct("Bob", TUESDAY, "A", "103");
        State earlier = workspace.stateAfterImport(lastImport);

        assertThat(summary("PAIR")).contains("2 exceptions: correction not settled; input changed.");
        assertThat(rows(report(earlier, Map.of(), "PAIR"), "Summary")).contains("1 exception: input changed.");
    }

    @Test
    void aReplacementCountsInTheTurnoverAndAmongEntrantsAndLeavers() throws IOException {
        load(
                "id,currency,country,exchange\nA,USD,US,XNYS\nB,USD,US,XNYS\nC,USD,US,XNYS\n",
                closes("A", MONDAY, flat(60, 3)),
                closes("B", MONDAY, flat(40, 3)),
                closes("C", MONDAY, flat(20, 3)),
                "date,list,id\n2024-01-05,L,A\n2024-01-05,L,B\n2024-01-10,L,A\n2024-01-10,L,C\n");
        workspace.define("listed.toml", """
                id = "LISTED"
                formula = "divisor"
                currency = "USD"
                return = "price"
                start = 2024-01-08
                weighting = "price"
                selection = { list = "L", follow_list = true }
                """);
        // B goes from 40% to 0, C from 0 to 25%, and A from 60% to 75%: (40 + 25 + 15) / 2.
        assertThat(summary("LISTED"))
                .anyMatch(row -> row.endsWith("Turnover, one-way|40.00%"))
                .anyMatch(row -> row.endsWith("Entrants|1"))
                .anyMatch(row -> row.endsWith("Leavers|1"));
        assertThat(rows(report(workspace.state(), Map.of(), "LISTED"), "Entrants and leavers"))
                .anyMatch(row -> row.startsWith("2024-01-10|B|Leaves|40.00%|0.00%"))
                .anyMatch(row -> row.startsWith("2024-01-10|C|Enters|0.00%|25.00%"));
    }

    @Test
    void aDecrementNamesItsFeeAndStandsBesideItsUnderlying() throws IOException {
        publishTuesday();
        workspace.define("less.toml", """
                id = "LESS"
                formula = "overlay"
                currency = "USD"
                return = "gross"
                start = 2024-01-08
                underlying = "PAIR"
                fee_points = 36.5
                """);
        // One day of 36.5 points a year is 0.1 point.
        assertThat(summary("LESS"))
                .contains(
                        "Rules|An exposure of 100% to PAIR, less a fee of 36.5 index points a year.",
                        "LESS|0.90%|–|–|–|–|–|0.90%",
                        "PAIR|1.00%|–|–|–|–|–|1.00%",
                        "Difference|-0.10%|–|–|–|–|–|-0.10%");
    }

    @Test
    void aVolatilityTargetStandsBesideItsFund() throws IOException {
        loadFund(110, 121, 121, 121, 133.1);
        assertThat(summary("SOLTVS1")).contains("The fund|33.10%|–|–|–|–|–|33.10%");
    }

    @Test
    void aBasketsWeightsAddUpWithARowOfTheirOwn() throws IOException {
        load("id,currency\nA,USD\n", closes("A", MONDAY, 100, 100));
        workspace.define("costly.toml", """
                id = "COSTLY"
                formula = "basket"
                currency = "USD"
                start = 2024-01-08
                fee = 0.18
                weighting = "fixed"
                components.A = { weight = 1 }
                """);
        // A day's fee takes 0.05 point, so the holding is 100 / 99.95 of the level.
        assertThat(rows(report(workspace.state(), Map.of(), "COSTLY"), "Constituents"))
                .last()
                .asString()
                .startsWith("Not held in components|-0.05%|The holdings add up to 100.05%")
                .contains("not out of the holdings (-0.05%)");
    }

    @Test
    void aFamilyHasWhatItSharesOnceAndPublishedReturns() throws IOException {
        publishPair();
        workspace.define("twin.toml", "id = \"TWIN\"\nextends = \"PAIR\"\n");
        load(closes("A", TUESDAY, 1020), closes("B", TUESDAY, 100));
        correct("Bob", TUESDAY, "A", "102");

        assertThat(summary("PAIR", "TWIN"))
                .contains("2 exceptions: not published; input changed.")
                .anyMatch(row -> row.startsWith("Input changed\n2024-01-09|PAIR, TWIN|"))
                .anyMatch(row -> row.matches("PAIR.*2024-01-08\\|100.00\\|0.00%.*Published"))
                .anyMatch(row -> row.matches("TWIN.*2024-01-09\\|101.00\\|1.00%.*Calculated"));
    }

    private void publishTuesday() {
        publishPair();
        load(closes("A", TUESDAY, 102), closes("B", TUESDAY, 100));
        close(TUESDAY, "PAIR");
    }

    private List<String> summary(String... indices) throws IOException {
        return rows(report(workspace.state(), Map.of(), indices), "Summary");
    }

    private Report report(State state, Map<String, String> whatIf, String... indices) {
        return new Report(workspace, state, List.of(indices), whatIf, null, null);
    }

    private List<String> rows(Report report, String sheet) throws IOException {
        Path file = folder.resolve("report.xlsx");
        report.write(file, Progress.NONE);
        try (Workbook book = new XSSFWorkbook(new ByteArrayInputStream(Files.readAllBytes(file)))) {
            return Workbooks.rows(book.getSheet(sheet)).stream()
                    .map(row -> row.replace(" | ", "|"))
                    .toList();
        }
    }
}
