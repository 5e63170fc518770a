package org.plumbline.data.close;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.plumbline.data.ImportPlan;
import org.plumbline.data.Importer;
import org.plumbline.data.State;
import org.plumbline.data.internal.events.EventEffects;
import org.plumbline.data.internal.events.IndexEffect;
import org.plumbline.data.internal.events.ListChange;
import org.plumbline.data.internal.events.MemberEdit;
import org.plumbline.model.Days;
import org.plumbline.model.Progress;

/** T is price-weighted and follows the list L of A and B. A closes at 100, B at 50 and C at 20. */
class MemberEditTest extends Closing {
    private static final String FIRST = "date,list,id\n2024-01-01,L,A\n2024-01-01,L,B\n";

    @BeforeEach
    void defineT() {
        load("id,currency,country,exchange\nA,USD,US,XNYS\nB,USD,US,XNYS\nC,USD,US,XNYS\nD,USD,US,XNYS\n", FIRST);
        load(closes("A", MONDAY, 100, 100), closes("B", MONDAY, 50, 50), closes("C", MONDAY, 20, 21));
        workspace.define("t.toml", """
                id = "T"
                formula = "divisor"
                currency = "USD"
                return = "gross"
                start = 2024-01-08
                weighting = "price"
                selection = { list = "L", follow_list = true }
                """);
    }

    private int store(String id, boolean joins, String from, boolean untilNext) {
        Importer importer = workspace.importer("closer");
        return importer.store(
                        new MemberEdit("l", id, joins, LocalDate.parse(from), untilNext).plan(importer),
                        "Minutes",
                        Progress.NONE)
                .orElseThrow();
    }

    private void undo(int number) {
        Importer importer = workspace.importer("closer");
        importer.store(importer.undo(number, Progress.NONE), "A mistake", Progress.NONE);
    }

    private String members(String date) {
        return String.join(
                "",
                workspace
                        .state()
                        .data()
                        .list("L", Days.of(LocalDate.parse(date)))
                        .orElseThrow()
                        .ids());
    }

    @Test
    void oneEntryAddsAMemberAndAnUndoTakesItBack() {
        int before = workspace.state().entry();
        int number = store("C", true, TUESDAY, false);
        assertThat(workspace.state().entry()).isEqualTo(before + 1);
        assertThat(List.of(members(MONDAY), members(TUESDAY))).containsExactly("AB", "ABC");
        assertThat(day(run("T"), TUESDAY).change()).isCloseTo(1.0 / 170, within(1e-5));
        undo(number);
        assertThat(members(TUESDAY)).isEqualTo("AB");
    }

    @Test
    void undoingTheFirstOfTwoChangesOfADateLeavesAWholeMembership() {
        int first = store("C", true, TUESDAY, false);
        store("D", true, TUESDAY, false);
        assertThat(workspace.importer("Ann").undo(first, false, Progress.NONE).warnings())
                .anyMatch(warning -> warning.contains("undo that too, and enter its change again"));
        undo(first);
        assertThat(members(TUESDAY)).contains("AB", "D");
    }

    @Test
    void itCarriesIntoLaterDatesUntilTheListAgrees() {
        load(
                "date,list,id\n2024-02-01,L,A\n2024-02-01,L,B\n2024-02-01,L,C\n2024-03-01,L,A\n2024-04-01,L,A\n2024-04-01,L,B\n");
        store("B", false, TUESDAY, false);
        assertThat(Stream.of(TUESDAY, "2024-02-01", "2024-03-01", "2024-04-01").map(this::members))
                .containsExactly("A", "AC", "A", "AB");
        store("D", true, WEDNESDAY, true);
        assertThat(Stream.of(WEDNESDAY, "2024-02-01").map(this::members)).containsExactly("AD", "AC");
    }

    @Test
    void theSameFileAgainKeepsARemovalAndWarnsThatItEndsAnAddition() {
        store("B", false, "2024-01-01", false);
        assertThat(load(FIRST).warnings().toString()).contains("has B", "set aside");
        assertThat(members(MONDAY)).isEqualTo("A");
        store("C", true, "2024-01-01", false);
        assertThat(load(FIRST).warnings().toString()).contains("leaves out C, and that replaces");
    }

    @Test
    void whatIsNoChangeIsRefused() {
        assertThatThrownBy(() -> store("A", true, TUESDAY, false)).hasMessageContaining("already on the list L");
        assertThatThrownBy(() -> store("C", false, TUESDAY, false)).hasMessageContaining("not on the list L");
        assertThatThrownBy(() -> store("X", true, TUESDAY, false)).hasMessageContaining("currency is unknown");
        assertThatThrownBy(() -> store("C", true, "2023-12-29", false)).hasMessageContaining("begins on 2024-01-01");
        store("B", false, TUESDAY, false);
        assertThatThrownBy(() -> store("A", false, WEDNESDAY, false)).hasMessageContaining("would be empty");
    }

    @Test
    void itShowsItsImpactAndNeedsASecondPairOfEyes() {
        close(MONDAY, "T");
        workspace.dailyClose().setControls(new Policy(false, true), "", "admin");
        store("C", true, TUESDAY, false);
        assertThat(checks(TUESDAY, "T")).contains("same_person");
        workspace.dailyClose().close(board(TUESDAY, "other", "T"), Set.of("T"), "Seen", Progress.NONE);

        Importer importer = workspace.importer("closer");
        ImportPlan late = new MemberEdit("L", "B", false, LocalDate.parse(TUESDAY), false).plan(importer);
        assertThat(importer.impact(late, Progress.NONE).isNone()).isFalse();
    }

    @Test
    void aComingChangeIsAnnouncedWithItsEffect() throws IOException {
        store("C", true, "2024-01-15", false);
        load("ex_date,id,action,ratio,basis\n2024-01-12,A,stock_dividend,0.1,cum\n");
        assertThat(Upcoming.of(board(TUESDAY, "other", "T")))
                .extracting(Upcoming::text)
                .contains("List L. Joining: C.");

        State state = workspace.state();
        IndexEffect effect = new EventEffects(state)
                .of(ListChange.between(state.data(), "L", 0, Days.NEVER).get(0), Progress.NONE)
                .indices()
                .get(0);
        assertThat(effect.divisorAfter() / effect.divisorBefore()).isCloseTo(171.0 / 150, within(1e-5));

        close(TUESDAY, "T");
        workspace.dayFiles().write(List.of("T"), LocalDate.parse(TUESDAY), folder.resolve("out"), Progress.NONE);
        assertThat(Files.readAllLines(folder.resolve("out/T_events_2024-01-09.csv")))
                .endsWith("2024-01-12,T,A,,,stock_dividend,,,0.1,,,,cum,", "2024-01-15,T,C,,,list_addition,,,,,,,,L");
    }
}
