package org.plumbline.data.read.internal.values;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import org.plumbline.data.facts.Facts;
import org.plumbline.data.read.internal.cells.CellFault;
import org.plumbline.data.read.internal.cells.Cells;
import org.plumbline.data.read.internal.cells.Line;
import org.plumbline.data.read.internal.layout.Layout;
import org.plumbline.data.read.internal.layout.Table;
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
    private final Map<Integer, DateColumn> dates;
    private final List<NumberColumn> numbers;

    /** The readers that it makes are kept in {@code dates} and {@code numbers}, which the bindings of a table share. */
    Fields(Table table, Layout.Binding binding, int file, Map<Integer, DateColumn> dates, List<NumberColumn> numbers) {
        this.table = table;
        this.binding = binding;
        this.file = file;
        this.dates = dates;
        this.numbers = numbers;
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
        return dates.computeIfAbsent(column(field), column -> new DateColumn(table, column));
    }

    public NumberColumn number(String field, NumberColumn.Use use) {
        NumberColumn reader = new NumberColumn(table, column(field), use);
        if (has(field)) {
            numbers.add(reader);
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
        return Cells.text(line.cell(column(field)));
    }

    /** Empty when blank or marked as absent. */
    String optionalName(Line line, String field) {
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
        for (int at = 0; at < text.length(); at++) {
            if (text.charAt(at) < ' ') throw new CellFault(column, "has a tab or a line break in it. Remove that.");
        }
        return text;
    }
}
