package org.plumbline.model.selection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.plumbline.model.testing.Fixtures.NONE;
import static org.plumbline.model.testing.Fixtures.flat;
import static org.plumbline.model.testing.Fixtures.selection;
import static org.plumbline.model.testing.Fixtures.weights;
import static org.plumbline.model.testing.Fixtures.working;
import static org.plumbline.model.testing.Indices.highest;
import static org.plumbline.model.testing.Indices.inMonths;
import static org.plumbline.model.testing.Indices.lowest;
import static org.plumbline.model.testing.Indices.screen;
import static org.plumbline.model.testing.Indices.shares;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plumbline.model.definition.ReturnType;
import org.plumbline.model.definition.SelectionRules;
import org.plumbline.model.definition.internal.ReviewRules;
import org.plumbline.model.formula.Run;
import org.plumbline.model.market.EventType;
import org.plumbline.model.testing.EquityBuilder;
import org.plumbline.model.testing.MarketBuilder;
import org.plumbline.model.working.Holding;

/**
 * SuperDividend §2.1. January's yields are A 5%, B 4%, C 3%, D 2% and E 1%. The top four are the reserve, and of them A, B
 * and C are calmest. B doubles in March, so the review of 2010-04-23 finds weights of 25, 50 and 25%.
 */
class DividendReviewTest {
    private static final String REVIEW_DAY = "2010-04-23";
    private static final String LAST_STEP = "2010-05-06";
    private static final EquityBuilder INDEX = shares("SUPER")
            .start("2010-01-29")
            .returning(ReturnType.PRICE)
            .untaxedCountry("US")
            .removals(EquityBuilder.Removals.STAY)
            .schedule(inMonths(1).reviewMonths(4, 7).lead(5).phasedOver(5))
            .screens(
                    screen("restricted", SelectionRules.Test.NONE_OF, "true"),
                    new SelectionRules.Screen(
                            "outlook", "negative_outlook", SelectionRules.Test.NONE_OF, NONE, List.of("true"), true))
            .rankings(highest("dividend_yield", 4), lowest("risk", 3))
            .review("dividend_yield", 0.2);

    private final MarketBuilder market = new MarketBuilder();

    @BeforeEach
    void january() {
        Map.of("A", 0.5, "B", 0.4, "C", 0.3, "D", 0.2, "E", 0.1)
                .forEach((id, dividend) -> market.usShares(id)
                        .closes(id, "2010-01-04", flat(10, 160))
                        .dividend(id, "2010-01-11", dividend)
                        .fundamental(id, "risk", "2010-01-04", id.equals("D") ? 0.3 : id.equals("E") ? 0.1 : 0.2));
        market.closes("B", "2010-03-01", flat(20, 120));
    }

    @Test
    void replacesACutAndKeepsTheOthersWeights() {
        Map.of("A", 0.4, "B", 0.4, "C", 0.1, "D", 0.2, "E", 0.9)
                .forEach((id, dividend) -> market.dividend(id, "2010-04-12", dividend));
        Run run = INDEX.run(market);
        assertThat(run.day(0).holdings()).extracting(Holding::id).containsExactly("A", "B", "C");
        // 0.40 after 0.50 is a cut, but A's indicated 16% keeps its place. C's 4% loses to D's 8%.
        // E is not in the reserve.
        assertThat(selection(run, REVIEW_DAY).reasons().get("A")).startsWith("cut its dividend; ranked 1 of 3");
        assertThat(weights(run, LAST_STEP)).isEqualTo("A 25, B 50, D 25");
    }

    /** C pays once a year, so that D's 8% beats it as soon as it has to compete. */
    @ParameterizedTest
    @CsvSource({"0.24, 'A 25, B 50, D 25'", "0.2401, 'A 25, B 50, C 25'"})
    void aCutIsAFallOfAFifthOrMore(double dividend, String expected) {
        market.dividend("C", "2010-04-12", dividend)
                .fundamental("C", "dividend_frequency", "2010-01-04", 1)
                .dividend("D", "2010-04-12", 0.2);
        assertThat(weights(INDEX.run(market), LAST_STEP)).isEqualTo(expected);
    }

    @Test
    void aSplitIsNoCutAndWithNoChangeThereIsNoRebalance() {
        market.split("C", "2010-03-01", 2)
                .closes("C", "2010-03-01", flat(5, 120))
                .dividend("C", "2010-04-12", 0.15)
                .dividend("D", "2010-04-12", 0.9);
        Run run = INDEX.run(market);
        assertThat(IntStream.range(0, run.size()).filter(run::rebalances)).containsExactly(0);
    }

    @Test
    void aCutIsMeasuredFromTheLastReviewNotFromJanuary() {
        // Two falls of 15% make one of 28%.
        market.dividend("C", "2010-04-12", 0.255)
                .dividend("C", "2010-07-12", 0.217)
                .dividend("D", "2010-07-12", 2);
        assertThat(weights(INDEX.run(market), "2010-08-05")).isEqualTo("A 25, B 50, C 25");
    }

    @Test
    void anEntrantGetsTheWeightOfAllWhoLeaveOutright() {
        market.fundamental("A", "negative_outlook", "2010-04-01", "true")
                .removal("C", "2010-04-01", EventType.TAKEOVER);
        assertThat(weights(INDEX.run(market), LAST_STEP)).isEqualTo("B 50, D 50");
    }

    @Test
    void withNoEligibleEntrantTheOthersAreScaledUp() {
        market.fundamental("A", "negative_outlook", "2010-04-01", "true")
                .change("D", "2010-04-01", "restricted=true")
                .change("B", "2010-04-01", "restricted=true");
        assertThat(weights(INDEX.run(market), LAST_STEP)).isEqualTo("B 66.667, C 33.333");
    }

    @Test
    void anInsolventComponentKeepsItsPlace() {
        market.removal("C", "2010-04-01", EventType.INSOLVENCY).removal("A", "2010-04-01", EventType.DELISTING);
        assertThat(weights(INDEX.run(market), LAST_STEP)).isEqualTo("B 50, C 25, D 25");
    }

    @Test
    void targetsAreTheWeightsOfTheReviewDayNotOfTheAdjustmentDay() {
        market.removal("C", "2010-04-01", EventType.TAKEOVER).closes("A", "2010-04-26", flat(30, 20));
        Run run = INDEX.run(market);
        assertThat(weights(run, "2010-04-29")).isEqualTo("A 50, B 33.333, C 16.667");
        assertThat(weights(run, LAST_STEP)).isEqualTo("A 25, B 50, D 25");
    }

    @Test
    void whereRemovalsExitAComponentThatFailsAfterTheReviewIsNotBoughtBack() {
        market.removal("C", "2010-04-01", EventType.TAKEOVER).removal("A", "2010-04-27", EventType.INSOLVENCY);
        Run run = INDEX.removals(EquityBuilder.Removals.EXIT)
                .schedule(inMonths(1).reviewMonths(4).lead(5))
                .run(market.fundamental("B", "negative_outlook", "2010-04-01", "true"));
        assertThat(weights(run, "2010-04-30")).isEqualTo("D 100");
    }

    /** A falls from 10 to 8 and gives one S, worth 2, for each share: a fifth of its 25%. */
    private void spinOff(String exDate) {
        market.usShares("S")
                .spinOff("A", exDate, 1, 2, "S")
                .closes("A", exDate, flat(8, 95))
                .closes("S", exDate, flat(2, 95));
    }

    @Test
    void aSpunOffCompanyLeavesAtTheNextReviewAndFreesNoPlace() {
        spinOff("2010-04-01");
        Run run = INDEX.run(market, LAST_STEP);
        assertThat(weights(run, REVIEW_DAY)).isEqualTo("A 20, B 50, C 25, S 5");
        assertThat(selection(run, REVIEW_DAY).reasons().get("S")).contains("spun off", "frees no place");
        assertThat(weights(run, LAST_STEP)).isEqualTo("A 21.053, B 52.632, C 26.316");
    }

    @Test
    void whereTheRulesKeepItItIsReviewedLikeAnyComponent() {
        spinOff("2010-04-01");
        Run run = INDEX.set(ReviewRules.KEEPS_SPIN_OFFS, "true").run(market, LAST_STEP);
        assertThat(weights(run, LAST_STEP)).isEqualTo("A 20, B 50, C 25, S 5");
    }

    @Test
    void aSpunOffCompanysWeightCountsInTheLeaversTotal() {
        spinOff("2010-04-01");
        market.removal("C", "2010-04-01", EventType.TAKEOVER);
        assertThat(weights(INDEX.run(market, LAST_STEP), LAST_STEP)).isEqualTo("A 20, B 50, D 30");
    }

    @Test
    void oneSpunOffBeforeTheFirstDayFadesOutAndItsParentKeepsItsTarget() {
        spinOff("2010-04-27");
        Run run = INDEX.run(market.removal("C", "2010-04-01", EventType.TAKEOVER), LAST_STEP);
        assertThat(weights(run, "2010-04-30")).isEqualTo("A 21, B 50, C 20, D 5, S 4");
        assertThat(working(run, "2010-04-30")).contains("S was spun off before the first day, so it fades out");
        assertThat(weights(run, LAST_STEP)).isEqualTo("A 25, B 50, D 25");
    }

    @ParameterizedTest
    @CsvSource({"2010-04-30, 'A 25, B 50, C 20, D 5'", "2010-05-04, 'A 25, B 50, C 10, D 15'"})
    void oneSpunOffFromTheFirstDayOnIsSoldAtTheNextStep(String exDate, String expected) {
        spinOff(exDate);
        Run run = INDEX.run(market.removal("C", "2010-04-01", EventType.TAKEOVER), LAST_STEP);
        assertThat(weights(run, exDate)).isEqualTo(expected);
        assertThat(working(run, exDate)).contains("S was spun off during the rebalance");
        assertThat(run.level(run.size() - 1)).isCloseTo(400 / 3.0, within(1e-9));
    }

    @Test
    void oneSpunOffAfterAReviewThatChangedNothingWaitsForTheNext() {
        spinOff("2010-04-27");
        Run run = INDEX.run(market, "2010-08-05");
        assertThat(weights(run, LAST_STEP)).isEqualTo("A 20, B 50, C 25, S 5");
        assertThat(weights(run, "2010-08-05")).isEqualTo("A 21.053, B 52.632, C 26.316");
    }
}
