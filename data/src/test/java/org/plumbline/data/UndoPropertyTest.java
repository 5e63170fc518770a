package org.plumbline.data;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.data.facts.Kind;
import org.plumbline.data.facts.SeriesKey;
import org.plumbline.data.read.ReadOptions;
import org.plumbline.model.Progress;

/**
 * After each of many random imports, resends, corrections, withdrawals and undos, what is in force must equal a replay
 * of the entries that were not undone. The replay here keeps each entry whole, and shares no code with the store.
 */
class UndoPropertyTest extends Lab {
    private static final List<String> DATES = List.of("2024-01-08", "2024-01-09");
    private static final List<String> IDS = List.of("A", "B", "C");
    private static final int STEPS = 45;

    private final List<Entry> entries = new ArrayList<>();
    private final List<String> story = new ArrayList<>();
    private final List<Map<Cell, Integer>> sent = new ArrayList<>();
    private int imports;

    private record Cell(Kind kind, String date, String id) {}

    /**
     * @param number 0 for a file that had nothing new
     * @param says 0 withdraws a value, or leaves a member out of a list
     * @param setAside the values that yielded to a person's when they came
     * @param replaced what a person's entry took out of force when it came; 0 for nothing
     * @param undoes its position among the entries; -1 for none
     */
    private record Entry(
            int number, boolean isTyped, Map<Cell, Integer> says, Set<Cell> setAside, int replaced, int undoes) {}

    /** What is in force, and the values that people have rejected. */
    private record World(Map<Cell, Integer> values, Map<Cell, Set<Integer>> rejected) {
        int at(Cell cell) {
            return values.getOrDefault(cell, 0);
        }

        boolean rejects(Cell cell, int value) {
            return value != 0 && rejected.getOrDefault(cell, Set.of()).contains(value);
        }
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12})
    void whatIsInForceIsAReplayOfWhatWasNotUndone(long seed) {
        Random random = new Random(seed);
        for (int step = 0; step < STEPS; step++) {
            int dice = random.nextInt(10);
            if (dice < 3 || sent.isEmpty()) send(newFile(random), false);
            else if (dice < 5) send(sent.get(random.nextInt(sent.size())), random.nextInt(4) == 0);
            else if (dice < 7) type(random);
            else undo(random);
            assertThat(inForce()).as(String.join("\n", story)).isEqualTo(replay().values());
        }
        assertThat(workspace.verify(Progress.NONE)).isEmpty();
    }

    private World replay() {
        World world = new World(new HashMap<>(), new HashMap<>());
        Set<Integer> undone = undone();
        for (int at = 0; at < entries.size(); at++) {
            if (undone.contains(at)) continue;
            Entry entry = entries.get(at);
            entry.says().forEach((cell, value) -> {
                if (entry.setAside().contains(cell) && world.rejects(cell, value)) return;
                Set<Integer> rejected = world.rejected().computeIfAbsent(cell, first -> new HashSet<>());
                if (entry.isTyped()) rejected.addAll(List.of(entry.replaced(), world.at(cell)));
                rejected.remove(value);
                if (value == 0) world.values().remove(cell);
                else world.values().put(cell, value);
            });
        }
        return world;
    }

    private Set<Integer> undone() {
        Set<Integer> undone = new HashSet<>();
        for (int at = entries.size() - 1; at >= 0; at--)
            if (!undone.contains(at)) undone.add(entries.get(at).undoes());
        return undone;
    }

    private static Map<Cell, Integer> newFile(Random random) {
        Map<Cell, Integer> says = new HashMap<>();
        String date = DATES.get(random.nextInt(DATES.size()));
        Kind kind = random.nextInt(3) == 0 ? Kind.LISTS : Kind.PRICES;
        String certain = IDS.get(random.nextInt(IDS.size()));
        for (String id : IDS) {
            boolean isThere = id.equals(certain) || random.nextBoolean();
            if (kind == Kind.LISTS) says.put(new Cell(kind, date, id), isThere ? 1 : 0);
            else if (isThere) says.put(new Cell(kind, date, id), 1 + random.nextInt(3));
        }
        return says;
    }

    private void send(Map<Cell, Integer> says, boolean overCorrections) {
        sent.add(says);
        boolean isList = says.keySet().iterator().next().kind() == Kind.LISTS;
        // The blank lines make each file differ from all the others.
        String text = (isList ? "date,list,id\n" : "date,id,close\n")
                + says.entrySet().stream()
                        .filter(row -> row.getValue() != 0)
                        .map(row -> row.getKey().date()
                                + (isList
                                        ? ",L," + row.getKey().id()
                                        : "," + row.getKey().id() + "," + row.getValue()))
                        .sorted()
                        .collect(Collectors.joining("\n"))
                + "\n".repeat(sent.size());
        World world = replay();
        Set<Cell> setAside = says.keySet().stream()
                .filter(cell -> !overCorrections && world.rejects(cell, says.get(cell)))
                .collect(Collectors.toSet());
        boolean isNew =
                says.keySet().stream().anyMatch(cell -> !setAside.contains(cell) && world.at(cell) != says.get(cell));
        add(new Entry(isNew ? ++imports : 0, false, says, setAside, 0, -1), "file" + (overCorrections ? ", over" : ""));
        Path file = file("sent-" + sent.size() + ".csv", text);
        Importer importer = workspace.importer("vendor");
        ImportPlan plan = importer.files(Map.of(file, ReadOptions.NONE), overCorrections, Progress.NONE);
        assertThat(plan.setAside()).as(String.join("\n", story)).isEqualTo(setAside.size());
        assertThat(importer.store(plan, "", Progress.NONE).orElse(0)).isEqualTo(isNew ? imports : 0);
    }

    private void type(Random random) {
        Kind kind = random.nextInt(4) == 0 ? Kind.LISTS : Kind.PRICES;
        Cell cell = new Cell(kind, DATES.get(random.nextInt(DATES.size())), IDS.get(random.nextInt(IDS.size())));
        int value = kind == Kind.LISTS ? 0 : random.nextInt(4);
        int old = replay().at(cell);
        if (old == value) return;
        add(new Entry(++imports, true, Map.of(cell, value), Set.of(), old, -1), "typed");
        if (value != 0)
            workspace.enter(kind, Map.of("date", cell.date(), "id", cell.id(), "close", "" + value), "Checked");
        else
            workspace.withdraw(
                    kind == Kind.LISTS
                            ? new SeriesKey(kind, "L", cell.id())
                            : new SeriesKey(kind, cell.id(), SeriesKey.CLOSE),
                    LocalDate.parse(cell.date()),
                    "Checked");
    }

    private void undo(Random random) {
        int at = random.nextInt(entries.size());
        int number = entries.get(at).number();
        if (number == 0 || undone().contains(at)) return;
        add(new Entry(++imports, false, Map.of(), Set.of(), 0, at), "undo of " + number);
        Importer importer = workspace.importer("tester");
        importer.store(importer.undo(number, Progress.NONE), "Wrong", Progress.NONE);
    }

    private void add(Entry entry, String what) {
        entries.add(entry);
        Map<String, Integer> says = new TreeMap<>();
        entry.says().forEach((cell, value) -> says.put(cell.kind() + " " + cell.date() + " " + cell.id(), value));
        story.add(entry.number() + " " + what + " " + says);
    }

    private Map<Cell, Integer> inForce() {
        return Stream.concat(
                        export(Kind.PRICES).stream()
                                .map(row -> row.split(",", -1))
                                .map(row -> Map.entry(new Cell(Kind.PRICES, row[0], row[1]), Integer.valueOf(row[2]))),
                        export(Kind.LISTS).stream()
                                .map(row -> row.split(",", -1))
                                .map(row -> Map.entry(new Cell(Kind.LISTS, row[0], row[2]), 1)))
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
    }
}
