package org.plumbline.data.store.internal;

import static java.util.Objects.requireNonNull;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;
import org.plumbline.data.facts.Kind;
import org.plumbline.data.facts.SeriesKey;

/** The stored form of marks: many of one kind in a row, deflated, since the series of a file have much the same days. */
public final class MarkRows {
    private static final int BYTES_PER_ROW = 1 << 20;

    /** A type is stored as its position here. */
    private static final List<Mark.Type> TYPES = List.of(Mark.Type.REPEATED, Mark.Type.SET_ASIDE, Mark.Type.NAMED);

    private MarkRows() {}

    public static void write(List<Mark> marks, BiConsumer<Kind, byte[]> rows) {
        List<Mark> sorted = marks.stream()
                .sorted(Comparator.comparing((Mark mark) -> mark.key().kind())
                        .thenComparing(Mark::type)
                        .thenComparing(Mark::key)
                        .thenComparing(Mark::alias))
                .toList();
        Bytes row = new Bytes();
        for (int at = 0; at < sorted.size(); at++) {
            Mark mark = sorted.get(at);
            row.write(TYPES.indexOf(mark.type()));
            row.write(mark.key().name());
            row.write(mark.key().field());
            row.write(mark.alias());
            row.write(mark.packed().length);
            row.append(mark.packed());
            if (at + 1 == sorted.size()
                    || sorted.get(at + 1).key().kind() != mark.key().kind()
                    || row.position() >= BYTES_PER_ROW) {
                rows.accept(mark.key().kind(), deflated(row.toArray()));
                row = new Bytes();
            }
        }
    }

    /** It throws if the row is damaged: the deflated form has a checksum. */
    public static void read(Kind kind, byte[] row, Consumer<Mark> marks) throws IOException {
        byte[] data;
        try (InputStream in = new InflaterInputStream(new ByteArrayInputStream(row))) {
            data = in.readAllBytes();
        }
        for (int from = 0; from < data.length; ) {
            Bytes in = new Bytes(data, from);
            Mark.Type type = TYPES.get(in.readInt());
            SeriesKey key = new SeriesKey(kind, requireNonNull(in.readText()), requireNonNull(in.readText()));
            String alias = requireNonNull(in.readText());
            int length = in.readInt();
            from = in.position() + length;
            marks.accept(new Mark(type, key, alias, Arrays.copyOfRange(data, in.position(), from)));
        }
    }

    private static byte[] deflated(byte[] data) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = new DeflaterOutputStream(bytes)) {
            out.write(data);
        } catch (IOException impossibleInMemory) {
            throw new UncheckedIOException(impossibleInMemory);
        }
        return bytes.toByteArray();
    }
}
