package org.plumbline.model.control;

import static org.assertj.core.api.Assertions.assertThat;
import static org.plumbline.model.testing.Fixtures.FRIDAY;
import static org.plumbline.model.testing.Fixtures.MONDAY;
import static org.plumbline.model.testing.Fixtures.THURSDAY;
import static org.plumbline.model.testing.Fixtures.TUESDAY;
import static org.plumbline.model.testing.Fixtures.date;
import static org.plumbline.model.testing.Fixtures.day;
import static org.plumbline.model.testing.Fixtures.flat;
import static org.plumbline.model.testing.Indices.onFriday;
import static org.plumbline.model.testing.Indices.overlay;
import static org.plumbline.model.testing.Indices.pair;
import static org.plumbline.model.testing.Indices.shares;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.plumbline.model.Words;
import org.plumbline.model.definition.Weighting;
import org.plumbline.model.formula.Run;
import org.plumbline.model.market.Decision;
import org.plumbline.model.review.Finding;
import org.plumbline.model.testing.EquityBuilder;
import org.plumbline.model.testing.IndexBuilder;
import org.plumbline.model.testing.MarketBuilder;

/** What a second source holds and releases. PAIR is half A and half B, which close at 100 unless a test says otherwise. */
class SourcesDifferTest {
    private static final Thresholds USUAL = new Thresholds(0.01, 7, 0.15, 5, 0.05);

    private final MarketBuilder market = new MarketBuilder()
            .usShares("A", "B", "C")
            .closes("A", MONDAY, flat(100, 5))
            .closes("B", MONDAY, flat(100, 5));

    private DayChecks checks(IndexBuilder<?> index, String date, Finding... open) {
        Run run = index.run(market, date);
        return DayChecks.of(run, day(run, date), USUAL, List.of(open));
    }

    /** Each breach of Tuesday as its check and what is at fault: "sources_differ A". */
    private List<String> breaches(IndexBuilder<?> index, Finding... open) {
        return checks(index, TUESDAY, open).breaches().stream()
                .map(breach -> (Words.key(breach.check()) + " " + String.join(" ", breach.ids())).strip())
                .toList();
    }

    private String text(IndexBuilder<?> index, Check check) {
        return checks(index, TUESDAY).breaches().stream()
                .filter(breach -> breach.check() == check)
                .findFirst()
                .orElseThrow()
                .text();
    }

    private static EquityBuilder withC(double weight) {
        return shares("OWN")
                .weighting(Weighting.Scheme.FIXED)
                .component("A", 1 - weight)
                .component("C", weight);
    }

    @Test
    void aDifferenceOfOverFiveBasisPointsOfTheLevelHoldsAndShowsBothValuesAndFiles() {
        market.secondCloses("A", TUESDAY, 100.1);
        assertThat(breaches(pair())).isEmpty();
        market.secondCloses("A", TUESDAY, 104);
        assertThat(breaches(pair())).containsExactly("sources_differ A");
        assertThat(text(pair(), Check.SOURCES_DIFFER))
                .contains(
                        "A is 100 here and 104 in the second source",
                        "ours: prices.csv, row 3",
                        "theirs: second-prices.csv, row 3")
                .contains("+200.0 bp", "correct prices date=2024-01-09 id=A close=104 --reason");
    }

    @Test
    void smallDifferencesAddUpAndWideOnesDoNotOffsetEachOther() {
        market.secondCloses("A", TUESDAY, 100.08).secondCloses("B", TUESDAY, 99.93);
        assertThat(breaches(pair())).isEmpty();
        // 4 bp and 3.5 bp.
        market.secondCloses("B", TUESDAY, 100.07);
        assertThat(breaches(pair())).containsExactly("sources_differ A B");
        market.secondCloses("A", TUESDAY, 101).secondCloses("B", TUESDAY, 98.99);
        assertThat(breaches(pair())).containsExactly("sources_differ B A");
    }

    @Test
    void itSaysHowMuchWasComparedAndNeverThatNothingAgrees() {
        assertThat(checks(pair(), TUESDAY).figures()).doesNotContainKey(Check.SOURCES_DIFFER);
        market.secondCloses("A", MONDAY, 100);
        assertThat(checks(pair(), TUESDAY).figures().get(Check.SOURCES_DIFFER)).startsWith("Nothing was compared");
        market.secondCloses("A", TUESDAY, 100);
        assertThat(checks(pair(), TUESDAY).figures().get(Check.SOURCES_DIFFER)).startsWith("Compared: 1 of 2 closes.");
    }

    @Test
    void anEntrantCountsAtItsNewWeight() {
        market.list("L", MONDAY, "A").list("L", THURSDAY, "A", "C").closes("C", MONDAY, flat(100, 5));
        market.secondCloses("C", FRIDAY, 101);
        assertThat(checks(shares("OWN").list("L").schedule(onFriday()), FRIDAY).breaches())
                .singleElement()
                .satisfies(breach -> assertThat(breach.text()).contains("C is 100", "+50.0 bp"));
    }

    @Test
    void aCloseThatWeLackIsOfferedAndCountsEvenWhereItsWeightIsTooSmallToBeMissed() {
        market.closes("C", MONDAY, 100).secondCloses("C", TUESDAY, 80);
        assertThat(breaches(withC(0.5))).containsExactly("missing_closes C");
        assertThat(text(withC(0.5), Check.MISSING_CLOSES)).contains("has C at 80", "id=C close=80");
        // 0.5% of the weight, 20% apart, is 10 bp.
        assertThat(breaches(withC(0.005))).containsExactly("sources_differ C");
    }

    @Test
    void anEstimateIsComparedButNoCorrectionIsOfferedForIt() {
        market.secondCloses("A", TUESDAY, 100);
        IndexBuilder<?> index = pair().decided(TUESDAY, Decision.Type.ESTIMATE, "A", "", 98);
        assertThat(text(index, Check.SOURCES_DIFFER))
                .contains("A is 98", "estimate")
                .doesNotContain("correct prices");
    }

    @Test
    void fxMayDifferByTheTimeOfDayAndTheWrongLegOfACrossIsNamed() {
        market.instrument("C", "GBp").closes("C", MONDAY, 100, 100);
        market.fx("EUR/USD", MONDAY, 1.1, 1.1).fx("EUR/GBP", MONDAY, 0.88, 0.88);
        market.secondFx("USD/GBP", TUESDAY, 0.803);
        assertThat(breaches(withC(0.5))).isEmpty();
        market.secondFx("USD/GBP", TUESDAY, 0.78125);
        assertThat(breaches(withC(0.5))).containsExactly("sources_differ GBP/USD");
        // Half of 1.28 / 1.25 - 1.
        assertThat(text(withC(0.5), Check.SOURCES_DIFFER))
                .contains("is 1.25 ", "+120.0 bp", "correct fx date=2024-01-09 base=GBP quote=USD rate=1.28 ");
        market.secondFx("EUR/USD", TUESDAY, 1.1);
        assertThat(breaches(withC(0.5))).containsExactly("sources_differ EUR/GBP");
    }

    @Test
    void aLevelMoveHoldsUnlessWhatIsUnconfirmedOfItIsSmall() {
        market.closes("A", TUESDAY, 88).closes("B", TUESDAY, 92).secondCloses("A", TUESDAY, 88);
        assertThat(breaches(pair())).contains("level_move");
        market.closes("B", TUESDAY, 97);
        assertThat(breaches(pair())).doesNotContain("level_move");
        market.secondCloses("A", MONDAY, 90);
        assertThat(breaches(pair())).contains("level_move");
    }

    @Test
    void aLevelMoveThatAnEventOrAFeeMakesIsNotConfirmedByCloses() {
        market.secondCloses("A", TUESDAY, 100).secondCloses("B", TUESDAY, 100);
        assertThat(breaches(overlay("FEE", pair()).feePoints(3650))).contains("level_move");
        market.dividend("A", TUESDAY, 14);
        assertThat(breaches(pair())).contains("level_move");
    }

    @Test
    void anOverlayOnAConfirmedUnderlyingIsConfirmed() {
        market.closes("A", TUESDAY, 94);
        assertThat(breaches(overlay("TWICE", pair()).exposure(2))).contains("level_move");
        assertThat(breaches(overlay("TWICE", "A").exposure(2))).contains("level_move");
        market.secondCloses("A", TUESDAY, 94);
        assertThat(breaches(overlay("TWICE", pair()).exposure(2))).isEmpty();
        assertThat(breaches(overlay("TWICE", "A").exposure(2))).isEmpty();
    }

    @Test
    void aLevelMoveThatFxGivesBlamesThePairUntilBothSourcesReportIt() {
        market.instrument("C", "GBP").closes("C", MONDAY, 100, 100).secondCloses("C", TUESDAY, 100);
        market.fx("EUR/USD", MONDAY, 1.1, 1.1).fx("EUR/GBP", MONDAY, 0.88, 1);
        assertThat(breaches(withC(0.5))).contains("level_move EUR/GBP");
        // The pound goes from 1.25 to 1.10, on half of 100 points.
        assertThat(text(withC(0.5), Check.LEVEL_MOVE)).contains("Most of it is FX, in points: EUR/GBP -6.00");
        market.secondFx("GBP/USD", TUESDAY, 1.101);
        assertThat(breaches(withC(0.5))).noneMatch(breach -> breach.startsWith("level_move"));
    }

    @Test
    void aFindingOfAJumpThatBothReportHoldsNothingButOneOfAMissingSplitDoes() {
        market.closes("A", TUESDAY, 58);
        assertThat(breaches(pair(), finding("jump"))).contains("open_finding A");
        market.secondCloses("A", TUESDAY, 58);
        assertThat(breaches(pair(), finding("jump"))).doesNotContain("open_finding A", "level_move");
        market.closes("A", TUESDAY, 50).secondCloses("A", TUESDAY, 50);
        assertThat(breaches(pair(), finding("no split"))).contains("open_finding A", "level_move", "price_move A");
    }

    private static Finding finding(String check) {
        return new Finding(Finding.Severity.WARNING, check, date(TUESDAY), "A", "Doubtful.", null);
    }
}
