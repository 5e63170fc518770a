package org.plumbline.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.plumbline.data.store.Publication;
import org.plumbline.model.Progress;
import org.plumbline.model.formula.Run;
import org.plumbline.model.review.Reconciliation;
import org.plumbline.model.working.Holding;

class OversightTest extends Lab {
    private static final LocalDate FRIDAY = LocalDate.of(2016, 10, 21);
    private static final String MONDAY = "2024-01-08";

    @Test
    void aCorrectionIsRestatedAndTheFirstPublicationCanBeReproducedFromABackup() {
        // The fund's weight is 100%, so the level is the NAV.
        loadFund(100.1, 100.2, 100.3);
        workspace.oversight().publish("SOLTVS1", FRIDAY, "tester", "", Progress.NONE);
        load("date,id,close\n2016-10-20,IE00B81TMV64,100.25\n2016-10-20,UNRELATED,1\n");

        Restatement restatement =
                workspace.oversight().restatement(workspace.state(), "SOLTVS1", Map.of(), Progress.NONE);
        assertThat(restatement.changes())
                .containsExactly(new Restatement.Change(LocalDate.of(2016, 10, 20), 100.2, 100.25, true));
        assertThat(restatement.changes().get(0).basisPoints()).isCloseTo(4.99, within(0.005));
        assertThat(restatement.causes())
                .singleElement()
                .extracting(Restatement.Cause::text)
                .asString()
                .contains("100.2 → 100.25", "file-3.csv, row 2 (import 2)");

        assertThatThrownBy(() -> workspace.oversight().publish("SOLTVS1", FRIDAY, "tester", "", Progress.NONE))
                .hasMessageContaining("give a reason");
        workspace.oversight().publish("SOLTVS1", FRIDAY, "tester", "Corrected NAV", Progress.NONE);
        assertThat(workspace
                        .oversight()
                        .restatement(workspace.state(), "SOLTVS1", Map.of(), Progress.NONE)
                        .changes())
                .isEmpty();
        assertThat(workspace.oversight().superseded(workspace.state(), "SOLTVS1"))
                .extracting(old -> old.change().published())
                .containsExactly(100.2);

        workspace.backup(folder.resolve("backup"), Progress.NONE);
        try (Workspace restored = Workspace.open(folder.resolve("restored"))) {
            restored.restore(folder.resolve("backup"), Progress.NONE);
            for (Workspace either : List.of(workspace, restored)) {
                Publication first = either.oversight()
                        .publications(either.state(), "SOLTVS1")
                        .get(0);
                assertThat(either.stateAfterImport(1)
                                .run("SOLTVS1", Map.of(), null)
                                .levels())
                        .containsExactly(100, 100.1, 100.2, 100.3);
                assertThat(either.stateOf(first)
                                .run("SOLTVS1", Map.of(), first.to())
                                .levels())
                        .containsExactly(100, 100.1, 100.2, 100.3);
                assertThat(either.verify(Progress.NONE)).isEmpty();
            }
            assertThat(restored.auditTrail()).isEqualTo(workspace.auditTrail());
        }
    }

    @Test
    void materialityIsASettingAndALostDayIsAlwaysMaterial() {
        loadFund(100.1, 100.2, 100.3);
        workspace.oversight().publish("SOLTVS1", FRIDAY, "tester", "", Progress.NONE);
        workspace.oversight().setMateriality(5);
        load(
                "date,id,close\n2016-10-20,IE00B81TMV64,100.25\n",
                DECISIONS + "2016-10-19,SOLTVS1,disrupted_day,Withdrawn,IE00B81TMV64,,\n");
        assertThat(workspace
                        .oversight()
                        .restatement(workspace.state(), "SOLTVS1", Map.of(), Progress.NONE)
                        .changes())
                .extracting(Restatement.Change::material)
                .containsExactly(true, false);
    }

    @Test
    void aNewDefinitionIsNamedAsTheCauseAndThePublicationKeepsTheOldOne() {
        loadFund(100.1);
        workspace.define("mine.toml", "id = \"MINE\"\nextends = \"SOLTVS1\"");
        Publication first = workspace
                .oversight()
                .publish("MINE", LocalDate.of(2016, 10, 19), "tester", "", Progress.NONE)
                .orElseThrow();
        workspace.define("mine.toml", "id = \"MINE\"\nextends = \"SOLTVS1\"\nbase_level = 200");
        assertThat(workspace
                        .oversight()
                        .restatement(workspace.state(), "MINE", Map.of(), Progress.NONE)
                        .causes()
                        .get(0)
                        .text())
                .contains("MINE, version 2");
        assertThat(workspace.stateOf(first).run("MINE", Map.of(), null).levels())
                .containsExactly(100, 100.1);
    }

    @Test
    void levelsFarPastTheLastCloseCannotBePublished() {
        defineBasket();
        assertThatThrownBy(() ->
                        workspace.oversight().publish("BASKET", LocalDate.of(2024, 3, 1), "tester", "", Progress.NONE))
                .hasMessageContaining("end on 2024-02-02");
    }

    @Test
    void reconciliationTellsABlipFromAStepAndNamesWhatWouldAccountForEach() {
        definePair("shares");
        // Our close of B on the 10th is wrong, and they miss A's dividend on the 16th.
        load(
                closes("A", MONDAY, flat(100, 6, 96, 96, 96)),
                closes("B", MONDAY, 100, 100, 105, 100, 100, 100, 100, 100, 100),
                "ex_date,id,amount\n2024-01-16,A,4\n",
                official(flat(100, 6, 98, 98, 98)));
        Reconciliation result = workspace.oversight().reconcile(workspace.state(), "PAIR", Map.of(), Progress.NONE);
        assertThat(result.breaks())
                .hasSize(4)
                .first()
                .isEqualTo(new Reconciliation.Break(LocalDate.of(2024, 1, 10), 100, 102.5));
        assertThat(result.episodes())
                .extracting(
                        Reconciliation.Episode::shape, episode -> episode.date().toString())
                .containsExactly(
                        tuple(Reconciliation.Shape.BLIP, "2024-01-10"), tuple(Reconciliation.Shape.STEP, "2024-01-16"));
        assertThat(result.episodes().get(0).causes().get(0)).contains("The close of B");
        assertThat(result.episodes().get(1).causes()).anyMatch(cause -> cause.contains("regular dividend of 4 of A"));
    }

    @Test
    void aSteadyGapIsADrift() {
        definePair("shares");
        load(
                closes("A", MONDAY, flat(100, 30)),
                closes("B", MONDAY, flat(100, 30)),
                official(IntStream.range(0, 30)
                        .mapToDouble(day -> (10_000 - day) / 100.0)
                        .toArray()));
        assertThat(workspace
                        .oversight()
                        .reconcile(workspace.state(), "PAIR", Map.of(), Progress.NONE)
                        .episodes())
                .extracting(Reconciliation.Episode::shape)
                .containsExactly(Reconciliation.Shape.DRIFT);
    }

    @Test
    void looksAheadWithKnownEventsAndFresherPricesAndStoresNothing() {
        definePair("shares");
        load(closes("A", MONDAY, 100, 77), closes("B", MONDAY, 100, 77), ACTIONS + "2024-01-09,A,split,2,,,\n");
        int entries = workspace.auditTrail().size();
        LookAhead ahead = new LookAhead(run("PAIR"), 0);
        assertThat(ahead.opening().valued())
                .extracting(Holding::id, Holding::shares, Holding::price)
                .containsExactly(tuple("A", 1.0, 50.0), tuple("B", 0.5, 100.0));
        assertThat(ahead.indicative(file("live.csv", "date,id,close\n2024-01-09,A,52\n"))
                        .day()
                        .level())
                .isCloseTo(102, within(1e-9));
        assertThat(workspace.auditTrail()).hasSize(entries);
    }

    @Test
    void theProFormaCompositionShowsBetweenSelectionAndAdjustment() {
        definePair("shares");
        load(closes("A", MONDAY, flat(100, 5)), closes("B", MONDAY, flat(100, 5)));
        Run run = run("PAIR", "schedule.months=1", "schedule.day=second friday", "schedule.selection_lead=2");
        assertThat(IntStream.range(0, 5)
                        .mapToObj(position ->
                                new LookAhead(run, position).proForma().isPresent()))
                .containsExactly(false, false, true, true, false);
    }

    private static String official(double[] levels) {
        return closes("PAIR", MONDAY, levels).replace("id,close", "index,level");
    }
}
