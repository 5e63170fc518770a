package org.plumbline.data.internal.weights;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import org.junit.jupiter.api.Test;
import org.plumbline.model.definition.internal.Fallback;

class AgendaTest extends Reviewing {
    @Test
    void aRebalanceThatTheClosesHavePassedIsOpenUntilItIsApprovedOrPublished() {
        startParty();
        assertThat(agenda().items())
                .extracting(Agenda.Item::status)
                .containsExactly(Agenda.Status.APPROVED, Agenda.Status.FALLBACK, Agenda.Status.PENDING);
        assertThat(agenda().firstOpen()).contains(MARCH);
        publish(MARCH, "closer");
        assertThat(agenda().firstOpen()).contains(APRIL);
    }

    @Test
    void theBackTestBeforeTheFirstFileAwaitsNoneButAStartThatNeedsOneDoes() {
        defineParty();
        approve(MARCH, "A,1");
        assertThat(agenda().firstOpen()).contains(START);
        defineParty("components = { A.weight = 0.5, B.weight = 0.5 }");
        assertThat(agenda().firstOpen()).contains(APRIL);
    }

    @Test
    void theLatestVerdictGivesTheStatusButNoRejectionUndoesAnApproval() {
        startParty();
        approve(MARCH, "C,1");
        reviews().reject(review(MARCH, "D,1"), "Ann", "No");
        assertThat(march().status()).isEqualTo(Agenda.Status.APPROVED);
        withdraw(MARCH);
        assertThat(march().status()).isEqualTo(Agenda.Status.WITHDRAWN);
        assertThat(march().submission().orElseThrow().approved()).isTrue();
        reviews().reject(review(MARCH, "B,1"), "Ann", "No");
        assertThat(march().status()).isEqualTo(Agenda.Status.REJECTED);
        assertThat(agenda().firstOpen()).contains(MARCH);
    }

    @Test
    void eachItemSaysWhatHappensWithoutAFile() {
        defineParty("weights.fallback = \"last\"");
        assertThat(agenda().items())
                .extracting(item -> item.fallback().orElse(null))
                .containsExactly(null, Fallback.KEEP, Fallback.KEEP);
        approve(START, "A,1");
        assertThat(march().fallback()).contains(Fallback.LAST);
    }

    @Test
    void anExtraordinaryDayIsListedOnceItHasAVerdict() {
        startParty("weights.extraordinary = true");
        LocalDate tuesday = START.plusDays(1);
        assertThat(agenda().takesAnyDay()).isTrue();
        assertThat(agenda().on(tuesday)).isEmpty();
        approve(tuesday, "C,1");
        assertThat(agenda().on(tuesday).orElseThrow().selectionDay()).isEqualTo(tuesday);
        withdraw(tuesday);
        assertThat(agenda().on(tuesday).orElseThrow().status()).isEqualTo(Agenda.Status.WITHDRAWN);
        // It is no rebalance any more, so no file is due for it.
        assertThat(agenda().firstOpen()).contains(MARCH);
    }

    private Agenda.Item march() {
        return agenda().on(MARCH).orElseThrow();
    }
}
