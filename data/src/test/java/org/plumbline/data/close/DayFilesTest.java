package org.plumbline.data.close;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.time.LocalDate;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.plumbline.model.Progress;
import org.plumbline.model.formula.Run;

class DayFilesTest extends Closing {
    private List<String> write(String index, String date, String name) throws IOException {
        assertThat(workspace
                        .dayFiles()
                        .write(List.of(index), LocalDate.parse(date), folder.resolve("out"), Progress.NONE)
                        .problems())
                .isEmpty();
        return Files.readAllLines(folder.resolve("out").resolve(name + "_" + date + ".csv")).stream()
                .skip(1)
                .toList();
    }

    @Test
    void aPublishedDaysFilesComeFromThePublishedState() throws IOException {
        publishPair();
        load(
                closes("A", TUESDAY, 102),
                closes("B", TUESDAY, 98),
                ACTIONS + "2024-01-10,A,split,2,,,\n",
                "ex_date,id,amount\n2024-01-10,B,8\n2024-01-24,B,1\n");
        assertThat(write("PAIR", TUESDAY, "levels")).containsExactly("2024-01-09,PAIR,,USD,100.00,0.00,,not published");
        close(TUESDAY);
        correct("someone", TUESDAY, "A", "110");
        assertThat(write("PAIR", TUESDAY, "levels")).containsExactly("2024-01-09,PAIR,,USD,100.00,0.00,2,");
        // Half a million shares of each and a divisor of a million. B's dividend takes 4 of the 100 million.
        assertThat(write("PAIR", TUESDAY, "PAIR_closing"))
                .containsExactly(
                        "2024-01-09,PAIR,A,,,,US,USD,500000,102,1,51000000,0.51,1000000,",
                        "2024-01-09,PAIR,B,,,,US,USD,500000,98,1,49000000,0.49,1000000,");
        assertThat(write("PAIR", TUESDAY, "PAIR_opening"))
                .containsExactly(
                        "2024-01-09,PAIR,A,,,,US,USD,1000000,51,1,51000000,0.53125,960000,",
                        "2024-01-09,PAIR,B,,,,US,USD,500000,90,1,45000000,0.46875,960000,");
        assertThat(write("PAIR", TUESDAY, "PAIR_events"))
                .containsExactly(
                        "2024-01-10,PAIR,A,,,split,,,2,,,,,", "2024-01-10,PAIR,B,,,regular_dividend,8,USD,,,,,,");
    }

    @Test
    void theProFormaFileIsThereWhileASelectionAwaitsItsDay() throws IOException {
        publishPair();
        workspace.define(
                "reset.toml",
                "id = \"RESET\"\nextends = \"PAIR\"\nformula = \"shares\"\nschedule = { months = [1], day = \"second wednesday\", selection_lead = 1 }");
        load(closes("A", TUESDAY, 120, 120), closes("B", TUESDAY, 80, 80));
        assertThat(write("RESET", TUESDAY, "RESET_proforma").get(1))
                .isEqualTo("2024-01-09,RESET,B,,,,US,USD,0.625,80,1,50,0.5,1,not published,2024-01-10,2024-01-10");
        write("RESET", WEDNESDAY, "levels");
        assertThat(folder.resolve("out/RESET_proforma_2024-01-10.csv")).doesNotExist();
    }

    @Test
    void closingAndOpeningFilesOfTheDemosGrossIndicesGiveTheLevelAndAreMarkedSynthetic() throws IOException {
        workspace.loadDemo(Progress.NONE);
        for (String index : List.of("SOLGRET", "SFWDMUG")) {
            Run run = run(index);
            int[] eves = IntStream.range(1, run.size() - 1)
                    .filter(at -> run.hasAction(at + 1) || run.rebalances(at))
                    .toArray();
            Random random = new Random(10);
            for (int trial = 0; trial < 6; trial++) {
                int at = eves[random.nextInt(eves.length)];
                for (String name : List.of("_closing", "_opening")) {
                    List<String> rows = write(index, run.date(at).toString(), index + name);
                    assertThat(rows).allMatch(row -> row.contains(",synthetic data; not published"));
                    assertThat(rows.stream()
                                    .map(row -> row.split(","))
                                    .mapToDouble(cells -> Double.parseDouble(cells[8])
                                            * Double.parseDouble(cells[9])
                                            * Double.parseDouble(cells[10])
                                            / Double.parseDouble(cells[13]))
                                    .sum())
                            .as(index + name + run.date(at))
                            .isCloseTo(run.level(at), withinPercentage(0.001));
                }
            }
        }
    }
}
