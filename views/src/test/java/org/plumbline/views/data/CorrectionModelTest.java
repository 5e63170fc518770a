package org.plumbline.views.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.plumbline.data.State;
import org.plumbline.data.facts.Kind;
import org.plumbline.model.Days;
import org.plumbline.views.AtDesk;
import org.plumbline.views.View;
import org.plumbline.views.session.Outcome;

class CorrectionModelTest extends AtDesk {
    @Test
    void itShowsTheChosenInstrumentsClosesUpToTheDay() {
        CorrectionModel model = new CorrectionModel(show("SFWUSP", View.OVERVIEW), Kind.PRICES, "A", THURSDAY);
        assertThat(model.unit.get()).isEqualTo("USD");
        assertThat(model.recent.get()).extracting(State.Version::value).containsExactly("90", "100");
        model.id.set("B");
        assertThat(model.recent.get()).extracting(State.Version::value).containsExactly("110", "100");
    }

    @Test
    void aCorrectionOfAPublishedLevelIsStoredOnlyOnceTheUserAgrees() {
        publish("SFWUSP", FRIDAY);
        CorrectionModel model = new CorrectionModel(show("SFWUSP", View.OVERVIEW), Kind.PRICES, "B", FRIDAY);
        model.value.set(" 102 ");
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

    @Test
    void aFixingIsCorrectedTheWayRoundThatItIsStored() {
        load("date,base,quote,rate\n2012-05-03,EUR,USD,1.31\n2012-05-04,EUR,USD,1.41\n2012-05-04,EUR,GBP,0.81\n");
        show("SFWUSP", View.TODAY);
        assertThat(CorrectionModel.storedPairs(workspace.state(), "USD/EUR", FRIDAY))
                .containsExactly("EUR/USD");
        assertThat(CorrectionModel.storedPairs(workspace.state(), "USD/GBP", FRIDAY))
                .containsExactly("EUR/USD", "EUR/GBP");
        CorrectionModel model = new CorrectionModel(desk, Kind.FX, "EUR/USD", FRIDAY);
        assertThat(model.unit.get()).isEqualTo("USD per EUR");
        assertThat(model.recent.get()).extracting(State.Version::value).containsExactly("1.41", "1.31");
        model.value.set("1.3141");
        model.reason.set("The ECB's page");
        model.store(new Outcome(), () -> {});
        assertThat(workspace.state().data().fixings("EUR", "USD").valueOn(Days.of(FRIDAY)))
                .isEqualTo(1.3141);
    }

    @Test
    void anInterestRateIsCorrectedInPercent() {
        load("date,id,rate_percent\n2012-05-03,EONIA,0.34\n2012-05-04,EONIA,34\n");
        show("SFWUSP", View.TODAY);
        CorrectionModel model = new CorrectionModel(desk, Kind.RATES, "EONIA", FRIDAY);
        model.value.set("0.35");
        model.reason.set("The point slipped");
        model.store(new Outcome(), () -> {});
        assertThat(workspace.state().data().rates("EONIA").valueOn(Days.of(FRIDAY)))
                .isEqualTo(0.35);
    }
}
