package org.plumbline.data.store;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.h2.mvstore.DataUtils;
import org.h2.mvstore.db.ValueDataType;
import org.h2.value.Value;
import org.jspecify.annotations.Nullable;

/**
 * Finds rows in the bytes of an H2 file, with no help from its header or its indexes, which may be what is damaged. It
 * finds old copies and chance matches too: only the audit trail's hashes tell which rows are real.
 *
 * <p>A leaf page of H2's file format 3 has its length, a check value, its number, its map's id, its count of rows and
 * its type. The rows' keys follow, and then their cells.
 */
final class Pages {
    /** The largest row is a weight file of 20 MB. */
    static final int LARGEST_PAGE = 32 << 20;

    private static final int SMALLEST_PAGE = 14;
    private static final int LEAF = 0;

    // What a row that a transaction has touched begins with.
    private static final int UNCOMMITTED = 1;
    private static final int HAS_NUMBER = 2;
    private static final int HAS_VALUE = 4;
    private static final int HAS_COMMITTED_VALUE = 8;

    // The first byte of a cell whose length follows.
    private static final int LONG_BYTES = 12;
    private static final int LONG_TEXT = 13;

    private final ValueDataType cells = new ValueDataType();
    private final Set<Integer> widths;

    /** A committed row, and the map of H2's that it is in. Each table has a map. */
    record Found(int map, List<@Nullable Object> row) {}

    /** Takes the numbers of columns that the tables have. */
    Pages(Set<Integer> widths) {
        this.widths = widths;
    }

    /** The rows of the leaf page that begins at an offset; none if there is no such page. */
    List<Found> at(ByteBuffer bytes, int offset) {
        if (bytes.limit() - offset < SMALLEST_PAGE) return List.of();
        int length = bytes.getInt(offset);
        if (length < SMALLEST_PAGE || length > LARGEST_PAGE || length > bytes.limit() - offset) return List.of();
        ByteBuffer page = bytes.slice(offset, length).position(Integer.BYTES + Short.BYTES);
        try {
            DataUtils.readVarInt(page);
            int map = DataUtils.readVarInt(page);
            int count = DataUtils.readVarInt(page);
            if (count <= 0 || count > length || page.get() != LEAF || !skipKeys(page, count)) return List.of();
            boolean hasFlags = page.get() != 0;
            for (int width : widths) {
                List<Found> rows = rows(page.slice(), map, count, width, hasFlags);
                if (!rows.isEmpty()) return rows;
            }
            return List.of();
        } catch (BufferUnderflowException noPage) {
            return List.of();
        }
    }

    /** Moves past a page's keys, and returns whether they ascend, as those of a sound page do. */
    private static boolean skipKeys(ByteBuffer page, int count) {
        long previous = 0;
        for (int at = 0; at < count; at++) {
            long key = DataUtils.readVarLong(page);
            if (key <= previous) return false;
            previous = key;
        }
        return true;
    }

    /** None unless rows of this width fill the page exactly. */
    private List<Found> rows(ByteBuffer page, int map, int count, int width, boolean hasFlags) {
        List<Found> rows = new ArrayList<>();
        try {
            for (int at = 0; at < count; at++) {
                int flags = hasFlags ? page.get() : HAS_VALUE;
                if ((flags & UNCOMMITTED) != 0) DataUtils.readVarLong(page);
                if ((flags & HAS_NUMBER) != 0) DataUtils.readVarLong(page);
                if ((flags & HAS_VALUE) != 0) {
                    List<@Nullable Object> row = row(page, width);
                    if ((flags & UNCOMMITTED) == 0) rows.add(new Found(map, row));
                }
                if ((flags & HAS_COMMITTED_VALUE) != 0) row(page, width);
            }
        } catch (RuntimeException noRows) {
            return List.of();
        }
        return page.hasRemaining() ? List.of() : rows;
    }

    private List<@Nullable Object> row(ByteBuffer page, int width) {
        List<@Nullable Object> row = new ArrayList<>();
        for (int column = 0; column < width; column++) {
            Object cell = cell(page);
            if (column < 2 && !(cell instanceof Integer)) throw new IllegalArgumentException("No entry and number");
            row.add(cell);
        }
        return row;
    }

    private @Nullable Object cell(ByteBuffer page) {
        int type = page.get(page.position()) & 0xFF;
        // H2 makes room for whatever length it reads, so it is given only the types that the store uses, and sane
        // lengths.
        if (!isUsed(type)
                || ((type == LONG_BYTES || type == LONG_TEXT)
                        && DataUtils.readVarInt(page.slice().position(1)) > page.remaining()))
            throw new IllegalArgumentException("No cell");
        Value value = cells.read(page);
        return switch (value.getValueType()) {
            case Value.INTEGER -> value.getInt();
            case Value.DOUBLE -> value.getDouble();
            case Value.VARCHAR -> value.getString();
            case Value.VARBINARY -> value.getBytesNoCopy();
            default -> null;
        };
    }

    /** Null, whole numbers, doubles, bytes and texts, each with its short forms. */
    private static boolean isUsed(int type) {
        return switch (type) {
            case 0, 4, 7, LONG_BYTES, LONG_TEXT, 60, 61, 66 -> true;
            default -> (type >= 32 && type < 48) || (type >= 68 && type < 132);
        };
    }
}
