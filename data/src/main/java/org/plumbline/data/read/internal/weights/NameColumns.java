package org.plumbline.data.read.internal.weights;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.data.read.internal.cells.Cells;
import org.plumbline.data.read.internal.cells.Line;
import org.plumbline.data.read.internal.layout.Headers;
import org.plumbline.data.read.internal.layout.Table;
import org.plumbline.model.internal.Identifiers;

/**
 * The columns of a table that say which instrument a row is.
 *
 * @param codes those of ids, ISINs, RICs, tickers and SEDOLs
 * @param name -1 if there is none
 */
public record NameColumns(List<Integer> codes, int name) {
    private static final List<String> CODES = List.of("own_id", "isin", "ric", "ticker", "sedol", "bloomberg");

    /** By the headers alone. */
    public static NameColumns of(Table table) {
        Headers.Names names = new Headers.Names(table);
        return new NameColumns(
                CODES.stream()
                        .map(names::one)
                        .filter(column -> column >= 0)
                        .distinct()
                        .toList(),
                names.one(names.has("name") ? "name" : "thing"));
    }

    /** Where the headers lead to no known instrument, the columns whose cells are mostly known ones are added. */
    static NameColumns of(Table table, List<Line> lines, Predicate<String> isInstrument) {
        NameColumns headed = of(table);
        List<Integer> known = IntStream.range(0, table.header().width())
                .filter(column -> holdsInstruments(lines, column, isInstrument))
                .boxed()
                .toList();
        if (known.stream().anyMatch(headed::has)) return headed;
        List<Integer> codes = new ArrayList<>();
        int name = headed.name();
        for (int column : known) {
            if (name < 0 && lines.stream().allMatch(line -> !isCode(line.cell(column)))) name = column;
            else codes.add(column);
        }
        codes.addAll(headed.codes());
        if (name < 0)
            name = IntStream.range(0, table.header().width())
                    .filter(column -> !codes.contains(column)
                            && Vocabulary.INSTRUMENT.is(table.header().cell(column)))
                    .findFirst()
                    .orElse(-1);
        return new NameColumns(codes, name);
    }

    /** Whether a cell is the header of such a column. */
    static boolean isHeader(String cell) {
        return !kindOf(cell).isEmpty();
    }

    /** What a header says that its column holds, such as "isin" or "name"; empty if it is no such header. */
    static String kindOf(String cell) {
        if (cell.isEmpty() || cell.length() > 60 || cell.endsWith(":") || Cells.isNumber(cell)) return "";
        return Stream.concat(CODES.stream(), Stream.of("name", "thing"))
                .filter(field -> Headers.is(field, cell))
                .findFirst()
                .orElse(Vocabulary.INSTRUMENT.is(cell) ? "thing" : "");
    }

    static boolean holdsInstruments(List<Line> lines, int column, Predicate<String> isInstrument) {
        List<String> cells = lines.stream()
                .map(line -> line.cell(column))
                .filter(cell -> !cell.isEmpty())
                .toList();
        long known = cells.stream().filter(isInstrument).count();
        return known > 0 && 3 * known >= cells.size();
    }

    private static boolean isCode(String cell) {
        return cell.matches("[A-Z0-9][A-Z0-9./]*");
    }

    boolean has(int column) {
        return column == name || codes.contains(column);
    }

    boolean isEmpty() {
        return name < 0 && codes.isEmpty();
    }

    List<String> codesIn(Table table, Line line) {
        return codes.stream()
                .filter(column -> !Cells.isNoValue(line.cell(column)))
                .map(column -> code(table.title(column), Cells.text(line.cell(column))))
                .toList();
    }

    String nameIn(Line line) {
        return name < 0 ? "" : Cells.text(line.cell(name));
    }

    private static String code(String header, String text) {
        return text.length() < 7 && Headers.is("sedol", header) ? Identifiers.sedol(text) : text;
    }
}
