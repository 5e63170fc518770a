package org.plumbline.data.internal.events;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.plumbline.data.Lab;
import org.plumbline.data.State;
import org.plumbline.model.Progress;
import org.plumbline.model.market.CorporateEvent;
import org.plumbline.model.market.EventType;

/** PAIR starts with half in A and half in B, both at 100. */
class EventEffectsTest extends Lab {
    private static final String MONDAY = "2024-01-08";
    private static final String DIVIDENDS = "ex_date,id,amount\n";

    private EventEffects.Report report(String id, EventType type) {
        State state = workspace.state();
        CorporateEvent event = state.data().events(id).stream()
                .filter(each -> each.type() == type)
                .findFirst()
                .orElseThrow();
        return new EventEffects(state).of(id, event, Progress.NONE);
    }

    private static IndexEffect only(EventEffects.Report report) {
        assertThat(report.indices()).hasSize(1);
        return report.indices().get(0);
    }

    private static double multiple(IndexEffect.Change change) {
        return change.sharesAfter() / change.sharesBefore();
    }

    @Test
    void aSplitMultipliesTheSharesAndKeepsTheWeight() {
        definePair("divisor");
        load(closes("A", MONDAY, 100, 26), closes("B", MONDAY, 100, 100), ACTIONS + "2024-01-09,A,split,4,,,\n");
        EventEffects.Report report = report("A", EventType.SPLIT);
        assertThat(report.prices().theoretical()).isEqualTo(25);
        assertThat(report.prices().difference()).isCloseTo(0.04, within(1e-12));
        IndexEffect effect = only(report);
        assertThat(multiple(effect.changes().get(0))).isEqualTo(4);
        assertThat(effect.changes().get(0).weightAfter()).isEqualTo(0.5);
        assertThat(effect.divisorAfter()).isEqualTo(effect.divisorBefore());
        assertThat(effect.isComing()).isFalse();
    }

    @Test
    void aComingDividendSharesTheDivisorOnlyWithTheEventsOfItsOwnDay() {
        definePair("divisor");
        load(closes("A", MONDAY, 100), closes("B", MONDAY, 100), DIVIDENDS + "2024-01-17,A,10\n2024-01-11,B,30\n");
        IndexEffect alone = only(report("A", EventType.REGULAR_DIVIDEND));
        assertThat(alone.isComing()).isTrue();
        assertThat(alone.heldOn()).isEqualTo(MONDAY);
        assertThat(alone.divisorAfter() / alone.divisorBefore()).isCloseTo(0.95, within(1e-9));
        assertThat(alone.changes().get(0).weightAfter()).isCloseTo(90.0 / 190, within(1e-9));
        assertThat(alone.remarks()).isEmpty();

        load(DIVIDENDS + "2024-01-17,B,20\n");
        IndexEffect shared = only(report("A", EventType.REGULAR_DIVIDEND));
        assertThat(shared.remarks().toString()).contains("that of the whole day", "(B)");
    }

    @Test
    void aComingEventStartsFromWhatTheInstrumentsEarlierOnesLeave() {
        definePair("divisor");
        load(
                closes("A", MONDAY, 100),
                closes("B", MONDAY, 100),
                DIVIDENDS + "2024-01-10,A,20\n",
                ACTIONS + "2024-01-12,A,split,2,,,\n2024-01-17,A,merger,0.5,,,B\n");

        // The dividend leaves 80 of 180, and a split changes no weight.
        IndexEffect.Change split = only(report("A", EventType.SPLIT)).changes().get(0);
        assertThat(split.weightBefore()).isCloseTo(80.0 / 180, within(1e-9));
        assertThat(split.weightAfter()).isCloseTo(80.0 / 180, within(1e-9));
        // Twice the shares of A give as many of B as the index holds already.
        IndexEffect merger = only(report("A", EventType.MERGER));
        assertThat(merger.changes()).extracting(EventEffectsTest::multiple).containsExactly(0.0, 2.0);
        assertThat(merger.heldOn()).isEqualTo(MONDAY);
    }

    @Test
    void anAcquirerGainsShares() {
        definePair("divisor");
        load(closes("A", MONDAY, 100), closes("B", MONDAY, 100, 100), ACTIONS + "2024-01-09,A,merger,0.5,,,B\n");
        IndexEffect effect = only(report("A", EventType.MERGER));
        assertThat(effect.changes()).extracting(IndexEffect.Change::id).containsExactly("A", "B");
        assertThat(effect.changes()).extracting(EventEffectsTest::multiple).containsExactly(0.0, 1.5);
        assertThat(effect.divisorAfter() / effect.divisorBefore()).isCloseTo(0.75, within(1e-9));
    }

    @Test
    void aChildJoins() {
        definePair("shares");
        load(closes("A", MONDAY, 100, 80), closes("B", MONDAY, 100, 100), ACTIONS + "2024-01-09,A,spin_off,2,10,,C\n");
        List<IndexEffect.Change> changes = only(report("A", EventType.SPIN_OFF)).changes();
        assertThat(changes).extracting(IndexEffect.Change::weightAfter).containsExactly(0.4, 0.1);
        assertThat(changes.get(1).sharesAfter()).isEqualTo(2 * changes.get(0).sharesBefore());
    }

    @Test
    void aRightOutOfTheMoneySaysSo() {
        definePair("divisor");
        load(closes("A", MONDAY, 100, 100), closes("B", MONDAY, 100, 100), ACTIONS + "2024-01-09,A,rights,1,120,,\n");
        IndexEffect effect = only(report("A", EventType.RIGHTS));
        assertThat(multiple(effect.changes().get(0))).isEqualTo(1);
        assertThat(effect.remarks().toString()).contains("out of the money");
    }

    @Test
    void anEventThatStopsTheIndexIsAnObstacle() {
        definePair("divisor");
        load(closes("A", MONDAY, 100, 100), closes("B", MONDAY, 100, 100), DIVIDENDS + "2024-01-09,A,150\n");
        EventEffects.Report report = report("A", EventType.REGULAR_DIVIDEND);
        assertThat(report.indices()).isEmpty();
        assertThat(report.obstacles()).extracting(EventEffects.Obstacle::index).containsExactly("PAIR");
        assertThat(report.prices().theoretical()).isNaN();
    }

    @Test
    void aBasketKeepsItsShares() {
        defineBasket();
        load(DIVIDENDS + "2024-02-01,B,1\n");
        IndexEffect effect = only(report("B", EventType.REGULAR_DIVIDEND));
        assertThat(multiple(effect.changes().get(0))).isEqualTo(1);
        assertThat(effect.remarks().toString()).contains("total-return level");
    }

    @Test
    void aFundIsSplitButItsDividendIsNotAddedBack() {
        loadFund(100, 100);
        load(ACTIONS + "2016-11-01,IE00B81TMV64,split,2,,,\n", DIVIDENDS + "2016-10-20,IE00B81TMV64,1\n");
        IndexEffect split = report("IE00B81TMV64", EventType.SPLIT).indices().get(0);
        assertThat(multiple(split.changes().get(0))).isEqualTo(2);
        assertThat(report("IE00B81TMV64", EventType.REGULAR_DIVIDEND)
                        .indices()
                        .get(0)
                        .remarks()
                        .toString())
                .contains("adds no dividend back");
    }
}
