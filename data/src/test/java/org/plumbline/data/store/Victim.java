package org.plumbline.data.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.LocalDate;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.data.Workspace;
import org.plumbline.data.read.ReadOptions;
import org.plumbline.model.Days;
import org.plumbline.model.Progress;

/** The child process of {@link KilledProcessTest}. It does one kind of work over and over, and reports each success. */
final class Victim {
    static final int CLOSES = 2000;

    private Victim() {}

    /** Takes the work and a folder with a workspace and a backup. */
    public static void main(String[] arguments) throws IOException {
        Path folder = Path.of(arguments[1]);
        for (int round = 1; round < 1000; round++) {
            switch (arguments[0]) {
                case "migration" -> new Store(folder.resolve("workspace"), Clock.systemUTC(), schema(round)).close();
                case "compaction" -> compact(folder.resolve("workspace"));
                case "restore" -> {
                    try (Workspace empty = Workspace.open(folder.resolve("restored-" + round))) {
                        empty.restore(folder.resolve("backup"), Progress.NONE);
                    }
                }
                default -> record(arguments[0], folder, round);
            }
            System.out.println(round);
        }
    }

    /** Today's format and some made-up later ones. */
    static Schema schema(int later) {
        return new Schema(Stream.concat(
                        Schema.CURRENT.migrations().stream(),
                        IntStream.range(0, later).mapToObj(number -> "ALTER TABLE block ADD extra" + number + " INT"))
                .toList());
    }

    private static void compact(Path workspace) {
        try (Store store = new Store(workspace, Clock.systemUTC())) {
            store.exclusively(store::compact);
        }
    }

    private static void record(String work, Path folder, int round) throws IOException {
        try (Workspace workspace = Workspace.open(folder.resolve("workspace"))) {
            Path file = folder.resolve("input.csv");
            switch (work) {
                case "import" -> {
                    Files.writeString(
                            file,
                            IntStream.range(0, CLOSES)
                                    .mapToObj(id -> Days.text(20_000 + round) + ",S" + id + "," + (id + 1) + "\n")
                                    .collect(Collectors.joining("", "date,id,close\n", "")));
                    workspace.store(
                            workspace.prepare(Map.of(file, ReadOptions.NONE), Progress.NONE), "", Progress.NONE);
                }
                case "approval" ->
                    workspace
                            .weights()
                            .approve(
                                    workspace
                                            .weights()
                                            .check(
                                                    "BASKET",
                                                    Files.writeString(file, "id,weight\nA,0.6\nB,0.4\n"),
                                                    ReadOptions.NONE,
                                                    LocalDate.of(2024, 2, 1),
                                                    null),
                                    "tester",
                                    "Again");
                default -> {
                    workspace.define("basket.toml", "id = \"NEW" + round + "\"\nextends = \"BASKET\"");
                    workspace.oversight().publish("NEW" + round, LocalDate.of(2024, 2, 2), "tester", "", Progress.NONE);
                }
            }
        }
    }
}
