package org.plumbline.data.read.internal.cells;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.data.read.internal.outcome.ReadFault;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Place;
import org.plumbline.model.internal.problem.Problem;

/** Finds the tables in a JSON file by their shape. Lists that lie at the same path, such as one for each ticker, make one table. */
final class JsonTables {
    /** A date in figures, with or without a time, or a count of seconds or less since 1970. */
    private static final Pattern DATE = Pattern.compile(
            "\\d{1,4}[-/.]\\d\\d?[-/.]\\d{1,4}([T ].*)?|\\d\\d?[- ]\\p{L}{3}[- ]\\d{2,4}|(19|20)\\d{6}|-?\\d{9,19}");

    private static final Pattern POSITION = Pattern.compile("\\d{1,7}");
    private static final Pattern CURRENCY = Pattern.compile("[A-Z]{3}([A-Z]{3})?");
    private static final Pattern TICKER = Pattern.compile(
            "(?!(DATA|RESULTS?|ROWS|RECORDS|ITEMS|VALUES|PRICES|DIVIDENDS|SPLITS|RATES|WEIGHTS|META|DATE|CLOSE)$)[A-Z0-9^][A-Z0-9 .:/=^-]{0,20}( Equity| Index)?");

    private static final List<String> COLUMN_NAMES = List.of("column_names", "columns", "fields", "headers", "header");

    /** Parts of a reply that describe its table, and are none themselves. */
    private static final Set<String> DESCRIPTIONS = Set.of("schema", "seriesDetail", "groupDetail", "errors", "links");

    /** The field for a date that is a record's key. It counts before any other date in the record or around it. */
    private static final String KEYED_DATE = "keyed date";

    private final String name;
    private final Map<String, Records> tables = new LinkedHashMap<>();
    private final JsonRemarks remarks = new JsonRemarks();

    private JsonTables(String name) {
        this.name = name;
    }

    /** A grid for each table. They are named by their keys if there are several. */
    static List<Grid> read(TextFile text, List<Problem> notes) throws IOException {
        Json root = Json.read(text);
        JsonTables found = new JsonTables(text.file().name());
        found.search(root, "", Map.of());
        found.tables.values().removeIf(table -> table.entries().isEmpty());
        if (found.tables.isEmpty()) {
            found.remarks.refuseIfFailed(text.file());
            // A lone quote may stand under one key.
            Json record = root.keys().size() == 1 ? root.get(0) : root;
            if (!isRecord(record))
                throw Problem.of(
                                ReadFault.NO_TABLE,
                                "{file} is JSON that holds no records.",
                                text.file().place())
                        .advise(
                                "Check that the request found data. A list of records is read, and so are records keyed by date.")
                        .refusal();
            found.add("", record, Map.of());
        }
        List<Grid> grids = new ArrayList<>();
        found.tables.forEach((path, table) -> {
            JsonFields.settle(table, path);
            found.remarks.addTo(table, path, text.file());
            grids.add(table.grid(found.tables.size() == 1 ? "" : path.isEmpty() ? "top" : path, notes));
        });
        return grids;
    }

    /** {@code around} holds the fields that the values around this one give to all its records. */
    private void search(Json value, String path, Map<String, String> around) {
        if (value.isList()) list(value, path, around);
        if (!value.isObject() || value.items().isEmpty()) return;
        remarks.hear(value);
        Map<String, String> known = JsonFields.described(value, around);
        if (YahooChart.isOne(value)) YahooChart.read(value, table(path), name);
        else if (value.isKeyedBy(DATE)) byDate(value, path, known);
        else if (isRates(value, path, known)) rates(value, path, known);
        else if (!namedRows(value, path, known) && !columns(value, path, known)) members(value, path, known);
    }

    private void list(Json list, String path, Map<String, String> around) {
        if (list.holdsOnly(JsonTables::isRow)) {
            boolean headed = list.get(0).holdsOnly(cell -> cell.text().matches("\\p{L}.*"));
            List<String> names =
                    headed ? list.get(0).items().stream().map(Json::text).toList() : List.of();
            list.items().stream().skip(headed ? 1 : 0).forEach(row -> add(path, named(row, names), around));
            return;
        }
        boolean ofRecords = list.items().stream()
                .anyMatch(item ->
                        item.isObject() && (isRecord(item) || item.keys().contains("weight") || !holdsTable(item)));
        for (Json item : list.items()) {
            if (item.isList()) list(item, path, around);
            else if (item.isObject()) {
                if (ofRecords) add(path, item, around);
                if (holdsTable(item)) search(item, path, around);
            } else if (ofRecords && !item.cell().isEmpty())
                throw Problem.of(
                                Fault.INVALID,
                                "{value} stands among the records, and is none.",
                                Cells.quoted(item.cell()))
                        .at(Place.inFile(name).row(item.line()))
                        .advise("Remove it, or write it like the others.")
                        .refusal();
        }
    }

    private void byDate(Json object, String path, Map<String, String> around) {
        for (int at = 0; at < object.keys().size(); at++) {
            Json item = object.get(at);
            Map<String, String> dated = with(around, KEYED_DATE, object.keys().get(at));
            if (item.isPlain()) add(path, single(item, path), dated);
            else if (item.isList()
                    || isRates(item, path, dated)
                    || (item.isKeyedBy(TICKER) && item.holdsOnly(Json::isObject))
                    || (!isRecord(item) && holdsTable(item))) search(item, path, dated);
            else add(path, item, dated);
        }
    }

    /** Numbers keyed by currency are exchange rates if there is a base, or if they are called rates. */
    private static boolean isRates(Json object, String path, Map<String, String> around) {
        long currencies = object.keys().stream()
                .filter(key -> JsonFields.isCurrency(key)
                        || (key.length() == 6 && key.startsWith(around.getOrDefault("base", " "))))
                .count();
        return (around.containsKey("base") || path.endsWith("rates"))
                && object.holdsOnly(Json::isPlain)
                && 2 * currencies >= object.keys().size();
    }

    /** As in "usd": {"eur": 0.92, "jpy": 147.1}. */
    private static boolean isRatesOf(String key, Json object) {
        return JsonFields.isCurrency(key)
                && object.holdsOnly(JsonTables::isFigure)
                && object.keys().stream().filter(JsonFields::isCurrency).count() > 1;
    }

    /** Each key is a currency, or the base and a currency. */
    private void rates(Json object, String path, Map<String, String> around) {
        String base = around.getOrDefault("base", "").toUpperCase(Locale.ROOT);
        for (int at = 0; at < object.keys().size(); at++) {
            String key = object.keys().get(at).toUpperCase(Locale.ROOT);
            String quote = key.length() == 6 && key.startsWith(base) ? key.substring(base.length()) : key;
            Json rate = object.get(at);
            if (quote.length() != 3)
                table(path)
                        .warn(Problem.of(
                                Fault.PASSED_OVER,
                                "passed over the rate of {key}, which is no currency's code.",
                                Cells.quoted(key)));
            else if (!quote.equals(base))
                add(path, named(row(rate.line(), List.of(rate)), List.of("rate")), with(around, "quote", quote));
        }
    }

    /** Rows as lists, with the columns' names beside them, and perhaps pandas' index. */
    private boolean namedRows(Json object, String path, Map<String, String> around) {
        Optional<Json> header =
                COLUMN_NAMES.stream().map(object::get).filter(Json::isList).findFirst();
        Optional<Json> rows = Stream.of("data", "rows", "values")
                .map(object::get)
                .filter(list -> list.isList() && list.items().stream().allMatch(Json::isList))
                .findFirst();
        if (header.isEmpty() || rows.isEmpty()) return false;
        List<String> names = header.get().items().stream()
                .map(column -> (column.isObject() ? column.get("name") : column).text())
                .toList();
        for (int at = 0; at < rows.get().items().size(); at++)
            add(
                    path,
                    named(rows.get().get(at), names),
                    labelled(around, object.get("index").get(at).text()));
        return true;
    }

    /** A list for each column, or an object for each that is keyed by the rows' dates or positions. */
    private boolean columns(Json object, String path, Map<String, String> around) {
        List<Integer> lists = IntStream.range(0, object.keys().size())
                .filter(at -> isRow(object.get(at)))
                .boxed()
                .toList();
        if (lists.size() > 1
                && object.items().stream().noneMatch(item -> !isRow(item) && isTable(item))
                && lists.stream().anyMatch(at -> object.get(at).items().stream().anyMatch(JsonTables::isFigure))) {
            List<String> names = lists.stream().map(object.keys()::get).toList();
            List<Json> columns = lists.stream().map(object::get).toList();
            requireOneLength(columns, name);
            for (int row = 0; row < columns.get(0).items().size(); row++) {
                int at = row;
                List<Json> cells =
                        columns.stream().map(column -> column.get(at)).toList();
                add(path, named(row(cells.get(0).line(), cells), names), around);
            }
            return true;
        }
        if (!object.holdsOnly(
                column -> column.holdsOnly(Json::isPlain) && (column.isKeyedBy(DATE) || column.isKeyedBy(POSITION))))
            return false;
        Map<String, Records.Entry> rows = new HashMap<>();
        for (int column = 0; column < object.keys().size(); column++) {
            Json cells = object.get(column);
            String field = object.keys().get(column);
            for (int at = 0; at < cells.keys().size(); at++) {
                Json cell = cells.get(at);
                Records.Entry entry = rows.computeIfAbsent(
                        cells.keys().get(at), label -> add(path, row(cell.line(), List.of()), labelled(around, label)));
                requireOnce(entry, field, cell);
                entry.set(field, cell.cell(), cell.line());
            }
        }
        return true;
    }

    static void requireOneLength(List<Json> columns, String fileName) {
        for (Json column : columns) {
            if (column.items().size() != columns.get(0).items().size())
                throw Problem.of(
                                Fault.INVALID,
                                "a column has {count} values and the first has {first}, so it is unclear which belong together.",
                                column.items().size(),
                                columns.get(0).items().size())
                        .at(Place.inFile(fileName).row(column.line()))
                        .advise("Write null for a value that is missing.")
                        .refusal();
        }
    }

    /** The keys are positions, tickers, or the names of the reply's parts. */
    private void members(Json object, String path, Map<String, String> around) {
        boolean flat = object.holdsOnly(item -> item.isObject() && !holdsTable(item));
        boolean byTicker = object.isKeyedBy(TICKER);
        boolean ofFigures =
                object.holdsOnly(item -> item.isPlain() && (isFigure(item) || Cells.isNoValue(item.cell())));
        for (int at = 0; at < object.keys().size(); at++) {
            String key = object.keys().get(at);
            Json item = object.get(at);
            String field = around.containsKey("base") && JsonFields.isCurrency(key) ? "quote" : "id";
            if (!around.containsKey("base") && around.containsKey("date") && isRatesOf(key, item))
                rates(item, path, with(around, "base", key.toUpperCase(Locale.ROOT)));
            else if (flat
                    && object.keys().get(0).equals("0")
                    && POSITION.matcher(key).matches()) add(path, item, around);
            else if (byTicker && flat && !item.keys().contains("message")) add(path, item, with(around, field, key));
            else if (byTicker && ofFigures) add(path, single(item, path), with(around, field, key));
            else if ((byTicker || field.equals("quote")) && !(item.isList() && JsonFields.has(item.get(0), "id")))
                search(item, path, with(around, field, key));
            else if (!DESCRIPTIONS.contains(key)) search(item, path.isEmpty() ? key : path + "." + key, around);
        }
    }

    private Records.Entry add(String path, Json record, Map<String, String> around) {
        Records.Entry entry = table(path).add(record.line());
        around.forEach((field, cell) -> {
            if (field.equals(KEYED_DATE)) {
                if (record.keys().stream().noneMatch("date"::equalsIgnoreCase)) entry.set("date", cell);
            } else if (field.equals("id") && Cells.isNumber(record.get("id").cell())) {
                // The record's id may be only its own number, which is judged once all records are there.
                if (!record.keys().contains("symbol")) entry.set("symbol", cell);
            } else if (!JsonFields.has(record, field) && !(field.equals("date") && around.containsKey(KEYED_DATE)))
                entry.set(field, cell);
        });
        flatten(record, "", entry);
        return entry;
    }

    /** A field within a field is named by both. An object of one value, such as {"v": 1.35}, is that value. */
    private void flatten(Json record, String prefix, Records.Entry entry) {
        for (int at = 0; at < record.keys().size(); at++) {
            String field = prefix + record.keys().get(at);
            Json value = record.get(at);
            if (value.keys().equals(List.of("v")) || value.keys().equals(List.of("value"))) value = value.get(0);
            if (value.isObject()) flatten(value, field + ".", entry);
            else if (value.isPlain()) {
                requireOnce(entry, field, value);
                entry.set(field, value.cell(), value.line());
            } else if (isRow(value))
                entry.set(field, value.items().stream().map(Json::text).collect(Collectors.joining("; ")));
        }
    }

    private void requireOnce(Records.Entry entry, String field, Json value) {
        if (!entry.get(field).isEmpty() && !entry.get(field).equals(value.cell()))
            throw Problem.of(Fault.AMBIGUOUS, "a record has two values for {field}.", Cells.quoted(field))
                    .at(Place.inFile(name).row(value.line()))
                    .advise("Remove one of them.")
                    .refusal();
    }

    private Records table(String path) {
        Limits.require(tables.size(), Limits.ZIP_ENTRIES, name, "lists");
        return tables.computeIfAbsent(path, first -> new Records(name));
    }

    /** A row's cells as a record. Columns without a name go by their letters. */
    private Json named(Json row, List<String> names) {
        if (!names.isEmpty() && row.items().size() != names.size())
            throw Problem.of(
                            Fault.INVALID,
                            "a row has {count} values for {columns} columns.",
                            row.items().size(),
                            names.size())
                    .at(Place.inFile(name).row(row.line()))
                    .advise("Write null for a value that is missing.")
                    .refusal();
        List<String> keys = !names.isEmpty()
                ? names
                : IntStream.range(0, row.items().size())
                        .mapToObj(at ->
                                at == 0 && DATE.matcher(row.get(0).text()).matches() ? "date" : "value " + (at + 1))
                        .toList();
        return new Json(Json.Type.OBJECT, row.line(), "", keys, row.items());
    }

    /** A lone value as a record, with its field named by the key above it. */
    private Json single(Json value, String path) {
        String key = path.substring(path.lastIndexOf('.') + 1);
        return named(
                row(value.line(), List.of(value)),
                List.of(key.matches("|data|values") ? "value" : key.replaceFirst("s$", "")));
    }

    private static Json row(int line, List<Json> cells) {
        return new Json(Json.Type.LIST, line, "", List.of(), cells);
    }

    /** The label of a row of pandas is its date, its id, or only its position. */
    private static Map<String, String> labelled(Map<String, String> around, String label) {
        if (label.isEmpty() || POSITION.matcher(label).matches()) return around;
        return with(around, DATE.matcher(label).matches() ? KEYED_DATE : "id", label);
    }

    private static Map<String, String> with(Map<String, String> fields, String field, String cell) {
        Map<String, String> more = new LinkedHashMap<>(fields);
        more.put(field, cell);
        return more;
    }

    private static boolean isRow(Json value) {
        return value.isList() && value.holdsOnly(Json::isPlain);
    }

    private static boolean isFigure(Json value) {
        return Cells.isNumber(value.cell()) || value.cell().matches("-?\\d+(\\.\\d+)?");
    }

    /** Whether it has a date and a number of its own, and is no page of a reply. */
    private static boolean isRecord(Json object) {
        return object.isObject()
                && object.items().stream()
                        .anyMatch(item -> DATE.matcher(item.text()).matches())
                && object.items().stream()
                        .anyMatch(item ->
                                isFigure(item) && !DATE.matcher(item.text()).matches())
                && object.keys().stream().noneMatch(key -> key.matches("data|results|observations|rates|values"));
    }

    private static boolean holdsTable(Json object) {
        return object.isKeyedBy(DATE) || object.items().stream().anyMatch(JsonTables::isTable);
    }

    private static boolean isTable(Json value) {
        if (value.isPlain()) return false;
        if (value.isList()) return value.items().stream().anyMatch(item -> !item.isPlain());
        return value.isKeyedBy(CURRENCY) || holdsTable(value);
    }
}
