package org.plumbline.views.instrument;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.plumbline.data.inquiry.Holders;
import org.plumbline.views.AtDesk;
import org.plumbline.views.View;
import org.plumbline.views.parts.Formats;

class InstrumentModelTest extends AtDesk {
    private InstrumentModel model;

    @BeforeEach
    void showOverview() {
        model = new InstrumentModel(show("SFWUSG", View.OVERVIEW));
    }

    @Test
    void closesComeLatestFirstWithEveryVersionAndTheirMovesAfterEvents() {
        load("date,id,close\n2012-05-04,A,99\n");
        desk.places.open("A", null);
        assertThat(model.title.get()).contains("Alpha");
        assertThat(model.closes.get())
                .extracting(close -> close.version().value(), close -> Formats.signedPercent(close.change()))
                .containsExactly(tuple("99", "+10.00%"), tuple("90", ""), tuple("90", "0.00%"), tuple("100", ""));
        assertThat(model.events.get())
                .extracting(
                        event -> event.date().toString(),
                        event -> event.kind() + ": " + event.terms(),
                        event -> String.valueOf(event.source()))
                .containsExactly(tuple("2012-05-03", "Dividend: 10 USD per share", "dividends.csv, row 2 (import 1)"));
    }

    @Test
    void theChosenIndexHeadsThoseThatHoldIt() {
        desk.places.open("B", THURSDAY);
        Holders.Stake first = model.stakes.get().get(0);
        assertThat(List.of(first.index(), first.level())).containsExactly("SFWUSG", "105.26");
        assertThat(first.holding().weight()).isCloseTo(0.55, within(1e-12));
        desk.places.open("C", THURSDAY);
        assertThat(model.stakesCaption.get()).isEqualTo("No index holds it after the close of 2012-05-03");
    }

    @Test
    void onlyItsOwnFindingsAreListed() {
        load("date,id,close\n2012-05-07,A,90\n2012-05-07,B,10000\n");
        desk.places.open("B", null);
        assertThat(model.findings.get())
                .extracting(noted -> noted.finding().date())
                .containsExactly(LocalDate.of(2012, 5, 7));
        desk.places.open("A", null);
        assertThat(model.findings.get()).isEmpty();
    }
}
