package org.plumbline.data.read.internal.cells;

import java.util.Locale;
import org.plumbline.model.Refusal;

/** How much a file may hold. docs/input-files.md states these. */
final class Limits {
    static final long TEXT_BYTES = 4_000_000_000L;
    static final long WORKBOOK_BYTES = 200_000_000;
    static final long UNPACKED_BYTES = 1_000_000_000;
    static final int ZIP_ENTRIES = 10_000;
    static final int ROWS = 100_000_000;
    static final int COLUMNS = 20_000;
    /** Of sheets that are held in memory whole. */
    static final int CELLS = 10_000_000;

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
