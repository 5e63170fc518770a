package org.plumbline.data.internal.weights;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.plumbline.data.Impact;
import org.plumbline.data.Overtaken;
import org.plumbline.data.Restatement;
import org.plumbline.data.close.Policy;
import org.plumbline.data.close.Standing;
import org.plumbline.data.store.Submission;
import org.plumbline.model.control.Check;

class WithdrawalTest extends Reviewing {
    private static final String INTO_C = "A,0.5;C,0.5";

    @Test
    void theIndexFallsBackAndASupersededFileStaysSuperseded() {
        startParty();
        Submission first = approve(MARCH, "C,1");
        Submission second = approve(MARCH, INTO_C);
        // 105 × (0.5 + 0.5 × 1.1)
        assertThat(levelOnFriday("PARTY")).isCloseTo(110.25, within(1e-9));
        withdraw(MARCH);
        assertThat(levelOnFriday("PARTY")).isCloseTo(105, within(1e-9));
        assertThat(reviews().record(first).sequels())
                .extracting(ReviewRecord.Sequel::isWithdrawal)
                .containsExactly(false);
        assertThat(reviews().record(second).sequels())
                .extracting(ReviewRecord.Sequel::isWithdrawal, ReviewRecord.Sequel::by)
                .containsExactly(tuple(true, "Bob"));

        approve(MARCH, INTO_C);
        assertThat(levelOnFriday("PARTY")).isCloseTo(110.25, within(1e-9));
    }

    @Test
    void oneDayOfAFileIsWithdrawnAlone() {
        defineParty();
        reviews()
                .approve(
                        reviews()
                                .review(ReviewRequest.of(
                                        "PARTY",
                                        file("all.csv", "rebalance_date,id,weight\n2024-03-04,A,1\n2024-03-07,C,1\n"))),
                        "Ann",
                        "");
        withdraw(MARCH);
        assertThat(workspace.state().approvalsInForce("PARTY")).containsOnlyKeys(START);
    }

    @Test
    void theFileInForceCannotBeRejectedButCanBeForAnotherDay() {
        startParty();
        approve(MARCH, INTO_C);
        assertThatThrownBy(() -> reviews().reject(review(MARCH, INTO_C), "Bob", "Wrong"))
                .hasMessageContaining("would leave it in force");
        assertThat(reviews()
                        .reject(review(APRIL, INTO_C), "Bob", "Last month's")
                        .approved())
                .isFalse();
    }

    @Test
    void publishedLevelsThatWouldMoveAreShownFirstAndThenRestated() {
        startParty();
        approve(MARCH, INTO_C);
        publish(FRIDAY, "closer");
        int published = workspace.state().entry();
        Impact impact = reviews().impactOfWithdrawal("PARTY", MARCH);
        assertThat(impact.restatements().get(0).changes())
                .extracting(Restatement.Change::date, Restatement.Change::recalculated)
                .containsExactly(tuple(FRIDAY, 105.0));
        assertThatThrownBy(() -> reviews().withdraw("PARTY", MARCH, "Bob", "Early", Impact.NONE))
                .isInstanceOf(Overtaken.class);
        assertThat(workspace.state().entry()).isEqualTo(published);

        withdraw(MARCH);
        assertThat(board(FRIDAY, "closer").standings().get(0).status()).isNotEqualTo(Standing.Status.PUBLISHED);
        // Approving it again would put the published level back, and so restates nothing.
        assertThat(review(MARCH, INTO_C).impact().isNone()).isTrue();
    }

    @Test
    void aVariantLosesTheFileWithTheIndexThatItExtends() {
        startParty();
        workspace.define("net.toml", "id = \"NET\"\nextends = \"PARTY\"\nreturn = \"price\"\n");
        approve(MARCH, INTO_C);
        assertThatThrownBy(() -> reviews().impactOfWithdrawal("NET", MARCH))
                .hasMessageContaining("Withdraw the approval for PARTY");
        withdraw(MARCH);
        assertThat(levelOnFriday("NET")).isCloseTo(105, within(1e-9));
    }

    @Test
    void whoeverWithdrewAnApprovalCannotCloseItsDayUnderFourEyes() {
        workspace.dailyClose().setPolicy(new Policy(false, true), "tester");
        startParty();
        publish(MARCH.minusDays(1), "closer");
        approve(MARCH, INTO_C);
        assertThat(needsSecondPerson("Ann")).isTrue();
        withdraw(MARCH);
        assertThat(needsSecondPerson("Ann")).isFalse();
        assertThat(needsSecondPerson("Bob")).isTrue();
    }

    private boolean needsSecondPerson(String by) {
        return board(MARCH, by).standings().get(0).breaches().stream()
                .anyMatch(breach -> breach.check() == Check.SAME_PERSON);
    }
}
