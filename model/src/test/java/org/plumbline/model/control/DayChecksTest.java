package org.plumbline.model.control;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.plumbline.model.testing.Fixtures.FRIDAY;
import static org.plumbline.model.testing.Fixtures.MONDAY;
import static org.plumbline.model.testing.Fixtures.NONE;
import static org.plumbline.model.testing.Fixtures.THURSDAY;
import static org.plumbline.model.testing.Fixtures.TUESDAY;
import static org.plumbline.model.testing.Fixtures.WEDNESDAY;
import static org.plumbline.model.testing.Fixtures.date;
import static org.plumbline.model.testing.Fixtures.day;
import static org.plumbline.model.testing.Fixtures.flat;
import static org.plumbline.model.testing.Indices.basket;
import static org.plumbline.model.testing.Indices.onFriday;
import static org.plumbline.model.testing.Indices.overlay;
import static org.plumbline.model.testing.Indices.pair;
import static org.plumbline.model.testing.Indices.shares;
import static org.plumbline.model.testing.Indices.volatilityTarget;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plumbline.model.Words;
import org.plumbline.model.calendar.Session;
import org.plumbline.model.definition.Weighting;
import org.plumbline.model.formula.Run;
import org.plumbline.model.market.Decision;
import org.plumbline.model.market.EventType;
import org.plumbline.model.review.Finding;
import org.plumbline.model.testing.BasketBuilder;
import org.plumbline.model.testing.EquityBuilder;
import org.plumbline.model.testing.IndexBuilder;
import org.plumbline.model.testing.MarketBuilder;
import org.plumbline.model.testing.OverlayBuilder;
import org.plumbline.model.testing.VolatilityTargetBuilder;

/** What holds a day back. PAIR is half A and half B, which close at 100 for two weeks unless a test says otherwise. */
class DayChecksTest {
    private static final Thresholds USUAL = new Thresholds(0.01, 7, 0.15, 5, 0.05);

    private final MarketBuilder market = new MarketBuilder()
            .usShares("A", "B", "C")
            .closes("A", MONDAY, flat(100, 10))
            .closes("B", MONDAY, flat(100, 10));

    private DayChecks checks(IndexBuilder<?> index, String date, Finding... open) {
        Run run = index.run(market, date);
        return DayChecks.of(run, day(run, date), USUAL, List.of(open));
    }

    /** Each breach as its check and what is at fault: "price_move A". */
    private List<String> breaches(IndexBuilder<?> index, String date, Finding... open) {
        return checks(index, date, open).breaches().stream()
                .map(breach -> (Words.key(breach.check()) + " " + String.join(" ", breach.ids())).strip())
                .toList();
    }

    private static EquityBuilder withC(double weight) {
        return shares("OWN")
                .weighting(Weighting.Scheme.FIXED)
                .component("A", 1 - weight)
                .component("C", weight);
    }

    private static Finding finding(String check, String date, String id) {
        return new Finding(Finding.Severity.WARNING, check, date(date), id, "Doubtful.", null);
    }

    @Test
    void aQuietDayMeetsEveryCheckAndSaysWhatItFound() {
        market.closes("A", TUESDAY, 102).closes("B", TUESDAY, 97);
        DayChecks found = checks(pair(), TUESDAY);
        assertThat(found.breaches()).isEmpty();
        assertThat(found.figures().get(Check.MISSING_CLOSES)).startsWith("2 of 2 are in.");
        assertThat(found.figures().get(Check.PRICE_MOVE)).startsWith("The largest is B -3.00%.");
        assertThat(found.figures().get(Check.LEVEL_MOVE)).startsWith("-0.50%.");
        assertThat(breaches(pair(), MONDAY)).isEmpty();
    }

    @Test
    void moreThanOnePercentOfTheWeightWithoutACloseHoldsTheDay() {
        market.closes("C", MONDAY, 100);
        assertThat(breaches(withC(0.01), TUESDAY)).isEmpty();
        assertThat(breaches(withC(0.011), TUESDAY)).containsExactly("missing_closes C");
        assertThat(checks(withC(0.011), TUESDAY))
                .extracting(DayChecks::closesReceived, DayChecks::closesDue)
                .containsExactly(1, 2);
        assertThat(breaches(withC(0.5).decided(TUESDAY, Decision.Type.ESTIMATE, "C", "", 100), TUESDAY))
                .isEmpty();
    }

    @Test
    void noCloseIsDueOnAHolidayOrAfterARemovalButAnUnknownExchangeCountsAsOpen() {
        market.closes("C", MONDAY, 100);
        assertThat(checks(withC(0.5), "2024-01-15").closesDue()).isEqualTo(1);
        assertThat(breaches(withC(0.5), "2024-01-15")).isEmpty();
        market.instrument("C", "USD");
        assertThat(breaches(withC(0.5), "2024-01-15")).containsExactly("missing_closes C");
        market.removal("C", TUESDAY, EventType.TAKEOVER);
        assertThat(breaches(withC(0.5).removals(EquityBuilder.Removals.STAY), TUESDAY))
                .isEmpty();
    }

    @Test
    void anEntrantsCloseIsCheckedOnTheDayThatItIsBought() {
        market.list("L", MONDAY, "A").list("L", THURSDAY, "A", "C").closes("C", THURSDAY, 100);
        EquityBuilder index = shares("OWN").list("L").schedule(onFriday());
        assertThat(breaches(index, FRIDAY)).containsExactly("missing_closes C");
        market.closes("C", FRIDAY, 200);
        assertThat(breaches(index, FRIDAY)).containsExactly("price_move C");
    }

    /** C moves from 100, with the weight given. A move must be over 15% and give over 5 bp; the level's must be over 5%. */
    @ParameterizedTest
    @CsvSource({
        "115, 0.1, ''",
        "115.1, 0.1, price_move",
        "84.9, 0.1, price_move",
        "120, 0.0025, ''",
        "120, 0.0026, price_move",
        "110, 0.5, ''",
        "110.1, 0.5, level_move",
        "89.9, 0.5, level_move",
        "120, 0.5, price_move level_move"
    })
    void aMoveMustBeOverItsThresholds(double close, double weight, String expected) {
        market.closes("C", MONDAY, 100, close);
        assertThat(Breach.names(checks(withC(weight), TUESDAY).breaches())).isEqualTo(expected);
    }

    @Test
    void aMoveIsMeasuredAfterTheDaysEventsAndTheWorstComesFirst() {
        market.closes("A", TUESDAY, 40).split("A", TUESDAY, 2).dividend("A", TUESDAY, 20);
        assertThat(breaches(pair(), TUESDAY)).isEmpty();

        // A gives 10 points and B takes 12.5.
        market.closes("A", WEDNESDAY, 48).closes("B", WEDNESDAY, 75);
        assertThat(breaches(pair(), WEDNESDAY)).containsExactly("price_move B", "price_move A");
        assertThat(checks(pair(), WEDNESDAY).breaches().get(0).message())
                .startsWith("price_move on 2024-01-10: B -25.00%");
        assertThat(checks(pair(), WEDNESDAY).breaches().get(1).message())
                .contains("A +20.00%, from 40 to 48, gives +10.00 of the day's -2.50 points");
    }

    @Test
    void anFxFixingIsDueOnEveryTargetDay() {
        market.instrument("B", "EUR").fx("EUR/USD", MONDAY, 1, 1);
        assertThat(breaches(pair(), TUESDAY)).isEmpty();
        assertThat(breaches(pair(), WEDNESDAY)).containsExactly("missing_fixings EUR/USD");
        market.session("TARGET", WEDNESDAY, Session.CLOSED);
        assertThat(breaches(pair(), WEDNESDAY)).isEmpty();
    }

    @Test
    void aDividendInAnotherCurrencyNeedsTheFixingOfTheDayBefore() {
        market.fx("EUR/USD", MONDAY, 1).dividend("A", WEDNESDAY, EventType.REGULAR_DIVIDEND, 1, "EUR");
        assertThat(breaches(pair(), WEDNESDAY)).containsExactly("missing_fixings EUR/USD");
        market.fx("EUR/USD", TUESDAY, 1);
        assertThat(breaches(pair(), WEDNESDAY)).isEmpty();
    }

    @Test
    void anInterestRateMayBeSevenDaysOld() {
        market.rates("R", MONDAY, 1);
        for (IndexBuilder<?> index : List.of(
                basket("OWN").component("A", 1, "R", 0, 0), overlay("OVER", "A").rate("R"))) {
            assertThat(breaches(index, "2024-01-15")).isEmpty();
            assertThat(breaches(index, "2024-01-16")).containsExactly("missing_fixings R");
        }
    }

    @Test
    void aRebalanceThatFallsBackOnTheDefaultWeightsIsHeld() {
        for (IndexBuilder<?> index : List.of(
                basket("OWN").component("A", 0.5).component("B", 0.5).schedule(onFriday()),
                pair().weighting(Weighting.Scheme.SUBMITTED).schedule(onFriday().phasedOver(2)))) {
            assertThat(breaches(index, FRIDAY)).containsExactly("default_weights");
            assertThat(breaches(index, "2024-01-15")).isEmpty();
            assertThat(breaches(index.approved(FRIDAY, Map.of("A", 0.5, "B", 0.5)), FRIDAY))
                    .isEmpty();
        }
        assertThat(breaches(pair().schedule(onFriday()), FRIDAY)).isEmpty();
    }

    /** On Wednesday the basket takes A's close, C's of Monday, the fixing of the day and the rate of the day before. */
    @ParameterizedTest
    @CsvSource({
        "spike, 2024-01-10, A, true",
        "spike, 2024-01-09, A, false",
        "spike, 2024-01-11, A, false",
        "spike, 2024-01-10, B, false",
        "stale, 2024-01-08, A, true",
        "spike, 2024-01-08, C, true",
        "spike, 2024-01-10, EUR/USD, true",
        "spike, 2024-01-09, EUR/USD, false",
        "spike, 2024-01-09, R, true",
        "spike, 2024-01-10, R, false"
    })
    void anOpenFindingHoldsTheDaysThatUseItsValue(String check, String date, String id, boolean holds) {
        market.instrument("C", "EUR")
                .closes("C", MONDAY, 100)
                .fx("EUR/USD", MONDAY, 1, 1, 1)
                .rates("R", MONDAY, 1, 1, 1);
        BasketBuilder index = basket("OWN").component("A", 0.995, "R", 0, 0).component("C", 0.005);
        assertThat(breaches(index, WEDNESDAY, finding(check, date, id)))
                .isEqualTo(holds ? List.of("open_finding " + id) : List.of());
    }

    @Test
    void aFindingConcernsARunIfAnyOfItsDaysUsesTheValue() {
        market.rates("R", MONDAY, 1, 1, 1);
        List<Finding> findings = List.of(
                finding("spike", TUESDAY, "A"),
                finding("spike", TUESDAY, "B"),
                finding("spike", TUESDAY, "R"),
                finding("spike", THURSDAY, "A"));
        assertThat(DayChecks.concerning(
                        basket("OWN").component("A", 1, "R", 0, 0).run(market, WEDNESDAY), findings))
                .containsExactly(findings.get(0), findings.get(2));
    }

    @Test
    void aBusinessDayWithoutANavIsABreachUnlessADecisionSaysWhy() {
        market.closes("C", "2024-01-01", flat(100, 6, NONE, NONE, 100)).rates("R", MONDAY, 0);
        VolatilityTargetBuilder fund =
                volatilityTarget("OWN", "C", "R").returns(2).decided(TUESDAY, Decision.Type.DISRUPTED_DAY, "C");
        OverlayBuilder onShare = overlay("OVER", "C").decided(TUESDAY, Decision.Type.MARKET_DISRUPTION, "");
        for (IndexBuilder<?> index : List.of(fund, onShare)) {
            assertThat(DayChecks.ofMissingDays(index.run(market), date(MONDAY), date("2024-01-14")))
                    .extracting(Breach::check, Breach::date, Breach::ids)
                    .containsExactly(
                            tuple(Check.MISSING_CLOSES, date(WEDNESDAY), List.of("C")),
                            tuple(Check.MISSING_CLOSES, date(FRIDAY), List.of("C")));
        }
    }
}
