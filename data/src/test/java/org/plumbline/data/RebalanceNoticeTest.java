package org.plumbline.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.time.LocalDate;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.plumbline.data.life.Notices;
import org.plumbline.model.Progress;
import org.plumbline.model.formula.Run;
import org.plumbline.model.working.Selection.Candidate;

/** T holds A and B equally from Monday 2024-01-29. It selects on Friday 02-02, for Monday 02-05 and Tuesday 02-06. */
class RebalanceNoticeTest extends Lab {
    private static final String INDEX = """
            id = "T"
            formula = "shares"
            currency = "USD"
            return = "gross"
            start = 2024-01-29
            weighting = "equal"
            calendar.components = true
            schedule.day = "first monday"
            schedule.selection_lead = 1
            schedule.rebalance_days = 2
            """;

    /** A rises by half, so it weighs 75 / 125 = 60% on the selection day. */
    @BeforeEach
    void market() {
        load(
                "id,currency,country,exchange\nA,USD,US,XNYS\nB,USD,CA,XTSE\n",
                closes("A", "2024-01-22", flat(100, 6, 150, 150, 150, 150, 150, 150, 150, 150, 150)),
                closes("B", "2024-01-22", flat(100, 15)));
    }

    private String notice(String keys) {
        workspace.define("t.toml", INDEX + keys);
        return workspace
                .chronicle("T")
                .notices()
                .latest(run("T"), Notices.Subject.REBALANCE, Progress.NONE)
                .orElseThrow();
    }

    @Test
    void aReviewThatChangesNoComponentTradesNothingAndIsNotPostponed() {
        load("date,calendar,session\n2024-02-05,XTSE,closed\n");
        assertThat(notice("""
                schedule.months = [6]
                schedule.review_months = [2]
                rankings.all = { figure = "price", best = "high", count = 2 }
                review.reserve = "all"
                """))
                .contains("The review of 2024-02-02 changed no component, so nothing is traded")
                .doesNotContain("implemented", "Entering");
        assertThat(explain("T", "2024-02-05")).doesNotContain("postponed");
    }

    @Test
    void aReweightingIsAnnouncedOnlyIfAWeightIsAboveItsTrigger() {
        String reweighted = "schedule.months = [6]\nschedule.reweight_months = [2]\nweights.trigger = ";
        assertThat(notice(reweighted + "0.61"))
                .contains("No weight was above the trigger on 2024-02-02", "nothing is traded");
        assertThat(notice(reweighted + "0.59")).contains("is implemented after the close of 2024-02-05, in 2 steps");
    }

    @Test
    void namesAnExchangeWhoseHolidaysAreUnknown() {
        assertThat(notice("schedule.months = [2]\n")).doesNotContain("no calendar");
        load("id,currency,country,exchange\nC,USD,US,XFOO\n", closes("C", "2024-01-22", flat(100, 15)));
        assertThat(notice("schedule.months = [2]\n")).contains("no account of the holidays of XFOO,");
    }

    @Test
    void theProFormaOfARebalanceUnderWayDropsAShareThatHasLeft() {
        workspace.define("t.toml", INDEX.replace("rebalance_days = 2", "rebalance_days = 3") + "schedule.months = [2]");
        load(DECISIONS + "2024-02-06,T,removal,Sanctioned,B,,\n");
        Run run = run("T");
        assertThat(new LookAhead(run, run.floor(LocalDate.of(2024, 2, 5)))
                        .proForma()
                        .orElseThrow()
                        .chosen())
                .extracting(Candidate::id, Candidate::weight)
                .containsExactly(tuple("A", 0.5), tuple("B", 0.5));
        assertThat(new LookAhead(run, run.floor(LocalDate.of(2024, 2, 6)))
                        .proForma()
                        .orElseThrow()
                        .chosen())
                .extracting(Candidate::id, Candidate::weight)
                .containsExactly(tuple("A", 1.0));
    }

    @Test
    void namesAMarketDisruptionBesideAClosedExchange() {
        workspace.define("t.toml", INDEX + "schedule.months = [2]");
        load(
                "date,calendar,session\n2024-02-07,XTSE,closed\n",
                DECISIONS + "2024-02-05,T,market_disruption,Outage,,,\n");
        assertThat(notice("schedule.months = [2]\n"))
                .contains("It trades at the close of 2024-02-06, 2024-02-08, because XTSE is closed on 2024-02-07;"
                        + " the market is disrupted on 2024-02-05.");
    }
}
