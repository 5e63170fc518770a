package org.plumbline.data.store;

import static java.util.Objects.requireNonNull;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.plumbline.data.facts.Facts;
import org.plumbline.data.facts.Kind;
import org.plumbline.data.facts.SeriesKey;
import org.plumbline.model.market.Instruments;
import org.plumbline.model.market.Series;
import org.plumbline.model.market.Source;

/** The stored series of one kind, up to one audit entry. A block's data is fetched when one of its series is first read. */
public final class Shelf {
    /** The entry of values that are not stored yet. */
    static final int PENDING = Integer.MAX_VALUE;

    /** For series that stay under the names that they were stored with. */
    static final Instruments NO_INSTRUMENTS = new Instruments(List.of());

    private final Store store;
    private final Kind kind;
    private final Imports imports;
    private final Map<String, Map<String, Stored>> byName = new HashMap<>();
    private int lastDay = Integer.MIN_VALUE;
    /** Series with the same dates share one array of them. */
    private volatile int[] recentDays = new int[0];

    private record Payload(byte[] data, int[] offsets) {}

    private final class Block {
        final int entry;
        final int seq;
        final int crc;
        final Directory directory;
        private volatile @Nullable Payload payload;

        Block(int entry, int seq, int crc, Directory directory) {
            this.entry = entry;
            this.seq = seq;
            this.crc = crc;
            this.directory = directory;
        }

        Payload payload() {
            Payload loaded = payload;
            return loaded != null ? loaded : load();
        }

        private synchronized Payload load() {
            Payload loaded = payload;
            if (loaded != null) return loaded;
            List<byte[]> data = store.query(
                    "SELECT data FROM block_data WHERE entry = ? AND seq = ?", row -> row.getBytes(1), entry, seq);
            if (data.isEmpty() || Blocks.checksum(directory.bytes, data.get(0)) != crc)
                throw store.damaged("the data of record " + entry + " fails its checksum", null);
            loaded = new Payload(data.get(0), Blocks.offsets(data.get(0), directory.size));
            payload = loaded;
            return loaded;
        }
    }

    /** The blocks that hold the same series, as daily imports mostly do, in the order of their entries. */
    private static final class Directory {
        final byte[] bytes;
        final List<Block> blocks = new ArrayList<>();
        int size;

        Directory(byte[] bytes) {
            this.bytes = bytes;
        }
    }

    /** {@code days} says which of the values are this series', where an identifier has passed to another instrument. */
    private record Slot(
            Directory directory, int position, @Nullable IntPredicate days) {}

    private record Piece(
            int entry, byte[] data, int offset, @Nullable IntPredicate days) {}

    /** Where one series is stored, and the series once it has been read. */
    private static final class Stored {
        final List<Slot> slots = new ArrayList<>(2);

        @Nullable
        Facts pending;

        volatile @Nullable Series series;
        volatile @Nullable Facts traced;
    }

    Shelf(Store store, Imports imports, Kind kind, int entry, Map<SeriesKey, Facts> pending, Instruments instruments) {
        this.store = store;
        this.kind = kind;
        this.imports = imports;
        Map<String, Directory> directories = new LinkedHashMap<>();
        store.query(
                "SELECT entry, seq, crc, last_day, directory FROM block WHERE kind = ? AND entry <= ? ORDER BY entry, seq",
                row -> {
                    byte[] bytes = row.getBytes(5);
                    Directory directory = directories.computeIfAbsent(
                            new String(bytes, StandardCharsets.ISO_8859_1), key -> new Directory(bytes));
                    lastDay = Math.max(lastDay, row.getInt(4));
                    return directory.blocks.add(new Block(row.getInt(1), row.getInt(2), row.getInt(3), directory));
                },
                kind.toString(),
                entry);
        for (Directory directory : directories.values()) {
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
        pending.forEach((key, facts) -> {
            if (key.kind() != kind) return;
            place(key.canonical(instruments)).pending = facts;
            lastDay = Math.max(lastDay, facts.day(facts.size() - 1));
        });
    }

    private Stored place(SeriesKey key) {
        return byName.computeIfAbsent(key.name(), name -> new HashMap<>(4))
                .computeIfAbsent(key.field(), field -> new Stored());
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

    /** In ascending order. */
    public List<String> names() {
        return byName.keySet().stream().sorted().toList();
    }

    /** In ascending order. */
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

    /** Those that something has asked for so far. */
    public List<SeriesKey> read() {
        return keys().stream()
                .filter(key ->
                        requireNonNull(byName.getOrDefault(key.name(), Map.of()).get(key.field())).series != null)
                .toList();
    }

    boolean isStoredOnce(String name, String field) {
        Stored stored = byName.getOrDefault(name, Map.of()).get(field);
        return stored != null
                && stored.pending == null
                && stored.slots.size() == 1
                && stored.slots.get(0).directory().blocks.size() == 1;
    }

    /** No value is dated later. */
    public int lastDay() {
        return lastDay;
    }

    /** The values in force. */
    public Series series(String name, String field) {
        Stored stored = byName.getOrDefault(name, Map.of()).get(field);
        if (stored == null) return Series.EMPTY;
        Series series = stored.series;
        if (series == null) {
            series = read(stored);
            stored.series = series;
        }
        return series;
    }

    /** Every value ever stored, by day and then in the order of the imports. {@link Imports#source} traces them. */
    public Facts versions(String name, String field) {
        Stored stored = byName.getOrDefault(name, Map.of()).get(field);
        return stored == null ? new Facts() : versions(stored).sorted();
    }

    private Facts versions(Stored stored) {
        Facts facts = new Facts();
        for (Piece piece : pieces(stored)) {
            IntPredicate own = piece.days();
            Facts into = own == null ? facts : new Facts();
            Packing.unpack(piece.data(), piece.offset(), imports.fileShift(piece.entry()), into);
            if (own != null) facts.addAll(into.filter(at -> own.test(into.day(at))));
        }
        return facts;
    }

    /** The usual series is numbers in ascending order with no corrections. Its sources are unpacked only if asked for. */
    private Series read(Stored stored) {
        List<Piece> pieces = pieces(stored);
        Bytes in = new Bytes(new byte[0], 0);
        int size = 0;
        for (Piece piece : pieces) size += in.at(piece.data(), piece.offset()).readInt();
        int[] days = new int[size];
        double[] values = new double[size];
        boolean plain = true;
        int from = 0;
        for (Piece piece : pieces) {
            int count = in.at(piece.data(), piece.offset()).readInt();
            plain &= !Packing.unpackNumbers(in.at(piece.data(), piece.offset()), days, values, from)
                    && (from == 0 || days[from] > days[from - 1])
                    && piece.days() == null;
            from += count;
        }
        for (double value : values) plain &= !Double.isNaN(value);
        if (!plain) {
            Facts current = versions(stored).current();
            return current.toSeries(at -> imports.source(current, at));
        }
        int[] recent = recentDays;
        if (!Arrays.equals(recent, days)) recentDays = days;
        return new Series(Arrays.equals(recent, days) ? recent : days, values, null, at -> source(stored, at));
    }

    private Source source(Stored stored, int at) {
        Facts traced = stored.traced;
        if (traced == null) {
            traced = versions(stored);
            stored.traced = traced;
        }
        return imports.source(traced, at);
    }

    private static List<Piece> pieces(Stored stored) {
        List<Piece> pieces = new ArrayList<>();
        boolean inOrder = true;
        int lastEntry = 0;
        for (Slot slot : stored.slots) {
            for (Block block : slot.directory().blocks) {
                inOrder &= block.entry >= lastEntry;
                lastEntry = block.entry;
                Payload payload = block.payload();
                pieces.add(new Piece(block.entry, payload.data(), payload.offsets()[slot.position()], slot.days()));
            }
        }
        if (!inOrder) pieces.sort(Comparator.comparingInt(Piece::entry));
        if (stored.pending != null) pieces.add(new Piece(PENDING, Packing.pack(stored.pending), 0, null));
        return pieces;
    }
}
