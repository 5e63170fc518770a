package org.plumbline.model.control;

import static org.assertj.core.api.Assertions.assertThat;
import static org.plumbline.model.testing.Fixtures.day;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.plumbline.model.Days;
import org.plumbline.model.control.internal.CloseCheck;
import org.plumbline.model.control.internal.DayEvidence;
import org.plumbline.model.control.internal.InputsOfDay;
import org.plumbline.model.control.internal.LevelMove;
import org.plumbline.model.control.internal.PriceMoves;
import org.plumbline.model.formula.Run;
import org.plumbline.model.internal.event.EventFigure;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.internal.problem.Remedy;

/** A closed at 100. With the check of the terms turned off, the others must still lead to the event first. */
class SuspectEventTest extends OnSixShares {
    private Problem heldBy(CloseCheck check) {
        Run run = six().run(market, DAY);
        return check.judge(new DayEvidence(
                        new InputsOfDay(run, day(run, DAY)),
                        limit -> limit.key().startsWith("controls.event_") ? 1e9 : limit.usual(),
                        List.of(),
                        List.of()))
                .unmet()
                .get(0)
                .problem();
    }

    private static void assertLeadsToSplit(Problem problem, String exDate) {
        assertThat(problem.remedies().get(0).action()).isEqualTo(Remedy.Action.RECORD_EVENT);
        EventFigure named = EventFigure.eventOf(problem).orElseThrow();
        assertThat(named.id()).isEqualTo("A");
        assertThat(Days.text(named.event().day())).isEqualTo(exDate);
    }

    @Test
    void aMoveOnAnExDateLeadsToTheEvent() {
        market.split("A", DAY, 8).closes("A", DAY, 25);
        assertLeadsToSplit(heldBy(new PriceMoves()), DAY);
        assertLeadsToSplit(heldBy(new LevelMove()), DAY);
    }

    @Test
    void aFallThatALaterSplitWouldExplainLeadsToItsDate() {
        market.split("A", "2024-03-07", 4).closes("A", DAY, 25);
        assertLeadsToSplit(heldBy(new PriceMoves()), "2024-03-07");
    }

    @Test
    void aSmallDividendIsNotBlamedForAWrongClose() {
        market.dividend("A", DAY, 1).closes("A", DAY, 25);
        assertThat(EventFigure.eventOf(heldBy(new PriceMoves()))).isEmpty();
    }
}
