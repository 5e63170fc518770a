package org.plumbline.model.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.plumbline.model.testing.Fixtures.FRIDAY;
import static org.plumbline.model.testing.Fixtures.MONDAY;
import static org.plumbline.model.testing.Fixtures.THURSDAY;
import static org.plumbline.model.testing.Fixtures.TUESDAY;
import static org.plumbline.model.testing.Fixtures.WEDNESDAY;
import static org.plumbline.model.testing.Fixtures.date;
import static org.plumbline.model.testing.Fixtures.day;
import static org.plumbline.model.testing.Fixtures.flat;
import static org.plumbline.model.testing.Fixtures.warnings;
import static org.plumbline.model.testing.Fixtures.weights;
import static org.plumbline.model.testing.Fixtures.working;
import static org.plumbline.model.testing.Indices.basket;
import static org.plumbline.model.testing.Indices.highest;
import static org.plumbline.model.testing.Indices.never;
import static org.plumbline.model.testing.Indices.shares;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.plumbline.model.analysis.internal.PartyRebalances;
import org.plumbline.model.calendar.CalendarRule;
import org.plumbline.model.calendar.Session;
import org.plumbline.model.definition.Weighting;
import org.plumbline.model.definition.internal.SelectionParty;
import org.plumbline.model.market.Decision;
import org.plumbline.model.selection.internal.ComponentSessions;
import org.plumbline.model.selection.internal.Plan;
import org.plumbline.model.testing.EquityBuilder;
import org.plumbline.model.testing.MarketBuilder;
import org.plumbline.model.testing.ScheduleBuilder;

/** A is in New York, B in London and C in Paris. London is closed on the Wednesday of an adjustment that is selected on Tuesday. */
class ComponentSessionsTest {
    private static final ScheduleBuilder MIDWEEK = never().dates(WEDNESDAY).lead(1);
    private static final EquityBuilder TOP_TWO =
            shares("OWN").rankings(highest("float_shares", 2)).schedule(MIDWEEK).set(ComponentSessions.KEY, "true");
    private static final EquityBuilder CHOSEN = shares("OWN")
            .weighting(Weighting.Scheme.SUBMITTED)
            .schedule(MIDWEEK)
            .set(ComponentSessions.KEY, "true")
            .set(SelectionParty.EXTRAORDINARY, "true")
            .approved(MONDAY, Map.of("A", 1.0));

    private final MarketBuilder market = new MarketBuilder();

    @BeforeEach
    void threeShares() {
        List<String> ids = List.of("A", "B", "C");
        for (int at = 0; at < ids.size(); at++)
            market.instrument(
                            ids.get(at),
                            "USD",
                            "country=US",
                            "exchange=" + List.of("XNYS", "XLON", "XPAR").get(at))
                    .closes(ids.get(at), MONDAY, flat(10, 10))
                    .fundamental(ids.get(at), "float_shares", "2024-01-01", 3 - at);
        market.session("XLON", WEDNESDAY, Session.CLOSED);
    }

    /** The days of January on which it trades after the start. */
    private static List<Integer> traded(Run run) {
        return IntStream.range(1, run.size())
                .filter(run::rebalances)
                .mapToObj(at -> run.date(at).getDayOfMonth())
                .toList();
    }

    @Test
    void theRebalanceWaitsAndBothDaysSayWhy() {
        market.closes("A", WEDNESDAY, 12, 15, 15).closes("B", FRIDAY, 12);
        Run run = TOP_TWO.baseLevel(100).run(market);
        // Thursday's 75 + 50 is halved, and B then gains a fifth. Without the rule Wednesday's 110 is: 55 × 1.25 + 55 ×
        // 1.2.
        assertThat(day(run, FRIDAY).level()).isCloseTo(137.5, within(1e-9));
        assertThat(day(
                                TOP_TWO.baseLevel(100)
                                        .set(ComponentSessions.KEY, "false")
                                        .run(market),
                                FRIDAY)
                        .level())
                .isCloseTo(134.75, within(1e-9));
        for (String date : List.of(WEDNESDAY, THURSDAY))
            assertThat(working(run, date))
                    .contains("postponed to 2024-01-11: XLON is closed on 2024-01-10", "XLON lists B");
        assertThat(working(run, FRIDAY)).doesNotContain("postponed");
    }

    @Test
    void aLeaverAndAnEntrantCountButACandidateDoesNot() {
        market.fundamental("C", "float_shares", TUESDAY, 9);
        assertThat(traded(TOP_TWO.run(market))).containsExactly(11);
        EquityBuilder topOne = TOP_TWO.rankings(highest("float_shares", 1));
        assertThat(traded(topOne.run(market))).containsExactly(10);
        market.fundamental("B", "float_shares", TUESDAY, 10);
        assertThat(traded(topOne.run(market))).containsExactly(11);
    }

    @Test
    void eachStepWaitsAndAHalfDayCountsUnlessSessionsMustBeFull() {
        market.session("XLON", FRIDAY, Session.EARLY_CLOSE);
        EquityBuilder phased = TOP_TWO.schedule(MIDWEEK.phasedOver(3));
        // New York is closed on the 15th.
        assertThat(traded(phased.run(market))).containsExactly(11, 12, 16);
        Run full = phased.calendar(new CalendarRule(List.of(), List.of(), true, null))
                .run(market);
        assertThat(traded(full)).containsExactly(11, 16, 17);
        assertThat(working(full, "2024-01-16"))
                .contains("Day 2 of the adjustment", "XLON closes early on 2024-01-12", "XNYS is closed on 2024-01-15");
    }

    @Test
    void theDaysAreKnownFromTheSelectionDayOn() {
        Plan before = TOP_TWO.run(market, MONDAY).plan();
        assertThat(before.get(1).adjustmentDay()).isEqualTo(WEDNESDAY);
        assertThat(before.isProvisional(before.get(1))).isTrue();
        Run selected = TOP_TWO.run(market, TUESDAY);
        assertThat(selected.awaiting(date(WEDNESDAY)).orElseThrow().days()).containsExactly(date(THURSDAY));
        assertThat(weights(selected.proForma(1))).isEqualTo("A 50, B 50");
    }

    @Test
    void theExchangeAndTheRulesAreThoseOfTheSelectionDay() {
        market.change("B", WEDNESDAY, "exchange=XNYS");
        assertThat(traded(TOP_TWO.amended(WEDNESDAY, rules -> rules.set(ComponentSessions.KEY, "false"))
                        .run(market)))
                .containsExactly(11);
        EquityBuilder off = TOP_TWO.set(ComponentSessions.KEY, "false");
        assertThat(traded(off.amended(WEDNESDAY, rules -> rules.set(ComponentSessions.KEY, "true"))
                        .run(market)))
                .containsExactly(10);
        assertThat(traded(off.amended(TUESDAY, rules -> rules.set(ComponentSessions.KEY, "true"))
                        .run(market)))
                .containsExactly(11);
    }

    @Test
    void theStartAndASelectionDayStay() {
        assertThat(TOP_TWO.start(WEDNESDAY).run(market).adjustments().get(0).days())
                .containsExactly(date(WEDNESDAY));
        Run sameDay = TOP_TWO.schedule(MIDWEEK.lead(0)).run(market);
        assertThat(sameDay.adjustments().get(1).selectionDay()).isEqualTo(WEDNESDAY);
        assertThat(traded(sameDay)).containsExactly(11);
    }

    @Test
    void itIsNotPostponedOntoADisruptionOrPastTheEnd() {
        assertThat(traded(TOP_TWO.decided(THURSDAY, Decision.Type.MARKET_DISRUPTION, "")
                        .run(market)))
                .containsExactly(12);
        assertThat(TOP_TWO.end(WEDNESDAY).run(market).adjustments()).hasSize(1);
    }

    @Test
    void oneThatMeetsTheNextGivesWay() {
        Run run = TOP_TWO.schedule(MIDWEEK.dates(WEDNESDAY, THURSDAY, FRIDAY)).run(market);
        assertThat(traded(run)).containsExactly(11, 12);
        assertThat(run.adjustments().get(1).selectionDay()).isEqualTo(WEDNESDAY);
        assertThat(warnings(run)).anyMatch(text -> text.contains("scheduled for 2024-01-10 does not take place"));
    }

    @Test
    void anUnknownExchangeIsOpenWithAWarning() {
        market.change("B", TUESDAY, "exchange=XXXX");
        Run run = TOP_TWO.run(market);
        assertThat(traded(run)).containsExactly(10);
        assertThat(warnings(run)).anyMatch(text -> text.contains("XXXX, the exchange of B, has no calendar"));
    }

    @Test
    void aFileGoesWithItsRebalanceWhichStaysAnOrdinaryOne() {
        Run run = CHOSEN.approved(WEDNESDAY, Map.of("A", 0.3, "B", 0.7)).run(market);
        assertThat(traded(run)).containsExactly(11);
        assertThat(weights(run, THURSDAY)).isEqualTo("A 30, B 70");
        PartyRebalances party = new PartyRebalances(run);
        assertThat(party.fallback(run.adjustments().get(1))).isEmpty();
        assertThat(party.isExtraordinary(run.adjustments().get(1))).isFalse();
    }

    @Test
    void anExtraordinaryRebalanceKeepsItsDay() {
        assertThat(traded(CHOSEN.schedule(never())
                        .approved(WEDNESDAY, Map.of("B", 1.0))
                        .run(market)))
                .containsExactly(10);
    }

    @Test
    void aBasketWaitsToo() {
        assertThat(traded(basket("OWN")
                        .component("A", 0.5)
                        .component("B", 0.5)
                        .schedule(MIDWEEK)
                        .set(ComponentSessions.KEY, "true")
                        .run(market)))
                .containsExactly(11);
    }
}
