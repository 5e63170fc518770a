package org.plumbline.views.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.plumbline.data.State;
import org.plumbline.data.facts.Kind;
import org.plumbline.data.facts.SeriesKey;
import org.plumbline.model.Days;
import org.plumbline.views.AtDesk;
import org.plumbline.views.Samples;
import org.plumbline.views.View;
import org.plumbline.views.importing.ImportModel;
import org.plumbline.views.instrument.InstrumentModel;
import org.plumbline.views.session.Desk;
import org.plumbline.views.session.Outcome;
import org.plumbline.views.session.Tasks;

class SecondSourceModelTest extends AtDesk {
    private void importSecondSource(String content) {
        ImportModel dialog = new ImportModel(show("SFWUSP", View.OVERVIEW));
        dialog.add(List.of(Samples.write(folder.resolve("other.csv"), content)));
        dialog.secondSource.set(true);
        assertThat(dialog.impact.get()).isEmpty();
        dialog.store(() -> {});
    }

    @Test
    void theTickedValuesAreTakenOnceTheirEffectIsAgreedAndCiteTheirRow() {
        publish("SFWUSP", FRIDAY);
        importSecondSource("date,id,close\n2012-05-04,A,91\n2012-05-04,B,102\n");
        assertThat(level()).isCloseTo(95, within(1e-9));
        SecondSourceModel model = SecondSourceModel.of(desk, workspace.state(), List.of("B", "A", "C"), FRIDAY);
        assertThat(model.choices()).hasSize(2);
        assertThat(model.choices().get(0).words()).endsWith("102 in place of 100");
        model.choices().get(1).isTaken().set(false);
        dialogs.agrees = true;
        model.store(new Outcome(), () -> {});
        assertThat(dialogs.asked).singleElement().asString().startsWith("1 published level of SFWUSP would change");
        // (90 + 102) / 2.
        assertThat(level()).isCloseTo(96, within(1e-9));
        List<State.Version> versions = workspace.state().versions(new SeriesKey(Kind.PRICES, "B", SeriesKey.CLOSE));
        assertThat(versions.get(versions.size() - 1).source().file()).contains("from other.csv, row 3");
    }

    @Test
    void aRateThatItQuotesTheOtherWayRoundIsTakenAsWeStoreIt() {
        load("date,base,quote,rate\n2012-05-04,EUR,USD,1.31\n");
        importSecondSource("date,base,quote,rate\n2012-05-04,USD,EUR,0.8\n");
        SecondSourceModel.of(desk, workspace.state(), List.of("EUR/USD"), FRIDAY)
                .store(new Outcome(), () -> {});
        assertThat(workspace.state().data().fixings("EUR", "USD").valueOn(Days.of(FRIDAY)))
                .isEqualTo(1.25);
    }

    @Test
    void theInstrumentsPageSetsItsCloseBesideOurs() {
        importSecondSource("date,id,close\n2012-05-03,B,110\n2012-05-04,B,102\n");
        InstrumentModel page = new InstrumentModel(desk);
        desk.places.open("B", FRIDAY);
        assertThat(page.closes.get())
                .extracting(InstrumentModel.Close::second)
                .containsExactly(102.0, 110.0, Double.NaN);
        assertThat(page.closes.get()).extracting(InstrumentModel.Close::differs).containsExactly(true, false, false);
    }

    @Test
    void tickingTheBoxWhileTheFilesAreBeingReadKeepsThem() {
        Deque<Runnable> waiting = new ArrayDeque<>();
        Tasks later = new Tasks(waiting::add, Runnable::run, failure -> {
            throw new AssertionError(failure);
        });
        ImportModel dialog = new ImportModel(new Desk(workspace, later, dialogs, "SFWUSP", null));
        dialog.add(List.of(Samples.write(folder.resolve("other.csv"), "date,id,close\n2012-05-04,B,102\n")));
        dialog.secondSource.set(true);
        while (!waiting.isEmpty()) waiting.remove().run();
        assertThat(dialog.counts.get()).isEqualTo("Rows: 1 new, 0 unchanged, 0 corrected.");
    }
}
