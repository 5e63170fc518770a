package org.plumbline.data.close;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plumbline.data.Importer;
import org.plumbline.data.close.internal.UsualFiles;
import org.plumbline.data.close.internal.UsualFiles.Awaited;
import org.plumbline.data.read.ReadOptions;
import org.plumbline.model.Progress;

class UsualFilesTest extends Closing {
    private static final String THURSDAY = "2024-01-11";

    private void deliver(String name, String content) {
        load(Map.of(file(name, content), ReadOptions.NONE));
    }

    private void prices(String name, String day) {
        deliver(name, "date,id,close,volume\n" + day + ",A,100,5\n" + day + ",B,100,5\n");
    }

    private void fx(String day) {
        deliver("eurofxref.csv", "date,base,quote,rate\n" + day + ",EUR,USD,1.1\n");
    }

    private void threeDays() {
        definePair("divisor");
        for (String day : List.of(MONDAY, TUESDAY, WEDNESDAY)) {
            fx(day);
            prices("closes_" + day + ".csv", day);
        }
    }

    private List<String> awaited(String day) {
        return UsualFiles.awaited(workspace.state(), LocalDate.parse(day)).stream()
                .map(Awaited::name)
                .toList();
    }

    @Test
    void aFileIsAwaitedUntilItComesForTheDay() {
        threeDays();
        assertThat(awaited(WEDNESDAY)).isEmpty();
        assertThat(UsualFiles.awaited(workspace.state(), LocalDate.parse(THURSDAY)))
                .containsExactly(
                        new Awaited("closes_*.csv", "2 closes", LocalDate.parse(WEDNESDAY)),
                        new Awaited("eurofxref.csv", "1 FX rate", LocalDate.parse(WEDNESDAY)));
        prices("closes_2024-01-11.csv", THURSDAY);
        assertThat(UsualFiles.note(board(THURSDAY, "closer", "PAIR")).orElseThrow())
                .hasToString(
                        "Of the usual files, 1 has not come yet for 2024-01-11: eurofxref.csv (1 FX rate, last for 2024-01-10).");
        fx(THURSDAY);
        assertThat(awaited(THURSDAY)).isEmpty();
    }

    @Test
    void yesterdaysFileUnderTodaysNameHasNotCome() {
        threeDays();
        prices("closes_2024-01-11.csv", WEDNESDAY);
        assertThat(awaited(THURSDAY)).contains("closes_*.csv");
    }

    @Test
    void aFileThatCameOnceIsNotUsualAndNoneIsAwaitedOnItsHoliday() {
        threeDays();
        deliver("late.csv", closes("C", WEDNESDAY, 100));
        // New York is shut for Martin Luther King, and TARGET is open.
        assertThat(awaited("2024-01-15")).containsExactly("eurofxref.csv");
    }

    @Test
    void interestRatesMayComeADayLate() {
        threeDays();
        for (String day : List.of(MONDAY, TUESDAY)) deliver("estr.csv", "date,id,rate_percent\n" + day + ",ESTR,3.9\n");
        assertThat(awaited(WEDNESDAY)).isEmpty();
        assertThat(awaited(THURSDAY)).contains("estr.csv");
    }

    @Test
    void aFileOfEventsIsForTheDayInItsName() {
        threeDays();
        deliver("div_20240109.csv", "ex_date,id,amount\n2024-02-01,A,1\n");
        deliver("div_20240110.csv", "ex_date,id,amount\n2024-02-01,B,1\n");
        assertThat(awaited(THURSDAY)).contains("div_*.csv");
        deliver("div_20240111.csv", "ex_date,id,amount\n2024-02-01,A,1\n2024-02-01,B,1\n");
        assertThat(awaited(THURSDAY)).doesNotContain("div_*.csv");
    }

    @ParameterizedTest
    @CsvSource({
        "px_20240108_1830.csv, px_20240109_1842.csv, px_*.csv",
        "sp500 08.01.2024.csv, sp500 09.01.2024.csv, sp500 *.csv",
        "EOD-8Jan2024.csv, EOD-9Jan2024.csv, EOD-*.csv",
        "prices.csv, prices (1).csv, prices.csv"
    })
    void aNameIsKnownWithoutItsDate(String monday, String tuesday, String known) {
        definePair("divisor");
        prices(monday, MONDAY);
        prices(tuesday, TUESDAY);
        assertThat(awaited(WEDNESDAY)).containsExactly(known);
    }

    @Test
    void theSecondSourcesFileIsOneOfThemThoughItHasTheSameName() {
        threeDays();
        for (String day : List.of(TUESDAY, WEDNESDAY)) {
            Importer importer = workspace.importer("closer");
            Path theirs = file("closes_" + day + ".csv", closes("A", day, 100));
            importer.store(
                    importer.secondSource(Map.of(theirs, ReadOptions.NONE), false, Progress.NONE), "", Progress.NONE);
        }
        prices("closes_2024-01-11.csv", THURSDAY);
        fx(THURSDAY);
        assertThat(UsualFiles.awaited(workspace.state(), LocalDate.parse(THURSDAY)))
                .containsExactly(
                        new Awaited("closes_*.csv", "1 close of the second source", LocalDate.parse(WEDNESDAY)));
    }
}
