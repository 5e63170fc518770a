package org.plumbline.data.read.internal.values;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.plumbline.data.facts.Facts;
import org.plumbline.data.facts.Kind;
import org.plumbline.data.read.internal.cells.CellFault;
import org.plumbline.data.read.internal.cells.Cells;
import org.plumbline.data.read.internal.cells.Line;
import org.plumbline.data.read.internal.layout.Headers;
import org.plumbline.data.read.internal.layout.Layout;
import org.plumbline.data.read.internal.layout.Table;
import org.plumbline.data.read.internal.text.NumberText;
import org.plumbline.data.read.internal.text.RatioText;
import org.plumbline.model.Refusal;
import org.plumbline.model.Words;
import org.plumbline.model.market.Unit;

/** Reads the clean columns of one binding from a row, and refuses what does not fit them. */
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

    /** Files a value, under the row that a column's cell stands in. */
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
                    "is a time of day: a spreadsheet has made that of a ratio such as 1:20. Write it like \"1 for 20\" or 0.05.");
        return RatioText.of(cell)
                .map(ratio -> {
                    if (ratio.fresh() == 0 || ratio.old() == 0)
                        throw new CellFault(numbers.column, "is no ratio: both of its numbers must be above 0.");
                    if (!ratio.certain())
                        pass.remarks.warn(
                                table.where()
                                        + ": ratios such as 3:2 were read as new shares, then old. If the file has them the other way round, write them like \"3 for 2\".");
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
            throw new CellFault(number.column, "is missing: the row stops short. Check that the file is whole.");
        return number.read(line);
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
        return binding.columns().getOrDefault(field, Integer.MAX_VALUE);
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
        return pass.dates.computeIfAbsent(column(field), column -> new DateColumn(table, column, pass.known::zoneOf));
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
        if (column == Integer.MAX_VALUE) return line -> constant;
        AtomicReference<String> first = new AtomicReference<>();
        return line -> {
            first.compareAndSet(null, line.cell(column));
            if (line.cell(column).equals(first.get())) return constant;
            throw new CellFault(column, "is a second series, and --id names only one. Leave out --id.", true);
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
        require(Cells.isNoValue(word), field, "is neither true nor false. Write one of these, or leave it blank.");
        return "";
    }

    static boolean isFlagWord(String cell) {
        return cell.length() > 2 && (YES.contains(Cells.folded(cell)) || NO.contains(Cells.folded(cell)));
    }

    Unit unit(String text, String field) {
        return Unit.parse(text)
                .or(() -> Headers.currency(text))
                .orElseThrow(() ->
                        fault(field, "is no currency. Write a code such as USD, GBP for pounds or GBp for pence."));
    }

    String country(String text, String field) {
        String code = text.toUpperCase(Locale.ROOT);
        require(
                code.isEmpty() || code.matches("[A-Z]{2}"),
                field,
                "is no country code. Write two letters, such as US or GB.");
        return code.equals("UK") ? "GB" : code;
    }

    <E extends Enum<E>> E choice(String text, String field, Class<E> type, List<E> allowed) {
        List<String> words = allowed.stream().map(Words::key).toList();
        return Words.constant(type, text)
                .filter(allowed::contains)
                .orElseThrow(() -> fault(
                        field,
                        "is unknown." + Words.suggestion(text, words) + " Use " + String.join(", ", words) + "."));
    }

    public void require(boolean holds, String field, String otherwise) {
        if (!holds) throw fault(field, otherwise);
    }

    private RuntimeException fault(String field, String fault) {
        if (isConstant(field))
            return new Refusal(table.where() + ": "
                    + Cells.quoted(requireNonNull(binding.constants().get(field))) + " " + fault);
        if (!has(field)) return new Refusal(table.where() + " has no column " + field + ", and that " + fault);
        return new CellFault(column(field), fault);
    }

    private static String required(Line line, int column) {
        String text = Cells.text(line.cell(column));
        if (text.isEmpty()) throw new CellFault(column, "must be filled in.");
        if (Cells.isError(text))
            throw new CellFault(column, "is a spreadsheet's error, and no name. Mend its formula, or remove the row.");
        for (int at = 0; at < text.length(); at++) {
            if (text.charAt(at) < ' ') throw new CellFault(column, "has a tab or a line break in it. Remove that.");
        }
        return text;
    }
}
