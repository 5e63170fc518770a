package org.plumbline.data.read.internal.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Currency;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.plumbline.data.facts.Kind;
import org.plumbline.data.facts.SeriesKey;
import org.plumbline.data.read.ReadOptions;
import org.plumbline.data.read.ReadOptions.Option;
import org.plumbline.data.read.internal.cells.Cells;
import org.plumbline.data.read.internal.cells.Grid;
import org.plumbline.data.read.internal.cells.Line;
import org.plumbline.data.read.internal.text.DateText;
import org.plumbline.data.read.internal.text.NumberText;
import org.plumbline.model.Refusal;
import org.plumbline.model.Words;
import org.plumbline.model.market.Instruments;

/** Recognises a table by its shape: a column of dates, and beside it one or many columns of numbers. */
public final class DatedColumns {
    private static final Pattern PAIR = Pattern.compile("([A-Z]{3}) ?[/_.-]? ?([A-Z]{3})(=X?| CURNCY)?");
    private static final Set<String> RATES = Set.of("GBP3M", "USD3M", "EURIBOR3M", "EONIA", "ESTR");

    private final Table table;
    private final ReadOptions options;
    private final int dateColumn;
    private final List<Integer> numeric;
    private final List<String> notes = new ArrayList<>();

    private DatedColumns(Table table, int dateColumn, List<Line> rows) {
        this.table = table;
        this.options = table.options();
        this.dateColumn = dateColumn;
        // A column that is empty so far may be a series that begins later.
        this.numeric = IntStream.range(0, table.header().width())
                .filter(column -> {
                    List<String> cells = rows.stream()
                            .map(line -> line.cell(column))
                            .filter(cell -> !Cells.isNoValue(cell))
                            .limit(20)
                            .toList();
                    return column != dateColumn
                            && (cells.isEmpty()
                                    ? !table.header().cell(column).isEmpty()
                                    : 2
                                                    * cells.stream()
                                                            .filter(NumberText::isNumber)
                                                            .count()
                                            >= cells.size());
                })
                .boxed()
                .toList();
    }

    /** The table around the longest run of dated rows at the top of the grid. */
    public static Optional<DatedColumns> find(Grid grid, List<Line> head, String where, ReadOptions options) {
        int bestStart = 0;
        int bestLength = 0;
        int bestColumn = -1;
        for (int column = 0; column < 8; column++) {
            for (int start = 0, end = 0; start < head.size(); start = end + 1) {
                end = start;
                while (end < head.size() && DateText.isDate(head.get(end).cell(column))) end++;
                int dates = column;
                boolean valued = head.subList(start, end).stream()
                        .anyMatch(line -> IntStream.range(0, line.width())
                                .anyMatch(at -> at != dates && NumberText.isNumber(line.cell(at))));
                if (end - start > bestLength && valued) {
                    bestStart = start;
                    bestLength = end - start;
                    bestColumn = column;
                }
            }
        }
        if (bestColumn < 0) return Optional.empty();
        List<Line> rows = head.subList(bestStart, bestStart + bestLength);
        String[] blank = new String[rows.get(0).width()];
        Arrays.fill(blank, "");
        Line header = new Line(0, blank);
        // Vendors put up to three rows above the data, such as field, ticker and unit. One that names the values wins.
        for (int above = bestStart - 1, dates = bestColumn; above >= 0; above--) {
            Line line = head.get(above);
            if (line.filled().size() <= (line.cell(dates).isEmpty() ? 0 : 1) || isData(line, dates)) continue;
            if (header.number == 0
                    || (above >= bestStart - 3
                            && new Headers.Names(new Table(grid, where, line, options)).has(SeriesKey.CLOSE)))
                header = line;
        }
        return Optional.of(new DatedColumns(new Table(grid, where, header, options), bestColumn, rows));
    }

    /** A row whose date is mistyped is still no header. */
    private static boolean isData(Line line, int dateColumn) {
        return Cells.text(line.cell(dateColumn)).matches(".*\\d.*")
                && line.filled().stream().anyMatch(NumberText::isNumber);
    }

    public Layout layout(String shape, Instruments known) {
        if (!options.get(Option.ID).isEmpty() || !options.get(Option.COLUMN).isEmpty()) return oneSeries(shape);
        Headers.Names names = new Headers.Names(table);
        if (names.has("id") && !names.all("id").contains(dateColumn))
            throw Layouts.unrecognised(table.where(table.header()), table.header(), options);
        boolean anonymous = table.header().number == 0
                || names.has("loose_value")
                || names.has("open")
                || names.has("rate_percent")
                || names.has("amount")
                || numeric.stream().map(table::title).anyMatch(Headers::isAdjusted);
        if (anonymous)
            throw new Refusal(table.where()
                    + " holds one series and does not say whose. Name it with --id, and say what it is with --kind.");
        List<String> titles = numeric.stream()
                .map(column -> table.title(column).toUpperCase(Locale.ROOT))
                .toList();
        Kind kind = options.get(Option.KIND).isEmpty() ? kindOf(titles, known) : seriesKind();
        String base = kind == Kind.FX && !titles.stream().allMatch(DatedColumns::isPair) ? base(titles) : "";
        List<Layout.Binding> bindings = new ArrayList<>();
        for (int column : numeric) {
            if (table.header().cell(column).isEmpty()) {
                // A leading column of row numbers, as scripts write it, is no series.
                if (column < dateColumn) continue;
                throw new Refusal(table.where(table.header()) + ": column " + table.title(column)
                        + " has numbers and no name. Name it, or remove it.");
            }
            if (!table.title(column).equalsIgnoreCase(base))
                bindings.add(binding(kind, column, base + table.title(column)));
        }
        if (bindings.isEmpty()) throw Layouts.unrecognised(table.where(table.header()), table.header(), options);
        return new Layout(table, kind, shape, bindings, false, notes);
    }

    /** Base and quote, or null. */
    public static String @Nullable [] pair(String text) {
        Matcher pair = PAIR.matcher(text.toUpperCase(Locale.ROOT));
        return pair.matches() ? new String[] {pair.group(1), pair.group(2)} : null;
    }

    private Layout oneSeries(String shape) {
        Headers.Names names = new Headers.Names(table);
        String wanted = options.mapping().isEmpty() || options.get(Option.KIND).isEmpty()
                ? options.get(Option.COLUMN)
                : options.mapping().getOrDefault(Layout.valueField(seriesKind()), options.get(Option.COLUMN));
        List<Integer> raw = numeric.stream()
                .filter(column -> !Headers.isAdjusted(table.title(column))
                        && (column > dateColumn || !table.header().cell(column).isEmpty()))
                .toList();
        boolean byName = wanted.isEmpty() && names.has("loose_value");
        int column = !wanted.isEmpty()
                ? table.find(wanted)
                : byName ? names.one("loose_value") : raw.size() == 1 ? raw.get(0) : table.find(options.get(Option.ID));
        if (column < 0) {
            String found = numeric.isEmpty()
                    ? ""
                    : " Choose with --column from: "
                            + Words.some(numeric.stream().map(table::title).toList(), 12) + ".";
            throw new Refusal(table.where()
                    + (!wanted.isEmpty()
                            ? " has no column " + wanted + "."
                            : raw.isEmpty()
                                    ? " has only adjusted closes, and the formulas need unadjusted ones."
                                    : " has several columns of numbers.")
                    + found);
        }
        Kind kind =
                options.get(Option.KIND).isEmpty() && byName && names.has(SeriesKey.CLOSE) ? Kind.PRICES : seriesKind();
        String name = options.get(Option.ID).isEmpty()
                ? options.get(Option.BASE) + table.title(column)
                : options.get(Option.ID);
        if (options.get(Option.ID).isEmpty()
                && (names.all("loose_value").contains(column) || Headers.isAdjusted(name))) {
            throw new Refusal(table.where() + " holds one series and does not say whose. Name it with --id.");
        }
        return new Layout(
                table,
                kind,
                shape.equals("wide") ? "one series" : shape,
                List.of(binding(kind, column, name)),
                byName || !wanted.isEmpty(),
                notes);
    }

    private Layout.Binding binding(Kind kind, int column, String name) {
        return new Layout.Binding(
                Map.of(kind.required().get(0), dateColumn, Layout.valueField(kind), column),
                Map.of(Layout.nameField(kind), name));
    }

    private Kind seriesKind() {
        if (options.get(Option.KIND).isEmpty()) {
            throw new Refusal(
                    table.where()
                            + " holds dated numbers and does not say what they are. Give --kind prices, rates, fx, dividends or official.");
        }
        Kind kind = Kind.parse(options.get(Option.KIND));
        if (Layout.valueField(kind).isEmpty())
            throw Layouts.unrecognised(table.where(table.header()), table.header(), options);
        return kind;
    }

    private Kind kindOf(List<String> titles, Instruments known) {
        if (titles.stream().allMatch(title -> known.find(title).isPresent())) return Kind.PRICES;
        if (titles.stream().allMatch(DatedColumns::isPair) || titles.stream().allMatch(DatedColumns::isCurrency))
            return Kind.FX;
        return RATES.containsAll(titles) ? Kind.RATES : seriesKind();
    }

    /** A table of all the main currencies but the euro is quoted per euro, as the ECB's is. */
    private String base(List<String> titles) {
        if (!options.get(Option.BASE).isEmpty()) return options.get(Option.BASE);
        boolean perEuro = table.where().contains("eurofxref")
                || (titles.containsAll(List.of("USD", "JPY", "GBP", "CHF", "AUD", "CAD")) && !titles.contains("EUR"));
        if (!perEuro)
            throw new Refusal(table.where()
                    + " has a column per currency and does not say against which. Give --base, such as --base EUR.");
        notes.add(table.where() + " was read as units of each currency per 1 EUR.");
        return "EUR";
    }

    private static boolean isPair(String title) {
        String[] pair = pair(title);
        return pair != null && isCurrency(pair[0]) && isCurrency(pair[1]);
    }

    private static boolean isCurrency(String code) {
        return Currency.getAvailableCurrencies().stream()
                .anyMatch(currency -> currency.getCurrencyCode().equals(code));
    }
}
