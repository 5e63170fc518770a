package org.plumbline.data.store;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** What each import stored of some series. Years of daily imports cut each series into a thousand such pieces. */
final class Pieces {
    private static final Comparator<Directory.Block> IN_ORDER =
            Comparator.comparingLong(block -> (long) block.entry << 32 | block.directory().number);

    private final Map<Directory, List<Reading>> byDirectory = new HashMap<>(4);

    /** {@code days} says which of the values are this series', where an identifier has passed to another instrument. */
    record Slot(Directory directory, int position, @Nullable IntPredicate days) {}

    /** Takes the pieces of one series, in the order of their entries. */
    @FunctionalInterface
    interface Reader {
        void accept(int entry, byte[] data, int offset, @Nullable IntPredicate days);
    }

    private record Reading(Slot slot, Reader reader) {}

    void add(List<Slot> series, Reader reader) {
        for (Slot slot : series)
            byDirectory
                    .computeIfAbsent(slot.directory(), first -> new ArrayList<>())
                    .add(new Reading(slot, reader));
    }

    /** Block by block, since going to a thousand blocks for each series would wait on memory. */
    void read() {
        List<Directory.Block> blocks = new ArrayList<>();
        for (Directory directory : byDirectory.keySet()) blocks.addAll(directory.blocks);
        blocks.sort(IN_ORDER);
        for (Directory.Block block : blocks) {
            Directory.Payload payload = block.payload();
            List<Reading> readings = requireNonNull(byDirectory.get(block.directory()));
            for (int at = 0; at < readings.size(); at++) {
                Slot slot = readings.get(at).slot();
                readings.get(at)
                        .reader()
                        .accept(block.entry, payload.data(), payload.offsets()[slot.position()], slot.days());
            }
        }
    }
}
