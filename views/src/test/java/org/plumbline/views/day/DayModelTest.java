package org.plumbline.views.day;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import org.junit.jupiter.api.Test;
import org.plumbline.views.AtDesk;
import org.plumbline.views.View;
import org.plumbline.views.parts.Bar;

class DayModelTest extends AtDesk {
    @Test
    void theWaterfallLeadsFromThePreviousLevelToThisOne() {
        DayModel model = new DayModel(show("SFWUSG", View.DAY));
        // B falls by 10, and the divisor is 1.9.
        assertThat(model.waterfall.get())
                .extracting(Bar::label, Bar::text)
                .startsWith(tuple("Previous level", "105.263158"), tuple("Prices", "-5.263158"))
                .endsWith(tuple("Rounding", "0.000000"), tuple("Level", "100.000000"));
        assertThat(model.movers.get())
                .first()
                .extracting(Bar::label, Bar::text, Bar::subject)
                .containsExactly("Beta", "-5.2632", "B");
        assertThat(model.sentence.get()).startsWith("The level fell 5.00%");
        assertThat(model.asText()).startsWith("SFWUSG on 2012-05-04").contains("190 / 1.9");
    }

    @Test
    void theFirstDayHasALevelAndNothingBeforeIt() {
        DayModel model = new DayModel(show("SFWUSG", View.DAY));
        desk.select(WEDNESDAY);
        assertThat(model.waterfall.get())
                .extracting(Bar::label, Bar::text)
                .containsExactly(tuple("Level", "100.000000"));
    }

    @Test
    void aCarriedCloseIsACaution() {
        DayModel model = new DayModel(show("SFWUSG", View.DAY));
        assertThat(model.cautions.get()).isEmpty();
        load("date,id,close\n2012-05-07,A,90\n");
        assertThat(model.cautions.get())
                .startsWith("B: ")
                .contains("2012-05-04")
                .hasLineCount(1);
    }
}
