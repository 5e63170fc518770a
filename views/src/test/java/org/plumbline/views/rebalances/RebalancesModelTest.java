package org.plumbline.views.rebalances;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.nio.file.Path;
import java.time.LocalDate;
import org.junit.jupiter.api.Test;
import org.plumbline.data.WeightDesk;
import org.plumbline.data.read.ReadOptions;
import org.plumbline.model.working.Selection;
import org.plumbline.views.AtDesk;
import org.plumbline.views.Samples;
import org.plumbline.views.View;
import org.plumbline.views.parts.Bar;

class RebalancesModelTest extends AtDesk {
    @Test
    void theStartShowsWhoWasChosenAndWhoWasNot() {
        RebalancesModel model = new RebalancesModel(show("SFWUSG", View.REBALANCES));
        assertThat(model.timeline.get())
                .extracting(RebalancesModel.Entry::date, RebalancesModel.Entry::kind)
                .containsExactly(tuple(WEDNESDAY, "Start"));
        assertThat(model.facts.get()).contains("2 in, 0 out", "divisor 2.000000");
        assertThat(model.candidates.get())
                .extracting(Selection.Candidate::id, Selection.Candidate::chosen)
                .containsExactly(tuple("A", true), tuple("B", true), tuple("C", false));
        assertThat(model.details(model.candidates.get().get(2))).contains("FWPL");
        assertThat(model.funnel.get()).extracting(Bar::text).startsWith("3").endsWith("2");
        assertThat(model.coming.get().get(0).adjustmentDay()).isEqualTo("2012-08-01");
    }

    @Test
    void aLaterRebalanceShowsFromItsDayOnWithTheLeaverFirst() {
        load("date,list,id\n2012-07-02,GBS_US,A\n");
        load("date,id,close\n2012-08-01,A,150\n2012-08-01,B,50\n");
        RebalancesModel model = new RebalancesModel(show("SFWUSG", View.REBALANCES));
        // B leaves with 50 / 200 of the weight.
        assertThat(model.facts.get()).contains("Turnover 25.00%", "0 in, 1 out");
        assertThat(model.trades.get())
                .extracting(trade -> trade.instrument().id(), model::move)
                .containsExactly(tuple("B", "Leaves"), tuple("A", ""));
        assertThat(model.timeline.get()).extracting(RebalancesModel.Entry::kind).containsExactly("Full", "Start");
        desk.stepDays(-1);
        assertThat(model.title.get()).startsWith("2012-05-02");
    }

    @Test
    void aChangeOfMembersBetweenRebalancesIsOnTheTimeline() {
        load("id,currency\nP,USD\nQ,USD\nR,USD\n");
        load("date,id,close\n2012-05-02,P,60\n2012-05-02,Q,40\n2012-05-02,R,20\n2012-05-03,P,60\n2012-05-03,R,20\n");
        load("date,list,id\n2012-05-01,L,P\n2012-05-01,L,Q\n2012-05-03,L,P\n2012-05-03,L,R\n");
        workspace.define("listed.toml", """
                id = "LISTED"
                formula = "divisor"
                currency = "USD"
                return = "price"
                start = 2012-05-02
                weighting = "price"
                selection = { list = "L", follow_list = true }
                """);
        RebalancesModel model = new RebalancesModel(show("LISTED", View.REBALANCES));
        assertThat(model.timeline.get()).extracting(RebalancesModel.Entry::kind).containsExactly("Members", "Start");
        assertThat(model.title.get()).isEqualTo("2012-05-03: a change of members before the open");
        // Q loses 40%, R gains 25% and P 15%.
        assertThat(model.facts.get()).contains("Turnover 40.00%", "1 in, 1 out");
    }

    @Test
    void aSelectionPartysTimelineHasItsFilesAndTheDaysWithoutOne() {
        workspace.define("party.toml", """
                id = "PARTY"
                formula = "divisor"
                currency = "USD"
                return = "gross"
                start = 2012-05-02
                weighting = "submitted"
                weights.extraordinary = true
                schedule.dates = [2012-05-04, 2012-06-01]
                """);
        approve(WEDNESDAY, "A,0.5\nB,0.5");
        approve(THURSDAY, "A,1");
        RebalancesModel model = new RebalancesModel(show("PARTY", View.REBALANCES));
        assertThat(model.timeline.get())
                .extracting(RebalancesModel.Entry::kind)
                .containsExactly("Kept", "Extraordinary", "Start");
        assertThat(model.title.get()).isEqualTo("2012-05-04: the holdings are kept");
        assertThat(model.lacksFile.get()).isTrue();
        assertThat(model.coming.get()).extracting(model::kindOfComing).containsExactly("No file");

        desk.stepDays(-1);
        assertThat(model.title.get()).startsWith("2012-05-03: an extraordinary rebalance to the weights of");
        assertThat(model.facts.get()).contains("0 in, 1 out");
        assertThat(model.lacksFile.get()).isFalse();

        desk.stepDays(1);
        model.reviewFile();
        assertThat(desk.view.get()).isEqualTo(View.WEIGHTS);
        assertThat(desk.places.rebalance.get()).contains(FRIDAY);
    }

    private void approve(LocalDate day, String rows) {
        Path file = Samples.write(folder.resolve(day + ".csv"), "id,weight\n" + rows + "\n");
        WeightDesk weights = workspace.weights();
        weights.approve(weights.check("PARTY", file, ReadOptions.NONE, day, day), "Ann", "Seen");
    }
}
