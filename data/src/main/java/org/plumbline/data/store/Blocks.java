package org.plumbline.data.store;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.zip.CRC32C;
import org.plumbline.data.facts.Facts;
import org.plumbline.data.facts.Kind;
import org.plumbline.data.facts.SeriesKey;
import org.plumbline.data.store.internal.Bytes;
import org.plumbline.data.store.internal.Packing;
import org.plumbline.model.Progress;

/**
 * Many packed series in one row of the store. A row per series would make 250 daily imports of 2,500 instruments
 * 625,000 rows; this way they are 250. The directory names the series, and the data begins with their lengths.
 */
final class Blocks {
    private static final int BYTES_PER_BLOCK = 1 << 18;

    private Blocks() {}

    static void write(Store.Rows rows, SortedMap<SeriesKey, Facts> series, Progress progress) {
        List<SeriesKey> keys = List.copyOf(series.keySet());
        List<byte[]> packed =
                List.copyOf(series.values()).parallelStream().map(Packing::pack).toList();
        for (int from = 0; from < keys.size(); ) {
            progress.report("Storing", (double) from / keys.size());
            Kind kind = keys.get(from).kind();
            Bytes directory = new Bytes();
            Bytes data = new Bytes();
            int lastDay = Integer.MIN_VALUE;
            int to = from;
            for (int bytes = 0; to < keys.size() && keys.get(to).kind() == kind && bytes < BYTES_PER_BLOCK; to++) {
                directory.write(keys.get(to).name());
                directory.write(keys.get(to).field());
                data.write(packed.get(to).length);
                bytes += packed.get(to).length;
                Facts facts = requireNonNull(series.get(keys.get(to)));
                lastDay = Math.max(lastDay, facts.day(facts.size() - 1));
            }
            packed.subList(from, to).forEach(data::append);
            byte[] names = directory.toArray();
            byte[] content = data.toArray();
            rows.insert("block", kind.toString(), lastDay, names, checksum(names, content));
            rows.insert("block_data", content);
            from = to;
        }
    }

    static List<SeriesKey> keys(Kind kind, byte[] directory) {
        List<SeriesKey> keys = new ArrayList<>();
        for (Bytes in = new Bytes(directory, 0); in.position() < directory.length; ) {
            keys.add(new SeriesKey(kind, requireNonNull(in.readText()), requireNonNull(in.readText())));
        }
        return keys;
    }

    /** Where each series begins in the data. */
    static int[] offsets(byte[] data, int count) {
        Bytes in = new Bytes(data, 0);
        int[] offsets = new int[count];
        int length = 0;
        for (int at = 0; at < count; at++) {
            offsets[at] = length;
            length += in.readInt();
        }
        for (int at = 0; at < count; at++) offsets[at] += in.position();
        return offsets;
    }

    /** H2 does not notice a flipped bit in a value, so every read checks this. */
    static int checksum(byte[] directory, byte[] data) {
        CRC32C crc = new CRC32C();
        crc.update(directory);
        crc.update(data);
        return (int) crc.getValue();
    }
}
