package org.plumbline.data.close;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.plumbline.data.Impact;
import org.plumbline.data.ImportPlan;
import org.plumbline.data.Overtaken;
import org.plumbline.data.WeightDesk;
import org.plumbline.data.facts.Kind;
import org.plumbline.data.facts.SeriesKey;
import org.plumbline.data.read.ReadOptions;
import org.plumbline.model.Progress;

class ImpactTest extends Closing {
    private ImportPlan plan(String content) {
        return workspace.prepare(Map.of(file("next.csv", content), ReadOptions.NONE), Progress.NONE);
    }

    private Impact impact(ImportPlan plan) {
        return workspace.importer("tester").impact(plan, Progress.NONE);
    }

    private void publishTuesday() {
        publishPair();
        load(closes("A", TUESDAY, 100), closes("B", TUESDAY, 100));
        close(TUESDAY);
    }

    @Test
    void aPlanSaysWhichPublishedLevelsItWouldChangeAndStoresNothing() {
        publishTuesday();
        int entries = workspace.auditTrail().size();
        assertThat(impact(plan(closes("A", TUESDAY, 102, 102))).lines())
                .containsExactly(
                        "1 published level of PAIR would change, from 2024-01-09 on, by at most 100.00 bp; 1 of them materially.");
        assertThat(impact(plan(closes("C", TUESDAY, 7))).isNone()).isTrue();
        assertThat(impact(plan("ex_date,id,amount\n2024-01-09,A,100\n")).failures())
                .singleElement()
                .asString()
                .contains("PAIR could no longer be calculated");
        assertThat(impact(workspace
                                .importer("tester")
                                .withdrawal(new SeriesKey(Kind.PRICES, "A", SeriesKey.CLOSE), LocalDate.parse(MONDAY)))
                        .failures())
                .hasSize(1);
        assertThat(workspace.auditTrail()).hasSize(entries);
    }

    @Test
    void itIsNotBlamedForWhatAnEarlierCorrectionChanged() {
        publishTuesday();
        correct("someone", TUESDAY, "A", "102");
        assertThat(impact(plan(closes("C", TUESDAY, 7))).isNone()).isTrue();
    }

    @Test
    void aNewVersionOfADefinitionHasAnImpactToo() {
        publishTuesday();
        assertThat(workspace
                        .impactOfDefining(
                                "pair.toml",
                                workspace
                                        .state()
                                        .settings("PAIR")
                                        .with(Map.of("base_level", "200"))
                                        .toToml(),
                                Progress.NONE)
                        .summary())
                .isEqualTo("2 published levels of PAIR would change.");
    }

    @Test
    void aPlanIsCheckedAgainIfTheWorkspaceHasMoved() {
        publishPair();
        load(closes("A", TUESDAY, 100), closes("B", TUESDAY, 100));
        ImportPlan unrelated = plan(closes("C", TUESDAY, 7));
        load(closes("D", TUESDAY, 7));
        assertThat(workspace.store(unrelated, "", Progress.NONE)).hasValue(5);
        ImportPlan harmless = plan(closes("A", TUESDAY, 102));
        assertThat(impact(harmless).isNone()).isTrue();
        close(TUESDAY);
        assertThatThrownBy(() -> workspace.store(harmless, "", Progress.NONE))
                .isInstanceOf(Overtaken.class)
                .hasMessageContaining("1 published level of PAIR");
    }

    @Test
    void approvingPastWeightsSaysWhatItChangesAndAStaleReviewIsRefused() {
        defineBasket();
        Path weights = file("w.csv", "id,weight\nA,0.54\nB,0.46\n");
        load(closes("A", "2024-02-02", 220));
        WeightDesk.Checked early =
                workspace.weights().check("BASKET", weights, ReadOptions.NONE, LocalDate.of(2024, 2, 1), null);
        workspace.oversight().publish("BASKET", LocalDate.of(2024, 2, 2), "tester", "", Progress.NONE);
        assertThatThrownBy(() -> workspace.weights().approve(early, "tester", "Seen"))
                .isInstanceOf(Overtaken.class);
        assertThat(workspace
                        .weights()
                        .check("BASKET", weights, ReadOptions.NONE, LocalDate.of(2024, 2, 1), null)
                        .impact()
                        .summary())
                .isEqualTo("1 published level of BASKET would change.");
    }
}
