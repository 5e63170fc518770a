package org.plumbline.views;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.TimeoutException;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.plumbline.data.internal.readings.Readings;
import org.plumbline.model.Progress;

class NewerReadingTest extends Driven {
    @Test
    void anIndexSaysThatItHasANewerReadingUntilItsFamilyAdoptsIt() throws TimeoutException {
        open("SRET", View.HISTORY, workspace -> {
            Readings readings = workspace.readings();
            readings.store(
                    readings.plan(new Readings.Request(List.of("SRET", "SRETP"), null, 1), Progress.NONE),
                    "tester",
                    "As before",
                    Progress.NONE);
        });
        assertThat(text("#reading-banner")).contains("revision 1");
        click("#see-reading");
        assertThat(text("#reading-effect")).contains("SRET has no levels", "SRETP has no levels");
        click("#reading-whole");
        enter("#reading-reason", "Minutes");
        push(KeyCode.ENTER);
        assertThat(text("#reading-banner")).isEmpty();
    }
}
