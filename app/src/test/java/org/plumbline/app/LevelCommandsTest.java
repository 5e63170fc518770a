package org.plumbline.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The commands that calculate an index and describe it. */
class LevelCommandsTest extends Typing {
    @BeforeEach
    void market() {
        definePair();
    }

    @Test
    void attributionSplitsTheChangeByInstrumentAndByCountry() {
        // Half a share of A gains 4, and one of B gains 1.
        Result byId = done("attribution PAIR --from 2024-01-08 --to 2024-01-10");
        assertThat(byId.out()).startsWith("group,points,percent\n");
        assertThat(byId.column("group")).containsExactly("A", "B");
        assertThat(byId.numbers("points")).containsExactly(2.0, 1.0);
        assertThat(byId.column("percent")).containsExactly("2.000000", "1.000000");
        assertThat(byId.err()).contains("From 100 on 2024-01-08 to 103 on 2024-01-10: +3.00%.");
        assertThat(done("attribution PAIR --from 2024-01-08 --to 2024-01-10 --by country")
                        .column("group"))
                .containsExactly("US", "CA");
        assertThat(refused(1, "attribution PAIR --from 2024-01-10 --to 2024-01-08"))
                .contains("Swap them");
    }

    @Test
    void explainGivesTheSourceOfEachCloseOrOneInstrumentsPart() {
        assertThat(done("explain PAIR --date 2024-01-09").out())
                .contains("101.00", "prices.csv, row 3 (import 1)", "prices.csv, row 6 (import 1)");
        assertThat(done("explain PAIR --date 2024-01-09 --id B").out())
                .contains("Beta")
                .doesNotContain("Alpha");
    }

    @Test
    void aheadShowsTheOpeningAfterAKnownSplit() {
        load("ex_date,id,action,ratio\n2024-01-11,A,split,2\n");
        Result opening = done("ahead PAIR");
        assertThat(opening.column("id")).containsExactly("A", "B");
        assertThat(opening.numbers("shares")).containsExactly(1.0, 1.0);
        assertThat(opening.numbers("price")).containsExactly(52.0, 51.0);
        assertThat(opening.err()).contains("the opening of 2024-01-11, with 1 event applied");
    }

    @Test
    void anIndicativeLevelUsesFresherPricesAndStoresNone() {
        write("live.csv", "date,id,close\n2024-01-11,A,110\n");
        // 110 / 2 + 51.
        assertThat(done("ahead PAIR --prices ./live.csv").out())
                .isEqualTo("date,index,indicative_level\n2024-01-11,PAIR,106.00\n");
        assertThat(done("export prices --id A").numbers("close")).containsExactly(100.0, 104.0, 104.0);
    }

    @Test
    void aProFormaCompositionShowsFromTheSelectionDayOn() {
        write("equal.toml", """
                id = "EQUAL"
                formula = "shares"
                currency = "USD"
                return = "gross"
                start = 2024-01-08
                weighting = "equal"
                schedule.dates = [2024-01-12]
                """);
        done("define ./equal.toml");
        load("date,id,close\n2024-01-04,A,100\n2024-01-04,B,50\n");
        String lead = " --set schedule.selection_lead=2";
        assertThat(done("ahead EQUAL --pro-forma" + lead).out())
                .isEqualTo("id,weight,name,adjustment_day\nA,0.5,Alpha,2024-01-12\nB,0.5,Beta,2024-01-12\n");
        assertThat(refused(1, "ahead EQUAL --pro-forma --date 2024-01-09" + lead))
                .contains("no selection waiting");
    }

    @Test
    void aPublicationIsShownAsItWasWhateverWasCorrectedSince() {
        done("publish PAIR --to 2024-01-09 --by Ann");
        done("correct prices date=2024-01-09 id=B close=50 --reason Typo");
        assertThat(done("holdings PAIR --date 2024-01-09").numbers("price")).containsExactly(104.0, 50.0);
        assertThat(done("holdings PAIR --date 2024-01-09 --publication 1").numbers("price"))
                .containsExactly(104.0, 49.0);
        assertThat(done("levels PAIR --publication 1").column("level")).containsExactly("100.00", "101.00");
        assertThat(refused(1, "levels PAIR --publication 2")).contains("1 publication", "none numbered 2");
        assertThat(refused(1, "levels PAIR --publication 1 --as-of 1")).contains("--as-of");
    }

    @Test
    void aNewVersionOfAPublishedIndexSaysWhatItChanges() throws IOException {
        assertThat(done("define ./pair.toml").err()).contains("the current version already");
        done("publish PAIR --to 2024-01-09 --by Ann");
        write("pair.toml", Files.readString(folder.resolve("pair.toml")) + "base_level = 1000\n");
        assertThat(done("define ./pair.toml").err())
                .contains("2 published levels of PAIR would change", "amend", "PAIR is defined, as version 2");
        assertThat(done("levels PAIR --from 2024-01-10").column("level")).containsExactly("1030.00");
    }

    @Test
    void aVolatilityTargetHasNoSchedule() {
        Result schedule = done("schedule SOLTVS1 --from 2020-01-01 --to 2020-12-31");
        assertThat(schedule.column("adjustment_day")).isEmpty();
        assertThat(schedule.err()).contains("SOLTVS1 has no schedule");
    }

    @Test
    void theWindowIsNotOpenedOnAnIndexThatDoesNotExist() {
        assertThat(refused(1, "open PAIRS")).contains("there is no index PAIRS", "PAIR?");
    }
}
