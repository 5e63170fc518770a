package org.plumbline.data.read.internal.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.plumbline.data.facts.Kind;
import org.plumbline.data.facts.SeriesKey;
import org.plumbline.data.read.ReadOptions;
import org.plumbline.data.read.ReadOptions.Option;
import org.plumbline.data.read.internal.cells.Cells;
import org.plumbline.data.read.internal.cells.Grid;
import org.plumbline.data.read.internal.cells.Line;
import org.plumbline.data.read.internal.outcome.Flags;
import org.plumbline.data.read.internal.outcome.ReadFault;
import org.plumbline.model.Refusal;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Problem;

/** The layout of a table with one header row: a column of dates, and beside it one or many columns of numbers. */
final class DatedColumns {
    private final Table table;
    private final Headers.Names names;
    private final ReadOptions options;
    private final int dateColumn;
    private final List<Integer> numeric;
    private final List<Problem> notes = new ArrayList<>();

    DatedColumns(Grid grid, String where, ReadOptions options, DatedRows shape) {
        this.options = options;
        dateColumn = shape.dateColumns().get(0);
        String[] blank = new String[Math.max(dateColumn, shape.datesOf().lastKey()) + 1];
        Arrays.fill(blank, "");
        List<Line> headers = shape.above().stream()
                .filter(line -> line.filled().size() > (line.cell(dateColumn).isEmpty() ? 0 : 1))
                .toList();
        // Above a row of tickers or units, the row that names the values is the header. A title further up never is.
        Line header = shape.stack().stream()
                .filter(line -> headers.contains(line)
                        && !Headers.is("date", headers.get(0).cell(dateColumn)))
                .filter(line -> new Headers.Names(new Table(grid, where, line, options)).has(SeriesKey.CLOSE))
                .findFirst()
                .orElse(headers.isEmpty() ? new Line(0, blank) : headers.get(0));
        table = new Table(grid, where, header, options);
        names = new Headers.Names(table);
        numeric = List.copyOf(shape.datesOf().keySet());
        List<String> titles =
                numeric.stream().map(header::cell).map(Headers::bare).toList();
        if (shape.dateColumns().size() > 1 && titles.stream().distinct().count() < titles.size())
            throw Problem.of(
                            Fault.AMBIGUOUS,
                            "{place} has blocks side by side, and does not say whose each is.",
                            table.place(header))
                    .advise("Put each block's id in the row above it.")
                    .refusal();
    }

    Layout layout(Shape shape, Known known) {
        if (!options.get(Option.ID).isEmpty() || !options.get(Option.COLUMN).isEmpty()) return oneSeries(shape);
        if (names.has("id") && !names.all("id").contains(dateColumn)) throw Layouts.unrecognised(table);
        List<String> titles = numeric.stream()
                .map(column -> table.title(column).toUpperCase(Locale.ROOT))
                .toList();
        if (isAnonymous(known))
            throw unnamed(
                    names.has(SeriesKey.CLOSE) || !options.get(Option.KIND).isEmpty());
        Kind kind = options.get(Option.KIND).isEmpty()
                ? SeriesKinds.byNames(titles, known).orElseGet(() -> SeriesKinds.stated(table))
                : SeriesKinds.stated(table);
        if (kind == Kind.FX) numeric.forEach(this::requireCurrency);
        String base = kind == Kind.FX && !titles.stream().allMatch(SeriesKinds::isPair) ? base(titles) : "";
        List<Layout.Binding> bindings = new ArrayList<>();
        for (int column : numeric) {
            if (table.header().cell(column).isEmpty()) {
                // A leading column of row numbers, as scripts write it, is no series.
                if (column < dateColumn) continue;
                throw Problem.of(Fault.NOT_GIVEN, "column {column} has numbers and no name.", table.title(column))
                        .at(table.place(table.header()))
                        .advise("Name it, or remove it.")
                        .refusal();
            }
            if (Collections.frequency(titles, table.title(column).toUpperCase(Locale.ROOT)) > 1)
                throw Problem.of(Fault.AMBIGUOUS, "several columns are headed {column}.", table.title(column))
                        .at(table.place(table.header()))
                        .advise("Rename or remove all but one.")
                        .refusal();
            if (!table.title(column).equalsIgnoreCase(base))
                bindings.add(binding(kind, column, base + table.title(column)));
        }
        if (bindings.isEmpty()) throw Layouts.unrecognised(table);
        return new Layout(table, kind, shape, bindings, false, notes, Vendor.NONE);
    }

    /** Asking for a base would not help with a heading that is no currency. */
    private void requireCurrency(int column) {
        String title = table.title(column);
        boolean isNamed = Stream.of(title, "EUR" + title)
                .anyMatch(text -> SeriesKinds.pair(text) != null
                        || Quotation.of(text).filter(Quotation::isPair).isPresent());
        if (isNamed || table.header().cell(column).isEmpty()) return;
        throw Problem.of(
                        ReadFault.UNCLEAR_COLUMN,
                        "the heading {column} is neither a currency nor a pair.",
                        Cells.quoted(title))
                .at(table.place(table.header()))
                .advise(
                        "For one pair, give {column} and {id}. If each row names its currency, give {rate}, {quote} and {base}.",
                        Flags.of(Option.COLUMN, title),
                        Flags.of(Option.ID, "PAIR"),
                        Flags.map("rate", title),
                        Flags.map("quote", "HEADER"),
                        Flags.of(Option.FILL, "base=CODE"))
                .refusal();
    }

    /** Whether its headers are those of one series' fields. LOW and OPEN among tickers are tickers. */
    private boolean isAnonymous(Known known) {
        List<String> titles = numeric.stream()
                .map(table::title)
                .filter(title -> !known.isInstrument(title))
                .toList();
        return table.header().number == 0
                || titles.stream()
                        .anyMatch(title -> Headers.is("loose_value", title)
                                || Headers.is("rate_percent", title)
                                || Headers.is("amount", title)
                                || Headers.isAdjusted(title))
                || 2
                                * titles.stream()
                                        .filter(title -> Headers.is("open", title))
                                        .count()
                        > numeric.size();
    }

    private Layout oneSeries(Shape shape) {
        String wanted = options.get(Option.KIND).isEmpty()
                ? options.get(Option.COLUMN)
                : options.mapping()
                        .getOrDefault(Layout.valueField(SeriesKinds.stated(table)), options.get(Option.COLUMN));
        boolean byName = wanted.isEmpty() && names.has("loose_value");
        int column = byName ? names.one("loose_value") : valueColumn(wanted);
        Kind kind = options.get(Option.KIND).isEmpty() && Headers.is(SeriesKey.CLOSE, table.title(column))
                ? Kind.PRICES
                : SeriesKinds.stated(table);
        if (wanted.isEmpty()
                && !byName
                && kind != Kind.DIVIDENDS
                && !Headers.fieldOf(table.title(column)).isEmpty()
                && table.findWhole(options.get(Option.ID)) != column)
            throw Problem.of(
                            Fault.AMBIGUOUS,
                            "its only unadjusted numbers are headed {column}, which are no {kind}.",
                            table.title(column),
                            kind)
                    .at(table.place())
                    .advise("If they are, say so with {flag}.", Flags.of(Option.COLUMN))
                    .refusal();
        String name = options.get(Option.ID).isEmpty()
                ? options.get(Option.BASE) + table.title(column)
                : options.get(Option.ID);
        if (options.get(Option.ID).isEmpty() && (names.all("loose_value").contains(column) || Headers.isAdjusted(name)))
            throw unnamed(true);
        return new Layout(
                table,
                kind,
                shape == Shape.WIDE ? Shape.ONE_SERIES : shape,
                List.of(binding(kind, column, name)),
                byName || !wanted.isEmpty(),
                notes,
                names.vendor());
    }

    /** The column that the user wants, or else the only one of unadjusted numbers, or else the one headed by the id. */
    private int valueColumn(String wanted) {
        List<Integer> unadjusted = numeric.stream()
                .filter(column -> !Headers.isAdjusted(table.title(column))
                        && (column > dateColumn || !table.header().cell(column).isEmpty()))
                .toList();
        int column = !wanted.isEmpty()
                ? table.find(wanted)
                : unadjusted.size() == 1 ? unadjusted.get(0) : table.findWhole(options.get(Option.ID));
        if (column < 0) throw noValueColumn(wanted, unadjusted.isEmpty());
        return column;
    }

    private Refusal noValueColumn(String wanted, boolean allAdjusted) {
        Problem problem;
        if (!wanted.isEmpty())
            problem = Problem.of(Fault.NOT_FOUND, "{file} has no column {column}.", table.place(), wanted);
        else if (allAdjusted)
            problem = Problem.of(
                    Fault.NOT_FOUND,
                    "{file} has only adjusted closes, and the formulas need unadjusted ones.",
                    table.place());
        else problem = Problem.of(Fault.AMBIGUOUS, "{file} has several columns of numbers.", table.place());
        return Layouts.askForColumn(problem, numeric.stream().map(table::title).toList());
    }

    private Refusal unnamed(boolean kindIsKnown) {
        Problem problem =
                Problem.of(ReadFault.UNNAMED_SERIES, "{file} holds one series and does not say whose.", table.place());
        if (kindIsKnown)
            return problem.advise("Name it with {id}.", Flags.of(Option.ID)).refusal();
        return problem.advise(
                        "Name it with {id}, and say what it is with {kind}.",
                        Flags.of(Option.ID),
                        Flags.of(Option.KIND))
                .refusal();
    }

    private Layout.Binding binding(Kind kind, int column, String name) {
        Map<String, Integer> columns =
                new HashMap<>(Map.of(kind.required().get(0), dateColumn, Layout.valueField(kind), column));
        if ((kind == Kind.PRICES || kind == Kind.DIVIDENDS)
                && names.has("currency")
                && !numeric.contains(names.one("currency"))) columns.put("currency", names.one("currency"));
        return SeriesKinds.binding(table, kind, columns, Map.of(Layout.nameField(kind), name));
    }

    /** A table of all the main currencies but the euro is quoted per euro, as the ECB's is. */
    private String base(List<String> titles) {
        if (!options.get(Option.BASE).isEmpty()) return options.get(Option.BASE);
        boolean perEuro = table.where().contains("eurofxref")
                || (titles.containsAll(List.of("USD", "JPY", "GBP", "CHF", "AUD", "CAD")) && !titles.contains("EUR"));
        if (!perEuro)
            throw Problem.of(
                            ReadFault.UNSTATED_BASE,
                            "{file} has a column per currency and does not say against which.",
                            table.place())
                    .advise("Give {flag}, such as {example}.", Flags.of(Option.BASE), Flags.of(Option.BASE, "EUR"))
                    .refusal();
        notes.add(Problem.of(Fault.ASSUMED, "{file} was read as units of each currency per 1 EUR.", table.place()));
        return "EUR";
    }
}
