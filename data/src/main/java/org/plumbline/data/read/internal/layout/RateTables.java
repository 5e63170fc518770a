package org.plumbline.data.read.internal.layout;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.data.facts.Kind;
import org.plumbline.data.read.ReadOptions;
import org.plumbline.data.read.ReadOptions.Option;
import org.plumbline.data.read.internal.cells.Cells;
import org.plumbline.data.read.internal.cells.Grid;
import org.plumbline.data.read.internal.cells.HeldGrid;
import org.plumbline.data.read.internal.cells.Line;
import org.plumbline.data.read.internal.layout.Quotation.Form;
import org.plumbline.data.read.internal.outcome.Flags;
import org.plumbline.data.read.internal.text.DateText;
import org.plumbline.data.read.internal.text.NumberText;
import org.plumbline.model.Refusal;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Place;
import org.plumbline.model.internal.problem.Problem;

/** Recognises a central bank's table of exchange rates by its currencies, whatever remarks stand above or below it. */
final class RateTables {
    private static final int MOST_LABELS = 4;

    private final Grid grid;
    private final List<Line> head;
    private final String where;
    private final ReadOptions options;
    private final boolean isStated;
    private final List<Problem> notes = new ArrayList<>();

    /** The currency that the others are priced in, as the user or the table gives it; else empty. */
    private final String home;

    /** The base of all rates, as a title gives it; else empty. */
    private final String titledBase;

    private RateTables(Grid grid, List<Line> head, String where, ReadOptions options) {
        this.grid = grid;
        this.head = head;
        this.where = where;
        this.options = options;
        titledBase = RateDirections.commonBase(head);
        String own = HomeCurrency.of(head, grid.separator()).orElse("");
        home = supplied("quote").orElse(base().isEmpty() || base().equals(own) ? own : "");
        isStated = !options.get(Option.KIND).isEmpty() || !home.isEmpty();
    }

    /** Empty for any other table, and for one whose plain header of pairs or currencies says it all. */
    static Optional<Layout> find(Grid grid, List<Line> head, String where, ReadOptions options) {
        boolean mayBe = options.get(Option.KIND).isEmpty() || Kind.parse(options.get(Option.KIND)) == Kind.FX;
        if (!mayBe
                || !options.get(Option.ID).isEmpty()
                || !options.get(Option.COLUMN).isEmpty()) return Optional.empty();
        if (head.stream()
                .filter(Layouts::couldBeHeader)
                .limit(40)
                .anyMatch(line -> namesItsColumns(new Table(grid, where, line, options)))) return Optional.empty();
        RateTables tables = new RateTables(grid, head, where, options);
        return tables.rowPerRate()
                .or(() -> tables.columnPerRate(grid, Shape.WIDE))
                .or(tables::datesAcross);
    }

    private static boolean namesItsColumns(Table table) {
        try {
            return new NamedColumns(table).layout().isPresent();
        } catch (Refusal refusedInItsTurn) {
            return false;
        }
    }

    /** One column names each row's currency or pair, as in "100 JPY", and another holds its rate. */
    private Optional<Layout> rowPerRate() {
        for (int at = 0; at + 1 < head.size(); at++) {
            if (!Layouts.couldBeHeader(head.get(at))) continue;
            Headers.Names names = new Headers.Names(new Table(grid, where, head.get(at), options));
            String value = names.has("rate") ? "rate" : names.has("loose_value") ? "loose_value" : "middle_rate";
            if (names.all(value).size() != 1) continue;
            int rate = names.one(value);
            List<Line> rows = head.subList(at + 1, head.size()).stream()
                    .filter(line -> NumberText.isNumber(line.cell(rate)))
                    .limit(20)
                    .toList();
            for (Form least : List.of(Form.CURRENCY, Form.MENTION)) {
                List<Integer> naming = IntStream.range(
                                0, rows.isEmpty() ? 0 : head.get(at).width())
                        .filter(column -> 2
                                        * said(rows, column)
                                                .filter(one -> one.form().compareTo(least) >= 0)
                                                .count()
                                > rows.size())
                        .boxed()
                        .toList();
                if (naming.size() == 1) return rowPerRate(head.get(at), names, rows, naming.get(0), rate);
                if (naming.size() > 1) return Optional.empty();
            }
        }
        return Optional.empty();
    }

    private Optional<Layout> rowPerRate(Line header, Headers.Names names, List<Line> rows, int naming, int rate) {
        boolean paired = said(rows, naming).allMatch(Quotation::isPair);
        boolean counted = said(rows, naming).allMatch(one -> one.units() > 0);
        if (!isStated && !said(rows, naming).allMatch(Quotation::isTelling)) return Optional.empty();
        if (!paired && !counted && home.isEmpty()) return Optional.empty();
        List<String> fills = new ArrayList<>(List.of(options.get(Option.FILL)));
        if (!paired && supplied("quote").isEmpty()) fills.add("quote=" + pricedIn(true));
        // The Czech National Bank heads a day's table with its date and its number.
        String first = head.get(0).cell(0);
        boolean titled =
                !names.has("date") && first.matches(".+ #\\d+") && DateText.isDate(first.replaceFirst(" #.*", ""));
        if (titled) fills.add("date=" + first.replaceFirst(" #.*", ""));
        ReadOptions completed = options.withPairs(Option.FILL, fills);
        if (titled && completed.get(Option.DECIMAL).isEmpty())
            completed = completed.with(Option.DECIMAL, Headers.is("currency", header.cell(1)) ? "point" : "comma");
        Table table = new Table(grid, where, header, completed);
        int dates = titled
                ? table.supplied("date")
                : names.has("date")
                        ? names.one("date")
                        : DatedRows.find(head)
                                .filter(dated -> dated.dateColumns().size() == 1)
                                .map(dated -> dated.dateColumns().get(0))
                                .orElse(-1);
        if (dates < 0) return Optional.empty();
        Map<String, Integer> columns =
                new HashMap<>(Map.of("date", dates, "rate", rate, paired ? "pair" : "base", naming));
        for (String field : List.of("unit", "unit_power"))
            if (names.has(field) && names.one(field) != naming) columns.put(field, names.one(field));
        if (!paired)
            note(Problem.of(
                    Fault.ASSUMED,
                    "each rate was read as the price in {currency} of the currency under {column}.",
                    pricedIn(true),
                    table.title(naming)));
        return Optional.of(new Layout(
                table,
                Kind.FX,
                Shape.LONG,
                List.of(SeriesKinds.binding(table, Kind.FX, columns, Map.of())),
                true,
                notes,
                Vendor.NONE));
    }

    private static Stream<Quotation> said(List<Line> rows, int column) {
        return rows.stream().flatMap(line -> Quotation.of(line.cell(column)).stream());
    }

    private Optional<Layout> datesAcross() {
        if (DatedRows.find(head).isPresent()) return Optional.empty();
        return head.stream()
                .filter(line -> !line.isBlank()
                        && DateText.isDate(line.filled().get(line.filled().size() - 1))
                        && line.width() > 1)
                .filter(line -> line.texts(line.width()).stream()
                        .skip(MOST_LABELS)
                        .allMatch(cell -> cell.isEmpty() || DateText.isDate(cell)))
                .reduce((one, later) -> later.filled().size() >= one.filled().size() ? later : one)
                .filter(dates -> isStated
                        || IntStream.range(0, MOST_LABELS)
                                .anyMatch(column -> said(head, column).anyMatch(Quotation::isTelling)))
                .flatMap(dates -> columnPerRate(HeldGrid.transposed(grid, dates.number, where), Shape.TRANSPOSED));
    }

    private Optional<Layout> columnPerRate(Grid source, Shape shape) {
        List<Line> top = shape == Shape.WIDE ? head : source.head();
        List<Integer> dateColumns =
                DatedRows.find(top).map(DatedRows::dateColumns).orElse(List.of());
        if (dateColumns.size() != 1) return Optional.empty();
        int dates = dateColumns.get(0);
        List<Line> data = top.stream().filter(line -> isData(line, dates)).toList();
        if (data.isEmpty()) return Optional.empty();
        int firstRow = data.get(0).number;
        // A row that begins with a series is of a legend, and heads no column.
        List<Line> above = new ArrayList<>(top.stream()
                .filter(line -> line.number < firstRow
                        && Quotation.of(line.cell(dates))
                                .filter(Quotation::isPair)
                                .isEmpty())
                .toList());
        Collections.reverse(above);
        int width = Stream.concat(above.stream(), data.stream().limit(1))
                .mapToInt(Line::width)
                .max()
                .orElse(0);
        List<Integer> numeric = IntStream.range(0, width)
                .filter(column -> column != dates && holdsNumbers(data, column))
                .boxed()
                .toList();
        Line header = above.stream()
                .max((one, other) -> Long.compare(currencies(one, numeric), currencies(other, numeric)))
                .filter(line -> currencies(line, numeric) > 0)
                .orElse(null);
        boolean telling = above.stream()
                .anyMatch(line -> numeric.stream()
                        .anyMatch(column -> line.cell(column).startsWith("RXI")
                                || Quotation.of(line.cell(column))
                                        .filter(Quotation::isTelling)
                                        .isPresent()));
        boolean isFootnoted = header != null
                && numeric.stream()
                        .allMatch(column -> Quotation.of(header.cell(column))
                                .filter(Quotation::isPair)
                                .isPresent())
                && numeric.stream()
                        .anyMatch(column ->
                                !RateRemarks.markAfter(header.cell(column)).isEmpty());
        telling |= isFootnoted || !titledBase.isEmpty();
        if (header == null || !(telling || isStated || above.size() > 1)) return Optional.empty();
        if (!isStated
                && !telling
                && !numeric.stream()
                        .allMatch(column -> Quotation.of(header.cell(column))
                                .filter(one -> one.form() != Form.MENTION)
                                .isPresent())) return Optional.empty();

        RateGrid aligned = new RateGrid(source, header, width, dates, firstRow);
        RateHeadings headings = new RateHeadings(
                Stream.concat(above.stream(), aligned.remarks.stream()).toList(), dates, where);
        String[] titles = new String[aligned.headings.size()];
        SortedMap<Integer, Quotation> series = new TreeMap<>();
        for (int column = 0; column < titles.length; column++) {
            int at = column;
            titles[at] = at < width ? headings.title(at) : aligned.headings.get(at);
            if (at >= width) Quotation.of(titles[at]).ifPresent(one -> series.put(at, one));
            else if (numeric.contains(at)) headings.of(at).ifPresent(one -> series.put(at, one));
        }
        boolean counted = series.values().stream().anyMatch(one -> one.units() > 0);
        boolean isPlain = !telling && !counted && home.isEmpty();
        if (isPlain && (!isStated || hasPlainHeader(above, series))) return Optional.empty();
        SortedMap<Integer, Quotation> pairs = paired(series);
        if (pairs.isEmpty()) return Optional.empty();
        Table table = new Table(aligned, where, new Line(above.get(0).number, titles), options);
        return Optional.of(layout(table, shape, dates, pairs));
    }

    /** Whether the row above the data names every series outright, or the rows name fields such as Close too. */
    private static boolean hasPlainHeader(List<Line> above, SortedMap<Integer, Quotation> series) {
        return series.keySet().stream()
                        .allMatch(column -> Quotation.of(above.get(0).cell(column))
                                .filter(one -> one.form() != Form.MENTION)
                                .isPresent())
                || above.stream()
                        .anyMatch(line -> series.keySet().stream()
                                .anyMatch(column ->
                                        !Headers.fieldOf(line.cell(column)).isEmpty()));
    }

    private Layout layout(Table table, Shape shape, int dates, SortedMap<Integer, Quotation> pairs) {
        List<Layout.Binding> bindings = new ArrayList<>();
        pairs.forEach((column, pair) -> {
            Map<String, String> constants = new HashMap<>(Map.of("pair", pair.base() + pair.quote()));
            if (pair.units() > 0) constants.put("unit", String.valueOf(pair.units()));
            bindings.add(SeriesKinds.binding(table, Kind.FX, Map.of("date", dates, "rate", column), constants));
        });
        return new Layout(table, Kind.FX, shape, bindings, false, notes, Vendor.NONE);
    }

    /** Gives each column that names one currency the other. Among whole pairs, such a column is left unread unless that is given. */
    private SortedMap<Integer, Quotation> paired(SortedMap<Integer, Quotation> series) {
        List<Quotation> single =
                series.values().stream().filter(one -> !one.isPair()).toList();
        boolean anyCounted = single.stream().anyMatch(one -> one.units() > 0);
        boolean isGiven = !home.isEmpty() || !base().isEmpty();
        String quote = single.size() < series.size() && !isGiven
                ? ""
                : anyCounted ? pricedIn(single.stream().allMatch(one -> one.units() > 0)) : home;
        // "JPY per 100 units" above a column of JPY gives its units, and not the table's currency.
        if (supplied("quote").isEmpty()
                && single.stream().anyMatch(one -> one.base().equals(home))
                && base().isEmpty()) throw unpriced();
        SortedMap<Integer, Quotation> pairs = new TreeMap<>();
        series.forEach((column, one) -> {
            if (one.isPair()) pairs.put(column, one);
            else if (!quote.isEmpty()) pairs.put(column, new Quotation(one.base(), quote, one.units(), one.form()));
            else if (!base().isEmpty()) pairs.put(column, new Quotation(base(), one.base(), 0, one.form()));
            else if (!titledBase.isEmpty()) pairs.put(column, new Quotation(titledBase, one.base(), 0, one.form()));
        });
        pairs.values().removeIf(pair -> pair.base().equals(pair.quote()));
        return pairs;
    }

    /** A heading such as 100 JPY is the base. If all are such, a currency that was given as the base can only be the quote. */
    private String pricedIn(boolean allCounted) {
        if (!home.isEmpty()) return home;
        if (base().isEmpty() || !allCounted) throw unpriced();
        return base();
    }

    private Refusal unpriced() {
        return Problem.of(
                        Fault.NOT_GIVEN,
                        "{file} has the prices of currencies, and does not say in which currency they are.",
                        Place.inFile(where))
                .advise("Give it with {flag}.", Flags.of(Option.FILL, "quote=CODE"))
                .refusal();
    }

    private static boolean isData(Line line, int dates) {
        return DateText.isDate(line.cell(dates))
                && line.filled().stream()
                        .anyMatch(cell ->
                                !cell.equals(line.cell(dates)) && (NumberText.isNumber(cell) || Cells.isNoValue(cell)));
    }

    /** A column that is empty so far may be a series that begins later. */
    private static boolean holdsNumbers(List<Line> data, int column) {
        List<String> cells = data.stream()
                .map(line -> line.cell(column))
                .filter(cell -> !Cells.isNoValue(cell))
                .limit(20)
                .toList();
        return cells.isEmpty() || cells.stream().anyMatch(NumberText::isNumber);
    }

    private static long currencies(Line line, List<Integer> columns) {
        return columns.stream()
                .flatMap(column -> Quotation.of(line.cell(column)).stream())
                .mapToLong(one -> one.form() == Form.MENTION ? 1 : 2)
                .sum();
    }

    private String base() {
        return supplied("base").orElse(options.get(Option.BASE).toUpperCase(Locale.ROOT));
    }

    private Optional<String> supplied(String field) {
        return options.pairs(Option.FILL).stream()
                .filter(fill -> Headers.bare(fill.getKey()).equals(field))
                .map(fill -> fill.getValue().toUpperCase(Locale.ROOT))
                .findFirst();
    }

    private void note(Problem note) {
        notes.add(note.at(Place.inFile(where)));
    }
}
