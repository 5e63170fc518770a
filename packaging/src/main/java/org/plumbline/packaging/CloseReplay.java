package org.plumbline.packaging;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import org.plumbline.data.ImportPlan;
import org.plumbline.data.State;
import org.plumbline.data.Workspace;
import org.plumbline.data.close.Board;
import org.plumbline.data.close.Standing;
import org.plumbline.data.read.MarketFiles;
import org.plumbline.data.read.ReadOptions;
import org.plumbline.model.Days;
import org.plumbline.model.Decimals;
import org.plumbline.model.Progress;
import org.plumbline.model.Words;
import org.plumbline.model.control.Breach;
import org.plumbline.model.working.Holding;

/**
 * Replays a market's history one day at a time, as a desk would have lived it: import the day, then close it. It counts
 * the days on which the checks hold the index, and tries seeded faults on others without storing them.
 */
public final class CloseReplay {
    private static final int FAULTS = 100;
    private static final String BY = "the replay";
    private static final List<Double> SPLITS = List.of(1.5, 2.0, 3.0, 4.0, 0.5, 0.25);

    private final Workspace workspace;
    private final Path file;
    private final String index;
    private final Random random = new Random(10);
    private final Map<String, Integer> counts = new TreeMap<>();

    private enum Fault {
        TENFOLD,
        TENTH,
        UNANNOUNCED_SPLIT,
        MISSING_FILE
    }

    private CloseReplay(Workspace workspace, Path scratch, String index) {
        this.workspace = workspace;
        this.file = scratch.resolve("day.csv");
        this.index = index;
    }

    /** Takes an empty scratch folder, a folder of clean files whose prices.csv begins date,id,close, and the index. */
    public static void main(String[] arguments) throws IOException {
        Path scratch = Path.of(arguments[0]);
        Path market = Path.of(arguments[1]);
        List<String> lines = Files.readAllLines(market.resolve("prices.csv"));
        NavigableMap<LocalDate, List<String>> days = new TreeMap<>();
        lines.stream()
                .skip(1)
                .forEach(line -> days.computeIfAbsent(LocalDate.parse(line.substring(0, 10)), day -> new ArrayList<>())
                        .add(line));
        try (Workspace workspace = Workspace.open(scratch.resolve("workspace"))) {
            Map<Path, ReadOptions> others = new HashMap<>();
            MarketFiles.tablesIn(market).stream()
                    .filter(path -> !path.endsWith("prices.csv"))
                    .forEach(path -> others.put(path, ReadOptions.NONE));
            workspace.store(workspace.prepare(others, Progress.NONE), "", Progress.NONE);
            CloseReplay replay = new CloseReplay(workspace, scratch, arguments[2]);
            replay.run(lines.get(0), days);
            replay.counts.forEach((what, count) -> System.out.println(what + ": " + count));
        }
    }

    private void run(String header, NavigableMap<LocalDate, List<String>> days) throws IOException {
        LocalDate start = workspace.state().definition(index, Map.of()).start();
        store(
                header,
                days.headMap(start, true).values().stream()
                        .flatMap(List::stream)
                        .toList());
        Standing last = close(start);
        List<LocalDate> sessions = new ArrayList<>(days.tailMap(start, false).keySet());
        Collections.shuffle(sessions, random);
        List<LocalDate> faulty = sessions.subList(0, FAULTS);
        for (LocalDate date = start.plusDays(1); !date.isAfter(days.lastKey()); date = date.plusDays(1)) {
            if (!Days.isWeekday(Days.of(date))) continue;
            List<String> rows = days.getOrDefault(date, List.of());
            if (faulty.contains(date))
                inject(Fault.values()[faulty.indexOf(date) % Fault.values().length], date, header, rows, last);
            if (!rows.isEmpty()) store(header, rows);
            last = close(date);
            count("days");
            if (last.status().needsAttention()) count("days held");
            last.breaches().stream()
                    .map(Breach::check)
                    .distinct()
                    .forEach(check -> count("days held by " + Words.key(check)));
        }
    }

    /** A fault is caught if the index is held, by a check that names the share at fault. */
    private void inject(Fault fault, LocalDate date, String header, List<String> rows, Standing previous)
            throws IOException {
        List<Holding> held = requireNonNull(previous.day()).holdings();
        String id = held.get(random.nextInt(held.size())).id();
        double factor = fault == Fault.TENFOLD
                ? 10
                : fault == Fault.TENTH ? 0.1 : 1 / SPLITS.get(random.nextInt(SPLITS.size()));
        List<String> spoiled = rows.stream()
                .map(row -> {
                    String[] cells = row.split(",", -1);
                    if (cells[1].equals(id)) cells[2] = Decimals.fixed(Double.parseDouble(cells[2]) * factor, 4);
                    return String.join(",", cells);
                })
                .toList();
        State state = fault == Fault.MISSING_FILE
                ? workspace.state()
                : workspace.importer(BY).preview(plan(header, spoiled));
        boolean caught = board(state, date).standings().get(0).breaches().stream()
                .anyMatch(breach -> breach.ids().contains(id));
        count("faults " + (caught ? "caught: " : "MISSED: ") + Words.label(fault));
    }

    /** As a desk would, it accepts a held day once it has looked. */
    private Standing close(LocalDate date) {
        Board board = board(workspace.state(), date);
        workspace.dailyClose().close(board, Set.of(index), "Looked at", Progress.NONE);
        return board.standings().get(0);
    }

    private Board board(State state, LocalDate date) {
        return workspace
                .dailyClose()
                .board(state, new Board.Question(List.of(index), date, BY, Map.of()), standing -> {}, Progress.NONE);
    }

    private void store(String header, List<String> rows) throws IOException {
        workspace.store(plan(header, rows), "", Progress.NONE);
    }

    private ImportPlan plan(String header, List<String> rows) throws IOException {
        Files.writeString(file, header + "\n" + String.join("\n", rows) + "\n");
        return workspace.prepare(Map.of(file, ReadOptions.NONE), Progress.NONE);
    }

    private void count(String what) {
        counts.merge(what, 1, Integer::sum);
    }
}
