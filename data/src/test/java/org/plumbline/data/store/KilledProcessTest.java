package org.plumbline.data.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.plumbline.data.Lab;
import org.plumbline.model.Progress;

/** Real child processes are killed at seeded moments. What one reported must be there, and anything later whole or absent. */
class KilledProcessTest extends Lab {
    /** More with -Dkills=50. */
    private static final int KILLS = Integer.getInteger("kills", 2);

    static Stream<Arguments> kills() {
        return Stream.of("import", "approval", "publication", "migration", "restore", "compaction")
                .flatMap(work -> IntStream.range(0, KILLS).mapToObj(seed -> Arguments.of(work, seed)));
    }

    @ParameterizedTest
    @MethodSource("kills")
    void leavesAllOrNothing(String work, int seed) throws IOException, InterruptedException {
        defineBasket();
        workspace.backup(folder.resolve("backup"), Progress.NONE);
        List<AuditEntry> earlier = workspace.auditTrail();
        workspace.close();
        int reported = kill(work, new Random(31L * work.length() + seed));

        Path path = folder.resolve(work.equals("restore") ? "restored-" + (reported + 1) : "workspace");
        try (Store store =
                new Store(path, Clock.systemUTC(), Victim.schema(work.equals("migration") ? reported + 1 : 0))) {
            assertThat(Verifier.verify(store, Progress.NONE)).isEmpty();
            if (!work.equals("restore") || store.lastEntry() > 0)
                assertThat(store.auditTrail()).startsWith(earlier.toArray(AuditEntry[]::new));
            Records records = new Records(store);
            switch (work) {
                case "import" -> {
                    Snapshot data = new Snapshot(store, store.lastEntry());
                    assertThat(data.closes("S0").size())
                            .isBetween(reported, reported + 1)
                            .isEqualTo(data.closes("S" + (Victim.CLOSES - 1)).size());
                }
                case "approval" ->
                    assertThat(records.submissions(store.lastEntry()))
                            .hasSizeBetween(reported, reported + 1)
                            .allMatch(made -> made.weights().size() == 2);
                case "publication" ->
                    assertThat(records.publications(store.lastEntry()))
                            .hasSizeBetween(reported, reported + 1)
                            .allMatch(made -> records.levels(made).size() == 4);
                case "compaction" -> {
                    assertThat(store.auditTrail()).isEqualTo(earlier);
                    assertThat(store.exclusively(store::compact)).isTrue();
                    assertThat(path).isDirectoryNotContaining("glob:**scratch*");
                }
                default -> assertThat(store.lastEntry()).isIn(0, earlier.size());
            }
            records.set("after", "the kill", "It still takes writes", "tester");
            assertThat(Verifier.verify(store, Progress.NONE)).isEmpty();
        }
    }

    /** Returns how many rounds the child had reported. */
    private int kill(String work, Random random) throws IOException, InterruptedException {
        Process child = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Victim.class.getName(),
                        work,
                        folder.toString())
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        try (BufferedReader lines = child.inputReader(StandardCharsets.UTF_8)) {
            assertThat(lines.readLine()).isEqualTo("1");
            // This waits for nothing. It scatters the kills, and what is asserted holds wherever one falls.
            TimeUnit.MILLISECONDS.sleep(random.nextInt(400));
            child.toHandle().destroyForcibly();
            child.waitFor();
            return 1 + (int) lines.lines().count();
        } finally {
            child.destroyForcibly();
        }
    }
}
