package org.plumbline.app;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** PAIR is published up to Tuesday. Wednesday's level is 103. */
class SecondSourceCommandsTest extends Typing {
    private static final String A_DIFFERS = "date,id,close\n2024-01-10,A,102\n2024-01-10,B,51\n";

    @BeforeEach
    void publishTuesday() {
        definePair();
        done("close PAIR --date 2024-01-09 --by Ann");
    }

    private Result second(String content) {
        write("other.csv", content);
        return done("import ./other.csv --second-source");
    }

    @Test
    void itsValuesReachNoLevelNoFindingAndNotTheDefaultDay() {
        String before = done("levels PAIR").out()
                + done("check").out()
                + done("status").out()
                + done("export prices").out();
        second("date,id,close,volume\n2024-01-11,A,9000,5\n2024-01-11,B,1,5\n2024-01-11,UNKNOWN,1,5\n");
        second("date,base,quote,rate\n2024-01-11,EUR,USD,1.1\n");
        assertThat(done("levels PAIR").out()
                        + done("check").out()
                        + done("status").out()
                        + done("export prices").out())
                .isEqualTo(before);
        assertThat(done("export fx").column("rate")).isEmpty();
        assertThat(done("export fx --second-source").numbers("rate")).containsExactly(1.1);
        assertThat(done("export prices --second-source --id A").numbers("close"))
                .containsExactly(9000.0);
        assertThat(done("imports").column("second_source")).containsExactly("false", "false", "true", "true");
    }

    @Test
    void theCommandThatStatusGivesTakesTheOtherValue() {
        assertThat(second(A_DIFFERS).err()).contains("A on 2024-01-10 is 102 there and 104 here");
        Result held = exits(1, "status");
        assertThat(held.column("checks")).containsExactly("sources_differ");
        done(held.err()
                .lines()
                .filter(line -> line.contains("run: "))
                .findFirst()
                .orElseThrow()
                .split("run: ", 2)[1]);
        assertThat(done("status").numbers("level")).containsExactly(102.0);
        assertThat(done("audit").out())
                .contains("Second source: other.csv", "Taken from the second source: other.csv, row 2");
    }

    @Test
    void aCorrectionThatStillDiffersStillHolds() {
        second(A_DIFFERS);
        done("correct prices date=2024-01-10 id=A close=103 --reason Slip --by Bob");
        assertThat(exits(1, "status").err()).contains("A is 103 here", "ours: entered by Bob");
    }

    @Test
    void itTakesPartInUndoAsOfWithdrawalAndBackup() {
        second(A_DIFFERS);
        assertThat(done("status --as-of 1").column("state")).containsExactly("ready");
        done("undo 2 --reason Wrong");
        assertThat(done("export prices --second-source").column("close")).isEmpty();
        done("status");
        done("undo 3 --reason Right");
        exits(1, "status");
        done("verify");
        done("backup ./kept.zip");
        Result.of(folder.resolve("copy"), "restore", folder.resolve("kept.zip").toString());
        assertThat(Result.of(folder.resolve("copy"), "status").column("checks")).containsExactly("sources_differ");
        done("withdraw prices A --date 2024-01-10 --second-source --reason Stale");
        assertThat(done("status").numbers("level")).containsExactly(103.0);
    }

    @Test
    void identifiersAndPoundsAreTakenToOurIdAndUnitEvenBeforeTheInstrumentIsKnown() {
        second("date,id,close,currency\n2024-01-09,BYG.L,12.5,GBP\n");
        load("id,currency,isin,ric\nBYG,GBp,GB0002869419,BYG.L\n");
        second("date,id,close,currency\n2024-01-10,GB0002869419,12.6,GBP\n");
        assertThat(done("export prices --second-source --id BYG").numbers("close"))
                .containsExactly(1250.0, 1260.0);
    }

    @Test
    void otherKindsAreRefusedOrLeftOutWithAWarning() {
        write("dividends.csv", "ex_date,id,amount\n2024-01-10,A,1\n");
        assertThat(refused(1, "import ./dividends.csv --second-source")).contains("holds dividends");
        assertThat(second("date,id,close,dividend\n2024-01-10,A,104,1\n").err())
                .contains("dividends in these files are left out");
        assertThat(done("export dividends").column("amount")).isEmpty();
        assertThat(refused(1, "export dividends --second-source")).contains("only prices and fx");
    }

    @Test
    void aFileThatHasAlwaysBeenTheOtherSourcesGetsAWarning() {
        second(A_DIFFERS);
        assertThat(done("import ./other.csv --dry-run").err()).contains("is the very file of import 2");
        write("other.csv", "date,id,close\n2024-01-11,A,102\n");
        assertThat(done("import ./other.csv --dry-run").err()).contains("have been the second source so far");
        write("prices.csv", "date,id,close\n2024-01-11,A,102\n");
        assertThat(done("import ./prices.csv --second-source").err()).contains("have given the levels so far");
    }

    @Test
    void oneThatComesAfterTheDayIsPublishedWarnsAtImportAndInStatus() {
        assertThat(second("date,id,close\n2024-01-09,A,102\n").err()).contains("days that are published already");
        assertThat(done("status").err()).contains("2024-01-09: the day is published, but the sources differ: A is 104");
        assertThat(done("status --date 2024-01-09").err()).contains("the sources differ");
    }

    @Test
    void aDifferenceThatWasAcceptedIsNotWarnedOfAgain() {
        second(A_DIFFERS);
        done("close --date 2024-01-10 --by Ann --accept PAIR --reason Ours");
        assertThat(done("status").err()).doesNotContain("sources differ");
    }
}
