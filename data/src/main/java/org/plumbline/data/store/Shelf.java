package org.plumbline.data.store;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.plumbline.data.facts.Facts;
import org.plumbline.data.facts.Kind;
import org.plumbline.data.facts.SeriesKey;
import org.plumbline.data.store.Pieces.Slot;
import org.plumbline.data.store.internal.Packing;
import org.plumbline.data.store.internal.Value;
import org.plumbline.model.market.Instruments;
import org.plumbline.model.market.Series;
import org.plumbline.model.market.Source;

/**
 * The stored series of one kind, up to one audit entry. A block's data is fetched when one of its series is first read.
 *
 * @deprecated For Plumbline's own use. See the supported API in the manual.
 */
@Deprecated
public final class Shelf {
    /** Stands for the audit entry of values that are not stored yet. */
    static final int PENDING = Integer.MAX_VALUE;

    /** For series that stay under the names that they were stored with. */
    static final Instruments NO_INSTRUMENTS = new Instruments(List.of());

    /** From so many pieces on, a series is unpacked together with this many neighbours. */
    private static final int MANY = 32;

    private final Kind kind;
    private final Imports imports;
    private final Map<String, Map<String, Stored>> byName = new HashMap<>();
    private final Set<Integer> entries = new HashSet<>();
    private int lastDay = Integer.MIN_VALUE;
    /** Series with the same dates share one array of them. */
    private volatile int[] recentDays = new int[0];

    /** Where one series is stored, and the series once it has been read. */
    private static final class Stored {
        final List<Slot> slots = new ArrayList<>(2);

        @Nullable
        Facts pending;

        /** The series that are unpacked together with this one, itself included. It is empty if it is unpacked alone. */
        List<Stored> neighbours = List.of();

        volatile boolean asked;
        volatile @Nullable Series series;
        volatile @Nullable Facts traced;
    }

    Shelf(Store store, Imports imports, Kind kind, int entry, Map<SeriesKey, Facts> pending, Instruments instruments) {

        this.kind = kind;
        this.imports = imports;
        List<Directory> directories = new ArrayList<>();
        Map<Integer, List<Directory>> byChecksum = new HashMap<>();
        store.query(
                "SELECT entry, seq, crc, last_day, directory FROM block WHERE kind = ? AND entry <= ? ORDER BY entry, seq",
                row -> {
                    byte[] bytes = row.getBytes(5);
                    List<Directory> alike = byChecksum.computeIfAbsent(
                            Blocks.checksum(bytes, new byte[0]), first -> new ArrayList<>(1));
                    Directory directory = alike.stream()
                            .filter(known -> Arrays.equals(known.bytes, bytes))
                            .findFirst()
                            .orElse(null);
                    if (directory == null) {
                        directory = new Directory(store, bytes, directories.size());
                        directories.add(directory);
                        alike.add(directory);
                    }
                    directory.add(row.getInt(1), row.getInt(2), row.getInt(3));
                    entries.add(row.getInt(1));
                    lastDay = Math.max(lastDay, row.getInt(4));
                    return directory;
                },
                kind.toString(),
                entry);
        for (Directory directory : directories) {
            for (SeriesKey written : Blocks.keys(kind, directory.bytes)) {
                int position = directory.size++;
                String name = written.instrument();
                if (!instruments.hasPassedOn(name))
                    place(written.canonical(instruments)).slots.add(new Slot(directory, position, null));
                else
                    instruments
                            .everNamedBy(name)
                            .forEach(id -> place(written.of(id))
                                    .slots
                                    .add(new Slot(
                                            directory,
                                            position,
                                            day -> instruments.idOf(name, day).equals(id))));
            }
        }
        if (directories.stream().mapToInt(directory -> directory.blocks.size()).sum() >= MANY) groupNeighbours();
        pending.forEach((key, facts) -> {
            if (key.kind() != kind) return;
            place(key.canonical(instruments)).pending = facts;
            lastDay = Math.max(lastDay, facts.day(facts.size() - 1));
        });
    }

    private void groupNeighbours() {
        Map<String, List<Stored>> byField = new HashMap<>();
        for (String name : names()) {
            requireNonNull(byName.get(name)).forEach((field, stored) -> {
                int pieces = 0;
                for (Slot slot : stored.slots) pieces += slot.directory().blocks.size();
                if (pieces < MANY) return;
                stored.neighbours = byField.compute(
                        field, (key, group) -> group == null || group.size() == MANY ? new ArrayList<>() : group);
                stored.neighbours.add(stored);
            });
        }
    }

    private Stored place(SeriesKey key) {
        return byName.computeIfAbsent(key.name(), name -> new HashMap<>(4))
                .computeIfAbsent(key.field(), field -> new Stored());
    }

    /** The audit entries that stored anything here. */
    Set<Integer> entries() {
        return entries;
    }

    /** The series that one of these audit entries stored a value of. */
    public List<SeriesKey> keysOf(Set<Integer> entries) {
        Map<Directory, Boolean> written = new HashMap<>();
        return keys().stream()
                .filter(key -> requireNonNull(
                                byName.getOrDefault(key.name(), Map.of()).get(key.field()))
                        .slots
                        .stream()
                        .anyMatch(slot -> written.computeIfAbsent(
                                slot.directory(),
                                directory ->
                                        directory.blocks.stream().anyMatch(block -> entries.contains(block.entry)))))
                .toList();
    }

    /** The latest value that each of these audit entries stored of each series. No other entry's data is fetched. */
    public void forEachLatest(Set<Integer> entries, BiConsumer<SeriesKey, Series.Point> each) {
        Map<Directory, List<Directory.Block>> wanted = new HashMap<>();
        byName.forEach((name, fields) -> fields.forEach((field, stored) -> {
            for (Slot slot : stored.slots) {
                for (Directory.Block block : wanted.computeIfAbsent(
                        slot.directory(),
                        directory -> directory.blocks.stream()
                                .filter(any -> entries.contains(any.entry))
                                .toList())) {
                    Facts facts = new Facts();
                    Directory.Payload payload = block.payload();
                    Packing.unpack(
                            payload.data(), payload.offsets()[slot.position()], imports.fileShift(block.entry), facts);
                    int last = facts.size() - 1;
                    if (last >= 0)
                        each.accept(
                                new SeriesKey(kind, name, field),
                                new Series.Point(facts.day(last), facts.value(last), imports.source(facts, last)));
                }
            }
        }));
    }

    /** The names of its series, such as instruments' ids, in ascending order. */
    public List<String> names() {
        return byName.keySet().stream().sorted().toList();
    }

    /** The fields that a name has series of, such as close and volume, in ascending order. */
    public List<String> fields(String name) {
        List<String> fields =
                new ArrayList<>(byName.getOrDefault(name, Map.of()).keySet());
        fields.sort(null);
        return fields;
    }

    public List<SeriesKey> keys() {
        return names().stream()
                .flatMap(name -> fields(name).stream().map(field -> new SeriesKey(kind, name, field)))
                .toList();
    }

    /** The series that have been read from this shelf so far. */
    public List<SeriesKey> read() {
        return keys().stream()
                .filter(key ->
                        requireNonNull(byName.getOrDefault(key.name(), Map.of()).get(key.field())).asked)
                .toList();
    }

    boolean isStoredOnce(String name, String field) {
        Stored stored = byName.getOrDefault(name, Map.of()).get(field);
        return stored != null
                && stored.pending == null
                && stored.slots.size() == 1
                && stored.slots.get(0).directory().blocks.size() == 1;
    }

    /** A day after which the shelf has no value. */
    public int lastDay() {
        return lastDay;
    }

    /** The values in force. */
    public Series series(String name, String field) {
        Stored stored = byName.getOrDefault(name, Map.of()).get(field);
        if (stored == null) return Series.EMPTY;
        if (!stored.asked) {
            List<Stored> together = stored.neighbours.isEmpty() ? List.of(stored) : stored.neighbours;
            synchronized (together.get(0)) {
                if (stored.series == null) unpack(together);
            }
            stored.asked = true;
        }
        return requireNonNull(stored.series);
    }

    /** Every value ever stored, by day and then in the order of the imports. {@link Imports#source} traces them. */
    public Facts versions(String name, String field) {
        Stored stored = byName.getOrDefault(name, Map.of()).get(field);
        return stored == null ? new Facts() : inOrder(stored);
    }

    /** The versions that changed a value. An undo may store the same value again, to cite the file that it now rests on. */
    public Facts changes(String name, String field) {
        Facts all = versions(name, field);
        return all.filter(at ->
                at == 0 || all.day(at) != all.day(at - 1) || !Value.of(all, at).isSameAs(Value.of(all, at - 1)));
    }

    /** An undo moves a value from one name to another. If both come to name one instrument, the value stays. */
    private Facts inOrder(Stored stored) {
        Facts all = versions(stored).sorted();
        return all.filter(at -> at == 0
                || !all.isWithdrawal(at)
                || all.day(at) != all.day(at - 1)
                || imports.source(all, at).importNumber()
                        != imports.source(all, at - 1).importNumber());
    }

    private Facts versions(Stored stored) {
        Facts facts = new Facts();
        read(List.of(stored), List.of((entry, data, offset, own) -> {
            Facts into = own == null ? facts : new Facts();
            Packing.unpack(data, offset, imports.fileShift(entry), into);
            if (own != null) facts.addAll(into.filter(at -> own.test(into.day(at))));
        }));
        return facts;
    }

    private void unpack(List<Stored> together) {
        List<Numbers> numbers = new ArrayList<>();
        for (int at = 0; at < together.size(); at++) numbers.add(new Numbers());
        read(together, numbers);
        for (int at = 0; at < together.size(); at++)
            together.get(at).series = series(together.get(at), numbers.get(at));
    }

    /** The sources of plain numbers are unpacked only if asked for. */
    private Series series(Stored stored, Numbers numbers) {
        if (!numbers.arePlain()) {
            Facts current = inOrder(stored).current();
            return current.toSeries(at -> imports.source(current, at));
        }
        int[] days = numbers.days();
        int[] recent = recentDays;
        if (!Arrays.equals(recent, days)) recentDays = days;
        return new Series(
                Arrays.equals(recent, days) ? recent : days, numbers.values(), null, at -> source(stored, at));
    }

    private Source source(Stored stored, int at) {
        Facts traced = stored.traced;
        if (traced == null) {
            traced = versions(stored);
            stored.traced = traced;
        }
        return imports.source(traced, at);
    }

    private static void read(List<Stored> together, List<? extends Pieces.Reader> readers) {
        Pieces pieces = new Pieces();
        for (int at = 0; at < together.size(); at++) pieces.add(together.get(at).slots, readers.get(at));
        pieces.read();
        for (int at = 0; at < together.size(); at++) {
            Facts pending = together.get(at).pending;
            if (pending != null) readers.get(at).accept(PENDING, Packing.pack(pending), 0, null);
        }
    }
}
