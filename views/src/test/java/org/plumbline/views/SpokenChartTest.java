package org.plumbline.views;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.TimeoutException;
import javafx.scene.AccessibleAttribute;
import org.junit.jupiter.api.Test;

/** SFWUSP stands at 100 on 2012-05-03, and at 95 on the next day. */
class SpokenChartTest extends Driven {
    @Test
    void whatAScreenReaderGetsFollowsTheSelectedDay() throws TimeoutException {
        open("SFWUSP", View.OVERVIEW, workspace -> Samples.load(workspace, Samples.companies(folder)));
        assertThat(spoken()).contains("A chart of SFWUSP", "The selected day is 2012-05-04. SFWUSP is 95.00.");
        click("#previous-day");
        assertThat(spoken()).contains("The selected day is 2012-05-03. SFWUSP is 100.00.", "to 95.00 on 2012-05-04");
    }

    private String spoken() {
        return onUi(() -> {
            stage.getScene().getRoot().layout();
            return (String) lookup("#level-chart").query().queryAccessibleAttribute(AccessibleAttribute.TEXT);
        });
    }
}
