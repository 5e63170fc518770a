package org.plumbline.views.weights;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.plumbline.data.read.ReadOptions;
import org.plumbline.data.read.internal.outcome.Candidate;
import org.plumbline.data.read.internal.outcome.WeightReading;
import org.plumbline.model.review.internal.NameMatch;
import org.plumbline.model.review.internal.Trade;
import org.plumbline.model.review.internal.Unmatched;

class ReviewModelTest extends AtWeights {
    private static final String RIVALS = "id,Weight,Revised weight\nA,0.5,0.52\nB,0.5,0.48\n";

    @Test
    void itBeginsOnTheEarliestRebalanceThatIsNeitherApprovedNorPublished() {
        assertThat(model.rebalanceDay.get()).isEqualTo(WEDNESDAY);
        choose(EVEN);
        assertThat(ReviewWords.verdict(review())).isEqualTo("It can be approved for 2012-05-02: no findings.");
        model.decide(true);
        assertThat(model.rebalanceDay.get()).isEqualTo(JUNE);
    }

    @Test
    void aPublishedRebalanceIsPassedOverUnlessARemedyLeadsToIt() {
        publishMay();
        assertThat(model.rebalanceDay.get()).isEqualTo(JUNE);
        desk.places.reviewWeights("MIX", WEDNESDAY);
        choose(EVEN);
        assertThat(review().rebalanceDays()).containsExactly(WEDNESDAY);
    }

    @Test
    void theDayOfAFileUnderReviewDoesNotMoveWhenTheWorkspaceDoes() {
        choose(EVEN);
        publishMay();
        assertThat(review().rebalanceDays()).containsExactly(WEDNESDAY);
    }

    @Test
    void aFilesOwnDateGoesBeforeTheSuggestedDayButNotBeforeAChosenOne() {
        choose("rebalance_date,id,weight\n2012-06-01,A,0.5\n2012-06-01,B,0.5\n");
        assertThat(model.rebalanceDay.get()).isEqualTo(JUNE);
        assertThat(review().canBeApproved()).isTrue();
        model.chooseDay(WEDNESDAY);
        assertThat(review().canBeApproved()).isFalse();
    }

    @Test
    void aDayAfterOneThatHasNoFileComesWithACaution() {
        assertThat(model.cautions()).isEmpty();
        model.chooseDay(JUNE);
        assertThat(model.cautions())
                .containsExactly(new Caution("The earlier rebalance of 2012-05-02 is still open.", WEDNESDAY));
        publishMay();
        choose(EVEN);
        assertThat(model.cautions()).singleElement().satisfies(caution -> {
            assertThat(caution.text()).contains("2012-05-02, was published without a file");
            assertThat(caution.instead()).isEqualTo(WEDNESDAY);
        });
    }

    @Test
    void aFileOfSeveralDaysIsReviewedForAllOrSaysThatItIsNot() {
        choose("rebalance_date,id,weight\n2012-05-02,A,0.5\n2012-05-02,B,0.5\n2012-06-01,A,0.5\n2012-06-01,B,0.4\n");
        assertThat(review().rebalanceDays()).containsExactly(WEDNESDAY, JUNE);
        assertThat(model.day.get().outcome().rebalanceDay())
                .as("the day at fault is shown")
                .isEqualTo(JUNE);
        assertThat(model.cautions()).isEmpty();
        model.chooseDay(WEDNESDAY);
        assertThat(file.shown.get().orElseThrow().otherDays()).containsExactlyInAnyOrder(4, 5);
        assertThat(model.cautions())
                .containsExactly(new Caution(
                        "The file covers 2 days, 2012-05-02 to 2012-06-01, but your verdict would count only for 2012-05-02.",
                        null));
    }

    @Test
    void aRivalColumnIsOfferedWithItsSumAndAClickReadsIt() {
        approve(EVEN);
        choose(RIVALS);
        WeightReading reading = review().reading();
        Candidate old = file.candidates().stream()
                .filter(candidate -> candidate.column() == 1)
                .findFirst()
                .orElseThrow();
        assertThat(ReviewWords.candidate(old, reading))
                .isEqualTo("B Weight · sum 100.00% · repeats the weights in force");
        file.choose(old);
        assertThat(file.origin.get()).isEqualTo("Column B, Weight");
        file.chooseColumn(2);
        assertThat(file.origin.get()).isEqualTo("Column C, Revised weight");
        assertThat(model.day.get().outcome().trades())
                .extracting(Trade::id, Trade::after)
                .containsExactlyInAnyOrder(tuple("A", 0.52), tuple("B", 0.48));
    }

    @Test
    void aFileWhoseColumnCannotBeFoundIsShownSoThatOneCanBeClicked() {
        choose("id,Eins,Zwei\nA,0.3,0.45\nB,0.7,0.55\n");
        assertThat(file.shown.get().orElseThrow().page().rows()).hasSize(3);
        file.chooseColumn(2);
        assertThat(file.origin.get()).isEqualTo("Column C, Zwei");
        assertThat(review().canBeApproved()).isTrue();
    }

    @Test
    void aMatchCanBeUndoneAndIsRememberedOnceApproved() {
        choose("name,weight\nAlpha,0.51\nBetta,0.49\n");
        Unmatched name = file.shown.get().orElseThrow().unmatched().get(3);
        assertThat(MatchModel.options(desk.latest().get(), review(), name))
                .extracting(MatchModel.Option::name, MatchModel.Option::isSuggested, MatchModel.Option::row)
                .containsExactly(tuple("Beta", true, 0), tuple("Alpha", false, 2));
        model.match("Betta", "B");
        assertThat(review().canBeApproved()).isTrue();
        model.undoMatch("Betta");
        assertThat(review().canBeApproved()).isFalse();
        model.match("Betta", "B");
        model.reason.set("Confirmed");
        model.decide(true);
        assertThat(kept.matches.get())
                .extracting(NameMatch::written, NameMatch::id)
                .containsExactly(tuple("Betta", "B"));

        choose("name,weight\nAlpha,0.48\nBetta,0.52\n");
        assertThat(review().canBeApproved()).isTrue();
        model.forget("Betta");
        assertThat(review().canBeApproved()).isFalse();
        model.decide(false);
        assertThat(kept.matches.get()).isEmpty();
    }

    @Test
    void whatIsSaidOfOneFileDoesNotReachTheNext() {
        model.received.set(WEDNESDAY);
        choose("name,Weight,Revised weight\nAlpha,0.5,0.52\nBetta,0.5,0.48\n");
        assertThat(review().received()).isEqualTo(WEDNESDAY);
        file.chooseColumn(1);
        model.match("Betta", "B");
        model.reason.set("For the first file");
        choose(RIVALS);
        assertThat(review().request().options()).isEqualTo(ReadOptions.NONE);
        assertThat(review().request().matches()).isEmpty();
        assertThat(review().request().received()).isNull();
        assertThat(model.reason.get()).isEmpty();
    }

    @Test
    void anotherIndexClosesTheFileAndForgetsTheDay() {
        model.chooseDay(JUNE);
        choose(EVEN);
        desk.select("SFWUSG");
        assertThat(agenda.takesWeights.get()).isFalse();
        assertThat(model.review.get()).isEmpty();
        desk.select("MIX");
        assertThat(model.fileName.get()).isEmpty();
        assertThat(model.rebalanceDay.get()).isEqualTo(WEDNESDAY);
    }

    @Test
    void warningsNeedAReasonAndTheApprovalChangesTheLevel() {
        desk.select(THURSDAY);
        choose("id,weight\nA,0.2\nB,0.8\n");
        model.decide(true);
        assertThat(model.outcome.problem.get()).contains("reason");
        model.reason.set("Confirmed");
        model.decide(true);
        // With its dividend A is flat, and B gains 10%.
        assertThat(level()).isCloseTo(108, within(1e-9));
        assertThat(model.review.get()).isEmpty();
    }

    @Test
    void theRecordIsSavedBeforeTheVerdictAndRightAfterIt() {
        choose("id,weight\nA,0.5\nB,0.4\n");
        assertThat(ReviewWords.figures(model.day.get())).isEqualTo("Sum 90.00%.");
        Path before = willSaveAs("before.xlsx");
        model.saveRecord();
        model.decide(false);
        assertThat(model.decided
                        .get()
                        .orElseThrow()
                        .record()
                        .verdict()
                        .orElseThrow()
                        .isApproved())
                .isFalse();
        Path after = willSaveAs("after.xlsx");
        model.saveRecord();
        assertThat(List.of(before, after)).allSatisfy(saved -> assertThat(saved).isNotEmptyFile());
    }

    @Test
    void anIndexThatAwaitsItsFirstFileTakesItAndThenOneForAnyDay() {
        workspace.define("open.toml", """
                id = "OPEN"
                formula = "shares"
                return = "price"
                currency = "USD"
                start = 2012-05-02
                weighting = "submitted"
                weights.extraordinary = true
                """);
        desk.reproduce(null);
        desk.select("OPEN");
        assertThat(desk.run()).isEmpty();
        approve(EVEN);
        assertThat(desk.run()).isPresent();
        assertThat(agenda.agenda.get().orElseThrow().takesAnyDay()).isTrue();
        model.rebalanceDay.set(THURSDAY);
        approve("id,weight\nB,1\n");
        assertThat(agenda.on(THURSDAY).map(ReviewWords::status)).contains("Approved");
    }
}
