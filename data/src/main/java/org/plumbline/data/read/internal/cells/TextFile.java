package org.plumbline.data.read.internal.cells;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackReader;
import java.io.Reader;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.plumbline.data.read.ReadOptions.Option;
import org.plumbline.data.read.internal.outcome.Flags;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Problem;

/**
 * A text file whose encoding is known.
 *
 * @param middle the byte at which a line near the middle begins, if the file can be read in two halves; else 0
 * @param linesBeforeMiddle how many lines come before that
 */
public record TextFile(InputFile file, Charset charset, long middle, int linesBeforeMiddle) {
    private static final long WORTH_HALVING = 2_000_000;
    private static final long EACH_BYTE = 0x0101010101010101L;
    private static final long TOP_BITS = 0x8080808080808080L;

    /** Finds the encoding: by a byte-order mark or zero bytes, else as stated, else UTF-8 if it fits, else Windows-1252. */
    public static TextFile inspect(InputFile file, String stated, List<Problem> notes) throws IOException {
        byte[] start = file.start(4096);
        Charset marked = marked(start);
        if (marked != null) return new TextFile(file, marked, 0, 0);
        if (!stated.isEmpty()) return new TextFile(file, named(stated), 0, 0);
        if (new String(start, StandardCharsets.ISO_8859_1).indexOf(0) >= 0) {
            throw Problem.of(Fault.INVALID, "{file} is neither text nor a workbook.", file.place())
                    .advise("Save it as CSV or xlsx.")
                    .refusal();
        }
        TextFile simple = file.size() > WORTH_HALVING ? halved(file) : null;
        if (simple != null) return simple;
        try (Reader in = new InputStreamReader(file.opener().open(), StandardCharsets.UTF_8.newDecoder())) {
            in.transferTo(Writer.nullWriter());
            return new TextFile(file, StandardCharsets.UTF_8, 0, 0);
        } catch (CharacterCodingException notUtf8) {
            notes.add(Problem.of(Fault.ASSUMED, "{file} is not UTF-8 and was read as Windows-1252.", file.place())
                    .advise("If names look wrong, give its encoding with {flag}.", Flags.of(Option.ENCODING)));
            return new TextFile(file, Charset.forName("windows-1252"), 0, 0);
        }
    }

    /** The text, without byte-order marks. */
    public Reader open() throws IOException {
        PushbackReader text =
                new PushbackReader(new InputStreamReader(file.opener().open(), charset));
        int first = text.read();
        while (first == '\uFEFF') first = text.read();
        if (first >= 0) text.unread(first);
        return text;
    }

    /** A file of plain ASCII without quotes has a record on every line, so it can be cut at any line's end. */
    private static @Nullable TextFile halved(InputFile file) throws IOException {
        byte[] buffer = new byte[1 << 16];
        ByteBuffer words = ByteBuffer.wrap(buffer);
        long position = 0;
        long middle = 0;
        int lines = 0;
        try (InputStream in = file.opener().open()) {
            for (int read = in.readNBytes(buffer, 0, buffer.length);
                    read > 0;
                    read = in.readNBytes(buffer, 0, buffer.length)) {
                Arrays.fill(buffer, read, buffer.length, (byte) ' ');
                long special = 0;
                int newlines = 0;
                for (int at = 0; at < buffer.length; at += Long.BYTES) {
                    long word = words.getLong(at);
                    special |= (word & TOP_BITS) | bytesEqualTo(word, '"');
                    newlines += Long.bitCount(bytesEqualTo(word, '\n'));
                }
                if (special != 0) return null;
                if (newlines > 0 && position < file.size() / 2) {
                    int end = read;
                    while (buffer[end - 1] != '\n') end--;
                    middle = position + end;
                    lines += newlines;
                }
                position += read;
            }
        }
        return new TextFile(file, StandardCharsets.ISO_8859_1, middle, lines);
    }

    /** The top bit of each of eight ASCII bytes that equals the character. */
    private static long bytesEqualTo(long word, char wanted) {
        return ~((word ^ (wanted * EACH_BYTE)) + ~TOP_BITS) & TOP_BITS;
    }

    private static @Nullable Charset marked(byte[] start) {
        String text = new String(start, StandardCharsets.ISO_8859_1);
        if (text.startsWith("\377\376\0\0")) return Charset.forName("UTF-32LE");
        if (text.startsWith("\0\0\376\377")) return Charset.forName("UTF-32BE");
        if (text.startsWith("\377\376")) return StandardCharsets.UTF_16LE;
        if (text.startsWith("\376\377")) return StandardCharsets.UTF_16BE;
        int[] zeros = new int[2];
        for (int at = 0; at < start.length; at++) zeros[at % 2] += start[at] == 0 ? 1 : 0;
        if (zeros[1] > start.length / 3 && zeros[0] < start.length / 20 + 1) return StandardCharsets.UTF_16LE;
        return zeros[0] > start.length / 3 && zeros[1] < start.length / 20 + 1 ? StandardCharsets.UTF_16BE : null;
    }

    private static Charset named(String name) {
        try {
            return Charset.forName(name);
        } catch (IllegalArgumentException unknown) {
            throw Problem.of(Fault.INVALID, "{flag} is no known encoding.", Flags.of(Option.ENCODING, name))
                    .advise("Use a name such as UTF-8, windows-1250 or Shift_JIS.")
                    .refusal(unknown);
        }
    }
}
