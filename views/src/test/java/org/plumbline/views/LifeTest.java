package org.plumbline.views;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.concurrent.TimeoutException;
import java.util.stream.IntStream;
import javafx.scene.control.DatePicker;
import org.junit.jupiter.api.Test;
import org.plumbline.model.Progress;

/** Amending an index in the window, and reading its history. */
class LifeTest extends Driven {
    @Test
    void anAmendmentIsTriedRecordedListedAndWithdrawn() throws TimeoutException {
        open("SOLTVS1", View.WHAT_IF, workspace -> workspace.loadDemo(Progress.NONE));
        interact(() -> lookup("#what-if-from").queryAs(DatePicker.class).setValue(LocalDate.of(2021, 1, 4)));
        enter("#key-search", "target");
        enter("#key-target_volatility", "5");
        assertThat(text("#what-if-sentence"))
                .startsWith("Target volatility: 5%, from 2021-01-04. With that, the paths part on 2021-01-05.");
        assertThat(row("#study", 1)).startsWith("Return");
        click("#amend");
        enter("#amend-reason", "Less risk");
        click("#amend-family");
        click("#send-form");
        click("#tab-history");
        int amendment = onUi(() -> IntStream.range(0, 9)
                .filter(at -> lookup("#history")
                        .queryTableView()
                        .getItems()
                        .get(at)
                        .toString()
                        .contains("Less risk"))
                .findFirst()
                .orElseThrow());
        interact(() -> lookup("#history").queryTableView().getSelectionModel().select(amendment));
        assertThat(lookup("#notice-text").queryTextInputControl().getText())
                .contains("target_volatility = 0.05 (was 0.1)", "SYNTHETIC");
        assertThat(onUi(() -> window.desk()
                        .orElseThrow()
                        .state()
                        .get()
                        .catalog()
                        .amendments()
                        .get(0)
                        .indices()))
                .containsExactly("SOLTVS1", "SOLTVS2");
        click("#open-milestone");
        assertThat(onUi(() ->
                        window.desk().orElseThrow().day().get().orElseThrow().summary()))
                .contains("An amendment counts from this day");
        click("#tab-history");
        click("#withdraw-amendment");
        enter("#withdraw-reason", "A slip");
        click("#send-form");
        assertThat(onUi(() -> window.desk()
                        .orElseThrow()
                        .run()
                        .orElseThrow()
                        .definition()
                        .life()
                        .amendments()))
                .isEmpty();
    }
}
