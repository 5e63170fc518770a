package org.plumbline.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.StreamSupport;
import org.apache.poi.ss.usermodel.DataFormatter;
import org.apache.poi.ss.usermodel.FormulaEvaluator;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.usermodel.WorkbookFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/**
 * PAIR is published at 100 and 101. Then a dividend of 2 on A turns up for Tuesday, which makes its shares 0.5 × 100 / 98
 * = 0.510204. Tuesday is calculated at 53.061216 + 49 = 102.06, and Wednesday at 104.06.
 */
class PublishedLevelsShownTest extends Typing {
    @BeforeEach
    void aDividendComesLate() {
        definePair();
        done("close PAIR --date 2024-01-09 --by Ann");
        load("ex_date,id,amount\n2024-01-09,A,2\n");
    }

    @Test
    void levelsStayTheCalculationAndWarnOnlyOfTheirOwnRange() {
        Result all = done("levels PAIR");
        assertThat(all.out()).contains("2024-01-09,PAIR,102.06,false");
        // 102.06 / 101 − 1
        assertThat(all.err())
                .contains(
                        "warning: PAIR. Correction not yet settled",
                        "published 101.00, calculated 102.06 (+104.95 bp)");
        assertThat(done("levels PAIR --from 2024-01-10").err()).isEmpty();
        assertThat(done("levels PAIR --to 2024-01-08").err()).isEmpty();
        carryForward();
        assertThat(done("levels PAIR").err())
                .contains("Correction carried forward")
                .doesNotContain("not yet settled");
    }

    @Test
    void aWhatIfOrEarlierDataIsNoCorrection() {
        load("date,id,close\n2024-01-11,A,104\n2024-01-11,B,51\n");
        for (String basis : List.of("--set base_level=1000", "--as-of 1", "--as-of 2", "--publication 1")) {
            assertThat(done("levels PAIR " + basis).err()).as(basis).isEmpty();
            assertThat(done("explain PAIR --date 2024-01-09 " + basis).out())
                    .as(basis)
                    .doesNotContain("published");
        }
    }

    @Test
    void theWorkingSaysHowTheDayStands() {
        assertThat(done("explain PAIR --date 2024-01-08").out()).doesNotContain("published");
        assertThat(done("explain PAIR --date 2024-01-09").out())
                .contains("Level 102.06 USD, as calculated", "published 101.00", "not yet settled");
        assertThat(done("explain PAIR --date 2024-01-10").out()).contains("Not yet published.");
        carryForward();
        assertThat(done("explain PAIR --date 2024-01-09").out()).contains("What was published stands.");
        // 104.06 / 101 − 1
        assertThat(done("explain PAIR --date 2024-01-10").out())
                .contains("the change is +3.03%", "Correction carried forward = 1.06", "by Bob on ", ": Small.")
                .doesNotContain("Not yet published");
    }

    @Test
    void theAttributionAddsUpToThePublishedChange() {
        assertThat(done("attribution PAIR --from 2024-01-09 --to 2024-01-10").err())
                .contains("The span takes the calculated level.");
        carryForward();
        // 104.06 − 101, of which B gave 2.
        assertThat(points("2024-01-09", "2024-01-10"))
                .containsEntry("B", 2.0)
                .containsEntry("Correction carried forward", 1.06);
        assertThat(sum("2024-01-09", "2024-01-10")).isCloseTo(3.06, within(1e-9));
        // The published 101 does not hold the dividend yet.
        assertThat(points("2024-01-08", "2024-01-09")).containsEntry("Correction carried forward", -1.06);
        assertThat(sum("2024-01-08", "2024-01-09")).isCloseTo(1, within(1e-9));
        assertThat(points("2024-01-08", "2024-01-10")).doesNotContainKey("Correction carried forward");
        assertThat(done("attribution PAIR --from 2024-01-08 --to 2024-01-10").err())
                .contains("Within the span, a correction was carried forward by Bob");
        assertThat(sum("2024-01-08", "2024-01-10")).isCloseTo(4.06, within(0.005));
    }

    @Test
    void aSpanBetweenTwoStandingDaysHoldsOnlyTheChangeOfTheGap() {
        carryForward();
        // B closed at 51.5 on Wednesday, which would then be 104.56.
        load("date,id,close\n2024-01-10,B,51.5\n");
        load("date,id,close\n2024-01-11,A,104\n2024-01-11,B,52\n");
        done("close --date 2024-01-11 --by Cy --forward PAIR --reason Again");
        // The gap narrows from 1.06 points to 0.5.
        assertThat(points("2024-01-09", "2024-01-10")).containsEntry("Correction carried forward", 0.56);
        assertThat(sum("2024-01-09", "2024-01-10")).isCloseTo(3.06, within(1e-9));
        assertThat(done("attribution PAIR --from 2024-01-09 --to 2024-01-10").err())
                .contains("by Bob", "by Cy");
        assertThat(done("explain PAIR --date 2024-01-11").out())
                .contains("by Cy")
                .doesNotContain("by Bob");
    }

    @Test
    void theWorkbookShowsBothLevelsAndTheStep() throws IOException {
        assertThat(sheet("Levels", ""))
                .contains(
                        "2024-01-09|102.06|102.06|0.000000|101.00|104.95|Correction not yet settled",
                        "2024-01-10|104.06|104.06|0.000000|Not yet published");
        assertThat(sheet("Restatements", "--set base_level=1000")).isEmpty();
        assertThat(sheet("Restatements", "--as-of 1")).isEmpty();
        carryForward();
        List<String> levels = sheet("Levels", "");
        assertThat(levels)
                .contains("2024-01-09|102.06|102.06|0.000000|101.00|104.95|100.00|-1.06|The published level stands")
                .last()
                .asString()
                .startsWith("2024-01-10|104.06|104.06|0.000000|104.06|302.97|1.06|Correction carried forward by Bob");
        assertThat(sheet("Restatements", ""))
                .last()
                .asString()
                .contains("101.00|102.06", "carried forward|By Bob", "Small");
        assertThat(sheet("Summary", "--from 2024-01-10"))
                .contains("Return on published levels|3.03%|Correction carried forward, points|1.06");
        done("report --all -o ./pack.xlsx");
        assertThat(rows("pack.xlsx", "Exceptions"))
                .anyMatch(row -> row.matches("Correction carried forward.*Small\\|Bob.*"));
    }

    @Test
    void aDayThatIsNoLongerCalculatedIsStillTheLevelBefore() throws IOException {
        load("date,index,decision,reason\n2024-01-09,PAIR,market_disruption,Outage\n");
        carryForward();
        assertThat(done("explain PAIR --date 2024-01-09").out())
                .contains("published 101.00, calculated none (a dropped day)");
        // The calculation goes from Monday's 100, and what was published from Tuesday's 101.
        assertThat(done("explain PAIR --date 2024-01-10").out())
                .contains("From the published level before, 101.00", "Correction carried forward = -1");
        assertThat(sum("2024-01-09", "2024-01-10")).isCloseTo(3.06, within(1e-9));
        assertThat(sheet("Levels", "--from 2024-01-10")).last().asString().contains("|302.97|-1.00|");
    }

    @Test
    void aFamilyReportShowsThePublishedLevelsThatDiffer() throws IOException {
        write("twin.toml", "id = \"TWIN\"\nextends = \"PAIR\"\n");
        done("define ./twin.toml");
        assertThat(sheet("Levels", "TWIN"))
                .contains("2024-01-09|102.06|102.06|102.06|102.06|101.00|104.95|Correction not yet settled");
    }

    private void carryForward() {
        done("close --date 2024-01-10 --by Bob --forward PAIR --reason Small");
    }

    private Map<String, Double> points(String from, String to) {
        return done("attribution PAIR --from " + from + " --to " + to)
                .out()
                .lines()
                .skip(1)
                .map(line -> line.split(",", -1))
                .collect(Collectors.toMap(cells -> cells[0], cells -> Double.valueOf(cells[1])));
    }

    private double sum(String from, String to) {
        return points(from, to).values().stream()
                .mapToDouble(Double::doubleValue)
                .sum();
    }

    private List<String> sheet(String name, String flags) throws IOException {
        done("report PAIR -o ./pair.xlsx " + flags);
        return rows("pair.xlsx", name);
    }

    /** Each row's cells that are not blank, as they are shown and with formulas calculated afresh. */
    private List<String> rows(String file, String name) throws IOException {
        try (Workbook book = WorkbookFactory.create(folder.resolve(file).toFile(), null, true)) {
            if (book.getSheet(name) == null) return List.of();
            FormulaEvaluator formulas = book.getCreationHelper().createFormulaEvaluator();
            DataFormatter shown = new DataFormatter(Locale.ROOT);
            List<String> rows = new ArrayList<>();
            for (Row row : book.getSheet(name))
                rows.add(StreamSupport.stream(row.spliterator(), false)
                        .map(cell -> shown.formatCellValue(cell, formulas))
                        .filter(text -> !text.isEmpty())
                        .collect(Collectors.joining("|")));
            return rows;
        }
    }
}
