package org.plumbline.data.desk;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.InstantSource;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.SortedMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plumbline.data.Importer;
import org.plumbline.data.Workspace;
import org.plumbline.data.close.Board;
import org.plumbline.data.close.DailyClose;
import org.plumbline.data.close.Standing;
import org.plumbline.data.close.internal.Forwarding;
import org.plumbline.data.facts.Kind;
import org.plumbline.data.files.internal.Outdated;
import org.plumbline.data.life.Amendments;
import org.plumbline.data.read.ReadOptions;
import org.plumbline.model.Days;
import org.plumbline.model.Decimals;
import org.plumbline.model.Progress;
import org.plumbline.model.control.Check;
import org.plumbline.model.internal.problem.Problem;

/** A desk that closes three indices day by day, while files come late or wrong. It keeps its own diary of what it did. */
final class SimulatedDesk implements AutoCloseable {
    /** EQUAL holds all six shares and is rebalanced each quarter, PRICE holds A to C, and OVER is an overlay on EQUAL. */
    static final List<String> INDICES = List.of("EQUAL", "PRICE", "OVER");

    private static final String CLOSER = "Ann";
    private static final String ENGINEER = "Bob";

    /** What the desk does that is not routine. */
    enum Act {
        CORRECTION,
        RESEND,
        UNDO,
        HOLD,
        RELEASE,
        ACCEPTANCE,
        RESTATEMENT,
        FORWARD,
        REISSUE,
        AMENDMENT
    }

    /** {@code reason} is unique, so that a report can be searched for it. */
    record Deed(Act act, LocalDate day, String reason, List<String> indices) {}

    final Workspace workspace;
    final Path outbox;
    final List<Deed> diary = new ArrayList<>();

    private final Path folder;
    private final Random random;
    private final Vendor vendor;
    private final Map<LocalDate, List<Runnable>> later = new HashMap<>();
    private LocalDate day = LocalDate.of(2024, 1, 1);
    private int days;
    private int files;
    private int reasons;

    SimulatedDesk(Path folder, long seed) {
        this.folder = folder;
        outbox = folder.resolve("outbox");
        random = new Random(seed);
        vendor = new Vendor(random);
        workspace = Workspace.open(
                folder.resolve("workspace"),
                ((InstantSource) () -> day.atTime(12, 0).toInstant(ZoneOffset.UTC)).withZone(ZoneOffset.UTC));
        load(
                "id,currency,country,name\n"
                        + Vendor.IDS.stream()
                                .map(id -> id + ",USD,US,Company " + id + "\n")
                                .collect(Collectors.joining()),
                "");
        define("EQUAL", "Six Shares, Equally Weighted", "divisor", "gross", """
                weighting = "equal"
                schedule = { months = [3, 6, 9, 12], day = "last business day", selection_lead = 3 }
                """);
        define("PRICE", "Three Shares at Their Prices", "shares", "price", """
                weighting = "fixed"
                components = { A.weight = 0.5, B.weight = 0.3, C.weight = 0.2 }
                """);
        define("OVER", "Six Shares with an Overlay", "overlay", "gross", "underlying = \"EQUAL\"\n");
    }

    /** One weekday, from the morning's files to the outbox. */
    void work() {
        day = after(1);
        days++;
        later.getOrDefault(day, List.of()).forEach(Runnable::run);
        vendor.trade(day);
        String id = Vendor.IDS.get(random.nextInt(Vendor.IDS.size()));
        // Each mishap comes once in the first weeks, and at random from then on.
        int mishap = days < 4 ? -1 : days < 40 ? (days % 4 == 0 ? days / 4 - 1 : -1) : random.nextInt(45);
        if (!receive(mishap, id)) return;
        if (days == 100) amend();
        closeDay();
    }

    /** Returns whether the day's closes have come. */
    private boolean receive(int mishap, String id) {
        LocalDate today = day;
        switch (mishap) {
            case 0 -> {
                in(1, () -> load(vendor.prices(today), ""));
                return false;
            }
            case 1 -> {
                load(vendor.prices(day, id, 10), "");
                correct(
                        Kind.PRICES,
                        id,
                        Map.of("date", day.toString(), "id", id, "close", Decimals.plain(vendor.close(id, day))));
            }
            case 2 -> {
                load(vendor.prices(day, id, 1.02), "");
                in(1 + random.nextInt(4), () -> load(vendor.prices(today), note(Act.RESEND, holders(id))));
            }
            case 3 -> {
                int wrong = load(vendor.prices(day, id, 0.97), "");
                in(1, () -> {
                    Importer importer = workspace.importer(ENGINEER);
                    importer.store(importer.undo(wrong, Progress.NONE), note(Act.UNDO, INDICES), Progress.NONE);
                    load(vendor.prices(today), "");
                });
            }
            case 4 -> {
                load(vendor.prices(day, id, Double.NaN), "");
                in(2, () -> load(vendor.prices(today), ""));
            }
            default -> {
                load(vendor.prices(day), "");
                lookAhead(mishap, id);
            }
        }
        return true;
    }

    private void lookAhead(int mishap, String id) {
        LocalDate tomorrow = after(1);
        switch (mishap) {
            case 5, 9 -> {
                String dividend = vendor.dividend(id, tomorrow);
                // On its ex-date it is too late for the opening file, and after that for the level too.
                in(mishap == 9 ? 1 : 2 + random.nextInt(3), () -> load(dividend, ""));
            }
            case 6 -> {
                vendor.split(id);
                load("ex_date,id,action,ratio\n" + tomorrow + "," + id + ",split,3\n", "");
                in(
                        1,
                        () -> correct(
                                Kind.ACTIONS,
                                id,
                                Map.of("ex_date", tomorrow.toString(), "id", id, "action", "split", "ratio", "2")));
            }
            case 7 -> hold(INDICES.get(random.nextInt(INDICES.size())));
            case 8, 10, 11 -> load(vendor.dividend(id, tomorrow), "");
            default -> {}
        }
    }

    private void hold(String index) {
        if (workspace.holds().inForce(workspace.state()).containsKey(index)) return;
        workspace.holds().put(List.of(index), ENGINEER, note(Act.HOLD, List.of(index)));
        in(
                1 + random.nextInt(3),
                () -> workspace.holds().release(List.of(index), ENGINEER, note(Act.RELEASE, List.of(index))));
    }

    private void amend() {
        Amendments amendments = workspace.amendments();
        amendments.store(
                amendments.plan(
                        List.of("EQUAL"), after(5), Map.of("schedule.months", "[2, 4, 6, 8, 10, 12]"), Progress.NONE),
                "Committee",
                note(Act.AMENDMENT, List.of("EQUAL")),
                Progress.NONE);
    }

    /** It does what Today asks for: reissues what is outdated, chooses a way for a correction, and accepts the rest. */
    private void closeDay() {
        Board board = board();
        SortedMap<LocalDate, List<Outdated>> outdated =
                Outdated.byDay(workspace.outbox().outdated(board, Progress.NONE));
        outdated.forEach((issued, found) -> {
            List<String> indices = found.stream().map(Outdated::index).toList();
            workspace.outbox().reissue(indices, issued, ENGINEER, note(Act.REISSUE, indices), Progress.NONE);
        });
        if (!outdated.isEmpty()) board = board();
        boolean goesForward = random.nextBoolean();
        Board chosen = Forwarding.of(board, goesForward ? Forwarding.differing(board) : List.of());
        Set<String> accepted =
                chosen.in(Standing.Status.HELD).stream().map(Standing::index).collect(Collectors.toSet());
        String reason = accepted.isEmpty() && Forwarding.chosen(chosen).isEmpty() ? "" : reason();
        DailyClose.Closed closed = workspace.dailyClose().close(chosen, accepted, reason, Progress.NONE);
        for (Standing out : closed.board().in(Standing.Status.PUBLISHED)) {
            List<String> index = List.of(out.index());
            if (out.grounds().difference().isPresent())
                diary.add(new Deed(goesForward ? Act.FORWARD : Act.RESTATEMENT, day, reason, index));
            if (out.breaches().stream().anyMatch(breach -> breach.check() != Check.RESTATES))
                diary.add(new Deed(Act.ACCEPTANCE, day, reason, index));
        }
        List<Problem> problems =
                workspace.outbox().send(closed, outbox, Progress.NONE).problems();
        if (!problems.isEmpty()) throw new AssertionError(day + ": " + problems);
    }

    private Board board() {
        return workspace
                .dailyClose()
                .board(
                        workspace.state(),
                        new Board.Question(INDICES, day, CLOSER, Map.of()),
                        standing -> {},
                        Progress.NONE);
    }

    private void correct(Kind kind, String id, Map<String, String> row) {
        Importer importer = workspace.importer(ENGINEER);
        importer.store(importer.row(kind, row), note(Act.CORRECTION, holders(id)), Progress.NONE);
    }

    private static List<String> holders(String id) {
        return id.compareTo("C") <= 0 ? INDICES : List.of("EQUAL", "OVER");
    }

    private String note(Act act, List<String> indices) {
        String reason = reason();
        diary.add(new Deed(act, day, reason, indices));
        return reason;
    }

    private String reason() {
        return "See ticket " + (1000 + ++reasons);
    }

    /** Returns the import's number. */
    private int load(String content, String reason) {
        try {
            Path file = Files.writeString(folder.resolve("vendor-" + ++files + ".csv"), content);
            Importer importer = workspace.importer(ENGINEER);
            return importer.store(importer.files(Map.of(file, ReadOptions.NONE), Progress.NONE), reason, Progress.NONE)
                    .orElse(0);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private void define(String id, String name, String formula, String returns, String rest) {
        workspace.define(id + ".toml", """
                id = "%s"
                name = "%s"
                formula = "%s"
                currency = "USD"
                return = "%s"
                start = 2024-01-02
                %s""".formatted(id, name, formula, returns, rest), ENGINEER);
    }

    private void in(int weekdays, Runnable step) {
        later.computeIfAbsent(after(weekdays), key -> new ArrayList<>()).add(step);
    }

    private LocalDate after(int weekdays) {
        return Stream.iterate(day.plusDays(1), date -> date.plusDays(1))
                .filter(date -> Days.isWeekday(Days.of(date)))
                .skip(weekdays - 1)
                .findFirst()
                .orElseThrow();
    }

    @Override
    public void close() {
        workspace.close();
    }
}
