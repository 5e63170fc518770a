package org.plumbline.data.read.internal.values;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.DoubleStream;
import org.plumbline.data.read.ReadOptions;
import org.plumbline.data.read.ReadOptions.Option;
import org.plumbline.data.read.internal.cells.CellFault;
import org.plumbline.data.read.internal.cells.Cells;
import org.plumbline.data.read.internal.cells.Line;
import org.plumbline.data.read.internal.layout.Table;
import org.plumbline.data.read.internal.outcome.Flags;
import org.plumbline.data.read.internal.outcome.ReadFault;
import org.plumbline.data.read.internal.text.NumberText;
import org.plumbline.model.Decimals;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Phrase;
import org.plumbline.model.internal.problem.Problem;

/** Reads a column of numbers. Its decimal mark is judged from the whole column, never from the machine's locale. */
public final class NumberColumn {
    private static final double[] TEN =
            DoubleStream.iterate(1, power -> power * 10).limit(16).toArray();

    private static final Phrase STATED = Phrase.of("{flag} says so", Flags.of(Option.DECIMAL));

    public final int column;
    private final Table table;
    private final Use use;
    private char mark;

    /** Why the column is taken to have that mark. */
    private Phrase evidence = STATED;

    private boolean searched;

    /** The currency sign in the last cell that had one. */
    private char sign;

    /** What the numbers are, which says what a percent sign or a suffix means. */
    public enum Use {
        AMOUNT,
        /** May end in K, M or B. */
        VOLUME,
        /** In percent, with or without the sign. Never in the thousands. */
        PERCENT,
        /** With a percent sign, a hundredth of what is written. */
        FIGURE,
        /** Like a figure, and never in the thousands. */
        WEIGHT
    }

    public NumberColumn(Table table, int column, Use use) {
        this.table = table;
        this.column = column;
        this.use = use;
        mark = switch (table.options().get(ReadOptions.Option.DECIMAL)) {
            case "" -> 0;
            case "point", "." -> '.';
            case "comma", "," -> ',';
            default ->
                throw Problem.of(
                                Fault.INVALID,
                                "{flag} is unknown.",
                                Flags.of(Option.DECIMAL, table.options().get(Option.DECIMAL)))
                        .advise("Use point or comma.")
                        .refusal();
        };
    }

    /** The decimal mark, "point" or "comma"; empty if no number has needed one. */
    String form() {
        return mark == 0 ? "" : mark == '.' ? "point" : "comma";
    }

    /** NaN for a blank or a vendor's mark for no value. */
    public double read(Line line) {
        String cell = line.cell(column);
        double simple = simple(cell);
        return !Double.isNaN(simple) || Cells.isNoValue(cell) ? simple : formatted(cell, line);
    }

    /** The currency sign of the cell that was just read; 0 if it had none. */
    char takeSign() {
        char found = sign;
        sign = 0;
        return found;
    }

    /** Digits with at most the known decimal mark: nearly every cell of a large file. NaN for anything else. */
    private double simple(String cell) {
        int length = cell.length();
        if (length == 0 || length > 15) return Double.NaN;
        long digits = 0;
        int markAt = -1;
        for (int at = 0; at < length; at++) {
            char c = cell.charAt(at);
            if (c >= '0' && c <= '9') digits = digits * 10 + (c - '0');
            else if (c == mark && mark != 0 && markAt < 0 && at > 0) markAt = at;
            else return Double.NaN;
        }
        return markAt < 0 ? digits : digits / TEN[length - 1 - markAt];
    }

    /** A number with a sign, a suffix or separators, or whose decimal mark is not yet known. */
    private double formatted(String cell, Line line) {
        int suffix = use == Use.VOLUME ? "KMB".indexOf(Character.toUpperCase(cell.charAt(cell.length() - 1))) + 1 : 0;
        NumberText text = NumberText.of(suffix > 0 ? cell.substring(0, cell.length() - 1) : cell);
        boolean percent = Cells.isPercent(cell);
        for (char known : new char[] {'$', '€', '£', '¥'}) {
            if (cell.indexOf(known) >= 0) sign = known;
        }
        if (!text.isNumber() || (percent && (use == Use.AMOUNT || use == Use.VOLUME))) throw notANumber();
        if (mark == 0 && text.mark() != 0) settle(text.mark(), line, column);
        if (mark == 0 && text.withPoint() != text.withComma()) decide(cell, text);
        double value = mark == ',' ? text.withComma() : text.withPoint();
        if (Double.isNaN(value))
            throw new CellFault(
                    column,
                    Problem.of(
                                    Fault.CONFLICT,
                                    "does not fit the column's decimal {mark} ({evidence}).",
                                    form(),
                                    evidence)
                            .advise("Write all its numbers in one form."));
        if (suffix > 0) return shifted(value, 3 * suffix);
        if (!percent || Cells.isNumber(cell) == (use != Use.PERCENT)) return value;
        return shifted(value, use == Use.PERCENT ? 2 : -2);
    }

    private CellFault notANumber() {
        Problem problem = use == Use.WEIGHT
                ? Problem.of(Fault.INVALID, "is not a weight.")
                : Problem.of(Fault.INVALID, "is not a number.");
        String example = (use == Use.WEIGHT ? "0.05 or 5%" : "1234.5").replace('.', mark == ',' ? ',' : '.');
        return new CellFault(column, problem.advise("Write it like {example}.", example));
    }

    private static double shifted(double value, int places) {
        return BigDecimal.valueOf(value).movePointRight(places).doubleValue();
    }

    /** Settles the mark for a cell such as 1.205: by the rest of the column, else by its use, else by the other columns. */
    private void decide(String cell, NumberText text) {
        boolean hasPoint = cell.indexOf('.') >= 0;
        if (!searched) search(List.of(column));
        if (mark == 0 && (use == Use.PERCENT || use == Use.WEIGHT)) assume(hasPoint ? '.' : ',');
        if (mark == 0 && !searched) search(table.numberColumns());
        searched = true;
        // A comma-separated file with points is Plumbline's own format.
        if (mark == 0 && hasPoint && (table.grid().separator() == ',' || column >= Line.SUPPLIED)) assume('.');
        if (mark == 0) {
            throw CellFault.ofColumn(
                    column,
                    Problem.of(
                                    ReadFault.UNCLEAR_DECIMAL_MARK,
                                    "could be {withPoint} or {withComma}, and no number in the file settles it.",
                                    Decimals.plain(text.withPoint()),
                                    Decimals.plain(text.withComma()))
                            .advise(
                                    "Say which with {point} or {comma}.",
                                    Flags.of(Option.DECIMAL, "point"),
                                    Flags.of(Option.DECIMAL, "comma")));
        }
    }

    private void assume(char decimalMark) {
        mark = decimalMark;
        evidence = Phrase.of("its first numbers have one");
    }

    private void search(List<Integer> columns) {
        table.scan(line -> {
            for (int other : columns) {
                char found = NumberText.of(line.cell(other)).mark();
                if (found != 0 && mark == 0) settle(found, line, other);
            }
            return mark == 0;
        });
    }

    private void settle(char found, Line line, int in) {
        mark = found;
        evidence = Phrase.of("row {row} has {example}", table.grid().rowOf(line, in), Cells.quoted(line.cell(in)));
    }
}
