package org.plumbline.views;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.concurrent.TimeoutException;
import org.junit.jupiter.api.Test;
import org.plumbline.data.Workspace;
import org.plumbline.model.Progress;
import org.plumbline.model.market.Decision;

/** The daily close as a user works it. SFWUSP holds 1 A and 1 B with a divisor of 2, and stands at 95 on 2012-05-04. */
class TodayTest extends Driven {
    private void openPublished() throws TimeoutException {
        open(null, null, workspace -> {
            Samples.load(workspace, Samples.companies(folder));
            workspace.oversight().publish("SFWUSP", LocalDate.of(2012, 5, 4), "tester", "", Progress.NONE);
        });
    }

    /** As a scheduled command would, on a workspace of its own. */
    private void importElsewhere(String rows) {
        int before = onUi(() -> window.desk().orElseThrow().latest().get().entry());
        try (Workspace other = Workspace.open(folder.resolve("workspace"))) {
            Samples.load(other, Samples.write(folder.resolve("next.csv"), "date,id,close\n" + rows));
        }
        UiThread.await(
                "the window notices the import",
                () -> window.desk().orElseThrow().latest().get().entry() > before);
        settle();
    }

    @Test
    void anImportFromElsewhereShowsAndAHeldIndexIsMendedAndClosed() throws TimeoutException {
        openPublished();
        assertThat(text("#tally")).isEqualTo("1 published");
        importElsewhere("2012-05-07,A,90\n2012-05-07,B,1020\n");
        assertThat(row("#today-indices", 0)).startsWith("SFWUSP", "555.00", "+484.21%", "2/2", "2012-05-04", "Held");
        assertThat(lookup("#close-day").queryButton().isDisabled()).isTrue();
        click("#remedy-correct_close");
        enter("#correct-close", "102");
        enter("#correct-reason", "Vendor notice");
        click("#send-form");
        assertThat(row("#today-indices", 0)).startsWith("SFWUSP", "96.00", "+1.05%", "2/2", "2012-05-04", "Ready");
        click("#close-day");
        enter("#files-folder", folder.resolve("out").toString());
        click("#send-form");
        assertThat(text("#tally")).isEqualTo("1 published");
        assertThat(folder.resolve("out/levels_2012-05-07.csv")).content().contains(",96.00,105.26,2,");
    }

    @Test
    void aHeldIndexIsAcceptedOnlyWithAReason() throws TimeoutException {
        openPublished();
        importElsewhere("2012-05-07,A,90\n");
        click("#accept");
        click("#send-form");
        assertThat(text("#form-problem")).contains("needs a reason");
        enter("#accept-reason", "B is halted");
        click("#send-form");
        click("#open-day");
        click("#tab-oversight");
        assertThat(row("#publications", 0)).containsSubsequence("Closes", "B is halted");
    }

    @Test
    void aCorrectionOfPublishedLevelsIsAskedAboutAndTheUsersDayStays() throws TimeoutException {
        openPublished();
        click("#open-day");
        importElsewhere("2012-05-07,A,90\n2012-05-07,B,102\n");
        assertThat(text("#level")).isEqualTo("95.00");
        click("#tab-decisions");
        interact(() -> lookup("#decision-type").<Decision.Type>queryComboBox().setValue(Decision.Type.ESTIMATE));
        enter("#decision-id", "B");
        enter("#decision-value", "104");
        enter("#decision-reason", "Committee");
        dialogs.agrees = false;
        click("#record-decision");
        assertThat(dialogs.asked).singleElement().asString().startsWith("1 published level of SFWUSP would change");
        assertThat(text("#level")).isEqualTo("95.00");
        dialogs.agrees = true;
        click("#record-decision");
        assertThat(text("#level-published")).isEqualTo("Published 95.00");
        assertThat(text("#level-calculated")).isEqualTo("Calculated 97.00");
    }
}
