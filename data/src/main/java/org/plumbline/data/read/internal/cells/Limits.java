package org.plumbline.data.read.internal.cells;

import java.util.Locale;
import org.plumbline.model.Refusal;

/** How much a file may hold. docs/input-files.md states these. */
public final class Limits {
    static final long TEXT_BYTES = 4_000_000_000L;
    static final long WORKBOOK_BYTES = 200_000_000;
    static final long UNPACKED_BYTES = 1_000_000_000;
    static final int ZIP_ENTRIES = 10_000;
    static final int ROWS = 100_000_000;
    static final int COLUMNS = 20_000;
    /** Of sheets that are held in memory whole. */
    static final long CELLS = Math.min(10_000_000, Runtime.getRuntime().maxMemory() / 110);

    /** Numbers of one import. Each takes some 40 bytes until it is stored. */
    private static final long VALUES = Runtime.getRuntime().maxMemory() / 48;

    /** Of what is held in memory as one piece: a workbook, or its shared texts. */
    static final long PIECE_BYTES =
            Math.min(WORKBOOK_BYTES, Runtime.getRuntime().maxMemory() / 6);

    /** Of a workbook whose formulas have to be calculated, unpacked. */
    static final long CALCULATED_BYTES = Runtime.getRuntime().maxMemory() / 40;

    static final long HEAD_CHARACTERS = 10_000_000;

    public static void requireRoom(long values, String where) {
        if (values > VALUES)
            throw new Refusal(String.format(
                    Locale.ROOT,
                    "%s takes this import past %,d numbers, which is all that the memory holds. Import it in parts, or allow more, as in PLUMBLINE_OPTS=-Xmx4g.",
                    where,
                    VALUES));
    }

    private Limits() {}

    static void require(long amount, long most, String where, String what) {
        if (amount > most) {
            throw new Refusal(String.format(
                    Locale.ROOT,
                    "%s has more than %,d %s, which is the limit. Split it into several files.",
                    where,
                    most,
                    what));
        }
    }
}
