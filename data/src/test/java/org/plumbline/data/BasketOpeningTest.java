package org.plumbline.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.plumbline.model.working.Day;
import org.plumbline.model.working.Holding;

/** T holds 40, 40 and 20 points of A, B and C, all flat at 10. C is taken over at 12 on the third day. */
class BasketOpeningTest extends Lab {
    @BeforeEach
    void basket() {
        load(
                "id,currency\nA,USD\nB,USD\nC,USD\n",
                closes("A", "2024-04-01", 10, 10, 11),
                closes("B", "2024-04-01", 10, 10, 12),
                closes("C", "2024-04-01", 10, 10),
                ACTIONS + "2024-04-03,C,takeover,,12,,\n");
        workspace.define("t.toml", """
                id = "T"
                formula = "basket"
                currency = "USD"
                start = 2024-04-01
                weighting = "fixed"
                components = { A.weight = 0.4, B.weight = 0.4, C.weight = 0.2 }
                """);
    }

    /** C frees 24 points, which raises the others' NOSH of 0.4 by 24/80. */
    @Test
    void aLeaverIsGoneFromTheOpeningAndItsWorthIsSpread() {
        Day opening = new LookAhead(run("T", "removals=exit"), 1).opening();
        assertThat(opening.valued()).extracting(Holding::id).containsExactly("A", "B");
        assertThat(opening.valued()).allSatisfy(held -> {
            assertThat(held.shares()).isCloseTo(0.52, within(1e-12));
            assertThat(held.weight()).isCloseTo(0.5, within(1e-12));
        });
        assertThat(opening.level()).isCloseTo(104, within(1e-9));
        assertThat(opening.events()).hasSize(1);
    }

    @Test
    void oneThatStaysUntilARebalanceIsStillInIt() {
        assertThat(new LookAhead(run("T"), 1).opening().valued()).hasSize(3);
    }
}
