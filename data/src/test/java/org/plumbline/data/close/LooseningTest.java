package org.plumbline.data.close;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.plumbline.data.happenings.internal.Topic;
import org.plumbline.data.internal.defining.KeyChange;
import org.plumbline.data.store.AuditEntry;
import org.plumbline.model.Progress;

/** What the history and the audit trail say of controls and thresholds. The usual limit on the level's move is 5%. */
class LooseningTest extends Closing {
    @BeforeEach
    void publish() {
        publishPair();
    }

    @Test
    void turningAControlOffIsALooseningAndTurningItOnIsNot() {
        workspace.dailyClose().setPolicy(new Policy(true, true), "Ann");
        workspace.dailyClose().setPolicy(new Policy(true, false), "Bob");
        workspace.oversight().setMateriality(5, "Cy");
        assertThat(history("PAIR"))
                .containsExactly(
                        "CONTROL Four eyes: on (was off), for the whole workspace.",
                        "CONTROL Enforcing the checks on scripts: on (was off), for the whole workspace.",
                        "LOOSENING Four eyes: off (was on), for the whole workspace.",
                        "LOOSENING A restatement is material from 5 bp (was 1 bp), for the whole workspace.");
        assertThat(workspace.chronicle("PAIR").milestones(null).get(3).record()).startsWith("Bob on ");
    }

    @Test
    void aVersionShowsInEveryIndexThatTakesItsThreshold() {
        define("MINE", "PAIR", "controls.level_move = 0.04");
        define("CHILD", "MINE", "");
        define("OWN", "MINE", "controls.level_move = 0.03");
        assertThat(history("MINE")).isEmpty();

        define("MINE", "PAIR", "");
        String loosened = "LOOSENING Version 2 of MINE, from the start. Level move: 5% (was 4%), which loosens a check";
        assertThat(history("MINE")).containsExactly(loosened);
        assertThat(history("CHILD")).containsExactly(loosened);
        assertThat(history("OWN")).isEmpty();
        assertThat(lastSummary()).endsWith("Loosened: Level move: 5% (was 4%)");

        define("MINE", "PAIR", "controls.level_move = 0.02");
        assertThat(history("MINE")).endsWith("VERSION Version 3 of MINE, from the start. Level move: 2% (was 5%)");
        assertThat(lastSummary()).doesNotContain("Loosened");
    }

    @Test
    void aNewIndexShowsWhereItIsLooserThanUsual() {
        define("MINE", "PAIR", "controls.level_move = 1");
        assertThat(history("MINE"))
                .containsExactly(
                        "LOOSENING Version 1 of MINE, from the start. Level move: 100% (was 5%), which loosens a check");
    }

    @Test
    void anAmendmentIsInWordsForAReaderAndInKeysForAScript() {
        amend("PAIR", TUESDAY, "controls.level_move", "0.1", "Ann");
        assertThat(history("PAIR")).containsExactly("AMENDMENT Level move: 10% (was 5%), which loosens a check");
        assertThat(workspace.chronicle("PAIR").milestones(null).get(1).what())
                .isEqualTo("controls.level_move = 0.1 (was 0.05), which loosens a check");
        assertThat(lastSummary()).contains("Loosened: Level move: 10% (was 5%)");
    }

    @Test
    void withdrawingATighterThresholdLoosens() {
        amend("PAIR", TUESDAY, "controls.level_move", "0.01", "Ann");
        workspace
                .amendments()
                .store(workspace.amendments().planWithdrawal(1, Progress.NONE), "Bob", "A slip", Progress.NONE);
        assertThat(history("PAIR"))
                .containsExactly("WITHDRAWN_AMENDMENT Level move: 1% (was 5%). Its withdrawal loosens a check");
        assertThat(lastSummary()).contains("Loosened: Level move: 5% (was 1%)");
    }

    private void define(String id, String parent, String keys) {
        workspace.define("own.toml", "id = \"" + id + "\"\nextends = \"" + parent + "\"\n" + keys, "Ann");
    }

    private List<String> history(String index) {
        return workspace.happenings(workspace.state(), Progress.NONE).history(index, null, KeyChange::words).stream()
                .filter(made -> made.topic() != Topic.START)
                .map(made -> made.topic() + " " + made.what())
                .toList();
    }

    private String lastSummary() {
        List<AuditEntry> trail = workspace.auditTrail();
        return trail.get(trail.size() - 1).summary();
    }
}
