package org.plumbline.data.store.internal;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Variable-length whole numbers, doubles and texts in a byte array. */
public final class Bytes {
    private byte[] data;
    private int position;

    /** For writing. */
    public Bytes() {
        this(new byte[256], 0);
    }

    /** For reading. */
    public Bytes(byte[] data, int position) {
        this.data = data;
        this.position = position;
    }

    public int position() {
        return position;
    }

    public byte[] toArray() {
        return Arrays.copyOf(data, position);
    }

    /** Small magnitudes of either sign take few bytes. */
    public void write(long number) {
        reserve(10);
        long bits = (number << 1) ^ (number >> 63);
        while ((bits & ~0x7FL) != 0) {
            data[position++] = (byte) (bits | 0x80);
            bits >>>= 7;
        }
        data[position++] = (byte) bits;
    }

    public long read() {
        byte[] bytes = data;
        int at = position;
        byte next = bytes[at++];
        long bits = next & 0x7F;
        for (int shift = 7; next < 0; shift += 7) {
            next = bytes[at++];
            bits |= (long) (next & 0x7F) << shift;
        }
        position = at;
        return (bits >>> 1) ^ -(bits & 1);
    }

    public int readInt() {
        return (int) read();
    }

    public void write(@Nullable String text) {
        byte[] utf8 = text == null ? new byte[0] : text.getBytes(StandardCharsets.UTF_8);
        write(text == null ? -1 : utf8.length);
        append(utf8);
    }

    public @Nullable String readText() {
        int length = readInt();
        if (length < 0) return null;
        position += length;
        return new String(data, position - length, length, StandardCharsets.UTF_8);
    }

    public void append(byte[] bytes) {
        reserve(bytes.length);
        System.arraycopy(bytes, 0, data, position, bytes.length);
        position += bytes.length;
    }

    private void reserve(int more) {
        if (position + more > data.length) data = Arrays.copyOf(data, Math.max(position + more, 2 * data.length));
    }
}
