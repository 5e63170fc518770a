package org.plumbline.data.read.internal.values;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.plumbline.data.facts.Facts;
import org.plumbline.data.facts.Kind;
import org.plumbline.data.read.ReadOptions.Option;
import org.plumbline.data.read.internal.cells.CellFault;
import org.plumbline.data.read.internal.cells.Cells;
import org.plumbline.data.read.internal.cells.Line;
import org.plumbline.data.read.internal.layout.EventHeaders;
import org.plumbline.data.read.internal.layout.Headers;
import org.plumbline.data.read.internal.layout.Layout;
import org.plumbline.data.read.internal.layout.Table;
import org.plumbline.data.read.internal.outcome.Flags;
import org.plumbline.data.read.internal.outcome.ReadFault;
import org.plumbline.data.read.internal.text.NumberText;
import org.plumbline.data.read.internal.text.RatioText;
import org.plumbline.model.Words;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.market.Unit;

/** Reads the fields of one binding from a row, and refuses what does not fit them. */
public final class Fields {
    private static final Set<String> YES =
            Set.of("true", "yes", "y", "1", "x", "wahr", "ja", "vrai", "oui", "vero", "si");
    private static final Set<String> NO = Set.of("false", "no", "n", "0", "falsch", "nein", "faux", "non", "falso");

    private final Table table;
    private final Layout.Binding binding;
    private final int file;
    final PassState pass;

    Fields(PassState pass, Layout.Binding binding) {
        this.pass = pass;
        this.table = pass.layout.table();
        this.binding = binding;
        this.file = pass.file;
    }

    /** Adds a value to the batch, with the row of that column's cell as its source. */
    void add(
            Kind kind, String name, String field, int day, double value, @Nullable String text, Line line, int column) {
        pass.add(kind, name, field, day, value, text, place(line, column));
    }

    /** The currency that a column's header gives. */
    Optional<Unit> currencyOf(int column) {
        return Headers.currency(Headers.unitIn(table.title(column)));
    }

    /** A number, or "3 for 2" as new shares per old; NaN when blank. */
    double ratio(NumberColumn numbers, Line line, boolean oldPerNew) {
        String cell = line.cell(numbers.column);
        if (cell.isEmpty() || NumberText.isNumber(cell)) return numbers.read(line);
        if (RatioText.isTime(cell))
            throw new CellFault(
                    numbers.column,
                    Problem.of(Fault.INVALID, "is a time of day: a spreadsheet has made that of a ratio such as 1:20.")
                            .advise("Write it like \"1 for 20\" or 0.05."));
        return RatioText.of(cell)
                .map(ratio -> {
                    if (ratio.fresh() == 0 || ratio.old() == 0)
                        throw new CellFault(
                                numbers.column,
                                Problem.of(Fault.INVALID, "is no ratio: both of its numbers must be above 0."));
                    if (!ratio.certain())
                        pass.remarks.warn(Problem.of(
                                        Fault.ASSUMED, "ratios such as 3:2 were read as new shares, then old.")
                                .at(table.place())
                                .advise("If the file has them the other way round, write them like \"3 for 2\"."));
                    return oldPerNew ? ratio.old() / ratio.fresh() : ratio.fresh() / ratio.old();
                })
                .orElseGet(() -> numbers.read(line));
    }

    /** A row of a text file that stops before its value was cut short, which is not the same as a blank. */
    double value(NumberColumn number, Line line) {
        if (number.column >= line.width()
                && number.column < Line.SUPPLIED
                && table.grid().separator() != 0
                && !isConstant("id")
                && !isConstant("pair")
                && !isConstant("index"))
            throw new CellFault(
                    number.column,
                    Problem.of(Fault.NOT_GIVEN, "is missing: the row stops short.")
                            .advise("Check that the file is whole."));
        try {
            return number.read(line);
        } catch (CellFault fault) {
            if (!EventHeaders.isOfEvents(pass.layout.kind()) && Headers.is("untraded", line.cell(number.column)))
                return Double.NaN;
            throw fault;
        }
    }

    /** The value of a series that is always above 0. A 0 is dropped and gives NaN, and {@code problem} is that of one below 0. */
    double positive(double value, String name, Line line, int column, Problem problem) {
        if (value < 0) throw new CellFault(column, problem);
        if (value > 0) pass.zeros.others++;
        if (value != 0) return value;
        pass.zeros.add(name, row(line, column), line, column, problem);
        return Double.NaN;
    }

    public Table table() {
        return table;
    }

    public Set<String> names() {
        return binding.columns().keySet();
    }

    public boolean has(String field) {
        return binding.columns().containsKey(field) || binding.constants().containsKey(field);
    }

    boolean isConstant(String field) {
        return binding.constants().containsKey(field);
    }

    /** An absent column reads as one that is always empty. */
    public int column(String field) {
        return binding.columns().getOrDefault(field, Line.ABSENT);
    }

    public int file() {
        return file;
    }

    public int row(Line line, int column) {
        return table.grid().rowOf(line, column);
    }

    long place(Line line, int column) {
        return Facts.place(file, row(line, column));
    }

    public DateColumn date(String field) {
        return pass.dates.computeIfAbsent(
                column(field), column -> new DateColumn(table, column, pass.known::zoneOf, pass.dateOrder));
    }

    public NumberColumn number(String field, NumberColumn.Use use) {
        NumberColumn reader = new NumberColumn(table, column(field), use);
        if (has(field)) {
            pass.numbers.add(reader);
            table.numberColumns().add(reader.column);
        }
        return reader;
    }

    /** A name that every row must have. If --id gives it, a column of names must hold one name only. */
    public Function<Line, String> name(String field) {
        String constant = binding.constants().get(field);
        int column = column(field);
        if (constant == null) return line -> required(line, column);
        if (column == Line.ABSENT) return line -> constant;
        AtomicReference<String> first = new AtomicReference<>();
        return line -> {
            first.compareAndSet(null, line.cell(column));
            if (line.cell(column).equals(first.get())) return constant;
            throw CellFault.ofColumn(
                    column,
                    Problem.of(
                                    ReadFault.SECOND_SERIES,
                                    "is a second series, and {flag} names only one.",
                                    Flags.of(Option.ID))
                            .advise("Leave out {flag}.", Flags.of(Option.ID)));
        };
    }

    /** Empty when blank. */
    public String text(Line line, String field) {
        String constant = binding.constants().get(field);
        return constant != null ? constant : Cells.text(line.cell(column(field)));
    }

    /** Empty when blank or marked as absent. */
    String optionalName(Line line, String field) {
        if (isConstant(field)) return text(line, field);
        String cell = line.cell(column(field));
        return cell.isEmpty() || (Cells.isNoValue(cell) && !cell.matches("\\w+")) ? "" : required(line, column(field));
    }

    /** "true", "false", or empty when blank. */
    String flag(Line line, String field) {
        String word = Cells.folded(text(line, field));
        if (YES.contains(word) || NO.contains(word)) return String.valueOf(YES.contains(word));
        if (!Cells.isNoValue(word))
            throw fault(
                    field,
                    Problem.of(Fault.INVALID, "is neither true nor false.")
                            .advise("Write one of these, or leave it blank."));
        return "";
    }

    static boolean isYes(String cell) {
        return cell.length() < 7 && (YES.contains(Cells.folded(cell)) || cell.equals("T"));
    }

    static boolean isNo(String cell) {
        return cell.length() < 7 && (NO.contains(Cells.folded(cell)) || cell.equals("F"));
    }

    static boolean isFlagWord(String cell) {
        return cell.length() > 2 && (YES.contains(Cells.folded(cell)) || NO.contains(Cells.folded(cell)));
    }

    Unit unit(String text, String field) {
        return Unit.parse(text)
                .or(() -> Headers.currency(text))
                .orElseThrow(
                        () -> fault(
                                field,
                                Problem.of(Fault.INVALID, "is no currency.")
                                        .advise(
                                                "Write a code such as USD, GBP for pounds or GBp for pence. The other minor units are ZAc, ILA and KWF.")));
    }

    String country(String text, String field) {
        String code = text.toUpperCase(Locale.ROOT);
        if (!code.isEmpty() && !code.matches("[A-Z]{2}"))
            throw fault(
                    field,
                    Problem.of(Fault.INVALID, "is no country code.").advise("Write two letters, such as US or GB."));
        return code.equals("UK") ? "GB" : code;
    }

    <E extends Enum<E>> E choice(String text, String field, Class<E> type, List<E> allowed) {
        return Words.constant(type, text)
                .filter(allowed::contains)
                .orElseThrow(() -> fault(
                        field, unknown(text, allowed.stream().map(Words::key).toList())));
    }

    private static Problem unknown(String text, List<String> words) {
        Problem problem = Problem.of(Fault.NOT_FOUND, "is unknown.");
        return Words.nearest(text, words)
                .map(near -> problem.advise("Did you mean {word}?", near))
                .orElse(problem)
                .advise("Use {words}.", String.join(", ", words));
    }

    /**
     * What to throw for a field's bad value. The problem's statement continues a sentence that begins with the value. If
     * that is the same in every row, the whole table is refused.
     */
    RuntimeException fault(String field, Problem problem) {
        String constant = binding.constants().get(field);
        if (constant != null)
            return problem.after("{cell} ", Cells.quoted(constant))
                    .at(table.place())
                    .refusal();
        if (!has(field))
            return problem.after("there is no column {column}, and that ", field)
                    .at(table.place().row(pass.row))
                    .refusal();
        return new CellFault(column(field), problem);
    }

    private static String required(Line line, int column) {
        String text = Cells.text(line.cell(column));
        if (text.isEmpty()) throw new CellFault(column, Problem.of(Fault.NOT_GIVEN, "must be filled in."));
        if (Cells.isError(text))
            throw new CellFault(
                    column,
                    Problem.of(Fault.INVALID, "is a spreadsheet's error, and no name.")
                            .advise("Mend its formula, or remove the row."));
        for (int at = 0; at < text.length(); at++) {
            if (text.charAt(at) < ' ')
                throw new CellFault(
                        column,
                        Problem.of(Fault.INVALID, "has a tab or a line break in it.")
                                .advise("Remove that."));
        }
        return text;
    }
}
