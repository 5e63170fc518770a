package org.plumbline.data.internal.exporting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.data.Csv;
import org.plumbline.data.facts.Kind;
import org.plumbline.data.facts.SeriesKey;
import org.plumbline.data.facts.internal.EventFields;
import org.plumbline.data.store.Shelf;
import org.plumbline.data.store.Snapshot;
import org.plumbline.model.Days;
import org.plumbline.model.Decimals;
import org.plumbline.model.market.Series;

/** Writes what is stored in the clean form, sorted, so that it imports again. */
public final class Exporter {
    /** The last columns of an instruments file, each of which is written only if some row has it. */
    private static final List<String> WHERE_FILLED = List.of("from", "sedol", "bloomberg");

    private final Snapshot data;
    private final Kind kind;
    private final Shelf shelf;
    private final String wanted;
    private final List<Track> tracks = new ArrayList<>();

    /** Those of {@link EventColumns} that are written, after the kind's own. */
    private List<String> eventColumns = List.of();

    /** One series' rows, in date order: their days, and the cells after the date of the row at a position. */
    private record Track(int[] days, IntFunction<List<Object>> cells) {}

    /** An empty id means every series. */
    public Exporter(Snapshot data, Kind kind, String id) {
        this.data = data;
        this.kind = kind;
        this.shelf = data.shelf(kind);
        this.wanted = kind.namesInstrument() || kind == Kind.LISTS
                ? data.instruments().idOf(id)
                : id.replace("/", "");
    }

    /** Returns the number of rows. */
    public long write(Csv out) {
        if (kind == Kind.INSTRUMENTS) return instruments(out);
        List<String> fields = kind == Kind.FUNDAMENTALS
                ? shelf.names().stream()
                        .flatMap(name -> shelf.fields(name).stream()
                                .filter(field -> !shelf.series(name, field).isEmpty()))
                        .distinct()
                        .sorted()
                        .toList()
                : List.of();
        eventColumns = EventColumns.filled(
                data,
                kind,
                shelf.names().stream().filter(name -> isWanted(name, "")).toList());
        out.row(Stream.of(kind.columns(), fields, eventColumns)
                .flatMap(List::stream)
                .toList());
        for (String name : shelf.names()) {
            if (kind == Kind.FUNDAMENTALS && isWanted(name, "")) fundamentals(name, fields);
            for (String field : shelf.fields(name)) {
                if (kind != Kind.FUNDAMENTALS
                        && isWanted(name, field)
                        && !EventFields.isDetails(field)
                        && !(kind == Kind.PRICES && field.equals(SeriesKey.VOLUME)))
                    add(name, field, series(name, field));
            }
        }
        return writeByDate(out);
    }

    /** Merges the tracks. Rows of one date keep the order of their tracks. */
    private long writeByDate(Csv out) {
        int[] next = new int[tracks.size()];
        PriorityQueue<Integer> queue = new PriorityQueue<>(
                Comparator.<Integer>comparingInt(track -> tracks.get(track).days()[next[track]])
                        .thenComparingInt(track -> track));
        IntStream.range(0, next.length)
                .filter(track -> tracks.get(track).days().length > 0)
                .forEach(queue::add);
        long rows = 0;
        for (Integer track = queue.poll(); track != null; track = queue.poll(), rows++) {
            List<Object> row =
                    new ArrayList<>(List.of(Days.date(tracks.get(track).days()[next[track]])));
            row.addAll(tracks.get(track).cells().apply(next[track]));
            out.row(row);
            if (++next[track] < tracks.get(track).days().length) queue.add(track);
        }
        return rows;
    }

    /** The row that one value stands in, by column; empty when it is not in force. */
    public Map<String, String> row(SeriesKey key, int day) {
        List<String> columns = new ArrayList<>(kind.columns());
        if (kind == Kind.FUNDAMENTALS) {
            columns.add(key.field());
            fundamentals(key.name(), List.of(key.field()));
        } else {
            String field = kind.form() == Kind.PRICES ? SeriesKey.CLOSE : EventFields.eventOf(key.field());
            eventColumns = EventColumns.filled(data, kind, List.of(key.name()));
            columns.addAll(eventColumns);
            add(key.name(), field, series(key.name(), field));
        }
        int at = Arrays.binarySearch(tracks.get(0).days(), day);
        Map<String, String> row = new LinkedHashMap<>();
        if (at < 0) return row;
        row.put(columns.get(0), Days.text(day));
        for (Object cell : tracks.get(0).cells().apply(at))
            row.put(columns.get(row.size()), cell instanceof Double number ? Decimals.plain(number) : cell.toString());
        return row;
    }

    private Series series(String name, String field) {
        return kind.form() == Kind.PRICES ? data.closes(kind, name) : shelf.series(name, field);
    }

    private boolean isWanted(String name, String field) {
        return wanted.isEmpty()
                || (kind.namesInstrument()
                        ? name.equals(wanted)
                        : Stream.of(name, field, name + field).anyMatch(wanted::equalsIgnoreCase));
    }

    private long instruments(Csv out) {
        List<Map<String, String>> rows = new ArrayList<>();
        for (String id : shelf.names()) {
            SortedMap<Integer, Map<String, String>> byDay = new TreeMap<>();
            for (String attribute : isWanted(id, "") ? shelf.fields(id) : List.<String>of()) {
                Series values = shelf.series(id, attribute);
                for (int at = 0; at < values.size(); at++)
                    byDay.computeIfAbsent(
                                    values.day(at),
                                    day -> new HashMap<>(Map.of("id", id, "from", day == 0 ? "" : Days.text(day))))
                            .put(attribute, values.text(at));
            }
            byDay.forEach((day, row) -> {
                if (day > 0 || row.containsKey("currency")) rows.add(row);
            });
        }
        List<String> columns = Stream.concat(
                        kind.columns().stream(),
                        WHERE_FILLED.stream()
                                .filter(column -> rows.stream()
                                        .anyMatch(row ->
                                                !row.getOrDefault(column, "").isEmpty())))
                .toList();
        out.row(columns);
        rows.forEach(row -> out.row(
                columns.stream().map(column -> row.getOrDefault(column, "")).toList()));
        return rows.size();
    }

    private void fundamentals(String id, List<String> fields) {
        List<Series> all = fields.stream().map(field -> shelf.series(id, field)).toList();
        int[] days = all.stream()
                .flatMapToInt(series -> IntStream.range(0, series.size()).map(series::day))
                .distinct()
                .sorted()
                .toArray();
        tracks.add(new Track(
                days,
                at -> Stream.<Object>concat(Stream.of(id), all.stream().map(series -> cell(series, days[at])))
                        .toList()));
    }

    private void add(String name, String field, Series series) {
        Series volumes = kind == Kind.PRICES ? data.volumes(name) : Series.EMPTY;
        tracks.add(new Track(IntStream.range(0, series.size()).map(series::day).toArray(), at -> {
            double value = series.value(at);
            String[] text = SeriesKey.split(series.text(at), kind == Kind.ACTIONS ? 4 : 2);
            return switch (kind.form()) {
                case PRICES -> List.of(name, value, cell(volumes, series.day(at)));
                case FX -> List.of(name, field, value);
                case DIVIDENDS -> withDetails(List.of(name, value, series.text(at), field), field, series.day(at));
                case ACTIONS ->
                    withDetails(
                            List.of(
                                    name,
                                    EventFields.plain(EventFields.typeOf(field)),
                                    value,
                                    text[0],
                                    text[1],
                                    text[2]),
                            field,
                            series.day(at));
                case LISTS -> List.of(name, field);
                case DECISIONS ->
                    List.of(name, SeriesKey.split(field, 2)[0], text[1], SeriesKey.split(field, 2)[1], text[0], value);
                case HOLIDAYS -> List.of(name, text[0], text[1]);
                default -> List.of(name, value);
            };
        }));
    }

    /** The row begins with the instrument's id. */
    private List<Object> withDetails(List<Object> row, String field, int day) {
        if (eventColumns.isEmpty()) return row;
        List<Object> longer = new ArrayList<>(row);
        longer.addAll(EventColumns.cells(data, new SeriesKey(kind, row.get(0).toString(), field), day, eventColumns));
        return longer;
    }

    private static Object cell(Series series, int day) {
        int at = series.indexOf(day);
        return at < 0 ? "" : series.text(at).isEmpty() ? (Object) series.value(at) : series.text(at);
    }
}
