package org.plumbline.data.store;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The blocks that hold the same series, as daily imports mostly do, in the order of their entries. */
final class Directory {
    final byte[] bytes;
    final List<Block> blocks = new ArrayList<>();
    int size;

    private final Store store;

    record Payload(byte[] data, int[] offsets) {}

    final class Block {
        final int entry;
        final int seq;
        private final int crc;
        private volatile @Nullable Payload payload;

        private Block(int entry, int seq, int crc) {
            this.entry = entry;
            this.seq = seq;
            this.crc = crc;
        }

        Directory directory() {
            return Directory.this;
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
            if (data.isEmpty() || Blocks.checksum(bytes, data.get(0)) != crc)
                throw store.damaged("the data of record " + entry + " fails its checksum");
            loaded = new Payload(data.get(0), Blocks.offsets(data.get(0), size));
            payload = loaded;
            return loaded;
        }
    }

    /** Its position among the directories of its shelf, in the order in which they were first used. */
    final int number;

    Directory(Store store, byte[] bytes, int number) {
        this.store = store;
        this.bytes = bytes;
        this.number = number;
    }

    void add(int entry, int seq, int crc) {
        blocks.add(new Block(entry, seq, crc));
    }
}
