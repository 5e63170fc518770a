package org.plumbline.data.read.internal.cells;

import java.util.Locale;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Measure;
import org.plumbline.model.internal.problem.Place;
import org.plumbline.model.internal.problem.Problem;

/** How much a file may hold. docs/input-files.md states these. */
public final class Limits {
    static final long TEXT_BYTES = 4_000_000_000L;
    static final long WORKBOOK_BYTES = 200_000_000;
    static final long UNPACKED_BYTES = 1_000_000_000;
    public static final int WEIGHT_FILE_MEGABYTES = 20;
    static final int ZIP_ENTRIES = 10_000;
    static final int ROWS = 100_000_000;
    static final int COLUMNS = 20_000;

    /** How deep the lists of JSON and the elements of XML may lie within each other. */
    static final int NESTING = 64;

    /** The most cells of the sheets that are held in memory whole. */
    static final long CELLS = Math.min(10_000_000, Runtime.getRuntime().maxMemory() / 110);

    /** The most numbers of one import. Each takes some 40 bytes until it is stored. */
    private static final long VALUES = Runtime.getRuntime().maxMemory() / 48;

    /** The most bytes of what is held in memory as one piece: a workbook, or its shared texts. */
    static final long PIECE_BYTES =
            Math.min(WORKBOOK_BYTES, Runtime.getRuntime().maxMemory() / 6);

    /** The most bytes of a workbook whose formulas have to be calculated, unpacked. */
    static final long CALCULATED_BYTES = Runtime.getRuntime().maxMemory() / 40;

    static final long HEAD_CHARACTERS = 10_000_000;

    public static void requireRoom(long values, String where) {
        if (values > VALUES)
            throw Problem.of(
                            Fault.NOT_ALLOWED,
                            "{file} takes this import past {limit} numbers, which is all that the memory holds.",
                            Place.inFile(where),
                            grouped(VALUES))
                    .advise("Import it in parts, or allow more, as in PLUMBLINE_OPTS=-Xmx4g.")
                    .refusal();
    }

    /** A weight file's rows are all held in memory, so its limit holds for it when it is unpacked too. */
    public static void requireWeightFile(InputFile file) {
        require(file.size(), (long) WEIGHT_FILE_MEGABYTES << 20, file.name(), "bytes");
    }

    private Limits() {}

    static void require(long amount, long most, String where, String what) {
        if (amount > most) {
            throw Problem.of(
                            Fault.NOT_ALLOWED,
                            "{file} has more than {limit} {what}, which is the limit.",
                            Place.inFile(where),
                            grouped(most),
                            what)
                    .advise("Split it into several files.")
                    .refusal();
        }
    }

    static void requireNesting(int depth, String where) {
        if (depth > NESTING)
            throw Problem.of(
                            Fault.NOT_ALLOWED,
                            "{file} is nested more than {limit} levels deep, which is the limit.",
                            Place.inFile(where),
                            NESTING)
                    .advise("Save its table alone, or as CSV.")
                    .refusal();
    }

    private static Measure grouped(long number) {
        return new Measure((double) number, String.format(Locale.ROOT, "%,d", number));
    }
}
