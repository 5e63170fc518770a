package org.plumbline.views;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.concurrent.TimeoutException;
import org.junit.jupiter.api.Test;
import org.plumbline.data.State;
import org.plumbline.model.Progress;

/** Defining indices with the window alone. */
class EditorTest extends Driven {
    private void fill(String key, String value) {
        enter("#key-search", key);
        enter("#key-" + key.replace('.', '-'), value);
    }

    @Test
    void aCappedIndexAndADecrementOnItAreMadeAndAPublishedOneIsAmended() throws TimeoutException {
        open("SRET", View.OVERVIEW, workspace -> workspace.loadDemo(Progress.NONE));
        click("#define");
        fill("weights.cap", "200");
        assertThat(text("#key-weights-cap-problem")).isEqualTo("Give a value from 0.0001 to 100%.");
        fill("weights.cap", "2");
        assertThat(text("#definition-problem")).contains("with a cap of 2%, 30 components reach only 60.00%");
        fill("weights.cap", "8");
        assertThat(lookup("#definition-toml").queryTextInputControl().getText()).contains("weights.cap = 0.08");
        assertThat(lookup("#back-test-holdings").queryTableView().getItems()).hasSize(30);
        click("#save-definition");
        assertThat(text("#index-id")).isEqualTo("CAPPED");

        click("#define");
        startFrom("Template: Decrement");
        click("#save-definition");
        State state = onUi(() -> window.desk().orElseThrow().state().get());
        assertThat(state.restingOn("DECREMENT")).containsExactly("DECREMENT", "CAPPED");

        window.desk()
                .orElseThrow()
                .workspace
                .oversight()
                .publish("CAPPED", LocalDate.of(2026, 6, 30), "x", "", Progress.NONE);
        interact(() -> window.desk().orElseThrow().reproduce(null));
        click("#define");
        startFrom("Edit CAPPED");
        fill("weights.cap", "6");
        click("#amend-definition");
        enter("#amend-reason", "Less concentration");
        click("#send-form");
        assertThat(onUi(() -> window.desk()
                        .orElseThrow()
                        .latest()
                        .get()
                        .settings("CAPPED")
                        .toToml()))
                .contains("weights.cap = 0.08", "from = 2026-07-01", "weights.cap = 0.06");
    }

    @Test
    void anIndexThatWaitsForItsFirstFileIsSavedAndLeadsToTheWeightsScreen() throws TimeoutException {
        open("SRET", View.OVERVIEW, workspace -> workspace.loadDemo(Progress.NONE));
        click("#define");
        startFrom("Template: Selection party");
        fill("weights.max_count", "19");
        assertThat(text("#key-weights-min_count-problem")).contains("Most instruments");
        fill("weights.max_count", "40");
        assertThat(text("#definition-problem")).isEmpty();
        click("#save-definition");
        assertThat(text("#missing")).contains("PARTY has no levels yet: its start needs a weight file");
        click("#tab-history");
        assertThat(text("#first-file")).contains("none is approved for 2025-09-19");
        click("#reminder #remedy-review_weights");
        assertThat(onUi(() -> window.desk().orElseThrow().view.get())).isEqualTo(View.WEIGHTS);
    }
}
