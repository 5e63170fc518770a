package org.plumbline.views;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.plumbline.data.close.Board;
import org.plumbline.data.close.DailyClose;
import org.plumbline.data.close.internal.Forwarding;
import org.plumbline.model.Days;
import org.plumbline.model.Progress;
import org.plumbline.model.analysis.Attribution;
import org.plumbline.model.working.Step;
import org.plumbline.views.day.DayModel;
import org.plumbline.views.oversight.OversightModel;
import org.plumbline.views.overview.OverviewModel;
import org.plumbline.views.parts.Bar;
import org.plumbline.views.performance.PerformanceModel;

/** SFWUSP is published at 100 on Thursday. B's close is then corrected from 110 to 112, which gives 101. Friday is 95. */
class PublishedBesideCalculatedTest extends AtDesk {
    @BeforeEach
    void aCloseIsCorrected() {
        publish("SFWUSP", THURSDAY);
        load("date,id,close\n2012-05-03,B,112\n");
    }

    @Test
    void theOverviewShowsBothLevelsAndWhichKindOfDifferenceItIs() {
        OverviewModel model = new OverviewModel(show("SFWUSP", View.OVERVIEW));
        assertThat(model.figures.get().get(0).title()).isEqualTo("Level, not yet published");
        desk.select(THURSDAY);
        assertThat(model.figures.get().get(0))
                .isEqualTo(new OverviewModel.Figure(
                        "Published, not yet settled", 100, 2, "", "calculated 101.00, +100.00 bp", true));
        assertThat(model.plot.get().published().get(0).legend(Days.of(THURSDAY)))
                .isEqualTo("Published, not yet settled  100.00 against 101.00 (+100.00 bp)");

        carryForward();
        desk.select(THURSDAY);
        assertThat(model.figures.get().get(0).title()).isEqualTo("Published, carried forward");
        desk.select(FRIDAY);
        // 95 / 100 and 95 / 101.
        assertThat(Math.round(100 * model.figures.get().get(1).value())).isEqualTo(-500);
        assertThat(model.figures.get().get(1).remark()).isEqualTo("calculated -5.94%");
        desk.select(WEDNESDAY);
        assertThat(model.figures.get().get(0).title()).isEqualTo("Level");
        assertThat(model.againstPublished.get()).isEmpty();
    }

    @Test
    void aWhatIfOrAnEarlierPublicationIsNotSetAgainstThem() {
        OverviewModel model = new OverviewModel(show("SFWUSP", View.OVERVIEW));
        desk.tryOut(Map.of("base_level", "1000"));
        assertThat(model.plot.get().published()).isEmpty();
        assertThat(desk.published().status(FRIDAY)).isEmpty();
        desk.reproduce(workspace.oversight().publications(workspace.state()).get(0));
        assertThat(model.plot.get().published()).isEmpty();
    }

    @Test
    void theNextDaysWaterfallStartsAtThePublishedLevel() {
        DayModel model = new DayModel(show("SFWUSP", View.DAY));
        carryForward();
        assertThat(model.waterfall.get())
                .extracting(Bar::label, Bar::text)
                .containsSubsequence(
                        tuple("Published before", "100.000000"),
                        tuple("Prices", "-6.000000"),
                        tuple("Correction carried forward", "+1.000000"),
                        tuple("Rounding", "0.000000"),
                        tuple("Level", "95.000000"));
        assertThat(model.working.get())
                .first()
                .extracting(Step::label, Step::value)
                .containsExactly("Correction carried forward", 1.0);
        assertThat(model.asText()).contains("by Ann", "A typo.");
    }

    @Test
    void performanceRunsFromThePublishedLevel() {
        PerformanceModel model = new PerformanceModel(show("SFWUSP", View.PERFORMANCE));
        assertThat(model.days())
                .map(model::remark)
                .containsExactly(
                        "Back-tested. Not yet published", "Back-tested. Correction not yet settled", "Back-tested");
        carryForward();
        model.from.set(THURSDAY);
        assertThat(model.sentence.get())
                .isEqualTo("From 100.00 on 2012-05-03 to 95.00 on 2012-05-04: -5.00 points, or -5.00%.");
        assertThat(model.groups.get())
                .extracting(Attribution.Row::group, Attribution.Row::points)
                .contains(tuple("Correction carried forward", 1.0), tuple("B", -6.0));
    }

    @Test
    void oversightDoesNotClaimThatTodaysDataGivesALevelThatStands() {
        OversightModel model = new OversightModel(show("SFWUSP", View.OVERSIGHT));
        assertThat(model.restated.get())
                .extracting(OversightModel.Restated::stands)
                .containsExactly(false);
        carryForward();
        assertThat(model.restated.get())
                .extracting(OversightModel.Restated::stands)
                .containsExactly(true);
        assertThat(model.restatementSummary.get())
                .isEqualTo(
                        "Nothing is to be restated. Corrections carried forward leave 1 published level of SFWUSP standing.");
    }

    private void carryForward() {
        DailyClose close = workspace.dailyClose();
        Board board = close.board(
                workspace.state(),
                new Board.Question(List.of("SFWUSP"), FRIDAY, "Ann", Map.of()),
                standing -> {},
                Progress.NONE);
        close.close(Forwarding.of(board, List.of("SFWUSP")), Set.of("SFWUSP"), "A typo", Progress.NONE);
        desk.reproduce(null);
    }
}
