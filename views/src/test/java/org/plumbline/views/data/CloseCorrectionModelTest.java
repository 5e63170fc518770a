package org.plumbline.views.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.plumbline.data.State;
import org.plumbline.views.AtDesk;
import org.plumbline.views.View;
import org.plumbline.views.session.Outcome;

class CloseCorrectionModelTest extends AtDesk {
    @Test
    void itShowsTheChosenInstrumentsClosesUpToTheDay() {
        CloseCorrectionModel model = new CloseCorrectionModel(show("SFWUSP", View.OVERVIEW), "A", THURSDAY);
        assertThat(model.unit.get()).isEqualTo("USD");
        assertThat(model.recent.get()).extracting(State.Version::value).containsExactly("90", "100");
        model.id.set("B");
        assertThat(model.recent.get()).extracting(State.Version::value).containsExactly("110", "100");
    }

    @Test
    void aCorrectionOfAPublishedLevelIsStoredOnlyOnceTheUserAgrees() {
        publish("SFWUSP", FRIDAY);
        CloseCorrectionModel model = new CloseCorrectionModel(show("SFWUSP", View.OVERVIEW), "B", FRIDAY);
        model.close.set(" 102 ");
        model.reason.set("Vendor notice");
        dialogs.agrees = false;
        model.store(new Outcome(), () -> {});
        assertThat(dialogs.asked).singleElement().asString().startsWith("1 published level of SFWUSP would change");
        assertThat(level()).isCloseTo(95, within(1e-9));
        dialogs.agrees = true;
        model.store(new Outcome(), () -> {});
        // (90 + 102) / 2.
        assertThat(level()).isCloseTo(96, within(1e-9));
    }
}
