package org.plumbline.data.store;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.DateTimeException;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;
import org.plumbline.data.internal.disk.FileCalls;
import org.plumbline.model.Progress;

/** All that can be read of a damaged store's file: what H2 still gives, and what lies in its pages. None of it is verified. */
final class Remains {
    private static final int BYTES_PER_STRETCH = 64 << 20;
    private static final int BYTES_PER_SECTOR = 4096;

    private final TableShapes shapes;

    /** Each entry's links of the audit trail, H2's first. A write that came to nothing may have left another. */
    private final NavigableMap<Integer, Set<AuditEntry>> links = new TreeMap<>();

    private final Map<Integer, Content> fromH2 = new HashMap<>();
    private final Map<Integer, LooseRows> fromPages = new HashMap<>();
    private int format;
    private int lastOfH2;
    private @Nullable IOException failure;

    Remains(TableShapes shapes) {
        this.shapes = shapes;
    }

    /** The store's format; 0 if H2 cannot tell. */
    int format() {
        return format;
    }

    /** The last entry that H2 gives; 0 if it gives none. */
    int lastOfH2() {
        return lastOfH2;
    }

    /** The first read that the disk has failed. What is missing may then be in the file after all. */
    Optional<IOException> failure() {
        return Optional.ofNullable(failure);
    }

    NavigableMap<Integer, Set<AuditEntry>> links() {
        return links;
    }

    Content asH2Gives(int entry) {
        return fromH2.getOrDefault(entry, new Content());
    }

    /** The rows that have the link's hash. */
    Optional<Content> contentOf(AuditEntry link) {
        Content given = asH2Gives(link.entry());
        return given.hash().equals(link.contentHash())
                ? Optional.of(given)
                : fromPages.getOrDefault(link.entry(), new LooseRows()).having(link.contentHash(), shapes);
    }

    void readWithH2(Path file, Progress progress) {
        try (Database database = Database.open(file, false)) {
            database.use(open -> {
                format = Schema.formatOf(open);
                for (String table : Sql.tables(open)) readTable(open, table, progress);
                return true;
            });
        } catch (SQLException damaged) {
            Logger.getLogger(Remains.class.getName()).log(Level.FINE, "H2 cannot open the store", damaged);
        } catch (IOException unreadable) {
            failure = unreadable;
        }
    }

    private void readTable(Connection open, String table, Progress progress) {
        try {
            Sql.forEachRow(open, table, row -> {
                progress.report("Reading what is left", -1);
                if (!shapes.tablesOf(row).contains(table)) return;
                int entry = (Integer) requireNonNull(row.get(0));
                if (table.equals("audit")) {
                    addLink(row);
                    lastOfH2 = Math.max(lastOfH2, entry);
                } else fromH2.computeIfAbsent(entry, first -> new Content()).add(table, row);
            });
        } catch (SQLException damaged) {
            Logger.getLogger(Remains.class.getName()).log(Level.FINE, "H2 cannot read all of a table", damaged);
        }
    }

    void readPages(Path file, Progress progress) throws IOException {
        Pages pages = new Pages(shapes.widths());
        try (FileChannel channel = FileCalls.reading(file, () -> FileChannel.open(file))) {
            long size = channel.size();
            for (long start = 0; start < size; start += BYTES_PER_STRETCH) {
                ByteBuffer bytes =
                        read(channel, start, (int) Math.min(size - start, BYTES_PER_STRETCH + Pages.LARGEST_PAGE));
                for (int at = 0; at < Math.min(bytes.limit(), BYTES_PER_STRETCH); at++) {
                    if (at % (1 << 20) == 0) progress.report("Searching the file", (double) (start + at) / size);
                    pages.at(bytes, at).forEach(this::add);
                }
            }
        }
    }

    /** A sector that cannot be read counts as zeros. */
    private ByteBuffer read(FileChannel channel, long start, int length) {
        ByteBuffer bytes = ByteBuffer.allocate(length);
        for (int at = 0; at < length; at += BYTES_PER_SECTOR) {
            ByteBuffer sector = bytes.slice(at, Math.min(BYTES_PER_SECTOR, length - at));
            try {
                int read = 0;
                while (sector.hasRemaining() && read >= 0) read = channel.read(sector, start + at + sector.position());
            } catch (IOException unreadable) {
                if (failure == null) failure = unreadable;
            }
        }
        return bytes;
    }

    private void add(Pages.Found found) {
        List<String> tables = shapes.tablesOf(found.row());
        if (tables.contains("audit")) addLink(found.row());
        else if (!tables.isEmpty())
            fromPages
                    .computeIfAbsent((Integer) requireNonNull(found.row().get(0)), first -> new LooseRows())
                    .add(found);
    }

    private void addLink(List<@Nullable Object> row) {
        try {
            AuditEntry link = AuditEntry.of(row);
            links.computeIfAbsent(link.entry(), first -> new LinkedHashSet<>()).add(link);
        } catch (DateTimeException damaged) {
            Logger.getLogger(Remains.class.getName()).log(Level.FINE, "A link has no time", damaged);
        }
    }
}
