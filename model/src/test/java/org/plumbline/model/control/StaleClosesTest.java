package org.plumbline.model.control;

import static org.assertj.core.api.Assertions.assertThat;
import static org.plumbline.model.testing.Indices.pair;

import org.junit.jupiter.api.Test;
import org.plumbline.model.calendar.Session;

class StaleClosesTest extends OnSixShares {
    @Test
    void fiveOfSixUnchangedClosesHoldTheDayAndFourDoNot() {
        allTimes(1);
        market.closes("A", DAY, 100.5);
        assertThat(held()).containsExactly("stale_closes XNYS");
        assertThat(words()).startsWith("5 of 6 closes on XNYS equal those of 2024-03-01");
        market.closes("B", DAY, 112.5);
        assertThat(held()).isEmpty();
    }

    @Test
    void fewerThanFourClosesMayAllBeUnchanged() {
        allTimes(1);
        assertThat(held(pair(), DAY)).isEmpty();
    }

    @Test
    void oneExchangeIsNamedUnlessItHadAHoliday() {
        for (int at = 0; at < 4; at++)
            market.instrument(IDS.get(at), "USD", "exchange=XLON").closes(IDS.get(at), DAY, LAST[at]);
        assertThat(held()).containsExactly("stale_closes XLON");
        market.session("XLON", DAY, Session.CLOSED);
        assertThat(held()).isEmpty();
    }

    @Test
    void anOlderFileIsFoundToo() {
        for (int at = 0; at < IDS.size(); at++)
            market.closes(IDS.get(at), "2024-02-29", LAST[at] + 0.25, LAST[at] + 0.5, LAST[at] + 0.25);
        assertThat(words()).startsWith("6 of 6 closes on XNYS equal those of 2024-02-29");
    }

    @Test
    void closesThatBothSourcesHaveAreNotStale() {
        allTimes(1);
        for (int at = 0; at < IDS.size(); at++) market.secondCloses(IDS.get(at), DAY, LAST[at]);
        assertThat(held()).isEmpty();
    }
}
