package org.plumbline.data.internal.demo;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plumbline.data.WeightDesk;
import org.plumbline.data.close.Board;
import org.plumbline.data.close.DailyClose;
import org.plumbline.data.definition.BuiltIns;
import org.plumbline.data.demo.Demo;
import org.plumbline.data.facts.Kind;
import org.plumbline.data.internal.Archive;
import org.plumbline.data.internal.importing.ImportDesk;
import org.plumbline.data.read.ReadOptions;
import org.plumbline.model.Progress;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.internal.problem.Remedy;

/** Fills an empty workspace with the synthetic demo. */
public record DemoLoader(Archive archive, ImportDesk imports, WeightDesk weights, DailyClose close, Progress progress) {
    private static final String BY = "the demo";

    /** A share of the basket alone, so that one index is held and the others are ready. */
    private static final String MISTYPED = "GB00B5ZN1N88";

    public void load() {
        Demo demo = make();
        archive.exclusively(() -> fill(demo, demo.files()));
    }

    /** The last day's closes, FX and rates come in an import of their own, after the day before was closed. */
    public void loadMorning() {
        Demo demo = make();

        Map<String, byte[]> history = new LinkedHashMap<>(demo.files());
        Map<String, byte[]> morning = takeLastDay(history);
        archive.exclusively(() -> {
            fill(demo, history);

            Board board = close.board(
                    archive.state(),
                    new Board.Question(BuiltIns.IDS, Demo.LAST_DAY.minusDays(1), BY, Map.of()),
                    standing -> {},
                    progress);
            close.close(board, Set.of(), "", progress);
            imports.storeSynthetic(morning, progress);
            return true;
        });
    }

    /** Takes the last day's closes, FX and rates out of the history's files, and returns them as files of their own. */
    private static Map<String, byte[]> takeLastDay(Map<String, byte[]> history) {
        Map<String, byte[]> morning = new LinkedHashMap<>();
        for (Kind kind : List.of(Kind.PRICES, Kind.FX, Kind.RATES)) {
            String name = "synthetic-" + kind + ".csv";
            List<String> lines = new String(requireNonNull(history.get(name)), StandardCharsets.UTF_8)
                    .lines()
                    .toList();
            Map<Boolean, List<String>> isLast = lines.stream()
                    .skip(1)
                    .collect(Collectors.partitioningBy(line -> line.startsWith(Demo.LAST_DAY.toString())));
            history.put(name, file(lines.get(0), isLast.getOrDefault(false, List.of()).stream()));
            morning.put(
                    "synthetic-" + kind + "-" + Demo.LAST_DAY + ".csv",
                    file(
                            lines.get(0),
                            isLast.getOrDefault(true, List.of()).stream().map(DemoLoader::mistype)));
        }
        return morning;
    }

    private Demo make() {
        requireEmpty();
        progress.report("Making the demo", -1);
        return new Demo();
    }

    private boolean fill(Demo demo, Map<String, byte[]> files) {
        requireEmpty();
        imports.storeSynthetic(files, progress);

        weights.approve(
                weights.check("SOLTARES", "synthetic-weights.csv", demo.weights(), ReadOptions.NONE, null, null),
                BY,
                "Synthetic weights");
        return true;
    }

    private void requireEmpty() {
        if (archive.state().hasData())
            throw Problem.of(
                            Fault.NOT_ALLOWED,
                            "the workspace {folder} holds data already, and the demo's must not mix with it.",
                            archive.records().store().path())
                    .instruct(Remedy.Action.OPEN_WORKSPACE, "Choose an empty folder with -w.")
                    .refusal();
    }

    /** The decimal point slips one place. */
    private static String mistype(String line) {
        String[] cells = line.split(",", -1);
        if (cells[1].equals(MISTYPED))
            cells[2] = new BigDecimal(cells[2]).movePointRight(1).toPlainString();
        return String.join(",", cells);
    }

    private static byte[] file(String header, Stream<String> rows) {
        return rows.collect(Collectors.joining("\n", header + "\n", "\n")).getBytes(StandardCharsets.UTF_8);
    }
}
