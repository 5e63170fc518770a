package org.plumbline.data.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.plumbline.data.Lab;
import org.plumbline.data.Reproduction;
import org.plumbline.data.Restatement;
import org.plumbline.data.facts.Facts;
import org.plumbline.data.store.internal.Packing;
import org.plumbline.model.Days;
import org.plumbline.model.Progress;

/** Publications of an earlier release, played by editing what that release stored. */
class FrozenPublicationTest extends Lab {
    private Publication publishThenEdit(String sql, Object value) {
        definePair("shares");
        workspace.define("hk.toml", "id = \"HK\"\nextends = \"PAIR\"\nstart = 2023-08-31\ncalendar.open = [\"XHKG\"]");
        load(closes("A", "2023-08-31", 100, 102, 104), closes("B", "2023-08-31", 100, 100, 100));
        Publication made = workspace
                .oversight()
                .publish("HK", LocalDate.of(2023, 9, 4), "tester", "", Progress.NONE)
                .orElseThrow();
        workspace.close();
        Facts levels = new Facts();
        for (int at = 0; at < 3; at++)
            levels.add(Days.of(weekdays("2023-08-31", 3).get(at)), 100 + at, null, 0);
        Harm.edit(workspace.folder(), connection -> {
            Sql.query(
                    connection,
                    "SELECT entry FROM FINAL TABLE (UPDATE published_levels SET data = ?)",
                    row -> 0,
                    (Object) Packing.pack(levels));
            return Sql.query(connection, sql, row -> 0, value);
        });
        open();
        return made;
    }

    @Test
    void aCorrectedCalendarDoesNotReachItAndIsNamedAsTheCauseOfARestatement() {
        Publication made = publishThenEdit(
                "SELECT entry FROM FINAL TABLE (UPDATE built_in SET text = REPLACE(text, ?, ''))",
                "\t2023-09-01=closed");
        Reproduction again = workspace.oversight().reproduce(made, made.to(), Progress.NONE);
        assertThat(again.run().levels()).containsExactly(100, 101, 102);
        assertThat(again.difference()).isEmpty();
        assertThat(workspace
                        .oversight()
                        .restatement(workspace.state(), "HK", Map.of(), Progress.NONE)
                        .causes())
                .singleElement()
                .extracting(Restatement.Cause::text)
                .asString()
                .contains("built-in calendars");
    }

    @Test
    void thoseOfTheFirstReleaseHaveItsCalendar() {
        Publication made = publishThenEdit("SELECT entry FROM OLD TABLE (DELETE FROM built_in WHERE entry > ?)", 0);
        assertThat(workspace.stateOf(made).run("HK", Map.of(), made.to()).levels())
                .containsExactly(100, 101, 102);
    }

    @Test
    void whereARecalculationStillDiffersTheStoredLevelsStand() {
        Publication made = publishThenEdit("SELECT ?", 0);
        Reproduction again = workspace.oversight().reproduce(made, made.to(), Progress.NONE);
        assertThat(again.levels().values()).containsExactly(100.0, 101.0, 102.0);
        assertThat(again.difference()).contains("does not give 1 level of HK, from 2023-09-01 on");
    }
}
