package org.plumbline.data.close;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.plumbline.model.internal.problem.Problem;

/** A day rests on more than its own closes. TOP holds the two largest of four, selected on Wednesday for Friday. */
class EarlierInputsTest extends Closing {
    private static final String THURSDAY = "2024-01-11";
    private static final String FRIDAY = "2024-01-12";

    private void publishTop(String moreKeys) {
        load(
                "id,currency,country,exchange\nA,USD,US,XNYS\nB,USD,US,XNYS\nC,USD,US,XNYS\nD,USD,US,XNYS\n",
                "date,id,float_shares\n2024-01-02,A,400\n2024-01-02,B,300\n2024-01-02,C,200\n2024-01-02,D,100\n",
                closes("A", MONDAY, 100, 101, 100, 101, 100),
                closes("B", MONDAY, 100, 101, 100, 101, 100),
                closes("C", MONDAY, 100, 101, 100, 101, 100),
                closes("D", MONDAY, 100, 101, 100, 101, 100));
        workspace.define("top.toml", """
                id = "TOP"
                formula = "divisor"
                currency = "USD"
                return = "gross"
                start = 2024-01-08
                weighting = "equal"
                schedule = { dates = [2024-01-12], selection_lead = 2 }
                rankings.size = { figure = "float_cap_usd", best = "high", count = 2 }
                """ + moreKeys);
        close(TUESDAY, "TOP");
    }

    @Test
    void aFindingOnACloseThatTheSelectionReadHoldsItsRebalance() {
        publishTop("");
        load(closes("D", WEDNESDAY, 10_000));

        assertThat(checks(THURSDAY)).isEmpty();
        assertThat(standing(FRIDAY).breaches())
                .singleElement()
                .satisfies(breach -> assertThat(breach.message())
                        .contains("open_finding", "Hundredfold", "the selection of 2024-01-10 rests on it"));
    }

    @Test
    void soDoesOneThatKeptACandidateOut() {
        publishTop("");
        load(closes("C", WEDNESDAY, 1));

        assertThat(checks(FRIDAY)).isEqualTo("open_finding");
    }

    @Test
    void aFindingAfterTheSelectionOnAShareThatIsNotHeldHoldsNothing() {
        publishTop("");
        load(closes("D", THURSDAY, 10_000));

        assertThat(checks(FRIDAY)).isEmpty();
    }

    @Test
    void aFindingOnTheFixingDaysCloseOfAnEntrantHoldsItsRebalance() {
        publishTop("weights.fixing_lead = 1\n");
        load("date,id,float_shares\n2024-01-10,D,350\n", closes("D", THURSDAY, 10_000));

        assertThat(checks(FRIDAY)).contains("open_finding");
    }

    @Test
    void theWarningsOfASelectionShowOnTheDayOfItsRebalanceThoughItsOwnDayIsPublished() {
        publishTop("screens.large = { figure = \"float_shares\", at_least = 250 }\n");
        load("date,id,float_shares\n2024-01-10,B,30\n");
        close(THURSDAY);

        assertThat(Problem.texts(standing(FRIDAY).grounds().warnings()))
                .singleElement()
                .asString()
                .contains("filled only 1 of its 2 places");
        assertThat(standing(THURSDAY).grounds().warnings()).isEmpty();
    }

    @Test
    void aWarningShowsAgainWhenItsCauseIsBack() {
        definePair("divisor");
        load(closes("A", MONDAY, flat(100, 40)), closes("B", MONDAY, 100), closes("B", "2024-02-01", 100, 101));
        accept(board("2024-02-02", "closer", "PAIR"), "PAIR");

        assertThat(Problem.texts(standing("2024-02-14").grounds().warnings()))
                .singleElement()
                .asString()
                .contains("the close of B of 2024-02-02 is carried");
    }

    @Test
    void aSpikeThatShowsADayLateHoldsTheNextCloseAndNoLaterOne() {
        definePair("divisor");
        load(closes("A", MONDAY, 100, 100.1, 108), closes("B", MONDAY, 100, 100.1, 100));
        close(WEDNESDAY, "PAIR");
        load(closes("A", THURSDAY, 100.2, 100.3), closes("B", THURSDAY, 100.1, 100));

        assertThat(Problem.texts(standing(WEDNESDAY).grounds().warnings()))
                .singleElement()
                .asString()
                .contains("Spike");
        assertThat(standing(THURSDAY).breaches())
                .singleElement()
                .satisfies(breach -> assertThat(breach.message())
                        .contains("open_finding", "a close of 108", "came to light after that day was published"));

        accept(board(THURSDAY, "closer"), "PAIR");
        assertThat(checks(FRIDAY)).isEmpty();
    }

    private void defineOverlay(String underlying, int exposure) {
        workspace.define("over.toml", """
                id = "OVER"
                formula = "overlay"
                currency = "USD"
                return = "gross"
                start = 2024-01-08
                underlying = "%s"
                exposure = %d
                """.formatted(underlying, exposure));
    }

    @Test
    void theDaysThatAnOverlayCatchesUpAreCheckedInItsUnpublishedUnderlying() {
        definePair("divisor");
        load(closes("A", MONDAY, 100, NONE, 101), closes("B", MONDAY, 100, 101, 102));
        defineOverlay("PAIR", 1);
        close(MONDAY, "OVER");

        assertThat(checks(WEDNESDAY)).isEqualTo("underlying");
        assertThat(checks(WEDNESDAY, "PAIR")).isEqualTo("missing_closes");
        assertThat(close(WEDNESDAY, "PAIR", "OVER").publications()).isEmpty();
    }

    @Test
    void anIndexThatWouldEndBeforeItsLastPublishedDayIsHeldUntilThatIsAccepted() {
        definePair("divisor");
        load(closes("A", MONDAY, 100, 101, 102));
        defineOverlay("A", -1);
        close(WEDNESDAY, "OVER");
        // A short index loses all of its value when its underlying doubles.
        load(closes("A", TUESDAY, 1010, 102, 103));

        assertThat(board(THURSDAY, "closer").needsAttention()).isTrue();
        assertThat(checks(THURSDAY)).contains("restates");

        accept(board(THURSDAY, "closer"), "OVER");
        assertThat(board(THURSDAY, "closer").standings()).isEmpty();
    }

    @Test
    void aMissingSplitOfYearsAgoDoesNotHoldEveryRebalance() {
        load("date,id,float_shares\n2021-01-04,E,10\n");
        load(
                closes("E", "2021-01-04", 200, 201, 200, 100, 101, 100),
                closes("E", MONDAY, 100, 101, 100, 101, 100),
                "id,currency\nE,USD\n");
        publishTop("");

        assertThat(standing(FRIDAY).breaches())
                .noneMatch(breach -> breach.text().contains("Missing split"));
    }
}
