package org.plumbline.views.events;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.plumbline.data.Importer;
import org.plumbline.data.internal.events.EventEdits;
import org.plumbline.data.internal.events.EventEffects;
import org.plumbline.data.internal.events.IndexEffect;
import org.plumbline.model.Progress;
import org.plumbline.model.internal.event.EventFigure;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.internal.problem.Remedy;
import org.plumbline.views.AtDesk;
import org.plumbline.views.View;
import org.plumbline.views.session.Offer;

/** Alpha pays 10 on Thursday. The last closes are Friday's. */
class EventsModelTest extends AtDesk {
    private static final String ACTIONS = "ex_date,id,action,ratio,price,dividend_disadvantage,other_id\n";

    private EventsModel open() {
        return new EventsModel(show("SFWUSG", View.EVENTS));
    }

    private static List<String> rows(EventsModel model) {
        return model.rows.get().stream()
                .map(row -> row.line().date() + " " + row.instrument() + " " + row.terms())
                .toList();
    }

    @Test
    void itOpensOnTheFirstPeriodThatHasEvents() {
        EventsModel model = open();
        assertThat(model.period.get()).isEqualTo(EventsModel.Period.PAST);
        assertThat(rows(model)).containsExactly("2012-05-03 Alpha (A) 10 USD per share");
        assertThat(model.rows.get().get(0).line().prices().theoretical()).isEqualTo(90);

        load(ACTIONS + "2012-05-10,B,split,4,,,\n2012-05-08,C,stock_dividend,0.1,,,\n");
        assertThat(rows(model))
                .containsExactly(
                        "2012-05-08 Gamma (C) 1 more share for 10 held", "2012-05-10 Beta (B) 4 new shares for 1");
        assertThat(model.counts.get())
                .containsEntry(EventsModel.Period.TODAY, 0)
                .containsEntry(EventsModel.Period.ALL, 3);
    }

    @Test
    void itNarrowsByIndexByNameAndByKind() {
        load(ACTIONS + "2012-05-10,B,split,4,,,\n2012-05-08,C,stock_dividend,0.1,,,\n");
        EventsModel model = open();
        model.showAll();
        model.index.set("SFWUSG");
        assertThat(model.rows.get()).extracting(row -> row.line().id()).containsExactly("B", "A");
        model.kind.set(EventKinds.SPLITS);
        assertThat(model.rows.get()).extracting(row -> row.line().id()).containsExactly("B");
        model.instrument.set("gamm");
        assertThat(model.rows.get()).isEmpty();
        assertThat(model.whyNone.get()).isEqualTo("No event fits these filters.");
        model.index.set(EventsModel.ANY_INDEX);
        assertThat(model.rows.get()).extracting(EventRow::indexCount).containsExactly(0.0);
    }

    @Test
    void theSelectedEventShowsEachVariantsDivisor() {
        EventsModel model = open();
        EventEffects.OnIndices effect = model.detail.effect.get().orElseThrow();
        Map<String, Double> divisors =
                effect.indices().stream().collect(Collectors.toMap(IndexEffect::index, IndexEffect::divisorAfter));
        // 2 × (200 − 10) / 200 gross, and with 7 of the 10 net.
        assertThat(divisors.get("SFWUSG")).isCloseTo(1.9, within(1e-9));
        assertThat(divisors.get("SFWUSN")).isCloseTo(1.93, within(1e-9));
        assertThat(divisors.get("SFWUSP")).isEqualTo(2);
        assertThat(model.rows.get().get(0).indexCount())
                .isEqualTo(effect.indices().size());
        assertThat(new EffectWords(effect, model.rows.get().get(0).voice()).remarks())
                .contains("SFWUSP: nothing is adjusted", "SFWUSN: 70% of it is reinvested");
    }

    @Test
    void aFindingMarksItsEventAndLeadsToIt() {
        load(ACTIONS + "2012-05-04,B,split,5,,,\n2012-05-10,B,split,2,,,\n");
        EventsModel model = open();
        model.onlyDoubted.set(true);
        model.period.set(EventsModel.Period.TODAY);
        assertThat(rows(model)).containsExactly("2012-05-04 Beta (B) 5 new shares for 1");

        Problem problem =
                desk.findings.problem(model.rows.get().get(0).findings().get(0));
        assertThat(Offer.of(List.of(problem))).extracting(Offer::action).contains(Remedy.Action.SHOW_EVENT);
        model.instrument.set("Alpha");
        desk.places.event("B", FRIDAY, EventFigure.eventOf(problem).map(EventFigure::event));
        assertThat(model.rows.get()).hasSize(2);
        assertThat(model.selected.get().orElseThrow().line().date()).isEqualTo(FRIDAY);
    }

    @Test
    void aMovedEventKeepsItsHistoryAndItsOldDateShowsOnRequest() {
        EventsModel model = open();
        model.showAll();
        Importer importer = workspace.importer("Ada");
        importer.store(
                new EventEdits(importer)
                        .move("A", workspace.state().data().events("A").get(0), FRIDAY),
                "The exchange's notice",
                Progress.NONE);
        desk.reproduce(null);
        assertThat(rows(model)).containsExactly("2012-05-04 Alpha (A) 10 USD per share");
        assertThat(model.detail.versions.get().lines())
                .satisfiesExactly(
                        move -> assertThat(move).contains("Ada", "The exchange's notice"),
                        first -> assertThat(first).contains("Dividend on 2012-05-03", "dividends.csv, row 2"));

        model.withCancelled.set(true);
        assertThat(rows(model)).contains("2012-05-03 Alpha (A) Moved to 2012-05-04: 10 USD per share");
    }

    @Test
    void aChangeOfAListIsAnEvent() {
        load("date,list,id\n2012-05-09,GBS_US,A\n2012-05-09,GBS_US,C\n");
        assertThat(rows(open())).containsExactly("2012-05-09 Beta (B) Leaves the list GBS_US");
    }
}
