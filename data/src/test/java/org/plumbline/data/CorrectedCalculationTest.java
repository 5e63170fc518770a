package org.plumbline.data;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.plumbline.data.facts.Facts;
import org.plumbline.data.store.Publication;
import org.plumbline.data.store.Records;
import org.plumbline.data.store.Store;
import org.plumbline.model.Days;
import org.plumbline.model.Progress;

class CorrectedCalculationTest extends Lab {
    @Test
    void aLevelThatAnEarlierVersionGotWrongSaysSoBesideALaterCorrection() {
        definePair("divisor");
        load(closes("A", "2024-01-08", 100, 110, 110), closes("B", "2024-01-08", 100, 100, 100));
        List<LocalDate> days = weekdays("2024-01-08", 3);
        // Half of a gain of a tenth makes 105 on Tuesday, and not 104.
        double[] published = {100, 104, 105};
        Facts levels = new Facts();
        for (int at = 0; at < published.length; at++) levels.add(Days.of(days.get(at)), published[at], null, 0);
        State state = workspace.state();
        try (Store store = new Store(folder.resolve("workspace"), Clock.systemUTC())) {
            new Records(store)
                    .add(
                            new Publication(
                                    1,
                                    state.entry() + 1,
                                    Instant.EPOCH,
                                    "PAIR",
                                    "closer",
                                    "",
                                    "1.1.0",
                                    "version 1",
                                    state.settings("PAIR").toToml(),
                                    2,
                                    state.data().imports().last(),
                                    days.get(0),
                                    days.get(2)),
                            levels);
        }
        load(closes("B", "2024-01-10", 102));

        Restatement found = workspace.oversight().restatement(workspace.state(), "PAIR", Map.of(), Progress.NONE);
        assertThat(found.changes())
                .map(found::causeOf)
                .satisfiesExactly(
                        tuesday -> assertThat(tuesday).contains("corrected after version 1.1.0"),
                        wednesday -> assertThat(wednesday).contains("100 → 102"));
    }
}
