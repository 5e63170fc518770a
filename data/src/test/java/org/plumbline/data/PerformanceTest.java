package org.plumbline.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import org.junit.jupiter.api.Test;
import org.plumbline.model.analysis.Performance;

class PerformanceTest extends Lab {
    @Test
    void anIndexBesideItsReference() {
        definePair("shares");
        workspace.define(
                "one.toml", "id = \"ONE\"\nextends = \"PAIR\"\ncomponents.A.weight = 1\ncomponents.B.weight = 0");
        load(closes("A", "2024-01-08", 100, 120, 90), closes("B", "2024-01-08", 100, 100, 100));
        Performance found =
                Performance.of(run("ONE"), run("PAIR"), LocalDate.of(2024, 1, 8), LocalDate.of(2024, 1, 10));
        // 100, 120, 90 against 100, 110, 95.
        assertThat(found.totalReturn()).isCloseTo(-0.1, within(1e-12));
        assertThat(found.difference()).isCloseTo(-0.05, within(1e-12));
        assertThat(found.largestFall()).isCloseTo(-0.25, within(1e-12));
        // The daily differences are 0.1 and −0.113636, whose sample deviation is 0.213636/√2; times √252.
        assertThat(found.trackingError()).isCloseTo(2.398062, within(1e-5));
    }
}
