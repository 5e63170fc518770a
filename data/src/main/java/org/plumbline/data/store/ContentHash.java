package org.plumbline.data.store;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The hash of the rows that one audit entry added. It does not depend on the order in which tables were written. */
final class ContentHash {
    private final Map<String, MessageDigest> tables = new TreeMap<>();

    /** Nulls add nothing, so that a migration may add a column without breaking earlier hashes. */
    void add(String table, List<@Nullable Object> row) {
        MessageDigest digest = tables.computeIfAbsent(table, key -> Sha256.digest());
        for (int column = 0; column < row.size(); column++) {
            Object value = row.get(column);
            if (value == null) continue;
            byte[] bytes = value instanceof byte[] raw
                    ? raw
                    : (value instanceof Double number ? Double.toHexString(number) : value.toString())
                            .getBytes(StandardCharsets.UTF_8);
            digest.update(
                    ByteBuffer.allocate(8).putInt(column).putInt(bytes.length).array());
            digest.update(bytes);
        }
    }

    String finish() {
        return of(byTable());
    }

    /** The hash of each table's rows. It can be taken only once. */
    SortedMap<String, String> byTable() {
        SortedMap<String, String> hashes = new TreeMap<>();
        tables.forEach((table, digest) -> hashes.put(table, Sha256.hex(digest)));
        return hashes;
    }

    static String of(SortedMap<String, String> byTable) {
        return Sha256.of(byTable.entrySet().stream()
                .map(table -> table.getKey() + " " + table.getValue())
                .collect(Collectors.joining("\n")));
    }
}
