package org.plumbline.views;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.concurrent.TimeoutException;
import javafx.scene.control.DatePicker;
import org.junit.jupiter.api.Test;
import org.plumbline.model.Progress;

/** A problem's remedies are buttons. SFWUSP holds 1 A and 1 B with a divisor of 2, and stands at 95 on 2012-05-04. */
class RemediesTest extends Driven {
    private void openWith(String nextCloses) throws TimeoutException {
        open(null, null, workspace -> {
            Samples.load(workspace, Samples.companies(folder));
            workspace.oversight().publish("SFWUSP", LocalDate.of(2012, 5, 4), "tester", "", Progress.NONE);
            Samples.load(workspace, Samples.write(folder.resolve("next.csv"), "date,id,close\n" + nextCloses));
        });
    }

    @Test
    void aMissingCloseIsEnteredFromItsCheck() throws TimeoutException {
        openWith("2012-05-07,A,90\n");
        assertThat(row("#today-indices", 0)).contains("1 of 2 closes is missing, 52.63% of the weight (limit 1%): B.");
        click("#remedy-enter_close");
        enter("#correct-close", "102");
        enter("#correct-reason", "From the exchange");
        click("#send-form");
        assertThat(row("#today-indices", 0)).startsWith("SFWUSP", "96.00", "+1.05%", "2/2", "2012-05-04", "Ready");
    }

    @Test
    void theFindingThatHoldsAnIndexIsAcknowledgedFromItsCheck() throws TimeoutException {
        openWith("2012-05-07,A,90\n2012-05-07,B,10200\n");
        click("#remedy-acknowledge");
        enter("#acknowledge-note", "Confirmed by the vendor");
        click("#send-form");
        assertThat(lookup("#remedy-acknowledge").tryQuery()).isEmpty();
        assertThat(onUi(() -> window.desk().orElseThrow().findings.all().get().orElseThrow()))
                .filteredOn(noted -> !noted.isOpen())
                .singleElement()
                .matches(noted -> noted.finding().id().equals("B"));
    }

    @Test
    void aMissingSplitLeadsToTheFormForThatInstrumentAndDay() throws TimeoutException {
        openWith("2012-05-07,A,90\n2012-05-07,B,4\n");
        interact(() -> window.desk().orElseThrow().places.open("B", LocalDate.of(2012, 5, 7)));
        click("#remedy-record_event");
        assertThat(onUi(() ->
                        lookup("#event-instrument").queryTextInputControl().getText()))
                .isEqualTo("B (Beta)");
        assertThat(onUi(() -> lookup("#event-date").queryAs(DatePicker.class).getValue()))
                .isEqualTo("2012-05-07");
        assertThat(text("#event-fit")).isEqualTo("The close fits 25 for 1");
    }
}
