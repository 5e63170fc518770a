package org.plumbline.data.internal.importing;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.plumbline.data.Lab;

/** The workspace's clock stands at 2026-12-01. */
class UnlikelyValuesTest extends Lab {
    @Test
    void anImportWarnsOfClosesDatedAfterToday() {
        load("id,currency\nA,USD\nB,USD\n");

        assertThat(load("date,id,close\n2026-12-01,A,10\n").warnings()).isEmpty();
        assertThat(load("date,id,close\n2026-12-02,A,10\n2062-12-01,B,20\n").warnings())
                .singleElement()
                .asString()
                .contains("row 3", "B is dated 2062-12-01", "In all, 2 closes");
    }

    @Test
    void anImportWarnsOfWithholdingRatesThatLookLikeFractions() {
        assertThat(load("date,country,rate_percent\n2020-01-01,US,30\n2020-01-01,GB,0\n")
                        .warnings())
                .isEmpty();
        assertThat(load("date,country,rate_percent\n2024-01-01,CH,0.35\n2024-01-01,US,0.3\n")
                        .warnings())
                .singleElement()
                .asString()
                .contains("CH is read as 0.35%", "those of US", "if 35% is meant");
    }
}
