package org.plumbline.model.selection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.plumbline.model.testing.Fixtures.FRIDAY;
import static org.plumbline.model.testing.Fixtures.MONDAY;
import static org.plumbline.model.testing.Fixtures.NONE;
import static org.plumbline.model.testing.Fixtures.TUESDAY;
import static org.plumbline.model.testing.Fixtures.WEDNESDAY;
import static org.plumbline.model.testing.Fixtures.day;
import static org.plumbline.model.testing.Fixtures.flat;
import static org.plumbline.model.testing.Fixtures.numbers;
import static org.plumbline.model.testing.Fixtures.selection;
import static org.plumbline.model.testing.Fixtures.warnings;
import static org.plumbline.model.testing.Fixtures.weights;
import static org.plumbline.model.testing.Fixtures.working;
import static org.plumbline.model.testing.Indices.divisor;
import static org.plumbline.model.testing.Indices.highest;
import static org.plumbline.model.testing.Indices.inMonths;
import static org.plumbline.model.testing.Indices.lowest;
import static org.plumbline.model.testing.Indices.onFriday;
import static org.plumbline.model.testing.Indices.pair;
import static org.plumbline.model.testing.Indices.screen;
import static org.plumbline.model.testing.Indices.shares;

import java.time.DayOfWeek;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plumbline.model.definition.SelectionRules;
import org.plumbline.model.definition.Weighting;
import org.plumbline.model.formula.Run;
import org.plumbline.model.market.EventType;
import org.plumbline.model.testing.EquityBuilder;
import org.plumbline.model.testing.MarketBuilder;
import org.plumbline.model.working.Holding;
import org.plumbline.model.working.Reading;
import org.plumbline.model.working.Selection;
import org.plumbline.model.working.WorkingText;

/** Who is chosen, and why. */
class SelectionTest {
    private final MarketBuilder market = new MarketBuilder();

    /** A, B, C and so on close at 10 for a week, and have these values of the figure "size". */
    private MarketBuilder sizes(double... sizes) {
        for (int at = 0; at < sizes.length; at++) {
            String id = String.valueOf((char) ('A' + at));
            market.usShares(id).closes(id, MONDAY, flat(10, 5)).fundamental(id, "size", "2024-01-01", sizes[at]);
        }
        return market;
    }

    private String members(EquityBuilder index, String date) {
        return day(index.run(market), date).holdings().stream().map(Holding::id).collect(Collectors.joining(" "));
    }

    @Test
    void coreTakesFloatSharesThroughEventsAndExcludesByCompany() {
        // The selection day is 2012-04-04, and the adjustment day 2012-05-02.
        market.usShares("A", "C", "D")
                .instrument("B1", "USD", "company=Twin")
                .instrument("B2", "USD", "company=Twin")
                .closes("A", "2012-04-04", 20)
                .closes("A", "2012-05-02", 10)
                .closes("B1", "2012-05-02", 1)
                .closes("C", "2012-05-02", 30)
                .closes("D", "2012-04-04", 5)
                .list("PARENT", "2012-04-04", "A", "B1", "C", "D")
                .list("PARENT", "2012-04-05", "A")
                .list("WEAPONS", "2012-03-01", "B2")
                .fundamental("A", "float_shares", "2012-03-01", 100)
                .fundamental("A", "float_shares", "2012-04-05", 999)
                .fundamental("C", "float_shares", "2012-03-01", 50)
                .split("A", "2012-05-02", 2)
                .removal("D", "2012-04-20", EventType.DELISTING);
        Run run = core().run(market);
        assertThat(run.day(0).holdings())
                .extracting(Holding::id, Holding::shares)
                .containsExactly(tuple("A", 200.0), tuple("C", 50.0));
        assertThat(run.day(0).rebalance().divisorAfter()).isEqualTo(35);
        assertThat(new WorkingText().selection(selection(run, "2012-04-04")).finish())
                .contains("in   A", "out  B1: its company is on list WEAPONS, as B2");
        assertThat(working(run, "2012-05-02"))
                .contains("float_shares of 2012-03-01 = 100", "split, ratio 2 of 2012-05-02 = 2");
    }

    @Test
    void coreNamesWhatItLacks() {
        market.usShares("A").closes("A", "2012-05-02", 1);
        assertThatThrownBy(() -> core().run(market))
                .hasMessageContaining("list PARENT has no members on or before 2012-04-04");
        market.list("PARENT", "2012-04-04", "A");
        assertThatThrownBy(() -> core().run(market)).hasMessageContainingAll("float_shares", "2012-04-04", "for A");
        market.fundamental("A", "float_shares", "2012-04-04", 1);
        assertThat(warnings(core().run(market))).singleElement().asString().contains("list WEAPONS is not on file");
        market.list("PARENT", "2012-04-04", "A", "B");
        assertThatThrownBy(() -> core().run(market))
                .hasMessageContainingAll("B is on list PARENT", "its currency is unknown");
        market.usShares("B").fundamental("B", "float_shares", "2012-04-04", 1);
        assertThatThrownBy(() -> core().run(market)).hasMessageContaining("no close on or before 2012-05-02 for B");
    }

    private static EquityBuilder core() {
        return divisor("CORE")
                .start("2012-05-02")
                .weighting(Weighting.Scheme.FLOAT_CAP)
                .list("PARENT")
                .excluding("WEAPONS")
                .unpricedIsError()
                .schedule(inMonths(5).on(1, DayOfWeek.WEDNESDAY).lead(20));
    }

    @Test
    void theFunnelCountsWhoIsLeftAfterEachRule() {
        sizes(1, 2, 3, 4)
                .usShares("UNPRICED")
                .removal("D", MONDAY, EventType.DELISTING)
                .list("L", MONDAY, "A", "B", "C", "D", "UNPRICED", "STRANGER");
        Run run = shares("OWN")
                .list("L")
                .screens(screen("size", SelectionRules.Test.ABOVE, 1))
                .rankings(highest("size", 1))
                .run(market);
        Selection selection = selection(run, MONDAY);
        assertThat(selection.funnel()).extracting(Selection.Stage::left).containsExactly(6, 5, 4, 3, 2, 1);
        assertThat(selection.chosen())
                .extracting(Selection.Candidate::id, Selection.Candidate::weight)
                .containsExactly(tuple("C", 1.0));
        assertThat(selection.reasons().get("UNPRICED")).contains("no close");
        assertThat(warnings(run))
                .singleElement()
                .asString()
                .contains("STRANGER is on list L but in no instruments file");
    }

    /** The sizes are 1, 2, 3 and missing. */
    @ParameterizedTest
    @CsvSource({"AT_LEAST, B C", "ABOVE, C", "AT_MOST, A B", "BELOW, A", "KNOWN, A B C"})
    void aScreenTestsItsBoundAndFailsAMissingFigure(SelectionRules.Test test, String expected) {
        sizes(1, 2, 3, NONE);
        assertThat(members(shares("OWN").screens(screen("size", test, 2)), MONDAY))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({"ONE_OF, A B", "NONE_OF, C D", "KNOWN, A B C"})
    void aScreenOnTextIgnoresCaseAndTakesTheAttributesOfTheSelectionDay(SelectionRules.Test test, String expected) {
        sizes(1, 1, 1, 1)
                .change("B", MONDAY, "country=DE")
                .instrument("C", "USD", "country=FR")
                .change("C", TUESDAY, "country=US")
                .instrument("D", "USD");
        assertThat(members(shares("OWN").screens(screen("listing_country", test, "us", "DE")), MONDAY))
                .isEqualTo(expected);
    }

    @Test
    void aRankingPutsMissingFiguresLastAndLeavesTiesToItsTieFigureAndThenTheLowerId() {
        sizes(NONE, 5, 5, 5, 1).fundamental("C", "age", MONDAY, 1).fundamental("D", "age", MONDAY, 2);
        assertThat(members(shares("OWN").rankings(highest("size", 2)), MONDAY)).isEqualTo("B C");
        assertThat(members(shares("OWN").rankings(lowest("size", 4)), MONDAY)).isEqualTo("B C D E");
        assertThat(members(shares("OWN").rankings(highest("size", 3), lowest("age", 1)), MONDAY))
                .isEqualTo("C");
        assertThat(members(shares("OWN").rankings(largestOne(SelectionRules.Best.HIGH)), MONDAY))
                .isEqualTo("D");
        assertThat(members(shares("OWN").rankings(largestOne(SelectionRules.Best.LOW)), MONDAY))
                .isEqualTo("C");
    }

    private static SelectionRules.Ranking largestOne(SelectionRules.Best age) {
        return new SelectionRules.Ranking("size", "size", SelectionRules.Best.HIGH, List.of(), 1, "age", age, "", 0);
    }

    @Test
    void warnsOfUnfilledPlacesAndOfAFigureThatNoOneHas() {
        assertThat(warnings(shares("OWN").rankings(highest("size", 2)).run(sizes(1, 2))))
                .isEmpty();
        assertThat(warnings(shares("OWN").rankings(highest("dividend_yeild", 3)).run(market)))
                .satisfiesExactly(
                        figure -> assertThat(figure)
                                .contains("no candidate has dividend_yeild", "Did you mean dividend_yield?"),
                        places -> assertThat(places).contains("only 2 of its 3 places"));
        assertThatThrownBy(() -> shares("OWN")
                        .screens(screen("size", SelectionRules.Test.ABOVE, 9))
                        .run(market))
                .hasMessageContaining("nothing is left to hold");
    }

    @Test
    void aBufferAndALooserScreenKeepAMember() {
        sizes(5, 4, 3, 2, 1).fundamental("B", "size", WEDNESDAY, 2.5);
        EquityBuilder index = shares("OWN")
                .schedule(onFriday())
                .screens(new SelectionRules.Screen(
                        "float", "size", SelectionRules.Test.AT_LEAST, 3, List.of(), false, 2.5));
        Run run = index.rankings(twoWithABuffer(1, 3)).run(market);
        assertThat(weights(run, FRIDAY)).isEqualTo("A 50, B 50");
        assertThat(selection(run, FRIDAY).reasons().get("B"))
                .startsWith("passes the float screen only as a member; ranked 3 of 3")
                .contains("kept by the buffer");
        assertThat(members(index.rankings(twoWithABuffer(1, 2)), FRIDAY)).isEqualTo("A C");
        assertThat(members(index.rankings(twoWithABuffer(2, 3)), FRIDAY)).isEqualTo("A C");
    }

    @Test
    void anUpperBoundForMembersDoesNotLetANewcomerIn() {
        sizes(1, 1, 3).fundamental("A", "size", TUESDAY, 3).fundamental("B", "size", TUESDAY, 3.1);
        assertThat(members(
                        shares("OWN")
                                .schedule(onFriday().lead(2))
                                .screens(new SelectionRules.Screen(
                                        "small", "size", SelectionRules.Test.BELOW, 2, List.of(), false, 3)),
                        FRIDAY))
                .isEqualTo("A");
    }

    private static SelectionRules.Ranking twoWithABuffer(int enterWithin, int stayWithin) {
        return new SelectionRules.Ranking(
                "size",
                "size",
                SelectionRules.Best.HIGH,
                List.of(),
                2,
                "",
                SelectionRules.Best.HIGH,
                "",
                0,
                enterWithin,
                stayWithin);
    }

    @Test
    void factorRanksByFiveCriteriaWithSharedRanksMissingInputsAndACap() {
        List<String> fields = List.of(
                "adv_6m_usd",
                "float_shares",
                "roe",
                "roa",
                "price_to_book",
                "price_to_earnings",
                "ev_to_ebitda",
                "eps",
                "gross_margin",
                "rsi_30d",
                "volatility_3m",
                "volatility_1y");
        Map.of(
                        "A", "6e6 1 0.3 0.1  1 10 10 5 0.5 40 0.1 0.2",
                        "B", "6e6 2 0.2 0.2  1 10 10 5 0.5 40 0.2 0.1",
                        "C", "6e6 1 0.1 0.05 2 20 20 4 0.4 50 0.3 0.3",
                        "D", "6e6 1 0.9 NaN  1 -5 1  3 0.3 60 0.4 0.1",
                        "E", "6e6 1",
                        "F", "5e6 1")
                .forEach((id, row) -> {
                    market.instrument(
                                    id,
                                    "USD",
                                    "subindustry="
                                            + Map.of("D", "Home Builders", "E", "Airlines")
                                                    .getOrDefault(id, "Hotels"))
                            .closes(id, MONDAY, 10);
                    double[] values = numbers(row);
                    for (int at = 0; at < values.length; at++)
                        market.fundamental(id, fields.get(at), MONDAY, values[at]);
                });
        List<SelectionRules.Criterion> criteria = List.of(
                new SelectionRules.Criterion(
                        "fundamental", fields.subList(2, 4), SelectionRules.Best.HIGH, false, false),
                new SelectionRules.Criterion("valuation", fields.subList(4, 7), SelectionRules.Best.LOW, false, true),
                new SelectionRules.Criterion("growth", fields.subList(7, 9), SelectionRules.Best.HIGH, false, false),
                new SelectionRules.Criterion("momentum", fields.subList(9, 10), SelectionRules.Best.LOW, false, false),
                new SelectionRules.Criterion("risk", fields.subList(10, 12), SelectionRules.Best.LOW, true, false));
        Selection selection = selection(
                shares("FACTOR")
                        .industryGroups(Map.of("hotels", "Lodging", "home builders", "Construction"))
                        .screens(
                                screen("industry_group", SelectionRules.Test.KNOWN),
                                screen("adv_6m_usd", SelectionRules.Test.ABOVE, 5e6))
                        .rankings(new SelectionRules.Ranking(
                                "score",
                                "",
                                SelectionRules.Best.HIGH,
                                criteria,
                                2,
                                "float_cap_usd",
                                SelectionRules.Best.HIGH,
                                "industry_group",
                                1))
                        .run(market),
                MONDAY);

        // A and B rank 1 on all five, and B's larger float wins.
        // D lacks an input twice, and so gets the universe's size, 4.
        assertThat(selection.chosen()).extracting(Selection.Candidate::id).containsExactly("B", "D");
        assertThat(selection.candidate("A").orElseThrow().ranks().values()).containsExactly(1, 1, 1, 1, 1, 2);
        assertThat(selection.candidate("C").orElseThrow().ranks().values()).containsExactly(3, 3, 3, 3, 3, 3);
        assertThat(selection.candidate("C").orElseThrow().figures()).containsEntry("score", "3");
        assertThat(selection.candidate("D").orElseThrow().ranks())
                .containsEntry("fundamental", 4)
                .containsEntry("valuation", 4);
        assertThat(selection.reasons().get("A")).contains("Lodging has its 1 already");
        assertThat(selection.reasons().get("E")).contains("industry_group screen");
        assertThat(selection.reasons().get("F")).contains("adv_6m_usd is above 5,000,000");
        assertThat(selection.readings()).containsExactly(Reading.NON_POSITIVE, Reading.MOMENTUM);
    }

    @Test
    void aValuationRatioOfZeroIsMissingAndNotTheCheapest() {
        // Lowest is best: B at 5 ranks 1 and C at 8 ranks 2. A's 0 counts as missing, so it gets the universe's size.
        SelectionRules.Criterion valuation =
                new SelectionRules.Criterion("valuation", List.of("size"), SelectionRules.Best.LOW, false, true);
        Selection selection = selection(
                shares("VALUE")
                        .rankings(new SelectionRules.Ranking(
                                "score",
                                "",
                                SelectionRules.Best.HIGH,
                                List.of(valuation),
                                1,
                                "",
                                SelectionRules.Best.HIGH,
                                "",
                                0))
                        .run(sizes(0, 5, 8)),
                MONDAY);
        assertThat(selection.chosen()).extracting(Selection.Candidate::id).containsExactly("B");
        assertThat(selection.candidate("A").orElseThrow().ranks()).containsEntry("valuation", 3);
    }

    @Test
    void statedWeightsExplainThemselvesToo() {
        Selection selection = selection(pair().component("C", 0).run(sizes(1, 1, 1)), MONDAY);
        assertThat(selection.candidates())
                .extracting(Selection.Candidate::id, Selection.Candidate::chosen, Selection.Candidate::weight)
                .containsExactly(tuple("A", true, 0.5), tuple("B", true, 0.5), tuple("C", false, 0.0));
    }
}
