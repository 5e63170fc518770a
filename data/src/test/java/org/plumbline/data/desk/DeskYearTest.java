package org.plumbline.data.desk;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.plumbline.data.State;
import org.plumbline.data.Workspace;
import org.plumbline.model.Progress;

/** A year of a desk's life, held against what its clients are told. {@code -Dseed=N} gives another year. */
class DeskYearTest {
    private static final int DAYS = 250;

    @TempDir
    Path folder;

    @Test
    void theOutboxTellsWhatWasPublished() throws IOException {
        try (SimulatedDesk desk = new SimulatedDesk(folder, Long.getLong("seed", 25))) {
            Client client = new Client(desk.outbox);
            for (int day = 0; day < DAYS; day++) {
                desk.work();
                client.collect();
                assertThat(client.levels).isEqualTo(published(desk.workspace)).isEqualTo(client.reread);
            }
            assertThat(desk.diary).extracting(SimulatedDesk.Deed::act).contains(SimulatedDesk.Act.values());
            assertThat(client.openingsThatLed).isGreaterThan(2 * DAYS);
            assertThat(client.openingsExcused).isLessThan(DAYS / 5);
            assertThat(desk.workspace.verify(Progress.NONE)).isEmpty();
        }
    }

    private static Map<String, NavigableMap<LocalDate, Double>> published(Workspace workspace) {
        State state = workspace.state();
        Map<String, NavigableMap<LocalDate, Double>> all = new TreeMap<>();
        for (String index : SimulatedDesk.INDICES)
            workspace
                    .oversight()
                    .published(state, index)
                    .forEach((date, made) ->
                            all.computeIfAbsent(index, key -> new TreeMap<>()).put(date, made.level()));
        return all;
    }
}
