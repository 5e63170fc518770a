package org.plumbline.data.internal.weights;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.plumbline.data.store.Submission;
import org.plumbline.model.review.WeightReview;
import org.plumbline.model.review.internal.DayOutcome;
import org.plumbline.model.review.internal.Doubt;
import org.plumbline.model.review.internal.FileOrigin;
import org.plumbline.model.review.internal.LimitTest;
import org.plumbline.model.review.internal.NameMatch;
import org.plumbline.model.review.internal.Trade;
import org.plumbline.model.review.internal.Unmatched;
import org.plumbline.model.review.internal.WeightFault;

class FileReviewTest extends Reviewing {
    @Test
    void theFirstFileOfAnOpenUniverseHasEntrantsAndNoTurnover() {
        defineParty();
        Review review = review(START, "A,0.4;B,0.6");
        assertThat(review.findings()).isEmpty();
        DayOutcome day = review.days().get(0).outcome();
        assertThat(day.turnover()).isNaN();
        assertThat(day.trades())
                .extracting(Trade::id, Trade::kind)
                .containsExactly(tuple("B", Trade.Kind.ENTRANT), tuple("A", Trade.Kind.ENTRANT));
    }

    @Test
    void tradesStartFromTheDriftedWeightsWithEntrantsAndLeaversFirst() {
        startParty();
        DayOutcome day = review(MARCH, "A,0.7;C,0.3").days().get(0).outcome();
        assertThat(day.trades()).extracting(Trade::id).containsExactly("C", "B", "A");
        // A weighs 55 / 105 and B 50 / 105. All of B is sold, and nothing else.
        assertThat(day.turnover()).isCloseTo(50.0 / 105, within(1e-12));
    }

    @Test
    void anApprovedRebalanceThatIsStillAheadIsWhatTheNextOneStartsFrom() {
        defineParty("weights.extraordinary = true");
        approve(START, "A,0.5;B,0.5");
        approve(FRIDAY.plusDays(7), "C,0.6;D,0.4");
        assertThat(review(APRIL, "C,0.5;D,0.5").days().get(0).outcome().turnover())
                .isCloseTo(0.1, within(1e-12));
    }

    @Test
    void aBreachIsAnErrorAtItsRowAndAFailedLimit() {
        startParty("weights.cap = 0.6");
        Review review = review(MARCH, "B,0.3;A,0.7");
        assertThat(review.findings()).singleElement().satisfies(breach -> {
            assertThat(breach.isError()).isTrue();
            assertThat(breach.problem().place().row()).isEqualTo(3);
        });
        assertThat(outcomes(review)).containsOnlyOnce(LimitTest.Outcome.FAIL);
    }

    @Test
    void aWeightAtItsCapPassesThoughScalingLiftsIt() {
        startParty("weights.cap = 0.6");
        assertThat(review(MARCH, "A,0.6;B,0.3997").findings())
                .extracting(doubt -> doubt.problem().kind())
                .containsExactly(WeightFault.SCALED);
    }

    @Test
    void noLimitPassesOnRowsThatAreAtFault() {
        startParty("weights.cap = 0.6");
        assertThat(outcomes(review(MARCH, "A,0.3;Nobody,0.7")).get(0)).isEqualTo(LimitTest.Outcome.NOT_TESTED);
    }

    @Test
    void anUnknownRowOfNoWeightIsListedButNotStored() {
        startParty();
        Review review = review(MARCH, "A,0.4;C,0.6;Cash,0");
        assertThat(review.findings()).isEmpty();
        assertThat(review.days().get(0).review().lines())
                .extracting(WeightReview.Line::id)
                .contains("Cash");
        assertThat(reviews().approve(review, "Ann", "").weights())
                .extracting(Submission.Weight::id)
                .containsExactly("A", "C");
    }

    @Test
    void anUnknownNameWithHalfOfTheWeightIsNoSubtotal() {
        startParty();
        assertThat(review(MARCH, "Alpha,0.25;Gamma,0.25;Betta,0.5")
                        .days()
                        .get(0)
                        .unmatched())
                .extracting(Unmatched::written)
                .containsExactly("Betta");
    }

    @Test
    void unknownRowsAreNoShortfall() {
        startParty("weights.min_count = 2");
        Review review = review(MARCH, "A,0.3;Nobody,0.7");
        assertThat(review.findings())
                .extracting(doubt -> doubt.problem().kind())
                .containsExactly(WeightFault.NOT_IN_UNIVERSE);
        assertThat(outcomes(review).get(0)).isEqualTo(LimitTest.Outcome.NOT_TESTED);
    }

    @Test
    void aDateOffTheScheduleIsAWarningUnlessTheReviewerNamesIt() {
        startParty("weights.extraordinary = true");
        ReviewRequest slip = ReviewRequest.of("PARTY", file("w.csv", "date,id,weight\n2024-03-08,C,1\n"));
        assertThat(reviews().review(slip).findings()).extracting(Doubt::isError).containsExactly(false);
        assertThat(reviews().review(slip.withRebalanceDay(FRIDAY)).findings()).isEmpty();
    }

    @Test
    void aFileDatedWithTheSelectionDayIsForItsRebalance() {
        startParty();
        ReviewRequest dated = ReviewRequest.of(
                "PARTY",
                "w.csv",
                "date,id,weight\n2024-03-06,A,0.4\n2024-03-06,C,0.6\n".getBytes(StandardCharsets.UTF_8));
        for (ReviewRequest request : List.of(dated, dated.withRebalanceDay(MARCH))) {
            Review review = reviews().review(request);
            assertThat(review.findings()).isEmpty();
            assertThat(review.rebalanceDays()).containsExactly(MARCH);
        }
        assertThat(reviews().review(dated.withRebalanceDay(APRIL)).canBeApproved())
                .isFalse();

        // Where any day may be a rebalance, the date could also mean itself.
        defineParty("weights.extraordinary = true");
        assertThat(reviews().review(dated).findings())
                .singleElement()
                .satisfies(doubt -> assertThat(doubt.isError()).isFalse());
        assertThat(reviews().review(dated.withRebalanceDay(MARCH.minusDays(1))).rebalanceDays())
                .containsExactly(MARCH.minusDays(1));
    }

    @Test
    void theWeightsOfAnEarlierFileAreAWarningUnlessTheyAreInForceForThatDay() {
        startParty();
        approve(MARCH, "A,0.4;C,0.6");
        assertThat(review(MARCH, "C,60%;A,40%").findings()).isEmpty();
        Review again = review(APRIL, "C,60%;A,40%");
        assertThat(again.findings()).singleElement().satisfies(doubt -> {
            assertThat(doubt.problem().is(WeightFault.SEEN_BEFORE)).isTrue();
            assertThat(doubt.problem().figure("earlier")).contains(MARCH);
        });
        assertThat(outcomes(again)).contains(LimitTest.Outcome.WARNING);

        withdraw(MARCH);
        assertThat(review(MARCH, "A,0.4;C,0.6").findings())
                .singleElement()
                .satisfies(doubt -> assertThat(doubt.text()).contains("withdrawn"));
    }

    @Test
    void aMatchIsRememberedWithItsVerdictUntilItIsChangedOrForgotten() {
        startParty();
        ReviewRequest file = request(MARCH, "A,0.4;Gamma Hldgs,0.6");
        assertThat(reviews().review(file).days().get(0).unmatched())
                .extracting(Unmatched::written)
                .containsExactly("Gamma Hldgs");

        Review matched = reviews().review(file.withMatches(Map.of("gamma hldgs", "C", "Idle", "D")));
        assertThat(reviews().matches("PARTY")).isEmpty();
        reviews().approve(matched, "Ann", "");
        assertThat(reviews().matches("PARTY"))
                .extracting(NameMatch::written, NameMatch::id, NameMatch::by)
                .containsExactly(tuple("Gamma Hldgs", "C", "Ann"));
        // 105 × (0.4 + 0.6 × 1.1)
        assertThat(levelOnFriday("PARTY")).isCloseTo(111.3, within(1e-9));

        ReviewRequest next = request(APRIL, "A,0.3;GAMMA  HLDGS,0.7");
        assertThat(reviews().review(next).findings()).isEmpty();
        reviews().reject(reviews().review(next.withMatches(Map.of("Gamma Hldgs", ""))), "Bob", "Another company");
        assertThat(reviews().matches("PARTY")).isEmpty();
        assertThat(reviews().review(next).canBeApproved()).isFalse();
    }

    @Test
    void aMatchNeedsAKnownInstrumentAndNeverOverridesAMembersOwnCode() {
        startParty();
        assertThatThrownBy(() -> reviews().review(request(MARCH, "X,1").withMatches(Map.of("X", "Nobody"))))
                .hasMessageContaining("no known instrument");
        Review review = reviews().review(request(MARCH, "A,1").withMatches(Map.of("A", "B")));
        assertThat(review.days().get(0).review().lines().get(0).id()).isEqualTo("A");
        assertThat(review.matches()).isEmpty();
    }

    @Test
    void theRecordOfAVerdictIsWhatItsReviewSaw() {
        startParty("weights.cap = 0.6");
        Review review = reviews().review(request(MARCH, "A,0.4;C,0.6").withReceived(MARCH));
        Submission approval = reviews().approve(review, "Ann", "Late, but agreed");
        load(closes("A", "2024-03-06", 111));

        ReviewRecord record = reviews().record(approval);
        assertThat(record.days()).containsExactly(review.days().get(0).outcome());
        assertThat(record.origin()).isEqualTo(new FileOrigin("", "", "weight", "B"));
        assertThat(record.received()).isEqualTo(MARCH);
        assertThat(record.findings())
                .singleElement()
                .satisfies(late -> assertThat(late.text()).contains("after the selection day"));
        assertThat(record.verdict().orElseThrow().by()).isEqualTo("Ann");
    }

    @Test
    void theBlankFileLeavesOutWhatFailsAScreen() {
        startParty("screens.cheap = { figure = \"price\", at_least = 15 }");
        StringWriter blank = new StringWriter();
        workspace.weights().planner("PARTY").writeTemplate(MARCH, blank);
        assertThat(blank.toString()).contains("Alpha", "Beta", "Gamma").doesNotContain("Delta");
    }

    private static List<LimitTest.Outcome> outcomes(Review review) {
        return review.days().get(0).outcome().limits().stream()
                .map(LimitTest::outcome)
                .toList();
    }
}
