package org.plumbline.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.plumbline.data.facts.Kind;
import org.plumbline.model.working.Holding;

/** Several actions of one instrument and ex-date, through the store. PAIR is half A and half B. */
class SameDayEventsTest extends Lab {
    private static final String HEADER = "ex_date,id,action,ratio,price,other_id,basis\n";
    private static final String TUESDAY = "2024-01-09";

    @BeforeEach
    void definePair() {
        definePair("divisor");
        load("id,currency,country\nD,USD,US\n", closes("B", "2024-01-08", 100, 100), closes("A", "2024-01-08", 100));
    }

    @Test
    void aParentSpinsOffTwoCompaniesOnOneDay() {
        load(closes("A", TUESDAY, 70), HEADER + TUESDAY + ",A,spin_off,1,10,D,\n" + TUESDAY + ",A,spin_off,1,20,C,\n");

        assertThat(run("PAIR").level(1)).isCloseTo(100, within(1e-6));
        assertThat(day(run("PAIR"), TUESDAY).holdings())
                .extracting(Holding::id)
                .containsExactlyInAnyOrder("A", "B", "C", "D");
        assertThat(export(Kind.ACTIONS))
                .containsExactly(TUESDAY + ",A,spin_off,1,20,,C", TUESDAY + ",A,spin_off,1,10,,D");
    }

    @Test
    void eachSpinOffIsCorrectedAndRepeatedByItsChildInWhateverOrderTheyCame() {
        load(HEADER + TUESDAY + ",A,spin_off,1,10,D,\n");
        load(HEADER + TUESDAY + ",A,spin_off,1,20,C,\n");

        assertThat(load(HEADER + TUESDAY + ",A,spin_off,1,20,C,\n" + TUESDAY + ",A,spin_off,1,10,D,\n")
                        .storesAnything())
                .isFalse();
        load(HEADER + TUESDAY + ",A,spin_off,1,11,D,\n");
        assertThat(export(Kind.ACTIONS))
                .containsExactlyInAnyOrder(TUESDAY + ",A,spin_off,1,20,,C", TUESDAY + ",A,spin_off,1,11,,D");
    }

    @Test
    void aSpinOffPerShareOfTheCumDayKeepsTheLevelThroughAReverseSplitAndExplainsItself() {
        // (100 − 20) × 2.
        load(closes("A", TUESDAY, 160), HEADER + TUESDAY + ",A,spin_off,1,20,C,cum\n" + TUESDAY + ",A,split,0.5,,,\n");

        assertThat(run("PAIR").level(1)).isCloseTo(100, within(1e-6));
        assertThat(explain("PAIR", TUESDAY)).contains("as stated for the shares of the cum-day", "1 / 0.5");
        assertThat(export(Kind.ACTIONS)).contains(TUESDAY + ",A,spin_off,1,20,,C,cum");
    }

    @Test
    void anUnknownBasisIsRefused() {
        assertThatThrownBy(() -> load(HEADER + TUESDAY + ",A,split,2,,,old\n"))
                .hasMessageContainingAll("basis", "Write cum");
    }
}
