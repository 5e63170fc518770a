package org.plumbline.data.read;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.plumbline.data.Lab;
import org.plumbline.data.facts.Kind;

class EventDetailsTest extends Lab {
    @Test
    void storesPayDateAndIdUnderTheirUsualNames() {
        load(
                "symbol,exDate,amount,paymentDate,Dividend ID\nA,2024-03-05,0.5,2024-03-28,D77\nA,2024-06-05,0.5,TBA,A\n",
                "ex_date,id,action,ratio,pay_date,event_id\n2024-04-02,A,split,2,2024-04-01,S1\n");
        assertThat(export(Kind.DIVIDENDS))
                .containsExactly("2024-03-05,A,0.5,,regular,2024-03-28,D77", "2024-06-05,A,0.5,,regular,,");
        assertThat(export(Kind.ACTIONS)).containsExactly("2024-04-02,A,split,2,,,,2024-04-01,S1");
    }

    @Test
    void aRowNumberIsNoEventId() {
        load("event_id,ex_date,id,amount\n1,2024-03-05,A,0.5\n2,2024-06-05,A,0.6\n");
        assertThat(export(Kind.DIVIDENDS)).containsExactly("2024-03-05,A,0.5,,regular", "2024-06-05,A,0.6,,regular");
    }
}
