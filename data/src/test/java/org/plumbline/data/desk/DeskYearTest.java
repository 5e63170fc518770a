package org.plumbline.data.desk;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.usermodel.WorkbookFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.plumbline.data.State;
import org.plumbline.data.Workbooks;
import org.plumbline.data.Workspace;
import org.plumbline.data.happenings.internal.Topic;
import org.plumbline.model.Progress;

/** A year of a desk's life, held against what its clients and its committee are told. {@code -Dseed=N} gives another year. */
class DeskYearTest {
    private static final int DAYS = 250;

    @TempDir
    Path folder;

    /** One test, since the year takes most of its time. */
    @Test
    void theOutboxAndTheReportsTellWhatHappened() throws IOException {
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
            for (int month = 1; month <= 12; month += 3) assertReported(desk, LocalDate.of(2024, month, 1));
        }
    }

    /** Each deed of a quarter has a row with its kind and its reason, in the pack and in the workbook of each index that it touched. */
    private void assertReported(SimulatedDesk desk, LocalDate from) throws IOException {
        LocalDate to = from.plusMonths(3).minusDays(1);
        List<SimulatedDesk.Deed> deeds = desk.diary.stream()
                .filter(deed -> !deed.day().isBefore(from) && !deed.day().isAfter(to))
                .toList();
        Path file = folder.resolve("report.xlsx");
        desk.workspace.pack(from, to).write(file, Progress.NONE);
        List<String> pack = exceptions(file);
        for (String index : SimulatedDesk.INDICES) {
            desk.workspace.report(List.of(index), from, to).write(file, Progress.NONE);
            List<String> workbook = exceptions(file);
            for (SimulatedDesk.Deed deed : deeds) {
                if (!deed.indices().contains(index)) continue;
                String kind = topic(deed.act()).title();
                assertThat(pack)
                        .as("%s in the pack", deed)
                        .anySatisfy(row -> assertThat(row).contains(kind, deed.reason(), index));
                assertThat(workbook)
                        .as("%s in the workbook of %s", deed, index)
                        .anySatisfy(row -> assertThat(row).contains(kind, deed.reason()));
            }
        }
    }

    private static Topic topic(SimulatedDesk.Act act) {
        return switch (act) {
            case CORRECTION, RESEND, UNDO -> Topic.INTERVENTION;
            case HOLD -> Topic.HOLD;
            case RELEASE -> Topic.RELEASE;
            case ACCEPTANCE -> Topic.OVERRIDE;
            case RESTATEMENT -> Topic.RESTATEMENT;
            case FORWARD -> Topic.CARRIED_FORWARD;
            case REISSUE -> Topic.REISSUE;
            case AMENDMENT -> Topic.AMENDMENT;
        };
    }

    private static List<String> exceptions(Path file) throws IOException {
        try (Workbook book = WorkbookFactory.create(file.toFile(), null, true)) {
            return Workbooks.rows(book.getSheet("Exceptions"));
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
