package org.plumbline.packaging;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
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
import org.plumbline.packaging.ReplayFault.Delivery;

/**
 * Replays a market's history one day at a time, as a desk would have lived it: import the day, then close it. It counts
 * the days on which the checks hold the index, and tries seeded faults on others without storing them.
 */
public final class CloseReplay {
    /** Of each fault. */
    private static final int TRIALS = 100;

    /** A store of thousands of daily imports is slow to read, so after this many weekdays the replay goes on in a new one. */
    private static final int DAYS_PER_WORKSPACE = 100;

    private static final String BY = "the replay";
    private static final Set<String> DAILY = Set.of("prices.csv", "dividends.csv", "fx.csv");

    private final Path market;
    private final List<Path> definitions;
    private final Path scratch;
    private final String index;
    private final DatedRows prices;
    private final DatedRows dividends;
    private final DatedRows fx;
    private final Random random = new Random(10);
    private final Map<String, Integer> days = new TreeMap<>();
    private final Map<ReplayFault, Integer> tried = new EnumMap<>(ReplayFault.class);
    private final Map<ReplayFault, Integer> caught = new EnumMap<>(ReplayFault.class);

    private CloseReplay(Path scratch, Path market, String index, List<Path> definitions) throws IOException {
        this.market = market;
        this.definitions = definitions;
        this.scratch = scratch;
        this.index = index;
        prices = DatedRows.read(market.resolve("prices.csv"), "date,id,close");
        dividends = DatedRows.read(market.resolve("dividends.csv"), "ex_date,id,amount");
        fx = DatedRows.read(market.resolve("fx.csv"), "date,base,quote,rate");
    }

    /** Takes an empty scratch folder, a folder of clean files, the index, and its definition unless it is built in. */
    public static void main(String[] arguments) throws IOException {
        CloseReplay replay = new CloseReplay(
                Path.of(arguments[0]),
                Path.of(arguments[1]),
                arguments[2],
                Stream.of(arguments).skip(3).map(Path::of).toList());
        replay.run();
        replay.print();
    }

    private void run() throws IOException {
        LocalDate start;
        try (Workspace workspace = open("start")) {
            start = workspace.state().definition(index, Map.of()).start();
        }
        Map<ReplayFault, Set<LocalDate>> faulty = faultyDays(start);
        List<LocalDate> weekdays = start.plusDays(1)
                .datesUntil(prices.days().lastKey().plusDays(1))
                .filter(date -> Days.isWeekday(Days.of(date)))
                .toList();
        LocalDate closed = start;
        for (int from = 0; from < weekdays.size(); from += DAYS_PER_WORKSPACE) {
            try (Workspace workspace = open("from-" + closed)) {
                closed = replay(
                        workspace,
                        closed,
                        weekdays.subList(from, Math.min(weekdays.size(), from + DAYS_PER_WORKSPACE)),
                        faulty);
            }
        }
    }

    /** A new workspace, with the definition and the files that do not come daily. */
    private Workspace open(String name) {
        Workspace workspace = Workspace.open(scratch.resolve(name));
        Map<Path, ReadOptions> others = new HashMap<>();
        MarketFiles.tablesIn(market).stream()
                .filter(path -> !DAILY.contains(path.getFileName().toString()))
                .forEach(path -> others.put(path, ReadOptions.NONE));
        workspace.store(workspace.prepare(others, Progress.NONE), "", Progress.NONE);
        definitions.forEach(workspace::define);
        return workspace;
    }

    /** Publishes the history up to a day at once, and then each of the dates in turn. Returns the last that has a level. */
    private LocalDate replay(
            Workspace workspace, LocalDate published, List<LocalDate> dates, Map<ReplayFault, Set<LocalDate>> faulty)
            throws IOException {
        store(workspace, delivery(LocalDate.MIN, published));
        Standing last = close(workspace, published);
        LocalDate before = published;
        for (LocalDate date : dates) {
            Delivery delivery = delivery(before, date);
            before = date;
            for (ReplayFault fault : ReplayFault.values()) {
                if (requireNonNull(faulty.get(fault)).contains(date)) inject(workspace, fault, date, delivery, last);
            }
            store(workspace, delivery);
            Standing standing = close(workspace, date);
            if (standing.status() == Standing.Status.NO_SESSION) continue;
            if (standing.day() != null) last = standing;
            count("days");
            if (standing.status().needsAttention()) count("days held");
            standing.breaches().stream()
                    .map(Breach::check)
                    .distinct()
                    .forEach(check -> count("days held by " + Words.key(check)));
        }
        return requireNonNull(last.day()).date();
    }

    /** Not every dividend is a component's, so twice as many days are drawn for that fault. */
    private Map<ReplayFault, Set<LocalDate>> faultyDays(LocalDate start) {
        Map<ReplayFault, Set<LocalDate>> faulty = new EnumMap<>(ReplayFault.class);
        for (ReplayFault fault : ReplayFault.values()) {
            boolean ofDividend = fault == ReplayFault.DIVIDEND_TENFOLD;
            List<LocalDate> sessions =
                    new ArrayList<>(prices.days().tailMap(start, false).keySet());
            if (ofDividend) sessions.retainAll(dividends.days().keySet());
            if (fault == ReplayFault.FX_3_PERCENT_OFF)
                sessions.retainAll(fx.days().keySet());
            Collections.shuffle(sessions, random);
            faulty.put(
                    fault,
                    Set.copyOf(sessions.subList(0, Math.min(sessions.size(), ofDividend ? 2 * TRIALS : TRIALS))));
        }
        return faulty;
    }

    /** A fault is caught if the index is held, by a check that names the share or the pair at fault. */
    private void inject(Workspace workspace, ReplayFault fault, LocalDate date, Delivery clean, Standing previous)
            throws IOException {
        List<String> yesterday = prices.days().lowerEntry(date).getValue();
        List<String> members = requireNonNull(previous.day()).holdings().stream()
                .map(Holding::id)
                .filter(id -> Stream.of(clean.prices(), yesterday)
                        .allMatch(rows -> rows.stream()
                                .anyMatch(row -> ReplayFault.cell(row, 1).equals(id))))
                .toList();
        ReplayFault.Planted planted =
                fault.plant(clean, date, yesterday, members, random).orElse(null);
        if (planted == null) return;
        State state = plan(workspace, planted.delivery())
                .map(workspace.importer(BY)::preview)
                .orElseGet(workspace::state);
        tried.merge(fault, 1, Integer::sum);
        if (board(workspace, state, date).standings().get(0).breaches().stream()
                .anyMatch(breach -> breach.ids().contains(planted.culprit()))) caught.merge(fault, 1, Integer::sum);
    }

    /** As a desk would, it accepts a held day once it has looked. */
    private Standing close(Workspace workspace, LocalDate date) {
        Board board = board(workspace, workspace.state(), date);
        workspace.dailyClose().close(board, Set.of(index), "Looked at", Progress.NONE);
        return board.standings().get(0);
    }

    private Board board(Workspace workspace, State state, LocalDate date) {
        return workspace
                .dailyClose()
                .board(state, new Board.Question(List.of(index), date, BY, Map.of()), standing -> {}, Progress.NONE);
    }

    private Delivery delivery(LocalDate after, LocalDate until) {
        return new Delivery(prices.between(after, until), dividends.between(after, until), fx.between(after, until));
    }

    private void store(Workspace workspace, Delivery delivery) throws IOException {
        plan(workspace, delivery).ifPresent(plan -> workspace.store(plan, "", Progress.NONE));
    }

    /** Empty if nothing arrives. */
    private Optional<ImportPlan> plan(Workspace workspace, Delivery delivery) throws IOException {
        Map<Path, ReadOptions> files = new HashMap<>();
        write(files, "prices.csv", prices, delivery.prices());
        write(files, "dividends.csv", dividends, delivery.dividends());
        write(files, "fx.csv", fx, delivery.fx());
        return files.isEmpty() ? Optional.empty() : Optional.of(workspace.prepare(files, Progress.NONE));
    }

    private void write(Map<Path, ReadOptions> files, String name, DatedRows kind, List<String> rows)
            throws IOException {
        if (rows.isEmpty()) return;
        files.put(
                Files.writeString(scratch.resolve(name), kind.header() + "\n" + String.join("\n", rows) + "\n"),
                ReadOptions.NONE);
    }

    private void count(String what) {
        days.merge(what, 1, Integer::sum);
    }

    private void print() {
        int all = days.getOrDefault("days", 0);
        days.forEach((what, count) ->
                System.out.println(what + ": " + count + " (" + Decimals.percent((double) count / all, 1) + ")"));
        tried.forEach((fault, count) -> System.out.println(
                Words.label(fault) + ": " + caught.getOrDefault(fault, 0) + " of " + count + " caught"));
    }
}
