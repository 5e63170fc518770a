package org.plumbline.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The commands that bring data in, check it and mend it. */
class DataCommandsTest extends Typing {
    @BeforeEach
    void market() {
        definePair();
    }

    @Test
    void aDryRunCountsTheRowsAndStoresNothing() {
        write("next.csv", "date,id,close\n2024-01-10,A,104\n2024-01-10,B,52\n2024-01-11,A,105\n");
        Result tried = done("import ./next.csv --dry-run");
        assertThat(tried.out()).isEqualTo("kind,new,unchanged,corrected\nprices,1,1,1\n");
        assertThat(tried.err()).contains("is corrected from 51 to 52", "Nothing was stored");
        assertThat(done("export prices --id B").numbers("close")).containsExactly(50.0, 49.0, 51.0);
    }

    @Test
    void flagsSettleWhatAFileLeavesOpen() {
        write("fixings.csv", "Date;1M;3M\n03/01/2024;1,205;2,125\n");
        done("import ./fixings.csv --kind rates --id GBP3M --column 3M --dates day-first --decimal comma");
        assertThat(done("export rates").out()).isEqualTo("date,id,rate_percent\n2024-01-03,GBP3M,2.125\n");
        assertThat(done("export rates --as-of 1").err()).contains("no rates are stored");
    }

    @Test
    void oneBadCellKeepsTheWholeFileOut() {
        write("bad.csv", "date,id,close\n2024-01-11,A,105\n2024-01-11,B,5l.2\n");
        assertThat(refused(1, "import ./bad.csv")).contains("bad.csv, row 3", "5l.2", "Nothing was stored");
        assertThat(done("export prices").column("date")).doesNotContain("2024-01-11");
    }

    @Test
    void checkFailsUntilAnErrorIsAcknowledged() {
        assertThat(done("check").column("finding")).isEmpty();
        // Pence in place of pounds.
        load("date,id,close\n2024-01-11,A,10400\n2024-01-11,B,51\n");
        Result found = exits(1, "check");
        assertThat(found.out()).startsWith("severity,date,id,finding,source,reference,note\nerror,2024-01-11,A,");
        assertThat(found.column("source")).containsExactly("more.csv, row 2 (import 2)");
        assertThat(done("check --as-of 1").column("finding")).isEmpty();

        assertThat(refused(1, "acknowledge 00000000 --note Seen")).contains("there is no finding 00000000");
        assertThat(done("acknowledge " + found.column("reference").get(0) + " --note \"It is right\" --by Ann")
                        .err())
                .contains("1 finding acknowledged");
        assertThat(done("check").column("finding")).isEmpty();
        assertThat(done("check --all").column("note")).containsExactly("It is right");
    }

    @Test
    void aWithdrawnCloseGivesWayToTheOneBefore() {
        assertThat(done("withdraw prices B --date 2024-01-09 --reason Wrong").err())
                .contains("Stored as import 2");
        // B stays at 50, so Tuesday is 52 + 50.
        assertThat(done("levels PAIR").column("level")).containsExactly("100.00", "102.00", "103.00");
    }

    @Test
    void ofTwoDividendsOnOneDayTheOneToWithdrawMustBeNamed() {
        load("ex_date,id,amount,type\n2024-01-10,A,1,regular\n2024-01-10,A,2,special\n");
        assertThat(refused(1, "withdraw dividends A --date 2024-01-10 --reason Wrong"))
                .contains("regular", "special");
        done("withdraw dividends A special --date 2024-01-10 --reason Wrong");
        assertThat(done("export dividends").numbers("amount")).containsExactly(1.0);
    }

    @Test
    void anEventIsMovedInOneEntry() {
        load("ex_date,id,amount,type\n2024-01-10,A,1,regular\n2024-01-10,A,2,special\n");
        assertThat(refused(1, "move A --date 2024-01-10 --to 2024-01-11 --reason Late"))
                .contains("regular", "special");
        assertThat(refused(1, "move A --date 2024-01-09 --to 2024-01-11 --reason Late"))
                .contains("A has no event on 2024-01-09");
        done("move A special --date 2024-01-10 --to 2024-01-11 --reason Late");
        assertThat(done("export dividends").column("ex_date")).containsExactly("2024-01-10", "2024-01-11");
        assertThat(done("audit").out()).contains("Moved the special dividend of A");
    }

    @Test
    void aHolidayIsAddedShortenedAndRemoved() {
        String week = "calendar xlon --from 2027-06-07 --to 2027-06-08";
        done("holiday add XLON 2027-06-07 --reason Proclaimed");
        assertThat(done(week).column("date")).containsExactly("2027-06-08");
        done("holiday early-close XLON 2027-06-07 --reason \"Half a day\"");
        assertThat(done(week).column("early_close")).containsExactly("true", "false");
        done("holiday remove XLON 2027-06-07 --reason Cancelled");
        assertThat(done(week).column("early_close")).containsExactly("false", "false");
        assertThat(refused(1, "holiday shut XLON 2027-06-07 --reason Why")).contains("add, remove or early-close");
    }

    @Test
    void theAuditTrailNamesWhoDidWhatAndSurvivesABackup() {
        done("correct prices date=2024-01-09 id=B close=50 --by Ann --reason Typo");
        Result trail = done("audit");
        assertThat(trail.column("entry")).containsExactly("1", "2", "3");
        assertThat(trail.column("by")).endsWith("Ann");
        assertThat(done("verify").err())
                .contains("3 records", trail.column("hash").get(2));

        done("backup ./all.plumbline");
        Path restored = folder.resolve("restored");
        assertThat(Result.of(restored, "verify").err()).contains("The workspace is empty");
        assertThat(Result.of(
                                restored,
                                "restore",
                                folder.resolve("all.plumbline").toString())
                        .err())
                .contains("3 records restored");
        assertThat(Result.of(restored, "audit").out()).isEqualTo(trail.out());
    }
}
