package org.plumbline.views.oversight;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.plumbline.model.working.Holding;
import org.plumbline.model.working.Selection;
import org.plumbline.views.AtDesk;
import org.plumbline.views.Samples;
import org.plumbline.views.View;

class AheadModelTest extends AtDesk {
    private AheadModel model;

    @BeforeEach
    void showTab() {
        model = new AheadModel(show("SFWUSG", View.OVERSIGHT));
        model.shown.set(true);
    }

    @Test
    void theOpeningHasTheNextDaysDividendTakenOff() {
        desk.select(WEDNESDAY);
        assertThat(model.openingCaption.get()).startsWith("Opening of 2012-05-03, after A");
        assertThat(model.opening.get())
                .extracting(Holding::id, Holding::price)
                .containsExactly(tuple("A", 90.0), tuple("B", 100.0));
    }

    @Test
    void aSelectionShowsFromItsDayOn() {
        assertThat(model.proForma.get()).isEmpty();
        load("date,id,close\n2012-07-05,A,90\n2012-07-05,B,100\n");
        assertThat(model.proFormaCaption.get()).isEqualTo("Pro forma: selected on 2012-07-04 for 2012-08-01.");
        assertThat(model.proForma.get()).extracting(Selection.Candidate::id).containsExactlyInAnyOrder("A", "B");
    }

    @Test
    void theIndicativeLevelIsReadAgainOnlyWhileItIsShown() {
        willChoose("live.csv", "date,id,close\n2012-05-07,A,109\n");
        model.chooseFile();
        // (109 + 100) / 1.9, and then (128 + 100) / 1.9.
        assertThat(model.indication.get()).startsWith("Indicative level for 2012-05-07: 110.00");
        Samples.write(folder.resolve("live.csv"), "date,id,close\n2012-05-07,A,128\n");
        model.readAgain();
        assertThat(model.indication.get()).contains(": 120.00");
        model.shown.set(false);
        Samples.write(folder.resolve("live.csv"), "date,id,close\n2012-05-07,A,1\n");
        model.readAgain();
        assertThat(model.indication.get()).contains(": 120.00");
    }
}
