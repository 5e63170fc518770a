package org.plumbline.data.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.plumbline.data.Lab;
import org.plumbline.data.State;
import org.plumbline.data.Workspace;
import org.plumbline.data.close.Board;
import org.plumbline.data.read.ReadOptions;
import org.plumbline.model.Days;
import org.plumbline.model.Progress;

/** Four writing and two reading processes work on one folder at once, and some are killed at seeded moments. */
class SharedWorkspaceTest extends Lab {
    private static final int WRITERS = 4;
    private static final int READERS = 2;
    private static final int ROUNDS = 10;
    private static final int MILLIS_BETWEEN_LOOKS = 50;

    @Test
    void nothingReportedAsStoredIsLost() throws IOException, InterruptedException {
        defineBasket();
        List<Process> children = new ArrayList<>();
        try {
            for (int child = 0; child < WRITERS + READERS; child++) {
                children.add(new ProcessBuilder(
                                Path.of(System.getProperty("java.home"), "bin", "java")
                                        .toString(),
                                "-XX:TieredStopAtLevel=1",
                                "-XX:+UseSerialGC",
                                "-cp",
                                System.getProperty("java.class.path"),
                                Child.class.getName(),
                                folder.toString(),
                                String.valueOf(child))
                        .redirectError(ProcessBuilder.Redirect.INHERIT)
                        .start());
            }
            Random random = new Random(4);
            List<BufferedReader> reports = children.stream()
                    .map(child -> child.inputReader(StandardCharsets.UTF_8))
                    .toList();
            Set<Integer> killed = Set.of(0, 2, WRITERS);
            int[] rounds = new int[children.size()];
            for (int child : new TreeSet<>(killed)) {
                assertThat(reports.get(child).readLine()).isEqualTo("1");
                // This waits for nothing. It scatters the kills, and what is asserted holds wherever one falls.
                TimeUnit.MILLISECONDS.sleep(random.nextInt(300));
                children.get(child).toHandle().destroyForcibly();
                rounds[child] = 1;
            }
            for (int child = 0; child < children.size(); child++) {
                rounds[child] += (int) reports.get(child).lines().count();
                int status = children.get(child).waitFor();
                if (!killed.contains(child))
                    assertThat(List.of(status, rounds[child])).containsExactly(0, ROUNDS);
            }
            State state = workspace.state();
            for (int writer = 0; writer < WRITERS; writer++) {
                assertThat(state.data().closes("W" + writer).size())
                        .isBetween(rounds[writer], rounds[writer] + 1)
                        .isEqualTo(state.data().closes("V" + writer).size());
                for (int round = 1; round <= rounds[writer]; round++)
                    assertThat(workspace.oversight().published(state, "N" + writer + "_" + round))
                            .hasSize(2);
            }
            load(closes("AFTER", "2024-01-08", 1));
            assertThat(workspace.verify(Progress.NONE)).isEmpty();
        } finally {
            children.forEach(Process::destroyForcibly);
        }
    }

    /** A writer imports, defines and closes. A reader verifies, and must never see half an import. Each reports its rounds. */
    static final class Child {
        private Child() {}

        public static void main(String[] arguments) throws IOException, InterruptedException {
            Path folder = Path.of(arguments[0]);
            int number = Integer.parseInt(arguments[1]);
            try (Workspace workspace = Workspace.open(folder.resolve("workspace"))) {
                for (int round = 1; round <= ROUNDS; round++) {
                    if (number < WRITERS) write(workspace, folder.resolve(number + ".csv"), number, round);
                    else read(workspace, round);
                    System.out.println(round);
                }
            }
        }

        private static void write(Workspace workspace, Path file, int number, int round) throws IOException {
            String date = Days.text(19_000 + round);
            Files.writeString(file, "date,id,close\n" + date + ",W" + number + ",1\n" + date + ",V" + number + ",1\n");
            workspace.store(workspace.prepare(Map.of(file, ReadOptions.NONE), Progress.NONE), "", Progress.NONE);
            String id = "N" + number + "_" + round;
            workspace.define("new.toml", "id = \"" + id + "\"\nextends = \"BASKET\"");
            Board board = workspace
                    .dailyClose()
                    .board(
                            workspace.state(),
                            new Board.Question(List.of(id), LocalDate.of(2024, 1, 31), "tester", Map.of()),
                            standing -> {},
                            Progress.NONE);
            assertThat(workspace
                            .dailyClose()
                            .close(board, Set.of(), "", Progress.NONE)
                            .publications())
                    .hasSize(1);
        }

        /** It keeps pace with writer 1, who is not killed, so that its rounds fall among the writers'. */
        private static void read(Workspace workspace, int round) throws InterruptedException {
            while (workspace.state().data().closes("W1").size() < round - 1)
                TimeUnit.MILLISECONDS.sleep(MILLIS_BETWEEN_LOOKS);
            Snapshot data = workspace.state().data();
            for (int writer = 0; writer < WRITERS; writer++)
                assertThat(data.closes("W" + writer).size())
                        .isEqualTo(data.closes("V" + writer).size());
            assertThat(workspace.verify(Progress.NONE)).isEmpty();
        }
    }
}
