package org.plumbline.model.testing;

import static org.plumbline.model.testing.Fixtures.NONE;
import static org.plumbline.model.testing.Fixtures.date;
import static org.plumbline.model.testing.Fixtures.epochDay;
import static org.plumbline.model.testing.Fixtures.weekdays;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.plumbline.model.Days;
import org.plumbline.model.calendar.Calendars;
import org.plumbline.model.calendar.Session;
import org.plumbline.model.market.CorporateEvent;
import org.plumbline.model.market.EventType;
import org.plumbline.model.market.Instrument;
import org.plumbline.model.market.Instruments;
import org.plumbline.model.market.Market;
import org.plumbline.model.market.Membership;
import org.plumbline.model.market.Series;
import org.plumbline.model.market.Source;
import org.plumbline.model.market.Unit;
import org.plumbline.model.market.internal.EventDetails;

/**
 * Fills an {@link InMemoryMarket}. Dates are written as 2024-01-08. A series goes on consecutive weekdays, where {@link
 * Fixtures#NONE} leaves a day as it is, and a later value replaces an earlier one of its day. Each value's source is the
 * next row, from 2, of a file named after its kind, such as prices.csv.
 */
public final class MarketBuilder {
    private final Map<String, Instrument> instruments = new HashMap<>();
    private final Map<List<String>, NavigableMap<Integer, Value>> values = new HashMap<>();
    private final Map<String, List<CorporateEvent>> events = new HashMap<>();
    private final Map<String, NavigableMap<Integer, Membership>> lists = new HashMap<>();
    private final Map<String, Map<LocalDate, Session>> sessions = new HashMap<>();
    private final Map<CorporateEvent, EventDetails> details = new HashMap<>();
    private final Map<String, Integer> lastRows = new HashMap<>();

    private record Value(double number, @Nullable String text, Source source) {}

    /** American shares in dollars, listed in New York. */
    public MarketBuilder usShares(String... ids) {
        for (String id : ids) instrument(id, "USD", "country=US", "exchange=XNYS");
        return this;
    }

    /** Adds or replaces an instrument. Attributes are written as country=US. */
    public MarketBuilder instrument(String id, String unit, String... attributes) {
        instruments.put(id, new Instrument(id, new Unit(unit), pairs(attributes), nextRow("instruments")));
        return this;
    }

    /** Changes attributes, which may include the currency, from a day on. Give changes in date order. */
    public MarketBuilder change(String id, String from, String... attributes) {
        Instrument known = instruments.get(id);
        List<Instrument.Change> changes = new ArrayList<>(known.changes());
        changes.add(new Instrument.Change(epochDay(from), pairs(attributes), nextRow("instruments")));
        instruments.put(id, new Instrument(id, known.unit(), known.attributes(), known.source(), changes));
        return this;
    }

    public MarketBuilder closes(String id, String from, double... closes) {
        return put(List.of("prices", id), from, closes);
    }

    public MarketBuilder volumes(String id, String from, double... volumes) {
        return put(List.of("volumes", id), from, volumes);
    }

    /** The pair is written as EUR/USD: one euro in dollars. */
    public MarketBuilder fx(String pair, String from, double... rates) {
        return put(List.of("fx", pair), from, rates);
    }

    /** Closes of the second source, which are only compared. */
    public MarketBuilder secondCloses(String id, String from, double... closes) {
        return put(List.of("second-prices", id), from, closes);
    }

    public MarketBuilder secondFx(String pair, String from, double... rates) {
        return put(List.of("second-fx", pair), from, rates);
    }

    public MarketBuilder rates(String id, String from, double... percent) {
        return put(List.of("rates", id), from, percent);
    }

    public MarketBuilder withholding(String country, String from, double percent) {
        return put(List.of("withholding", country), from, percent);
    }

    public MarketBuilder fundamental(String id, String field, String date, double value) {
        return put(List.of("fundamentals", id, field), date, value);
    }

    public MarketBuilder fundamental(String id, String field, String date, String text) {
        valuesOf(List.of("fundamentals", id, field))
                .put(epochDay(date), new Value(NONE, text, nextRow("fundamentals")));
        return this;
    }

    /** A regular dividend in the listing unit. */
    public MarketBuilder dividend(String id, String exDate, double amount) {
        return dividend(id, exDate, EventType.REGULAR_DIVIDEND, amount, "");
    }

    /** Takes an empty currency for the listing unit. */
    public MarketBuilder dividend(String id, String exDate, EventType type, double amount, String currency) {
        return event(id, CorporateEvent.dividend(epochDay(exDate), type, amount, currency, nextRow("dividends")));
    }

    public MarketBuilder split(String id, String exDate, double ratio) {
        return action(id, exDate, EventType.SPLIT, ratio, NONE, "");
    }

    public MarketBuilder rights(String id, String exDate, double ratio, double price, double dividendDisadvantage) {
        return event(
                id,
                new CorporateEvent(
                        epochDay(exDate),
                        EventType.RIGHTS,
                        price,
                        "",
                        ratio,
                        dividendDisadvantage,
                        "",
                        nextRow("actions")));
    }

    public MarketBuilder spinOff(String id, String exDate, double ratio, double worth, String child) {
        return action(id, exDate, EventType.SPIN_OFF, ratio, worth, child);
    }

    /** A removal without an exit price or an acquirer. */
    public MarketBuilder removal(String id, String effectiveDay, EventType type) {
        return action(id, effectiveDay, type, NONE, NONE, "");
    }

    /** Any row of an actions file. */
    public MarketBuilder action(String id, String exDate, EventType type, double ratio, double price, String otherId) {
        return event(
                id, new CorporateEvent(epochDay(exDate), type, price, "", ratio, NONE, otherId, nextRow("actions")));
    }

    /** Says more of the event that was last added for an instrument. */
    public MarketBuilder details(String id, EventDetails more) {
        List<CorporateEvent> added = events.get(id);
        details.put(added.get(added.size() - 1), more);
        return this;
    }

    /** A list's whole membership from a day on. */
    public MarketBuilder list(String name, String from, String... ids) {
        List<String> sorted = Arrays.stream(ids).sorted().toList();
        List<Source> rows = sorted.stream().map(id -> nextRow("lists")).toList();
        lists.computeIfAbsent(name, key -> new TreeMap<>())
                .put(epochDay(from), new Membership(epochDay(from), sorted, rows::get));
        return this;
    }

    /** Changes one day of a built-in calendar, or of a new one. */
    public MarketBuilder session(String calendar, String date, Session session) {
        sessions.computeIfAbsent(calendar, key -> new HashMap<>()).put(date(date), session);
        return this;
    }

    /** What is there now. Later additions do not reach it. */
    public InMemoryMarket data() {
        return dataUntil(LocalDate.of(9999, 12, 31));
    }

    /** Without the values, events and lists that are dated after a day. */
    public InMemoryMarket dataUntil(LocalDate last) {
        int lastDay = Days.of(last);
        Map<List<String>, Series> series = new HashMap<>();
        values.forEach((key, byDay) -> series.put(key, series(byDay.headMap(lastDay, true))));
        Map<String, List<CorporateEvent>> knownEvents = new HashMap<>();
        events.forEach((id, all) -> knownEvents.put(
                id, all.stream().filter(event -> event.day() <= lastDay).toList()));
        Map<String, NavigableMap<Integer, Membership>> knownLists = new HashMap<>();
        lists.forEach((name, byDay) -> knownLists.put(name, new TreeMap<>(byDay.headMap(lastDay, true))));
        Map<String, Map<LocalDate, Session>> knownSessions = new HashMap<>();
        sessions.forEach((calendar, days) -> knownSessions.put(calendar, Map.copyOf(days)));
        return new InMemoryMarket(
                new Instruments(instruments.values()),
                series,
                knownEvents,
                Map.copyOf(details),
                knownLists,
                new Calendars(knownSessions));
    }

    public Market build() {
        return new Market(data());
    }

    private MarketBuilder event(String id, CorporateEvent event) {
        events.computeIfAbsent(id, key -> new ArrayList<>()).add(event);
        return this;
    }

    /** A single value may be dated on a weekend. */
    private MarketBuilder put(List<String> key, String from, double... numbers) {
        List<LocalDate> dates = numbers.length == 1 ? List.of(date(from)) : weekdays(from, numbers.length);
        for (int at = 0; at < numbers.length; at++) {
            if (!Double.isNaN(numbers[at]))
                valuesOf(key).put(Days.of(dates.get(at)), new Value(numbers[at], null, nextRow(key.get(0))));
        }
        return this;
    }

    private NavigableMap<Integer, Value> valuesOf(List<String> key) {
        return values.computeIfAbsent(key, first -> new TreeMap<>());
    }

    private Source nextRow(String kind) {
        return new Source(kind + ".csv", 1 + lastRows.merge(kind, 1, Integer::sum), 1);
    }

    private static Series series(NavigableMap<Integer, Value> byDay) {
        List<Value> inOrder = List.copyOf(byDay.values());
        boolean hasTexts = inOrder.stream().anyMatch(value -> value.text() != null);
        return new Series(
                byDay.keySet().stream().mapToInt(Integer::intValue).toArray(),
                inOrder.stream().mapToDouble(Value::number).toArray(),
                hasTexts ? inOrder.stream().map(Value::text).toArray(String[]::new) : null,
                at -> inOrder.get(at).source());
    }

    private static Map<String, String> pairs(String... attributes) {
        return Arrays.stream(attributes)
                .map(attribute -> attribute.split("=", 2))
                .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1]));
    }
}
